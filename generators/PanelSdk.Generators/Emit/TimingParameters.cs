namespace PanelSdk.Generators;

/// <summary>The parameters of one way to make a <c>Timing</c>, in each form that the generated code needs.</summary>
internal sealed class TimingParameters
{
    private readonly TimingParameter[] _parameters;

    private TimingParameters(params TimingParameter[] parameters) => _parameters = parameters;

    public string Documentation => Code.Lines(_parameters.Select(parameter => parameter.Documentation));

    /// <summary>The parameters passed on as arguments.</summary>
    public string Names => string.Join(", ", _parameters.Select(parameter => parameter.Name));

    public ArgumentList Checked => new(_parameters.Select(parameter => parameter.Checked));

    public ArgumentList Optional => new(_parameters.Select(parameter => parameter.Optional));

    public ArgumentList UncheckedWithResults =>
        new([.. _parameters.Select(parameter => parameter.Unchecked), "out Timing timing", Code.ViolationsParameter]);

    public static TimingParameters FrameRateAndTotals(ModeSpec mode) =>
        new(FrameRate(mode), HTotal(mode), VTotal(mode));

    public static TimingParameters ClockAndTotals(ModeSpec mode) => new(Clock(mode), HTotal(mode), VTotal(mode));

    public static TimingParameters ClockAndPorches(ModeSpec mode) =>
        new([Clock(mode), .. HPorches(mode)._parameters, .. VPorches(mode)._parameters]);

    public static TimingParameters HPorches(ModeSpec mode) => Porches(PorchRules.Horizontal(mode), mode);

    public static TimingParameters VPorches(ModeSpec mode) => Porches(PorchRules.Vertical(mode), mode);

    private static TimingParameter FrameRate(ModeSpec mode) =>
        new(
            "double",
            TimingCheck.FrameRateParameter,
            mode.FrameRateHz,
            DescriptionWithoutLimit: "Frames a second. Only the other limits bound it."
        );

    private static TimingParameter Clock(ModeSpec mode) => new("double", TimingCheck.ClockParameter, mode.ClockHz);

    private static TimingParameter HTotal(ModeSpec mode) =>
        new("int", TimingCheck.HTotalParameter, mode.Horizontal.Total);

    private static TimingParameter VTotal(ModeSpec mode) =>
        new("int", TimingCheck.VTotalParameter, mode.Vertical.Total);

    private static TimingParameters Porches(PorchRules rules, ModeSpec mode) =>
        new([.. rules.Limits.Select(porch => Porch(porch, mode))]);

    private static TimingParameter Porch(Limit porch, ModeSpec mode)
    {
        // The rules have a limit for every porch, but only one that the spec gives has a class to point at.
        var given = mode.Limits.FirstOrDefault(limit => limit.Key == porch.Key);
        var name = PorchRules.ParameterOf(porch);
        return new TimingParameter("int", name, given, DescriptionWithoutLimit: "Only the total bounds it.");
    }
}
