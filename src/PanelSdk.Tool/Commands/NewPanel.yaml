# Every number and pin here is an example. Replace it with the datasheet's, and delete what the sheet does not give.
# `panel lint` checks this file. In a project with the PanelSdk package, it becomes a C# class when you build.
format: 1
model: MODEL
interface: lvds                 # or v-by-one, edp, mipi-dsi, rgb, mini-lvds, usi-t, other

general:
  active-width: 217 mm
  active-height: 136 mm

electrical:
  section: "3"                  # the datasheet's section, shown in tooltips and errors
  vcc: { min: 3.0, typ: 3.3, max: 3.6, unit: V }

connectors:
  CN1:
    pin-count: 6                # every pin from 1 to here appears once
    pins:
      1-2: { name: VCC, voltage: 3.3 V }
      3: GND
      4: { name: SELLVDS, levels: { high: VESA, low: JEIDA } }
      5: RX0-
      6: RX0+

link:
  bits-per-color: 8
  lanes: 1                      # LVDS channels or V-by-One lanes
  mappings: [vesa, jeida]

modes:
  Main:
    h-active: 1280              # pixels
    v-active: 800
    pixels-per-clock: 1         # 2 for dual-channel LVDS; totals and porches count clocks
    clock: { min: 66.3, typ: 72.4, max: 78.9, unit: MHz }
    frame-rate: { min: 55, typ: 60, max: 65, unit: Hz }
    h-total: { min: 1380, typ: 1440, max: 1500 }
    v-total: { min: 824, typ: 838, max: 872 }
    # For a sheet that gives porches, use these in place of h-total, and likewise with v-:
    # h-front-porch: { min: 16, typ: 48, max: 100 }
    # h-sync: { min: 1, typ: 32, max: 40 }
    # h-back-porch: 80

power:
  delays:
    T1: { min: 0.5, max: 10, unit: ms, description: VCC rise }
    T2: { min: 0, max: 50, unit: ms, description: VCC up to video on }
    T3: { min: 500, unit: ms, description: Least off time }
  signals: { VCC: Panel supply, Video: Clock and data }
  sequences:
    power-on:
      steps:
        - { set: VCC on, wait: T3 since VCC off, ramp: T1 }
        - { set: Video on, wait: T2 }
    power-off:
      steps: [Video off, VCC off]
