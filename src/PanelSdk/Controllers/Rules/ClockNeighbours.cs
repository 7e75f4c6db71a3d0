namespace PanelSdk.Controllers;

/// <summary>Finds the clocks on either side of one, and works out each gap between two of them only once.</summary>
internal sealed class ClockNeighbours(ClockMaker? maker)
{
    // Both in rising order. A gap starts at its lower clock, or at 0.
    private readonly List<double> _gapStartsHz = [];
    private readonly List<(MadeClock? Below, MadeClock? Above)> _gaps = [];

    public (MadeClock? Below, MadeClock? Above) Of(double wantedHz)
    {
        var (floorHz, ceilingHz) = (Math.Floor(wantedHz), Math.Ceiling(wantedHz));
        if (maker is null)
        {
            return (MadeClock.AsAsked(floorHz), MadeClock.AsAsked(ceilingHz));
        }

        var place = _gapStartsHz.BinarySearch(wantedHz);
        var before = (place >= 0 ? place : ~place) - 1;
        if (before >= 0 && !(wantedHz >= _gaps[before].Above?.Hz))
        {
            return _gaps[before];
        }

        // The maker takes whole hertz, and a clock may lie between those and the wanted one.
        var (belowFloor, aboveFloor) = maker.Around((long)floorHz);
        var (belowCeiling, aboveCeiling) =
            floorHz == ceilingHz ? (belowFloor, aboveFloor) : maker.Around((long)ceilingHz);
        var below = belowCeiling?.Hz <= wantedHz ? belowCeiling : belowFloor;
        var above = aboveFloor?.Hz >= wantedHz ? aboveFloor : aboveCeiling;
        if (below?.Hz != wantedHz && above?.Hz != wantedHz)
        {
            _gapStartsHz.Insert(before + 1, below?.Hz ?? 0);
            _gaps.Insert(before + 1, (below, above));
        }

        return (below, above);
    }
}
