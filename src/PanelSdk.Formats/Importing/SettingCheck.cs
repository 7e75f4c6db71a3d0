namespace PanelSdk.Formats;

/// <summary>The verdict on one setting of an imported file, such as a range or a power delay.</summary>
public sealed class SettingCheck
{
    internal SettingCheck(bool? passed, string message) => (Passed, Message) = (passed, message);

    /// <summary>Null if it cannot be judged.</summary>
    public bool? Passed { get; }

    /// <summary>The setting, the limit and where the datasheet gives it.</summary>
    public string Message { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
