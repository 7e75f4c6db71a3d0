namespace PanelSdk.Generators;

/// <summary>The expression that rebuilds a connector and its pins at run time.</summary>
internal static class ConnectorRecords
{
    public static string Connector(Connector connector)
    {
        var pins = Code.List("Sdk::Pin", connector.Pins.Select(Pin));
        return Code.New(
            "Connector",
            Code.Text(connector.Name),
            $"Section: {Code.Text(connector.Section)}",
            $"Description: {Code.Text(connector.Description)}",
            $"Parts: {Code.Texts(connector.Parts)}",
            $"Mates: {Code.Texts(connector.Mates)}",
            $"Pins: {pins}",
            Code.OptionalText("Note", connector.Note)
        );
    }

    private static string Pin(Pin pin) =>
        Code.New(
                "Pin",
                Code.Number(pin.Number),
                Code.Text(pin.Name),
                Code.Text(pin.PrintedName),
                Code.Member(pin.Role),
                Code.Member(pin.Direction),
                pin.Description is null ? null : Code.Text(pin.Description),
                Code.OptionalNumber("PairPin", pin.PairPin),
                Code.OptionalNumber("Volts", pin.Volts),
                pin.Levels is { } levels ? $"Levels: {Levels(levels)}" : null,
                Code.OptionalText("Note", pin.Note)
            )
            .Then(
                pin.Circuit is null ? null : Code.Call("WithCircuit", Code.Text(pin.Circuit)),
                pin.Designator is null ? null : $"WithDesignator({Code.Text(pin.Designator)})",
                pin.Alias is null ? null : $"WithAlias({Code.Text(pin.Alias)})",
                pin.IsRoleInferred ? "WithInferredRole()" : null
            );

    private static string Levels(PinLevels levels) =>
        Code.New(
            "PinLevels",
            $"High: {Code.Text(levels.High)}",
            $"Low: {Code.Text(levels.Low)}",
            $"Open: {Code.Text(levels.Open)}"
        );
}
