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
        .. TableReader.Tables.Select(table => table.Kind.ToString()),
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
        CheckScope([(panel, "model")], [.. PanelMembers, "System", "PanelSdk", "PanelCatalog"], context);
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

        var modes = spec.Modes.Select(mode => (CSharpNames.Identifier(mode.Name), $"modes.{mode.Name}")).ToList();
        CheckScope(
            [
                .. spec.Connectors.Select(connector =>
                    (CSharpNames.Identifier(connector.Name), $"connectors.{connector.Name}")
                ),
                .. modes,
            ],
            [panel, .. PanelMembers, .. ObjectMembers],
            context
        );
        CheckScope(modes.Distinct(), ModeMembers.Except(PanelMembers), context, amongThemselves: false);
        foreach (var connector in spec.Connectors)
        {
            CheckScope(
                connector.Pins.Select(pin =>
                    (pin.Name, $"connectors.{connector.Name}.pins.{Numbers.Text(pin.Number)}")
                ),
                ["value__"],
                context
            );
        }

        foreach (var table in spec.Tables)
        {
            var path = TableReader.Tables.First(known => known.Kind == table.Kind).Key;
            CheckScope(
                [
                    .. table.Limits.Select(limit => (limit.Name, $"{path}.{limit.Key}")),
                    .. table.Facts.Select(fact => (CSharpNames.Pascal(fact.Key), $"{path}.facts.{fact.Key}")),
                ],
                [table.Kind.ToString(), "Spec", .. LimitMembers, .. ObjectMembers],
                context
            );
        }

        var errorsBefore = context.Errors.Count;
        void CheckDelays(Func<Limit, string> nameOf, IEnumerable<string> reserved) =>
            CheckScope(
                context.Errors.Count > errorsBefore
                    ? []
                    : spec.Power.Delays.Select(delay => (nameOf(delay), $"power.delays.{delay.Key}")),
                reserved,
                context
            );
        CheckDelays(DelayRules.PropertyOf, [.. DelaysMembers, .. ObjectMembers]);
        CheckDelays(DelayRules.ParameterOf, DelaysParameters);
        CheckDelays(delay => delay.Name, []);
    }

    private static void CheckScope(
        IEnumerable<(string Name, string Path)> members,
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
}
