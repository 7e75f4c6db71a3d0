using PanelSdk.Controllers;

namespace PanelSdk.Specs;

/// <summary>Finds what is contradictory or too large in a controller whose values are each in order.</summary>
internal static class ControllerChecks
{
    private const int MostRoutes = 20_000;

    // With these, no product of a clock and its factors overflows.
    private const double LargestMultiplication = 1e5;
    private const double LargestDivision = 1e7;

    public static void Check(ControllerSpec controller, ReadContext context)
    {
        CheckSums(controller, context);
        if (controller.Clocks is { } tree && CheckSize(tree, context))
        {
            CheckSomeClock(controller, tree, context);
        }
    }

    /// <summary>A sum's greatest value must hold the least of each of its parts.</summary>
    private static void CheckSums(ControllerSpec controller, ReadContext context)
    {
        foreach (var sum in controller.Limits.Where(limit => !limit.IsRate))
        {
            var parts = controller.Limits.Where(part =>
                part != sum
                && part.Unit == sum.Unit
                && part.Parts is AxisParts.Sync or AxisParts.BackPorch or AxisParts.Active or AxisParts.FrontPorch
                && (sum.Parts & part.Parts) != 0
            );
            var least = parts.Sum(part => part.Min ?? 0);
            if (least > sum.Max)
            {
                context.Report(
                    SpecFault.Contradiction,
                    $"timing.{sum.Key}",
                    $"'{sum.Key}' is at most {Numbers.Text(sum.Max.Value)}, and its parts add up to at least {Numbers.Text(least)}. "
                        + "Check them against the source."
                );
            }
        }
    }

    private static bool CheckSize(ClockTree tree, ReadContext context)
    {
        double Product(bool multiplies) =>
            tree
                .Stages.Where(stage => stage.Multiplies == multiplies)
                .Aggregate(1.0, (product, stage) => product * stage.Most);

        if (tree.Stages.Where(stage => stage.MostDenominator > 1).ElementAtOrDefault(1) is { } second)
        {
            context.Report(
                SpecFault.TooLarge,
                $"clocks.stages.{second.Name}",
                "Only one stage may have a fraction. Keep the finer one."
            );
            return false;
        }

        if (Product(multiplies: true) > LargestMultiplication || Product(multiplies: false) > LargestDivision)
        {
            context.Report(
                SpecFault.TooLarge,
                "clocks.stages",
                "Together the stages may multiply by at most 100000 and divide by at most 10000000. Leave out the factors that no video clock needs."
            );
            return false;
        }

        if (ClockMaker.RouteCount(tree) > MostRoutes)
        {
            context.Report(
                SpecFault.TooLarge,
                "clocks.stages",
                $"Apart from the widest stage, the inputs and factors make more than {Numbers.Text(MostRoutes)} combinations. "
                    + "Give a stage that the board fixes its one value."
            );
            return false;
        }

        return true;
    }

    private static void CheckSomeClock(ControllerSpec controller, ClockTree tree, ReadContext context)
    {
        var allowed = Interval.Of(controller.Limits.FirstOrDefault(limit => limit.Key == ControllerLimit.Clock)?.Range);
        var made = ClockMaker.Of(tree).Range;
        if (made.IsEmpty)
        {
            context.Report(
                SpecFault.Contradiction,
                "clocks.stages",
                "No factors keep every stage within its 'output'. Check the inputs and the units."
            );
        }
        else if (made.Intersect(allowed).IsEmpty)
        {
            var span = $"{Numbers.Rounded(made.Min, PanelUnit.Hertz)} to {Numbers.Rounded(made.Max, PanelUnit.Hertz)}";
            context.Report(
                SpecFault.Contradiction,
                "timing.clock",
                $"The dividers make {span}, and 'clock' allows none of that. Check the inputs and the units."
            );
        }
    }
}
