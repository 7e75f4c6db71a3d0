using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace PanelSdk.Datasheets;

/// <summary>PdfPig's filters, each of which first measures what a stream would unpack to.</summary>
internal sealed class BoundedFilters(PdfBudget budget) : IFilterProvider
{
    public PdfBudget Budget => budget;

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) =>
        Bound(DefaultFilterProvider.Instance.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        Bound(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Bound(DefaultFilterProvider.Instance.GetAllFilters());

    private IFilter[] Bound(IReadOnlyList<IFilter> filters) =>
        [.. filters.Select(filter => new BoundedFilter(filter, budget))];

    private sealed class BoundedFilter(IFilter inner, PdfBudget budget) : IFilter
    {
        public bool IsSupported => inner.IsSupported;

        public Memory<byte> Decode(
            Memory<byte> input,
            DictionaryToken streamDictionary,
            IFilterProvider filterProvider,
            int filterIndex
        )
        {
            // Text, fonts and the file's own structure use no filter for images, and we look into no image.
            long? unpackedBytes = inner switch
            {
                FlateFilter => UnpackedSize.OfFlate(input, PdfBudget.MostStreamBytes),
                LzwFilter => UnpackedSize.OfLzw(input.Span),
                RunLengthFilter => UnpackedSize.OfRunLength(input.Span),
                Ascii85Filter or AsciiHexDecodeFilter => input.Length,
                _ => null,
            };
            budget.SpendOnStream(unpackedBytes ?? 0);
            return unpackedBytes is null
                ? Memory<byte>.Empty
                : inner.Decode(input, streamDictionary, filterProvider, filterIndex);
        }
    }
}
