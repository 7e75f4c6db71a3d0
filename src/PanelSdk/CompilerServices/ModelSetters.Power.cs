namespace PanelSdk.CompilerServices;

public static partial class ModelSetters
{
    /// <summary>Sets <see cref="Limit.TakenBy"/>.</summary>
    /// <param name="delay">The delay.</param>
    /// <param name="takenBy">Who takes the time.</param>
    public static Limit WithTakenBy(this Limit delay, DelayTaker takenBy) => delay with { TakenBy = takenBy };

    /// <summary>Sets <see cref="Limit.PrintedCount"/>.</summary>
    /// <param name="delay">The delay.</param>
    /// <param name="printed">The delay in frames, lines or clocks.</param>
    public static Limit WithPrintedCount(this Limit delay, Limit printed) => delay with { PrintedCount = printed };

    /// <summary>Sets <see cref="StepSpec.IsAwaited"/>.</summary>
    /// <param name="step">The step.</param>
    public static StepSpec WithAwait(this StepSpec step) => step with { IsAwaited = true };

    /// <summary>Sets <see cref="SignalEdge.Command"/>.</summary>
    /// <param name="edge">The edge that stands for the command.</param>
    /// <param name="command">The command and its parameters.</param>
    public static SignalEdge WithCommand(this SignalEdge edge, params byte[] command) =>
        edge with
        {
            Command = new(command),
        };
}
