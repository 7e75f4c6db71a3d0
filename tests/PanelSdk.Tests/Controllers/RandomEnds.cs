using PanelSdk.Controllers;

namespace PanelSdk.Tests.Controllers;

/// <summary>A small random panel and controller, with their rules written out again so that every case can be tried.</summary>
internal sealed class RandomEnds
{
    private const int Width = 100;
    private const int Height = 50;

    private readonly Axis _horizontal;
    private readonly Axis _vertical;
    private readonly (int Min, int Max) _clockHz;
    private readonly List<double> _clocksHz;
    private readonly string _panelText;
    private readonly string _controllerText;

    public RandomEnds(Random random)
    {
        _horizontal = new(random, "h", Width);
        _vertical = new(random, "v", Height);
        _clockHz = (random.Next(380, 480) * 1000, random.Next(520, 700) * 1000);
        FrameRateHz = random.Next(5000, 7000) / 100.0;
        TolerancePpm = new[] { 30, 300, 3000 }[random.Next(3)];

        var (inputHz, mostMultiplier, denominator) = (
            random.Next(900, 1100) * 1000,
            random.Next(5, 12),
            random.Next(1, 6)
        );
        var clocksHz =
            from multiplier in Enumerable.Range(4, mostMultiplier - 3)
            where inputHz * multiplier <= 9_000_000
            from under in Enumerable.Range(1, denominator)
            from over in Enumerable.Range(6 * under, 10 * under)
            select (double)inputHz * multiplier * under / over;
        _clocksHz = [.. clocksHz.Distinct()];

        _panelText = $$"""
            format: 1
            model: P
            modes:
              M:
                h-active: {{Width}}
                v-active: {{Height}}
                clock: { min: {{_clockHz.Min}}, max: {{_clockHz.Max}}, unit: Hz }
            {{_horizontal.PanelRows}}
            {{_vertical.PanelRows}}
            """;
        _controllerText = $$"""
            timing:
            {{_horizontal.ControllerRows}}
            {{_vertical.ControllerRows}}
            clocks:
              inputs: { X: {{inputHz}} Hz }
              stages:
                M: { multiply: { min: 4, max: {{mostMultiplier}} }, output: { max: 9 MHz } }
                D: { divide: { min: 6, max: 15 }{{(denominator > 1 ? $", max-denominator: {denominator}" : "")}} }
            """;
        Mode = Parse.Panel(_panelText).Modes[0];
        Controller = Parse.ControllerWith(_controllerText);
    }

    public ModeSpec Mode { get; }

    public ControllerSpec Controller { get; }

    public double FrameRateHz { get; }

    public double TolerancePpm { get; }

    public IEnumerable<(int H, int V)> BestTotals(int count)
    {
        var (typical, lineCounts) = (Mode.Typical, _vertical.Totals());
        var candidates =
            from h in _horizontal.Totals()
            from v in lineCounts
            from clockHz in _clocksHz
            where clockHz >= _clockHz.Min && clockHz <= _clockHz.Max
            let errorHz = Math.Abs((clockHz / ((double)h * v)) - FrameRateHz)
            where errorHz <= FrameRateHz * TolerancePpm / 1e6
            orderby Math.Abs(h - typical.HTotalClocks) + Math.Abs(v - typical.VTotalLines), Math.Round(errorHz, 9), h, v
            select (h, v);
        return candidates.Distinct().Take(count);
    }

    public bool Accepts(PanelTiming timing) =>
        _horizontal.Accepts(timing.HPorches!.Value)
        && _vertical.Accepts(timing.VPorches!.Value)
        && _horizontal.TotalOf(timing.HPorches.Value) == timing.HTotalClocks
        && _vertical.TotalOf(timing.VPorches.Value) == timing.VTotalLines
        && timing.ClockHz >= _clockHz.Min
        && timing.ClockHz <= _clockHz.Max
        && _clocksHz.Exists(clockHz => Math.Abs(clockHz - timing.ClockHz) < 1e-4);

    public override string ToString() => $"{_panelText}\n{_controllerText}";

    private sealed class Axis(Random random, string prefix, int active)
    {
        private readonly Porches _least = new(random.Next(1, 5), random.Next(1, 5), random.Next(1, 5));
        private readonly Porches _most = new(random.Next(6, 14), random.Next(6, 14), random.Next(6, 14));
        private readonly Porches _multiples = new(random.Next(1, 3), random.Next(1, 4), random.Next(1, 3));
        private readonly int _mostSync = random.Next(3, 12);
        private readonly int _mostSyncAndBack = random.Next(7, 20);
        private readonly int _mostTotal = active + random.Next(12, 40);
        private readonly int _totalMultiple = random.Next(1, 3);

        public string PanelRows =>
            $$"""
                    {{prefix}}-front-porch: { min: {{_least.Front}}, max: {{_most.Front}} }
                    {{prefix}}-sync: { min: {{_least.Sync}}, max: {{_most.Sync}} }
                    {{prefix}}-back-porch: { min: {{_least.Back}}, max: {{_most.Back}} }
                """;

        public string ControllerRows =>
            $$"""
                  {{prefix}}-front-porch: { min: 0, multiple: {{_multiples.Front}} }
                  {{prefix}}-sync: { max: {{_mostSync}}, multiple: {{_multiples.Sync}} }
                  {{prefix}}-back-porch: { min: 0, multiple: {{_multiples.Back}} }
                  {{prefix}}-active + {{prefix}}-sync + {{prefix}}-back-porch: { max: {{active + _mostSyncAndBack}} }
                  {{prefix}}-total: { max: {{_mostTotal}}, multiple: {{_totalMultiple}} }
                """;

        public int TotalOf(Porches porches) => active + porches.Front + porches.Sync + porches.Back;

        public bool Accepts(Porches porches) =>
            Fits(porches.Front, _least.Front, _most.Front, _multiples.Front)
            && Fits(porches.Sync, _least.Sync, Math.Min(_most.Sync, _mostSync), _multiples.Sync)
            && Fits(porches.Back, _least.Back, _most.Back, _multiples.Back)
            && porches.Sync + porches.Back <= _mostSyncAndBack
            && Fits(TotalOf(porches), 0, _mostTotal, _totalMultiple);

        public List<int> Totals()
        {
            var every =
                from front in Enumerable.Range(0, 15)
                from sync in Enumerable.Range(0, 15)
                from back in Enumerable.Range(0, 15)
                select new Porches(front, sync, back);
            return [.. every.Where(Accepts).Select(TotalOf).Distinct()];
        }

        private static bool Fits(int value, int least, int most, int multiple) =>
            value >= least && value <= most && value % multiple == 0;
    }
}
