using System.CommandLine;
using PanelSdk.Controllers;

namespace PanelSdk.Tool;

internal static class CheckCommand
{
    public static Subcommand Create()
    {
        var name = PanelArgument.Create();
        var command = new Command(
            "check",
            "Say whether a timing is legal, its margin to each limit, and the nearest legal one."
        )
        {
            name,
        };
        var options = new TimingOptions(command);
        var controllerName = ControllerArgument.Option();
        command.Add(controllerName);
        return new(command, parsed =>
        {
            var panel = PanelArgument.Resolve(parsed.GetRequiredValue(name));
            var controller = ControllerArgument.ValueIn(parsed, controllerName);
            if (controller is null)
            {
                return Describe(options.Review(parsed, panel));
            }

            var review = options.AreGiven(parsed)
                ? options.Review(parsed, panel)
                : options.ReviewTypicals(parsed, panel);
            return Describe(new ControllerReview(controller, panel).Extend(review));
        });
    }

    public static Report Describe(PanelReview review) =>
        new(review.IsLegal, new ReviewJson(review), screen => Print(review, screen));

    private static void Print(PanelReview review, Screen screen)
    {
        foreach (var timing in review.Timings)
        {
            PrintTiming(timing, screen);
        }

        foreach (var finding in review.Findings)
        {
            var word = finding.Verdict switch
            {
                PanelVerdict.Pass => "Pass:",
                PanelVerdict.Fail => "Fail:",
                _ => "Not judged:",
            };
            screen.Verdict(finding.Verdict.Passed(), word, finding.Message);
        }

        screen.Notes(review.Notes);
        if (review.Setup is not null || review.Findings.Count > 0)
        {
            screen.Line(review.ToString());
        }
    }

    private static void PrintTiming(TimingReview review, Screen screen)
    {
        var clockHz = review.Values.ClockHz;
        var atClock = double.IsFinite(clockHz) ? $" at {Numbers.Rounded(clockHz, PanelUnit.Hertz)}" : "";
        var word = review.Verdict switch
        {
            PanelVerdict.Pass => "Legal:",
            PanelVerdict.Fail => "Illegal:",
            _ => "Not judged:",
        };
        screen.Verdict(review.Verdict.Passed(), word, $"{review.Values}{atClock} in {review.Mode}");
        screen.Table(["Limit", "Value", "Allowed", "Margin"], review.Margins.Select(MarginRow));

        // Violations often share their advice, which is then said once, after all the causes.
        var causes = review.Violations.Select(violation => violation.Cause);
        var remarks = review.Violations.SelectMany(violation => new[] { violation.Advice, violation.Limit?.Note });
        screen.Lines(causes.Concat(remarks).OfType<string>().Distinct());
        PrintNotJudged(review, screen);
    }

    private static void PrintNotJudged(TimingReview review, Screen screen)
    {
        if (review.Verdict == PanelVerdict.NotJudged)
        {
            screen.Line(review.WhyNotJudged);
        }
        else if (review.NotJudged.Count > 0)
        {
            screen.Verdict(isGood: null, "Not judged:", $"{WordList.And(review.NotJudged)}.");
        }
    }

    private static string?[] MarginRow(LimitMargin row)
    {
        var limit = row.Limit;
        var marginText = row.Margin is { } margin ? Numbers.Rounded(margin, limit.Unit) : null;
        var allowed = limit is { Min: null, Max: null } ? "no limit given" : LimitText.Range(limit);
        return [limit.Name, Numbers.Rounded(row.Value, limit.Unit, limit), allowed, marginText];
    }
}
