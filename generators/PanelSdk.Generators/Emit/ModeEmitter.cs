namespace PanelSdk.Generators;

/// <summary>Writes the class of one timing mode.</summary>
internal static class ModeEmitter
{
    public static void Emit(CodeWriter code, ModeSpec mode)
    {
        var source = LimitText.Citation(mode.Section);
        var (width, height, perClock) = (
            Numbers.Text(mode.HActivePixels),
            Numbers.Text(mode.VActiveLines),
            Numbers.Text((decimal)mode.PixelsPerClock, PanelUnit.Pixels)
        );
        code.Summary(
            Words.Join(
                $"Mode {mode.Name}: {width} × {height}, {perClock} a clock{source}.",
                Words.Sentence(mode.Description)
            ),
            mode.Note
        );
        code.Block($"public static class {Code.TypeName(mode.Name)}", () =>
        {
            var clocks = Numbers.Text(mode.Horizontal.Active);
            code.Summary($"The picture's width: {width} pixels{source}.")
                .Line($"public const int HActivePixels = {width};");
            code.Summary($"The part of a line that shows the picture: {clocks} clocks{source}.")
                .Line($"public const int HActiveClocks = {clocks};");
            code.Summary($"The picture's height: {height} lines{source}.")
                .Line($"public const int VActiveLines = {height};");
            code.Summary($"One clock carries {perClock}. Horizontal totals and porches count clocks.")
                .Line($"public const int PixelsPerClock = {Numbers.Text(mode.PixelsPerClock)};");
            foreach (var limit in mode.Limits)
            {
                LimitEmitter.Emit(code, mode.ToString(), limit, isModeClock: limit == mode.ClockHz);
            }

            TimingEmitter.Emit(code, mode);
            code.Summary("The mode as a record, for code that handles any mode.")
                .Line($"public static Sdk::ModeSpec Spec {{ get; }} = {Record(mode)};");
        });
    }

    public static string Rules(IEnumerable<LimitRule> rules) =>
        Code.List("Sdk::LimitRule", rules.Select(rule => Code.New("LimitRule", Code.Text(rule.Text))));

    private static string? Named(string name, Limit? limit) =>
        limit is null ? null : Code.Named(name, LimitEmitter.Reference(limit));

    private static string Record(ModeSpec mode) =>
        Code.New(
            "ModeSpec",
            Code.Text(mode.Model),
            Code.Text(mode.Name),
            "PixelsPerClock",
            Code.Named("Horizontal", Axis(mode.Horizontal, "HActiveClocks")),
            Code.Named("Vertical", Axis(mode.Vertical, "VActiveLines")),
            Named("ClockHz", mode.ClockHz),
            Named("FrameRateHz", mode.FrameRateHz),
            Named("LineRateHz", mode.LineRateHz),
            Code.NamedNumber("BitsPerClock", mode.BitsPerClock),
            Code.NamedText("Section", mode.Section),
            Code.NamedText("Description", mode.Description),
            Code.NamedText("Note", mode.Note)
        );

    private static string Axis(AxisSpec axis, string active) =>
        Code.New(
            "AxisSpec",
            active,
            LimitEmitter.Reference(axis.Total),
            Named("Blank", axis.Blank),
            Named("FrontPorch", axis.FrontPorch),
            Named("Sync", axis.Sync),
            Named("BackPorch", axis.BackPorch),
            axis.Rules is null ? null : Code.Named("Rules", Rules(axis.Rules))
        );
}
