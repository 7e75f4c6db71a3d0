namespace PanelSdk.Formats;

/// <summary>Checks a logic analyser's recording: VCD, or CSV as sigrok-cli and Saleae Logic export it.</summary>
public static class CaptureFile
{
    /// <summary>Reads the file once, in memory that does not grow with it. The format is told from the content.</summary>
    /// <param name="power">The panel's delays and sequences.</param>
    /// <param name="path">The capture.</param>
    /// <param name="map">A signal that is left out takes the channel of its own name, if there is one.</param>
    /// <exception cref="InputFileException">The file is not a capture, or lacks a channel of the map.</exception>
    /// <exception cref="ArgumentException">The map names a signal twice, or one that the panel does not have.</exception>
    /// <exception cref="IOException">The file cannot be opened or read.</exception>
    public static CaptureReport Check(PowerSpec power, string path, params ChannelMapping[] map)
    {
        using var stream = File.OpenRead(path);
        return Check(power, stream, path, map);
    }

    /// <summary>Checks a capture from a stream, which need not seek and is left open.</summary>
    /// <param name="power">The panel's delays and sequences.</param>
    /// <param name="stream">The capture.</param>
    /// <param name="name">What errors call it.</param>
    /// <param name="map">A signal that is left out takes the channel of its own name, if there is one.</param>
    /// <inheritdoc cref="Check(PowerSpec, string, ChannelMapping[])" path="/exception"/>
    public static CaptureReport Check(PowerSpec power, Stream stream, string name, params ChannelMapping[] map)
    {
        var lines = new InputLines(stream, name);
        var channels = new ChannelMap(power, map, lines);
        var firstLine = PeekFirstLine(lines);
        var isVcd = firstLine.TrimStart().StartsWith('$');
        return isVcd ? new VcdCapture(lines).Check(channels) : new CsvCapture(lines).Check(channels);
    }

    private static string PeekFirstLine(InputLines lines)
    {
        while (lines.Read() is { } line)
        {
            // sigrok-cli puts a META line first when it converts a file.
            if (!string.IsNullOrWhiteSpace(line) && !line.StartsWith("META ", StringComparison.Ordinal))
            {
                lines.PutBack(line, lines.Number);
                return line;
            }
        }

        throw lines.FileError("The file is empty. Export the capture again as VCD or CSV.");
    }
}
