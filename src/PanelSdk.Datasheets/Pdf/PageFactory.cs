using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Geometry;
using UglyToad.PdfPig.Graphics.Operations;
using UglyToad.PdfPig.Logging;
using UglyToad.PdfPig.Outline.Destinations;
using UglyToad.PdfPig.Parser;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace PanelSdk.Datasheets;

/// <summary>Has PdfPig give a <see cref="PageInk"/>. Its own page keeps far more, and cannot be stopped halfway.</summary>
internal sealed class PageFactory(
    IPdfTokenScanner scanner,
    IResourceStore resources,
    ILookupFilterProvider filters,
    IPageContentParser parser,
    ParsingOptions options
) : BasePageFactory<PageInk>(scanner, resources, filters, new BoundedParser(parser, BudgetOf(options)), options)
{
    protected override PageInk ProcessPage(
        int pageNumber,
        DictionaryToken dictionary,
        NamedDestinations namedDestinations,
        MediaBox mediaBox,
        CropBox cropBox,
        UserSpaceUnit userSpaceUnit,
        PageRotationDegrees rotation,
        TransformationMatrix initialMatrix,
        IReadOnlyList<IGraphicsStateOperation> operations
    )
    {
        var (width, height) = (cropBox.Bounds.Width, cropBox.Bounds.Height);
        var ink = rotation.SwapsAxis ? new PageInk(pageNumber, height, width) : new(pageNumber, width, height);
        var recorder = new PageRecorder(
            ink,
            BudgetOf(ParsingOptions),
            this,
            cropBox,
            userSpaceUnit,
            rotation,
            initialMatrix
        );
        return recorder.Process(pageNumber, operations);
    }

    // PdfPig makes the factory itself, so the budget comes by way of the options.
    private static PdfBudget BudgetOf(ParsingOptions options) => ((BoundedFilters)options.FilterProvider!).Budget;

    private sealed class BoundedParser(IPageContentParser inner, PdfBudget budget) : IPageContentParser
    {
        public IReadOnlyList<IGraphicsStateOperation> Parse(int pageNumber, IInputBytes inputBytes, ILog log)
        {
            budget.SpendOnContent(inputBytes.Length);
            return inner.Parse(pageNumber, inputBytes, log);
        }
    }
}
