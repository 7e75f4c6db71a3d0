namespace PanelSdk.Formats;

/// <summary>A file cannot be read as what it should be. The message gives the file, the line, the cause and what to do.</summary>
public sealed class InputFileException : Exception
{
    internal InputFileException(string file, long? line, string reason)
        : base(line is null ? $"{file}: {reason}" : $"{file}({line}): {reason}") =>
        (File, Line, Reason) = (file, line, reason);

    /// <summary>The file's path or name, as it was given.</summary>
    public string File { get; }

    /// <summary>Counted from 1. Null if the fault is in no one line.</summary>
    public long? Line { get; }

    /// <summary>The message without the file and the line.</summary>
    public string Reason { get; }
}
