using PanelSdk.Formats;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;

namespace PanelSdk.Datasheets;

/// <summary>Reads a PDF's text layer into a <see cref="Sheet"/>, a page at a time.</summary>
internal sealed class PdfSheet(string path, IProgress<DatasheetProgress>? progress, CancellationToken cancellation)
{
    public const int MostPages = 1000;

    private const string ExtractPages = "Save the pages that describe the panel as a PDF of their own.";

    // A cover or a scanner's stamp is no text layer.
    private const int FewestLettersInPage = 40;
    private const int FewestLetters = 100;

    private readonly PdfBudget _budget = new(cancellation);
    private readonly Sheet _sheet = new();

    public Sheet Read(Stream stream)
    {
        using var document = Open(stream);
        var pageCount = document.NumberOfPages;
        if (pageCount > MostPages)
        {
            throw Error(
                $"The PDF has {Numbers.Text(pageCount)} pages, which is more than the limit of {Numbers.Text(MostPages)}. {ExtractPages}"
            );
        }

        var layout = new PageLayout(_sheet);
        for (var number = 1; number <= pageCount; number++)
        {
            if (ReadPage(document, number) is { } ink)
            {
                layout.Add(ink);
                _sheet.IsRecognised |=
                    ink is { HasHiddenText: true, Pictures.Count: > 0 }
                    && ink.Pictures.Sum(picture => picture.Width * picture.Height) > ink.Area / 2;
            }

            progress?.Report(new(number, pageCount));
        }

        RefuseIfEmpty(pageCount);
        return _sheet;
    }

    /// <summary>PdfPig throws many kinds of exception for a damaged file.</summary>
    private static bool IsDamage(Exception error) => error is not (OperationCanceledException or InputFileException);

    private PdfDocument Open(Stream stream)
    {
        try
        {
            var options = new ParsingOptions { FilterProvider = new BoundedFilters(_budget), SkipMissingFonts = true };
            var document = PdfDocument.Open(stream, options);
            document.AddPageFactory<PageInk, PageFactory>();
            return document;
        }
        catch (PdfDocumentEncryptedException)
        {
            throw Error(
                "The PDF is encrypted. Save a copy without its password, as with 'qpdf --password=… --decrypt in.pdf out.pdf'."
            );
        }
        catch (Exception error) when (IsDamage(error))
        {
            cancellation.ThrowIfCancellationRequested();
            throw _budget.Refusal is { } refusal ? Error($"{refusal} {ExtractPages}") : Damaged();
        }
    }

    /// <summary>Null for a page that cannot be read. The rest of the file may still be good.</summary>
    private PageInk? ReadPage(PdfDocument document, int number)
    {
        PageInk? ink = null;
        _budget.StartPage();
        try
        {
            ink = document.GetPage<PageInk>(number);
        }
        catch (Exception error) when (IsDamage(error))
        {
            // Why it failed is in the budget, or else it is damaged.
        }

        cancellation.ThrowIfCancellationRequested();
        if (_budget.Refusal is { } refusal)
        {
            throw Error($"{refusal} {ExtractPages}");
        }

        if (ink is not null && !_budget.IsPageTooLarge)
        {
            return ink;
        }

        var cause = _budget.IsPageTooLarge ? "holds too much to read" : "is damaged";
        _sheet.UnreadPages.Add($"Page {Numbers.Text(number)} {cause}, and was left out.");
        return null;
    }

    private void RefuseIfEmpty(int pageCount)
    {
        if (_sheet.UnreadPages.Count == pageCount)
        {
            throw pageCount > 0 && _budget.IsPageTooLarge
                ? Error($"No page of the PDF is within the limit of 4 MiB of text and drawings. {ExtractPages}")
                : Damaged();
        }

        var letters = _sheet.Lines.Sum(line => line.Text.Count(char.IsAsciiLetter));
        if (letters < Math.Max(FewestLetters, FewestLettersInPage * pageCount) && !_sheet.HasTables)
        {
            throw Error(
                "The PDF has no text layer: its pages are pictures or outlines. Have its text recognised first, "
                    + "as with 'ocrmypdf --force-ocr in.pdf out.pdf', and import the result."
            );
        }
    }

    private InputFileException Damaged() =>
        Error("The PDF is damaged or cut short. Download it again, or open it in a viewer and save a copy.");

    private InputFileException Error(string reason) => new(path, line: null, reason);
}
