using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace PanelSdk.Specs;

/// <summary>Builds nodes from YamlDotNet's events, within the file limits.</summary>
internal sealed class YamlTree
{
    private readonly YamlText _source;
    private readonly Parser _parser;
    private readonly ErrorList _errors;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<string, (YamlNode Node, long Values, long Characters)> _anchors = [];
    private long _values;
    private long _characters;

    private YamlTree(YamlText source, ErrorList errors, CancellationToken cancellation)
    {
        _source = source;
        _parser = new(new StringReader(source.Text));
        _errors = errors;
        _cancellation = cancellation;
    }

    /// <summary>The file's root, or null with an error.</summary>
    public static YamlNode? Parse(string text, ErrorList errors, CancellationToken cancellation) =>
        YamlText.Prepare(text, errors) is { } source ? new YamlTree(source, errors, cancellation).ReadDocument() : null;

    private YamlNode? ReadDocument()
    {
        try
        {
            _parser.Consume<StreamStart>();
            if (!_parser.TryConsume<DocumentStart>(out _))
            {
                throw new Refusal(
                    SpecFault.Unreadable,
                    SourcePosition.Start,
                    "The file is empty. A spec starts with 'format: 1' and 'model:'."
                );
            }

            var root = ReadNode(depth: 1);
            _parser.Consume<DocumentEnd>();
            while (_parser.TryConsume<DocumentStart>(out var next))
            {
                if (ReadNode(depth: 1) is not YamlScalar { Text: "" })
                {
                    throw new Refusal(
                        SpecFault.Unreadable,
                        PositionOf(next),
                        "A second YAML document starts here. Put each panel in a file of its own."
                    );
                }

                _parser.Consume<DocumentEnd>();
            }

            return root;
        }
        catch (Refusal refusal)
        {
            _errors.Add(refusal.Fault, refusal.Position, refusal.Message);
        }
        catch (YamlException error)
        {
            ReportSyntax(_source.Position(error.Start.Line, error.Start.Column, 1), error.Message);
        }
        catch (Exception error)
            when (error is InvalidOperationException or ArgumentException or FormatException or OverflowException)
        {
            // The scanner throws these, with no place, for an unclosed bracket or a bad escape.
            ReportSyntax(
                _parser.Current is { } last ? PositionOf(last) : SourcePosition.Start,
                "A bracket or an escape after this place is broken."
            );
        }

        return null;
    }

    private void ReportSyntax(SourcePosition position, string cause) =>
        _errors.Add(
            SpecFault.Unreadable,
            position,
            $"This is not valid YAML. {Erratum.Sentence(cause)} Check the indentation and the brackets, and put text that has ': ' or starts with a mark in quotes."
        );

    private SourcePosition PositionOf(ParsingEvent item) =>
        _source.Position(
            item.Start.Line,
            item.Start.Column,
            item.End.Line == item.Start.Line ? item.End.Column - item.Start.Column : 1
        );

    private YamlNode ReadNode(int depth)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (_parser.TryConsume<AnchorAlias>(out var alias))
        {
            if (!_anchors.TryGetValue(alias.Value.Value, out var anchored))
            {
                throw new Refusal(
                    SpecFault.Unreadable,
                    PositionOf(alias),
                    $"No anchor named {UserText.Quote(alias.Value.Value)} is complete before this alias. Define it with '&' further up, or put text that starts with '*' in quotes."
                );
            }

            Spend(anchored.Values, anchored.Characters, PositionOf(alias));
            return anchored.Node;
        }

        var start = _parser.Consume<NodeEvent>();
        var (position, values, characters) = (PositionOf(start), _values, _characters);
        if (depth > FileLimits.Nesting)
        {
            throw new Refusal(
                SpecFault.TooLarge,
                position,
                FileLimits.Message("levels of nesting", FileLimits.Nesting)
            );
        }

        Spend(1, (start as Scalar)?.Value.Length ?? 0, position);
        YamlNode node = start switch
        {
            Scalar scalar => ReadScalar(scalar, position),
            MappingStart map => ReadMap(position, depth, map.Style == MappingStyle.Flow),
            _ => ReadList(position, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor.Value] = (node, _values - values, _characters - characters);
        }

        return node;
    }

    private void Spend(long values, long characters, SourcePosition position)
    {
        (_values, _characters) = (_values + values, _characters + characters);
        if (_values > FileLimits.ExpandedValues || _characters > FileLimits.ExpandedCharacters)
        {
            throw new Refusal(
                SpecFault.TooLarge,
                position,
                _values > FileLimits.ExpandedValues
                    ? FileLimits.Message("values, with its aliases expanded,", FileLimits.ExpandedValues)
                    : FileLimits.Message("characters, with its aliases expanded,", FileLimits.ExpandedCharacters)
            );
        }
    }

    private static YamlScalar ReadScalar(Scalar scalar, SourcePosition position) =>
        scalar.Value.Contains('\uFFFD')
            ? throw new Refusal(
                SpecFault.Unreadable,
                position,
                $"A character of {UserText.Quote(scalar.Value)} was lost, because the file is in a legacy encoding such as Windows-1252. Save it as UTF-8, and type the character again if it is gone."
            )
            : new(position, YamlText.Restore(scalar.Value));

    private YamlList ReadList(SourcePosition position, int depth)
    {
        var items = new List<YamlNode>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new(position, items);
    }

    private YamlMap ReadMap(SourcePosition position, int depth, bool inBraces)
    {
        var entries = new List<(YamlScalar Key, YamlNode Value)>();
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var (key, value) = (ReadNode(depth + 1), ReadNode(depth + 1));
            if (key is not YamlScalar name)
            {
                _errors.Add(SpecFault.Key, key.Position, "A key must be plain text. Put it in quotes.");
            }
            else if (inBraces && entries.Count > 0 && Rejoin(entries[^1].Value, name, value) is { } number)
            {
                entries[^1] = (entries[^1].Key, number);
            }
            else
            {
                entries.Add((new(name.Position, PastedText.PlainDashes(name.Text)), value));
            }
        }

        return new(position, Merge(entries));
    }

    /// <summary>Inside braces, YAML reads <c>74,25</c> as the value 74 and a key 25. This puts the number back together.</summary>
    private static YamlScalar? Rejoin(YamlNode previous, YamlScalar key, YamlNode value)
    {
        var (left, right) = (previous.Position, key.Position);
        return
            previous is YamlScalar { Text: [.., >= '0' and <= '9'] } start
            && key.Text is [>= '0' and <= '9', ..]
            && value is YamlScalar { Text: "" }
            && start.Text.Length < FileLimits.TextLength
            && right.Line == left.Line
            && right.Column == left.Column + left.Length + 1
            ? new(left with { Length = left.Length + 1 + right.Length }, $"{start.Text},{key.Text}")
            : null;
    }

    /// <summary>Reports doubled keys, and adds what the merge keys bring. A map's own keys win, then the earlier merge.</summary>
    private List<(YamlScalar Key, YamlNode Value)> Merge(List<(YamlScalar Key, YamlNode Value)> entries)
    {
        var seen = new Dictionary<string, YamlScalar>();
        var (own, inherited) = (new List<(YamlScalar, YamlNode)>(), new List<(YamlScalar, YamlNode)>());
        foreach (var (key, value) in entries.Where(entry => entry.Key.Text != "<<"))
        {
            if (seen.TryGetValue(Lookup.Fold(key.Text), out var first))
            {
                _errors.Add(
                    SpecFault.Key,
                    key.Position,
                    $"{UserText.Quote(key.Text)} is given twice, first on line {Numbers.Text(first.Position.Line)}. Remove or rename one."
                );
                continue;
            }

            seen.Add(Lookup.Fold(key.Text), key);
            own.Add((key, value));
        }

        foreach (
            var merged in entries
                .Where(entry => entry.Key.Text == "<<")
                .SelectMany(entry => (entry.Value as YamlList)?.Items ?? [entry.Value])
        )
        {
            if (merged is not YamlMap map)
            {
                _errors.Add(
                    SpecFault.Value,
                    merged.Position,
                    "Only keys with values can be merged with '<<'. Point the alias at a map."
                );
                continue;
            }

            foreach (var (key, value) in map.Entries.Where(entry => !seen.ContainsKey(Lookup.Fold(entry.Key.Text))))
            {
                seen.Add(Lookup.Fold(key.Text), key);
                inherited.Add((key, value));
            }
        }

        return [.. inherited, .. own];
    }

    /// <summary>Ends the parse: nothing after this place can be trusted.</summary>
    private sealed class Refusal(SpecFault fault, SourcePosition position, string message) : Exception(message)
    {
        public SpecFault Fault { get; } = fault;

        public SourcePosition Position { get; } = position;
    }
}
