using System.Text;
using PanelSdk.Formats;
using static PanelSdk.Tests.ImportSamples;

namespace PanelSdk.Tests;

public class PinTableEncodingTests
{
    [Theory]
    [InlineData("gbk", "电源")]
    [InlineData("GB2312", "地")]
    [InlineData("936", "LED正")]
    [InlineData("gbk", "3.3 V ±5%")]
    [InlineData("big5", "接地")]
    [InlineData("cp932", "電源")]
    [InlineData("shift_jis", "端子")]
    [InlineData("cp932", "電")]
    [InlineData("cp932", "不明")]
    [InlineData("cp949", "전원")]
    [InlineData("euc-kr", "접지")]
    [InlineData("cp1251", "Питание")]
    [InlineData("windows-1251", "12 В")]
    [InlineData("cp1251", "12В")]
    public void Another_code_page_is_refused_until_it_is_named(string name, string description)
    {
        var encoding = EncodingNames.Get(name);
        var bytes = encoding.GetBytes($"Pin,Name,Description\r\n1,GND,x\r\n2,VCC,{description}\r\n");

        AssertRefused(() => Import(bytes), 3, "--encoding");
        Assert.Equal(description, ImportAs(encoding, bytes).Pins[1].Description);
    }

    [Theory]
    [InlineData("10 µA ±5% at 25 °C")]
    [InlineData("±5µs 25°±2°")]
    [InlineData("I²C – “open” isn’t allowed…")]
    [InlineData("Größe für Rückführung „außen“")]
    [InlineData("Entrée à l’écran créée «\u00A0été\u00A0»")]
    [InlineData("”Hög” nivå")]
    [InlineData("Alimentação é señal")]
    [InlineData("2×4 Ø 3 mm² V-by-One®")]
    public void Western_text_needs_no_name(string description)
    {
        var panel = Import(WesternText.Windows1252.GetBytes($"Pin,Name,Description\n1,VCC,{description}"));

        Assert.Equal(description.Replace('\u00A0', ' '), panel.Pins[0].Description);
        AssertNote(panel, "read as Windows-1252");
    }

    [Fact]
    public void The_refusal_shows_how_each_code_page_reads() =>
        AssertRefused(() => Import(Gbk("Pin,Name,Description\n1,VCC,电源")), 2, "'电源' as gbk");

    [Fact]
    public void Text_that_is_not_kept_needs_no_name()
    {
        Assert.Equal("CN1.1=VCC", PinSamples.Listed(Import(Gbk("接口定义\nPin,Name\n1,VCC"))));
        Assert.Single(Import(Gbk("# 时序\nModeline \"a\" 25.175 640 656 752 800 480 490 492 525")).Timings);
    }

    [Fact]
    public void A_name_that_does_not_fit_the_bytes_is_refused() =>
        AssertRefused(() => ImportAs(EncodingNames.Get("utf-8"), Gbk("Pin,Name,Desc\n1,VCC,电源")), 2, "Give another");

    [Fact]
    public void A_byte_order_mark_overrules_the_name()
    {
        var bytes = Encoding.UTF8.GetBytes("\uFEFFPin,Name,Desc\n1,VCC,电源");

        Assert.Equal("电源", ImportAs(EncodingNames.Get("gbk"), bytes).Pins[0].Description);
    }

    private static byte[] Gbk(string text) => EncodingNames.Get("gbk").GetBytes(text);

    private static PanelDraft ImportAs(Encoding encoding, byte[] bytes) =>
        Importers.Read(new InputFile("sample", bytes, Node: null) { Encoding = encoding });
}
