namespace PanelSdk.Formats;

/// <summary>The number of a file's channel, and the signal that it carries.</summary>
internal readonly record struct BoundChannel(int Number, ChannelUnit Unit, PanelFact Signal, ChannelMapping Mapping);
