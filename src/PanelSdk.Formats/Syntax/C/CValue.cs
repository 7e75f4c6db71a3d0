using System.Globalization;

namespace PanelSdk.Formats;

/// <summary>A value in a C file: an expression, or a list in braces. <see cref="CFile"/> shows its use.</summary>
internal sealed record CValue
{
    private readonly CUnknown? _unknown;

    private CValue(CScope scope, CPlace place, CUnknown? unknown = null) =>
        (Scope, Place, _unknown) = (scope, place, unknown);

    /// <summary>The line of its designator, or where it starts.</summary>
    public CPlace Place { get; }

    public CScope Scope { get; }

    /// <summary>An expression's tokens, with its macros expanded.</summary>
    public List<CToken> Tokens { get; private init; } = [];

    /// <summary>What stands in the braces. Null for an expression.</summary>
    public IReadOnlyList<CEntry>? Entries { get; private init; }

    /// <summary>The words of a compound literal's type.</summary>
    public IReadOnlyList<string> TypeWords { get; init; } = [];

    /// <summary>The expression, with its macros expanded, for a message.</summary>
    public string Text => Entries is null ? CSpelling.Of(Tokens) : "{ ... }";

    /// <summary>What an integer field would hold, so a fraction is cut off. Null if <see cref="Unknown"/> is not.</summary>
    public long? Number => AsInteger() is { Unknown: null } operand ? (long)operand.Integer : null;

    /// <summary>Why there is no <see cref="Number"/>.</summary>
    public CUnknown? Unknown => AsInteger().Unknown;

    /// <summary>The content of a string literal, or of several in a row. Null for any other value.</summary>
    public string? Quoted =>
        Tokens.Count > 0 && Doubt is null && Tokens.TrueForAll(token => token.Unquoted is not null)
            ? string.Concat(Tokens.Select(token => token.Unquoted))
            : null;

    /// <summary>The name, if the expression is one name and no more.</summary>
    public string? Name => Doubt is null && Tokens is [{ IsWord: true } name] ? name.Text : null;

    /// <summary>
    /// The definition that <c>name</c>, <c>&amp;name</c> or <c>&amp;name[0]</c> points to or into, if the file has
    /// one.
    /// </summary>
    public CDefinition? Target =>
        Reference is { } path ? Scope.Symbols.Find(CPath.Steps(path)[0], Scope).FirstOrDefault() : null;

    /// <summary>The list that this is or refers to. If there is none, a value whose <see cref="Unknown"/> says why.</summary>
    public CValue Referent => Reference is { } path ? Scope.Symbols.Resolve(path, Scope) : this;

    /// <summary>The entries of an array, or of a list such as <c>{ min, typ, max }</c>. Null if it is no list.</summary>
    public IReadOnlyList<CValue>? Items =>
        Referent.Entries?.Select(entry => CChoice.Among([entry], Referent.Scope)).ToList();

    /// <summary>The fields that have a designator, each once.</summary>
    public IReadOnlyList<string> MemberNames =>
        [.. (Referent.Entries ?? []).SelectMany(entry => entry.Path.Take(1)).Distinct()];

    /// <summary>Why the value is in doubt, whatever its names mean.</summary>
    private CUnknown? Doubt =>
        _unknown
        ?? Tokens
            .Select(token => token.Branch.FirstOpenIn(Scope.Branch))
            .OfType<CCondition>()
            .Select(condition => CChoice.Undecided(Place, condition))
            .FirstOrDefault();

    private List<CToken>? Reference
    {
        get
        {
            // A cast to a pointer changes nothing that we read.
            var start =
                Tokens is [{ Text: "(" }, ..]
                && CBrackets.After(Tokens, 0) is > 2 and var end
                && Tokens[end - 2].Text == "*"
                    ? end
                    : 0;
            var path = Tokens.Skip(start).SkipWhile(token => token.Text == "&").ToList();
            return Doubt is null && CPath.IsWhole(path) ? path : null;
        }
    }

    /// <summary>
    /// A field such as <c>"flags.pclk_active_neg"</c>, however the initialiser nests it. It is null only if the
    /// initialiser surely leaves it out, so that C makes it 0. If that cannot be told, the value is unknown.
    /// </summary>
    public CValue? this[string path] => path.Split('.').Aggregate((CValue?)this, (value, step) => value?.Member(step));

    public static CValue Expression(List<CToken> tokens, CScope scope, CPlace place) =>
        new(scope, place) { Tokens = tokens };

    public static CValue List(IReadOnlyList<CEntry> entries, CScope scope, CPlace place) =>
        new(scope, place) { Entries = entries };

    public static CValue NotKnown(CUnknown unknown, CScope scope) => new(scope, unknown.Place, unknown);

    /// <summary>The number, or an error at its line that starts with the subject.</summary>
    /// <exception cref="InputFileException">The value is not known.</exception>
    public long Require(string subject) => Number ?? throw Unknown!.Error(subject);

    /// <summary>
    /// Gives the entries that go by position the names of the struct's fields, so that the indexer finds them.
    /// </summary>
    public CValue WithFields(params string[] fieldsInOrder)
    {
        var list = Referent;
        return list.Entries is null ? list : list with { Entries = CMembers.Named(list, fieldsInOrder) };
    }

    /// <summary>This list and every list inside it, at any depth, to find a struct by its fields.</summary>
    public IEnumerable<CValue> SelfAndNestedLists() =>
        Entries is null ? [] : Entries.SelectMany(entry => entry.Value.SelfAndNestedLists()).Prepend(this);

    /// <summary>A field, or an array's element such as <c>[0]</c>.</summary>
    public CValue? Member(string step)
    {
        var list = Referent;
        if (list.Entries is null)
        {
            var notAList = new CUnknown(Place, Name: null, $"'{Text}' is not a list in braces");
            return NotKnown(list.Evaluate().Unknown ?? notAList, Scope);
        }

        var isIndex = int.TryParse(step.Trim('[', ']'), NumberStyles.None, CultureInfo.InvariantCulture, out _);
        return isIndex ? CMembers.Element(list, step) : CMembers.Field(list, step);
    }

    /// <summary>The value with its C type.</summary>
    public COperand Evaluate() =>
        (Doubt, Entries) switch
        {
            ({ } doubt, _) => doubt,
            (_, not null) => new CUnknown(Place, Name: null, "it is a list in braces, not a number"),
            _ => CExpression.Evaluate(Tokens, Place, path => Scope.Symbols.Evaluate(path, Scope)),
        };

    public override string ToString() => Text;

    private COperand AsInteger() => CArithmetic.Cast(["long"], Evaluate(), Place)!;
}
