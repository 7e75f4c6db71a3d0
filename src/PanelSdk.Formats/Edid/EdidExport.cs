using System.Text;

namespace PanelSdk.Formats;

/// <summary>An EDID 1.4 with one timing, and a DisplayID 1.3 extension where the base block cannot hold it.</summary>
internal sealed class EdidExport
{
    private const int ModelYear = 2016;
    private const byte ModelYearWeek = 0xFF;
    private const byte Gamma22 = 120;

    private static readonly DetailedTiming StandIn = new(25_180_000, 640, new(16, 96, 48), 480, new(10, 2, 33));
    private static readonly string[] ColorKeys =
    [
        "red-x",
        "red-y",
        "green-x",
        "green-y",
        "blue-x",
        "blue-y",
        "white-x",
        "white-y",
    ];
    private static readonly decimal[] Srgb = [0.64m, 0.33m, 0.3m, 0.6m, 0.15m, 0.06m, 0.3127m, 0.329m];

    private readonly PanelSpec _panel;
    private readonly List<string> _notes;
    private readonly string _vendor;
    private readonly string _name;
    private readonly (decimal Width, decimal Height) _millimeters;

    private EdidExport(ExportRequest request)
    {
        (_panel, _notes) = (request.Panel, request.Notes);
        (_vendor, _name, _millimeters) = (Vendor(), Name(), Millimeters());
        _notes.Add(
            $"EDID requires a product code, a model year and a gamma. They are placeholders: 0, {ModelYear} and 2.2."
        );
    }

    public static byte[] Write(ExportRequest request)
    {
        var mode = request.VideoMode(EdidBlock.ClockStepHz);
        var timing = new DetailedTiming(
            mode.PixelClockHz,
            mode.HActivePixels,
            mode.HPixels,
            mode.VActiveLines,
            mode.VLines
        );
        if (Array.Exists([timing.H, timing.V], porches => porches.Front < 1 || porches.Sync < 1 || porches.Back < 1))
        {
            throw new NotSupportedException(
                "An EDID needs a front porch, a sync and a back porch of at least 1 on each axis, and this timing has a 0. Choose a timing with more blanking."
            );
        }

        if (timing.DisplayIdMisfit is { } tooLarge)
        {
            throw new NotSupportedException(
                $"Neither EDID nor DisplayID can hold {tooLarge}. Choose another timing or format."
            );
        }

        var export = new EdidExport(request);
        if (timing.DescriptorMisfit is not { } misfit)
        {
            return export.BaseBlock(timing, extensions: 0);
        }

        // Without porches in the datasheet, any split of the same totals is legal.
        var resplit = timing with
        {
            H = Narrowed(timing.H, DetailedTiming.MostHorizontalPorch),
            V = Narrowed(timing.V, DetailedTiming.MostVerticalPorch),
        };
        var first =
            mode.Timing is { HPorches: null, VPorches: null } && resplit.DescriptorMisfit is null ? resplit : StandIn;
        request.Notes.Add(
            $"The base block cannot hold {misfit}, so the timing is in a DisplayID extension. "
                + (
                    first == StandIn
                        ? "The base block must have a timing, and has 640x480 at 60 Hz as a stand-in. That is not a timing of this panel: use a source that reads DisplayID."
                        : "The base block has the same clock and totals, with more of the blanking in the back porch."
                )
        );
        return [.. export.BaseBlock(first, extensions: 1), .. export.DisplayIdBlock(timing)];
    }

    private static Porches Narrowed(Porches porches, int most)
    {
        var (front, sync) = (Math.Min(porches.Front, most), Math.Min(porches.Sync, most));
        return new(front, sync, (int)porches.Sum - front - sync);
    }

    private static int Round(decimal value) => (int)Math.Round(value, MidpointRounding.AwayFromZero);

    private static byte[] Text(byte tag, string text) =>
        [
            0,
            0,
            0,
            tag,
            0,
            .. Encoding.ASCII.GetBytes((text + "\n").PadRight(EdidBlock.TextLength)[..EdidBlock.TextLength]),
        ];

    private static byte[] Sealed(byte[] content) =>
        [.. content, .. new byte[EdidBlock.Size - 1 - content.Length], EdidBlock.Checksum(content)];

    /// <summary>Ten bits each: two bytes with the low bits of all eight, then the high bits.</summary>
    private static byte[] Chromaticity(decimal[] coordinates)
    {
        var codes = Array.ConvertAll(coordinates, value => Round(value * 1024));
        return
        [
            .. codes.Chunk(4).Select(four => (byte)four.Aggregate(0, (bits, code) => (bits << 2) | (code & 3))),
            .. codes.Select(code => (byte)(code >> 2)),
        ];
    }

    private byte[] BaseBlock(DetailedTiming timing, byte extensions)
    {
        var vendor = _vendor.Aggregate(0, (bits, letter) => (bits << 5) | (letter - '@'));
        var digitalInput =
            0x80
            | (_panel.Link.BitsPerColor is { } bits ? ((bits - 4) / 2) << 4 : 0)
            | (_panel.Interface == PanelInterface.Edp ? 5 : 0);
        var (colors, isStandIn) = (Chromaticity(Colors()), ReferenceEquals(timing, StandIn));
        var features = (colors.SequenceEqual(Chromaticity(Srgb)) ? 4 : 0) | (isStandIn ? 0 : 2);
        byte[] unused = [0, 0, 0, 0x10, .. new byte[14]];
        return Sealed([
            .. EdidBlock.Header,
            (byte)(vendor >> 8),
            (byte)vendor,
            .. new byte[6],
            ModelYearWeek,
            ModelYear - 1990,
            1,
            4,
            (byte)digitalInput,
            (byte)Round(_millimeters.Width / 10),
            (byte)Round(_millimeters.Height / 10),
            Gamma22,
            (byte)features,
            .. colors,
            0,
            0,
            0,
            .. Enumerable.Repeat<byte>(1, 16), // No established or standard timings.
            .. timing.ToDescriptor(Round(_millimeters.Width), Round(_millimeters.Height)),
            .. Text(EdidBlock.NameTag, _name),
            .. isStandIn ? Text(EdidBlock.TextTag, EdidBlock.StandInText) : unused,
            .. unused,
            extensions,
        ]);
    }

    private byte[] DisplayIdBlock(DetailedTiming timing)
    {
        const byte Version = 0x13,
            PanelProduct = 2,
            Lvds = 0x10,
            DisplayPort = 0xA0,
            Proprietary = 0xB0;
        static byte[] Block(byte tag, byte revision, byte[] payload) =>
            [tag, revision, (byte)payload.Length, .. payload];

        var (width, height) = (
            _panel.Summary.WidthPixels ?? timing.Width,
            _panel.Summary.HeightPixels ?? timing.Height
        );
        if (width is < 1 or > ushort.MaxValue || height is < 1 or > ushort.MaxValue)
        {
            throw new NotSupportedException(
                $"DisplayID cannot hold a resolution of {width}x{height}: each side is 1 to 65535. Choose another format."
            );
        }

        var aspect = Round(100m * Math.Max(width, height) / Math.Min(width, height)) - 100;
        if (aspect > byte.MaxValue)
        {
            _notes.Add(
                "DisplayID's aspect ratio ends at 3.55, so that is given. The resolution and the size are exact."
            );
        }

        var bits = _panel.Link.BitsPerColor ?? 8;
        if (_panel.Link.BitsPerColor is null)
        {
            _notes.Add(
                "DisplayID requires a colour depth, so it says 8 bits. Give 'link: bits-per-color' in the spec."
            );
        }

        var link = _panel.Interface switch
        {
            PanelInterface.Lvds => Lvds,
            PanelInterface.Edp => DisplayPort,
            _ => Proprietary,
        };
        int[] sizes = [Round(_millimeters.Width * 10), Round(_millimeters.Height * 10), width, height];
        byte[] product = Block(
            0x00,
            0,
            [
                .. Encoding.ASCII.GetBytes(_vendor),
                .. new byte[6],
                ModelYearWeek,
                ModelYear - 2000,
                (byte)_name.Length,
                .. Encoding.ASCII.GetBytes(_name),
            ]
        );
        byte[] parameters = Block(
            0x01,
            0,
            [
                .. sizes.SelectMany(EdidBlock.Word),
                0,
                Gamma22,
                (byte)Math.Min(aspect, byte.MaxValue),
                (byte)((bits - 1) * 0x11),
            ]
        );
        byte[] connection = Block(0x0F, 0, [(byte)(link | 1), 0, (byte)(1 << ((bits - 6) / 2)), .. new byte[7]]);
        byte[] blocks = [.. product, .. parameters, .. connection, .. Block(0x03, 1, timing.ToDisplayId())];
        byte[] section = [Version, (byte)blocks.Length, PanelProduct, 0, .. blocks];
        return Sealed([EdidBlock.DisplayIdTag, .. section, EdidBlock.Checksum(section)]);
    }

    private string Vendor()
    {
        if (_panel.Vendor is { Length: 3 } id && id.All(char.IsAsciiLetterUpper))
        {
            return id;
        }

        _notes.Add(
            $"The manufacturer id is the placeholder {EdidBlock.UnknownVendor}. To set it, give the maker's three-letter PNP id as the spec's 'vendor'."
        );
        return EdidBlock.UnknownVendor;
    }

    private string Name()
    {
        var name = string.Concat(
                _panel
                    .Model.EnumerateRunes()
                    .Take(EdidBlock.TextLength)
                    .Select(letter => letter.Value is >= ' ' and <= '~' ? (char)letter.Value : '_')
            )
            .TrimEnd();
        if (name != _panel.Model)
        {
            _notes.Add(
                $"An EDID's name holds {EdidBlock.TextLength} ASCII characters, so it is '{name}' and not '{_panel.Model}'."
            );
        }

        return name;
    }

    private (decimal Width, decimal Height) Millimeters()
    {
        if (_panel.Summary is not { ActiveWidthMillimeters: { } width, ActiveHeightMillimeters: { } height })
        {
            _notes.Add(
                "The size is left undefined. To set it, give 'active-width' and 'active-height' under 'general' in the spec."
            );
            return default;
        }

        if (Math.Min(width, height) < 5 || Math.Max(width, height) >= 2555)
        {
            _notes.Add(
                $"An EDID holds sides of 1 to 255 cm, so the size of {Numbers.Text(width)} x {Numbers.Text(height)} mm is left undefined."
            );
            return default;
        }

        return (width, height);
    }

    private decimal[] Colors()
    {
        var optical = _panel.Table(TableKind.Optical);
        decimal[] given =
        [
            .. ColorKeys
                .Select(key => optical.Find(key)?.Usual)
                .OfType<decimal>()
                .Where(value => value is >= 0 and <= 0.999m),
        ];
        if (given.Length == ColorKeys.Length)
        {
            return given;
        }

        _notes.Add(
            $"EDID requires colour coordinates, so they are sRGB's. To set them, give all of {string.Join(", ", ColorKeys)} under 'optical' in the spec, each from 0 to 0.999."
        );
        return Srgb;
    }
}
