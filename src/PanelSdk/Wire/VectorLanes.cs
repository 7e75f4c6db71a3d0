#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace PanelSdk.Wire;

/// <summary>
/// Packs four clocks of up to four lanes at a time, with SSSE3 or NEON. Memory sets the pace, so 128 bits are enough.
/// Nothing here checks bounds: <see cref="WireFormat"/> has checked the sizes.
/// </summary>
internal static class VectorLanes
{
    private const int Step = 4;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // Inlined into its caller, a loop uses up the JIT's budget, and its small steps stay calls. That is three times as slow.
    private const MethodImplOptions HotLoop = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    // A struct as a type argument makes the JIT compile one loop for each form, with no test inside it.
    private interface IConversion
    {
        Vector128<uint> Apply(Vector128<uint> words);
    }

    private interface IWordSize
    {
        static abstract int Bytes { get; }

        static abstract Vector128<uint> Load(ref byte wire);

        static abstract void Store(Vector128<uint> words, ref byte wire);
    }

    /// <summary>How many clocks at the start of each line are done here.</summary>
    public static int Clocks(LaneLayout layout)
    {
        var hasVectors = Ssse3.IsSupported || AdvSimd.Arm64.IsSupported;
        var lanesFitVectors = layout.LanesPerArea <= 2 || layout.LanesPerArea % Step == 0;
        return hasVectors && lanesFitVectors ? layout.ClocksPerLine / Step * Step : 0;
    }

    public static void Pack(LaneLayout layout, BitMoves moves, ReadOnlySpan<Pixel> pixels, Span<byte> wire) =>
        Run(layout, moves, pixels, wire, pack: true);

    public static void Unpack(LaneLayout layout, BitMoves moves, ReadOnlySpan<byte> wire, Span<Pixel> pixels) =>
        Run(layout, moves, pixels, wire, pack: false);

    private static void Run(
        LaneLayout layout,
        BitMoves moves,
        ReadOnlySpan<Pixel> pixels,
        ReadOnlySpan<byte> wire,
        bool pack
    )
    {
        switch (layout.BytesPerClock, moves.OnlyMasks)
        {
            case (4, true):
                Run<FourBytes, Masked>(layout, new(moves), pixels, wire, pack);
                break;
            case (4, false):
                Run<FourBytes, Moved>(layout, new(moves), pixels, wire, pack);
                break;
            case (_, true):
                Run<ThreeBytes, Masked>(layout, new(moves), pixels, wire, pack);
                break;
            default:
                Run<ThreeBytes, Moved>(layout, new(moves), pixels, wire, pack);
                break;
        }
    }

    private static void Run<TSize, TConversion>(
        LaneLayout layout,
        TConversion conversion,
        ReadOnlySpan<Pixel> pixels,
        ReadOnlySpan<byte> wire,
        bool pack
    )
        where TSize : struct, IWordSize
        where TConversion : struct, IConversion
    {
        var lines = pixels.Length / layout.WidthPixels;
        var clocks = Clocks(layout);
        var lanes = layout.LanesPerArea;
        var laneBytes = wire.Length / layout.Lanes;
        var words = MemoryMarshal.Cast<Pixel, uint>(pixels);
        for (var line = 0; line < lines; line++)
        {
            for (var lane = 0; lane < layout.Lanes; lane += Math.Min(lanes, Step))
            {
                ref var firstPixel = ref Unsafe.AsRef(in words[layout.PixelIndex(line, lane, 0)]);
                ref var firstByte = ref Unsafe.AsRef(in wire[layout.ByteIndex(lines, line, lane, 0)]);
                if (pack)
                {
                    PackLine<TSize, TConversion>(conversion, ref firstPixel, ref firstByte, clocks, lanes, laneBytes);
                }
                else
                {
                    UnpackLine<TSize, TConversion>(conversion, ref firstPixel, ref firstByte, clocks, lanes, laneBytes);
                }
            }
        }
    }

    [MethodImpl(HotLoop)]
    private static void PackLine<TSize, TConversion>(
        TConversion conversion,
        ref uint pixels,
        ref byte wire,
        nint clocks,
        nint lanes,
        nint laneBytes
    )
        where TSize : struct, IWordSize
        where TConversion : struct, IConversion
    {
        for (nint clock = 0; clock < clocks; clock += Step)
        {
            ref var from = ref Unsafe.Add(ref pixels, clock * lanes);
            ref var to = ref Unsafe.Add(ref wire, clock * TSize.Bytes);
            var a = Vector128.LoadUnsafe(ref from);
            if (lanes >= Step)
            {
                var b = Vector128.LoadUnsafe(ref from, (nuint)lanes);
                var c = Vector128.LoadUnsafe(ref from, (nuint)(2 * lanes));
                var d = Vector128.LoadUnsafe(ref from, (nuint)(3 * lanes));
                Transpose(ref a, ref b, ref c, ref d);
                TSize.Store(conversion.Apply(b), ref Unsafe.Add(ref to, laneBytes));
                TSize.Store(conversion.Apply(c), ref Unsafe.Add(ref to, 2 * laneBytes));
                TSize.Store(conversion.Apply(d), ref Unsafe.Add(ref to, 3 * laneBytes));
            }
            else if (lanes == 2)
            {
                // Interleaving eight words twice sorts them into the even and the odd.
                var b = Vector128.LoadUnsafe(ref from, Step);
                Interleave(ref a, ref b);
                Interleave(ref a, ref b);
                TSize.Store(conversion.Apply(b), ref Unsafe.Add(ref to, laneBytes));
            }

            TSize.Store(conversion.Apply(a), ref to);
        }
    }

    [MethodImpl(HotLoop)]
    private static void UnpackLine<TSize, TConversion>(
        TConversion conversion,
        ref uint pixels,
        ref byte wire,
        nint clocks,
        nint lanes,
        nint laneBytes
    )
        where TSize : struct, IWordSize
        where TConversion : struct, IConversion
    {
        for (nint clock = 0; clock < clocks; clock += Step)
        {
            ref var from = ref Unsafe.Add(ref wire, clock * TSize.Bytes);
            ref var to = ref Unsafe.Add(ref pixels, clock * lanes);
            var a = conversion.Apply(TSize.Load(ref from));
            if (lanes >= Step)
            {
                var b = conversion.Apply(TSize.Load(ref Unsafe.Add(ref from, laneBytes)));
                var c = conversion.Apply(TSize.Load(ref Unsafe.Add(ref from, 2 * laneBytes)));
                var d = conversion.Apply(TSize.Load(ref Unsafe.Add(ref from, 3 * laneBytes)));
                Transpose(ref a, ref b, ref c, ref d);
                b.StoreUnsafe(ref to, (nuint)lanes);
                c.StoreUnsafe(ref to, (nuint)(2 * lanes));
                d.StoreUnsafe(ref to, (nuint)(3 * lanes));
            }
            else if (lanes == 2)
            {
                var b = conversion.Apply(TSize.Load(ref Unsafe.Add(ref from, laneBytes)));
                Interleave(ref a, ref b);
                b.StoreUnsafe(ref to, Step);
            }

            a.StoreUnsafe(ref to);
        }
    }

    [MethodImpl(Inline)]
    private static void Transpose(
        ref Vector128<uint> a,
        ref Vector128<uint> b,
        ref Vector128<uint> c,
        ref Vector128<uint> d
    )
    {
        Interleave(ref a, ref c);
        Interleave(ref b, ref d);
        Interleave(ref a, ref b);
        Interleave(ref c, ref d);
    }

    /// <summary>Leaves a0 b0 a1 b1 in the first and a2 b2 a3 b3 in the second.</summary>
    [MethodImpl(Inline)]
    private static void Interleave(ref Vector128<uint> a, ref Vector128<uint> b)
    {
        var low = Sse2.IsSupported ? Sse2.UnpackLow(a, b) : AdvSimd.Arm64.ZipLow(a, b);
        b = Sse2.IsSupported ? Sse2.UnpackHigh(a, b) : AdvSimd.Arm64.ZipHigh(a, b);
        a = low;
    }

    private readonly struct Masked(BitMoves moves) : IConversion
    {
        private readonly Vector128<uint> mask = Vector128.Create(moves.Moves[0].Mask);

        [MethodImpl(Inline)]
        public Vector128<uint> Apply(Vector128<uint> words) => words & mask;
    }

    private readonly struct Moved(BitMoves moves) : IConversion
    {
        [MethodImpl(Inline)]
        public Vector128<uint> Apply(Vector128<uint> words)
        {
            var result = Vector128.Create(moves.AlwaysSet);
            foreach (var move in moves.Moves)
            {
                result |= (words & Vector128.Create(move.Mask)) << move.Left >>> move.Right;
            }

            return result;
        }
    }

    private readonly struct FourBytes : IWordSize
    {
        public static int Bytes => 4;

        [MethodImpl(Inline)]
        public static Vector128<uint> Load(ref byte wire) => Vector128.LoadUnsafe(ref wire).AsUInt32();

        [MethodImpl(Inline)]
        public static void Store(Vector128<uint> words, ref byte wire) => words.AsByte().StoreUnsafe(ref wire);
    }

    /// <summary>A load or a store touches exactly twelve bytes, so that it never reaches into the next lane.</summary>
    private readonly struct ThreeBytes : IWordSize
    {
        public static int Bytes => 3;

        [MethodImpl(Inline)]
        public static Vector128<uint> Load(ref byte wire)
        {
            var bytes = Vector128
                .Create(Unsafe.ReadUnaligned<ulong>(ref wire), Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref wire, 8)))
                .AsByte();

            // Byte 15 is zero, and fills the top of each word.
            return Vector128
                .Shuffle(bytes, Vector128.Create((byte)0, 1, 2, 15, 3, 4, 5, 15, 6, 7, 8, 15, 9, 10, 11, 15))
                .AsUInt32();
        }

        [MethodImpl(Inline)]
        public static void Store(Vector128<uint> words, ref byte wire)
        {
            var withoutTopBytes = Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0);
            var bytes = Vector128.Shuffle(words.AsByte(), withoutTopBytes);
            Unsafe.WriteUnaligned(ref wire, bytes.AsUInt64().ToScalar());
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref wire, 8), bytes.AsUInt32().GetElement(2));
        }
    }
}
#endif
