using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>A timing as named fields: a frame rate or a clock, with the totals or the porches.</summary>
internal static class TimingFields
{
    private const string Model = nameof(ModeSpec.Model);
    private const string Mode = nameof(PanelTiming.Mode);
    private const string FrameRate = nameof(PanelTiming.FrameRateHz);
    private const string Clock = nameof(PanelTiming.ClockHz);
    private const string HTotal = nameof(PanelTiming.HTotalClocks);
    private const string VTotal = nameof(PanelTiming.VTotalLines);
    private const string HPorches = nameof(PanelTiming.HPorches);
    private const string VPorches = nameof(PanelTiming.VPorches);

    // A value that follows from the others may be stored to six digits.
    private const double RoundingTolerance = 5e-6;

    private static readonly (string Name, Func<PanelTiming, double?> ValueIn)[] Derived =
    [
        (Clock, timing => timing.ClockHz),
        (nameof(PanelTiming.PixelClockHz), timing => timing.PixelClockHz),
        (nameof(PanelTiming.LineRateHz), timing => timing.LineRateHz),
        (nameof(PanelTiming.HTotalPixels), timing => timing.HTotalPixels),
        (nameof(PanelTiming.HBlankClocks), timing => timing.HBlankClocks),
        (nameof(PanelTiming.VBlankLines), timing => timing.VBlankLines),
        (nameof(PanelTiming.LinkBitRateBps), timing => timing.LinkBitRateBps),
    ];

    public static IReadOnlyList<string> Names { get; } =
    [
        FrameRate,
        HTotal,
        VTotal,
        .. PartNames(HPorches),
        .. PartNames(VPorches),
        .. Derived.Select(field => field.Name),
        Model,
        Mode,
    ];

    public static StoredField[] Of(TimingValues values) =>
        [
            StoredField.Of(FrameRate, values.FrameRateHz),
            StoredField.Of(HTotal, values.HTotalClocks),
            StoredField.Of(VTotal, values.VTotalLines),
        ];

    public static StoredField[] Of(PanelTiming timing) =>
        [
            .. Of(new TimingValues(timing.FrameRateHz, timing.HTotalClocks, timing.VTotalLines)),
            .. timing.Mode.HasPorches && timing.HPorches is { } horizontal ? StoredField.Of(HPorches, horizontal) : [],
            .. timing.Mode.HasPorches && timing.VPorches is { } vertical ? StoredField.Of(VPorches, vertical) : [],
        ];

    /// <summary>The fields that say whose timing it is, for the type that every mode shares.</summary>
    public static StoredField[] OwnerOf(PanelTiming timing) =>
        [new(Model, timing.Mode.Model, IsNumber: false), new(Mode, timing.Mode.Name, IsNumber: false)];

    public static PanelTiming Read(FieldReader fields, ModeSpec mode)
    {
        fields.CheckUnknown($"A timing of {mode}", IsComplete(fields, mode));
        CheckOwner(fields, mode);
        var hPorches = ReadPorches(fields, HPorches, mode);
        var vPorches = ReadPorches(fields, VPorches, mode);
        var hTotal = ReadTotal(fields, HTotal, hPorches, PorchRules.Horizontal, mode);
        var vTotal = ReadTotal(fields, VTotal, vPorches, PorchRules.Vertical, mode);
        var values = fields.Number(FrameRate) is { } frameRateHz
            ? mode.Factory.Create(frameRateHz, hTotal, vTotal)
            : mode.Factory.FromClock(
                fields.Number(Clock) ?? throw Missing($"{FrameRate} or {Clock}", mode),
                hTotal,
                vTotal
            );

        var timing = mode.Factory.ToPanelTiming(values, hPorches, vPorches);
        CheckDerived(fields, timing);
        return timing;
    }

    private static string[] PartNames(string name) =>
        [.. StoredField.Of(name, default(Porches)).Select(part => part.Name)];

    private static bool IsComplete(FieldReader fields, ModeSpec mode)
    {
        string[] lengths = mode.HasPorches ? [.. PartNames(HPorches), .. PartNames(VPorches)] : [HTotal, VTotal];
        return (fields.Has(FrameRate) || fields.Has(Clock)) && lengths.All(fields.Has);
    }

    private static void CheckOwner(FieldReader fields, ModeSpec mode)
    {
        var model = fields.Text(Model) ?? mode.Model;
        var name = fields.Text(Mode) ?? mode.Name;
        if (!Lookup.Same(model, mode.Model) || !Lookup.Same(name, mode.Name))
        {
            throw new FormatException(
                $"The timing was stored for {UserText.Quote($"{model} {name}")}, not for {mode}."
            );
        }
    }

    private static Porches? ReadPorches(FieldReader fields, string name, ModeSpec mode)
    {
        var partNames = PartNames(name);
        if (!partNames.Any(fields.Has))
        {
            return null;
        }

        if (!mode.HasPorches)
        {
            throw new FormatException($"{mode} has totals and no porches. Remove {name}.");
        }

        int[] parts = [.. partNames.Select(part => fields.Count(part) ?? throw Missing(part, mode))];
        return new(parts[0], parts[1], parts[2]);
    }

    private static int ReadTotal(
        FieldReader fields,
        string name,
        Porches? porches,
        Func<ModeSpec, PorchRules> rulesOf,
        ModeSpec mode
    )
    {
        if (porches is not { } given)
        {
            return fields.Count(name) ?? throw Missing(name, mode);
        }

        var rules = rulesOf(mode);
        Violation.ThrowIfAny(rules.Check(given));
        var total = rules.TotalOf(given);
        return (fields.Count(name) ?? total) == total ? total : throw Disagreement(fields, name, total);
    }

    private static void CheckDerived(FieldReader fields, PanelTiming timing)
    {
        foreach (var (name, valueIn) in Derived)
        {
            if (fields.Number(name) is not { } stored || valueIn(timing) is not { } actual)
            {
                continue;
            }

            var agrees = Math.Abs(stored - actual) <= actual * RoundingTolerance;
            if (!agrees)
            {
                throw Disagreement(fields, name, actual);
            }
        }
    }

    private static FormatException Missing(string name, ModeSpec mode) =>
        new($"The stored timing of {mode} lacks {name}. Add it, or check its spelling.");

    private static FormatException Disagreement(FieldReader fields, string name, double actual) =>
        new(
            $"{name} is {fields.Text(name)}, but the other fields make it {Numbers.Text(actual)}. Correct it, or leave it out."
        );
}
