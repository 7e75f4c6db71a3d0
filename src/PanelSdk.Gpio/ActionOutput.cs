namespace PanelSdk.Gpio;

/// <summary>A signal that the user's own code switches.</summary>
internal sealed class ActionOutput(Func<bool, CancellationToken, Task> switchSignal) : SignalOutput
{
    public override Task SwitchAsync(bool on, CancellationToken cancellation) => switchSignal(on, cancellation);
}
