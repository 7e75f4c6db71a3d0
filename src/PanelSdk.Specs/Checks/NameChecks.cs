namespace PanelSdk.Specs;

/// <summary>Checks that every name of a spec can be a C# name beside the others and the generated members.</summary>
internal static class NameChecks
{
    // With a model's name, at three bytes a character, this stays under the 1,023 bytes that an assembly allows a type's name.
    private const int LongestNamespace = 200;

    private static readonly string[] ObjectMembers =
    [
        "Equals",
        "GetHashCode",
        "GetType",
        "ToString",
        "ReferenceEquals",
        "MemberwiseClone",
        "Finalize",
    ];

    // Reserved whether or not this spec has them, so that adding a table never breaks another part of the file.
    private static readonly string[] PanelMembers =
    [
        "Spec",
        "get_Spec",
        "set_Spec",
        "Power",
        "PowerDelays",
        "Dimming",
        "ToPin",
        .. TableReader.Tables.Select(table => table.Value.ToString()),
    ];
    private static readonly string[] LimitMembers = ["Min", "Typ", "Max", "Limit", "ForbiddenAbove", "ForbiddenBelow"];
    private static readonly string[] DelaysMembers =
    [
        "PowerDelays",
        "Power",
        "Default",
        "TryCreate",
        "ToPanelDelays",
        "EqualityContract",
        "PrintMembers",
        "Clone",
    ];
    private static readonly string[] DelaysParameters = ["delays", "violations"];

    private static readonly string[] ModeMembers =
    [
        "Spec",
        "Timing",
        "HActivePixels",
        "HActiveClocks",
        "VActiveLines",
        "PixelsPerClock",
        "ClockHz",
        "FrameRateHz",
        "LineRateHz",
        .. ModeReader
            .Keys.Where(key => key[1] == '-')
            .Select(key => CSharpNames.Limit(key, key[0] == 'h' ? PanelUnit.Clocks : PanelUnit.Lines)),
    ];

    public static void Check(PanelSpec spec, string? typeNamespace, ReadContext context)
    {
        var panel = CSharpNames.Identifier(spec.Model);
        CheckScope([new Member(panel, "model")], [.. PanelMembers, "System", "PanelSdk", "PanelCatalog"], context);
        CheckNamespace(typeNamespace, context);
        CheckConnectorsAndModes(spec, panel, context);
        foreach (var connector in spec.Connectors)
        {
            CheckPins(connector, context);
        }

        foreach (var table in spec.Tables)
        {
            CheckRows(table, context);
        }

        CheckDelays(spec.Power, context);
    }

    public static void CheckNamespace(string? typeNamespace, ReadContext context)
    {
        if (typeNamespace?.Split('.').Any(part => part != CSharpNames.Identifier(part)) == true)
        {
            context.Report(
                SpecFault.Name,
                "namespace",
                $"{UserText.Quote(typeNamespace)} is not a C# namespace. Write names with dots between them, as in 'Acme.Panels'."
            );
        }

        if (typeNamespace?.Length > LongestNamespace)
        {
            context.Report(
                SpecFault.TooLarge,
                "namespace",
                FileLimits.Message("characters in 'namespace'", LongestNamespace)
            );
        }
    }

    private static void CheckConnectorsAndModes(PanelSpec spec, string panel, ReadContext context)
    {
        var connectors = spec.Connectors.Select(connector => new Member(
            CSharpNames.Identifier(connector.Name),
            $"connectors.{connector.Name}"
        ));
        var modes = spec
            .Modes.Select(mode => new Member(CSharpNames.Identifier(mode.Name), $"modes.{mode.Name}"))
            .ToList();
        CheckScope([.. connectors, .. modes], [panel, .. PanelMembers, .. ObjectMembers], context);

        // A class cannot have the name of one of its own members.
        string?[] fromLink = [spec.Link.ClocksPerPixel > 1 ? "ClocksPerPixel" : null, spec.Link.LaneRateMbps?.Name];
        var members = ModeMembers.Concat(fromLink.OfType<string>());
        CheckScope(modes.Distinct(), members.Except(PanelMembers), context, amongThemselves: false);
    }

    private static void CheckPins(Connector connector, ReadContext context)
    {
        var path = $"connectors.{connector.Name}.pins";
        var pins = connector.Pins.Select(pin => new Member(pin.Name, $"{path}.{pin.Place}"));
        CheckScope(pins, reserved: ["value__"], context);
    }

    private static void CheckRows(LimitTable table, ReadContext context)
    {
        var path = TableReader.Tables.SpellingOf(table.Kind);
        var limits = table.Limits.Select(limit => new Member(limit.Name, $"{path}.{limit.Key}"));
        var facts = table.Facts.Select(fact => new Member(CSharpNames.Pascal(fact.Key), $"{path}.facts.{fact.Key}"));
        CheckScope([.. limits, .. facts], [table.Kind.ToString(), "Spec", .. LimitMembers, .. ObjectMembers], context);
    }

    /// <summary>A delay has three C# names. Only the first kind that clashes is reported.</summary>
    private static void CheckDelays(PowerSpec power, ReadContext context)
    {
        var errorsBefore = context.Errors.Count;
        CheckNames(DelayRules.PropertyOf, [.. DelaysMembers, .. ObjectMembers]);
        CheckNames(DelayRules.ParameterOf, DelaysParameters);
        CheckNames(delay => delay.Name, []);

        void CheckNames(Func<Limit, string> nameOf, string[] reserved)
        {
            if (context.Errors.Count == errorsBefore)
            {
                var delays = power.Delays.Select(delay => new Member(nameOf(delay), $"power.delays.{delay.Key}"));
                CheckScope(delays, reserved, context);
            }
        }
    }

    private static void CheckScope(
        IEnumerable<Member> members,
        IEnumerable<string> reserved,
        ReadContext context,
        bool amongThemselves = true
    )
    {
        var owners = reserved.Distinct().ToDictionary(name => name, string? (_) => null);
        foreach (var (name, path) in members)
        {
            if (owners.TryGetValue(name, out var other))
            {
                var owner = other is null
                    ? "a name that the generated code uses"
                    : $"as is the name on line {Numbers.Text(context.Places.Nearest(other).Line)}";
                context.Report(SpecFault.Name, path, $"In C# this is {UserText.Quote(name)}, {owner}. Rename it.");
            }
            else if (amongThemselves)
            {
                owners.Add(name, path);
            }
        }
    }

    /// <summary>A C# name, and the path of the key that it comes from.</summary>
    private readonly record struct Member(string Name, string Path);
}
