namespace PanelSdk.Gpio;

/// <summary>What one signal is wired to.</summary>
internal abstract class SignalOutput
{
    /// <summary>Takes the hardware, at the signal's off level.</summary>
    public virtual void Open() { }

    public abstract Task SwitchAsync(bool on, CancellationToken cancellation);

    public virtual void Close() { }
}
