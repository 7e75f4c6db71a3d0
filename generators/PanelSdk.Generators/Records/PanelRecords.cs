namespace PanelSdk.Generators;

/// <summary>The expression behind a panel's <c>Spec</c>, which gathers the records of its other members.</summary>
internal static class PanelRecords
{
    public static string Panel(PanelSpec spec)
    {
        var connectors = Code.List("Sdk::Connector", spec.Connectors.Select(ConnectorRecords.Connector));
        var modes = Code.List("Sdk::ModeSpec", spec.Modes.Select(mode => $"{Code.TypeName(mode.Name)}.Spec"));
        var tables = Code.List("Sdk::LimitTable", spec.Tables.Select(table => $"{table.Kind}.Spec"));
        var power = PowerEmitter.HasClass(spec.Power) ? "Power.Spec" : PowerRecords.Power(spec.Power);
        var labels = Code.List("Sdk::LabelSpec", spec.Labels.Select(Label));
        var errata = Code.List("Sdk::Erratum", spec.Errata.Select(Erratum));
        var gaps = Code.List("Sdk::Gap", spec.Gaps.Select(Gap));
        return Code.New(
            "PanelSpec",
            Code.Text(spec.Model),
            $"Vendor: {Code.Text(spec.Vendor)}",
            $"Description: {Code.Text(spec.Description)}",
            $"Revision: {Code.Text(spec.Revision)}",
            $"Interface: {Code.Member(spec.Interface)}",
            $"Link: {Link(spec.Link).Then(BitsPerPixel(spec.Link)).Then(RateRecords.Setters(spec.Link))}",
            $"Connectors: {connectors}",
            $"Modes: {modes}",
            $"Tables: {tables}",
            $"Power: {power}",
            $"Labels: {labels}",
            $"Errata: {errata}",
            $"Gaps: {gaps}"
        );
    }

    private static string Link(LinkSpec link)
    {
        var mappings = Code.List("Sdk::LvdsMapping", link.Mappings.Select(Code.Member));
        var eyeMask = Code.List("Sdk::EyeMaskCorner", link.EyeMask.Select(Corner));
        return Code.New(
                "LinkSpec",
                $"Section: {Code.Text(link.Section)}",
                $"BitsPerColor: {Code.Number(link.BitsPerColor)}",
                $"Lanes: {Code.Number(link.Lanes)}",
                $"Areas: {Code.Number(link.Areas)}",
                $"ByteMode: {Code.Number(link.ByteMode)}",
                $"Mappings: {mappings}",
                $"EyeMask: {eyeMask}",
                Code.OptionalText("Note", link.Note)
            )
            .Then(SignalingRecords.Setter(link.Signaling));
    }

    private static string? BitsPerPixel(LinkSpec link) =>
        link.UnusualBitsPerPixel is { } bits ? $"WithBitsPerPixel({Code.Number(bits)})" : null;

    private static string Corner(EyeMaskCorner corner) =>
        Code.New(
            "EyeMaskCorner",
            Code.Text(corner.Name),
            $"UnitIntervals: {Code.Decimal(corner.UnitIntervals)}",
            $"Millivolts: {Code.Decimal(corner.Millivolts)}"
        );

    private static string Label(LabelSpec label) =>
        Code.New(
                "LabelSpec",
                Code.Text(label.Name),
                Code.OptionalText("Serial", label.Serial),
                Code.OptionalNumber("FirstYear", label.FirstYear),
                Code.OptionalText("Months", label.Months),
                Code.OptionalText("Days", label.Days),
                Code.OptionalText("Section", label.Section),
                Code.OptionalText("Note", label.Note)
            )
            .Then(
                label.OtherSerials.Count == 0 ? null : Code.Call("WithOtherSerials", Code.Texts(label.OtherSerials)),
                label.StartsWith is null ? null : Code.Call("WithStartsWith", Code.Text(label.StartsWith))
            );

    private static string Erratum(Erratum erratum) =>
        Code.New(
            "Erratum",
            Code.Texts(erratum.At),
            Code.OptionalText("Printed", erratum.Printed),
            Code.OptionalText("Used", erratum.Used),
            Code.OptionalText("Reason", erratum.Reason),
            Code.OptionalText("Section", erratum.Section)
        );

    private static string Gap(Gap gap) =>
        Code.New("Gap", Code.Texts(gap.At), Code.Text(gap.Missing), Code.OptionalText("Section", gap.Section));
}
