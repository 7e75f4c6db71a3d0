# yaml-language-server: $schema=panel.schema.json
# Model-labelled from a preliminary datasheet. Check it against the vendor's current revision before production.
format: 1
model: AT070TN92
vendor: Innolux
description: 7-inch 800 × 480 module with 24-bit parallel RGB and an LED backlight without a converter
revision: "01"
interface: rgb

general:
  section: "1"
  diagonal: 7.0 in
  width: 800 pixels
  height: 480 pixels
  active-width: 154.08 mm
  active-height: 85.92 mm
  subpixel-width: 0.0642 mm
  subpixel-height: 0.1790 mm
  facts:
    form: module
    surface: Anti-glare
    pixel-arrangement: RGB stripe
    display-mode: Transmissive, normally white
    technology: Amorphous silicon TFT, active matrix
    datasheet: A070-92-TT-01, preliminary, 12 January 2009

absolute-maximum:
  section: "3.1"
  vcc: { min: -0.3, max: 5.0, unit: V, symbol: DVDD, description: Digital supply voltage }
  avdd: { min: 6.5, max: 13.5, unit: V, symbol: AVDD, description: Analog supply voltage }
  vgh: { min: -0.3, max: 40.0, unit: V, symbol: VGH, description: Gate-on voltage }
  vgl: { min: -20.0, max: 0.3, unit: V, symbol: VGL, description: Gate-off voltage }
  gate-swing: { max: 40.0, unit: V, symbol: VGH-VGL, description: Gate-on voltage less gate-off voltage }
  ambient-temperature: { min: -20, max: 70, unit: degC, symbol: TOP, description: Temperature in operation }
  storage-temperature: { min: -30, max: 80, unit: degC, symbol: TST, description: Temperature in storage }
  led-reverse-voltage: { max: 1.2, unit: V, symbol: VR, description: Reverse voltage across one LED, condition: 20 mA through the Zener diode }
  led-forward-current: { max: 25, unit: mA, symbol: IF, description: Forward current through one LED }

storage:
  section: "6.4"
  condition: "In the dark, in antistatic packing, away from solvents and corrosive gas"
  temperature: { typ: 25, tolerance: 10, unit: degC, description: Recommended temperature in storage }
  humidity: { max: 65, unit: "%RH", description: Recommended relative humidity in storage }

electrical:
  section: 3.1.1
  vcc: { min: 3.0, typ: 3.3, max: 3.6, unit: V, symbol: DVDD, description: "Digital supply voltage, which should match the host's signal level" }
  avdd: { min: (10.2), typ: (10.4), max: (10.6), unit: V, symbol: AVDD, description: Analog supply voltage }
  vgh: { min: (15.3), typ: (16.0), max: (16.7), unit: V, symbol: VGH, description: Gate-on voltage }
  vgl: { min: (-7.7), typ: (-7.0), max: (-6.3), unit: V, symbol: VGL, description: Gate-off voltage }
  vcom: { typ: TBD, unit: V, symbol: VCOM, description: Common electrode voltage }
  logic-high: { min: 0.7 DVDD, max: DVDD, unit: V, symbol: VIH, description: High level of a logic input }
  logic-low: { min: 0, max: 0.3 DVDD, unit: V, symbol: VIL, description: Low level of a logic input }
  vgh-current: { typ: TBD, unit: mA, symbol: IGH, description: Current of the gate-on supply, condition: VGH at 17.0 V, section: 3.1.2 }
  vgl-current: { typ: TBD, unit: mA, symbol: IGL, description: Current of the gate-off supply, condition: VGL at -5.0 V, section: 3.1.2 }
  dvdd-current: { typ: TBD, unit: mA, symbol: IDVDD, description: Current of the digital supply, condition: DVDD at 3.3 V, section: 3.1.2 }
  avdd-current: { typ: TBD, unit: mA, symbol: IAVDD, description: Current of the analog supply, condition: AVDD at 10.4 V, section: 3.1.2 }

backlight:
  section: 3.1.3
  led-voltage: { min: (9.3), typ: (9.9), max: (10.5), unit: V, symbol: VL, description: Voltage across the LEDs, condition: &lit "25 °C, 180 mA" }
  led-current: { min: (170), typ: (180), max: (200), unit: mA, symbol: IL, description: Current through the backlight. More than 180 mA may shorten its life }
  life: { min: 20000, unit: h, description: Time to half of the first luminance, condition: *lit }

connectors:
  FPC:
    section: "2"
    description: Flexible cable for video, control, supplies and backlight
    mates: [FH12A-50S-0.5SH (Hirose)]
    pin-count: 50
    pins:
      1-2: { name: VLED+, role: led-anode, description: Anode of the backlight }
      3-4: { name: VLED-, role: led-cathode, description: Cathode of the backlight }
      5: GND
      6: &vcom { name: VCOM, role: analog, direction: input, description: Common electrode voltage }
      7: { name: DVDD, role: supply, description: Digital supply, voltage: 3.3 V }
      8: { name: MODE, description: Selects DE or sync mode. Normally pulled high, levels: { high: DE mode, low: Sync mode } }
      9: { name: DE, role: signal, direction: input, description: Data enable. Ground it in sync mode }
      10: { name: VS, role: signal, direction: input, description: Vertical sync. Pull it high in DE mode }
      11: { name: HS, role: signal, direction: input, description: Horizontal sync. Pull it high in DE mode }
      12-19: { name: B7~B0, role: signal, direction: input, description: "Blue data, with B7 the highest bit. Ground B1 and B0 for 18-bit colour" }
      20-27: { name: G7~G0, role: signal, direction: input, description: "Green data, with G7 the highest bit. Ground G1 and G0 for 18-bit colour" }
      28-35: { name: R7~R0, role: signal, direction: input, description: "Red data, with R7 the highest bit. Ground R1 and R0 for 18-bit colour" }
      36: GND
      37: { name: DCLK, role: signal, direction: input, description: Pixel clock. The panel samples on its falling edge }
      38: GND
      39: { name: L/R, description: Selects the horizontal scan direction, levels: { high: Left to right, low: Right to left } }
      40: { name: U/D, description: Selects the vertical scan direction, levels: { high: Bottom to top, low: Top to bottom } }
      41: { name: VGH, role: supply, description: Gate-on supply, voltage: 16.0 V }
      42: { name: VGL, role: supply, description: Gate-off supply, voltage: -7.0 V }
      43: { name: AVDD, role: supply, description: Analog supply, voltage: 10.4 V }
      44: { name: RESET, role: signal, direction: input, description: "Resets the whole panel. Normally pulled high, and an RC reset circuit is advised", levels: { high: Running, low: In reset } }
      45: &open { name: NC, role: not-connected }
      46: *vcom
      47: { name: DITHB, description: Switches the panel's dithering. Normally pulled high, levels: { high: Dithering off, low: Dithering on } }
      48: GND
      49-50: *open

link:
  section: 3.3.2
  bits-per-color: 8
  # There is no `sync`: the MODE pin selects DE or sync mode, and one timing table serves both.
  h-sync-polarity: low
  v-sync-polarity: low
  de-polarity: high
  clock-edge: falling # Note 3 of section 2, and figure 3.1

modes:
  Wvga:
    section: 3.3.3
    h-active: 800
    v-active: 480
    # The sheet's "blanking" runs from the start of the sync pulse to the first pixel or line (figures 3.1 and 3.2).
    sync-in-back-porch: true
    clock: { min: 26.4, typ: 33.3, max: 46.8, unit: MHz, symbol: fclk }
    h-total: { min: 862, typ: 1056, max: 1200, unit: DCLK, symbol: th }
    h-sync: { min: 1, max: 40, unit: DCLK, symbol: thpw }
    h-back-porch: { min: 46, typ: 46, max: 46, unit: DCLK, symbol: thb }
    h-front-porch: { min: 16, typ: 210, max: 354, unit: DCLK, symbol: thfp }
    v-total: { min: 510, typ: 525, max: 650, unit: TH, symbol: tv }
    v-sync: { min: 1, max: 20, unit: TH, symbol: tvpw }
    v-back-porch: { min: 23, typ: 23, max: 23, unit: TH, symbol: tvb }
    v-front-porch: { min: 7, typ: 22, max: 147, unit: TH, symbol: tvfp }

receiver:
  section: 3.3.1
  h-sync-setup: { min: 8, unit: ns, symbol: Thst, description: Setup time of HS }
  h-sync-hold: { min: 8, unit: ns, symbol: Thhd, description: Hold time of HS }
  v-sync-setup: { min: 8, unit: ns, symbol: Tvst, description: Setup time of VS }
  v-sync-hold: { min: 8, unit: ns, symbol: Tvhd, description: Hold time of VS }
  data-setup: { min: 8, unit: ns, symbol: Tdsu, description: Setup time of the colour data }
  data-hold: { min: 8, unit: ns, symbol: Tdhd, description: Hold time of the colour data }
  de-setup: { min: 8, unit: ns, symbol: Tesu, description: Setup time of DE }
  de-hold: { min: 8, unit: ns, symbol: Tehd, description: Hold time of DE }
  reset-pulse: { min: 1, unit: ms, symbol: TRst, description: Length of a low pulse on RESET }
  clock-period: { min: 20, unit: ns, symbol: Tcoh, description: Period of DCLK }
  clock-duty: { min: 40, typ: 50, max: 60, unit: "%", symbol: Tcwh, description: Duty of DCLK }

power:
  section: "3.2"
  # The figures give their delays no symbols, so all names but TPOR are ours. Power-off mirrors power-on.
  delays:
    TPOR: { max: 20, unit: ms, description: DVDD rise from 0 to 90%, section: 3.3.1 }
    TDvddVgl: { above: 20, unit: ms, description: "DVDD settled to VGL settled, and VGL off to DVDD off" }
    TVglAvdd: { above: 5, unit: ms, description: "VGL settled to AVDD settled, and AVDD off to VGL off" }
    TVglVgh: { above: 10, unit: ms, description: "VGL settled to VGH settled, and VGH off to VGL off" }
    TVghVideo: { above: 10, unit: ms, description: "VGH settled to video on, and video off to VGH off" }
  cautions:
    - DVDD and VGL must be on before VGH (section 3.1.1).
    - Ground the module before you apply power (section 6.3).
  signals:
    DVDD: Digital supply
    VGL: Gate-off supply
    AVDD: Analog supply
    VGH: Gate-on supply
    Video: "The sheet's DATA: the colour bits, DCLK, HS, VS, DE, U/D and L/R"
    Backlight: "The sheet's B/L: the current through VLED+ and VLED-"
  sequences:
    power-on:
      description: The figure counts each delay from the moment at which a supply has settled, so add your supplies' rise times.
      leaves-out: VCOM and RESET, which the host must also drive. The sheet does not say when
      steps:
        - { set: DVDD on, ramp: TPOR }
        - { set: VGL on, wait: TDvddVgl }
        - { set: AVDD on, wait: TVglAvdd }
        - { set: VGH on, wait: TVglVgh since VGL on }
        - { set: Video on, wait: TVghVideo }
        - Backlight on
    power-off:
      description: The figure counts each delay from the moment at which a signal starts to fall away.
      steps:
        - Backlight off
        - Video off
        - { set: VGH off, wait: TVghVideo }
        - AVDD off
        - { set: VGL off, wait: [TVglAvdd, TVglVgh since VGH off] }
        - { set: DVDD off, wait: TDvddVgl }

optical:
  section: "4"
  condition: "DVDD at 3.3 V, backlight at 180 mA, 25 °C, viewed head-on"
  viewing-angle-left: { min: 60, typ: 70, unit: deg, symbol: θL, description: Viewing angle to the left of the normal, condition: &angle "Contrast of 10 or more, DVDD at 3.3 V, backlight at 180 mA, 25 °C" }
  viewing-angle-right: { min: 60, typ: 70, unit: deg, symbol: θR, description: Viewing angle to the right of the normal, condition: *angle }
  viewing-angle-up: { min: 40, typ: 50, unit: deg, symbol: θT, description: Viewing angle above the normal, condition: *angle }
  viewing-angle-down: { min: 60, typ: 70, unit: deg, symbol: θB, description: Viewing angle below the normal, condition: *angle }
  white-to-black-time: { typ: 10, max: 20, unit: ms, symbol: TON, description: Response time from 90% to 10% of white }
  black-to-white-time: { typ: 15, max: 30, unit: ms, symbol: TOFF, description: Response time from 10% to 90% of white }
  contrast: { min: 400, typ: 500, unit: ratio, symbol: CR, description: White over black luminance at the centre }
  white-x: { min: 0.26, typ: 0.31, max: 0.36, unit: ratio, symbol: WX, description: CIE 1931 x chromaticity of white }
  white-y: { min: 0.28, typ: 0.33, max: 0.38, unit: ratio, symbol: WY, description: CIE 1931 y chromaticity of white }
  luminance: { min: 200, typ: 250, unit: cd/m2, symbol: L, description: Luminance at the centre with all inputs grounded }
  uniformity: { min: 70, typ: 75, unit: "%", symbol: YU, description: Lowest over highest luminance of nine points }
  test-distance: { typ: 500, unit: mm, description: Distance to a BM-5A meter with a 1° field, condition: After 30 minutes of running in a dark room }
  facts:
    response-time-meter: Topcon BM-7

mechanical:
  section: "7"
  width: { typ: 164.90, tolerance: 0.30, unit: mm, description: Outline width }
  height: { typ: 100.00, tolerance: 0.30, unit: mm, description: Outline height }
  depth: { typ: 5.70, tolerance: 0.30, unit: mm, description: Outline depth }
  bezel-width: { typ: 156.70, tolerance: 0.3, unit: mm, description: Width of the bezel's opening }
  bezel-height: { typ: 89.10, tolerance: 0.3, unit: mm, description: Height of the bezel's opening }
  centre-from-left: { typ: 80.96, tolerance: 0.3, unit: mm, description: Left edge to the screen's centre }
  centre-from-bottom: { typ: 52.26, tolerance: 0.3, unit: mm, description: Bottom edge to the screen's centre }
  cable-from-left: { typ: 80.95, tolerance: 0.50, unit: mm, description: Left edge to the middle of the cable's contacts }
  cable-length: { typ: 80.15, tolerance: 0.3, unit: mm, description: Bottom edge to the cable's end }
  cable-width: { typ: 25.50, tolerance: 0.07, unit: mm, description: Width of the cable's end }
  cable-thickness: { typ: 0.30, tolerance: 0.05, unit: mm, description: Thickness of the cable's end }
  contact-pitch: { typ: 0.5, unit: mm, description: Pitch of the cable's contacts }
  contact-length: { typ: 3.80, tolerance: 0.30, unit: mm, description: Length of the cable's contacts }
  cable-bend-radius: { above: 0.6, unit: mm, description: Radius of a bend in the cable }
  facts:
    storage-tests: 240 hours each at 80 °C and at -30 °C (section 5)
    operation-tests: 240 hours each with the surface at 70 °C, with the air at -20 °C, and at 60 °C and 90 %RH (section 5)
    thermal-shock-test: 100 cycles of 30 minutes at -30 °C and 30 minutes at 80 °C (section 5)
    vibration-test: Sweeps between 10 and 55 Hz with a stroke of 1.5 mm, 2 hours on each axis (section 5)
    shock-test: 100 G for 6 ms, three times each way on each axis (section 5)
    esd-test: ±2 kV, human body model with 100 pF and 1500 Ω (section 5)

packing:
  section: "8.1"
  panels-per-box: 50 count
  box-length: 530 mm
  box-width: 355 mm
  box-height: 255 mm
  empty-box-weight: { typ: 1.100, unit: kg, description: Weight of the carton alone }
  facts:
    partition: One set for two rows of 25 panels, 512 × 349 × 226 mm, 1.466 kg
    corrugated-sheets: Four, each 510 × 350 mm and 0.071 kg
    corrugated-bars: Four, each 512 × 11 × 3 mm and 0.046 kg
    dust-bag: One, 700 × 530 mm, 0.048 kg
    antistatic-bags: Fifty, each 180 × 133 × 0.2 mm and 0.002 kg
    vibration-test: Random, 0.015 G²/Hz from 5 to 200 Hz and then -6 dB an octave to 500 Hz, 2 hours on each axis (section 5)
    drop-test: From 60 cm onto one corner, three edges and six faces (section 5)

errata:
  - at: [electrical.vgh, electrical.vgl]
    section: 3.1.2
    printed: Currents are measured with VGH at 17.0 V and VGL at -5.0 V, both outside the operating ranges
    used: The ranges of section 3.1.1
    reason: That table states the operating conditions, and the other holds no values yet.
  - at: [power.sequences.power-on, power.sequences.power-off]
    section: "3.2"
    printed: The order under each figure leaves AVDD out, while the figures draw it between VGL and VGH
    used: The figures
    reason: They agree with the written order on every other signal, and give AVDD a delay.
  - at: connectors.FPC
    section: "7"
    printed: FH12A-50S-0.5H in the drawing, FH12A-50S-0.5SH above the pin table
    used: FH12A-50S-0.5SH
    reason: The pin table is the connector's own section, and the drawing's name looks like the same with a letter lost.

gaps:
  - at: electrical.vcom
    section: 3.1.1
    missing: The VCOM voltage, which the host must supply. The sheet prints TBD.
  - at: electrical
    section: 3.1.2
    missing: All four supply currents, and in section 1 the power of the panel and of the backlight. The sheet prints TBD.
  - at: absolute-maximum.avdd
    section: "3.1"
    missing: When the least rating of 6.5 V applies. It is kept as printed, though AVDD starts from 0 V at every power-on.
  - at: [connectors.FPC.pins.8, connectors.FPC.pins.44, connectors.FPC.pins.47]
    section: "2"
    missing: Whether the panel or the host pulls MODE, RESET and DITHB high, and so what an open pin selects.
  - at: modes.Wvga
    section: 3.3.3
    missing: A frame rate, typical sync widths, and whether the sync and porch limits bind in DE mode. The typical values give 60.06 Hz.
  - at: power
    section: "3.2"
    missing: The place of VCOM and RESET in the sequences, the rise times of VGL, AVDD and VGH, a delay for the backlight, and a least time off.
  - at: general
    section: "1"
    missing: The number of colours. There is also no single pixel pitch, since a pixel is three sub-pixels of 0.0642 mm wide and 0.1790 mm high.
  - at: [mechanical, packing]
    missing: The weights of the module and of a full box. The sheet prints TBD.
  - missing: The layout of the serial label.
