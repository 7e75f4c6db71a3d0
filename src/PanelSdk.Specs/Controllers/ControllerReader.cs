using System.Text.RegularExpressions;
using PanelSdk.Controllers;

namespace PanelSdk.Specs;

/// <summary>Turns the text of a controller's file into a checked model, for the generator, the loader and the tool.</summary>
/// <remarks>A new key also goes into <see cref="ControllerRows"/>, controller.schema.json and add-a-controller.md.</remarks>
internal static class ControllerReader
{
    public const string CiteKey = "cite";

    public static readonly string[] Keys =
    [
        "format",
        "model",
        "vendor",
        "description",
        "reference",
        "namespace",
        "link",
        "timing",
        "clocks",
        "gaps",
    ];

    private static readonly string[] ReservedNames =
    [
        "Spec",
        "Drive",
        "TryDrive",
        "Solve",
        "Rows",
        "System",
        "PanelSdk",
        "ControllerCatalog",
        "Sdk",
        "Compiler",
    ];

    private static readonly Regex OwnKey = new(
        @"^[\uFEFF{""']{0,3}(format|model|timing|clocks)[""' ]{0,3}:",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public static bool IsControllerPath(string path) =>
        path.EndsWith(".controller.yaml", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".controller.yml", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a file starts like ours. Other tools give their own files this ending too.</summary>
    public static bool LooksLikeOurs(string text) => OwnKey.IsMatch(text);

    public static ControllerReading Read(string text, string path, CancellationToken cancellation = default)
    {
        var errors = new ErrorList(path);
        var node = YamlTree.Parse(text, errors, cancellation);
        var context = new ReadContext(node, errors, cancellation);
        var root = node is null ? null : Field.Root(context, node);
        if (root is null || !SpecReader.CheckFormatIsKnown(root))
        {
            return new(Spec: null, ClassName: null, Namespace: null, errors.Sorted(), context.Places);
        }

        var keys = root.Keys(Keys);
        _ = keys.Required("format", example: "1")?.WholeNumber(least: 1, most: SpecReader.NewestFormat);
        var modelField = keys.Required("model", example: "acme-lcd");
        var model = OneLine(modelField?.Name());
        var spec = new ControllerSpec(model ?? "The controller")
        {
            Vendor = OneLine(keys.Text("vendor")),
            Description = OneLine(keys.Text("description")),
            Reference = OneLine(keys.Text("reference")),
            Link = ControllerLinkReader.Read(keys["link"]),
            Limits = ControllerLimitReader.Read(keys["timing"]),
            Clocks = ClockTreeReader.Read(keys["clocks"]),
            Gaps = keys.Items("gaps").Select(gap => OneLine(gap.Text())).OfType<string>().ToValueList(),
        };

        var typeNamespace = keys.Text("namespace");
        NameChecks.CheckNamespace(typeNamespace, context);
        if (
            model is not null
            && ReservedNames.Concat(spec.Limits.Select(limit => limit.Range.Name)).Contains(spec.ClassName)
        )
        {
            modelField!.Report(
                SpecFault.Name,
                $"In C# this is {UserText.Quote(spec.ClassName)}, a name that the generated code uses. Rename it."
            );
        }

        if (errors.Count == 0)
        {
            ControllerChecks.Check(spec, context);
        }

        return new(
            errors.Count == 0 ? spec : null,
            model is null ? null : spec.ClassName,
            typeNamespace,
            errors.Sorted(),
            context.Places
        );
    }

    /// <summary>A text with a space for each tab and line break, or null if nothing else is in it.</summary>
    public static string? OneLine(string? text)
    {
        var line = new string([.. (text ?? "").Select(letter => char.IsControl(letter) ? ' ' : letter)]).Trim();
        return line.Length == 0 ? null : line;
    }

    public static string? Citation(KeyedFields keys) => OneLine(keys.Text(CiteKey));
}

/// <summary>What one controller's file gave. There is a spec only if there are no errors.</summary>
/// <param name="Spec">The controller.</param>
/// <param name="ClassName">The name of its generated class, even if the rest is broken.</param>
/// <param name="Namespace">The namespace that the file asks for.</param>
/// <param name="Errors">Everything that is wrong, in the file's order.</param>
/// <param name="Places">Where each value is.</param>
internal sealed record ControllerReading(
    ControllerSpec? Spec,
    string? ClassName,
    string? Namespace,
    ValueList<SpecError> Errors,
    KeyPositions Places
);
