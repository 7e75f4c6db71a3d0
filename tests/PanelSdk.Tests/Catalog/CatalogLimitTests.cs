using System.Globalization;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Catalog;

/// <summary>Expected values come from the datasheets' tables, read apart from the spec files.</summary>
public class CatalogLimitTests
{
    // Null is a bound that the sheet leaves out, which must have no constant.
    [Theory]
    [InlineData(typeof(S850DJJ_D02.AbsoluteMaximum.LightBarVolts), null, null, 78.0)]
    [InlineData(typeof(S850DJJ_D02.Electrical.RushCurrentAmps), null, null, 5.0)]
    [InlineData(typeof(S850DJJ_D02.Electrical.HeavyLoadCurrentAmps), null, 3.1, 3.5)]
    [InlineData(typeof(S850DJJ_D02.Electrical.LogicHighVolts), 2.7, null, 3.6)]
    [InlineData(typeof(S850DJJ_D02.Backlight.VblVolts), 22.8, 24.0, 25.2)]
    [InlineData(typeof(S850DJJ_D02.Backlight.PowerWatts), null, 171.0, 195.0)]
    [InlineData(typeof(S850DJJ_D02.Backlight.PwmFrequencyHz), 150.0, 160.0, 170.0)]
    [InlineData(typeof(S850DJJ_D02.Backlight.LifeHours), 30000.0, 50000.0, null)]
    [InlineData(typeof(S850DJJ_D02.Receiver.EyePllBandwidthHz), null, 15e6, null)]
    [InlineData(typeof(S850DJJ_D02.Optical.LuminanceNits), 400.0, 500.0, null)]
    [InlineData(typeof(S850DJJ_D02.Optical.BlueY), 0.018, 0.048, 0.078)]
    [InlineData(typeof(S850DJJ_D02.Mechanical.DepthMillimeters), 39.6, 40.6, 41.6)]
    [InlineData(typeof(S850DJJ_D02.Mechanical.WeightGrams), 33700.0, 35500.0, 37300.0)]
    [InlineData(typeof(V420DK1_KS1.AbsoluteMaximum.ShockGForce), null, null, 50.0)]
    [InlineData(typeof(V420DK1_KS1.AbsoluteMaximum.VblVolts), 0.0, null, 30.0)]
    [InlineData(typeof(V420DK1_KS1.Electrical.RushCurrentAmps), null, null, 2.33)]
    [InlineData(typeof(V420DK1_KS1.Electrical.BlackPowerWatts), null, 12.38, 14.96)]
    [InlineData(typeof(V420DK1_KS1.Electrical.BlackPowerAt120HzWatts), null, 11.36, 13.66)]
    [InlineData(typeof(V420DK1_KS1.Backlight.DimmingFrequencyHz), 170.0, 180.0, 190.0)]
    [InlineData(typeof(V420DK1_KS1.Backlight.PwmFrequencyHz), 150.0, 160.0, 170.0)]
    [InlineData(typeof(V420DK1_KS1.Backlight.StereoRushCurrentAmps), null, null, 5.4)]
    [InlineData(typeof(V420DK1_KS1.Receiver.InterPairSkewUnitIntervals), -5.0, null, 5.0)]
    [InlineData(typeof(V420DK1_KS1.Power.T5Milliseconds), 1500.0, null, null)]
    [InlineData(typeof(V420DK1_KS1.Power.T5StereoMilliseconds), 500.0, null, null)]
    [InlineData(typeof(V420DK1_KS1.Optical.RedX), 0.612, 0.642, 0.672)]
    [InlineData(typeof(V420DK1_KS1.Mechanical.WeightGrams), 7995.2, 8416.0, 8836.8)]
    [InlineData(typeof(V500HJ1_PE8.AbsoluteMaximum.VccVolts), -0.3, null, 13.5)]
    [InlineData(typeof(V500HJ1_PE8.Electrical.VccVolts), 10.8, 12.0, 13.2)]
    [InlineData(typeof(V500HJ1_PE8.Electrical.HeavyLoadPowerWatts), null, 8.29, 9.97)]
    [InlineData(typeof(V500HJ1_PE8.Electrical.CommonModeVolts), 1.0, 1.2, 1.4)]
    [InlineData(typeof(V500HJ1_PE8.Electrical.DifferentialLowThresholdMillivolts), -300.0, null, -100.0)]
    [InlineData(typeof(V500HJ1_PE8.Receiver.SkewMarginPicoseconds), -400.0, null, 400.0)]
    [InlineData(typeof(V500HJ1_PE8.Receiver.SpreadSpectrumFrequencyHz), null, null, 200e3)]
    [InlineData(typeof(V500HJ1_PE8.Power.T1Milliseconds), 0.5, null, 10.0)]
    [InlineData(typeof(V500HJ1_PE8.Power.T2Milliseconds), 0.0, null, 200.0)]
    [InlineData(typeof(V500HJ1_PE8.Optical.ResponseTimeMilliseconds), null, 8.5, 17.0)]
    [InlineData(typeof(V500HJ1_PE8.Storage.TemperatureCelsius), 20.0, 25.0, 30.0)]
    [InlineData(typeof(V500HJ1_PE8.Mechanical.WeightGrams), 1791.0, 1990.0, 2189.0)]
    [InlineData(typeof(V500HJ1_PE8.Packing.PanelsPerBox), 12.0, 12.0, 12.0)]
    [InlineData(typeof(V650DJ5_QS2.AbsoluteMaximum.VglVolts), -25.0, null, 0.3)]
    [InlineData(typeof(V650DJ5_QS2.AbsoluteMaximum.VddamVolts), -0.3, null, 11.3)]
    [InlineData(typeof(V650DJ5_QS2.Electrical.VghVolts), 28.8, 29.0, 29.2)]
    [InlineData(typeof(V650DJ5_QS2.Electrical.VglVolts), -10.2, -10.0, -9.8)]
    [InlineData(typeof(V650DJ5_QS2.Electrical.VddaVolts), 17.6, 17.7, 17.8)]
    [InlineData(typeof(V650DJ5_QS2.Electrical.VddamVolts), 8.097, 8.841, 9.141)]
    [InlineData(typeof(V650DJ5_QS2.Electrical.Vdd1v8Volts), 1.9272, 1.9472, 1.9672)]
    [InlineData(typeof(V650DJ5_QS2.Electrical.Gm1Volts), 16.452, 16.512, 16.572)]
    [InlineData(typeof(V650DJ5_QS2.Electrical.Gm18Volts), 0.3482, 0.4082, 0.4682)]
    [InlineData(typeof(V650DJ5_QS2.Electrical.TerminationOhms), 93.5, 110.0, 126.5)]
    [InlineData(typeof(V650DJ5_QS2.Receiver.DataRateGbps), 0.66, null, 1.61)]
    [InlineData(typeof(V650DJ5_QS2.Drivers.GateClockPeriodMicroseconds), 5.0, null, null)]
    [InlineData(typeof(V650DJ5_QS2.Power.TPowerOffSeconds), 0.8, null, null)]
    [InlineData(typeof(V850DK1_Q02.General.ActiveWidthMillimeters), 1872.0, 1872.0, 1872.0)]
    [InlineData(typeof(V850DK1_Q02.AbsoluteMaximum.ComponentTemperatureCelsius), null, null, 100.0)]
    [InlineData(typeof(V850DK1_Q02.Storage.HumidityPercentRh), 35.0, null, 75.0)]
    [InlineData(typeof(V850DK1_Q02.Electrical.RushCurrentAmps), null, null, 7.83)]
    [InlineData(typeof(V850DK1_Q02.Electrical.HeavyLoadCurrentAmps), null, 5.76, 6.24)]
    [InlineData(typeof(V850DK1_Q02.Electrical.TerminationOhms), 80.0, 100.0, 120.0)]
    [InlineData(typeof(V850DK1_Q02.Receiver.AreaSkewLines), -0.06, null, 0.06)]
    [InlineData(typeof(V850DK1_Q02.Optical.TransmittancePercent), 4.32, 4.8, null)]
    [InlineData(typeof(V850DK1_Q02.I2c.DataSetupNanoseconds), 80.0, null, null)]
    [InlineData(typeof(V850DK1_Q02.Mechanical.WeightGrams), 5434.0, 5720.0, 6006.0)]
    [InlineData(typeof(V850DK1_Q02.Packing.LoadedPalletWeightKilograms), null, 515.0, null)]
    public void ConstantsAreTheDatasheets(Type limit, double? min, double? typ, double? max)
    {
        double? Constant(string name) =>
            limit.GetField(name) is { } field
                ? Convert.ToDouble(field.GetRawConstantValue(), CultureInfo.InvariantCulture)
                : null;

        Assert.Equal((min, typ, max), (Constant("Min"), Constant("Typ"), Constant("Max")));
    }

    [Theory]
    [InlineData(4.9, false)]
    [InlineData(5, true)]
    [InlineData(97, true)]
    [InlineData(97.1, false)]
    [InlineData(99.9, false)]
    [InlineData(100, true)]
    public void DimmingSkipsTheForbiddenDuties(double percent, bool allowed)
    {
        Assert.Equal(allowed, V420DK1_KS1.Backlight.PwmDutyPercent.Limit.Allows(percent));
        Assert.Equal(allowed, S850DJJ_D02.Backlight.PwmDutyPercent.Limit.Allows(percent));
    }

    [Fact]
    public void BoundThatTheScanLeavesUnclearRaisesNoAlarm()
    {
        Assert.True(V420DK1_KS1.Power.T11Milliseconds.Limit.Allows(500));
        Assert.True(V420DK1_KS1.Power.T12Milliseconds.Limit.Allows(20));
        Assert.Contains("Gap", V420DK1_KS1.Power.T12Milliseconds.Limit.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void IllegibleValueIsNotBorrowedFromASisterPanel()
    {
        Assert.Null(V500HJ1_PE8.Electrical.LogicHighVolts.Limit.Min);
        Assert.Contains("Gap", V500HJ1_PE8.Electrical.LogicHighVolts.Limit.Note, StringComparison.Ordinal);
        Assert.Null(V420DK1_KS1.Spec.Table(TableKind.Electrical).Find("differential-low-threshold"));
    }

    [Fact]
    public void KeyHasOneUnitOnEveryPanel() =>
        Assert.All(
            PanelCatalog
                .All.SelectMany(panel => panel.Tables)
                .SelectMany(table => table.Limits, (table, limit) => (table.Kind, limit.Key, limit.Unit))
                .Distinct()
                .GroupBy(row => (row.Kind, row.Key)),
            rows => Assert.Single(rows)
        );

    [Fact]
    public void EveryLimitCitesItsSection() =>
        Assert.All(
            PanelCatalog.All.SelectMany(panel =>
                panel
                    .Tables.SelectMany(table => table.Limits)
                    .Concat(panel.Modes.SelectMany(mode => mode.Limits))
                    .Concat(panel.Power.Delays)
            ),
            limit => Assert.NotNull(limit.Section)
        );
}
