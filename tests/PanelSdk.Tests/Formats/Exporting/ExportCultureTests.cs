using System.Globalization;
using static PanelSdk.Tests.ExportBench;

namespace PanelSdk.Tests;

public sealed class ExportCultureTests
{
    [Theory]
    [InlineData("dts")]
    [InlineData("amlogic")]
    [InlineData("c")]
    [InlineData("json")]
    public void A_file_is_the_same_in_every_culture(string format)
    {
        string Under(string culture)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new(culture);
            try
            {
                return string.Concat(ModesFor(format).Select(each => Export(each.Panel, each.Mode.Typical, format)));
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        var invariant = Under("");
        Assert.DoesNotContain('\r', invariant);
        Assert.Equal(invariant, Under("de-DE"));
        Assert.Equal(invariant, Under("tr-TR"));
    }
}
