using System.CommandLine;
using PanelSdk.Controllers;
using PanelSdk.Specs;

namespace PanelSdk.Tool;

/// <summary>A built-in controller, or the path of a controller's file.</summary>
internal static class ControllerArgument
{
    public static Option<string> Option() =>
        new("--controller")
        {
            Description = "The other end of the cable: a built-in controller, or the path of a *.controller.yaml.",
            HelpName = "NAME",
        };

    /// <summary>A panel's file may have any name, also that of a built-in controller.</summary>
    public static bool IsOne(string typed) =>
        ControllerReader.IsControllerPath(typed) || (!File.Exists(typed) && ControllerCatalog.Find(typed) is not null);

    public static ControllerSpec? ValueIn(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } typed ? Resolve(typed) : null;

    public static ControllerSpec Resolve(string typed)
    {
        if (ControllerCatalog.Find(typed) is { } builtIn)
        {
            return builtIn;
        }

        if (!File.Exists(typed) && typed.IndexOfAny(['.', '/', '\\']) < 0)
        {
            var models = ControllerCatalog.All.Select(controller => controller.Model).ToList();
            var hint = Lookup.DidYouMean(typed, models);
            throw new UsageException(
                $"'{typed}' is no built-in controller and no file.{hint} The built-in controllers are: {string.Join(", ", models)}. "
                    + "'panel new NAME --controller' starts a file for another."
            );
        }

        if (SpecReader.IsSpecPath(typed))
        {
            throw new UsageException(
                $"{typed} is a panel's file. Give --controller a built-in name or a *.controller.yaml."
            );
        }

        var file = ControllerFile.Read(PanelArgument.Existing(typed));
        return file.Spec ?? throw new UsageException(string.Join("\n", file.Errors));
    }
}
