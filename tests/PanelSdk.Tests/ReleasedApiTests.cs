using System.Security.Cryptography;
using System.Text;

namespace PanelSdk.Tests;

/// <summary>What earlier releases promised. Add rows at a release, and never change one.</summary>
public sealed class ReleasedApiTests : ToolRig
{
    // The build holds the code to its shipped list, and this holds the list to the release.
    // A hash is the start of what sha256sum gives for the list in the release's commit.
    [Theory]
    [InlineData("1.0.0", "PanelSdk", 4962, "4cde6f7d1ca2d6c1")]
    [InlineData("1.0.0", "PanelSdk.Specs", 36, "7409f1962de2d8ff")]
    [InlineData("1.0.0", "PanelSdk.Formats", 48, "c1783ad1fbc55204")]
    [InlineData("1.0.0", "PanelSdk.Gpio", 12, "3644bf9afd6819ae")]
    [InlineData("1.1.0", "PanelSdk", 7783, "6f6e55ab9cd7285d")]
    [InlineData("1.1.0", "PanelSdk.Specs", 44, "b010626d86740df2")]
    [InlineData("1.1.0", "PanelSdk.Formats", 71, "b08067c3396ca83a")]
    [InlineData("1.1.0", "PanelSdk.Gpio", 15, "42b43ec03f98f1fb")]
    [InlineData("1.1.0", "PanelSdk.Datasheets", 21, "e60015b21e1c1dd1")]
    public void A_shipped_list_starts_with_each_release_s_list(string release, string library, int lines, string hash)
    {
        var shipped = File.ReadAllLines(Repository.PathOf($"src/{library}/PublicAPI.Shipped.txt"));
        var released = Encoding.UTF8.GetBytes(string.Concat(shipped.Take(lines).Select(line => line + "\n")));

        Assert.True(
            Convert.ToHexStringLower(SHA256.HashData(released)).StartsWith(hash, StringComparison.Ordinal),
            $"A line that {library} {release} shipped was changed. Put it back, and add new lines at the end."
        );
    }

    [Fact]
    public void No_list_marks_a_member_as_removed() =>
        Assert.All(Directory.GetFiles(Repository.PathOf("src"), "PublicAPI.*.txt", SearchOption.AllDirectories), list =>
            Assert.DoesNotContain("*REMOVED*", File.ReadAllText(list), StringComparison.Ordinal)
        );

    [Theory]
    // Release 1.0.0
    [InlineData("list", "")]
    [InlineData("show", "")]
    [InlineData("lint", "")]
    [InlineData("check", "--mode --frame-rate --clock --h-total --v-total --node")]
    [InlineData("solve", "--mode --frame-rate --clock --clock-step --h-multiple --v-multiple")]
    [InlineData("solve", "--min-h-sync --min-v-sync --tolerance-ppm --count")]
    [InlineData("compare", "")]
    [InlineData("capture", "--map")]
    [InlineData("label", "--panel")]
    [InlineData("pattern", "--mode --format --mapping -o --output --force")]
    [InlineData("export", "--format --mode --frame-rate --clock --h-total --v-total --node -o --output --force")]
    [InlineData("import", "--node --model -o --output --force")]
    [InlineData("new", "-o --output --force")]
    [InlineData("sheet", "-o --output --force")]
    // Release 1.1.0
    [InlineData("list", "--controllers")]
    [InlineData("check", "--h-porches --v-porches --encoding --controller")]
    [InlineData("solve", "--controller")]
    [InlineData("capture", "--encoding")]
    [InlineData("export", "--h-porches --v-porches --encoding --controller")]
    [InlineData("import", "--encoding")]
    [InlineData("new", "--controller")]
    [InlineData("explain", "")]
    public void A_released_command_keeps_its_options(string command, string options)
    {
        var help = Run(0, $"{command} --help");

        Assert.Contains($"panel {command} ", help, StringComparison.Ordinal);
        Assert.All($"{options} --json".Trim().Split(' '), option =>
            Assert.Matches($"(?m)^  (-o, )?{option}[ ,]", help)
        );
    }
}
