using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>Applies <see cref="CommonPinNames"/> to the pins of which nothing else has said what they are.</summary>
internal static class PinInference
{
    private static readonly Regex I2cData = new("DAT|SDA", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static List<Pin> Apply(List<Pin> pins, IReadOnlyDictionary<int, PinRow> rows)
    {
        var names = pins.Select(pin => pin.PrintedName).Distinct().ToList();
        var withRoles = pins.ConvertAll(pin => WithCommonRole(pin, rows[pin.Number], names));
        var partners = FindPartners(withRoles.FindAll(pin => MayBePaired(pin, rows[pin.Number])));
        return withRoles.ConvertAll(pin =>
            partners.TryGetValue(pin.Number, out var partner)
                ? WithRole(pin, PinRole.Differential, rows[pin.Number]) with
                {
                    PairPin = partner,
                }
                : pin
        );
    }

    /// <summary>Whether a pin has no role, and a name that hardly anything but half of a pair has.</summary>
    public static bool LacksPartner(Pin pin, PinRow row) =>
        HasNoRole(pin, row) && SpellingOf(pin.PrintedName) is { NeedsPartner: true };

    /// <summary>The name of a pin's other half, if its own name shows which half it is.</summary>
    public static string? PartnerNameOf(Pin pin)
    {
        var name = pin.PrintedName;
        var isDifferential = pin.Role == PinRole.Differential;
        return SpellingOf(name)?.PartnerOf(name)
            ?? (isDifferential ? PinConventions.PartnerOf(name, isSurelyDifferential: true) : null);
    }

    private static bool HasNoRole(Pin pin, PinRow row) => row.Role is null && pin.Role == PinRole.Signal;

    private static bool MayBePaired(Pin pin, PinRow row) =>
        HasNoRole(pin, row) || pin is { Role: PinRole.Differential, PairPin: null };

    private static CommonPinNames.PairName? SpellingOf(string name) =>
        PinConventions.IsNeverAPair(name)
            ? null
            : Array.Find(CommonPinNames.Pairs, spelling => spelling.PartnerOf(name) is not null);

    private static Pin WithCommonRole(Pin pin, PinRow row, List<string> names)
    {
        if (!HasNoRole(pin, row))
        {
            return pin;
        }

        var common = Array.Find(CommonPinNames.Roles, known => known.Matches(pin.PrintedName, names));
        return common is null ? pin : WithRole(pin, common.Role, row);
    }

    private static Pin WithRole(Pin pin, PinRole role, PinRow row)
    {
        var isI2cData = role == PinRole.I2c && I2cData.IsMatch(pin.PrintedName);
        var usualDirection = isI2cData ? PinDirection.Bidirectional : PinConventions.DirectionOf(role, pin.PrintedName);
        return pin with { Role = role, Direction = row.Direction ?? usualDirection, IsRoleInferred = row.Role is null };
    }

    /// <summary>The nth pin of one name pairs with the nth of the other.</summary>
    private static Dictionary<int, int> FindPartners(List<Pin> candidates)
    {
        var byName = candidates.ToLookup(pin => pin.PrintedName, StringComparer.OrdinalIgnoreCase);
        var partners = new Dictionary<int, int>();
        foreach (var pin in candidates)
        {
            if (partners.ContainsKey(pin.Number) || PartnerNameOf(pin) is not { } partnerName)
            {
                continue;
            }

            if (byName[partnerName].FirstOrDefault(other => !partners.ContainsKey(other.Number)) is { } partner)
            {
                partners.Add(pin.Number, partner.Number);
                partners.Add(partner.Number, pin.Number);
            }
        }

        return partners;
    }
}
