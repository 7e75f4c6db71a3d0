using System.Globalization;

namespace PanelSdk.Tests.Catalog;

/// <summary>Expected values come from the datasheets' tables, read apart from the spec files.</summary>
public class CatalogTableTests
{
    // A row is its place, min/typ/max and the unit. A dash is a cell that is empty or TBD.
    // Bounds that the sheet gives relative to the supply are worked out at 3.3 V.
    [Theory]
    [InlineData(
        "AT070TN92",
        """
            absolute-maximum.vcc -0.3/-/5 Volts
            absolute-maximum.avdd 6.5/-/13.5 Volts
            absolute-maximum.vgh -0.3/-/40 Volts
            absolute-maximum.vgl -20/-/0.3 Volts
            absolute-maximum.gate-swing -/-/40 Volts
            absolute-maximum.ambient-temperature -20/-/70 Celsius
            absolute-maximum.storage-temperature -30/-/80 Celsius
            absolute-maximum.led-reverse-voltage -/-/1.2 Volts
            absolute-maximum.led-forward-current -/-/25 Milliamps
            electrical.vcc 3/3.3/3.6 Volts
            electrical.avdd 10.2/10.4/10.6 Volts provisional
            electrical.vgh 15.3/16/16.7 Volts provisional
            electrical.vgl -7.7/-7/-6.3 Volts provisional
            electrical.vcom -/-/- Volts
            electrical.logic-high 2.31/-/3.3 Volts
            electrical.logic-low 0/-/0.99 Volts
            electrical.vgh-current -/-/- Milliamps
            electrical.vgl-current -/-/- Milliamps
            electrical.dvdd-current -/-/- Milliamps
            electrical.avdd-current -/-/- Milliamps
            backlight.led-voltage 9.3/9.9/10.5 Volts provisional
            backlight.led-current 170/180/200 Milliamps provisional
            backlight.life 20000/-/- Hours
            receiver.h-sync-setup 8/-/- Nanoseconds
            receiver.h-sync-hold 8/-/- Nanoseconds
            receiver.v-sync-setup 8/-/- Nanoseconds
            receiver.v-sync-hold 8/-/- Nanoseconds
            receiver.data-setup 8/-/- Nanoseconds
            receiver.data-hold 8/-/- Nanoseconds
            receiver.de-setup 8/-/- Nanoseconds
            receiver.de-hold 8/-/- Nanoseconds
            power.TPOR -/-/20 Milliseconds
            receiver.reset-pulse 1/-/- Milliseconds
            receiver.clock-period 20/-/- Nanoseconds
            receiver.clock-duty 40/50/60 Percent
            optical.viewing-angle-left 60/70/- Degrees
            optical.viewing-angle-right 60/70/- Degrees
            optical.viewing-angle-up 40/50/- Degrees
            optical.viewing-angle-down 60/70/- Degrees
            optical.white-to-black-time -/10/20 Milliseconds
            optical.black-to-white-time -/15/30 Milliseconds
            optical.contrast 400/500/- Ratio
            optical.white-x 0.26/0.31/0.36 Ratio
            optical.white-y 0.28/0.33/0.38 Ratio
            optical.luminance 200/250/- Nits
            optical.uniformity 70/75/- Percent
            """
    )]
    [InlineData(
        "N116BGE-EA2",
        """
            absolute-maximum.storage-temperature -20/-/60 Celsius
            absolute-maximum.ambient-temperature 0/-/50 Celsius
            absolute-maximum.vcc -0.3/-/4 Volts
            absolute-maximum.logic-input -0.3/-/3.6 Volts
            absolute-maximum.vbl -0.3/-/26 Volts
            absolute-maximum.pwm-input -0.3/-/4 Volts
            absolute-maximum.enable-input -0.3/-/4 Volts
            mechanical.width 267.5/268/268.5 Millimeters
            mechanical.height 157/157.5/158 Millimeters
            mechanical.overall-height 167.4/167.9/168.4 Millimeters
            mechanical.depth -/2.85/3 Millimeters
            general.active-width 256.025/256.125/256.225 Millimeters
            general.active-height 143.9/144/144.1 Millimeters
            mechanical.weight -/200/210 Grams
            electrical.vcc 3/3.3/3.6 Volts
            electrical.hpd-high 2.25/-/2.75 Volts
            electrical.hpd-low 0/-/0.4 Volts
            electrical.vcc-ripple-voltage -/50/- Millivolts
            electrical.rush-current -/-/1.5 Amps
            electrical.mosaic-current -/203/225 Milliamps
            electrical.black-current -/220/247 Milliamps
            backlight.vbl 5/12/21 Volts
            backlight.rush-current -/-/1.5 Amps
            backlight.enable-high 2.3/-/3.6 Volts
            backlight.enable-low 0/-/0.6 Volts
            backlight.pwm-high 2.2/-/3.6 Volts
            backlight.pwm-low 0/-/0.6 Volts
            backlight.pwm-duty 5/-/100 Percent
            backlight.pwm-ripple -/-/100 Millivolts
            backlight.pwm-frequency 190/-/2000 Hertz
            backlight.current 110/136/158 Milliamps
            backlight.led-voltage 26/29/30 Volts
            backlight.led-current -/47/- Milliamps
            backlight.led-power -/1.36/1.41 Watts
            backlight.life 15000/-/- Hours
            electrical.common-mode 0/-/2 Volts
            electrical.aux-coupling 75/-/200 Nanofarads
            optical.contrast 350/500/- Ratio
            optical.white-to-black-time -/3/8 Milliseconds
            optical.black-to-white-time -/7/12 Milliseconds
            optical.luminance 190/220/- Nits
            optical.red-x 0.54/0.57/0.6 Ratio
            optical.red-y 0.303/0.333/0.363 Ratio
            optical.green-x 0.295/0.325/0.355 Ratio
            optical.green-y 0.552/0.582/0.612 Ratio
            optical.blue-x 0.13/0.16/0.19 Ratio
            optical.blue-y 0.114/0.144/0.174 Ratio
            optical.white-x 0.283/0.313/0.343 Ratio
            optical.white-y 0.299/0.329/0.359 Ratio
            optical.viewing-angle-right 40/45/- Degrees
            optical.viewing-angle-left 40/45/- Degrees
            optical.viewing-angle-up 15/20/- Degrees
            optical.viewing-angle-down 40/45/- Degrees
            optical.uniformity 80/-/- Percent
            optical.wide-uniformity 67/-/- Percent
            power.t1 0.5/-/10 Milliseconds
            power.t2 0/-/200 Milliseconds
            power.t3 0/-/200 Milliseconds
            power.t4 -/-/- Milliseconds
            power.t5 -/-/- Milliseconds
            power.t6 -/-/- Milliseconds
            power.t7 0/-/50 Milliseconds
            power.t8 -/-/- Milliseconds
            power.t9 -/-/- Milliseconds
            power.t10 0/-/500 Milliseconds
            power.t11 0.5/-/10 Milliseconds
            power.t12 500/-/- Milliseconds
            power.tA 0.5/-/10 Milliseconds
            power.tB 0/-/10 Milliseconds
            power.tC 1/-/- Milliseconds
            power.tD 1/-/- Milliseconds
            power.tE 1/-/- Milliseconds
            power.tF 1/-/- Milliseconds
            """
    )]
    [InlineData(
        "N156HGE-LG1",
        """
            absolute-maximum.storage-temperature -20/-/60 Celsius
            absolute-maximum.ambient-temperature 0/-/50 Celsius
            absolute-maximum.vcc -0.3/-/4 Volts
            absolute-maximum.logic-input -0.3/-/3.6 Volts
            absolute-maximum.vbl -0.3/-/25 Volts provisional
            absolute-maximum.pwm-input -0.3/-/5 Volts provisional
            absolute-maximum.enable-input -0.3/-/5 Volts provisional
            mechanical.width 359/359.5/360 Millimeters
            mechanical.height 206/206.5/207 Millimeters
            mechanical.overall-height -/-/224.3 Millimeters
            mechanical.depth -/3.2/3.4 Millimeters
            mechanical.polarizer-width 347.06/347.36/347.66 Millimeters
            mechanical.polarizer-height 196.29/196.59/196.89 Millimeters
            general.active-width 343.86/344.16/344.46 Millimeters
            general.active-height 193.29/193.59/193.89 Millimeters
            mechanical.weight -/355/370 Grams
            electrical.vcc 3/3.3/3.6 Volts
            electrical.vcc-ripple-voltage -/50/- Millivolts
            electrical.ce-enable-high 2.3/-/3.6 Volts provisional
            electrical.ce-enable-low 0/-/0.5 Volts provisional
            electrical.cabc-enable-high 2.3/-/3.6 Volts provisional
            electrical.cabc-enable-low 0/-/0.5 Volts provisional
            electrical.rush-current -/-/1.5 Amps
            electrical.mosaic-current -/360/- Milliamps provisional
            electrical.black-current -/490/- Milliamps provisional
            backlight.vbl 6/12/21 Volts
            backlight.rush-current -/-/1.5 Amps
            backlight.enable-high 2.4/-/5 Volts
            backlight.enable-low 0/-/0.5 Volts
            backlight.pwm-high 2.4/-/5 Volts
            backlight.pwm-low 0/-/0.5 Volts
            backlight.clean-pwm-duty 10/-/100 Percent
            backlight.pwm-duty 5/-/100 Percent
            backlight.pwm-ripple -/-/100 Millivolts
            backlight.pwm-frequency 190/-/2000 Hertz
            backlight.current 322/392/417 Milliamps provisional
            backlight.led-voltage 26/29/30 Volts
            backlight.led-current -/135/- Milliamps
            backlight.led-power -/3.915/4.05 Watts
            backlight.life 12000/-/- Hours
            electrical.differential-high-threshold -/-/100 Millivolts
            electrical.differential-low-threshold -100/-/- Millivolts
            electrical.common-mode 1.125/-/1.375 Volts
            electrical.differential-input 100/-/600 Millivolts
            electrical.termination -/100/- Ohms
            optical.contrast 500/600/- Ratio
            optical.white-to-black-time -/3/8 Milliseconds
            optical.black-to-white-time -/8/13 Milliseconds
            optical.luminance 250/300/- Nits
            optical.red-x 0.592/0.622/0.652 Ratio provisional
            optical.red-y 0.31/0.34/0.37 Ratio provisional
            optical.green-x 0.319/0.349/0.379 Ratio provisional
            optical.green-y 0.565/0.595/0.625 Ratio provisional
            optical.blue-x 0.128/0.158/0.188 Ratio provisional
            optical.blue-y 0.049/0.079/0.109 Ratio provisional
            optical.white-x 0.283/0.313/0.343 Ratio
            optical.white-y 0.299/0.329/0.359 Ratio
            optical.viewing-angle-right 60/70/- Degrees
            optical.viewing-angle-left 60/70/- Degrees
            optical.viewing-angle-up 50/60/- Degrees
            optical.viewing-angle-down 50/60/- Degrees
            optical.uniformity 80/-/- Percent
            power.t1 0.5/-/10 Milliseconds
            power.t2 0/-/50 Milliseconds
            power.t3 0/-/50 Milliseconds
            power.t4 500/-/- Milliseconds
            power.t5 200/-/- Milliseconds
            power.t6 200/-/- Milliseconds
            power.t7 0.5/-/10 Milliseconds
            power.tA 0.5/-/10 Milliseconds
            power.tB 0/-/10 Milliseconds
            power.tC 10/-/- Milliseconds
            power.tD 10/-/- Milliseconds
            power.tE 10/-/- Milliseconds
            power.tF 10/-/- Milliseconds
            """
    )]
    public void RowsAreTheDatasheets(string model, string rows) =>
        Assert.All(rows.ReplaceLineEndings("\n").Split('\n'), row =>
        {
            var words = row.Split(' ');
            var (path, unit) = (words[0], Enum.Parse<PanelUnit>(words[2]));
            var limit = LimitAt(PanelCatalog.Find(model)!, path);
            var mark = limit.Printed?.IsProvisional == true ? " provisional" : "";

            Assert.Equal(row, $"{path} {Cells(limit.In(unit))} {unit}{mark}");
        });

    private static Limit LimitAt(PanelSpec panel, string path)
    {
        var keys = path.Split('.');
        var limits =
            keys[0] == "power"
                ? panel.Power.Delays
                : panel.Table(Enum.Parse<TableKind>(keys[0].Replace("-", ""), ignoreCase: true)).Limits;
        return limits.Single(limit => limit.Key == keys[1]);
    }

    private static string Cells(Limit limit) =>
        string.Join(
            '/',
            new[] { limit.Min, limit.Typ, limit.Max }.Select(value =>
                value?.ToString("0.####", CultureInfo.InvariantCulture) ?? "-"
            )
        );
}
