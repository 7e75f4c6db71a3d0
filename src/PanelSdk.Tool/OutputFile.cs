namespace PanelSdk.Tool;

/// <summary>Writes a file whole or not at all.</summary>
internal static class OutputFile
{
    public static void Write(string path, bool mayReplace, Action<Stream> write)
    {
        var target = TargetOf(path);
        if (ProblemWith(path, target, mayReplace) is { } problem)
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

            File.Move(draft, target, overwrite: mayReplace);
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
    }

    /// <summary>A link stays a link: the file behind it is the one to write.</summary>
    private static string TargetOf(string path)
    {
        var isLink = new FileInfo(path).LinkTarget is not null;
        var fullPath = Path.GetFullPath(path);
        return isLink ? File.ResolveLinkTarget(fullPath, returnFinalTarget: true)!.FullName : fullPath;
    }

    private static string? ProblemWith(string path, string target, bool mayReplace)
    {
        if (Directory.Exists(target))
        {
            return "is a folder. Give a file's name";
        }

        var isUnderDev = Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal);
        if (isUnderDev && !target.StartsWith("/dev/shm/", StringComparison.Ordinal))
        {
            return "is a device. Leave out -o to print, or give a file's name";
        }

        if (!Directory.Exists(Path.GetDirectoryName(target)))
        {
            return "is in a folder that does not exist. Create that first";
        }

        return File.Exists(target) && !mayReplace ? "exists. Add --force to replace it" : null;
    }
}
