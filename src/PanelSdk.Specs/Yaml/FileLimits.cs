namespace PanelSdk.Specs;

/// <summary>How large a spec file may be. Each is far above real use, and stated in the format reference.</summary>
internal static class FileLimits
{
    public const int Characters = 1_000_000;
    public const int Nesting = 32;
    public const int ExpandedValues = 100_000;
    public const int ExpandedCharacters = 4_000_000;
    public const int PinsPerConnector = 1000;
    public const int Pins = 10_000;
    public const int Connectors = 256;
    public const int Modes = 256;
    public const int TableRows = 2000;
    public const int ShortList = 64;
    public const int Notes = 1000;
    public const int NotePaths = 2000;
    public const int NameLength = 100;
    public const int TextLength = 2000;
    public const long PorchCombinations = 20_000_000;

    public static string Message(string what, long limit) =>
        $"The file has more {what} than the limit of {Numbers.Text((decimal)limit)}. "
        + "Shorten it, or split it into one file a panel.";
}
