using System.Text;
using static PanelSdk.Tests.EdidSamples;
using static PanelSdk.Tests.ImportSamples;

namespace PanelSdk.Tests;

public class EdidDumpTests
{
    private const string OldEdidDecode = """
        Extracted contents:
        header:          00 ff ff ff ff ff ff 00
        serial number:   52 74 01 00 00 00 00 00 00 1e
        version:         01 04
        basic params:    a5 1e 13 78 06
        chroma info:     ee 91 a3 54 4c 99 26 0f 50 54
        established:     00 00 00
        standard:        01 01 01 01 01 01 01 01 01 01 01 01 01 01 01 01
        descriptor 1:    35 3c 80 a0 70 b0 23 40 30 20 36 00 2c bc 10 00 00 1a
        descriptor 2:    00 00 00 fc 00 54 45 53 54 2d 57 55 58 47 41 0a 20 20
        descriptor 3:    00 00 00 10 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        descriptor 4:    00 00 00 10 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        extensions:      00
        checksum:        79

        EDID version: 1.4
        """;

    public static TheoryData<string> Dumps =>
        [
            Rows(Laptop, "[   13.828909] \t[00] GOOD "),
            Rows(Laptop, "Jan  5 23:48:32 box kernel: [97894.621694]         [00] BAD  "),
            Rows(Laptop, "[Tue Jan  5 23:48:32 2021] "),
            Rows(Laptop, "> > "),
            Rows(Laptop, "<3>", "  ................"),
            Rows(Laptop, "[    21.3] (II) modeset(0): \t"),
            "   EDID hex dump:\n              +0          +4          +8          +c            0   4   8   c   \n"
                + string.Concat(
                    Laptop.Chunk(16).Select((row, index) => $"      +00{index}0   {Hex(row, ' ')}   ab cd ..........\n")
                ),
            $"    EDID    REG_BINARY    {Convert.ToHexString(Laptop)}\n    Other    REG_BINARY    0102\n",
            $"EDID (hex):\n{Convert.ToHexString(Laptop)}\n\nedid-decode (hex):\n\n{Rows(Laptop, "")}",
            $"{Rows(Laptop, "")}\n{Rows(Laptop, "")}",
        ];

    [Theory]
    [MemberData(nameof(Dumps))]
    public void ADumpReadsAsTheBinary(string dump)
    {
        var (binary, text) = (Import(Laptop), Import(dump));
        Assert.Equal(binary.Timings, text.Timings.Select(timing => timing with { Line = null }));
        Assert.Equal(binary.Notes, text.Notes);
    }

    [Fact]
    public void ReadsTheOldLayoutOfEdidDecode()
    {
        var timing = Assert.Single(Import(OldEdidDecode).Timings);
        Assert.Equal(
            (1920, 1200, 154_130_000m),
            (timing.Horizontal.Active, timing.Vertical.Active, timing.PixelClockHz.Typ!.Value)
        );
    }

    [Fact]
    public void ReadsEachMonitorOfARegistryExport()
    {
        var text =
            "\uFEFFWindows Registry Editor Version 5.00\r\n"
            + Key("TST0001", Laptop)
            + Key("TST0001", Laptop)
            + Key("XXX0000", Television);
        var file = Encoding.Unicode.GetBytes(text);
        AssertNote(Import(file), "2 EDIDs: TST0001, XXX0000.");
        Assert.Equal(Import(Television).Notes, Import(file, "xxx0000").Notes);
        Assert.Equal(1080, Import(file, "xxx0000").Timings[0].Vertical.Active);
    }

    [Fact]
    public void ADamagedEdidGivesWayToASoundOne()
    {
        byte[] damaged = [.. Television[..127], 0];
        var draft = Import(Rows(damaged, "[00] BAD  ") + "retry\n" + Rows(Laptop, "[00] GOOD "));
        Assert.Equal("TEST-WUXGA", draft.Model);
        AssertNote(draft, "not damaged, edid2");
    }

    private static string Key(string monitor, byte[] edid) =>
        $"\r\n[HKEY_LOCAL_MACHINE\\SYSTEM\\CurrentControlSet\\Enum\\DISPLAY\\{monitor}\\4&1a&0&UID1\\Device Parameters]\r\n"
        + $"\"EDID\"=hex:{string.Join(",\\\r\n  ", edid.Chunk(25).Select(row => Hex(row, ',')))}\r\n"
        + "\"Other\"=hex:01,02\r\n";

    private static string Rows(byte[] edid, string prefix, string suffix = "") =>
        string.Concat(edid.Chunk(16).Select(row => $"{prefix}{Hex(row, ' ')}{suffix}\n"));

    private static string Hex(byte[] row, char separator) => string.Join(separator, row.Select(value => $"{value:x2}"));
}
