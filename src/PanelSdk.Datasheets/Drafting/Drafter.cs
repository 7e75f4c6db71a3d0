using System.Globalization;
using PanelSdk.Formats;
using PanelSdk.Specs;

namespace PanelSdk.Datasheets;

/// <summary>Puts a draft together from what was found in a sheet.</summary>
internal sealed class Drafter(Sheet sheet, string path)
{
    // An active area whose shape is further than this from the pixels' was misread, or the pixels are not square.
    private const double MostShapeDifference = 0.25;

    private readonly DraftNode _root = new("");
    private readonly SheetFacts _facts = new(sheet);
    private readonly List<string> _disagreements = [];

    public DatasheetDraft Draft(string? model)
    {
        if (!sheet.HasTables && _facts.Resolution is null)
        {
            throw new InputFileException(
                path,
                line: null,
                "No pin table, no table of limits and no resolution was found. Check that this is a panel's datasheet, or start from 'panel new'."
            );
        }

        AddIdentity(model);
        AddGeneral(_root.Map("general"));
        var connectors = new ConnectorDrafts(sheet, _disagreements).AddTo(_root.Map("connectors"));
        var timingRows = new ModeDrafts(sheet, _facts, _disagreements).AddTo(_root.Map("modes"));
        var limitRows = new LimitDrafts(sheet, timingRows).AddTo(_root);
        var delayRows = new DelayDrafts(sheet).AddTo(_root.Map("power").Map("delays"));

        var file = DraftLint.Mend(_root)
            ?? throw new InputFileException(path, line: null, "Its tables do not make a spec. Start from 'panel new'.");
        var report = new DraftReport(sheet, _root, [.. timingRows, .. limitRows, .. delayRows], connectors);
        var gaps = _root.Map("gaps");
        gaps.Children.AddRange(
            report.Gaps.Take(FileLimits.Notes).Select(gap => new DraftNode("-") { Value = gap.Yaml })
        );

        List<string> cautions =
        [
            .. _disagreements,
            .. file.Warnings.Select(warning => $"{warning.Id}: {warning.Message}"),
        ];
        var text = new DraftText(_root, [.. Heading(), .. cautions.Select(caution => $"Check: {caution}")]);
        return new(text.ToString(), report.Found, [.. cautions, .. report.ToLookUp]);
    }

    private static DraftNode Stated<T>(string key, string value, Fact<T> fact) =>
        new(key)
        {
            Value = value,
            Place = fact.Line.Place,
            Printed = fact.Line.Text,
        };

    private IEnumerable<string> Heading()
    {
        yield return $"NOBODY HAS CHECKED THIS DRAFT. PanelSdk read it from {Path.GetFileName(path)}.";
        yield return sheet.Lines is [{ Place.IsPage: true }, ..]
            ? "Compare each value with its page before you apply power. Pages count from the file's first, whatever is printed on them."
            : "Compare each value with the datasheet before you apply power. Lines are those of the text file.";
        if (sheet.IsRecognised || sheet.Lines is [{ Place.IsPage: false }, ..])
        {
            yield return "Text that was recognised from a scan can have wrong digits and letters, which no check here can see.";
        }
    }

    private void AddIdentity(string? model)
    {
        _root.Add(new("format") { Value = "1" });
        var found = model is null ? _facts.Model() : null;
        var name = model ?? found?.Value ?? Path.GetFileNameWithoutExtension(path);
        if (SpecFile.Parse($"format: 1\nmodel: {DraftText.Scalar(name)}", name).Errors is [var error, ..])
        {
            throw new ArgumentException(
                $"{UserText.Quote(name)} cannot be a model. {error.Message} Give another with --model.",
                nameof(model)
            );
        }

        _root.Add(
            new("model")
            {
                Value = DraftText.Scalar(name),
                Place = found?.Line.Place,
                Remark = (model ?? found?.Value) is null ? "the file's name, since no model was found" : null,
            }
        );
        if (_facts.Vendor() is { } vendor)
        {
            _root.Add(Stated("vendor", DraftText.Scalar(vendor.Value), vendor));
        }

        if (_facts.Interfaces() is { } link)
        {
            var node = _root.Add(Stated("interface", link.Value[0], link));
            node.Doubt = link.Value is [not "other"]
                ? null
                : "it names more than one kind of link, or none that a spec has";
        }
    }

    private void AddGeneral(DraftNode general)
    {
        if (_facts.Resolution is { Value: var (widthPixels, heightPixels) } resolution)
        {
            general.Add(Stated("width", $"{Numbers.Text(widthPixels)} pixels", resolution));
            general.Add(Stated("height", $"{Numbers.Text(heightPixels)} pixels", resolution));
        }

        if (_facts.ActiveArea is not { Value: var (width, height) } area)
        {
            general.Children.AddRange(LimitDrafts.ActiveAreaRows(sheet));
            return;
        }

        DraftNode[] sides =
        [
            general.Add(Stated("active-width", $"{width} mm", area)),
            general.Add(Stated("active-height", $"{height} mm", area)),
        ];
        var shape =
            double.Parse(width, CultureInfo.InvariantCulture) / double.Parse(height, CultureInfo.InvariantCulture);
        if (
            _facts.Resolution is { Value: var size }
            && Math.Abs((shape * size.Height / size.Width) - 1) > MostShapeDifference
        )
        {
            Array.ForEach(sides, side => side.Doubt = "its shape is not that of the resolution");
        }
    }
}
