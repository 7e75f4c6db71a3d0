namespace PanelSdk.Formats;

/// <summary>Checks the recording of a logic analyser or an oscilloscope: VCD, CSV or a sigrok session.</summary>
public static class CaptureFile
{
    /// <summary>Reads the file in memory that does not grow with it. The format is told from the content.</summary>
    /// <param name="power">The panel's delays and sequences.</param>
    /// <param name="path">The capture.</param>
    /// <param name="map">A signal that is left out takes the channel of its own name, if there is one.</param>
    /// <exception cref="InputFileException">The file is not a capture, or lacks a channel of the map.</exception>
    /// <exception cref="ArgumentException">
    /// The map names a signal twice or one that the panel does not have, or its thresholds are in the wrong order.
    /// </exception>
    /// <exception cref="IOException">The file cannot be opened or read.</exception>
    public static CaptureReport Check(PowerSpec power, string path, params ChannelMapping[] map)
    {
        using var stream = File.OpenRead(path);
        return Check(power, stream, path, map);
    }

    /// <summary>Checks a capture from a stream, which is left open.</summary>
    /// <param name="power">The panel's delays and sequences.</param>
    /// <param name="stream">The capture. It must seek only for volts, several time columns or a sigrok session.</param>
    /// <param name="name">What errors call it.</param>
    /// <param name="map">A signal that is left out takes the channel of its own name, if there is one.</param>
    /// <inheritdoc cref="Check(PowerSpec, string, ChannelMapping[])" path="/exception"/>
    public static CaptureReport Check(PowerSpec power, Stream stream, string name, params ChannelMapping[] map) =>
        Check(power, tables: [], new CaptureInput(stream, name), map);

    /// <summary>Checks a file with the panel's voltages known, so that a supply's enable line is not taken for the supply.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="path">The capture.</param>
    /// <param name="map">A signal that is left out takes the channel of its own name, if there is one.</param>
    /// <inheritdoc cref="Check(PowerSpec, string, ChannelMapping[])" path="/exception"/>
    public static CaptureReport Check(PanelSpec panel, string path, params ChannelMapping[] map)
    {
        using var stream = File.OpenRead(path);
        return Check(panel, stream, path, map);
    }

    /// <summary>Checks a stream, which is left open, with the panel's voltages known.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="stream">The capture. It must seek only for volts, several time columns or a sigrok session.</param>
    /// <param name="name">What errors call it.</param>
    /// <param name="map">A signal that is left out takes the channel of its own name, if there is one.</param>
    /// <inheritdoc cref="Check(PowerSpec, string, ChannelMapping[])" path="/exception"/>
    public static CaptureReport Check(PanelSpec panel, Stream stream, string name, params ChannelMapping[] map) =>
        Check(panel.Power, panel.Tables, new CaptureInput(stream, name), map);

    private static CaptureReport Check(
        PowerSpec power,
        IReadOnlyList<LimitTable> tables,
        CaptureInput input,
        ChannelMapping[] map
    )
    {
        var channelMap = new ChannelMap(power, map, input);
        var reader = Open(input);
        var channels = channelMap.Bind(reader.Channels);
        var plans = VoltageSurvey
            .Take(reader, channels, input)
            .ToDictionary(survey => survey.Channel, survey => new VoltagePlan(survey, power, tables));

        var feed = new CaptureFeed(power, channels, plans, input);
        foreach (var sample in reader.Read(channels.Select(channel => channel.Number).ToHashSet()))
        {
            feed.Add(sample);
        }

        return feed.Finish([.. reader.Notes, .. plans.Values.Select(plan => plan.Note)]);
    }

    private static ICaptureReader Open(CaptureInput input)
    {
        if (SigrokCapture.IsArchive(input))
        {
            return new SigrokCapture(input);
        }

        var lines = input.OpenLines();
        var isVcd = PeekFirstLine(lines).TrimStart().StartsWith('$');
        return isVcd ? new VcdCapture(lines) : new CsvCapture(input, lines);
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
