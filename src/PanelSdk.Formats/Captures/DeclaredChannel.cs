namespace PanelSdk.Formats;

/// <summary>A channel's name in a file, and the number by which the reader knows it. Names may share a number.</summary>
internal readonly record struct DeclaredChannel(string Name, int Number, ChannelUnit Unit = ChannelUnit.Logic);
