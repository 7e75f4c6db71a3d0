using System.Globalization;

namespace PanelSdk.Controllers;

/// <summary>
/// A controller as rows of text with tabs between the cells. Generated code carries these in one constant, which the
/// runtime and the analyzer both read.
/// </summary>
/// <remarks>Users' compiled libraries hold such rows. So add only new kinds of row, or cells at the end of one.</remarks>
internal static class ControllerRows
{
    private const char CellBreak = '\t';
    private const char ListBreak = ' ';

    public static IEnumerable<string> Write(ControllerSpec controller)
    {
        yield return Row(
            "controller",
            controller.Model,
            controller.Vendor,
            controller.Description,
            controller.Reference
        );
        foreach (var choice in controller.Link)
        {
            yield return Row("link", choice.Key, string.Join($"{ListBreak}", choice.Words), choice.Citation);
        }

        foreach (var limit in controller.Limits)
        {
            yield return Row(
                "limit",
                limit.Key,
                $"{limit.Unit}",
                Text(limit.Min),
                Text(limit.Max),
                Text(limit.Multiple),
                limit.Citation
            );
        }

        foreach (var row in controller.Clocks is { } clocks ? ClockRows(clocks) : [])
        {
            yield return row;
        }

        foreach (var gap in controller.Gaps)
        {
            yield return Row("gap", gap);
        }
    }

    /// <exception cref="FormatException">The text is not what <see cref="Write"/> gave.</exception>
    public static ControllerSpec Read(string text)
    {
        var rows = text.Split('\n').Select(line => new Cells(line.Split(CellBreak))).ToLookup(cells => cells.Text(0));
        var title = rows["controller"].FirstOrDefault() ?? throw new FormatException("The rows name no controller.");
        var inputs = rows["input"].Select(ReadInput).ToValueList();
        var stages = rows["stage"].Select(ReadStage).ToValueList();
        return new(title.Text(1))
        {
            Vendor = title.Optional(2),
            Description = title.Optional(3),
            Reference = title.Optional(4),
            Link = rows["link"].Select(ReadChoice).ToValueList(),
            Limits = rows["limit"].Select(ReadLimit).ToValueList(),
            Clocks = inputs.Count == 0 ? null : new(inputs, stages, rows["assumes"].FirstOrDefault()?.Text(1)),
            Gaps = rows["gap"].Select(cells => cells.Text(1)).ToValueList(),
        };
    }

    private static IEnumerable<string> ClockRows(ClockTree clocks)
    {
        foreach (var input in clocks.Inputs)
        {
            yield return Row("input", input.Name, Text(input.FrequencyHz), input.Citation);
        }

        foreach (var stage in clocks.Stages)
        {
            yield return Row(
                "stage",
                stage.Name,
                stage.Multiplies ? "multiply" : "divide",
                stage.IsRange ? "range" : "list",
                string.Join($"{ListBreak}", stage.Factors.Select(Numbers.Text)),
                Text(stage.MostDenominator),
                stage.Truncates ? "truncate" : "nearest",
                Text(stage.LeastOutputHz),
                Text(stage.MostOutputHz),
                stage.Citation
            );
        }

        if (clocks.Assumption is { } assumption)
        {
            yield return Row("assumes", assumption);
        }
    }

    private static LinkChoice ReadChoice(Cells cells) =>
        new(cells.Text(1), cells.Text(2).Split(ListBreak).ToValueList(), cells.Optional(3));

    private static ControllerLimit ReadLimit(Cells cells) =>
        new(
            Key: cells.Text(1),
            Unit: Enum.TryParse<PanelUnit>(cells.Text(2), out var unit)
                ? unit
                : throw new FormatException("A limit has no unit."),
            Min: cells.Number(3),
            Max: cells.Number(4),
            Multiple: (int)(cells.Number(5) ?? 1),
            Citation: cells.Optional(6)
        );

    private static ClockInput ReadInput(Cells cells) =>
        new(cells.Text(1), (long)(cells.Number(2) ?? 0), cells.Optional(3));

    private static ClockStage ReadStage(Cells cells) =>
        new(
            Name: cells.Text(1),
            Multiplies: cells.Text(2) == "multiply",
            IsRange: cells.Text(3) == "range",
            Factors: cells.Text(4).Split(ListBreak).Select(factor => (int)Parse(factor)).ToValueList(),
            MostDenominator: (int)(cells.Number(5) ?? 1),
            Truncates: cells.Text(6) == "truncate",
            LeastOutputHz: (long?)cells.Number(7),
            MostOutputHz: (long?)cells.Number(8),
            Citation: cells.Optional(9)
        );

    /// <summary>The file's reader has made a space of every tab and line break in a text.</summary>
    private static string Row(params string?[] cells) => string.Join($"{CellBreak}", cells).TrimEnd(CellBreak);

    private static string? Text(decimal? number) => number is { } known ? Numbers.Text(known) : null;

    private static decimal Parse(string number) => decimal.Parse(number, CultureInfo.InvariantCulture);

    private sealed class Cells(string[] cells)
    {
        public string Text(int index) => index < cells.Length ? cells[index] : "";

        public string? Optional(int index) => Text(index) is { Length: > 0 } text ? text : null;

        public decimal? Number(int index) => Optional(index) is { } text ? Parse(text) : null;
    }
}
