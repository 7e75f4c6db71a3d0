// Wrong on purpose. To see the errors: dotnet build samples/BringUp -p:ShowErrors=true
#if SHOW_ERRORS
using PanelSdk;
using PanelSdk.Panels;

namespace BringUp;

internal static class WrongTimings
{
    public static PanelTiming TooManyLines => new V500HJ1_PE8.Fhd60.Timing(60, 1100, 1500);

    public static PanelTiming EachInRangeButClockTooFast => new V500HJ1_PE8.Fhd60.Timing(60, 1300, 1400);

    public static PanelTiming SyncTooWide => EXAMPLE_70.Wvga.Timing.FromPorches(30_000_000, 120, 48, 60, 7, 3, 10);
}
#endif
