using PanelSdk.Formats;
using static PanelSdk.Tests.ImportSamples;
using static PanelSdk.Tests.WorkbookSample;

namespace PanelSdk.Tests;

public class WorkbookPinTableTests
{
    private static readonly byte[] SeveralSheets = new WorkbookSample()
        .With("Cover", Rows("A panel"))
        .With("Input", Rows("Connector CN3;;Pin,Name;1,VCC,checked"))
        .With("Old", Rows("Pin,Name;1,GND"), state: "hidden")
        .With("J2 light", Rows("Pin,Name;1,LEDA"))
        .ToBytes();

    [Fact]
    public void Every_sheet_is_read_or_named()
    {
        var panel = Import(SeveralSheets);

        Assert.Equal("CN3.1=VCC J2.1=LEDA", PinSamples.Listed(panel));
        AssertNote(panel, "Not read as a pin table: the sheet 'Cover', the hidden sheet 'Old'.");
        AssertNote(panel, "Sheet 'Input': Columns that are not read: the untitled column C.");
        AssertNote(panel, "Sheet 'Input': Lines with no pin, which are not read: 1.");
    }

    [Fact]
    public void A_sheet_is_picked_by_its_name() =>
        Assert.Equal("CN3.1=VCC", PinSamples.Listed(Import(SeveralSheets, "input")));

    [Fact]
    public void Merged_cells_hold_for_all_their_rows()
    {
        var rows = Rows("Pin,Name,Description;,,level;1,GND,Ground;2;3,SEL,High: VESA;,,Low: JEIDA;4,D1~D0;5");

        var panel = ImportSheet(rows, merged: "A1:A2 B1:B2 B3:B4 C3:C4 A5:A6 B5:B6 B7:B8");

        Assert.Equal("CN1.1=GND CN1.2=GND CN1.3=SEL CN1.4,5=D1~D0", PinSamples.Listed(panel));
        Assert.Equal(["Ground", "Ground", "High: VESA; Low: JEIDA", null], panel.Pins.Select(pins => pins.Description));
    }

    [Fact]
    public void Cells_are_read_as_they_are_shown()
    {
        const string Formatted = "<si><r><t>V</t></r><r><t>CC_x000D_</t></r><rPh><t>reading</t></rPh></si>";
        const string Row =
            "<row r='7'><c r='A7'><v>1.0</v></c><c r='B7' t='s'><v>0</v></c>"
            + "<c r='D7'><v>3.2999999999999998</v></c><c r='E7'><f>A1</f></c></row>";
        var workbook = new WorkbookSample { SharedStrings = Formatted }.With("S", Rows("Pin,Name,,Description") + Row);

        var panel = Import(workbook.ToBytes());

        Assert.Equal(new StatedPins("CN1", "1", "VCC", "3.3", 7), panel.Pins.Single());
        AssertNote(panel, "read as empty: E7.");
    }

    [Theory]
    [InlineData("<c s='1'><v>45326</v></c>")]
    [InlineData("<c s='1'><v>16438</v></c>")]
    [InlineData("<c t='d'><v>2024-02-04T00:00:00</v></c>")]
    public void A_range_that_became_a_date_is_refused(string cell) =>
        AssertRefused(
            () => ImportSheet(Rows("Pin,Name") + $"<row>{cell}<c t='str'><v>A</v></c></row>"),
            2,
            "is a date"
        );

    [Fact]
    public void The_unpacked_size_is_limited() =>
        AssertRefused(() => ImportSheet(new string(' ', 17 * 1024 * 1024)), null, "limit of 16 MiB");

    [Fact]
    public void Damaged_sheets_never_crash() =>
        AssertNeverCrashes(random =>
            ImportSheet(Mutations.Mutate(Rows("Pin,Name;1,A;2"), random).Replace('\uD800', '?'), "B2:B3")
        );

    [Fact]
    public void Damaged_archives_never_crash() =>
        AssertNeverCrashes(random =>
        {
            var bytes = SeveralSheets.ToArray();
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            return Import(bytes);
        });

    private static PanelDraft ImportSheet(string rows, string merged = "") =>
        Import(new WorkbookSample().With("Pins", rows, merged).ToBytes());
}
