using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>The ways to make a TimeSpan, worked out as the user's runtime would and not as the compiler's does.</summary>
internal static class TimeSpans
{
    public static Value? Evaluate(IOperation operation, Func<IOperation, Value> valueOf)
    {
        if (
            operation is IFieldReferenceOperation
            {
                Field: { Name: "InfiniteTimeSpan", ContainingType.Name: nameof(Timeout) }
            }
        )
        {
            return Value.Written(Timeout.InfiniteTimeSpan, operation.Syntax).AtLeast(Provenance.Traced);
        }

        if (ContentOf(operation, valueOf) is not { } content)
        {
            return null;
        }

        List<Value> parts = [.. operation.ChildOperations.Select(valueOf)];
        return parts.Count == 0 ? Value.Written(content, operation.Syntax) : Value.Computed(content, operation, parts);
    }

    /// <summary>Null for a count that no TimeSpan holds.</summary>
    public static TimeSpan? FromTicks(double ticks) => Math.Abs(ticks) < long.MaxValue ? new((long)ticks) : null;

    private static object? ContentOf(IOperation operation, Func<IOperation, Value> valueOf)
    {
        const string From = "From";
        if (
            operation is IPropertyReferenceOperation { Instance: { } instance } part
            && ValueTypes.IsTimeSpan(instance.Type)
        )
        {
            return valueOf(instance).Content is TimeSpan time ? PartOf(time, part.Property.Name) : null;
        }

        if (!ValueTypes.IsTimeSpan(operation.Type))
        {
            return null;
        }

        return operation switch
        {
            IDefaultValueOperation => TimeSpan.Zero,
            IObjectCreationOperation creation => Sum(creation.Arguments, "", valueOf),
            IInvocationOperation { TargetMethod: var method } call
                when ValueTypes.IsTimeSpan(method.ContainingType)
                    && method.Name.StartsWith(From, StringComparison.Ordinal) => Sum(
                call.Arguments,
                method.Name.Substring(From.Length),
                valueOf
            ),
            IFieldReferenceOperation { Field: var field } when ValueTypes.IsTimeSpan(field.ContainingType) => Named(
                field.Name
            ),
            _ => null,
        };
    }

    private static TimeSpan? Named(string field) =>
        field switch
        {
            nameof(TimeSpan.Zero) => TimeSpan.Zero,
            nameof(TimeSpan.MinValue) => TimeSpan.MinValue,
            nameof(TimeSpan.MaxValue) => TimeSpan.MaxValue,
            _ => null,
        };

    private static object? PartOf(TimeSpan time, string property)
    {
        const string Total = "Total";
        if (property == nameof(TimeSpan.Ticks))
        {
            return (decimal)time.Ticks;
        }

        var ticksInUnit = property.StartsWith(Total, StringComparison.Ordinal)
            ? TicksIn(property.Substring(Total.Length))
            : null;
        double? total = (double)time.Ticks / ticksInUnit;
        return total;
    }

    private static long? TicksIn(string unit) =>
        unit.ToLowerInvariant() switch
        {
            "days" => TimeSpan.TicksPerDay,
            "hours" => TimeSpan.TicksPerHour,
            "minutes" => TimeSpan.TicksPerMinute,
            "seconds" => TimeSpan.TicksPerSecond,
            "milliseconds" => TimeSpan.TicksPerMillisecond,
            "microseconds" => TimeSpan.TicksPerMillisecond / 1000,
            "ticks" => 1,
            _ => null,
        };

    /// <summary>Each parameter is named for its unit, except a lone <c>value</c>, which has the method's.</summary>
    private static TimeSpan? Sum(
        IEnumerable<IArgumentOperation> arguments,
        string methodUnit,
        Func<IOperation, Value> valueOf
    )
    {
        decimal? ticks = 0;
        foreach (var argument in arguments)
        {
            var size = TicksIn(argument.Parameter?.Name is null or "value" ? methodUnit : argument.Parameter.Name);
            ticks += valueOf(argument.Value).Content switch
            {
                decimal whole when Math.Abs(whole) <= long.MaxValue / size => whole * size,
                double real when size is { } scale => FromFraction(
                    real,
                    scale,
                    argument.Parameter!.ContainingAssembly.Name
                )?.Ticks,
                _ => null,
            };
        }

        return ticks is >= long.MinValue and <= long.MaxValue ? new((long)ticks) : null;
    }

    /// <summary>.NET cuts a fraction to ticks, and .NET Framework rounds it to milliseconds.</summary>
    /// <remarks>A .NET Standard library may run on either.</remarks>
    private static TimeSpan? FromFraction(double value, long ticksInUnit, string assembly)
    {
        var cut = FromTicks(value * ticksInUnit);
        var rounded = FromTicks(
            Math.Round(value * ticksInUnit / TimeSpan.TicksPerMillisecond, MidpointRounding.AwayFromZero)
                * TimeSpan.TicksPerMillisecond
        );
        return assembly switch
        {
            "mscorlib" => rounded,
            "netstandard" => cut == rounded ? cut : null,
            _ => cut,
        };
    }
}
