namespace PanelSdk.Controllers;

/// <summary>Holds the link settings that a panel takes against those that a controller can send.</summary>
internal sealed class LinkFit
{
    private readonly ControllerSpec _controller;
    private readonly PanelNeeds _panel;
    private readonly List<string> _unstatedKeys = [];

    public LinkFit(ControllerSpec controller, PanelNeeds panel)
    {
        _controller = controller;
        _panel = panel;
        foreach (var needed in panel.Choices)
        {
            Compare(needed);

            // On another kind of link, the other settings mean nothing.
            if (needed.Key == LinkChoice.Interface && Faults.Count > 0)
            {
                return;
            }
        }

        if (panel.Interface == PanelInterface.Other)
        {
            NotJudged.Add($"The kind of link that {panel.Mode.Model} has is not known here.");
        }

        if (_unstatedKeys.Count > 0)
        {
            NotJudged.Add($"The file of {controller} gives no {WordList.Or(_unstatedKeys)}.");
        }
    }

    public List<string> Faults { get; } = [];

    /// <summary>The keys on which both ends agree.</summary>
    public List<string> PassedKeys { get; } = [];

    public List<string> NotJudged { get; } = [];

    /// <summary>One pixel a clock is what every controller sends unless its file says otherwise.</summary>
    private static bool GoesWithoutSaying(LinkChoice needed) =>
        needed is { Key: LinkChoice.PixelsPerClock or LinkChoice.ClocksPerPixel, Words: ["1"] };

    private void Compare(LinkChoice needed)
    {
        if (_controller.Link.FirstOrDefault(choice => choice.Key == needed.Key) is not { } offered)
        {
            _unstatedKeys.AddRange(GoesWithoutSaying(needed) ? [] : [needed.Key]);
        }
        else if (offered.Words.Intersect(needed.Words).Any())
        {
            PassedKeys.AddRange(GoesWithoutSaying(needed) ? [] : [needed.Key]);
        }
        else if (needed.Key == LinkChoice.BitsPerPixel && _panel.Interface == PanelInterface.Rgb)
        {
            NotJudged.Add(
                $"{_controller} sends {offered.WordsText} bits a pixel, and {_panel.Mode.Model} takes {needed.WordsText}. "
                    + "That works if the wiring joins the highest bits of each colour, and ties off any spare input."
            );
        }
        else
        {
            Faults.Add(Mismatch(needed, offered));
        }
    }

    private string Mismatch(LinkChoice needed, LinkChoice offered)
    {
        var cause =
            $"{_panel.Mode} needs {needed.Key} {needed.WordsText}; "
            + $"{_controller} sends {offered.WordsText}{ControllerLimit.Cite(offered.Citation)}.";
        return needed.Key == LinkChoice.Interface
            ? $"{cause} If a bridge stands between them, copy the controller's file and give it the bridge's link."
            : cause;
    }
}
