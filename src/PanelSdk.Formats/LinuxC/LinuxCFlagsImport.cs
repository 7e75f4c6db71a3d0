namespace PanelSdk.Formats;

/// <summary>Reads one field of flags. A note names each flag that is not kept.</summary>
internal sealed class LinuxCFlagsImport(KernelFlags set, CValue field, long bits, List<string> notes)
{
    private const string ReversedBits = "DATA_LSB_TO_MSB";
    private const string UsualBits = "DATA_MSB_TO_LSB";

    private long _unread = bits;

    /// <summary>Null if the field is absent, or has no known value.</summary>
    /// <exception cref="InputFileException">A flag marks a kind of scan that a spec cannot hold.</exception>
    public static StatedFlags? Read(KernelFlags set, string name, CValue? field, List<string> notes)
    {
        if (field?.Unknown is { } unknown)
        {
            notes.Add($"{unknown.Describe(name)} Its polarities are left out.");
            return null;
        }

        if (field is null)
        {
            return null;
        }

        NoteOtherSets(set, name, field, notes);
        return new LinuxCFlagsImport(set, field, field.Number!.Value, notes).ReadAll();
    }

    /// <summary>The compiler takes a flag of the wrong set without a word, and its bit means something else there.</summary>
    private static void NoteOtherSets(KernelFlags set, string name, CValue field, List<string> notes)
    {
        var strangers = field
            .Tokens.Select(token => token.Text)
            .Where(word =>
                KernelFlags.All.Any(other => other != set && word.StartsWith(other.Prefix, StringComparison.Ordinal))
            )
            .ToList();
        if (strangers.Count > 0)
        {
            notes.Add(
                $"{field.Place}: {name} takes {set.Prefix}*, and has {WordList.And(strangers)}. "
                    + "The bits are read as Linux reads them, which may not be what the names say."
            );
        }
    }

    private StatedFlags ReadAll()
    {
        if (Array.Find(set.OtherScans, Take) is { } scan)
        {
            throw field.Place.Error(
                $"The timing is marked {set.Prefix}{scan}, and a spec holds only progressive timings "
                    + "that send each pixel once. Pick another with --node."
            );
        }

        var isSampledOnRising = TakePair(set.DataEdge);
        var signaling = new Signaling
        {
            HSyncPolarity = Level(TakePair(set.HSync)),
            VSyncPolarity = Level(TakePair(set.VSync)),
            DePolarity = Level(TakePair(set.De)),
            ClockEdge = isSampledOnRising is { } rising ? (rising ? SamplingEdge.Rising : SamplingEdge.Falling) : null,
        };

        // A spec has one edge for the data and the syncs, so theirs says nothing more if it is the same.
        if (isSampledOnRising is { } same && set.SyncEdge is { } syncEdge)
        {
            Take(same ? syncEdge.High : syncEdge.Low);
        }

        Take(UsualBits);
        var flags = new StatedFlags(signaling, IsBitOrderReversed: Take(ReversedBits), field.Place);
        NoteUnread();
        return flags;
    }

    private static ActiveLevel? Level(bool? isHigh) =>
        isHigh is { } high ? (high ? ActiveLevel.High : ActiveLevel.Low) : null;

    private bool? TakePair(FlagPair? pair)
    {
        if (pair is null)
        {
            return null;
        }

        var (isLow, isHigh) = (Take(pair.Low), Take(pair.High));
        if (isLow && isHigh)
        {
            notes.Add(
                $"{field.Place}: {set.Prefix}{pair.Low} and {set.Prefix}{pair.High} contradict each other, "
                    + "so both are left out."
            );
        }

        return isLow == isHigh ? null : isHigh;
    }

    private bool Take(string name)
    {
        var mask = set.Bits.Contains(name) ? set.MaskOf(name) : 0;
        var isSet = (_unread & mask) != 0;
        _unread &= ~mask;
        return isSet;
    }

    private void NoteUnread()
    {
        var names = set.Bits.Where(Take).Select(name => set.Prefix + name).ToList();
        if (_unread != 0)
        {
            names.Add($"0x{_unread:x}");
        }

        if (names.Count > 0)
        {
            notes.Add(
                $"{field.Place}: a spec has no key for these flags, so they are left out: {string.Join(", ", names)}."
            );
        }
    }
}

/// <summary>What one field of flags says.</summary>
internal sealed record StatedFlags(Signaling Signaling, bool IsBitOrderReversed, CPlace Place);
