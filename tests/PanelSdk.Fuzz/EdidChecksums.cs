namespace PanelSdk.Fuzz;

/// <summary>Without right checksums, nearly every changed EDID would be refused before it is read.</summary>
internal static class EdidChecksums
{
    private const int BlockBytes = 128;
    private const byte DisplayIdTag = 0x70;
    private const int DisplayIdLengthAt = 2;
    private const int DisplayIdDataAt = 5;

    /// <summary>Leaves anything but a binary EDID as it is.</summary>
    public static byte[] Mend(byte[] input)
    {
        if (input is not [0x00, 0xFF, ..])
        {
            return input;
        }

        for (var start = 0; start + BlockBytes <= input.Length; start += BlockBytes)
        {
            var block = input.AsSpan(start, BlockBytes);
            var sectionEnd = DisplayIdDataAt + block[DisplayIdLengthAt] + 1;
            if (block[0] == DisplayIdTag && sectionEnd < BlockBytes)
            {
                Seal(block[1..sectionEnd]);
            }

            Seal(block);
        }

        return input;
    }

    private static void Seal(Span<byte> bytes) => bytes[^1] = (byte)-bytes[..^1].ToArray().Sum(value => value);
}
