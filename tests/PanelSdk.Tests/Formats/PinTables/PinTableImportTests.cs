using System.Text;
using PanelSdk.Formats;
using static PanelSdk.Tests.ImportSamples;

namespace PanelSdk.Tests;

public class PinTableImportTests
{
    private const string Table =
        "Input connector CNF1;;\n;;\nPin No.;SYMBOL;Function;I/O\n1~2;VCC;\"12 V;\n±10%\";P\n\n3, 6;GND;;\n4–5;NC;;\nNote (1) Leave open;;\n";

    public static TheoryData<string> Encodings => ["utf-8", "utf-16", "windows-1252"];

    [Theory]
    [MemberData(nameof(Encodings))]
    public void ReadsATableAsSaved(string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var panel = Import([.. encoding.GetPreamble(), .. encoding.GetBytes(Table.ReplaceLineEndings("\r\n"))]);
        StatedPins[] expected =
        [
            new("CNF1", "1-2", "VCC", "12 V; ±10%", 4),
            new("CNF1", "3", "GND", null, 7),
            new("CNF1", "6", "GND", null, 7),
            new("CNF1", "4-5", "NC", null, 8),
        ];
        Assert.Equal(expected, panel.Pins);
        AssertNote(panel, "'I/O'");
        AssertNote(panel, "not read: 1, 9.");
    }

    [Theory]
    [InlineData("name\tpin\nA\t1\nB\t2.0", "CN1.1=A CN1.2=B", "called CN1")]
    [InlineData("No.,Pin,Description\n1,A,x\n3,B,y", "CN1.1=A CN1.3=B CN1.2=UNKNOWN", "fill them in: 2.")]
    [InlineData("Pin,Signal,Pin,Signal\n1,A,3,C\n2,B,,", "CN1.1=A CN1.3=C CN1.2=B", "called CN1")]
    [InlineData("Connector,Pin,Name\nJ1,1,A\n,2,B\nJ2,1,C", "J1.1=A J1.2=B J2.1=C", "the one above: 3.")]
    [InlineData("CN2\nPin,Name\n1,A\nCN3 backlight\nPin,Name\n1,B", "CN2.1=A CN3.1=B", "not read: 1, 4.")]
    [InlineData("Pin,Name\n1,VCC\n2,RX0-", "CN1.1=VCC CN1.2=RX0-", "so they are plain signals: 'RX0-'.")]
    [InlineData("Pin,,Name\n1,x,A", "CN1.1=A", "not read: the untitled column B.")]
    [InlineData("Pin,Name\n1,A\nShell,GND", "CN1.1=A", "not read: 3 ('Shell').")]
    [InlineData("Pin,Name,Pin,Name\n1,A,Note 1", "CN1.1=A", "beside their pins, which is not read: 2.")]
    [InlineData("Pin,Name\n1,A\nmp1~mp2,GND", "CN1.1=A CN1.MP1-MP2=GND", "numbered ones: MP1-MP2.")]
    [InlineData("Pin,Name\n1,A\nCN2,Backlight\nPin,Name\nPin 1,B", "CN1.1=A CN2.1=B", "not read: 3.")]
    [InlineData("Pin,Name\n1-2,R0~R7", "CN1.1-2=R0~R7", "names 8 signals")]
    [InlineData("Pin,Name,a,b,c,d,e,f,g,h,i,j,k,l,m\n1,A", "CN1.1=A", "'l', 'm'.")]
    public void ReadsEachLayout(string text, string pins, string note)
    {
        var panel = Import(text);
        Assert.Equal(pins, PinSamples.Listed(panel));
        AssertNote(panel, note);
    }

    [Theory]
    [InlineData("4-Feb,A", "is a date")]
    [InlineData("04. Okt,A", "is a date")]
    [InlineData("2/4/2024,A", "is a date")]
    [InlineData("45326,A", "is a date")]
    [InlineData("2,", "merged")]
    [InlineData(",A", "no pin number")]
    [InlineData("2x,A", "not a pin number")]
    [InlineData("1,A", "first on line 2")]
    [InlineData("2-1001,A", "limit of 1000")]
    [InlineData("2,3,A", "in quotes")]
    [InlineData("2,#NAME?", "formula")]
    [InlineData("2,\"A\n3,B", "Close the quote")]
    public void AFaultIsNamed(string row, string cause) =>
        AssertRefused(() => Import($"Pin,Name\n1,VCC\n{row}\n"), 3, cause);

    [Fact]
    public void DamagedFilesNeverCrash() => AssertNeverCrashes(random => Import(Mutations.Mutate(Table, random)));
}
