namespace PanelSdk.Formats;

/// <summary>The #if blocks that are open in one C file. Every branch that a build could take is read.</summary>
internal sealed class CIfBlocks(CMacroTable macros, CBranch outer)
{
    private readonly Stack<Block> _open = [];

    /// <summary>When the text at this point counts. Null if it never does.</summary>
    public CBranch? Current => _open.TryPeek(out var block) ? block.Current : outer;

    public void Open(CDirective directive, bool isTaken = false)
    {
        CLimits.CheckNesting(_open.Count + 1, directive.Place, "Conditions");
        _open.Push(
            isTaken ? new Block(Current, Rest: null, directive.Place) : Enter(directive, Current, directive.Place)
        );
    }

    /// <summary>Takes an #elif or an #else.</summary>
    public void Switch(CDirective directive)
    {
        var previous = Close(directive);
        _open.Push(
            directive.Name == "else"
                ? new Block(previous.Rest, Rest: null, previous.IfPlace)
                : Enter(directive, previous.Rest, previous.IfPlace)
        );
    }

    public Block Close(CDirective directive) =>
        _open.TryPop(out var block)
            ? block
            : throw directive.Place.Error($"The #{directive.Name} has no #if. Remove it.");

    public void RequireAllClosed()
    {
        if (_open.TryPeek(out var block))
        {
            throw block.IfPlace.Error("The #if is never closed. Add its #endif.");
        }
    }

    private Block Enter(CDirective directive, CBranch? branch, CPlace ifPlace)
    {
        if (branch is null)
        {
            return new Block(Current: null, Rest: null, ifPlace);
        }

        var test = CIfTest.Of(directive, macros, branch);
        if ((test.Holds ?? branch.Decides(test.Condition)) is { } holds)
        {
            return holds != test.IsNegated
                ? new Block(branch, Rest: null, ifPlace)
                : new Block(Current: null, branch, ifPlace);
        }

        if (branch.ConditionCount == CLimits.Alternatives)
        {
            throw CLimits.Exceeded(
                directive.Place,
                $"More than the limit of {CLimits.Alternatives} conditions are undecided here"
            );
        }

        return new Block(
            branch.With(test.Condition, !test.IsNegated),
            branch.With(test.Condition, test.IsNegated),
            ifPlace
        );
    }

    /// <param name="Current">When the present branch is taken.</param>
    /// <param name="Rest">When none so far is.</param>
    /// <param name="IfPlace">Where the block starts.</param>
    internal sealed record Block(CBranch? Current, CBranch? Rest, CPlace IfPlace);
}
