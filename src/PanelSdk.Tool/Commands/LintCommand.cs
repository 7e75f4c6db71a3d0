using System.CommandLine;
using PanelSdk.Specs;

namespace PanelSdk.Tool;

internal static class LintCommand
{
    public static Subcommand Create()
    {
        var paths = new Argument<string[]>("FILE") { Description = "Spec files.", Arity = ArgumentArity.OneOrMore };
        return new(new("lint", "Check spec files as the compiler does.") { paths }, parsed =>
        {
            var files = parsed
                .GetRequiredValue(paths)
                .Select(PanelArgument.Existing)
                .DistinctBy(Path.GetFullPath)
                .Select(path => (Path: path, File: SpecFile.Read(path)))
                .ToList();
            var clashes = ModelClashes.Find(
                files.Select(read => new FileIdentity(
                    read.Path,
                    read.File.Model,
                    read.File.Locate("model") ?? SourcePosition.Start
                ))
            );
            var errors = files.SelectMany(read => read.File.Errors).Concat(clashes.Errors).ToList();
            var warnings = files.SelectMany(read => read.File.Warnings).ToList();
            var json = new
            {
                Files = files.Count,
                Errors = errors.Select(ToJson),
                Warnings = warnings.Select(ToJson),
            };
            return new(errors.Count == 0, json, screen =>
            {
                var warningCount = warnings.Count == 0 ? "" : $", {Counted(warnings.Count, "warning")}";
                screen.Lines(errors.Concat(warnings).Select(error => error.ToString()));
                screen.Line($"{Counted(files.Count, "file")}, {Counted(errors.Count, "error")}{warningCount}.");
            });
        });
    }

    private static object ToJson(SpecError error) =>
        new
        {
            File = error.Path,
            error.Position.Line,
            error.Position.Column,
            error.Id,
            error.Message,
        };

    private static string Counted(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
