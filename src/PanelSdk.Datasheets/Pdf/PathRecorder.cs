using UglyToad.PdfPig.Core;

namespace PanelSdk.Datasheets;

/// <summary>Turns a page's paths into rules. A table's line is a stroke, or a filled box that is thin.</summary>
internal sealed class PathRecorder(PageInk ink)
{
    private const double ThickestRule = 3.1;
    private const double MostSkew = 0.6;

    private readonly List<(PdfPoint From, PdfPoint To)> _lines = [];
    private readonly List<Picture> _boxes = [];
    private PdfPoint _start;
    private PdfPoint _current;
    private (double Left, double Top, double Right, double Bottom)? _bounds;
    private bool _isCurved;

    public void MoveTo(PdfPoint point)
    {
        FinishSubpath();
        _start = _current = point;
        _bounds = (point.X, point.Y, point.X, point.Y);
    }

    public void LineTo(PdfPoint point)
    {
        _lines.Add((_current, point));
        _current = point;
        if (_bounds is var (left, top, right, bottom))
        {
            _bounds = (
                Math.Min(left, point.X),
                Math.Min(top, point.Y),
                Math.Max(right, point.X),
                Math.Max(bottom, point.Y)
            );
        }
    }

    public void CurveTo(PdfPoint point)
    {
        _current = point;
        _isCurved = true;
        ink.CurveCount++;
    }

    public void Close() => LineTo(_start);

    public void Stroke(bool close)
    {
        if (close)
        {
            Close();
        }

        foreach (var (from, to) in _lines)
        {
            var box = new Picture(
                Math.Min(from.X, to.X),
                Math.Min(from.Y, to.Y),
                Math.Abs(from.X - to.X),
                Math.Abs(from.Y - to.Y)
            );
            if (Math.Min(box.Width, box.Height) <= MostSkew)
            {
                AddIfThin(box);
            }
        }

        Discard();
    }

    public void Fill()
    {
        FinishSubpath();
        _boxes.ForEach(box => AddIfThin(box));
        Discard();
    }

    public void Discard()
    {
        _lines.Clear();
        _boxes.Clear();
        (_bounds, _isCurved) = (null, false);
    }

    /// <summary>A dot counts both ways, since it may be part of a dotted line or a corner.</summary>
    public bool AddIfThin(Picture box)
    {
        if (!double.IsFinite(box.Left + box.Top + box.Width + box.Height))
        {
            return true;
        }

        if (box.Height <= ThickestRule)
        {
            ink.Horizontals.Add(new(box.Top + (box.Height / 2), box.Left, box.Left + box.Width));
        }

        if (box.Width <= ThickestRule)
        {
            ink.Verticals.Add(new(box.Left + (box.Width / 2), box.Top, box.Top + box.Height));
        }

        return Math.Min(box.Width, box.Height) <= ThickestRule;
    }

    private void FinishSubpath()
    {
        if (_bounds is var (left, top, right, bottom) && !_isCurved)
        {
            _boxes.Add(new(left, top, right - left, bottom - top));
        }

        (_bounds, _isCurved) = (null, false);
    }
}
