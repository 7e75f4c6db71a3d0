using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>The identity of an unknown value.</summary>
/// <param name="Key">The parameter, the member, the index or the operation that gives it.</param>
/// <param name="Owner">For a member or an element, the value that it was read from.</param>
internal sealed record Subject(object Key, Subject? Owner = null)
{
    /// <summary>Whether the value comes from outside, and so may be anything. A sum, a clamp or a counter may not.</summary>
    public bool IsFree =>
        Owner is not null
        || Key is IParameterSymbol or IFieldSymbol or IPropertySymbol or IArgumentOperation or IAwaitOperation
        || Key is IInvocationOperation { TargetMethod.Name: not ("Min" or "Max" or "Clamp" or "Next") };

    /// <summary>Whether it is a value that we lost track of, which earlier branches may have chosen.</summary>
    public bool IsLost => Key.GetType() == typeof(object);

    public bool IsPartOf(Subject other) => Equals(other) || Owner?.IsPartOf(other) == true;
}
