namespace PanelSdk.Tests;

/// <summary>Legal code in which an illegal number stands near a checked call, and never reaches it.</summary>
public class FlowSilenceTests
{
    private const string Sentinel = """int lines = name switch { "short" => 1125, "long" => 1200, _ => -1 };""";

    [Theory]
    [InlineData("if (lines < 0) return;")]
    [InlineData("if (lines == -1) throw new ArgumentException(name);")]
    [InlineData("if (lines < 0) Environment.Exit(2);")]
    [InlineData("if (lines is not > 0) { Console.WriteLine(name); Environment.FailFast(name); }")]
    [InlineData("if (lines < 0) Marked();")]
    [InlineData("if (lines < 0) Unmarked();")]
    [InlineData("if (lines < 0) board.Send(0);")]
    [InlineData("if (lines < 0) lines = 1125;")]
    [InlineData("if (lines < 0) _failed = true; if (_failed) return;")]
    [InlineData("var isKnown = lines > 0; if (!isKnown) return;")]
    [InlineData("var isKnown = count > 0 && lines > 0; if (!isKnown) return;")]
    [InlineData("ArgumentOutOfRangeException.ThrowIfNegative(lines);")]
    [InlineData("ArgumentOutOfRangeException.ThrowIfNegativeOrZero(lines);")]
    [InlineData("ArgumentOutOfRangeException.ThrowIfLessThan(lines, 1090);")]
    [InlineData("ArgumentOutOfRangeException.ThrowIfLessThan(lines, count);")]
    [InlineData("ArgumentOutOfRangeException.ThrowIfEqual(lines, -1);")]
    [InlineData("Debug.Assert(lines > 0);")]
    [InlineData("Need(lines > 0 && count > 0);")]
    [InlineData("Validate(lines);")]
    [InlineData("Validate(name);")]
    [InlineData("board.Send(lines);")]
    [InlineData("if (!board.Accepts(lines)) return;")]
    [InlineData("if (!board.Accepts(lines)) lines = 1125;")]
    [InlineData("""if (name != "short" && name != "long") return;""")]
    [InlineData("""if (name is not ("short" or "long")) return;""")]
    [InlineData("if (name.Length > 5) return;")]
    [InlineData("lines = Math.Max(lines, 1125);")]
    [InlineData("lines = lines > 0 ? lines : throw new ArgumentException(name);")]
    [InlineData("while (lines < 0) lines = int.Parse(Console.ReadLine()!);")]
    [InlineData("switch (lines) { case < 0: return; default: break; }")]
    [InlineData("try { } finally { lines = 1125; }")]
    [InlineData("Action mend = () => lines = 1125; mend();")]
    public Task A_sentinel_behind_a_guard(string guard) =>
        FlowProbe.Expect(
            $"{Sentinel} {guard} _ = new T(60, 1100, lines);",
            """
            [DoesNotReturn] static extern void Marked();
            static void Unmarked() { Console.WriteLine("Usage"); Environment.Exit(2); }
            static void Need([DoesNotReturnIf(false)] bool condition) { }
            static void Validate(object value) { if (value is null or -1 or "") throw new ArgumentException(); }
            """
        );

    [Theory]
    [InlineData("Write(blank switch { Blank.Short => 1125, Blank.Long => 1200, _ => 0 });")]
    [InlineData(
        "int lines = 0; switch (blank) { case Blank.Short: lines = 1125; break; case Blank.Long: lines = 1200; break; } Write(lines);"
    )]
    [InlineData(
        "int lines = 0; if (blank == Blank.Short) lines = 1125; else if (blank == Blank.Long) lines = 1200; Write(lines);"
    )]
    [InlineData(
        "foreach (var each in Enum.GetValues<Blank>()) Write(each switch { Blank.Short => 1125, Blank.Long => 1200, _ => 0 });"
    )]
    [InlineData("Write((blank, tall) switch { (Blank.Short, _) => 1125, (Blank.Long, _) => 1200, _ => 0 });")]
    [InlineData("int lines = 0; if (count > 5) lines = 1125; if (count <= 5) lines = 1200; Write(lines);")]
    [InlineData("int lines = 0; if (tall) lines = 1125; if (!tall) lines = 1200; Write(lines);")]
    [InlineData("int lines = 0; if (board.IsTall()) lines = 1125; if (!board.IsTall()) lines = 1200; Write(lines);")]
    [InlineData(
        """if (!new[] { "a", "b" }.Contains(name)) return; Write(name switch { "a" => 1125, "b" => 1200, _ => 0 });"""
    )]
    [InlineData("if (count is < 0 or > 1) return; Write(count switch { 0 => 1125, 1 => 1200, _ => 0 });")]
    [InlineData("Write(given ?? 0); Write((count & 1) switch { 0 => 1125, 1 => 1200, _ => 0 });")]
    [InlineData("void Use(Step? step) { if (step is null) return; Write(step?.Lines ?? 1500); }")]
    [InlineData(
        """var step = tall ? new Step("a", 1100, 1125) : null; var lines = step?.Lines ?? 1500; ArgumentNullException.ThrowIfNull(step); Write(lines);"""
    )]
    [InlineData("if (given is null) return; Write(given ?? 1500);")]
    [InlineData("if (given.HasValue) Write(given ?? 1500);")]
    [InlineData("if (board.Register != null) Write(board.Register ?? 1500);")]
    public Task An_arm_that_no_input_takes(string code) => FlowProbe.Expect(code);

    [Theory]
    [InlineData(
        "int lines = 0; bool found = false; if (tall) { lines = 1125; found = true; } if (found) Write(lines);"
    )]
    [InlineData("int lines = 0; foreach (var text in name.Split()) lines = int.Parse(text); Write(lines);")]
    [InlineData(
        "int lines = 1500; while (board.IsReady()) { if (board.IsTall()) Write(lines); while (board.IsTall()) lines = 1125; }"
    )]
    [InlineData(
        "int lines = 1500; while (board.IsReady()) { try { if (board.IsTall()) Write(lines); } finally { lines = 1125; } }"
    )]
    [InlineData("int lines = 0; do { lines += 125; } while (lines < 1100); Write(lines);")]
    [InlineData("int lines = 0; try { lines = int.Parse(name); } catch (FormatException) { return; } Write(lines);")]
    [InlineData("int lines = 0; try { lines = 1125; board.IsReady(); } catch (Exception) { Write(lines); }")]
    [InlineData("int lines = 0; if (int.TryParse(name, out lines)) Write(lines);")]
    [InlineData("int lines = 0; lines = tall ? 1125 : 1200; Write(lines);")]
    [InlineData("int lines = 1500; lines -= tall ? 300 : 375; Write(lines);")]
    [InlineData("int? lines = null; lines ??= 1125; Write(lines.Value);")]
    [InlineData("var (clocks, lines) = (1500, 1100); (clocks, lines) = (lines, 1125); _ = new T(60, clocks, lines);")]
    [InlineData(
        "var size = (Clocks: 1100, Lines: 1500); size.Lines = tall ? 1125 : 1200; _ = new T(60, size.Clocks, size.Lines);"
    )]
    [InlineData(
        "var size = (Clocks: 1100, Lines: 1500); while (board.IsReady()) size.Lines = 1125; Write(size.Lines);"
    )]
    [InlineData("""var step = new Step("a", 1100, 1500) with { Lines = 1125 }; Write(step.Lines);""")]
    [InlineData("int lines = 1500; Action later = () => Write(lines); lines = 1125; later();")]
    [InlineData(
        "int lines = 1500; if (tall) { lines = 1125; goto inside; } return; top: Write(lines); inside: if (board.IsReady()) goto top;"
    )]
    [InlineData(
        "int clocks, lines; if (tall) (clocks, lines) = (1030, 1290); else (clocks, lines) = (1200, 1100); _ = new T(60, clocks, lines);"
    )]
    [InlineData("_ = new T(60, board.IsTall() ? 1030 : 1200, board.IsTall() ? 1290 : 1100);")]
    [InlineData("System.Linq.Expressions.Expression<Action> data = () => Write(1500);")]
    [InlineData("_ = new[] { 1 }.AsQueryable().Select(row => new T(60, 1100, 1500));")]
    public Task A_value_that_is_gone_before_the_call(string code) => FlowProbe.Expect(code);

    [Theory]
    [InlineData("foreach (var row in new[] { 1125, 1500 }) if (row <= 1480) Write(row);")]
    [InlineData("foreach (var row in new[] { 1125, 1500 }) { if (!board.Accepts(row)) continue; Write(row); }")]
    [InlineData("foreach (var row in new[] { 1125, 1500 }) if (T.TryCreate(60, 1100, row, out _, out _)) Write(row);")]
    [InlineData("foreach (var row in new[] { 1125, 0, 1500 }) { if (row == 0) break; Write(row); }")]
    [InlineData("foreach (var row in new[] { 1125, 1500 }) { Write(row); break; }")]
    [InlineData("foreach (var row in new[] { 1125, 1500 }) { Write(row); if (board.IsReady()) return; }")]
    [InlineData("foreach (var row in new[] { 1125, 1500 }.Where(board.Accepts)) Write(row);")]
    [InlineData("foreach (var row in new[] { 1125, 1500 }.Take(1)) Write(row);")]
    [InlineData("var seen = 0; foreach (var row in new[] { 1125, 1500 }) if (seen++ == 0) Write(row);")]
    [InlineData(
        "foreach (var row in new[] { 1125, 1500 }) try { _ = new T(60, 1100, row); } catch (ArgumentOutOfRangeException) { }"
    )]
    [InlineData("_ = new[] { 1125, 1500 }.Select(row => new T(60, 1100, row)).First();")]
    [InlineData("var rows = new[] { 1125, 1500 }; rows[1] = 1200; foreach (var row in rows) Write(row);")]
    [InlineData("var rows = new[] { 1125, 1500 }; Array.Fill(rows, 1200); Write(rows[1]);")]
    [InlineData("var rows = new[] { 1125, 1500 }; var alias = rows; alias[1] = 1200; Write(rows[1]);")]
    [InlineData("var rows = new List<int> { 1125, 1500 }; rows.RemoveAt(1); foreach (var row in rows) Write(row);")]
    [InlineData("var rows = new[] { (1100, 1500) }; rows[0].Item2 = 1125; Write(rows[0].Item2);")]
    [InlineData("var rows = new[] { new[] { 1500 } }; foreach (var row in rows) row[0] = 1125; Write(rows[0][0]);")]
    [InlineData("var rows = new[] { 1125, 1500 }; if (rows.All(board.Accepts)) foreach (var row in rows) Write(row);")]
    [InlineData("var rows = new[] { 0, 1125, 1200 }; Write(rows[1]); if (count > 0) Write(rows[count]);")]
    [InlineData("var rows = new[] { 0, 1125, 1200 }; for (var i = 1; i < count; i++) Write(rows[i]);")]
    [InlineData("var rows = new[] { 1125, 1200, 0 }; Write(rows[count % 2]); Write(rows[(int)blank]);")]
    [InlineData(
        "var rows = new[] { (H: 1030, V: 1290), (H: 1200, V: 1100) }; _ = new T(60, rows[count].H, rows[count].V);"
    )]
    [InlineData(
        "int[] clocks = [1030, 1200], lines = [1290, 1100]; for (var i = 0; i < 2; i++) _ = new T(60, clocks[i], lines[i]);"
    )]
    [InlineData("foreach (var (isOn, lines) in new[] { (true, 1125), (false, 0) }) if (isOn) Write(lines);")]
    [InlineData(
        """foreach (var (key, lines) in new[] { ("on", 1125), ("off", 0) }) if (!key.EndsWith('f')) Write(lines);"""
    )]
    [InlineData(
        "int[] rows = [1125, 1500]; foreach (var row in rows) if (row > 1480) return; foreach (var row in rows) Write(row);"
    )]
    [InlineData(
        "foreach (var row in new[] { 1125, 1500 }) { var later = new Lazy<T>(() => new(60, 1100, row)); if (row < 1200) _ = later.Value; }"
    )]
    [InlineData(
        "foreach (var row in new[] { 1000, 1500 }) Throws(() => new T(60, 1100, row)); static void Throws(Func<T> make) { }"
    )]
    [InlineData("foreach (var row in new[] { 1500, 1125 }.Order()) { Write(row); break; }")]
    [InlineData("int[] fromOne = [0, 1125, 1200]; Write(fromOne[count]);")]
    [InlineData("foreach (var row in Replaced) Write(row);")]
    [InlineData("foreach (var row in Changed) Write(row);")]
    [InlineData("foreach (var row in Settable) Write(row.Lines);")]
    public Task A_row_that_is_skipped_or_changed(string code) =>
        FlowProbe.Expect(
            code,
            """
            public static readonly int[] Changed = [1500];
            static readonly Setting[] Settable = [new() { Lines = 1500 }];
            class Setting { public int Lines { get; set; } }
            static int[] Replaced = [1500];
            static void Load() { Replaced = [1125]; Bench.Changed[0] = 1125; foreach (var row in Settable) row.Lines = 1125; }
            """
        );

    [Theory]
    [InlineData("for (var lines = 1090; lines <= 1480; lines++) Write(lines);")]
    [InlineData("for (var lines = 1090; lines < 1490; lines += 10) Write(lines);")]
    [InlineData("for (var lines = 1090; lines <= 1500; lines += 300) Write(lines);")]
    [InlineData("for (var lines = 1480; lines >= 1090; lines--) Write(lines);")]
    [InlineData("for (var lines = 1090; lines < count; lines++) Write(lines);")]
    [InlineData("for (var lines = 1090; lines < 2000; lines++) { if (lines > 1480) break; Write(lines); }")]
    [InlineData("for (var lines = 1090; lines < 2000 && board.IsReady(); lines++) Write(lines);")]
    [InlineData("for (var lines = 1090; lines < 1500; lines++) { Write(lines); lines += 409; }")]
    [InlineData(
        "for (var clock = 74_000_000; clock < 99_000_000; clock++) { _ = T.FromClock(clock, 1100, 1125); if (clock == 75_000_001) break; }"
    )]
    [InlineData("for (var rate = 57.0; rate <= 63; rate += 0.1) _ = new T(rate, 1100, 1125);")]
    [InlineData("foreach (var lines in Enumerable.Range(1090, 391)) Write(lines);")]
    public Task A_sweep_that_stays_inside(string code) => FlowProbe.Expect(code);

    [Theory]
    [InlineData(
        "_ = Clamped(1500); _ = Checked(1500); _ = Optional(0); _ = Optional(1500, isUsed: false); _ = Tried(1500);"
    )]
    [InlineData("_ = Overridable(1500); _ = Endless(1500);")]
    [InlineData("var lines = tall ? 1500 : 1125; if (!tall) _ = Optional(lines);")]
    public Task A_helper_that_guards_its_parameter(string code) =>
        FlowProbe.Expect(
            code,
            """
            static T Clamped(int lines) => new(60, 1100, Math.Min(lines, 1200));
            static T? Checked(int lines) => T.TryCreate(60, 1100, lines, out _, out _) ? new T(60, 1100, lines) : null;
            static T Optional(int lines, bool isUsed = true) => lines == 0 || !isUsed ? T.Typical : new(60, 1100, lines);
            static T? Tried(int lines) { try { return new T(60, 1100, lines); } catch (ArgumentException) { return null; } }
            protected virtual T Overridable(int lines) => new(60, 1100, lines);
            static T Endless(int lines) => lines > 1200 ? Endless(lines - 1) : new(60, 1100, lines);
            """
        );

    [Fact]
    public Task A_fallback_of_another_member_and_placeholders() =>
        FlowProbe.Expect(
            "_ = new T(60, 1100, VTotal);",
            """
            int? _register;
            int VTotal => _register ?? 0;
            static bool TryFirst(string text, [Within(typeof(Fhd60.VTotalLines))] out int lines)
            {
                lines = default;
                return text == "tall" && (lines = 1200) > 0;
            }
            static bool TryLast(bool tall, [Within(typeof(Fhd60.VTotalLines))] out int lines)
            {
                if (tall) { lines = {|PANEL001:1500|}; return true; }
                lines = -1;
                return false;
            }
            """
        );
}
