namespace PanelSdk.Datasheets;

/// <summary>How far the reading of a PDF has come.</summary>
/// <param name="PagesRead">The pages that are done.</param>
/// <param name="PageCount">The pages that it has.</param>
public readonly record struct DatasheetProgress(int PagesRead, int PageCount);
