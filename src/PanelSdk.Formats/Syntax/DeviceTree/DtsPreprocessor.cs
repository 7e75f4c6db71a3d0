namespace PanelSdk.Formats;

/// <summary>Follows includes and conditions and expands macros, as the kernel's build does before dtc.</summary>
internal sealed class DtsPreprocessor(InputFile source)
{
    private static readonly HashSet<string> Directives =
    [
        "include",
        "define",
        "undef",
        "if",
        "ifdef",
        "ifndef",
        "elif",
        "else",
        "endif",
        "pragma",
        "error",
        "warning",
        "line",
    ];

    private readonly DtsMacros _macros = new();
    private readonly List<DtsToken> _output = [];
    private readonly HashSet<string> _includedOnce = [];
    private int _includes;
    private long _includedBytes;

    public List<string> UnreadIncludes { get; } = [];

    /// <summary>Macros that a condition asked for, and that nothing defines.</summary>
    public HashSet<string> TakenAsUndefined { get; } = [];

    public List<string> SkippedConditions { get; } = [];

    public List<DtsToken> Run()
    {
        Read(source, 0);
        return _output;
    }

    private void Read(InputFile file, int depth)
    {
        List<DtsToken> tokens = [.. DtsLexer.Read(file.Path, file.Text)];
        List<DtsToken> pending = [];
        Stack<(bool IsActive, bool IsDecided, DtsPlace Place)> conditions = [];
        void Flush()
        {
            _output.AddRange(_macros.Expand(pending));
            pending.Clear();
        }

        for (var at = 0; at < tokens.Count; at++)
        {
            var (token, next) = (tokens[at], tokens.ElementAtOrDefault(at + 1));
            var isActive = conditions.Count == 0 || conditions.Peek().IsActive;
            if (
                isActive
                && token.Text == "/"
                && next?.Text == "include"
                && tokens.ElementAtOrDefault(at + 3)?.Unquoted is { } name
            )
            {
                Flush();
                Include(name, token.Place, depth);
                at += 3;
                continue;
            }

            // '#size-cells' is a property; '# 12 "file"' is a line marker that cpp left.
            if (
                token is not { Text: "#", StartsLine: true }
                || next is not { StartsLine: false }
                || !(Directives.Contains(next.Text) || next.Kind == DtsTokenKind.Number)
                || tokens.ElementAtOrDefault(at + 2) is { Text: "-" or ",", AfterSpace: false }
            )
            {
                if (isActive)
                {
                    pending.Add(token);
                }

                continue;
            }

            Flush();
            var end = tokens.FindIndex(at + 1, later => later.StartsLine) is >= 0 and var found ? found : tokens.Count;
            var line = tokens[(at + 2)..end];
            at = end - 1;
            switch (next.Text)
            {
                case "if" or "ifdef" or "ifndef":
                    DtsLimits.CheckNesting(conditions.Count + 1, token.Place, "Conditions");
                    var holds = isActive && Holds(next, line);
                    conditions.Push((holds, holds || !isActive, token.Place));
                    break;
                case "elif" or "else" or "endif":
                    var open =
                        conditions.Count > 0
                            ? conditions.Pop()
                            : throw token.Place.Error($"The #{next.Text} has no #if. Remove it.");
                    if (next.Text != "endif")
                    {
                        var isTaken = !open.IsDecided && (next.Text == "else" || Holds(next, line));
                        conditions.Push((isTaken, isTaken || open.IsDecided, open.Place));
                    }

                    break;
                case "define" when isActive && line is [{ Kind: DtsTokenKind.Word }, ..]:
                    _macros.Define(line);
                    TakenAsUndefined.Remove(line[0].Text);
                    break;
                case "undef" when isActive && line.Count > 0:
                    _macros.Undefine(line[0].Text);
                    break;
                case "pragma" when isActive && line is [{ Text: "once" }]:
                    _includedOnce.Add(Path.GetFullPath(file.Path));
                    break;
                case "include" when isActive && line.Count > 0:
                    line = line[0].Kind == DtsTokenKind.Word ? _macros.Expand(line) : line;
                    Include(string.Concat(line.Select(part => part.Text)).Trim('<', '>', '"'), token.Place, depth);
                    break;
            }
        }

        Flush();
        if (conditions.Count > 0)
        {
            throw conditions.Peek().Place.Error("The #if is never closed. Add its #endif.");
        }
    }

    private bool Holds(DtsToken directive, List<DtsToken> line)
    {
        if (directive.Text is "ifdef" or "ifndef" && line.Count > 0)
        {
            return IsDefined(line[0].Text) == (directive.Text == "ifdef");
        }

        List<DtsToken> asked = [];
        for (var at = 0; at < line.Count; at++)
        {
            var isBracketed = line.ElementAtOrDefault(at + 1)?.Text == "(";
            if (line[at].Text == "defined" && line.ElementAtOrDefault(at + (isBracketed ? 2 : 1)) is { } name)
            {
                asked.Add(name with { Kind = DtsTokenKind.Number, Text = IsDefined(name.Text) ? "1" : "0" });
                at += isBracketed ? 3 : 1;
            }
            else
            {
                asked.Add(line[at]);
            }
        }

        List<DtsToken> tokens =
        [
            directive,
            .. _macros
                .Expand(asked)
                .Select(token =>
                    token.Kind == DtsTokenKind.Word && !IsDefined(token.Text)
                        ? token with
                        {
                            Kind = DtsTokenKind.Number,
                            Text = "0",
                        }
                        : token
                ),
        ];
        var expression = new DtsExpression(tokens, 1, "The condition", isSigned: true);
        var holds = expression.Whole() != 0;
        if (expression.At == tokens.Count)
        {
            return holds;
        }

        SkippedConditions.Add(directive.Place.ToString());
        return false;
    }

    private bool IsDefined(string name)
    {
        if (!_macros.IsDefined(name))
        {
            TakenAsUndefined.Add(name);
        }

        return _macros.IsDefined(name);
    }

    private void Include(string name, DtsPlace place, int depth)
    {
        if (depth >= DtsLimits.IncludeDepth || ++_includes > DtsLimits.Includes)
        {
            throw DtsLimits.Exceeded(
                place,
                $"Includes pass the limit of {DtsLimits.Includes} files, {DtsLimits.IncludeDepth} deep, as when a file includes itself"
            );
        }

        if (Beside(name, place.File) is not { } file)
        {
            UnreadIncludes.Add(name);
        }
        else if ((_includedBytes += file.Bytes.Length) > DtsLimits.IncludedBytes)
        {
            throw DtsLimits.Exceeded(place, "The included files are larger than the limit of 8 MiB");
        }
        else if (!_includedOnce.Contains(Path.GetFullPath(file.Path)))
        {
            Read(file, depth + 1);
        }
    }

    private InputFile? Beside(string name, string includer)
    {
        try
        {
            var path = Path.Combine(Path.GetDirectoryName(includer) ?? "", name);
            var fromSource = Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(source.Path))!, path);
            if (
                Path.IsPathRooted(name)
                || fromSource.Split(Path.DirectorySeparatorChar)[0] == ".."
                || !File.Exists(path)
            )
            {
                return null;
            }

            // A pipe or a device has no length, and opening one could wait for ever.
            var target = File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? path;
            return new FileInfo(target).Length > 0 ? InputFile.Read(path, null) : new(path, [], null);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }
}
