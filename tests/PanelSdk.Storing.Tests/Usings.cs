global using PanelSdk.Panels;
global using Delays = PanelSdk.Panels.S850DJJ_D02.PowerDelays;
global using Dimming = PanelSdk.Panels.S850DJJ_D02.Dimming;
global using PorchTiming = PanelSdk.Storing.Tests.OWN_1.Wvga.Timing;
global using Timing = PanelSdk.Panels.V500HJ1_PE8.Fhd60.Timing;
