using System.CommandLine;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

/// <summary>A command's arguments, and what it does with them.</summary>
internal sealed record Subcommand(Command Syntax, Func<ParseResult, Report> Run);

/// <summary>Bad usage or input. The message says what to do.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>Parses the arguments, runs a command, and turns its outcome into output and an exit code.</summary>
internal static class CommandLine
{
    private const int Fine = 0;
    private const int CheckFailed = 1;
    private const int BadInput = 2;

    private static readonly Option<bool> Json = new("--json")
    {
        Description = "Print the report as JSON.",
        Recursive = true,
    };

    public static int Run(string[] arguments, Screen screen)
    {
        Subcommand[] commands =
        [
            ListCommand.Create(),
            ShowCommand.Create(),
            LintCommand.Create(),
            CheckCommand.Create(),
            SolveCommand.Create(),
            CompareCommand.Create(),
            CaptureCommand.Create(),
            LabelCommand.Create(),
            PatternCommand.Create(),
            ExportCommand.Create(),
            ImportCommand.Create(),
            NewCommand.Create(),
            SheetCommand.Create(),
            ExplainCommand.Create(),
        ];
        var root = new Command(
            "panel",
            "Look up LCD panels, check and solve timings, and exchange them with firmware formats."
        )
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            Json,
        };
        foreach (var command in commands)
        {
            command.Syntax.SetAction(parsed => Execute(command, parsed, screen));
            root.Add(command.Syntax);
        }

        var result = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (result.Errors.Count > 0)
        {
            return Refuse(Explain(result), arguments.Contains(Json.Name), screen);
        }

        var configuration = new InvocationConfiguration
        {
            Output = screen.Output,
            Error = screen.Errors,
            EnableDefaultExceptionHandler = false,
        };
        return result.Invoke(configuration);
    }

    private static int Execute(Subcommand command, ParseResult parsed, Screen screen)
    {
        try
        {
            var report = command.Run(parsed);
            if (parsed.GetValue(Json))
            {
                screen.Verbatim(JsonReports.Text(report.BuildJson()));
            }
            else
            {
                report.Print(screen);
            }

            return report.Passed ? Fine : CheckFailed;
        }
        catch (Exception error) when (IsBadInput(error))
        {
            return Refuse(MessageOf(error), parsed.GetValue(Json), screen);
        }
    }

    private static bool IsBadInput(Exception error) =>
        error
            is UsageException
                or InputFileException
                or IOException
                or UnauthorizedAccessException
                or NotSupportedException
                or ArgumentException;

    /// <summary>The name of a C# parameter means nothing on a command line.</summary>
    private static string MessageOf(Exception error) =>
        error is ArgumentException { ParamName: { } name }
            ? error.Message.Split($" (Parameter '{name}')")[0]
            : error.Message;

    private static string Explain(ParseResult result)
    {
        var command = result.CommandResult.Command;
        var helpCommand = command.Subcommands.Count > 0 ? "panel --help" : $"panel {command.Name} --help";
        return $"{CauseOf(result, command)} See '{helpCommand}'.";
    }

    private static string CauseOf(ParseResult result, Command command)
    {
        var commandNames = command.Subcommands.Select(other => other.Name);
        var optionNames = command.Options.Select(option => option.Name);
        List<string> known = [.. commandNames, .. optionNames, Json.Name];

        var words = result.Tokens.Select(token => token.Value);
        var unknownOption = words.FirstOrDefault(word =>
            word.StartsWith("--", StringComparison.Ordinal) && !known.Contains(word)
        );
        var stray = unknownOption ?? result.UnmatchedTokens.ElementAtOrDefault(0);
        if (stray is null)
        {
            return string.Join(" ", result.Errors.Select(error => error.Message));
        }

        return $"'{stray}' is not expected here.{Lookup.DidYouMean(stray, known)}";
    }

    private static int Refuse(string message, bool asJson, Screen screen)
    {
        screen.Error(message);
        if (asJson)
        {
            screen.Verbatim(JsonReports.Text(new ErrorJson(message)));
        }

        return BadInput;
    }
}
