namespace PanelSdk.Formats;

/// <summary>The #if blocks that are open in one file.</summary>
internal sealed class DtsBranches(DtsConditions conditions)
{
    private readonly Stack<Branch> _open = [];

    /// <summary>The text at this point counts.</summary>
    public bool IsActive => _open.Count == 0 || _open.Peek().IsActive;

    public void Open(CDirective directive)
    {
        CLimits.CheckNesting(_open.Count + 1, directive.Place, "Conditions");
        var isTaken = IsActive && conditions.Holds(directive.Keyword, directive.Operands);
        _open.Push(new Branch(isTaken, IsDecided: isTaken || !IsActive, directive.Place));
    }

    /// <summary>Takes an #elif or an #else.</summary>
    public void Switch(CDirective directive)
    {
        var previous = Pop(directive);
        if (previous.IsDecided)
        {
            _open.Push(previous with { IsActive = false });
            return;
        }

        var isTaken = directive.Name == "else" || conditions.Holds(directive.Keyword, directive.Operands);
        _open.Push(new Branch(isTaken, IsDecided: isTaken, previous.IfPlace));
    }

    public void Close(CDirective directive) => Pop(directive);

    public void RequireAllClosed()
    {
        if (_open.TryPeek(out var branch))
        {
            throw branch.IfPlace.Error("The #if is never closed. Add its #endif.");
        }
    }

    private Branch Pop(CDirective directive) =>
        _open.TryPop(out var branch)
            ? branch
            : throw directive.Place.Error($"The #{directive.Name} has no #if. Remove it.");

    /// <param name="IsActive">This branch is taken.</param>
    /// <param name="IsDecided">No later branch of the block can be taken.</param>
    /// <param name="IfPlace">Where the block starts.</param>
    private readonly record struct Branch(bool IsActive, bool IsDecided, CPlace IfPlace);
}
