using System.Globalization;
using System.Reflection;

namespace PanelSdk.Tests;

/// <summary>The analyzer, the generated code and a plain formula give one verdict on every built-in mode.</summary>
public class AgreementTests
{
    private const int CasesAMode = 120;

    [Theory]
    [InlineData(".ctor")]
    [InlineData("FromClock")]
    public async Task Analyzer_runtime_and_plain_formula_agree(string maker)
    {
        var random = new Random(2026);
        var modes = PlainTimingRule.BuiltInModes.ToList();
        var cases = modes
            .SelectMany(mode =>
                Enumerable.Range(0, CasesAMode).Select(_ => Case.Near(mode, maker == "FromClock", random))
            )
            .ToList();
        var diagnostics = await Analysis.Of(string.Join("\n", cases.Select(item => item.Code)));
        var flagged = diagnostics.ToLookup(diagnostic => diagnostic.Location.GetLineSpan().StartLinePosition.Line);

        Assert.Equal(21, modes.Count);
        Assert.All(cases.GroupBy(item => item.Mode), mode =>
            Assert.Equal(2, mode.Select(item => item.IsLegal).Distinct().Count())
        );
        Assert.All(cases.Select((item, line) => (item, line)), pair =>
        {
            var thrown = pair.item.Run();
            Assert.Equal((pair.item.IsLegal, pair.item.IsLegal), (thrown is null, !flagged[pair.line].Any()));
            Assert.Equal(thrown?.ParamName is null, flagged[pair.line].All(diagnostic => diagnostic.Id == "PANEL002"));
        });
    }

    private sealed record Case(ModeSpec Mode, bool ByClock, decimal Rate, int H, int V)
    {
        public bool IsLegal =>
            ByClock ? PlainTimingRule.AllowsClock(Mode, (long)Rate, H, V) : PlainTimingRule.Allows(Mode, Rate, H, V);

        public string Code =>
            string.Create(
                CultureInfo.InvariantCulture,
                $"_ = {(ByClock ? $"{Owner}.{Mode.Name}.Timing.FromClock" : $"new {Owner}.{Mode.Name}.Timing")}({Rate}, {H}, {V});"
            );

        private string Owner => Mode.Model.Replace('-', '_');

        /// <summary>Values on a bound, next to it or anywhere; or a rate that puts the combination on a bound.</summary>
        public static Case Near(ModeSpec mode, bool byClock, Random random)
        {
            decimal Pick(Limit limit, decimal step) =>
                random.Next(6) switch
                {
                    0 => limit.Min!.Value + (step * random.Next(-1, 2)),
                    1 => limit.Max!.Value + (step * random.Next(-1, 2)),
                    2 => limit.Typ!.Value,
                    _ => limit.Min!.Value
                        + (step * random.NextInt64((long)((limit.Max!.Value - limit.Min.Value) / step) + 1)),
                };

            var (h, v) = ((int)Pick(mode.Horizontal.Total, 1), (int)Pick(mode.Vertical.Total, 1));
            var (rate, clock) = (Pick(PlainTimingRule.RatesToTry(mode), 0.01m), Pick(mode.ClockHz, 1));
            return (byClock, random.Next(2)) switch
            {
                (true, 0) => new(mode, true, clock, h, v),
                (true, _) => new(mode, true, Math.Round(rate * h * v) + (random.Next(-2, 3) / 2), h, v),
                (false, 0) => new(mode, false, Math.Round(clock / h / v, 6), h, v),
                _ => new(mode, false, rate, h, v),
            };
        }

        public ArgumentOutOfRangeException? Run()
        {
            var timing = typeof(PanelCatalog).Assembly.GetType(
                $"PanelSdk.Panels.{Owner}+{Mode.Name}+Timing",
                throwOnError: true
            )!;
            object[] arguments =
            [
                double.Parse(Rate.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
                H,
                V,
            ];
            try
            {
                _ = ByClock
                    ? timing.GetMethod("FromClock")!.Invoke(null, arguments)
                    : Activator.CreateInstance(timing, arguments);
                return null;
            }
            catch (TargetInvocationException error) when (error.InnerException is ArgumentOutOfRangeException refusal)
            {
                return refusal;
            }
        }
    }
}
