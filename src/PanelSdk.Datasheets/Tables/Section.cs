namespace PanelSdk.Datasheets;

/// <summary>What a heading says that its tables hold. The names are the keys under <c>sections</c> in the vocabulary.</summary>
internal enum SectionKind
{
    Unknown,
    Ignored,
    Absolute,
    Power,
    Pins,
    Switching,
    Operating,
    Timing,
    Mechanical,
    Backlight,
    General,
}

/// <summary>A part of a datasheet under one heading or caption.</summary>
internal sealed class Section(string? number, string title, Place place, Section? parent)
{
    private static readonly List<(string Key, Phrases Words)> Kinds = Vocabulary.Under("sections");

    /// <summary>Its own or, for a caption, that of the section around it.</summary>
    public string? Number { get; } = number ?? parent?.Number;

    public bool IsNumbered { get; } = number is not null;

    public string Title { get; } = title;

    public Place Place { get; } = place;

    public Section? Parent { get; } = parent;

    public SectionKind OwnKind { get; } = KindOf(title);

    /// <summary>The innermost heading that says what its tables are decides. One that names only a part, such as the backlight, does not.</summary>
    public SectionKind Kind
    {
        get
        {
            var kinds = WithParents.Select(section => section.OwnKind).ToList();

            // A touch panel has ratings and timings of its own.
            if (
                WithParents.Any(section =>
                    section.OwnKind == SectionKind.Ignored && !Vocabulary.Of("sections.operating").AreIn(section.Title)
                )
                || OwnKind == SectionKind.Ignored
            )
            {
                return SectionKind.Ignored;
            }

            var decided = kinds.Find(kind =>
                kind is not (SectionKind.Unknown or SectionKind.Backlight or SectionKind.Ignored or SectionKind.General)
            );
            return decided == SectionKind.Unknown && IsOfBacklight ? SectionKind.Operating : decided;
        }
    }

    public bool IsOfBacklight => WithParents.Any(section => Vocabulary.Of("sections.backlight").AreIn(section.Title));

    /// <summary>The first part of its number.</summary>
    public string? Chapter => Number?.Split('.')[0];

    public IEnumerable<Section> WithParents => Parent is null ? [this] : Parent.WithParents.Prepend(this);

    public static SectionKind KindOf(string title)
    {
        var spaced = Phrases.Spaced(title);
        var key = Kinds.Find(kind => kind.Words.AreInSpaced(spaced)).Key;
        return key is null ? SectionKind.Unknown : Enum.Parse<SectionKind>(key, ignoreCase: true);
    }

    public override string ToString() => IsNumbered ? $"{Number} {Title}" : Title;
}
