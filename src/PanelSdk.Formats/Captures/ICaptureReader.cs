namespace PanelSdk.Formats;

/// <summary>One format of capture, with the head of its file read.</summary>
internal interface ICaptureReader
{
    List<DeclaredChannel> Channels { get; }

    /// <summary>What the reader had to assume.</summary>
    List<string> Notes { get; }

    /// <summary>The samples of these channels, in order of time. A format that can hold volts starts anew at each call.</summary>
    IEnumerable<Sample> Read(IReadOnlySet<int> channels);
}
