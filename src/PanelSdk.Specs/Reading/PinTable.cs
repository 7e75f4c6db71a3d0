namespace PanelSdk.Specs;

/// <summary>Adds what follows from a pin table as a whole: C# names, pairs, and the roles that it leaves out.</summary>
internal sealed class PinTable(SortedDictionary<int, PinRow> rows, string path, Func<PinRow, string?> nameOf)
{
    private readonly ILookup<string, int> _numbersByIdentifier = rows.ToLookup(
        row => CSharpNames.Pin(nameOf(row.Value) ?? ""),
        row => row.Key
    );
    private readonly ILookup<string, int> _numbersByName = rows.ToLookup(
        row => nameOf(row.Value) ?? "",
        row => row.Key,
        StringComparer.OrdinalIgnoreCase
    );

    public List<Pin> ToPins() => [.. rows.Select(row => ToPin(row.Key, row.Value))];

    private Pin ToPin(int number, PinRow row)
    {
        var name = nameOf(row) ?? "NC";
        var place = row.Designator ?? Numbers.Text(number);
        var identifier = CSharpNames.Pin(name);
        var needsNumber = row.Name is null || _numbersByIdentifier[identifier].Count() > 1;
        var partner = FindPartner(number, name, row);
        var role = row.Role ?? InferRole(row, name, hasPartner: partner is not null);
        return new Pin(
            number,
            needsNumber ? $"{identifier}_{place}" : identifier,
            name,
            role,
            row.Direction ?? PinConventions.DirectionOf(role, name),
            row.Description,
            role == PinRole.Differential ? partner : null,
            row.Volts,
            row.Levels,
            row.Entry.Context.Notes.On(row.Entry.Path, $"{path}.{place}")
        )
        {
            Designator = row.Designator,
            IsRoleInferred = row.Role is null && role != PinRole.Signal,
            Circuit = row.Circuit,
        };
    }

    /// <summary>The nth pin of one name pairs with the nth of the other.</summary>
    private int? FindPartner(int number, string name, PinRow row)
    {
        if (PinConventions.PartnerOf(name, row.Role == PinRole.Differential) is not { } partnerName)
        {
            return null;
        }

        var namesakesBefore = _numbersByName[name].TakeWhile(earlier => earlier != number).Count();
        return _numbersByName[partnerName].Cast<int?>().ElementAtOrDefault(namesakesBefore);
    }

    private static PinRole InferRole(PinRow row, string name, bool hasPartner)
    {
        if (row is { Levels: not null, Direction: null or PinDirection.Input })
        {
            return PinRole.Strap;
        }

        if (PinConventions.RoleOf(name) is { } usualRole)
        {
            return usualRole;
        }

        if (PinConventions.IsDifferential(name, hasPartner))
        {
            return PinRole.Differential;
        }

        return row.Volts is null ? PinRole.Signal : PinRole.Supply;
    }
}
