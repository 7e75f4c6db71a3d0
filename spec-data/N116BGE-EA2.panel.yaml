# yaml-language-server: $schema=panel.schema.json
# Model-labelled from the datasheet. Check it against the vendor's current revision before production.
format: 1
model: N116BGE-EA2
vendor: Innolux
description: 11.6-inch 1366 × 768 laptop module with one eDP lane and an LED backlight with its converter
revision: "3.2"
interface: edp

general:
  section: "1.2"
  diagonal: 11.6 in
  width: 1366 pixels
  height: 768 pixels
  active-width: { min: 256.025, typ: 256.125, max: 256.225, unit: mm, section: "2" }
  active-height: { min: 143.9, typ: 144, max: 144.1, unit: mm, section: "2" }
  pixel-pitch: 0.1875 mm
  total-power: { max: 2.646, unit: W, description: Power of the cell and the backlight together, condition: &summary "Mosaic pattern, VCCS at 3.3 V, 60 Hz, LED_VCCS at 12 V, 100% duty at 200 Hz, 25 ± 2 °C" }
  cell-power: { max: 0.75, unit: W, description: Power of the cell, condition: *summary }
  backlight-power: { max: 1.896, unit: W, description: Power of the backlight with its converter's losses, condition: *summary }
  gamut: { typ: 45, unit: "%", description: Colour gamut as a share of NTSC's }
  facts:
    form: module
    colors: 262,144 (6-bit)
    surface: Anti-glare, hardness 3H
    pixel-arrangement: RGB vertical stripe
    display-mode: Transmissive, normally white
    technology: Amorphous silicon TFT, active matrix
    best-viewing-direction: 6 o'clock
    datasheet: Approval specification for module revision C3, 18 November 2014
    edid: Version 1.4, maker CMN, product 0x1132, week 19 of 2013, gamma 2.2, one timing at 76.42 MHz, checksum 0x48

absolute-maximum:
  section: "3.1"
  storage-temperature: { min: -20, max: 60, unit: degC, symbol: TST, description: Temperature in storage }
  ambient-temperature: { min: 0, max: 50, unit: degC, symbol: TOP, description: Ambient temperature in operation }
  humidity: { min: 20, max: 90, unit: "%RH", description: Relative humidity in operation. The least is read from the figure, condition: &dry "Below 40 °C, no condensation" }
  storage-humidity: { min: 10, max: 90, unit: "%RH", description: Relative humidity in storage. The least is read from the figure, condition: *dry }
  wet-bulb-temperature: { max: 39, unit: degC, description: Wet-bulb temperature of the air }
  surface-temperature: { min: 0, max: 60, unit: degC, description: Surface temperature of the panel in operation }
  vcc: { min: -0.3, max: 4.0, unit: V, symbol: VCCS, description: Supply voltage, section: 3.2.1 }
  logic-input: { min: -0.3, max: VCCS+0.3, unit: V, symbol: VIN, description: Voltage on a logic input, section: 3.2.1 }
  vbl: { min: -0.3, max: 26, unit: V, symbol: LED_VCCS, description: Converter supply voltage, section: 3.2.1 }
  pwm-input: { min: -0.3, max: 4, unit: V, symbol: LED_PWM, description: Voltage on the dimming input, section: 3.2.1 }
  enable-input: { min: -0.3, max: 4, unit: V, symbol: LED_EN, description: Voltage on the backlight's enable input, section: 3.2.1 }

electrical:
  section: 4.3.1
  vcc: { min: 3.0, typ: 3.3, max: 3.6, unit: V, symbol: VCCS, description: Supply voltage, condition: &room 25 ± 2 °C }
  hpd-high: { min: 2.25, max: 2.75, unit: V, description: High level of HPD }
  hpd-low: { min: 0, max: 0.4, unit: V, description: Low level of HPD }
  vcc-ripple-voltage: { typ: 50, unit: mV, symbol: VRP, description: Ripple on the supply, condition: *room }
  rush-current: { max: 1.5, unit: A, symbol: IRUSH, description: Peak inrush current, condition: "VCCS rises in 0.5 ms, black screen, 25 ± 2 °C" }
  mosaic-current: { typ: 203 mA, max: 225 mA, unit: A, symbol: Icc, description: Supply current with the mosaic pattern, condition: &load "3.3 V, 25 ± 2 °C, 60 Hz" }
  black-current: { typ: 220 mA, max: 247 mA, unit: A, symbol: Icc, description: Supply current with a black screen, condition: *load }
  common-mode: { min: 0, max: 2, unit: V, symbol: VCM, description: Common-mode voltage of the main link and of AUX, section: 4.4.1 }
  aux-coupling: { min: 75, max: 200, unit: nF, symbol: CAUX, description: "Coupling capacitor of AUX, which belongs on the source's board", section: 4.4.1 }

backlight:
  section: 4.3.2
  vbl: { min: 5, typ: 12, max: 21, unit: V, symbol: LED_VCCS, description: Converter supply voltage }
  rush-current: { max: 1.5, unit: A, symbol: ILEDRUSH, description: Peak inrush current, condition: "12 V rising in 0.5 ms, 100% duty at 200 Hz, 25 ± 2 °C" }
  enable-high: { min: 2.3, max: 3.6, unit: V, description: LED_EN level for on }
  enable-low: { min: 0, max: 0.6, unit: V, description: LED_EN level for off }
  pwm-high: { min: 2.2, max: 3.6, unit: V, description: High level of LED_PWM }
  pwm-low: { min: 0, max: 0.6, unit: V, description: Low level of LED_PWM }
  pwm-duty: { min: 5, max: 100, unit: "%", description: Duty of LED_PWM }
  pwm-ripple: { max: 100, unit: mV, symbol: VPWM_pp, description: Ripple on LED_PWM }
  pwm-frequency: { min: 190, max: 2K, unit: Hz, symbol: fPWM, description: Frequency of LED_PWM. Below 1 kHz the picture may show moving bands }
  current: { min: 110 mA, typ: 136 mA, max: 158 mA, unit: A, symbol: ILED, description: Converter supply current, condition: "12 V, 100% duty at 200 Hz, 25 ± 2 °C" }
  led-voltage: { min: 26, typ: 29, max: 30, unit: V, symbol: VL, description: Voltage across the light bar, section: 4.3.3, condition: &lit "100% duty, 25 ± 2 °C" }
  led-current: { typ: 47, unit: mA, symbol: IL, description: Current through the light bar, section: 4.3.3, condition: *lit }
  led-power: { typ: 1.36, max: 1.41, unit: W, symbol: PL, description: Power of the light bar without the converter's losses, section: 4.3.3, condition: *room }
  life: { min: 15000, unit: h, symbol: LBL, description: Time to half of the first luminance, condition: "23.5 mA through each LED, 25 ± 2 °C", section: 4.3.3 }
  facts:
    pwm-against-bands: Keep the PWM frequency between N + 0.33 and N + 0.66 times the frame rate, for a whole N of 3 or more

connectors:
  CN1:
    section: "4.2"
    description: eDP, power and backlight input
    parts: [20455-030E-12 (I-PEX)]
    mates: [20453-030T-03 (I-PEX)]
    pin-count: 30
    pins:
      1: &reserved { name: NC, role: reserved, description: Kept for the vendor's tests }
      2: &shield { name: H_GND, role: ground, description: Ground of the high-speed pairs }
      3-4: *reserved
      5: *shield
      6: { name: ML0-, description: "Main link, lane 0" }
      7: { name: ML0+, description: "Main link, lane 0" }
      8: *shield
      9: { name: AUX+, direction: bidirectional, description: Auxiliary channel }
      10: { name: AUX-, direction: bidirectional, description: Auxiliary channel }
      11: *shield
      12-13: { name: VCCS, role: supply, description: Panel supply, voltage: 3.3 V }
      14: *reserved
      15-16: GND
      17: { name: HPD, role: signal, direction: output, description: Hot plug detect. Its high level is only 2.25 V to 2.75 V }
      18-21: { name: BL_GND, role: ground, description: Ground of the backlight }
      22: { name: LED_EN, role: signal, direction: input, description: Enables the backlight, levels: { high: Backlight on, low: Backlight off } }
      23: { name: LED_PWM, role: signal, direction: input, description: Dims the backlight }
      24-25: *reserved
      26-29: { name: LED_VCCS, role: supply, description: Converter supply, voltage: 12 V }
      30: *reserved

link:
  section: "4.4"
  bits-per-color: 6
  lanes: 1 # The pin table of section 4.2
  h-sync-polarity: low # Byte 71 of the EDID, for both syncs
  v-sync-polarity: low
  de-polarity: high # The diagram of section 4.5

modes:
  Hd60:
    section: "4.5"
    h-active: 1366
    v-active: 768
    clock: { min: 72.6, typ: 76.42, max: 80.24, unit: MHz, symbol: 1/Tc }
    frame-rate: { typ: 60, unit: Hz }
    v-total: { min: 788, typ: 800, max: 868, unit: TH, symbol: TV }
    v-blank: { min: TV-TVD, typ: 32, max: TV-TVD, unit: TH, symbol: TVB }
    h-total: { min: 1506, typ: 1592, max: 1716, unit: Tc, symbol: TH }
    h-blank: { min: TH-THD, typ: 226, max: TH-THD, unit: Tc, symbol: THB }
    # The EDID gives no back porches: each is its blank less its front porch and sync.
    h-front-porch: { typ: 136, section: EDID appendix }
    h-sync: { typ: 30, section: EDID appendix }
    h-back-porch: { typ: 60, section: EDID appendix }
    v-front-porch: { typ: 8, section: EDID appendix }
    v-sync: { typ: 12, section: EDID appendix }
    v-back-porch: { typ: 12, section: EDID appendix }

receiver:
  section: 4.4.1
  facts:
    standards: DisplayPort version 1, revision 1a, and Embedded DisplayPort 1.2. Ask the vendor about any optional feature
    source-compliance: The source should pass DisplayPort's compliance tests, version 1.1

power:
  section: "4.6"
  delays:
    t1: { min: 0.5, max: 10, unit: ms, description: VCCS rise from 10% to 90% }
    t2: { min: 0, max: 200, unit: ms, by: panel, description: VCCS up to the panel's own black picture }
    t3: { min: 0, max: 200, unit: ms, by: panel, description: "VCCS up to HPD high, when AUX works" }
    t4: { min: "-", max: "-", unit: ms, description: HPD high to the start of link training }
    t5: { min: "-", max: "-", unit: ms, description: Length of link training }
    t6: { min: "-", max: "-", unit: ms, description: Idle link between training and video }
    t7: { min: 0, max: 50, unit: ms, by: panel, description: "Video on to the picture on the screen, when the panel sets SINK_STATUS (bit 0 of DPCD 00205h)" }
    t8: { min: "-", max: "-", unit: ms, description: "Video on to LED_EN on, long enough for a stable picture" }
    t9: { min: "-", max: "-", unit: ms, description: "LED_EN off to video off, long enough for the backlight to go dark. The panel then clears SINK_STATUS" }
    t10: { min: 0, max: 500, unit: ms, description: Video off to VCCS off }
    t11: { min: 0.5, max: 10, unit: ms, description: VCCS fall from 90% to 10% }
    t12: { min: 500, unit: ms, description: "VCCS off to VCCS on, counted while it is under 10%" }
    tA: { min: 0.5, max: 10, unit: ms, description: LED_VCCS rise from 10% to 90% }
    tB: { min: 0, max: 10, unit: ms, description: LED_VCCS fall from 90% to 10% }
    tC: { min: 1, unit: ms, description: LED_VCCS up to LED_PWM on }
    tD: { min: 1, unit: ms, description: LED_PWM off to LED_VCCS off }
    tE: { min: 1, unit: ms, description: LED_PWM on to LED_EN on }
    tF: { min: 1, unit: ms, description: LED_EN off to LED_PWM off }
  cautions:
    - Do not plug or unplug the cable while the system is on.
    - The source may poll AUX as soon as VCCS is on, and try again until the panel answers, which it does within t3.
    - The panel shows black by itself after power-on, and when the source sets NoVideoStream_Flag (bit 3 of VB-ID). It may offer a way to turn that off for debugging.
    - The picture must be stable before the backlight comes on, and the backlight dark before the video ends.
    - Keep to the sequences, which guard the panel's chips against latch-up (section 8.3).
  signals:
    VCCS: Panel supply
    HPD: "Hot plug detect, which the panel drives"
    Video: "Valid video on the main link, after link training and the idle pattern"
    LED_VCCS: Converter supply
    LED_PWM: Dimming signal
    LED_EN: Backlight enable
  sequences:
    power-on:
      description: The source must train the link between HPD and the video.
      steps:
        - { set: VCCS on, wait: t12 since VCCS off, ramp: t1 }
        - { await: HPD on, wait: t3 }
        - { set: LED_VCCS on, ramp: tA }
        - Video on
        - { set: LED_PWM on, wait: tC since LED_VCCS on }
        - { set: LED_EN on, wait: [tE, t8 since Video on, t7 since Video on (assumed)] }
    power-off:
      steps:
        - LED_EN off
        - { set: LED_PWM off, wait: tF }
        - { set: Video off, wait: t9 since LED_EN off }
        - { set: LED_VCCS off, wait: tD since LED_PWM off, ramp: tB }
        - { set: VCCS off, wait: t10 since Video off, ramp: t11 }

optical:
  section: "5.2"
  condition: "When new, viewed head-on"
  contrast: { min: 350, typ: 500, unit: ratio, symbol: CR, description: White over black luminance at the centre }
  white-to-black-time: { typ: 3, max: 8, unit: ms, symbol: TR, description: Response time from 90% to 10% of white }
  black-to-white-time: { typ: 7, max: 12, unit: ms, symbol: TF, description: Response time from 10% to 90% of white }
  luminance: { min: 190, typ: 220, unit: cd/m2, symbol: LAVE, description: "Luminance of white, the mean of five points" }
  red-x: { typ: 0.570, tolerance: 0.03, unit: ratio, symbol: Rx, description: CIE x chromaticity of red }
  red-y: { typ: 0.333, tolerance: 0.03, unit: ratio, symbol: Ry, description: CIE y chromaticity of red }
  green-x: { typ: 0.325, tolerance: 0.03, unit: ratio, symbol: Gx, description: CIE x chromaticity of green }
  green-y: { typ: 0.582, tolerance: 0.03, unit: ratio, symbol: Gy, description: CIE y chromaticity of green }
  blue-x: { typ: 0.160, tolerance: 0.03, unit: ratio, symbol: Bx, description: CIE x chromaticity of blue }
  blue-y: { typ: 0.144, tolerance: 0.03, unit: ratio, symbol: By, description: CIE y chromaticity of blue }
  white-x: { typ: 0.313, tolerance: 0.03, unit: ratio, symbol: Wx, description: CIE x chromaticity of white }
  white-y: { typ: 0.329, tolerance: 0.03, unit: ratio, symbol: Wy, description: CIE y chromaticity of white }
  viewing-angle-right: { min: 40, typ: 45, unit: deg, symbol: θx+, description: Viewing angle to the right of the normal, condition: &angle "When new, contrast of 10 or more" }
  viewing-angle-left: { min: 40, typ: 45, unit: deg, symbol: θx-, description: Viewing angle to the left of the normal, condition: *angle }
  viewing-angle-up: { min: 15, typ: 20, unit: deg, symbol: θy+, description: Viewing angle above the normal, condition: *angle }
  viewing-angle-down: { min: 40, typ: 45, unit: deg, symbol: θy-, description: Viewing angle below the normal, condition: *angle }
  uniformity: { min: 80, unit: "%", symbol: δW5p, description: Lowest over highest luminance of five points }
  wide-uniformity: { min: 67, unit: "%", symbol: δW13p, description: Lowest over highest luminance of thirteen points }
  test-temperature: { typ: 25, tolerance: 2, unit: degC, symbol: Ta, description: Ambient temperature for the optical tests, section: "5.1", condition: &settled Lit for 20 minutes in a windless room }
  test-humidity: { typ: 50, tolerance: 10, unit: "%RH", symbol: Ha, description: Relative humidity for the optical tests, section: "5.1", condition: *settled }
  test-supply: { typ: 3.3, unit: V, symbol: VCC, description: Supply voltage for the optical tests, section: "5.1", condition: *settled }
  test-led-current: { typ: 47, unit: mA, symbol: IL, description: Light bar current for the optical tests, section: "5.1", condition: *settled }
  test-ambient-light: { below: 2, unit: lux, description: Room light for the optical tests, condition: *settled }
  test-distance: { typ: 500, unit: mm, description: Distance to a CS-2000T meter or its like, condition: *settled }

mechanical:
  section: "2"
  width: { min: 267.5, typ: 268, max: 268.5, unit: mm, description: Outline width }
  height: { min: 157, typ: 157.5, max: 158, unit: mm, description: Outline height }
  overall-height: { min: 167.4, typ: 167.9, max: 168.4, unit: mm, description: Height with the circuit board and the brackets }
  depth: { typ: 2.85, max: 3.0, unit: mm, description: Outline depth }
  weight: { typ: 200, max: 210, unit: g }
  overall-width: { typ: 278, tolerance: 0.5, unit: mm, description: Width with the brackets, section: &drawing Outline drawing }
  bottom-depth: { typ: 2.92, max: 3.05, unit: mm, description: Depth near the bottom edge, section: *drawing }
  centre-from-left: { typ: 133, tolerance: 0.3, unit: mm, description: Left edge to the screen's centre, section: *drawing }
  centre-from-top: { typ: 76.6, tolerance: 0.3, unit: mm, description: Top edge to the screen's centre, section: *drawing }
  horizontal-hole-span: { typ: 273.6, tolerance: 0.3, unit: mm, description: Distance between the left and the right holes, section: *drawing }
  vertical-hole-span: { typ: 128.9, tolerance: 0.3, unit: mm, description: Distance between the highest and the lowest holes, section: *drawing }
  board-length: { typ: 191.5, tolerance: 0.3, unit: mm, description: Length of the circuit board's cover, section: *drawing }
  connector-from-edge: { typ: 89.75, tolerance: 1, unit: mm, description: "Right edge to pin 1, seen from the back", section: *drawing }
  bezel-margin: { max: 0.7, unit: mm, description: "Gap between the active area and your bezel's opening, on each side", section: *drawing }
  flatness: { max: 2.0, unit: mm, description: Departure of the module from flat, section: *drawing }
  facts:
    storage-tests: 240 hours each at 60 °C and at -20 °C (section 6)
    operation-tests: 240 hours each at 50 °C, at 0 °C, and at 50 °C and 80 %RH (section 6)
    thermal-shock-test: 100 cycles of 30 minutes at -20 °C and 30 minutes at 60 °C, in storage (section 6)
    esd-test: ±8 kV by contact and ±15 kV through air, with 150 pF and 330 Ω, once a second while running (section 6)
    shock-test: Unpowered, one 2 ms half sine of 220 G each way on each axis (section 6)
    vibration-test: Unpowered, a sine of 1.5 G from 10 to 500 Hz, 30 minutes on each axis (section 6)

labels:
  module:
    section: "7.1"
    serial: XXRRXXXYMDLNNNN
    first-year: 2012
    months: 123456789ABC
    days: 123456789ABCDEFGHJKLMNPQRSTVWXY

packing:
  section: "7.2"
  panels-per-box: 40 count
  panels-per-tray: 8 count
  box-length: 489 mm
  box-width: 382 mm
  box-height: 275 mm
  pallet-length: { typ: 1200, unit: mm, description: Length of the empty pallet, section: "7.3" }
  pallet-width: { typ: 1000, unit: mm, description: Width of the empty pallet, section: "7.3" }
  pallet-height: { typ: 135, unit: mm, description: Height of the empty pallet, section: "7.3" }

errata:
  - at: absolute-maximum.wet-bulb-temperature
    section: "3.1"
    printed: The limit holds below 40 °C
    used: The limit at every temperature
    reason: The figure shows it cutting the humidity above 40 °C, so the sign looks reversed.
  - at: general.gamut
    section: "1.2"
    printed: Color Gamma
    used: Colour gamut
    reason: The value is a share of NTSC, and the EDID gives the gamma as 2.2.
  - at: backlight.life
    section: 4.3.3
    printed: A current of 23.5 for each LED, with no unit
    used: 23.5 mA
    reason: The table gives the same symbol in mA, and 23.5 is half of the light bar's 47 mA.
  - at: mechanical.depth
    section: "2"
    printed: At most 3.0 mm in the table, and also 3.05 mm near the bottom edge in the drawing
    used: 3.0 mm, with the other as bottom-depth
    reason: The drawing gives both, at different places.
  - at: backlight.led-voltage
    section: "8.3"
    printed: The backlight starts at about 1000 V
    used: 26 V to 30 V
    reason: Section 4.3.3 gives the light bar's voltage. The precaution fits a fluorescent lamp.
  - at: labels.module.first-year
    section: "7.1"
    printed: A year digit counted from 2010
    used: Years from 2012
    reason: The datasheet was first issued in October 2013. The year before it is our own allowance for samples.

gaps:
  - at: link
    section: 4.4.1
    missing: The lane rate, and the main link's swing and coupling. The sheet leaves them to the DisplayPort standards.
  - at: modes.Hd60.frame-rate
    section: "4.5"
    missing: Limits on the frame rate. The table is only headed 60 Hz.
  - at: power
    section: "4.6"
    missing: Limits for t4, t5, t6, t8 and t9, which the sheet leaves to the source. LED_EN also waits for t7, after which the picture shows. No step waits for t4, t5 or t6, which are part of switching the video on.
  - at: [power.sequences.power-on, power.sequences.power-off]
    section: "4.6"
    missing: Any delay that ties LED_VCCS or LED_PWM to VCCS or the video. The steps follow the order in which the figure draws them.
  - at: connectors.CN1
    section: "4.6"
    missing: The SM_Bus that the power figure names beside LED_PWM. The pin table has none.
