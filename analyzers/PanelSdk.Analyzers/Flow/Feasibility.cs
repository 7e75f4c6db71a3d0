using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>Tells whether any input makes all of a path's assumptions true, by trying the values around their constants.</summary>
internal static class Feasibility
{
    /// <summary>An enum is taken to have only its declared members, so the arm after every member is never reached.</summary>
    public static bool CanHappen(Assumption? trail) =>
        Assumption
            .Along(trail)
            .Select(assumption => assumption.Question)
            .OfType<Question>()
            .GroupBy(question => question.Subject)
            .All(aboutOneValue => CanAllHold([.. aboutOneValue], onlyDeclaredEnumMembers: true));

    /// <summary>Whether one value answers yes to all these questions about it.</summary>
    public static bool CanAllHold(IReadOnlyList<Question> questions, bool onlyDeclaredEnumMembers)
    {
        // A set of the excluded values keeps the last arm of a long switch from costing the square of its length.
        HashSet<object> excluded = [.. questions.Select(question => question.OnlyIfNo).OfType<object>()];
        return Candidates(questions, onlyDeclaredEnumMembers)
            .Where(candidate => !excluded.Contains(candidate))
            .Any(candidate => questions.All(question => question.Answer(candidate) != false));
    }

    private static IEnumerable<object> Candidates(IReadOnlyList<Question> questions, bool onlyDeclaredEnumMembers)
    {
        var type = questions.Select(question => question.Type).FirstOrDefault(type => type is not null);
        var mayBeNull =
            type is null || !type.IsValueType || type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;
        if (onlyDeclaredEnumMembers && MembersOf(ValueTypes.WithoutNullable(type)) is { } members)
        {
            return mayBeNull ? members.Append(Value.Null) : members;
        }

        if (questions.FirstOrDefault(question => question.OnlyIfYes is not null) is { OnlyIfYes: { } only })
        {
            return [only];
        }

        List<object> around = [.. questions.SelectMany(question => question.Constants).SelectMany(Around)];
        if (around.Count == 0)
        {
            // Only null was tested for, so anything else will do.
            around.Add(new object());
        }

        var isNullTested = questions.Any(question => question.Constants.Contains(Value.Null));
        return mayBeNull && (isNullTested || type is not null) ? around.Append(Value.Null) : around;
    }

    private static IEnumerable<object>? MembersOf(ITypeSymbol? type)
    {
        if (
            type?.TypeKind != TypeKind.Enum
            || type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(FlagsAttribute))
        )
        {
            return null;
        }

        return type.GetMembers()
            .OfType<IFieldSymbol>()
            .Where(member => member.HasConstantValue)
            .Select(member => Arithmetic.FromConstant(member.ConstantValue)!);
    }

    private static object[] Around(object constant) =>
        constant switch
        {
            decimal exact when Math.Abs(exact) < decimal.MaxValue => [exact, exact - 1, exact + 1, .. Fractions(exact)],
            double real => [real, real - Nudge(real), real + Nudge(real)],
            TimeSpan { Ticks: > long.MinValue and < long.MaxValue } time =>
            [
                time,
                new TimeSpan(time.Ticks - 1),
                new TimeSpan(time.Ticks + 1),
            ],
            bool => [true, false],
            string text => [text, text + "\0"],
            _ => [],
        };

    private static object[] Fractions(decimal exact) =>
        exact.ToString(System.Globalization.CultureInfo.InvariantCulture).Contains('.')
            ? [exact - 1e-9m, exact + 1e-9m]
            : [];

    private static double Nudge(double real) => Math.Max(Math.Abs(real), 1) * 1e-12;
}
