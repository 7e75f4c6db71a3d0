using System.CommandLine;
using System.Text;

namespace PanelSdk.Tool;

/// <summary>Where a command's file goes. It is written whole or not at all, and replaces another only with --force.</summary>
internal sealed class OutputOptions
{
    private readonly Option<string> _path;
    private readonly Option<bool> _force = new("--force") { Description = "Replace the file if it exists." };

    public OutputOptions(Command command, string description = "The file to write. Default: standard output.")
    {
        _path = new("--output", "-o") { Description = description, HelpName = "FILE" };
        command.Add(_path);
        command.Add(_force);
    }

    public string? PathIn(ParseResult parsed) => parsed.GetValue(_path);

    /// <summary>Without a file, the text is printed and the notes go to standard error.</summary>
    public Report WriteText(ParseResult parsed, string text, IReadOnlyList<string> notes, string? defaultPath = null)
    {
        if ((PathIn(parsed) ?? defaultPath) is { } path)
        {
            return Write(parsed, path, stream => stream.Write(Encoding.UTF8.GetBytes(text)), notes);
        }

        return new(Passed: true, new ContentJson(text, notes), screen =>
        {
            screen.Verbatim(text);
            foreach (var note in notes)
            {
                screen.Error(note);
            }
        });
    }

    public Report Write(ParseResult parsed, Action<Stream> write, IReadOnlyList<string> notes)
    {
        var path = PathIn(parsed)
            ?? throw new UsageException("Give a file to write with -o: this output is binary or very long.");
        return Write(parsed, path, write, notes);
    }

    private Report Write(ParseResult parsed, string path, Action<Stream> write, IReadOnlyList<string> notes)
    {
        OutputFile.Write(path, mayReplace: parsed.GetValue(_force), write);
        return new(Passed: true, new FileJson(path, notes), screen =>
        {
            screen.Line($"Wrote {path}.");
            screen.Notes(notes);
        });
    }
}
