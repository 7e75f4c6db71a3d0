namespace PanelSdk.Formats;

/// <summary>Opens included files, but only in or below the input file's folder, and within the limits.</summary>
internal sealed class CIncludes(InputFile input)
{
    private readonly HashSet<string> _onceOnlyPaths = [];
    private int _count;
    private long _totalBytes;

    /// <summary>The names of the includes that could not be opened.</summary>
    public List<string> Unread { get; } = [];

    public void MarkOnceOnly(InputFile file) => _onceOnlyPaths.Add(Path.GetFullPath(file.Path));

    /// <summary>Null if the file cannot be read, or must not be read again.</summary>
    public InputFile? Open(string name, CPlace place, int depth)
    {
        _count++;
        if (depth >= CLimits.IncludeDepth || _count > CLimits.Includes)
        {
            throw CLimits.Exceeded(
                place,
                $"Includes pass the limit of {CLimits.Includes} files, {CLimits.IncludeDepth} deep, "
                    + "as when a file includes itself"
            );
        }

        var file = ReadBeside(place.File, name);
        if (file is null)
        {
            Unread.Add(name);
            return null;
        }

        _totalBytes += file.Bytes.Length;
        if (_totalBytes > CLimits.IncludedBytes)
        {
            throw CLimits.Exceeded(place, "The included files are larger than the limit of 8 MiB");
        }

        return _onceOnlyPaths.Contains(Path.GetFullPath(file.Path)) ? null : file;
    }

    private InputFile? ReadBeside(string includerPath, string name)
    {
        try
        {
            var path = Path.Combine(Path.GetDirectoryName(includerPath) ?? "", name);
            if (Path.IsPathRooted(name) || LeavesInputFolder(path) || !File.Exists(path))
            {
                return null;
            }

            // A pipe or a device has no length, and opening one could wait for ever.
            var target = File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? path;
            return new FileInfo(target).Length > 0
                ? InputFile.Read(path, null, input.Encoding)
                : new InputFile(path, [], null);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    private bool LeavesInputFolder(string path)
    {
        var inputFolder = Path.GetDirectoryName(Path.GetFullPath(input.Path))!;
        var relativePath = Path.GetRelativePath(inputFolder, path);
        return relativePath.Split(Path.DirectorySeparatorChar)[0] == "..";
    }
}
