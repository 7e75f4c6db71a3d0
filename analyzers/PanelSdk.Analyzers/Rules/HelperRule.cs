using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>A call of the user's own helper. The helper is run with the caller's values, and its fault is the caller's.</summary>
internal sealed class HelperRule(Site site, Helper helper, Evaluator caller, int depth)
{
    private readonly List<IArgumentOperation> _arguments =
    [
        .. CheckedCall
            .ArgumentsOf(site.Operation)
            .Where(argument => argument.Parameter?.RefKind is RefKind.None or RefKind.In),
    ];
    private readonly Scope _scope = new(caller.Project, helper.Code.Root, caller.Scope.Cancellation);

    public static IEnumerable<Fault> FaultsAt(Site site, Evaluator caller, int depth)
    {
        if (
            site.Operation.Syntax.ContainsDiagnostics
            || caller.Project.Helpers.Find((IMethodSymbol)site.Target, depth, caller.Scope.Cancellation)
                is not { } helper
        )
        {
            return [];
        }

        return new HelperRule(site, helper, caller, depth).FirstFault() is { } fault ? [fault] : [];
    }

    private Fault? FirstFault()
    {
        // Most calls give constants or unknown values, and are fine. Then the caller's paths need no following.
        List<Value?> plain = [.. _arguments.Select(argument => caller.OnEveryPath(argument.Value))];
        if (_arguments.Count == 0 || (!plain.Contains(null) && FaultWith(plain!) is null))
        {
            return null;
        }

        var arrivals = caller.ArrivalsAt(_arguments.Select(argument => argument.Value));
        var guards = new Guards(arrivals);
        var judged = 0;
        foreach (var alike in arrivals.GroupBy(ValuesIn, SameValues.Comparer))
        {
            if (FaultWith(alike.Key) is not { } inside)
            {
                continue;
            }

            if (
                guards.AnyUnguarded([.. alike], arrival =>
                    [.. Blamed(ValuesIn(arrival), inside).Select(blamed => blamed.Value)]
                )
            )
            {
                return AtCaller(inside, alike.Key);
            }

            if (++judged >= Faults.MostJudged)
            {
                break;
            }
        }

        return null;
    }

    private IReadOnlyList<Value> ValuesIn(Arrival arrival) =>
        [.. _arguments.Select(argument => arrival.ValueOf(argument.Value))];

    /// <summary>The helper's first fault that these arguments have a part in.</summary>
    private Fault? FaultWith(IReadOnlyList<Value> given)
    {
        var start = FlowPath.Start;
        for (var index = 0; index < _arguments.Count; index++)
        {
            var parameter = helper.Method.Parameters[_arguments[index].Parameter!.Ordinal];
            if (given[index].Content is not null && _scope.Variables.CanFollow(parameter))
            {
                start = start.Set(parameter, Passed(given[index], _arguments[index]));
            }
        }

        if (start.Variables.IsEmpty)
        {
            return null;
        }

        // A parameter that has [Within] itself is checked at the caller already.
        var values = new Evaluator(_scope, helper, start);
        return helper
            .Sites.SelectMany(inner => RuleList.FaultsAt(inner, values, depth + 1))
            .FirstOrDefault(fault => Blamed(given, fault).Any() && !Blamed(given, fault).Any(IsOutsideItsOwnLimit));
    }

    private static Value Passed(Value value, IArgumentOperation argument) =>
        value.AtLeast(Provenance.Traced) with
        {
            Inputs = value.Inputs.With(Inputs.Of(argument.Value.Syntax)),
            Arm = null,
        };

    private bool IsOutsideItsOwnLimit(Passing passing) =>
        passing.Value.Number is { } number
        && caller.Project.LimitsOn(passing.Argument.Parameter!).Any(within => !within.Limit.Allows(number));

    /// <summary>The arguments that a fault's values were made from.</summary>
    private IEnumerable<Passing> Blamed(IReadOnlyList<Value> given, Fault fault) =>
        _arguments
            .Zip(given, (argument, value) => new Passing(argument, value))
            .Where(passing =>
                passing.Value.Content is not null && fault.Values.Any(value => IsMadeFrom(value, passing))
            );

    private static bool IsMadeFrom(Value value, Passing passing) =>
        value.Inputs.Overlaps(Passed(passing.Value, passing.Argument).Inputs)
        || (passing.Value.Content is Table table && table.Rows.Any(row => row.Inputs.Overlaps(value.Inputs)));

    private Fault AtCaller(Fault inside, IReadOnlyList<Value> given)
    {
        var place = Blamed(given, inside).ToList() is [var only] ? only.Argument.Value.Syntax : site.Operation.Syntax;
        var name =
            helper.Method.MethodKind == MethodKind.Constructor ? helper.Method.ContainingType.Name : helper.Method.Name;
        return inside with
        {
            Place = place.GetLocation(),
            IsCertain = false,
            Route = new(name, inside.Route?.End ?? inside.Place),
            AlsoIllegal = null,
        };
    }

    private sealed record Passing(IArgumentOperation Argument, Value Value);
}
