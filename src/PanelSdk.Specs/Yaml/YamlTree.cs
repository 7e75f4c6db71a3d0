using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace PanelSdk.Specs;

/// <summary>Builds nodes from YamlDotNet's events, within the file limits.</summary>
internal sealed class YamlTree
{
    private const char ReplacementCharacter = '\uFFFD';

    private readonly YamlText _text;
    private readonly Parser _parser;
    private readonly ErrorList _errors;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<string, AnchoredNode> _anchors = [];

    // The size of the file so far, with each alias counted as a copy of its anchor.
    private long _values;
    private long _characters;

    private YamlTree(YamlText text, ErrorList errors, CancellationToken cancellation)
    {
        _text = text;
        _parser = new Parser(new StringReader(text.Text));
        _errors = errors;
        _cancellation = cancellation;
    }

    /// <summary>The file's root, or null with an error.</summary>
    public static YamlNode? Parse(string text, ErrorList errors, CancellationToken cancellation)
    {
        var prepared = YamlText.Prepare(text, errors);
        return prepared is null ? null : new YamlTree(prepared, errors, cancellation).ReadOrReport();
    }

    private YamlNode? ReadOrReport()
    {
        try
        {
            return ReadDocument();
        }
        catch (Refusal refusal)
        {
            _errors.Add(refusal.Fault, refusal.Position, refusal.Message);
        }
        catch (YamlException error)
        {
            ReportSyntax(_text.Position(error.Start.Line, error.Start.Column, length: 1), error.Message);
        }
        catch (Exception error) when (IsScannerFailure(error))
        {
            var position = _parser.Current is { } last ? PositionOf(last) : SourcePosition.Start;
            ReportSyntax(position, "A bracket or an escape after this place is broken.");
        }

        return null;
    }

    /// <summary>The scanner throws these, with no place, for an unclosed bracket or a bad escape.</summary>
    private static bool IsScannerFailure(Exception error) =>
        error is InvalidOperationException or ArgumentException or FormatException or OverflowException;

    private void ReportSyntax(SourcePosition position, string cause) =>
        _errors.Add(
            SpecFault.Unreadable,
            position,
            $"This is not valid YAML. {Erratum.Sentence(cause)} Check the indentation and the brackets, "
                + "and put text that has ': ' or starts with a mark in quotes."
        );

    private YamlNode ReadDocument()
    {
        _parser.Consume<StreamStart>();
        if (!_parser.TryConsume<DocumentStart>(out _))
        {
            throw Unreadable(SourcePosition.Start, "The file is empty. A spec starts with 'format: 1' and 'model:'.");
        }

        var root = ReadNode(depth: 1);
        _parser.Consume<DocumentEnd>();
        SkipEmptyDocuments();
        return root;
    }

    private void SkipEmptyDocuments()
    {
        while (_parser.TryConsume<DocumentStart>(out var start))
        {
            if (ReadNode(depth: 1) is not YamlScalar { Text: "" })
            {
                throw Unreadable(
                    PositionOf(start),
                    "A second YAML document starts here. Put each panel in a file of its own."
                );
            }

            _parser.Consume<DocumentEnd>();
        }
    }

    private YamlNode ReadNode(int depth)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (_parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Resolve(alias);
        }

        var start = _parser.Consume<NodeEvent>();
        var position = PositionOf(start);
        if (depth > FileLimits.Nesting)
        {
            throw TooLarge(position, "levels of nesting", FileLimits.Nesting);
        }

        var valuesBefore = _values;
        var charactersBefore = _characters;
        Spend(values: 1, characters: (start as Scalar)?.Value.Length ?? 0, position);
        YamlNode node = start switch
        {
            Scalar scalar => ReadScalar(scalar, position),
            MappingStart map => ReadMap(position, depth, inBraces: map.Style == MappingStyle.Flow),
            _ => ReadList(position, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor.Value] = new AnchoredNode(
                node,
                _values - valuesBefore,
                _characters - charactersBefore
            );
        }

        return node;
    }

    private YamlNode Resolve(AnchorAlias alias)
    {
        var name = alias.Value.Value;
        if (!_anchors.TryGetValue(name, out var anchored))
        {
            throw Unreadable(
                PositionOf(alias),
                $"No anchor named {UserText.Quote(name)} is complete before this alias. "
                    + "Define it with '&' further up, or put text that starts with '*' in quotes."
            );
        }

        Spend(anchored.Values, anchored.Characters, PositionOf(alias));
        return anchored.Node;
    }

    private static YamlScalar ReadScalar(Scalar scalar, SourcePosition position)
    {
        if (scalar.Value.Contains(ReplacementCharacter))
        {
            throw Unreadable(
                position,
                $"A character of {UserText.Quote(scalar.Value)} was lost, "
                    + "because the file is in a legacy encoding such as Windows-1252. "
                    + "Save it as UTF-8, and type the character again if it is gone."
            );
        }

        return new YamlScalar(position, YamlText.Restore(scalar.Value));
    }

    private YamlMap ReadMap(SourcePosition position, int depth, bool inBraces)
    {
        var map = new YamlMapBuilder(inBraces, _errors);
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var key = ReadNode(depth + 1);
            var value = ReadNode(depth + 1);
            map.Add(key, value);
        }

        return map.Build(position);
    }

    private YamlList ReadList(SourcePosition position, int depth)
    {
        var items = new List<YamlNode>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new YamlList(position, items);
    }

    private void Spend(long values, long characters, SourcePosition position)
    {
        _values += values;
        if (_values > FileLimits.ExpandedValues)
        {
            throw TooLarge(position, "values, with its aliases expanded,", FileLimits.ExpandedValues);
        }

        _characters += characters;
        if (_characters > FileLimits.ExpandedCharacters)
        {
            throw TooLarge(position, "characters, with its aliases expanded,", FileLimits.ExpandedCharacters);
        }
    }

    private SourcePosition PositionOf(ParsingEvent item)
    {
        var isOnOneLine = item.End.Line == item.Start.Line;
        var length = isOnOneLine ? item.End.Column - item.Start.Column : 1;
        return _text.Position(item.Start.Line, item.Start.Column, length);
    }

    private static Refusal Unreadable(SourcePosition position, string message) =>
        new(SpecFault.Unreadable, position, message);

    private static Refusal TooLarge(SourcePosition position, string what, long limit) =>
        new(SpecFault.TooLarge, position, FileLimits.Message(what, limit));

    /// <summary>A node with an anchor, and the size that each alias of it adds to the file.</summary>
    private readonly record struct AnchoredNode(YamlNode Node, long Values, long Characters);

    /// <summary>Ends the parse: nothing after this place can be trusted.</summary>
    private sealed class Refusal(SpecFault fault, SourcePosition position, string message) : Exception(message)
    {
        public SpecFault Fault { get; } = fault;

        public SourcePosition Position { get; } = position;
    }
}
