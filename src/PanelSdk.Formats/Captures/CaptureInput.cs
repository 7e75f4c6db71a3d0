namespace PanelSdk.Formats;

/// <summary>A capture's bytes. To read them again, or at several places, takes the place of keeping them in memory.</summary>
internal sealed class CaptureInput(Stream stream, string name)
{
    private readonly long _start = stream.CanSeek ? stream.Position : 0;
    private bool _wasOpened;

    public bool CanReadAgain => stream.CanSeek;

    public InputFileException Error(string reason, long? line = null) => new(name, line, reason);

    public InputLines OpenLines() => new(Open(), name);

    /// <summary>A stream at the capture's start, with a position of its own.</summary>
    public Stream Open()
    {
        if (CanReadAgain)
        {
            return new Cursor(stream, _start);
        }

        if (_wasOpened)
        {
            throw Error(
                "Volts and several time columns must be read more than once, and this stream cannot seek. Save it to a file first."
            );
        }

        _wasOpened = true;
        return stream;
    }

    private sealed class Cursor(Stream shared, long start) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => true;

        public override bool CanWrite => false;

        public override long Length => shared.Length - start;

        public override long Position { get; set; }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            if (Position < 0 || Position >= Length)
            {
                return 0;
            }

            shared.Position = start + Position;
            var count = shared.Read(buffer);
            Position += count;
            return count;
        }

        public override long Seek(long offset, SeekOrigin origin)
        {
            var target = origin switch
            {
                SeekOrigin.Begin => offset,
                SeekOrigin.Current => Position + offset,
                _ => Length + offset,
            };
            Position = target >= 0 ? target : throw new IOException("The position is before the start of the file.");
            return Position;
        }

        public override void Flush() { }

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
