using System.Text;
using System.Text.RegularExpressions;
using PanelSdk.Specs;
using static PanelSdk.Tests.SpecAssert;

namespace PanelSdk.Tests;

/// <summary>Files as people save and type them give the clean file's result, or a message that names the cause.</summary>
public sealed class AsTypedTests : IDisposable
{
    private const string WithMicroseconds = Header + "drivers:\n  setup: { min: 5, unit: µs }\n";

    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void A_Unicode_encoding_changes_nothing(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(_path, [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(WithMicroseconds)]);

        Assert.Equal(Valid(WithMicroseconds), SpecFile.Load(_path));
    }

    [Theory]
    [InlineData("latin1", "(4,26): error PANEL101", "Windows-1252")]
    [InlineData("us-ascii", "(4,26): error PANEL103", "the file's encoding")]
    [InlineData("utf-16", "(1,1): error PANEL101", "byte-order mark")]
    public void An_encoding_that_loses_the_micro_sign_is_named(string name, string place, string cause)
    {
        File.WriteAllBytes(_path, Encoding.GetEncoding(name).GetBytes(WithMicroseconds));

        Assert.Matches(
            $"{Regex.Escape(place)}.*{cause}",
            Assert.Throws<InvalidDataException>(() => SpecFile.Load(_path)).Message
        );
    }

    [Fact]
    public void A_legacy_character_in_a_comment_changes_nothing()
    {
        File.WriteAllBytes(_path, Encoding.Latin1.GetBytes("# 25 °C\n" + ExampleSpecs.Acme));

        Assert.Equal(Valid(ExampleSpecs.Acme), SpecFile.Load(_path));
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "  \n\n")]
    [InlineData("  ", "\t")]
    [InlineData(": ", ":\t")]
    [InlineData(" ", "\u00A0")]
    [InlineData("MHz", "mhz")]
    [InlineData("MHz", "MHZ")]
    [InlineData("h-total", "H_Total")]
    [InlineData("h-total", "h\u2011total")]
    [InlineData("frame-rate", "Frame Rate")]
    [InlineData("min", "MIN")]
    [InlineData("lvds", "LVDS")]
    [InlineData("72.4", "72,4")]
    [InlineData("78.9, unit: MHz", "78,9MHz, unit: MHz")]
    [InlineData("min: 66.3, typ: 72.4, max: 78.9, unit: MHz", "min: 66.3MHz, typ: 72400 kHz, max: \"78,900,000 Hz\"")]
    [InlineData("1440", "1,440")]
    [InlineData("1440", "1\u202F440")]
    [InlineData("1440", "\u200B1440 clocks")]
    [InlineData("1280", "1,280")]
    [InlineData("RX0-", "RX0\u2212")]
    [InlineData("1-2", "1\u20132")]
    [InlineData("1-2", "1~2")]
    [InlineData("1-2", "1,2")]
    [InlineData("v-sync: 3", "v-sync: 3\n    frame-rate: -\n    line-rate: \u2014")]
    [InlineData("format: 1", "---\nformat: \"1\"")]
    public void A_spelling_changes_nothing(string clean, string typed) =>
        Assert.Equal(Valid(ExampleSpecs.Acme), Valid(Acme(clean, typed)));

    [Theory]
    [InlineData("{ min: \u22120,3, max: +3.6, unit: V }", "-0.3 to 3.6 V")]
    [InlineData("{ min: \u2013 5, max: - , unit: °C }", "at least -5 °C")]
    [InlineData("{ min: -, typ: \u2014, max: 50, unit: \u03BCs}", "at most 50 µs")]
    [InlineData("{ max: 90, unit: % }", "at most 90%")]
    [InlineData("\n    min: -\n    max: 5 mw", "at most 5 mW")]
    [InlineData("1,125.5 mm", "1125.5 mm")]
    [InlineData("1.125,5 mm", "1125.5 mm")]
    [InlineData("0,125 V", "0.125 V")]
    [InlineData("350 cd/m²", "350 cd/m²")]
    [InlineData("1 MΩ", "1 MΩ")]
    [InlineData("2.5e-3 A", "0.0025 A")]
    public void A_row_is_read_as_meant(string row, string limit) =>
        Assert.Equal(
            limit,
            SpecFile.Parse($"{Header}electrical:\n  a: {row}", "p").Spec?.Tables[0].Limits[0].ToString()
        );

    [Theory]
    [InlineData("{ max: 1,125, unit: V } # PANEL103 can mean 1125 or 1.125")]
    [InlineData("{ max: 74, 25, unit: V } # PANEL102 without a space after its comma")]
    [InlineData("{ max: 5, unit: MW } # PANEL103 letter case matters")]
    [InlineData("{ max: 5, unit: V, description: High, or open } # PANEL102 in quotes")]
    [InlineData("1.2.3 V # PANEL103 not a number")]
    [InlineData("10.8 ~ 13.2 V # PANEL103 give a range as")]
    [InlineData("1e30 V # PANEL103 too large")]
    [InlineData("1e-40 V # PANEL103 too fine")]
    public void A_row_that_could_mean_two_things_is_refused(string row) => Marked($"{Header}electrical:\n  a: {row}");

    [Fact]
    public void An_error_after_tabs_has_the_column_in_the_file() =>
        Assert.Equal(
            new SourcePosition(5, 8, 1),
            SpecFile.Parse(Header + "electrical:\n\ta:\n\t\tmin: x", "p").Errors[0].Position
        );

    [Fact]
    public void Tabs_mixed_with_spaces_are_named() =>
        Marked(Header + "electrical:\n    a: 1 V\n\tb: 2 V # PANEL101 indented with a tab");

    [Fact]
    public void Anchors_and_merge_keys_give_what_they_stand_for() =>
        Assert.Equal(
            Valid(Header + "electrical:\n  a: { min: 1, max: 3, unit: V }\n  b: { min: 1, max: 2, unit: V }"),
            Valid(
                Header
                    + "templates:\n  - &volts { unit: V, max: 9 }\n  - &low { min: 1, max: 2 }\nelectrical:\n  a: { MAX: 3, <<: [*low, *volts] }\n  b: { <<: [*low, *volts] }"
            )
        );

    [Theory]
    [InlineData("a.panel.yaml", true)]
    [InlineData("a.panel.yml", true)]
    [InlineData("A.PANEL.YAML", true)]
    [InlineData("panel.yaml", false)]
    public void A_spec_is_known_by_its_extension(string path, bool isSpec) =>
        Assert.Equal(isSpec, SpecReader.IsSpecPath(path));
}
