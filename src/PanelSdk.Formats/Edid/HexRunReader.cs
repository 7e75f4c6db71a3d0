using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Collects each run of lines that hold only hex.</summary>
internal sealed partial class HexRunReader
{
    private const int Hexadecimal = 16;
    private const int Octal = 8;

    private readonly List<HexDump> _runs = [];
    private readonly List<byte> _bytes = [];
    private byte[] _previousRow = [];
    private int _firstLine;
    private int _offsetRadix = Hexadecimal;
    private bool _hasOffsets;
    private string? _output;

    // A '*' stands for copies of the row above, up to the next offset.
    private bool _repeatsRow;

    public static List<HexDump> Read(string text)
    {
        var reader = new HexRunReader();
        var lines = text.Split('\n');
        for (var index = 0; index < lines.Length; index++)
        {
            reader.ReadLine(lines[index].Trim(), lineNumber: index + 1);
        }

        reader.EndRun();
        return reader._runs;
    }

    private void ReadLine(string line, int lineNumber)
    {
        if (line is "" or "*")
        {
            _repeatsRow |= line == "*";
            return;
        }

        var startsRegistryValue = line.StartsWith('"') || line.Contains("REG_BINARY", StringComparison.Ordinal);
        if (startsRegistryValue)
        {
            EndRun();
        }

        var row = HexRow.Parse(line, _hasOffsets);
        if (row is not null)
        {
            AddRow(row, lineNumber);
        }

        _repeatsRow = false;
        if (row is null || line.EndsWith(';'))
        {
            EndRun();
            if (OutputHeading().Match(line) is { Success: true } output)
            {
                _output = output.Groups["name"].Value;
            }
        }
    }

    private void AddRow(HexRow row, int lineNumber)
    {
        if (_bytes.Count == 0)
        {
            _firstLine = lineNumber;
        }
        else if (row.Offset is { } offset)
        {
            FollowOffset(offset);
        }

        _bytes.AddRange(row.Bytes);
        _previousRow = row.Bytes;
        _hasOffsets = row.Offset is not null;
    }

    private void FollowOffset(string offset)
    {
        if (!_repeatsRow)
        {
            // od counts in octal, so its second row is at 20.
            if (_bytes.Count == HexRow.UsualBytes && offset.TrimStart('0') == "20")
            {
                _offsetRadix = Octal;
            }

            return;
        }

        var end = Math.Min(ParseOffset(offset), EdidBlock.MostBytes);
        while (_previousRow.Length > 0 && _bytes.Count < end)
        {
            _bytes.AddRange(_previousRow);
        }
    }

    private long ParseOffset(string digits)
    {
        var value = 0L;
        foreach (var digit in digits)
        {
            value = (value * _offsetRadix) + Convert.ToInt32(digit.ToString(), Hexadecimal);
        }

        return value;
    }

    private void EndRun()
    {
        if (_bytes.Count > 0)
        {
            _runs.Add(new([.. _bytes], _firstLine, _output));
        }

        _bytes.Clear();
        _hasOffsets = false;
        _offsetRadix = Hexadecimal;
    }

    // An output of xrandr, or a monitor's key in the Windows registry.
    [GeneratedRegex(@"^(?:(?<name>\S+) connected\b|\[?HKEY_.*\\DISPLAY\\(?<name>\w+)\\)")]
    private static partial Regex OutputHeading();
}
