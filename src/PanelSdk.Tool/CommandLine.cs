using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

/// <summary>A command's arguments, and what it does with them.</summary>
internal sealed record Subcommand(Command Syntax, Func<ParseResult, Report> Run);

/// <summary>What a command found, as JSON and as text.</summary>
internal sealed record Report(bool Passed, object Json, Action<Screen> Print);

/// <summary>Bad usage or input. The message says what to do.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>Parses the arguments, runs a command, and turns its outcome into output and an exit code.</summary>
internal static class CommandLine
{
    private const int Fine = 0,
        CheckFailed = 1,
        BadInput = 2;

    private static readonly Option<bool> Json = new("--json")
    {
        Description = "Print the report as JSON.",
        Recursive = true,
    };

    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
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
        return result.Errors.Count == 0
            ? result.Invoke(
                new()
                {
                    Output = screen.Output,
                    Error = screen.Errors,
                    EnableDefaultExceptionHandler = false,
                }
            )
            : Refuse(Explain(result), arguments.Contains(Json.Name), screen);
    }

    private static int Execute(Subcommand command, ParseResult parsed, Screen screen)
    {
        try
        {
            var report = command.Run(parsed);
            if (parsed.GetValue(Json))
            {
                PrintJson(report.Json, screen);
            }
            else
            {
                report.Print(screen);
            }

            return report.Passed ? Fine : CheckFailed;
        }
        catch (Exception error)
            when (error
                    is UsageException
                        or InputFileException
                        or IOException
                        or UnauthorizedAccessException
                        or NotSupportedException
                        or ArgumentException
            )
        {
            return Refuse(
                error is ArgumentException { ParamName: { } name }
                    ? error.Message.Split($" (Parameter '{name}')")[0]
                    : error.Message,
                parsed.GetValue(Json),
                screen
            );
        }
    }

    private static string Explain(ParseResult result)
    {
        var command = result.CommandResult.Command;
        var known = command
            .Subcommands.Select(other => other.Name)
            .Concat(command.Options.Select(option => option.Name))
            .Append(Json.Name);
        var stray = result
            .Tokens.Select(token => token.Value)
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !known.Contains(word))
            ?? result.UnmatchedTokens.ElementAtOrDefault(0);
        var cause = stray is null
            ? string.Join(" ", result.Errors.Select(error => error.Message))
            : $"'{stray}' is not expected here.{Lookup.DidYouMean(stray, known)}";
        return $"{cause} See 'panel {(command.Subcommands.Count > 0 ? "" : command.Name + " ")}--help'.";
    }

    private static int Refuse(string message, bool asJson, Screen screen)
    {
        screen.Error(message);
        if (asJson)
        {
            PrintJson(new { Error = message }, screen);
        }

        return BadInput;
    }

    private static void PrintJson(object value, Screen screen) =>
        screen.Verbatim(JsonSerializer.Serialize(value, JsonOptions).ReplaceLineEndings("\n") + "\n");
}
