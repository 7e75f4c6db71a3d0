namespace PanelSdk.Formats;

/// <summary>A column of values.</summary>
/// <param name="Index">Its place, which is also its channel's number.</param>
/// <param name="Label">Its name and unit.</param>
/// <param name="Axis">Its times.</param>
internal sealed record CsvColumn(int Index, CsvLabel Label, CsvTimeAxis Axis);
