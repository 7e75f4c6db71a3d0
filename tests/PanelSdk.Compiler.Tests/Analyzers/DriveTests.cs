using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;

namespace PanelSdk.Tests;

public class DriveTests
{
    private const string Using = "using PanelSdk.Controllers;\n";

    private static readonly SpecText[] Specs =
    [
        new(ControllerSamples.XgaPanel, "xga.panel.yaml"),
        new(ControllerSamples.CoarseController, "coarse.controller.yaml"),
        new(ControllerSamples.EveryKey, "acme.controller.yaml"),
        new("format: 1\nmodel: high-only\nlink: { de-polarity: high }", "high.controller.yaml"),
    ];

    [Theory]
    [InlineData("Esp32S3.Drive({|PANEL006:XGA_10.Xga.Timing.Typical|});")]
    [InlineData("Esp32S3.Spec.Drive({|PANEL006:default(XGA_10.Xga.Timing)|});")]
    [InlineData("var chip = Esp32S3.Spec; var t = XGA_10.Xga.Timing.Typical; chip.Drive({|PANEL006:t|});")]
    [InlineData("PanelTiming t = XGA_10.Xga.Spec.Create(60, 1344, 806); Esp32S3.Drive({|PANEL006:t|});")]
    [InlineData(
        "Esp32S3.Drive({|PANEL006:XGA_10.Xga.Timing.FromPorches(65e6, 24, 129, 160, 3, 6, 29).With(frameRateHz: 61)|});"
    )]
    [InlineData("NxpElcdif.Drive({|PANEL006:new AT070TN92.Wvga.Timing(60, 1200, 525)|});")]
    [InlineData("HighOnly.Drive({|PANEL006:XGA_10.Xga.Timing.Typical|});")]
    [InlineData("Esp32S3.Drive({|PANEL006:new V500HJ1_PE8.Fhd60.Timing(60, args.Length, 1125)|});")]
    [InlineData("Esp32S3.Drive(XGA_10.Xga.Timing.FromPorches(65e6, 24, {|PANEL001:201|}, 160, 3, 6, 29));")]
    public Task A_timing_that_can_only_fail_is_one_error(string code) => Analysis.Expect(Using + code, Specs);

    [Theory]
    [InlineData("Esp32S3.Drive(AT070TN92.Wvga.Timing.Typical);")]
    [InlineData("Esp32S3.Drive(XGA_10.Xga.Timing.FromPorches(65e6, 24, 128, 168, 3, 6, 29).With(frameRateHz: 61));")]
    [InlineData(
        "Esp32S3.Drive(XGA_10.Xga.Timing.FromPorches(65e6, 24, args.Length, 160, 3, 6, 29).With(60, 1344, 806));"
    )]
    [InlineData("Esp32S3.Drive(XGA_10.Xga.Timing.Parse(args[0]).With(60, 1344, 806));")]
    [InlineData("Esp32S3.TryDrive(XGA_10.Xga.Timing.Typical, out _, out _);")]
    [InlineData("var t = XGA_10.Xga.Timing.Typical; if (Esp32S3.TryDrive(t, out _, out _)) Esp32S3.Drive(t);")]
    [InlineData("(args.Length > 0 ? Esp32S3.Spec : NxpElcdif.Spec).Drive(XGA_10.Xga.Timing.Typical);")]
    [InlineData("ControllerCatalog.Find(args[0])!.Drive(XGA_10.Xga.Timing.Typical);")]
    [InlineData("Esp32S3.Drive(Esp32S3.Spec.Solve(XGA_10.Xga.Spec, 60).Settings[0].Timing);")]
    public Task What_may_work_is_left_alone(string code) => Analysis.Expect(Using + code, Specs);

    [Theory]
    [InlineData(
        "PanelTiming t = AT070TN92.Wvga.Timing.Typical; if (args.Length > 0) t = XGA_10.Xga.Timing.Typical; Esp32S3.Drive({|PANEL005:t|});"
    )]
    [InlineData(
        "foreach (var sync in new[] { 96, 136 }) Esp32S3.Drive({|PANEL005:XGA_10.Xga.Timing.FromPorches(65e6, 24, sync, 160, 3, 6, 29)|});"
    )]
    [InlineData("Send({|PANEL005:XGA_10.Xga.Timing.Typical|}); static void Send(PanelTiming t) => Esp32S3.Drive(t);")]
    public async Task One_bad_timing_of_several_is_a_warning(string code) =>
        Assert.StartsWith("h-sync of 136 clocks", Assert.Single(await Analysis.Expect(Using + code, Specs)));

    [Fact]
    public async Task A_librarys_controller_is_checked_in_the_project_that_uses_it()
    {
        var library = MetadataReference.CreateFromImage(new TestProject("", Specs).Emit());

        await Analysis.Expect(
            new TestProject("HighOnly.Drive({|PANEL006:XGA_10.Xga.Timing.Typical|});") { References = [library] }
        );
    }

    [Fact]
    public async Task The_compiler_and_the_runtime_agree_word_for_word()
    {
        var random = new Random(14);
        string[] controllers = ["Esp32S3", "Stm32f7Ltdc", "NxpElcdif", "Coarse", "AcmeLcd2"];
        List<string> calls =
        [
            .. Enumerable
                .Range(0, 150)
                .Select(_ => $"{controllers[random.Next(controllers.Length)]}.Drive({RandomTiming(random)})"),
        ];
        var methods = calls.Select((call, index) => $"public static object M{index}() => {call};");
        var project = new TestProject($"{Using}public static class Calls {{\n{string.Join("\n", methods)}\n}}", Specs);

        var reported = (await Analysis.Of(project.Compile())).ToDictionary(found =>
            found.Location.GetLineSpan().StartLinePosition.Line - 2
        );
        var compiled = project.Load().GetType("Calls")!;
        for (var index = 0; index < calls.Count; index++)
        {
            var thrown = (
                Record.Exception(() => compiled.GetMethod($"M{index}")!.Invoke(null, null)) as TargetInvocationException
            )?.InnerException;
            var message = reported.GetValueOrDefault(index)?.GetMessage(CultureInfo.InvariantCulture);
            Assert.Equal(thrown?.Message, message is null ? null : $"{message} (Parameter 'timing')");
        }

        Assert.InRange(reported.Count, 30, 120);
    }

    private static string RandomTiming(Random random)
    {
        var clockHz = random.Next(62_000, 68_000) * 1000;
        var byPorches =
            $"XGA_10.Xga.Timing.FromPorches({clockHz}, {random.Next(8, 60)}, {random.Next(100, 160)}, {random.Next(140, 300)}, 3, 6, 29)";
        return random.Next(4) switch
        {
            0 => byPorches,
            1 => $"{byPorches}.With(60, {random.Next(1300, 1400)}, 806)",
            2 => $"XGA_10.Xga.Timing.FromClock({clockHz}, {random.Next(1100, 1700)}, {random.Next(780, 860)})",
            _ => $"new AT070TN92.Wvga.Timing(59.94, {random.Next(900, 1200)}, {random.Next(510, 640)})",
        };
    }
}
