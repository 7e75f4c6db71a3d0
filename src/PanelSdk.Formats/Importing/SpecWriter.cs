using PanelSdk.Specs;

namespace PanelSdk.Formats;

/// <summary>Writes what an importer found as a spec file, and checks the result as the compiler would.</summary>
internal sealed class SpecWriter(PanelDraft draft, SourceSetup setup)
{
    private const int Rgb565Bits = 16;

    private readonly DraftYaml _yaml = new();

    /// <param name="draft">What a reader found.</param>
    /// <param name="model">The spec's model.</param>
    /// <param name="path">The imported file.</param>
    /// <param name="omissions">Gets a note for each thing that the spec leaves out.</param>
    /// <exception cref="InputFileException">The spec has errors. They point into the imported file.</exception>
    public static string Write(PanelDraft draft, string model, string path, List<string>? omissions = null)
    {
        omissions ??= [];
        var stated = draft.ToSetup();
        var timings = new DraftRepair(timing => IsAccepted(timing, stated.Link), omissions).Mend(stated.Timings);
        var setup = stated with { Timings = timings.ToValueList() };
        omissions.AddRange(
            DraftOmissions.Of(draft.AreDelaysThePanels ? setup with { Delays = ValueList<SourceDelay>.Empty } : setup)
        );

        var yaml = new SpecWriter(draft, setup with { Notes = setup.Notes.Concat(omissions).ToValueList() }).WritePanel(
            model
        );
        var text = yaml.ToString();
        var errors = SpecFile.Parse(text, path).Errors;
        if (errors.Count == 0)
        {
            return text;
        }

        // The exception names the first error's line, so only the further errors name their own.
        var messages = new List<string>();
        foreach (var error in errors)
        {
            var line = yaml.InputLineOf(error.Position.Line);
            var message = yaml.WithInputLines(error.Message);
            messages.Add(messages.Count > 0 && line is not null ? $"Line {line}: {message}" : message);
        }

        var firstLine = yaml.InputLineOf(errors[0].Position.Line);
        throw new InputFileException(path, firstLine, string.Join('\n', messages));
    }

    /// <inheritdoc cref="DraftYaml.Scalar"/>
    public static string Scalar(string text) => DraftYaml.Scalar(text);

    private static bool IsAccepted(SourceTiming timing, SourceLink link)
    {
        var alone = new SpecWriter(new PanelDraft(), new() { Timings = new(timing), Link = link });
        return SpecFile.Parse(alone.WritePanel(model: "Trial").ToString(), path: "").Errors.Count == 0;
    }

    private DraftYaml WritePanel(string model)
    {
        WriteIdentity(model);
        WriteGeneral();
        WriteLink();
        WriteConnectors();
        SpecModeWriter.WriteModes(_yaml, setup);
        if (draft.AreDelaysThePanels)
        {
            SpecPowerWriter.Write(_yaml, setup.Delays);
        }

        WriteGaps();
        return _yaml;
    }

    private void WriteIdentity(string model)
    {
        _yaml.WriteLine(
            "# Imported. A value with only 'typ' has no limits, so any value passes: "
                + "add min and max from the datasheet."
        );
        _yaml.WriteLine($"format: {SpecReader.NewestFormat}");
        _yaml.WriteLine($"model: {Scalar(model)}");
        if (draft.Vendor is { } vendor)
        {
            _yaml.WriteLine($"vendor: {Scalar(vendor)}");
        }

        if (setup.Link.Interface?.Value is { } kind and not PanelInterface.Other)
        {
            _yaml.WriteLine($"interface: {InterfaceNames.Of(kind)}");
        }
    }

    private void WriteGeneral()
    {
        _yaml.StartSection("general");
        if (draft.WidthMillimeters is { } width and > 0)
        {
            _yaml.WriteLine($"  active-width: {Numbers.Text(width)} mm");
        }

        if (draft.HeightMillimeters is { } height and > 0)
        {
            _yaml.WriteLine($"  active-height: {Numbers.Text(height)} mm");
        }
    }

    private void WriteLink()
    {
        _yaml.StartSection("link");
        if (setup.Link.BitsPerPixel?.Value == Rgb565Bits)
        {
            _yaml.WriteLine("  bits-per-color: RGB565");
        }
        else if (setup.Link.BitsPerColor?.Value is 6 or 8 or 10)
        {
            _yaml.WriteLine($"  bits-per-color: {setup.Link.BitsPerColor.Value.Value}");
        }

        if (setup.Link.Lanes?.Value is { } lanes)
        {
            _yaml.WriteLine($"  lanes: {Numbers.Text(lanes)}");
        }

        if (setup.Link.Areas?.Value is { } areas && SpecModeWriter.AllDivideInto(areas, setup))
        {
            _yaml.WriteLine($"  areas: {Numbers.Text(areas)}");
        }

        if (setup.Link.ByteMode?.Value is { } byteMode)
        {
            _yaml.WriteLine($"  byte-mode: {Numbers.Text(byteMode)}");
        }

        if (setup.Link.Mapping?.Value is { } mapping)
        {
            _yaml.WriteLine($"  mappings: {mapping.ToString().ToLowerInvariant()}");
        }
    }

    private void WriteConnectors()
    {
        _yaml.StartSection("connectors");
        foreach (var connector in draft.Pins.GroupBy(row => row.Connector))
        {
            var firstLine = connector.First().Line;
            _yaml.WriteLine($"  {Scalar(connector.Key)}:", firstLine);
            _yaml.WriteLine("    pins:", firstLine);
            foreach (var row in connector)
            {
                _yaml.WriteLine($"      {row.Key}: {PinValue(row)}", row.Line);
            }
        }
    }

    private static string PinValue(StatedPins row)
    {
        var description = string.IsNullOrEmpty(row.Description) ? "" : $", description: {Scalar(row.Description)}";
        var details = row.IsLoneHalf ? $"{description}, role: signal" : description;
        return details.Length == 0 ? Scalar(row.Name) : $$"""{ name: {{Scalar(row.Name)}}{{details}} }""";
    }

    private void WriteGaps()
    {
        _yaml.StartSection("gaps");
        foreach (var note in setup.Notes.Distinct().Take(FileLimits.Notes))
        {
            var shortened = note.Length > FileLimits.TextLength ? note[..(FileLimits.TextLength - 1)] + "…" : note;
            _yaml.WriteLine($"  - missing: {Scalar(shortened)}");
        }
    }
}
