namespace PanelSdk.Analyzers;

/// <summary>When a value that is illegal on every path is an error. Otherwise it is a warning.</summary>
/// <remarks>Code that a release compiled may get a new error only on a line that can only throw.</remarks>
internal enum Enforcement
{
    /// <summary>The call throws, so it is an error however the value got there.</summary>
    Throws,

    /// <summary>Nothing throws. It is an error for a value that is written in one place, as in every release.</summary>
    ErrorIfDirect,

    /// <summary>Nothing throws, and release 1.0.0 compiled it.</summary>
    WarningOnly,
}
