using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads an <c>LTDC_InitTypeDef</c> of ST's HAL, as CubeMX and board packages set it.</summary>
internal sealed partial class Stm32LtdcImport(InputFile file, FoundStruct found)
{
    private static readonly StructSearch Search = new(
        "LTDC_InitTypeDef",
        [.. LtdcPolarity.Members, .. LtdcAxis.Horizontal.Members, .. LtdcAxis.Vertical.Members],
        (value, _) => value.MemberNames.Contains(LtdcAxis.Horizontal.Back) ? value : null
    );

    private readonly PanelDraft _draft = new();

    public static bool Recognizes(InputFile file) =>
        file.HasAny("AccumulatedHBP") && BoardSource.HasCode(file, Signature());

    public static PanelDraft Read(InputFile file)
    {
        var source = CFile.Read(file, LtdcPolarity.Constants);
        var draft = new Stm32LtdcImport(file, Search.Choose(file, source)).Read();
        draft.Notes.AddRange(source.Notes);
        return draft;
    }

    private PanelDraft Read()
    {
        var horizontal = ReadAxis(LtdcAxis.Horizontal);
        var vertical = ReadAxis(LtdcAxis.Vertical);
        var timing = new SourceTiming(ReadClockHz(), horizontal, vertical) { Line = found.Line, IsInitial = true };
        if (BoardSource.HasCode(file, DsiHost()))
        {
            _draft.Notes.Add(
                "The file sets up the DSI host too, so the LTDC's polarities may not reach the panel, and are not read."
            );
            _draft.Timings.Add(timing);
            return _draft;
        }

        _draft.Link = new() { Interface = PanelInterface.Rgb };
        _draft.Timings.Add(
            timing with
            {
                HSyncPolarity = ReadPolarity(LtdcPolarity.HSync),
                VSyncPolarity = ReadPolarity(LtdcPolarity.VSync),
                DePolarity = ReadPolarity(LtdcPolarity.De),
                ClockEdge = ReadPolarity(LtdcPolarity.Clock),
            }
        );
        return _draft;
    }

    private SourceAxis ReadAxis(LtdcAxis axis)
    {
        var sums = Array.ConvertAll(axis.Members, name =>
            (int)BoardNumber.Require(BoardNumber.Member(found, name), name)
        );
        var (syncEnd, backEnd, activeEnd, frontEnd) = (sums[0], sums[1], sums[2], sums[3]);
        if (backEnd < syncEnd || activeEnd <= backEnd || frontEnd < activeEnd)
        {
            throw BoardNumber
                .Member(found, axis.Sync)
                .Place.Error(
                    $"{WordList.And(axis.Members)} are {string.Join(", ", sums)}, which do not rise. "
                        + "Each is the one before it plus the back porch, the active size or the front porch."
                );
        }

        var porches = new Porches(Front: frontEnd - activeEnd, Sync: syncEnd + 1, Back: backEnd - syncEnd);
        return SourceAxis.FromPorches(activeEnd - backEnd, porches);
    }

    /// <summary>The PLL's dividers and its crystal are spread over other files, so only a macro gives the clock.</summary>
    private SourceRange ReadClockHz()
    {
        var macro = BoardSource.MacroFor(found, file, Stm32LtdcExport.ClockMacro);
        if (macro is ({ } name, { Unknown: null } value))
        {
            return SourceRange.Only(BoardNumber.Require(value, name, least: 1, most: uint.MaxValue));
        }

        _draft.Notes.Add(
            macro?.Value.Unknown?.Describe(macro.Value.Name)
                ?? "The LTDC's settings hold no clock, and the PLL's are not read. "
                    + $"To give the clock, add '#define {Stm32LtdcExport.ClockMacro}' with its value to the file."
        );
        return new(Min: null, Typ: null, Max: null);
    }

    private Stated<T>? ReadPolarity<T>(LtdcPolarity<T> polarity)
        where T : struct, Enum
    {
        var value = found.Value[polarity.Member];
        if (value is null && found.IsInitialized)
        {
            _draft.Notes.Add($"{polarity.Member} is left out of the initialiser, and so is {polarity.Clear.Name}.");
            return new Stated<T>(polarity.Clear.OnWire, ValueOrigin.FilledIn);
        }

        if (value?.Number is { } number && (number == 0 || number == polarity.Bit))
        {
            return new Stated<T>(number == 0 ? polarity.Clear.OnWire : polarity.Set.OnWire);
        }

        _draft.Notes.Add(
            value switch
            {
                null => $"{polarity.Member} is not set with the timing, so it is not read.",
                { Unknown: { } unknown } => unknown.Describe(polarity.Member),
                _ =>
                    $"{value.Place}: {polarity.Member} is neither {polarity.Clear.Name} nor {polarity.Set.Name}, so it is not read.",
            }
        );
        return null;
    }

    [GeneratedRegex(@"[.>]\s*AccumulatedHBP\s*=[^=]", RegexOptions.NonBacktracking)]
    private static partial Regex Signature();

    [GeneratedRegex(@"\bHAL_DSI_Init\b")]
    private static partial Regex DsiHost();
}
