namespace PanelSdk.Generators;

/// <summary>Writes a connector's enum.</summary>
internal static class ConnectorEmitter
{
    public static CodeBlock Emit(string model, Connector connector, Dialect dialect)
    {
        var type = Code.TypeName(connector.Name);
        var attributeArguments = new ArgumentList(
            Code.Text(model),
            Code.OptionalProperty("Section", connector.Section)
        );
        var members = connector
            .Pins.Select(pin => Member(pin, connector))
            .Concat(connector.Pins.Where(pin => pin.Alias is not null).Select(Alias));
        var found = $"Spec.FindConnector({Code.Text(connector.Name)}){dialect.NotNull}";
        return $$"""
            {{Summary(connector)}}
            [Compiler::Connector({{attributeArguments}})]
            public enum {{type}}
            {
                {{members}}
            }

            /// <summary>The printed name, role, direction, pair partner and meaning of a pin of {{connector.Name}}.</summary>
            /// <param name="pin">The pin.</param>
            {{Doc.ThrowsOutOfRange("The connector has no such pin.")}}
            public static Sdk::Pin ToPin(this {{type}} pin) => {{found}}.Pin((int)pin);
            """;
    }

    private static CodeBlock Summary(Connector connector)
    {
        var pinCount = Numbers.Text(connector.Pins.Count);
        var overview = Words.Join(
            $"Connector {connector.Name}, {pinCount} pins{LimitText.Citation(connector.Section)}.",
            Words.Sentence(connector.Description),
            connector.Pins.Any(pin => pin.Designator is not null)
                ? "A member's value counts the pins from 1: first the numbered ones, then the lettered ones row by row."
                : "A member's value is its pin number."
        );
        var parts = Words.Join(
            Words.Labelled("Part", string.Join(" or ", connector.Parts)),
            Words.Labelled("Mates with", string.Join(" or ", connector.Mates))
        );
        return Doc.Summary(overview, parts, connector.Note);
    }

    private static CodeBlock Member(Pin pin, Connector connector)
    {
        var number = Numbers.Text(pin.Number);
        var traits = string.Join(", ", Traits(pin, connector));
        var overview = Words.Join(
            $"Pin {pin.Place}, {pin.PrintedName}: {traits}{LimitText.Citation(connector.Section)}.",
            Words.Sentence(pin.Description)
        );
        var levels = Words.Join(
            Words.Labelled("High", pin.Levels?.High),
            Words.Labelled("Low", pin.Levels?.Low),
            Words.Labelled("Open", pin.Levels?.Open)
        );
        return $"""
            {Doc.Summary(overview, levels, Words.Labelled("Circuit", pin.Circuit), pin.Note)}
            {Code.Name(pin.Name)} = {number},
            """;
    }

    private static CodeBlock Alias(Pin pin) =>
        $"""
            /// <summary>Another name for {pin.Name}.</summary>
            [global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]
            {Code.Name(pin.Alias!)} = {Code.Name(pin.Name)},
            """;

    private static IEnumerable<string> Traits(Pin pin, Connector connector)
    {
        yield return RoleName(pin.Role) + (pin.IsRoleInferred ? " (inferred)" : "");

        if (pin.Direction is not (PinDirection.None or PinDirection.Unknown))
        {
            yield return Words.FromMember(pin.Direction);
        }

        if (pin.Volts is { } volts)
        {
            yield return Numbers.Text(volts, PanelUnit.Volts);
        }

        if (pin.PairPin is { } partner)
        {
            yield return $"paired with {connector.Pin(partner).PrintedName} on pin {connector.Pin(partner).Place}";
        }
    }

    private static string RoleName(PinRole role) =>
        role switch
        {
            PinRole.Reserved => "reserved, leave it open",
            PinRole.I2c => "I2C",
            PinRole.LedAnode => "LED anode",
            PinRole.LedCathode => "LED cathode",
            _ => Words.FromMember(role),
        };
}
