namespace PanelSdk.Tests;

/// <summary>An error where every value that arrives is illegal, and a warning where one is.</summary>
public class FlowFaultTests
{
    [Theory]
    [InlineData("var (clocks, lines) = (1100, 1500); _ = new T(60, clocks, {|PANEL001:lines|});")]
    [InlineData("var size = (Clocks: 1100, Lines: 1500); _ = new T(60, size.Clocks, {|PANEL001:size.Lines|});")]
    [InlineData(
        """var step = new Step("a", 1100, 1125) with { Lines = 1500 }; _ = new T(60, 1100, {|PANEL001:step.Lines|});"""
    )]
    [InlineData("var lines = 1125; lines += 375; _ = new T(60, 1100, {|PANEL001:lines|});")]
    [InlineData("int lines; if (tall) lines = 1500; else lines = 1600; _ = new T(60, 1100, {|PANEL001:lines|});")]
    [InlineData("var lines = 1500; board.Send(lines); if (board.IsReady()) _ = new T(60, 1100, {|PANEL001:lines|});")]
    [InlineData(
        "try { board.IsReady(); } catch (Exception) { Write({|PANEL001:1500|}); } finally { Write({|PANEL001:1600|}); }"
    )]
    [InlineData("var lines = 1500; Later(); void Later() => Write({|PANEL001:lines|});")]
    [InlineData("Stub(); Write({|PANEL001:1500|}); void Stub() => throw new NotImplementedException();")]
    [InlineData("again: Write({|PANEL001:1500|}); if (board.IsReady()) goto again;")]
    [InlineData("_ = Fhd60.Spec.Create(60, 1100, {|PANEL001:1500|});")]
    [InlineData("var mode = Fhd60.Spec; _ = {|PANEL002:mode.Create(60, 1300, 1400)|};")]
    [InlineData(
        "_ = S850DJJ_D02.Dimming.Default.WithBrightness({|PANEL001:50|}).ToPanelDimming().WithBrightness({|PANEL001:-0.1|});"
    )]
    [InlineData("_ = new PowerDelays(t5: {|PANEL001:Timeout.InfiniteTimeSpan|});")]
    [InlineData(
        "_ = T.FromClock({|PANEL001:T.Typical.PixelClockHz|}, 1100, 1125); _ = T.FromClock(T.Typical.ClockHz, 1100, 1125);"
    )]
    [InlineData("_ = new T(60, {|PANEL001:Fhd60.Spec.Typical.HTotalPixels|}, 1125);")]
    [InlineData(
        "void Copy(T any) { _ = T.FromClock({|PANEL001:any.PixelClockHz|}, 1100, 1125); _ = T.FromClock(any.ClockHz, any.HTotalClocks, any.VTotalLines); }"
    )]
    public Task A_line_that_can_only_throw(string code) => FlowProbe.Expect(code);

    [Theory]
    [InlineData("int lines; if (tall) lines = 1500; else lines = 1125; _ = new T(60, 1100, {|PANEL005:lines|});")]
    [InlineData("var lines = 1500; if (board.IsTall()) lines = 1125; Write({|PANEL005:lines|});")]
    [InlineData(
        "int lines; if (board.IsTall()) lines = 1125; else if (board.IsReady()) lines = 1500; else lines = 1200; Write({|PANEL005:lines|});"
    )]
    [InlineData(
        "int lines; switch (blank) { case Blank.Long: lines = 1500; break; default: lines = 1125; break; } Write({|PANEL005:lines|});"
    )]
    [InlineData(
        """int lines = name switch { "a" => 1125, _ => -1 }; if (lines < 0) Console.WriteLine(name); Write({|PANEL005:lines|});"""
    )]
    [InlineData(
        """if (string.IsNullOrEmpty(name)) return; Write(name switch { "a" => 1125, "b" => {|PANEL005:1500|}, _ => throw new Exception() });"""
    )]
    [InlineData(
        "var lines = tall ? 1500 : 1125; ArgumentOutOfRangeException.ThrowIfNegative(lines); Write({|PANEL005:lines|});"
    )]
    [InlineData(
        "var lines = tall ? 1500 : 1125; if (verbose) board.Send(count); await Task.Delay(5, stop); if (count > 0) Write({|PANEL005:lines|});"
    )]
    [InlineData(
        "var lines = tall ? 1500 : 1125; if (board.IsReady()) board.Send(count); foreach (var text in name.Split()) Write({|PANEL005:lines|});"
    )]
    [InlineData(
        "var lines = tall ? 1500 : 1125; while (!board.IsReady()) await Task.Delay(1); Write({|PANEL005:lines|});"
    )]
    [InlineData("var lines = tall ? 1500 : 1125; await Task.Run(() => Write({|PANEL005:lines|}));")]
    [InlineData("var (clocks, lines) = tall ? (1100, 1400) : (1100, 1125); _ = new T(60, clocks, {|PANEL005:lines|});")]
    [InlineData(
        "int lines; try { lines = int.Parse(name); } catch (FormatException) { lines = 0; } Write({|PANEL005:lines|});"
    )]
    [InlineData("Write(given ?? {|PANEL005:1500|});")]
    [InlineData("_ = new T(board.IsTall() ? {|PANEL005:64|} : 60, 1100, board.IsReady() ? 1125 : 1126);")]
    [InlineData(
        "var timing = tall ? new T(60, 1180, 1125) : T.Typical; _ = timing.With(vTotalLines: {|PANEL005:1200|});"
    )]
    [InlineData("_ = (CNF1)(tall ? 51 : {|PANEL005:52|});")]
    public Task A_branch_with_an_illegal_value(string code) => FlowProbe.Expect(code);

    [Theory]
    [InlineData("foreach (var row in new[] { 1125, 1200, 1500 }) _ = new T(60, 1100, {|PANEL005:row|});")]
    [InlineData(
        "int[] rows = [1125, 1500]; foreach (var row in rows) { Console.WriteLine(row); Write({|PANEL005:row|}); }"
    )]
    [InlineData("List<int> rows = [1125, .. Lines]; for (var i = 0; i < rows.Count; i++) Write({|PANEL005:rows[i]|});")]
    [InlineData(
        "var rows = new List<(int H, int V)> { (1100, 1125), (1100, 1500) }; foreach (var (h, v) in rows) _ = new T(60, h, {|PANEL005:v|});"
    )]
    [InlineData(
        "foreach (var step in Steps) { stop.ThrowIfCancellationRequested(); _ = new T(60, step.Clocks, {|PANEL005:step.Lines|}); }"
    )]
    [InlineData(
        "foreach (var step in Steps) { if (stop.IsCancellationRequested) break; if (step.Name == name) Write({|PANEL005:step.Lines|}); }"
    )]
    [InlineData(
        "foreach (var (_, clocks, lines) in Steps) if (board.IsReady()) _ = new T(60, clocks, {|PANEL005:lines|});"
    )]
    [InlineData(
        "foreach (var pair in ByName) Write({|PANEL005:pair.Value|}); foreach (var lines in ByName.Values) Write({|PANEL005:lines|});"
    )]
    [InlineData("""Write({|PANEL005:ByName[name]|}); Write(ByName["short"]); Write({|PANEL005:ByName["tall"]|});""")]
    [InlineData("if (ByName.TryGetValue(name, out var lines)) Write({|PANEL005:lines|});")]
    [InlineData("if (!ByName.ContainsKey(name)) return; Write({|PANEL005:ByName[name]|});")]
    [InlineData(
        "if (count < 0 || count >= Lines.Length) return; Write({|PANEL005:Lines[count]|}); Write({|PANEL005:Lines[(int)blank]|});"
    )]
    [InlineData("_ = new T(60, Steps[count].Clocks, {|PANEL005:Steps[count].Lines|});")]
    [InlineData("foreach (var lines in Frozen) using (new CancellationTokenSource()) Write({|PANEL005:lines|});")]
    [InlineData(
        "foreach (var row in new[] { new { Lines = 1125 }, new { Lines = 1500 } }) Write({|PANEL005:row.Lines|});"
    )]
    [InlineData(
        "int[,] grid = { { 1100, 1125 }, { 1100, 1500 } }; for (var i = 0; i < grid.GetLength(0); i++) Write({|PANEL005:grid[i, 1]|});"
    )]
    [InlineData(
        "int[][] rows = [[1100, 1125], [1100, 1500]]; foreach (var row in rows) _ = new T(60, row[0], {|PANEL005:row[1]|});"
    )]
    [InlineData("_ = Lines.Select(lines => new T(60, 1100, {|PANEL005:lines|})).ToList();")]
    [InlineData(
        "ImmutableArray<int> rows = [1125, 1500]; Write({|PANEL005:rows[1]|}); Write({|PANEL005:Lines[^1]|}); Write(Lines[^2]);"
    )]
    [InlineData(
        "foreach (var lines in new HashSet<int> { 1125, 1500 }.OrderBy(row => row)) Write({|PANEL005:lines|});"
    )]
    [InlineData("foreach (var lines in NeverAssigned) Write({|PANEL005:lines|});")]
    [InlineData(
        "foreach (var h in new[] { 1100, 1200 }) foreach (var v in new[] { 1090, 1125 }) _ = {|PANEL005:new T(60, h, v)|};"
    )]
    [InlineData("_ = from lines in Lines select new T(60, 1100, {|PANEL005:lines|});")]
    [InlineData(
        "foreach (var ms in new[] { 600, 400 }) _ = new PowerDelays(t5: {|PANEL005:TimeSpan.FromMilliseconds(ms)|});"
    )]
    [InlineData("foreach (var row in Lines) _ = new T({|PANEL001:64|}, 1100, {|PANEL005:row|});")]
    public Task A_table_with_an_illegal_row(string code) =>
        FlowProbe.Expect(
            code,
            """
            public static readonly int[] Lines = { 1125, 1500 };
            static int[] NeverAssigned = [1125, 1500];
            static readonly ImmutableArray<int> Frozen = ImmutableArray.Create(1125, 1500);
            static IReadOnlyList<Step> Steps { get; } = [new("short", 1100, 1125), new("tall", 1100, 1500)];
            readonly Dictionary<string, int> ByName = new() { ["short"] = 1125, ["tall"] = 1500 };
            """
        );

    [Theory]
    [InlineData("for (int step = 1090; step <= 1500; step += 10) Write({|PANEL005:step|});")]
    [InlineData("for (var lines = 1480; lines > 1088; lines--) Write({|PANEL005:lines|});")]
    [InlineData("for (var i = 0; i < 50; i++) Write({|PANEL005:1090 + i * 10|});")]
    [InlineData(
        "for (var lines = 1090; lines <= 1481 && !stop.IsCancellationRequested; ++lines) Write({|PANEL005:lines|});"
    )]
    [InlineData("for (var rate = 57.0; rate <= 64; rate += 0.5) _ = new T({|PANEL005:rate|}, 1100, 1125);")]
    [InlineData("for (var clock = 74_000_000; clock <= 80_000_001; clock++) Clock({|PANEL005:clock|});")]
    [InlineData(
        "for (var h = 1100; h <= 1150; h++) for (var v = 1125; v <= 1200; v++) _ = {|PANEL005:new T(60, h, v)|};"
    )]
    [InlineData("foreach (var lines in Enumerable.Range(1090, 392)) Write({|PANEL005:lines|});")]
    [InlineData("foreach (var lines in Enumerable.Range(0, 50).Select(i => 1090 + i * 10)) Write({|PANEL005:lines|});")]
    [InlineData("for (var pin = 0; pin < 51; pin++) _ = (CNF1){|PANEL005:pin|};")]
    public Task A_sweep_that_leaves_the_limits(string code) =>
        FlowProbe.Expect(code, "static void Clock([Within(typeof(Fhd60.ClockHz))] long hertz) { }");

    [Theory]
    [InlineData("_ = At60(1100, {|PANEL005:1500|}); _ = At60(1100, 1125); _ = At60(count, count);")]
    [InlineData("_ = {|PANEL005:At60(1300, 1400)|};")]
    [InlineData("_ = At60(lines: {|PANEL005:Fhd60.VTotalLines.Max + 1|}, clocks: count);")]
    [InlineData("Apply(name, {|PANEL005:1500|}); _ = new Bench({|PANEL005:1500|});")]
    [InlineData("foreach (var row in new[] { 1125, 1500 }) _ = At60(1100, {|PANEL005:row|});")]
    [InlineData("""Play({|PANEL005:new Step("a", 1100, 1500)|});""")]
    [InlineData("{|PANEL005:Sweep(1125, 1500)|};")]
    [InlineData("Local({|PANEL005:1500|}); void Local(int lines) => Write(lines);")]
    [InlineData("{|PANEL005:Defaulted()|}; void Defaulted(int lines = 1080) => Write(lines);")]
    [InlineData("Limited({|PANEL001:1500|}); Limited({|PANEL005:1400|});")]
    public Task A_helper_is_reported_at_its_caller(string code) =>
        FlowProbe.Expect(
            code,
            """
            Bench(int lines) => Write(lines);
            static T At60(int clocks, int lines) => new(60, clocks, lines);
            void Apply(string title, int lines) { Console.WriteLine($"{title}: {lines}"); if (_failed) return; _ = At60(1100, lines); }
            static void Play(Step step) => _ = new T(60, step.Clocks, step.Lines);
            static void Sweep(params int[] rows) { foreach (var row in rows) Write(row); }
            static void Limited([Within(typeof(Fhd60.VTotalLines))] int lines) => _ = new T(60, 1100, lines);
            """
        );

    // Nothing throws on these lines, and release 1.0.0 compiled them.
    [Theory]
    [InlineData("var (_, lines) = (1100, 1500); Write({|PANEL005:lines|});")]
    [InlineData("void Copy(T any) { Write({|PANEL005:any.HTotalPixels|}); Write(any.VTotalLines); }")]
    [InlineData("Stored = {|PANEL005:1500|}; _ = new Positional({|PANEL005:1500|});")]
    [InlineData(
        "var send = ([Within(typeof(Fhd60.VTotalLines))] int lines) => { }; send({|PANEL005:1500|}); send(1125);"
    )]
    [InlineData("Action<int> send = Write; send({|PANEL005:1500|}); Send({|PANEL005:1500|});")]
    public Task What_only_Within_forbids_stays_a_warning_where_it_is_new(string code) =>
        FlowProbe.Expect(
            code,
            """
            [field: Within(typeof(Fhd60.VTotalLines))] int Stored { get; set; } = {|PANEL005:1500|};
            record Positional([field: Within(typeof(Fhd60.VTotalLines))] int Lines);
            static readonly Action<int> Send = ([Within(typeof(Fhd60.VTotalLines))] int lines) => { };
            """
        );

    [Fact]
    public async Task A_warning_names_the_value_and_where_it_comes_from()
    {
        var messages = await Analysis.Expect(
            """
            using T = PanelSdk.Panels.V500HJ1_PE8.Fhd60.Timing;
            var chosen = 1125;
            if (args.Length > 0) chosen = 1500;
            _ = new T(60, 1100, {|PANEL005:chosen|});
            int[] rows = [1125, 1500];
            foreach (var row in rows) _ = new T(60, 1100, {|PANEL005:row|});
            for (var rate = 60; rate <= 66; rate++)
                _ = new T({|PANEL005:rate|}, 1100, 1125);
            _ = At60({|PANEL005:1500|});
            static T At60(int lines) => new(60, 1100, lines);
            """
        );

        Assert.StartsWith("1500 lines is above 1480 by 20; V500HJ1-PE8 Fhd60 allows 1090 to 1480 lines", messages[0]);
        Assert.EndsWith("The value comes from line 3.", messages[0]);
        Assert.EndsWith("The value comes from the table on line 5.", messages[1]);
        Assert.StartsWith("64 Hz is above 63 Hz", messages[2]);
        Assert.EndsWith("The value comes from the sweep on line 7. 66 Hz arrives too, and is illegal.", messages[2]);
        Assert.EndsWith("At60 hands it on to the call on line 10.", messages[3]);
    }

    [Fact]
    public Task A_switch_of_a_thousand_arms()
    {
        var arms = Enumerable
            .Range(0, 1000)
            .Select(arm => $"{arm} => {(arm == 777 ? "{|PANEL005:1500|}" : 1100 + (arm % 300))},");
        return FlowProbe.Expect($"Write(count switch {{ {string.Concat(arms)} _ => 1125 }});");
    }

    [Fact]
    public Task A_thousand_branches_that_each_double_the_paths()
    {
        var branches = Enumerable.Range(0, 1000).Select(branch => $"if (board.IsReady()) other += {branch};");
        return FlowProbe.Expect(
            $$"""
            var lines = tall ? 1500 : 1125;
            var other = 0;
            {{string.Concat(branches)}}
            Console.WriteLine(other);
            Write({|PANEL001:1600|});
            if (lines < 1480) Write(lines);
            """
        );
    }

    [Fact]
    public Task A_table_of_ten_thousand_rows()
    {
        var rows = Enumerable.Range(0, 10_000).Select(row => $"(1100, {(row == 7777 ? 1300 : 1125 + (row % 80))}),");
        return FlowProbe.Expect(
            "foreach (var (clocks, lines) in Rows) _ = new T(60, clocks, {|PANEL005:lines|});",
            $"static readonly (int Clocks, int Lines)[] Rows = [{string.Concat(rows)}];"
        );
    }
}
