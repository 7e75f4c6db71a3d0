using PanelSdk.CompilerServices;

namespace PanelSdk.Specs;

/// <summary>
/// Turns the text of a spec file into a checked model. The generator, the loader and the tool all come here.
/// </summary>
/// <remarks>
/// Each map of the format has a reader in this folder, and <see cref="ReadPanel"/> leads to them all. To add:
/// <list type="bullet">
/// <item>a key, list it in the <c>Keys</c> of its map's reader, and read it there into the model;</item>
/// <item>a word that a key takes, add a row to that key's <see cref="WordTable{T}"/>;</item>
/// <item>a unit's spellings, add a row to <see cref="UnitNames"/>;</item>
/// <item>a check of values against each other, write it in the Checks folder, and call it from the reader.</item>
/// </list>
/// A key also goes into panel.schema.json, spec-format.md and every-key.panel.yaml, which SchemaTests compares.
/// </remarks>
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
        .. TableReader.Tables.Spellings,
    ];

    public static bool IsSpecPath(string path) =>
        path.EndsWith(".panel.yaml", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".panel.yml", StringComparison.OrdinalIgnoreCase);

    public static SpecReading Read(string text, string path, CancellationToken cancellation = default)
    {
        var errors = new ErrorList(path);
        var node = YamlTree.Parse(text, errors, cancellation);
        var context = new ReadContext(node, errors, cancellation);
        var root = node is null ? null : Field.Root(context, node);
        if (root is null || !CheckFormatIsKnown(root))
        {
            return new SpecReading(Spec: null, Model: null, Namespace: null, errors.Sorted(), context.Places);
        }

        var keys = root.Keys(Keys);

        // Read for its errors alone, while there is only one format.
        _ = keys.Required("format", example: Numbers.Text(NewestFormat))?.WholeNumber(least: 1, most: NewestFormat);
        var model = keys.Required("model", example: "ACME-101")?.Name();
        var typeNamespace = keys.Text("namespace");
        var spec = ReadPanel(keys, model ?? "The panel", context);
        NameChecks.Check(spec, typeNamespace, context);

        // After other errors, a part that an erratum points at may not have been read.
        if (errors.Count == 0)
        {
            ErratumChecks.Check(context.Notes.Errata, context);
        }

        var checkedSpec = errors.Count == 0 ? PanelModes.LinkAll(spec) : null;
        return new SpecReading(checkedSpec, model, typeNamespace, errors.Sorted(), context.Places)
        {
            Warnings = errors.Warnings(),
        };
    }

    /// <summary>Looks at the format alone, since a newer file's other keys would only mislead.</summary>
    public static bool CheckFormatIsKnown(Field root)
    {
        var entries = (root.Node as YamlMap)?.Entries ?? [];
        var formatEntry = entries.FirstOrDefault(entry => Lookup.Same(entry.Key.Text, "format"));
        if (formatEntry.Value is not YamlScalar format)
        {
            return true;
        }

        var number = QuantityReader.Parse(format.Text, counts: true, out _)?.Number;
        if (number is null or <= NewestFormat)
        {
            return true;
        }

        root.Context.Errors.Add(
            SpecFault.NewerFormat,
            format.Position,
            $"The file is format {format.Text}, and this version of PanelSdk reads up to format "
                + $"{Numbers.Text(NewestFormat)}. Update the PanelSdk package."
        );
        return false;
    }

    private static PanelSpec ReadPanel(KeyedFields keys, string model, ReadContext context)
    {
        // These come first, so that each part finds its notes as it is read.
        var errata = keys.Items("errata", FileLimits.Notes).Select(NoteReader.ReadErratum).ToValueList();
        var gaps = keys.Items("gaps", FileLimits.Notes).Select(NoteReader.ReadGap).ToValueList();

        var errorsBeforeLink = context.Errors.Count;
        var panelInterface = keys["interface"]?.Choice(InterfaceNames.All) ?? PanelInterface.Other;
        var link = LinkReader.Read(keys["link"], context);
        var linkIsWhole = context.Errors.Count == errorsBeforeLink;
        var modes = ReadModes(keys, model, LinkRateReader.ForModes(panelInterface, link, linkIsWhole, context));
        ModeChecks.CheckLanes(modes, link, context);

        return new PanelSpec(
            Model: model,
            Vendor: keys.Text("vendor"),
            Description: keys.Text("description"),
            Revision: keys.Text("revision"),
            Interface: panelInterface,
            Link: link,
            Connectors: keys.Entries("connectors", FileLimits.Connectors).Select(ConnectorReader.Read).ToValueList(),
            Modes: SignalingReader.Inherit(modes, link),
            Tables: ReadTables(keys),
            Power: PowerReader.Read(keys["power"], model, modes, context),
            Labels: keys.Entries("labels").Select(LabelReader.Read).ToValueList(),
            Errata: errata,
            Gaps: gaps
        );
    }

    private static ValueList<ModeSpec> ReadModes(KeyedFields keys, string model, ModeLink link) =>
        keys.Entries("modes", FileLimits.Modes)
            .Select(mode => ModeReader.Read(mode, model, link))
            .OfType<ModeSpec>()
            .ToValueList();

    private static ValueList<LimitTable> ReadTables(KeyedFields keys)
    {
        var tables = new List<LimitTable>();
        foreach (var (key, kind) in TableReader.Tables)
        {
            if (keys[key] is { } table)
            {
                tables.Add(TableReader.Read(table, kind));
            }
        }

        return tables.ToValueList();
    }
}
