namespace PanelSdk.Specs;

/// <summary>What one file gave. There is a spec only if there are no errors.</summary>
/// <param name="Spec">The panel.</param>
/// <param name="Model">Its model, even if the rest is broken.</param>
/// <param name="Namespace">The namespace that the file asks for.</param>
/// <param name="Errors">Everything that is wrong, in the file's order.</param>
/// <param name="Places">Where each value is.</param>
internal sealed record SpecReading(
    PanelSpec? Spec,
    string? Model,
    string? Namespace,
    ValueList<SpecError> Errors,
    KeyPositions Places
);

/// <summary>Turns the text of a spec file into a checked model. The generator, the loader and the tool all come here.</summary>
internal static class SpecReader
{
    public const int NewestFormat = 1;

    public static readonly string[] Keys =
    [
        "format",
        "model",
        "vendor",
        "description",
        "revision",
        "namespace",
        "interface",
        "connectors",
        "modes",
        "link",
        "power",
        "labels",
        "errata",
        "gaps",
        "templates",
        .. TableReader.Tables.Select(table => table.Key),
    ];

    public static bool IsSpecPath(string path) =>
        path.EndsWith(".panel.yaml", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".panel.yml", StringComparison.OrdinalIgnoreCase);

    public static SpecReading Read(string text, string path, CancellationToken cancellation = default)
    {
        var context = new ReadContext(new(path), cancellation);
        var root = YamlTree.Parse(text, context.Errors, cancellation) is { } node ? Field.Root(context, node) : null;
        if (root is null || IsNewerFormat(root))
        {
            return new(null, null, null, context.Errors.Sorted(), context.Places);
        }

        var keys = root.Keys(Keys);
        keys.Required("format", Numbers.Text(NewestFormat))?.WholeNumber(1, NewestFormat);
        var (model, typeNamespace) = (keys.Required("model", "ACME-101")?.Name(), keys.Text("namespace"));
        var spec = ReadPanel(keys, model ?? "The panel", context);
        NameChecks.Check(spec, typeNamespace, context);

        // After other errors, a part that an erratum points at may not have been read.
        if (context.Errors.Count == 0)
        {
            context.Notes.CheckAllAreUsed(context);
        }

        return new(
            context.Errors.Count == 0 ? spec : null,
            model,
            typeNamespace,
            context.Errors.Sorted(),
            context.Places
        );
    }

    /// <summary>Looks at the format alone, since a newer file's other keys would only mislead.</summary>
    private static bool IsNewerFormat(Field root)
    {
        var format = (root.Node as YamlMap)
            ?.Entries.FirstOrDefault(entry => Lookup.Same(entry.Key.Text, "format"))
            .Value;
        if (
            format is not YamlScalar scalar
            || !(QuantityReader.Parse(scalar.Text, counts: true, out _)?.Number > NewestFormat)
        )
        {
            return false;
        }

        root.Context.Errors.Add(
            SpecFault.NewerFormat,
            format.Position,
            $"The file is format {scalar.Text}, and this version of PanelSdk reads up to format {Numbers.Text(NewestFormat)}. Update the PanelSdk package."
        );
        return true;
    }

    private static PanelSpec ReadPanel(KeyedFields keys, string model, ReadContext context)
    {
        var (errata, gaps) = (context.Notes.ReadErrata(keys["errata"]), context.Notes.ReadGaps(keys["gaps"]));
        var kind = keys["interface"]?.Choice(LinkReader.Interfaces) ?? PanelInterface.Other;
        var link = LinkReader.Read(keys["link"], context);
        var modes = (keys["modes"]?.Entries(FileLimits.Modes) ?? [])
            .Select(mode => ModeReader.Read(mode, model, LinkReader.BitsPerClock(kind, link)))
            .OfType<ModeSpec>()
            .ToValueList();
        ModeChecks.CheckLanes(modes, link, context);
        return new(
            model,
            keys.Text("vendor"),
            keys.Text("description"),
            keys.Text("revision"),
            kind,
            link,
            (keys["connectors"]?.Entries(FileLimits.Modes) ?? []).Select(ConnectorReader.Read).ToValueList(),
            modes,
            TableReader
                .Tables.Where(table => keys[table.Key] is not null)
                .Select(table => TableReader.Read(keys[table.Key]!, table.Kind))
                .ToValueList(),
            PowerReader.Read(keys["power"], model, context),
            (keys["labels"]?.Entries() ?? []).Select(LabelReader.Read).ToValueList(),
            errata,
            gaps
        );
    }
}
