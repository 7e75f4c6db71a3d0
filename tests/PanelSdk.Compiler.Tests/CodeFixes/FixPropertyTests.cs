using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Tests;

/// <summary>Random calls in every built-in mode, written in many ways.</summary>
public partial class FixPropertyTests
{
    private const int CallsAMode = 6;

    [Fact]
    public async Task Every_illegal_call_has_a_fix_and_every_fix_leaves_clean_code_in_the_same_layout()
    {
        var random = new Random(2026);
        var marked = PlainTimingRule
            .BuiltInModes.SelectMany(mode =>
                Enumerable.Range(0, CallsAMode).Select(_ => new CallWriter(mode, random).Write())
            )
            .ToList();
        var workspace = await FixWorkspace.Open(
            marked.Select((text, index) => Named(text.Replace("«", "").Replace("»", ""), index))
        );
        var (results, kinds) = (new List<string>(), new HashSet<string>());
        foreach (var (document, text) in workspace.Documents.Zip(marked))
        {
            // Only what is marked may change.
            var layout = $"^{string.Join(".+?", Changeable().Split(text).Select(Regex.Escape))}$";
            foreach (var diagnostic in workspace.In(document))
            {
                var fixes = await workspace.Fixes(diagnostic);
                Assert.True(fixes.Count > 0, $"No fix for {diagnostic} in {text}");
                foreach (var (title, after) in fixes)
                {
                    var unnamed = ClassName().Replace(after, "Tool");
                    Assert.Matches(new Regex(layout, RegexOptions.Singleline), unnamed);
                    Assert.Equal(Comments(text), Comments(after));
                    Assert.True(!text.Contains('\r') || !after.Replace("\r\n", "").Contains('\n'), after);
                    results.Add(unnamed);
                    kinds.UnionWith(
                        title.Split(", and ").Select(part => string.Join(" ", part.Split(' ', ':').Take(3)))
                    );
                }
            }
        }

        Assert.Equal(
            [
                "Change one value",
                "Convert MHz to",
                "Convert kHz to",
                "Convert pixels to",
                "Make the smallest",
                "Swap the totals",
                "Switch to mode",
                "Use the nearest",
                "Use the typical",
                "in a later",
            ],
            kinds.Order(StringComparer.Ordinal)
        );
        await FixWorkspace.AssertClean(results.Distinct().Select(Named));
    }

    private static string Named(string text, int index) => text.Replace("class Tool", $"class Tool{index}");

    private static IEnumerable<string> Comments(string text) =>
        Comment().Matches(text).Select(match => match.Value).Order(StringComparer.Ordinal);

    [GeneratedRegex("«.*?»", RegexOptions.Singleline)]
    private static partial Regex Changeable();

    [GeneratedRegex(@"Tool\d+")]
    private static partial Regex ClassName();

    [GeneratedRegex(@"/\*.*?\*/|//[^\r\n]*")]
    private static partial Regex Comment();

    /// <summary>Writes a class that makes one timing, with <c>«»</c> around the code that a fix may change.</summary>
    private sealed class CallWriter(ModeSpec mode, Random random)
    {
        private readonly List<string> _fields = [];
        private readonly List<string> _locals = [];
        private int _names;

        public string Write()
        {
            var (type, form) = ($"{mode.Model.Replace('-', '_')}.«{mode.Name}».Timing", random.Next(5));
            var byClock = form is 1 or 2;
            var rateLimit = byClock ? mode.ClockHz : PlainTimingRule.RatesToTry(mode);
            var (rate, h, v) = (
                Near(rateLimit, byClock ? 0 : 2),
                Near(mode.Horizontal.Total, 0),
                Near(mode.Vertical.Total, 0)
            );
            var usual = (
                Rate: rateLimit.Typ!.Value,
                H: mode.Horizontal.Total.Typ!.Value,
                V: mode.Vertical.Total.Typ!.Value
            );
            var sibling = OneOf([
                .. PlainTimingRule
                    .BuiltInModes.Where(other => other.Model == mode.Model && other.Name != mode.Name)
                    .DefaultIfEmpty(mode),
            ]);
            (rate, h, v) = random.Next(9) switch
            {
                0 => (usual.Rate, usual.V, usual.H),
                1 => (usual.Rate, usual.H * mode.PixelsPerClock, usual.V),
                2 or 3 when byClock => (usual.Rate / OneOf(1000, 1_000_000), usual.H, usual.V),
                2 or 4 when !byClock => (
                    PlainTimingRule.RatesToTry(sibling).Typ!.Value,
                    sibling.Horizontal.Total.Typ!.Value,
                    sibling.Vertical.Total.Typ!.Value
                ),
                3 => (usual.Rate, mode.HActivePixels, mode.VActiveLines),
                _ => (rate, h, v),
            };

            (string, decimal)[] values =
            [
                (byClock ? "clockHz" : "frameRateHz", rate),
                ("hTotalClocks", h),
                ("vTotalLines", v),
            ];
            var call = form switch
            {
                1 or 2 => $"{type}.FromClock({Arguments(values, isNamed: OneOf(true, false))})",
                3 =>
                    $"{type}.Typical{Gap()}.With({Arguments(random.GetItems(values, 3).Distinct().ToArray(), isNamed: true)})",
                _ => $"new {type}({Arguments(values, isNamed: OneOf(true, false))})",
            };

            // Legal with some rate and line length, so that this link is at fault only through what it inherits.
            var link =
                random.Next(3) == 0
                    ? $"{Gap()}.With({Arguments([("vTotalLines", PossibleLines())], isNamed: true)})"
                    : "";
            return $"class Tool\n{{\n{string.Concat(_fields)}  object Make()\n  {{\n{string.Concat(_locals)}    var timing = {call}{link};{Gap()}\n    return timing;\n  }}\n}}\n".ReplaceLineEndings(
                OneOf("\n", "\r\n")
            );
        }

        private T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];

        private string Gap() => OneOf("", "", " ", "\n\t  ", $" /* note {_names++} */ ", $" // note {_names++}\n ");

        private decimal Near(Limit limit, int decimals)
        {
            var (min, max) = (limit.Min!.Value, limit.Max!.Value);
            return Math.Round(
                OneOf(min - 1, min, max, max + 1, limit.Typ!.Value, min + ((max - min) * random.Next(-30, 130) / 100)),
                decimals
            );
        }

        private int PossibleLines()
        {
            var lines = (int)Near(mode.Vertical.Total, 0);
            return PlainTimingRule.Allows(
                mode,
                Near(PlainTimingRule.RatesToTry(mode), 2),
                (int)Near(mode.Horizontal.Total, 0),
                lines
            )
                ? lines
                : PossibleLines();
        }

        private string Arguments((string Name, decimal Value)[] values, bool isNamed) =>
            string.Join(
                ",",
                values
                    .OrderBy(_ => isNamed ? random.Next() : 0)
                    .Select(argument =>
                        $"{Gap()}{(isNamed ? argument.Name + ":" : "")}{Gap()}{Value(argument.Value)}{Gap()}"
                    )
            );

        private string Value(decimal value)
        {
            var (digits, name) = (value.ToString("0.######", CultureInfo.InvariantCulture), $"value{_names++}");
            var type = value % 1 == 0 ? "int" : "double";
            string Declared(List<string> declarations, string declaration)
            {
                declarations.Add(declaration + "\n");
                return $"«{name}»";
            }

            return random.Next(8) switch
            {
                0 => Declared(_fields, $"  const {type} {name} = {digits};"),
                1 => Declared(_fields, $"  static readonly {type} {name} = {digits};"),
                2 => Declared(_locals, $"    const {type} {name} = «{digits}»;"),
                3 => Declared(_locals, $"    var {name} ={Gap()}«{digits}»;"),
                4 => $"«{digits}{Gap()}+{Gap()}0»",
                5 => $"({Gap()}«{digits}»)",
                _ => $"«{digits}»",
            };
        }
    }
}
