namespace PanelSdk.Datasheets;

/// <summary>How much one PDF may unpack to. A small file can hold gigabytes, or draw one form millions of times.</summary>
internal sealed class PdfBudget(CancellationToken cancellation)
{
    public const int MostStreamBytes = 32 * Mebibyte;
    public const int MostGlyphsOnPage = 50_000;

    private const int Mebibyte = 1024 * 1024;
    private const long MostUnpackedBytes = 256 * Mebibyte;
    private const long MostPageContentBytes = 4 * Mebibyte;
    private const long MostContentBytes = 32 * Mebibyte;

    // What a form costs to set up, however short it is.
    private const int BytesPerForm = 256;

    private long _unpackedBytes;
    private long _contentBytes;
    private long _pageContentBytes;

    /// <summary>Why the whole file is refused. PdfPig swallows some exceptions, so this is kept apart from them.</summary>
    public string? Refusal { get; private set; }

    public bool IsPageTooLarge { get; private set; }

    public void StartPage() => (_pageContentBytes, IsPageTooLarge) = (0, false);

    public void SpendOnStream(long bytes)
    {
        _unpackedBytes += bytes;
        if (bytes > MostStreamBytes || _unpackedBytes > MostUnpackedBytes)
        {
            Refusal ??= "The PDF unpacks to more than the limit of 32 MiB in one piece, or 256 MiB in all.";
        }

        StopIfSpent();
    }

    public void SpendOnContent(long bytes)
    {
        _pageContentBytes += bytes + BytesPerForm;
        IsPageTooLarge |= _pageContentBytes > MostPageContentBytes;
        _contentBytes += IsPageTooLarge ? 0 : bytes + BytesPerForm;
        if (_contentBytes > MostContentBytes)
        {
            Refusal ??= "The PDF's pages hold more than the limit of 32 MiB of text and drawings.";
        }

        StopIfSpent();
    }

    public void GiveUpPage()
    {
        IsPageTooLarge = true;
        StopIfSpent();
    }

    private void StopIfSpent()
    {
        cancellation.ThrowIfCancellationRequested();
        if (Refusal is not null || IsPageTooLarge)
        {
            throw new InvalidDataException(Refusal ?? "The page is too large.");
        }
    }
}
