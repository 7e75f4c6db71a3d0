using System.Buffers.Binary;
using System.IO.Compression;

namespace PanelSdk.Formats;

/// <summary>Reads a sigrok session (<c>.sr</c>): a zip archive of metadata, logic samples and each analog channel's floats.</summary>
internal sealed class SigrokCapture : ICaptureReader
{
    public const string Damaged = "The zip archive is damaged or cut short. Save the session again.";

    private const int SamplesPerBlock = 4096;

    private readonly CaptureInput _input;
    private readonly SigrokMetadata _metadata;
    private readonly decimal _samplerateHz;

    public SigrokCapture(CaptureInput input)
    {
        _input = input;
        _metadata = ReadMetadata();
        _samplerateHz = _metadata.SamplerateHz
            ?? throw input.Error(
                "The session has no sample rate, so the times are unknown. Set one, and save it again."
            );
        Channels = _metadata.Channels();
        if (Channels.Count == 0 || Channels.DistinctBy(channel => channel.Number).Count() < Channels.Count)
        {
            throw input.Error("The session names no channel, or gives two the same number. Save it again.");
        }
    }

    public List<DeclaredChannel> Channels { get; }

    public List<string> Notes { get; } = [];

    public static bool IsArchive(CaptureInput input)
    {
        if (!input.CanReadAgain)
        {
            return false;
        }

        Span<byte> start = stackalloc byte[4];
        input.Open().ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start is [(byte)'P', (byte)'K', 3, 4];
    }

    public IEnumerable<Sample> Read(IReadOnlySet<int> channels)
    {
        using var archive = OpenArchive();
        var byUnit = Channels
            .Where(channel => channels.Contains(channel.Number))
            .ToLookup(channel => channel.Unit, channel => channel.Number);
        var runs = byUnit[ChannelUnit.Volts].Select(number => ReadAnalog(archive, number)).ToList();
        if (byUnit.Contains(ChannelUnit.Logic))
        {
            runs.Add(ReadLogic(archive, [.. byUnit[ChannelUnit.Logic]]));
        }

        foreach (var sample in SampleMerge.ByTime(runs))
        {
            yield return sample;
        }
    }

    private ZipArchive OpenArchive()
    {
        try
        {
            var archive = new ZipArchive(_input.Open(), ZipArchiveMode.Read);

            // The directory is read on first use, which is when its damage shows.
            _ = archive.Entries;
            return archive;
        }
        catch (InvalidDataException)
        {
            throw _input.Error(Damaged);
        }
    }

    private SigrokMetadata ReadMetadata()
    {
        using var archive = OpenArchive();
        if (archive.GetEntry("metadata") is not { } metadata || archive.GetEntry("version") is not { } version)
        {
            throw _input.Error("This zip archive is not a sigrok session. Export the capture as VCD or CSV.");
        }

        try
        {
            using var versionBytes = version.Open();
            if (new InputLines(versionBytes, version.Name).Read()?.Trim() is "1" or "2")
            {
                using var metadataBytes = metadata.Open();
                return new(new InputLines(metadataBytes, metadata.Name));
            }
        }
        catch (Exception error) when (error is InvalidDataException or InputFileException)
        {
            throw _input.Error(Damaged);
        }

        throw _input.Error("The session's version is neither 1 nor 2. Export the capture as VCD or CSV.");
    }

    /// <summary>Gives only the changes, since a fast capture has many millions of samples and few edges.</summary>
    private IEnumerable<Sample> ReadLogic(ZipArchive archive, int[] numbers)
    {
        var unitBytes = _metadata.UnitBytes;
        if (numbers.Max() > unitBytes * 8)
        {
            throw _input.Error("The session's unitsize is missing, or too small for its channels. Save it again.");
        }

        using var chunks = new SigrokChunks(archive, _metadata.LogicName, _input);
        var block = new byte[SamplesPerBlock * unitBytes];
        var levels = Array.ConvertAll(numbers, _ => -1);
        long index = 0;
        for (var count = chunks.Read(block); count > 0; count = chunks.Read(block))
        {
            for (var offset = 0; offset + unitBytes <= count; offset += unitBytes, index++)
            {
                for (var channel = 0; channel < numbers.Length; channel++)
                {
                    var bit = numbers[channel] - 1;
                    var level = (block[offset + (bit / 8)] >> (bit % 8)) & 1;
                    if (level != levels[channel])
                    {
                        levels[channel] = level;
                        yield return new(index / _samplerateHz, numbers[channel], level, line: null);
                    }
                }
            }
        }

        var lastSeconds = Math.Max(0, index - 1) / _samplerateHz;
        foreach (var number in numbers)
        {
            yield return new(lastSeconds, number, Sample.Unknown, line: null);
        }
    }

    private IEnumerable<Sample> ReadAnalog(ZipArchive archive, int number)
    {
        using var chunks = new SigrokChunks(archive, $"analog-1-{number}", _input);
        var block = new byte[SamplesPerBlock * sizeof(float)];
        long index = 0;
        for (var count = chunks.Read(block); count > 0; count = chunks.Read(block))
        {
            for (var offset = 0; offset + sizeof(float) <= count; offset += sizeof(float), index++)
            {
                var volts = BinaryPrimitives.ReadSingleLittleEndian(block.AsSpan(offset));
                yield return new(index / _samplerateHz, number, volts, line: null);
            }
        }

        yield return new(Math.Max(0, index - 1) / _samplerateHz, number, Sample.Unknown, line: null);
    }
}
