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
    public Report WriteText(ParseResult parsed, string text, IReadOnlyList<string> notes, string? defaultPath = null) =>
        (PathIn(parsed) ?? defaultPath) is { } path
            ? Write(parsed, path, stream => stream.Write(Encoding.UTF8.GetBytes(text)), notes)
            : new(Passed: true, new { Content = text, Notes = notes }, screen =>
            {
                screen.Verbatim(text);
                notes.ToList().ForEach(screen.Error);
            });

    public Report Write(ParseResult parsed, Action<Stream> write, IReadOnlyList<string> notes) =>
        Write(
            parsed,
            PathIn(parsed)
                ?? throw new UsageException("Give a file to write with -o: this output is binary or very long."),
            write,
            notes
        );

    private Report Write(ParseResult parsed, string path, Action<Stream> write, IReadOnlyList<string> notes)
    {
        var target = new FileInfo(path).LinkTarget is null
            ? Path.GetFullPath(path)
            : File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)!.FullName;
        var problem = target switch
        {
            _ when Directory.Exists(target) => "is a folder. Give a file's name",
            _ when Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal)
                    && !target.StartsWith("/dev/shm/", StringComparison.Ordinal) =>
                "is a device. Leave out -o to print, or give a file's name",
            _ when !Directory.Exists(Path.GetDirectoryName(target)) =>
                "is in a folder that does not exist. Create that first",
            _ when File.Exists(target) && !parsed.GetValue(_force) => "exists. Add --force to replace it",
            _ => null,
        };
        if (problem is not null)
        {
            throw new UsageException($"{path} {problem}.");
        }

        // Beside the target, so that the move is one step of the file system.
        var draft = Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = File.Create(draft))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: parsed.GetValue(_force));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{path} cannot be written, and was left as it was: {error.Message}");
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }

        return new(Passed: true, new { File = path, Notes = notes }, screen =>
        {
            screen.Line($"Wrote {path}.");
            notes.ToList().ForEach(note => screen.Verdict(null, "Note:", note));
        });
    }
}
