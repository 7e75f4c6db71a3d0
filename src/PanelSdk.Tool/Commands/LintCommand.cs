using System.CommandLine;
using PanelSdk.Specs;

namespace PanelSdk.Tool;

internal static class LintCommand
{
    public static Subcommand Create()
    {
        var paths = new Argument<string[]>("FILE")
        {
            Description = "Files of panels or of controllers.",
            Arity = ArgumentArity.OneOrMore,
        };
        return new(new("lint", "Check spec files as the compiler does.") { paths }, parsed =>
        {
            var files = parsed
                .GetRequiredValue(paths)
                .Select(PanelArgument.Existing)
                .DistinctBy(Path.GetFullPath)
                .Select(Read)
                .ToList();
            var clashes = ModelClashes.Find(files.Select(file => file.Identity));
            var errors = files.SelectMany(file => file.Errors).Concat(clashes.Errors).ToList();
            var warnings = files.SelectMany(file => file.Warnings).ToList();
            var json = new LintJson(files.Count, errors.Select(ToJson), warnings.Select(ToJson));
            return new(errors.Count == 0, json, screen =>
            {
                var warningCount = warnings.Count == 0 ? "" : $", {Counted(warnings.Count, "warning")}";
                screen.Lines(errors.Concat(warnings).Select(error => error.ToString()));
                screen.Line($"{Counted(files.Count, "file")}, {Counted(errors.Count, "error")}{warningCount}.");
            });
        });
    }

    private static LintedFile Read(string path)
    {
        if (ControllerReader.IsControllerPath(path))
        {
            var controller = ControllerFile.Read(path).Reading;
            return new(
                new(path, controller.ClassName, controller.Places.Nearest("model")),
                controller.Errors,
                Warnings: []
            );
        }

        var panel = SpecFile.Read(path);
        return new(new(path, panel.Model, panel.Locate("model") ?? SourcePosition.Start), panel.Errors, panel.Warnings);
    }

    private static SpecErrorJson ToJson(SpecError error) => new(error);

    private static string Counted(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private sealed record LintedFile(
        FileIdentity Identity,
        IReadOnlyList<SpecError> Errors,
        IReadOnlyList<SpecError> Warnings
    );
}
