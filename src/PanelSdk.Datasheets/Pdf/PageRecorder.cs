using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Geometry;
using UglyToad.PdfPig.Graphics;
using UglyToad.PdfPig.Graphics.Operations;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokens;

namespace PanelSdk.Datasheets;

/// <summary>Runs a page's drawing commands, and keeps its upright text, its straight lines and where its images are.</summary>
internal sealed class PageRecorder(
    PageInk ink,
    PdfBudget budget,
    PageFactory factory,
    CropBox cropBox,
    UserSpaceUnit unit,
    PageRotationDegrees rotation,
    TransformationMatrix initialMatrix
)
    : BaseStreamProcessor<PageInk>(
        ink.Number,
        factory.ResourceStore,
        factory.PdfScanner,
        factory.PageContentParser,
        factory.FilterProvider,
        cropBox,
        unit,
        rotation,
        initialMatrix,
        factory.ParsingOptions
    )
{
    private const double SteepestSlope = 0.02;

    private readonly PathRecorder _path = new(ink);

    public override PageInk Process(int pageNumberCurrent, IReadOnlyList<IGraphicsStateOperation> operations)
    {
        CloneAllStates();
        ProcessOperations(operations);
        return ink;
    }

    public override void RenderGlyph(
        IFont font,
        CurrentGraphicsState currentState,
        double fontSize,
        double pointSize,
        int code,
        string unicode,
        long currentOffset,
        in TransformationMatrix renderingMatrix,
        in TransformationMatrix textMatrix,
        in TransformationMatrix transformationMatrix,
        CharacterBoundingBox characterBoundingBox
    )
    {
        if (ink.Glyphs.Count >= PdfBudget.MostGlyphsOnPage)
        {
            budget.GiveUpPage();
        }

        var toPage = renderingMatrix.Multiply(textMatrix).Multiply(transformationMatrix);
        var isUpright = toPage.A > 0 && Math.Abs(toPage.B) <= toPage.A * SteepestSlope;
        if (!isUpright)
        {
            return;
        }

        var text = SymbolFont.Translate(unicode, font.Name?.Data);
        var right = toPage.E + (characterBoundingBox.Width * toPage.A);

        // A bitmap font may have a size of 1 and glyphs of any size, so its width must tell.
        var size = Math.Max(Math.Abs(toPage.D), right - toPage.E);
        ink.HasHiddenText |= currentState.FontState.TextRenderingMode == TextRenderingMode.Neither;
        if (double.IsFinite(right + size + toPage.F))
        {
            ink.Glyphs.Add(new(text, toPage.E, right, ink.Height - toPage.F, size));
        }
    }

    public override void MoveTo(double x, double y)
    {
        CurrentPosition = OnPage(x, y);
        _path.MoveTo(CurrentPosition);
    }

    public override void LineTo(double x, double y)
    {
        CurrentPosition = OnPage(x, y);
        _path.LineTo(CurrentPosition);
    }

    public override void BezierCurveTo(double x2, double y2, double x3, double y3) => _path.CurveTo(OnPage(x3, y3));

    public override void BezierCurveTo(double x1, double y1, double x2, double y2, double x3, double y3) =>
        _path.CurveTo(OnPage(x3, y3));

    public override void Rectangle(double x, double y, double width, double height)
    {
        MoveTo(x, y);
        LineTo(x + width, y);
        LineTo(x + width, y + height);
        LineTo(x, y + height);
        _path.Close();
    }

    public override PdfPoint? CloseSubpath()
    {
        _path.Close();
        return null;
    }

    public override void StrokePath(bool close) => _path.Stroke(close);

    public override void FillPath(FillingRule fillingRule, bool close) => _path.Fill();

    public override void FillStrokePath(FillingRule fillingRule, bool close) => _path.Stroke(close);

    public override void EndPath() => _path.Discard();

    public override void ClosePath() => _path.Close();

    // Nothing below changes where text, lines or images are.
    public override void BeginSubpath() { }

    public override void ModifyClippingIntersect(FillingRule clippingRule) { }

    public override void BeginMarkedContent(
        NameToken name,
        NameToken? propertyDictionaryName,
        DictionaryToken? properties
    ) { }

    public override void EndMarkedContent() { }

    public override void PaintShading(NameToken shadingName) { }

    protected override void ClipToRectangle(PdfRectangle rectangle, FillingRule clippingRule) { }

    protected override void RenderXObjectImage(XObjectContentRecord xObjectContentRecord) => AddImage();

    protected override void RenderInlineImage(InlineImage inlineImage) => AddImage();

    /// <summary>An image fills the unit square. Some printers draw a table's lines as thin images.</summary>
    private void AddImage()
    {
        var (corner, opposite) = (OnPage(0, 0), OnPage(1, 1));
        var box = new Picture(
            Math.Min(corner.X, opposite.X),
            Math.Min(corner.Y, opposite.Y),
            Math.Abs(corner.X - opposite.X),
            Math.Abs(corner.Y - opposite.Y)
        );
        if (!_path.AddIfThin(box))
        {
            ink.Pictures.Add(box);
        }
    }

    private PdfPoint OnPage(double x, double y)
    {
        var point = CurrentTransformationMatrix.Transform(new PdfPoint(x, y));
        return new(point.X, ink.Height - point.Y);
    }
}
