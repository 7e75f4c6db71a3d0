namespace PanelSdk.Formats;

/// <summary>A line of an input file, and its number, counted from 1.</summary>
internal readonly record struct NumberedLine(string Text, long Number);
