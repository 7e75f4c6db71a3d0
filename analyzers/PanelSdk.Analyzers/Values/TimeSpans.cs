using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>The ways to make a TimeSpan, worked out as the user's runtime would and not as the compiler's does.</summary>
internal static class TimeSpans
{
    public static object? Evaluate(IOperation operation, Evaluator values) =>
        operation switch
        {
            IPropertyReferenceOperation { Property: var property } part
                when ValueTypes.IsTimeSpan(property.ContainingType) && values.Single(part.Instance) is TimeSpan time =>
                PartOf(time, property.Name),
            _ when !ValueTypes.IsTimeSpan(operation.Type) => null,
            IDefaultValueOperation => TimeSpan.Zero,
            IObjectCreationOperation creation => Sum(creation.Arguments, "", values),
            IInvocationOperation { TargetMethod: { IsStatic: true } method } call
                when ValueTypes.IsTimeSpan(method.ContainingType)
                    && method.Name.StartsWith("From", StringComparison.Ordinal) => Sum(
                call.Arguments,
                method.Name.Substring("From".Length),
                values
            ),
            IFieldReferenceOperation { Field: var field } when ValueTypes.IsTimeSpan(field.ContainingType) =>
                field.Name switch
                {
                    nameof(TimeSpan.Zero) => TimeSpan.Zero,
                    nameof(TimeSpan.MinValue) => TimeSpan.MinValue,
                    nameof(TimeSpan.MaxValue) => TimeSpan.MaxValue,
                    _ => null,
                },
            _ => null,
        };

    /// <summary>Null for a count that no TimeSpan holds.</summary>
    public static TimeSpan? FromTicks(double ticks) => Math.Abs(ticks) < long.MaxValue ? new((long)ticks) : null;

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
    private static TimeSpan? Sum(IEnumerable<IArgumentOperation> arguments, string methodUnit, Evaluator values)
    {
        decimal? ticks = 0;
        foreach (var argument in arguments)
        {
            var size = TicksIn(argument.Parameter?.Name is null or "value" ? methodUnit : argument.Parameter.Name);
            ticks += values.Single(argument.Value) switch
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
