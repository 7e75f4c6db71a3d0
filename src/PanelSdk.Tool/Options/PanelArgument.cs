using System.CommandLine;
using PanelSdk.Specs;

namespace PanelSdk.Tool;

/// <summary>A built-in model or the path of a spec file, and its modes.</summary>
internal static class PanelArgument
{
    public static Argument<string> Create(
        string name = "PANEL",
        string description = "A built-in model, or the path of a spec file."
    ) => new(name) { Description = description };

    public static Option<string> Mode() => new("--mode") { Description = "The timing mode, such as Fhd60." };

    public static PanelSpec Resolve(string typed)
    {
        if (PanelCatalog.Find(typed) is { } builtIn)
        {
            return builtIn;
        }

        if (ControllerArgument.IsOne(typed))
        {
            throw new UsageException($"{typed} is a controller. Name the panel here, and add '--controller {typed}'.");
        }

        if (!File.Exists(typed) && typed.IndexOfAny(['.', '/', '\\']) < 0)
        {
            var models = PanelCatalog.All.Select(panel => panel.Model).ToList();
            var hint = Lookup.DidYouMean(typed, models);
            throw new UsageException(
                $"'{typed}' is no built-in panel and no file.{hint} The built-in panels are: {string.Join(", ", models)}."
            );
        }

        var file = SpecFile.Read(Existing(typed));
        return file.Spec ?? throw new UsageException(string.Join("\n", file.Errors));
    }

    public static string Existing(string path)
    {
        if (File.Exists(path))
        {
            return path;
        }

        throw new UsageException(
            Directory.Exists(path) ? $"{path} is a folder. Give a file." : $"{path}: there is no such file."
        );
    }

    /// <summary>The mode that is named, or else all of them.</summary>
    public static IReadOnlyList<ModeSpec> Modes(PanelSpec panel, string? name) =>
        NamedMode(panel, name) is { } mode ? new[] { mode } : panel.Modes;

    /// <summary>Null if no mode is named. A panel without modes is refused either way.</summary>
    public static ModeSpec? NamedMode(PanelSpec panel, string? name)
    {
        if (panel.Modes.Count == 0)
        {
            throw new UsageException($"{panel.Model} has no timing modes. 'panel show' lists what its spec has.");
        }

        if (name is null)
        {
            return null;
        }

        if (panel.FindMode(name) is { } found)
        {
            return found;
        }

        var hint = Lookup.DidYouMean(name, panel.Modes.Select(mode => mode.Name));
        throw new UsageException($"{panel.Model} has no mode '{name}'.{hint} {ModeList(panel)}");
    }

    public static ModeSpec OneMode(PanelSpec panel, string? name) =>
        Modes(panel, name) is [var only]
            ? only
            : throw new UsageException($"Choose a mode with --mode. {ModeList(panel)}");

    private static string ModeList(PanelSpec panel) =>
        $"Its modes are: {string.Join(", ", panel.Modes.Select(mode => mode.Name))}.";
}
