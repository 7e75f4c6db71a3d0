using System.CommandLine;
using PanelSdk.Formats;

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
        return new(command, parsed =>
        {
            var (timings, settings, notes) = options.Review(
                parsed,
                PanelArgument.Resolve(parsed.GetRequiredValue(name))
            );
            return Describe(timings, settings, notes);
        });
    }

    public static Report Describe(List<TimingReview> timings, List<SettingCheck> settings, IReadOnlyList<string> notes)
    {
        var isLegal =
            timings.TrueForAll(review => review.Timing is not null)
            && settings.TrueForAll(setting => setting.Passed != false);
        var json = new
        {
            Legal = isLegal,
            Timings = timings.Select(review => new
            {
                review.Mode.Model,
                Mode = review.Mode.Name,
                Legal = review.Timing is not null,
                Timing = review.Values,
                Margins = review.Limits.Select(row => new
                {
                    Limit = row.Limit.Name,
                    row.Value,
                    row.Limit.Min,
                    row.Limit.Max,
                    Margin = Margin(row.Limit, row.Value),
                    row.Limit.Section,
                }),
                Violations = review.Violations.Select(violation => violation.Message),
                Nearest = review.Violations.Count == 0 ? null : review.Violations[0].Nearest,
            }),
            Settings = settings,
            Notes = notes,
        };
        return new(isLegal, json, screen =>
        {
            timings.ForEach(review => Print(review, screen));
            settings.ForEach(setting =>
                screen.Verdict(
                    setting.Passed,
                    setting.Passed switch
                    {
                        true => "Pass:",
                        false => "Fail:",
                        null => "Not judged:",
                    },
                    setting.Message
                )
            );
            notes.ToList().ForEach(note => screen.Verdict(null, "Note:", note));
        });
    }

    /// <summary>The distance to the nearer bound, which is negative outside the range.</summary>
    private static double? Margin(Limit limit, double value) =>
        Numbers.ToDecimal(value) is { } exact ? (double?)new[] { exact - limit.Min, limit.Max - exact }.Min() : null;

    private static void Print(TimingReview review, Screen screen)
    {
        var clock = double.IsFinite(review.Values.ClockHz)
            ? $" at {Numbers.Rounded(review.Values.ClockHz, PanelUnit.Hertz)}"
            : "";
        screen.Verdict(
            review.Timing is not null,
            review.Timing is null ? "Illegal:" : "Legal:",
            $"{review.Values}{clock} in {review.Mode}"
        );
        screen.Table(
            ["Limit", "Value", "Allowed", "Margin"],
            review.Limits.Select(row =>
                new[]
                {
                    row.Limit.Name,
                    Numbers.Rounded(row.Value, row.Limit.Unit, row.Limit),
                    LimitText.Range(row.Limit),
                    Margin(row.Limit, row.Value) is { } margin ? Numbers.Rounded(margin, row.Limit.Unit) : null,
                }
            )
        );
        foreach (
            var line in review
                .Violations.Select(violation => violation.Cause)
                .Concat(review.Violations.SelectMany(violation => new[] { violation.Advice, violation.Limit?.Note }))
                .OfType<string>()
                .Distinct()
        )
        {
            screen.Line(line);
        }
    }
}
