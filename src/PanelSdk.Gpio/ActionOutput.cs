namespace PanelSdk.Gpio;

/// <summary>A signal that the user's own code switches.</summary>
internal sealed class ActionOutput(Func<bool, CancellationToken, Task> switchSignal) : SignalOutput
{
    /// <summary>Waits until the signal is off, since the supply may be switched off next.</summary>
    public override void Open()
    {
        // Code that resumed on this thread's context, such as a window's, would wait for the thread that waits for it.
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            switchSignal(false, CancellationToken.None).GetAwaiter().GetResult();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }

    public override Task SwitchAsync(bool on, CancellationToken cancellation) => switchSignal(on, cancellation);
}
