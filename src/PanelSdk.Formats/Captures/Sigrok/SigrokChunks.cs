using System.IO.Compression;

namespace PanelSdk.Formats;

/// <summary>Reads the parts of one recording in a sigrok session, <c>NAME-1</c>, <c>NAME-2</c> and so on, as one run of bytes.</summary>
internal sealed class SigrokChunks : IDisposable
{
    private readonly CaptureInput _input;
    private readonly Queue<ZipArchiveEntry> _unread = [];
    private Stream? _current;
    private long _bytesDue;

    public SigrokChunks(ZipArchive archive, string name, CaptureInput input)
    {
        _input = input;
        while (archive.GetEntry($"{name}-{_unread.Count + 1}") is { } chunk)
        {
            _unread.Enqueue(chunk);
        }

        var missing = UserText.Quote($"{name}-{_unread.Count + 1}");
        var chunkCount = archive.Entries.Count(entry =>
            entry.FullName.StartsWith(name + "-", StringComparison.Ordinal)
        );

        // The first version of the format has one part, without a number.
        if (chunkCount == 0 && archive.GetEntry(name) is { } whole)
        {
            _unread.Enqueue(whole);
        }

        if (_unread.Count == 0 || _unread.Count < chunkCount)
        {
            throw input.Error($"The session lacks its samples {missing}. Save it again.");
        }
    }

    /// <summary>Fills the buffer, unless the recording ends first. Returns the count of bytes.</summary>
    public int Read(Span<byte> buffer)
    {
        try
        {
            var filled = 0;
            while (filled < buffer.Length && (_current ?? OpenNext()) is { } chunk)
            {
                var count = chunk.Read(buffer[filled..]);
                filled += count;
                _bytesDue -= count;
                if (count == 0)
                {
                    CloseCurrent();
                }
            }

            return filled;
        }
        catch (InvalidDataException)
        {
            throw _input.Error(SigrokCapture.Damaged);
        }
    }

    public void Dispose() => _current?.Dispose();

    private Stream? OpenNext()
    {
        if (_unread.TryDequeue(out var entry))
        {
            _current = entry.Open();
            _bytesDue = entry.Length;
        }

        return _current;
    }

    /// <summary>A part that comes out short would shift every later edge.</summary>
    private void CloseCurrent()
    {
        _current?.Dispose();
        _current = null;
        if (_bytesDue != 0)
        {
            throw _input.Error(SigrokCapture.Damaged);
        }
    }
}
