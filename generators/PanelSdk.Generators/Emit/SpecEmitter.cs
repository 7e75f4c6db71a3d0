namespace PanelSdk.Generators;

/// <summary>Writes a panel's <c>Spec</c>, which gathers the records of its other members.</summary>
internal static class SpecEmitter
{
    public static void Emit(CodeWriter code, PanelSpec spec)
    {
        var record = Code.New(
            "PanelSpec",
            Code.Text(spec.Model),
            Code.Named("Vendor", Code.Text(spec.Vendor)),
            Code.Named("Description", Code.Text(spec.Description)),
            Code.Named("Revision", Code.Text(spec.Revision)),
            Code.Named("Interface", Code.Member(spec.Interface)),
            Code.Named("Link", Link(spec.Link)),
            Code.Named("Connectors", Code.List("Sdk::Connector", spec.Connectors.Select(Connector))),
            Code.Named(
                "Modes",
                Code.List("Sdk::ModeSpec", spec.Modes.Select(mode => Code.TypeName(mode.Name) + ".Spec"))
            ),
            Code.Named("Tables", Code.List("Sdk::LimitTable", spec.Tables.Select(table => $"{table.Kind}.Spec"))),
            Code.Named("Power", PowerEmitter.HasClass(spec.Power) ? "Power.Spec" : PowerEmitter.Record(spec.Power)),
            Code.Named("Labels", Code.List("Sdk::LabelSpec", spec.Labels.Select(Label))),
            Code.Named("Errata", Code.List("Sdk::Erratum", spec.Errata.Select(Erratum))),
            Code.Named("Gaps", Code.List("Sdk::Gap", spec.Gaps.Select(Gap)))
        );
        code.Summary(
            $"Everything that the spec says about {spec.Model}, for code that handles any panel.",
            spec.Link.Note
        );
        code.Line($"public static Sdk::PanelSpec Spec {{ get; }} = {record};");
    }

    private static string Link(LinkSpec link) =>
        Code.New(
            "LinkSpec",
            Code.Named("Section", Code.Text(link.Section)),
            Code.Named("BitsPerColor", Code.Number(link.BitsPerColor)),
            Code.Named("Lanes", Code.Number(link.Lanes)),
            Code.Named("Areas", Code.Number(link.Areas)),
            Code.Named("ByteMode", Code.Number(link.ByteMode)),
            Code.Named("Mappings", Code.List("Sdk::LvdsMapping", link.Mappings.Select(Code.Member))),
            Code.Named(
                "EyeMask",
                Code.List(
                    "Sdk::EyeMaskCorner",
                    link.EyeMask.Select(corner =>
                        Code.New(
                            "EyeMaskCorner",
                            Code.Text(corner.Name),
                            Code.NamedNumber("UnitIntervals", corner.UnitIntervals),
                            Code.NamedNumber("Millivolts", corner.Millivolts)
                        )
                    )
                )
            ),
            Code.NamedText("Note", link.Note)
        );

    private static string Connector(Connector connector) =>
        Code.New(
            "Connector",
            Code.Text(connector.Name),
            Code.Named("Section", Code.Text(connector.Section)),
            Code.Named("Description", Code.Text(connector.Description)),
            Code.Named("Parts", Code.Texts(connector.Parts)),
            Code.Named("Mates", Code.Texts(connector.Mates)),
            Code.Named("Pins", Code.List("Sdk::Pin", connector.Pins.Select(Pin))),
            Code.NamedText("Note", connector.Note)
        );

    private static string Pin(Pin pin) =>
        Code.New(
            "Pin",
            Code.Number(pin.Number),
            Code.Text(pin.Name),
            Code.Text(pin.PrintedName),
            Code.Member(pin.Role),
            Code.Member(pin.Direction),
            pin.Description is null ? null : Code.Text(pin.Description),
            Code.NamedNumber("PairPin", pin.PairPin),
            Code.NamedNumber("Volts", pin.Volts),
            pin.Levels is { } levels
                ? Code.Named(
                    "Levels",
                    Code.New(
                        "PinLevels",
                        "High: " + Code.Text(levels.High),
                        "Low: " + Code.Text(levels.Low),
                        "Open: " + Code.Text(levels.Open)
                    )
                )
                : null,
            Code.NamedText("Note", pin.Note)
        );

    private static string Label(LabelSpec label) =>
        Code.New(
            "LabelSpec",
            Code.Text(label.Name),
            Code.NamedText("Serial", label.Serial),
            Code.NamedNumber("FirstYear", label.FirstYear),
            Code.NamedText("Months", label.Months),
            Code.NamedText("Days", label.Days),
            Code.NamedText("Section", label.Section),
            Code.NamedText("Note", label.Note)
        );

    private static string Erratum(Erratum erratum) =>
        Code.New(
            "Erratum",
            Code.Texts(erratum.At),
            Code.NamedText("Printed", erratum.Printed),
            Code.NamedText("Used", erratum.Used),
            Code.NamedText("Reason", erratum.Reason),
            Code.NamedText("Section", erratum.Section)
        );

    private static string Gap(Gap gap) =>
        Code.New("Gap", Code.Texts(gap.At), Code.Text(gap.Missing), Code.NamedText("Section", gap.Section));
}
