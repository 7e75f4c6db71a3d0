using PanelSdk.Controllers;

namespace PanelSdk.Specs;

/// <summary>Reads a controller's <c>link</c>: for each setting, the values that it can send.</summary>
internal static class ControllerLinkReader
{
    private const int LargestCount = 256;

    public static readonly string[] ChoiceKeys = ["values", ControllerReader.CiteKey];

    private static readonly (string Key, Func<Field, string?> ReadWord)[] Settings =
    [
        (LinkChoice.Interface, item => Word(item, InterfaceNames.All)),
        (LinkChoice.Lanes, Count),
        (LinkChoice.PixelsPerClock, Count),
        (LinkChoice.ClocksPerPixel, Count),
        (LinkChoice.BitsPerPixel, Count),
        (LinkChoice.Mappings, item => Word(item, LinkReader.Mappings)),
        (SignalingKey.HSyncPolarity.Key, item => Word(item, SignalingReader.Levels)),
        (SignalingKey.VSyncPolarity.Key, item => Word(item, SignalingReader.Levels)),
        (SignalingKey.DePolarity.Key, item => Word(item, SignalingReader.Levels)),
        (SignalingKey.ClockEdge.Key, item => Word(item, SignalingReader.Edges)),
    ];

    public static string[] Keys => [.. Settings.Select(setting => setting.Key), ControllerReader.CiteKey];

    public static ValueList<LinkChoice> Read(Field? link)
    {
        if (link?.Keys(Keys) is not { } keys)
        {
            return ValueList<LinkChoice>.Empty;
        }

        var sharedCitation = ControllerReader.Citation(keys);
        List<LinkChoice> choices = [];
        foreach (var (key, readWord) in Settings)
        {
            if (keys[key] is not { } field)
            {
                continue;
            }

            var cited = field.Node is YamlMap ? field.Keys(ChoiceKeys) : null;
            var items = (cited is null ? field : cited.Required("values", example: "[1, 2]"))?.Items() ?? [];
            var words = items.Select(readWord).OfType<string>().Distinct().ToValueList();
            if (words.Count > 0)
            {
                choices.Add(
                    new(key, words, (cited is null ? null : ControllerReader.Citation(cited)) ?? sharedCitation)
                );
            }
        }

        return choices.ToValueList();
    }

    private static string? Count(Field item) =>
        item.WholeNumber(least: 1, LargestCount) is { } count ? Numbers.Text(count) : null;

    private static string? Word<T>(Field item, WordTable<T> words)
        where T : struct => item.Choice(words) is { } value ? words.SpellingOf(value) : null;
}
