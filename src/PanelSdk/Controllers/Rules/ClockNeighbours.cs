namespace PanelSdk.Controllers;

/// <summary>Finds a controller's clocks on either side of one, and remembers each gap between two of them.</summary>
internal sealed class ClockNeighbours(ClockMaker maker)
{
    // A fine fraction has billions of gaps.
    private const int MostGaps = 20_000;

    // Both in rising order. A gap starts at its lower clock, or at 0.
    private readonly List<double> _gapStartsHz = [];
    private readonly List<(MadeClock? Below, MadeClock? Above)> _gaps = [];

    public (MadeClock? Below, MadeClock? Above) Of(double wantedHz)
    {
        lock (_gaps)
        {
            var place = _gapStartsHz.BinarySearch(wantedHz);
            var before = (place >= 0 ? place : ~place) - 1;
            if (before >= 0 && !(wantedHz >= _gaps[before].Above?.Hz))
            {
                return _gaps[before];
            }

            var (below, above) = WorkOut(wantedHz);
            if (below?.Hz != wantedHz && above?.Hz != wantedHz && _gaps.Count < MostGaps)
            {
                _gapStartsHz.Insert(before + 1, below?.Hz ?? 0);
                _gaps.Insert(before + 1, (below, above));
            }

            return (below, above);
        }
    }

    /// <summary>The maker takes whole hertz, and a clock may lie between those and the wanted one.</summary>
    private (MadeClock? Below, MadeClock? Above) WorkOut(double wantedHz)
    {
        var (floorHz, ceilingHz) = ((long)Math.Floor(wantedHz), (long)Math.Ceiling(wantedHz));
        var atFloor = maker.Around(floorHz);
        var isPastNextClock = atFloor.Above?.Hz < wantedHz;
        if (!isPastNextClock)
        {
            return atFloor;
        }

        var atCeiling = maker.Around(ceilingHz);
        return (atCeiling.Below?.Hz <= wantedHz ? atCeiling.Below : atFloor.Above, atCeiling.Above);
    }
}
