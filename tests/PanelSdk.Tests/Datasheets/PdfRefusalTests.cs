using PanelSdk.Datasheets;
using PanelSdk.Formats;
using static PanelSdk.Tests.SamplePages;

namespace PanelSdk.Tests;

public sealed class PdfRefusalTests : DraftRig
{
    private const int Mebibyte = 1024 * 1024;

    [Fact]
    public void A_scan_is_told_how_to_get_a_text_layer() =>
        Assert.Matches(
            "no text layer.*ocrmypdf",
            Refusal(PdfFile.Of(new PdfPage().Picture(), new PdfPage().Picture()))
        );

    [Fact]
    public void A_file_that_is_cut_short_is_called_damaged() =>
        Assert.Matches("damaged or cut short", Refusal(PdfFile.Of(Cover(), Timing())[..150]));

    [Fact]
    public void A_file_with_a_password_is_called_encrypted()
    {
        var hash = new string('5', 64);
        var trailer = $"/ID [<01> <01>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{hash}> /U <{hash}> >>";

        Assert.Matches("encrypted.*password", Refusal(PdfFile.Of([PdfFile.Packed(Cover().Content)], trailer)));
    }

    [Fact]
    public void Another_kind_of_document_is_no_datasheet() =>
        Assert.Matches(
            "Check that this is a panel's datasheet",
            Refusal(PdfFile.Of(new PdfPage().Lines([.. Enumerable.Repeat("Thank you for your order", 9)])))
        );

    [Fact]
    public void Too_many_pages_are_refused() =>
        Assert.Matches("1001 pages.*limit of 1000", Refusal(PdfFile.Of(Enumerable.Repeat(PdfFile.Packed(" "), 1001))));

    [Fact]
    public void Too_many_bytes_are_refused()
    {
        using (var file = File.Create(PathOf("sheet.pdf")))
        {
            file.Write("%PDF-1.4"u8);
            file.SetLength((64 * Mebibyte) + 1);
        }

        Assert.Contains("limit of 64 MiB", Run(2, "import @sheet.pdf"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_small_file_that_unpacks_to_much_is_refused_before_it_is_unpacked()
    {
        var file = PdfFile.Of([PdfFile.Packed(new string(' ', Mebibyte), times: 200)]);
        var bytesBefore = GC.GetAllocatedBytesForCurrentThread();

        Assert.Matches("unpacks to more than the limit", Refusal(file));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - bytesBefore, 0, 32 * Mebibyte);
    }

    [Fact]
    public void A_page_with_a_huge_drawing_is_left_out_and_the_rest_is_read()
    {
        byte[][] pages =
        [
            PdfFile.Packed(Cover().Content),
            PdfFile.Packed("0 0 m 9 9 l S\n", times: 400_000),
            PdfFile.Packed(Timing().Content),
        ];
        var draft = DraftOf("sheet.pdf", PdfFile.Of(pages));

        AsksFor(draft, "Page 2 holds too much to read");
        Assert.Single(SpecOf(draft).Modes);
    }

    [Fact]
    public void Damage_anywhere_gives_a_spec_or_a_refusal()
    {
        var whole = PdfFile.Of(Cover(), Timing());
        var random = new Random(15);
        var refusals = 0;
        for (var trial = 0; trial < 60; trial++)
        {
            var damaged = whole.ToArray();
            random.NextBytes(damaged.AsSpan(random.Next(8, whole.Length - 12), 12));
            if (Record.Exception(() => DraftOf("sheet.pdf", damaged)) is { } error)
            {
                Assert.IsType<InputFileException>(error);
                refusals++;
            }
        }

        Assert.InRange(refusals, 1, 59);
    }

    [Fact]
    public void Reading_can_be_stopped()
    {
        var path = Save("sheet.pdf", PdfFile.Of(Cover(), Timing()));

        Assert.Throws<OperationCanceledException>(() => DatasheetDraft.Read(path, cancellation: new(canceled: true)));
    }

    /// <summary>Through the tool, which must name the file and write nothing.</summary>
    private string Refusal(byte[] content)
    {
        Save("sheet.pdf", content);
        var message = Run(2, "import @sheet.pdf -o @X.panel.yaml");

        Assert.Contains("sheet.pdf", message, StringComparison.Ordinal);
        Assert.Equal(["sheet.pdf"], Files);
        return message.ReplaceLineEndings(" ");
    }
}
