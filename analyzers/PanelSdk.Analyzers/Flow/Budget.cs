namespace PanelSdk.Analyzers;

/// <summary>
/// Keeps the work on a member in proportion to its size. Paths can double at each branch, so once the budget is spent only a
/// few are followed. That may lose a warning, and never adds one.
/// </summary>
internal sealed class Budget
{
    private const int StepsForAnyMember = 20_000;
    private const int StepsForEachOperation = 10;
    private const int StepsForEachRow = 200;
    private const int MostTurnsAtOnce = 50_000;
    private const int MostTurnsOfNestedLoops = 4_000;
    private const int FewTurns = 4;

    private readonly HashSet<Table> _countedTables = [];
    private long _stepsLeft = StepsForAnyMember;

    public void Allow(int operationCount) => _stepsLeft += (long)operationCount * StepsForEachOperation;

    public void AllowRows(int rowCount) => _stepsLeft += (long)rowCount * StepsForEachRow;

    public void Spend(int steps) => _stepsLeft -= steps;

    public List<FlowPath> Limit(List<FlowPath> paths) => _stepsLeft < paths.Count ? Joins.Thin(paths) : paths;

    /// <summary>How many turns of a loop each of these many paths may take.</summary>
    public int TurnsForEachOf(int pathCount)
    {
        if (_stepsLeft < 0)
        {
            return FewTurns;
        }

        return pathCount == 1 ? MostTurnsAtOnce : Math.Max(FewTurns, MostTurnsOfNestedLoops / pathCount);
    }

    public bool AllowsLookup(OpenLookup lookup)
    {
        if (_countedTables.Add(lookup.Table) && _countedTables.Count <= Joins.FewPaths)
        {
            AllowRows(lookup.Table.Rows.Count);
        }

        return _stepsLeft > lookup.Table.Rows.Count;
    }
}
