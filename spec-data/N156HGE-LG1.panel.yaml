# yaml-language-server: $schema=panel.schema.json
# Model-labelled from a preliminary datasheet. Check it against the vendor's current revision before production.
format: 1
model: N156HGE-LG1
vendor: Chimei Innolux
description: 15.6-inch 1920 × 1080 laptop module with two-channel LVDS and an LED backlight with its converter
revision: "1.0"
interface: lvds

general:
  section: "1.2"
  diagonal: 15.6 in
  width: 1920 pixels
  height: 1080 pixels
  active-width: { min: 343.86, typ: 344.16, max: 344.46, unit: mm, section: "2" }
  active-height: { min: 193.29, typ: 193.59, max: 193.89, unit: mm, section: "2" }
  pixel-pitch: 0.17925 mm
  total-power: { max: (6.29), unit: W, description: Power of the cell and the backlight together, condition: &summary "Mosaic pattern, VCCS at 3.3 V, 60 Hz, LED_VCCS at 12 V, 100% duty at 200 Hz, 25 ± 2 °C" }
  cell-power: { max: (1.29), unit: W, description: Power of the cell, condition: *summary }
  backlight-power: { max: (5.0), unit: W, description: Power of the backlight with its converter's losses, condition: *summary }
  facts:
    form: module
    colors: 262,144 (6-bit)
    surface: Anti-glare, hardness 3H
    pixel-arrangement: RGB vertical stripe
    display-mode: Transmissive, normally white
    technology: Amorphous silicon TFT, active matrix
    best-viewing-direction: 6 o'clock
    datasheet: Preliminary, 9 October 2012
    edid: Version 1.3, maker CMN, product 0x15BA, week 29 of 2012, gamma 2.2, one timing at 152.54 MHz, checksum 0xBE

absolute-maximum:
  section: "3.1"
  storage-temperature: { min: -20, max: 60, unit: degC, symbol: TST, description: Temperature in storage }
  ambient-temperature: { min: 0, max: 50, unit: degC, symbol: TOP, description: Ambient temperature in operation }
  humidity: { min: 20, max: 90, unit: "%RH", description: Relative humidity in operation. The least is read from the figure, condition: &dry "Up to 40 °C, no condensation" }
  storage-humidity: { min: 10, max: 90, unit: "%RH", description: Relative humidity in storage. The least is read from the figure, condition: *dry }
  wet-bulb-temperature: { max: 39, unit: degC, description: Wet-bulb temperature of the air, condition: Above 40 °C }
  surface-temperature: { min: 0, max: 60, unit: degC, description: Surface temperature of the panel in operation }
  vcc: { min: -0.3, max: 4.0, unit: V, symbol: VCCS, description: Supply voltage, section: 3.2.1 }
  logic-input: { min: -0.3, max: VCCS+0.3, unit: V, symbol: VIN, description: Voltage on a logic input, section: 3.2.1 }
  vbl: { min: -0.3, max: (25), unit: V, symbol: LED_VCCS, description: Converter supply voltage, section: 3.2.1 }
  pwm-input: { min: -0.3, max: (5), unit: V, symbol: LED_PWM, description: Voltage on the dimming input, section: 3.2.1 }
  enable-input: { min: -0.3, max: (5), unit: V, symbol: LED_EN, description: Voltage on the backlight's enable input, section: 3.2.1 }

electrical:
  section: 4.3.1
  vcc: { min: 3.0, typ: 3.3, max: 3.6, unit: V, symbol: VCCS, description: Supply voltage, condition: &room 25 ± 2 °C }
  vcc-ripple-voltage: { typ: 50, unit: mV, symbol: VRP, description: Ripple on the supply, condition: *room }
  ce-enable-high: { min: (2.3), max: (3.6), unit: V, symbol: VIHCE, description: High level of CE_EN }
  ce-enable-low: { min: (0), max: (0.5), unit: V, symbol: VILCE, description: Low level of CE_EN }
  cabc-enable-high: { min: (2.3), max: (3.6), unit: V, symbol: VIHCABC, description: High level of CABC_EN }
  cabc-enable-low: { min: (0), max: (0.5), unit: V, symbol: VILCABC, description: Low level of CABC_EN }
  rush-current: { max: 1.5, unit: A, symbol: IRUSH, description: Peak inrush current, condition: "VCCS rises in 0.5 ms, black screen, 25 ± 2 °C" }
  mosaic-current: { typ: (360) mA, max: TBD, unit: A, symbol: Icc, description: Supply current with the mosaic pattern, condition: &load "3.3 V, 25 ± 2 °C, 60 Hz" }
  black-current: { typ: (490) mA, max: TBD, unit: A, symbol: Icc, description: Supply current with a black screen, condition: *load }
  differential-high-threshold: { max: 100, unit: mV, symbol: VTH(LVDS), description: Differential voltage at which the receiver reads high, section: 4.4.1, condition: &common Common mode at 1.2 V }
  differential-low-threshold: { min: -100, unit: mV, symbol: VTL(LVDS), description: Differential voltage at which the receiver reads low, section: 4.4.1, condition: *common }
  common-mode: { min: 1.125, max: 1.375, unit: V, symbol: VCM, description: Common-mode voltage of an LVDS pair, section: 4.4.1 }
  differential-input: { min: 100, max: 600, unit: mV, symbol: "|VID|", description: Differential voltage of an LVDS pair, section: 4.4.1 }
  termination: { typ: 100, unit: ohm, symbol: RT, description: Termination of an LVDS pair, section: 4.4.1 }

backlight:
  section: 4.3.2
  vbl: { min: 6, typ: 12.0, max: 21.0, unit: V, symbol: LED_VCCS, description: Converter supply voltage }
  rush-current: { max: 1.5, unit: A, symbol: ILEDRUSH, description: Peak inrush current, condition: "12 V rising in 0.5 ms, 100% duty at 200 Hz, 25 ± 2 °C" }
  enable-high: { min: 2.4, max: 5.0, unit: V, description: LED_EN level for on }
  enable-low: { min: 0, max: 0.5, unit: V, description: LED_EN level for off }
  pwm-high: { min: 2.4, max: 5.0, unit: V, description: High level of LED_PWM }
  pwm-low: { min: 0, max: 0.5, unit: V, description: Low level of LED_PWM }
  pwm-duty: { min: 5, max: 100, unit: "%", description: "Duty of LED_PWM. Below 10% the backlight may be audible, flash or dim unevenly" }
  clean-pwm-duty: { min: 10, max: 100, unit: "%", description: Duty of LED_PWM to which the sheet attaches no warning }
  pwm-ripple: { max: 100, unit: mV, symbol: VPWM_pp, description: Ripple on LED_PWM }
  pwm-frequency: { min: 190, max: 2K, unit: Hz, symbol: fPWM, description: Frequency of LED_PWM. Below 1 kHz the picture may show moving bands }
  current: { min: (322) mA, typ: (392) mA, max: (417) mA, unit: A, symbol: ILED, description: Converter supply current, condition: "12 V, 100% duty at 200 Hz, 25 ± 2 °C" }
  led-voltage: { min: 26, typ: 29, max: 30, unit: V, symbol: VL, description: Voltage across the light bar, section: 4.3.3, condition: &lit "100% duty, 25 ± 2 °C" }
  led-current: { typ: 135, unit: mA, symbol: IL, description: Current through the light bar, section: 4.3.3, condition: *lit }
  led-power: { typ: 3.915, max: 4.050, unit: W, symbol: PL, description: Power of the light bar without the converter's losses, section: 4.3.3, condition: *room }
  life: { min: 12000, unit: h, symbol: LBL, description: Time to half of the first luminance, condition: "22.5 mA through each LED, 25 ± 2 °C", section: 4.3.3 }
  facts:
    pwm-against-bands: Keep the PWM frequency between N + 0.33 and N + 0.66 times the frame rate, for a whole N of 3 or more

connectors:
  CN1:
    section: "4.2"
    description: LVDS, EDID, power and backlight input
    parts: [20455-040E-12 (I-PEX), HD1S040HA1 (JAE)]
    mates: [20453-040T-01 (I-PEX)]
    pin-count: 40
    pins:
      1: &reserved { name: NC, role: reserved }
      2-3: { name: VCCS, role: supply, description: Panel supply, voltage: 3.3 V }
      4: { name: VEDID, role: supply, description: Supply of the EDID memory, voltage: 3.3 V }
      5: { name: BIST, role: signal, direction: input, description: The panel's self-test }
      6: { name: CLKEDID, role: i2c, description: DDC clock of the EDID memory }
      7: { name: DATAEDID, role: i2c, description: DDC data of the EDID memory }
      8: { name: RXO0-, description: "Odd pixels, data pair 0" }
      9: { name: RXO0+, description: "Odd pixels, data pair 0" }
      10: &ground { name: VSS, role: ground }
      11: { name: RXO1-, description: "Odd pixels, data pair 1" }
      12: { name: RXO1+, description: "Odd pixels, data pair 1" }
      13: *ground
      14: { name: RXO2-, description: "Odd pixels, data pair 2" }
      15: { name: RXO2+, description: "Odd pixels, data pair 2" }
      16: *ground
      17: { name: RXOC-, description: "Odd pixels, clock pair" }
      18: { name: RXOC+, description: "Odd pixels, clock pair" }
      19: *reserved
      20: { name: RXE0-, description: "Even pixels, data pair 0" }
      21: { name: RXE0+, description: "Even pixels, data pair 0" }
      22: *ground
      23: { name: RXE1-, description: "Even pixels, data pair 1" }
      24: { name: RXE1+, description: "Even pixels, data pair 1" }
      25: *ground
      26: { name: RXE2-, description: "Even pixels, data pair 2" }
      27: { name: RXE2+, description: "Even pixels, data pair 2" }
      28: *ground
      29: { name: RXEC-, description: "Even pixels, clock pair" }
      30: { name: RXEC+, description: "Even pixels, clock pair" }
      31-33: { name: LED_GND, role: ground, description: Ground of the backlight }
      34: *reserved
      35: { name: LED_PWM, role: signal, direction: input, description: Dims the backlight }
      36: { name: LED_EN, role: signal, direction: input, description: Enables the backlight, levels: { high: Backlight on, low: Backlight off } }
      37: *reserved
      38-40: { name: LED_VCCS, role: supply, description: Converter supply, voltage: 12 V }

link:
  section: 4.4.2
  # The sheet names no mapping. With six bits on three pairs, VESA and JEIDA are the same.
  bits-per-color: 6
  lanes: 2
  sync: de # Note 1 of section 4.5
  de-polarity: high # The diagram of section 4.5
  h-sync-polarity: low # Byte 71 of the EDID, for both syncs. The panel ignores them
  v-sync-polarity: low

modes:
  Fhd:
    section: "4.5"
    h-active: 1920
    v-active: 1080
    pixels-per-clock: 2
    clock: { min: (72.46), typ: (76.27), max: (80.08), unit: MHz, symbol: 1/Tc }
    v-total: { min: (1087), typ: (1142), max: (1427), unit: TH, symbol: TV }
    v-blank: { min: TV-TVD, typ: (62), max: TV-TVD, unit: TH, symbol: TVB }
    h-total: { min: (2020), typ: (2226), max: (2782), unit: pixels, symbol: TH }
    h-blank: { min: TH-THD, typ: (306), max: TH-THD, unit: pixels, symbol: THB }
    # The EDID gives no back porches: each is its blank less its front porch and sync.
    h-front-porch: { typ: 90, unit: pixels, section: EDID appendix }
    h-sync: { typ: 60, unit: pixels, section: EDID appendix }
    h-back-porch: { typ: 156, unit: pixels, section: EDID appendix }
    v-front-porch: { typ: 6, section: EDID appendix }
    v-sync: { typ: 9, section: EDID appendix }
    v-back-porch: { typ: 47, section: EDID appendix }

receiver:
  section: 4.4.2
  facts:
    pair-0: G0, then R5 down to R0
    pair-1: B1, B0, then G5 down to G1
    pair-2: DE, Vsync, Hsync, then B5 down to B2
    first-pixel: On the odd channel (section 4.2)

power:
  section: "4.6"
  delays:
    t1: { min: 0.5, max: 10, unit: ms, description: VCCS rise from 10% to 90% }
    t2: { min: 0, max: 50, unit: ms, description: VCCS up to video on }
    t3: { min: 0, max: 50, unit: ms, description: Video off to VCCS off }
    t4: { min: 500, unit: ms, description: "VCCS off to VCCS on, counted while it is under 10%" }
    t5: { min: 200, unit: ms, description: Video on to LED_EN on }
    t6: { min: 200, unit: ms, description: LED_EN off to video off }
    t7: { min: 0.5, max: 10, unit: ms, description: VCCS fall from 90% to 10% }
    tA: { min: 0.5, max: 10, unit: ms, description: LED_VCCS rise from 10% to 90% }
    tB: { min: 0, max: 10, unit: ms, description: LED_VCCS fall from 90% to 10% }
    tC: { min: 10, unit: ms, description: LED_VCCS up to LED_PWM on }
    tD: { min: 10, unit: ms, description: LED_PWM off to LED_VCCS off }
    tE: { min: 10, unit: ms, description: LED_PWM on to LED_EN on }
    tF: { min: 10, unit: ms, description: LED_EN off to LED_PWM off }
  cautions:
    - Do not plug or unplug the cable while the system is on.
    - Do not let the interface signals float while they are not valid.
    - Power the backlight only once VCCS and the video are valid.
    - Keep to the sequences, which guard the panel's chips against latch-up (section 8.3).
  signals:
    VCCS: Panel supply
    Video: LVDS clock and data
    LED_VCCS: Converter supply
    LED_PWM: Dimming signal
    LED_EN: Backlight enable
  sequences:
    power-on:
      steps:
        - { set: VCCS on, wait: t4 since VCCS off, ramp: t1 }
        - { set: Video on, wait: t2 }
        - { set: LED_VCCS on, ramp: tA }
        - { set: LED_PWM on, wait: tC }
        - { set: LED_EN on, wait: [tE, t5 since Video on] }
    power-off:
      steps:
        - LED_EN off
        - { set: LED_PWM off, wait: tF }
        - { set: LED_VCCS off, wait: tD, ramp: tB }
        - { set: Video off, wait: t6 since LED_EN off }
        - { set: VCCS off, wait: t3, ramp: t7 }

optical:
  section: "5.2"
  condition: "When new, viewed head-on"
  contrast: { min: 500, typ: 600, unit: ratio, symbol: CR, description: White over black luminance at the centre }
  white-to-black-time: { typ: 3, max: 8, unit: ms, symbol: TR, description: Response time from 90% to 10% of white }
  black-to-white-time: { typ: 8, max: 13, unit: ms, symbol: TF, description: Response time from 10% to 90% of white }
  luminance: { min: 250, typ: 300, unit: cd/m2, symbol: LAVE, description: "Luminance of white, the mean of five points" }
  red-x: { typ: (0.622), tolerance: 0.03, unit: ratio, symbol: Rx, description: CIE x chromaticity of red }
  red-y: { typ: (0.340), tolerance: 0.03, unit: ratio, symbol: Ry, description: CIE y chromaticity of red }
  green-x: { typ: (0.349), tolerance: 0.03, unit: ratio, symbol: Gx, description: CIE x chromaticity of green }
  green-y: { typ: (0.595), tolerance: 0.03, unit: ratio, symbol: Gy, description: CIE y chromaticity of green }
  blue-x: { typ: (0.158), tolerance: 0.03, unit: ratio, symbol: Bx, description: CIE x chromaticity of blue }
  blue-y: { typ: (0.079), tolerance: 0.03, unit: ratio, symbol: By, description: CIE y chromaticity of blue }
  white-x: { typ: 0.313, tolerance: 0.03, unit: ratio, symbol: Wx, description: CIE x chromaticity of white }
  white-y: { typ: 0.329, tolerance: 0.03, unit: ratio, symbol: Wy, description: CIE y chromaticity of white }
  viewing-angle-right: { min: 60, typ: 70, unit: deg, symbol: θx+, description: Viewing angle to the right of the normal, condition: &angle "When new, contrast of 10 or more" }
  viewing-angle-left: { min: 60, typ: 70, unit: deg, symbol: θx-, description: Viewing angle to the left of the normal, condition: *angle }
  viewing-angle-up: { min: 50, typ: 60, unit: deg, symbol: θy+, description: Viewing angle above the normal, condition: *angle }
  viewing-angle-down: { min: 50, typ: 60, unit: deg, symbol: θy-, description: Viewing angle below the normal, condition: *angle }
  uniformity: { min: 80, unit: "%", symbol: δW5p, description: Lowest over highest luminance of five points }
  test-temperature: { typ: 25, tolerance: 2, unit: degC, symbol: Ta, description: Ambient temperature for the optical tests, section: "5.1", condition: &settled Lit for 20 minutes in a windless room }
  test-humidity: { typ: 50, tolerance: 10, unit: "%RH", symbol: Ha, description: Relative humidity for the optical tests, section: "5.1", condition: *settled }
  test-supply: { typ: 3.3, unit: V, symbol: VCC, description: Supply voltage for the optical tests, section: "5.1", condition: *settled }
  test-led-current: { typ: 135, unit: mA, symbol: IL, description: Light bar current for the optical tests, section: "5.1", condition: *settled }
  test-ambient-light: { below: 2, unit: lux, description: Room light for the optical tests, condition: *settled }
  test-distance: { typ: 500, unit: mm, description: Distance to a CS-2000T meter or its like, condition: *settled }

mechanical:
  section: "2"
  width: { min: 359, typ: 359.5, max: 360, unit: mm, description: Outline width }
  height: { min: 206, typ: 206.5, max: 207, unit: mm, description: Outline height }
  overall-height: { max: 224.3, unit: mm, description: Height with the circuit board and the brackets }
  depth: { typ: 3.2, max: 3.4, unit: mm, description: Outline depth }
  polarizer-width: { min: 347.06, typ: 347.36, max: 347.66, unit: mm, description: Width of the polarizer }
  polarizer-height: { min: 196.29, typ: 196.59, max: 196.89, unit: mm, description: Height of the polarizer }
  weight: { typ: 355, max: 370, unit: g }
  centre-from-left: { typ: 177.54, tolerance: 0.3, unit: mm, description: Left edge to the screen's centre, section: &drawing Outline drawing }
  centre-from-top: { typ: 101.27, tolerance: 0.3, unit: mm, description: Top edge to the screen's centre, section: *drawing }
  top-hole-span: { typ: 306.5, tolerance: 0.3, unit: mm, description: Distance between the left holes of the two top brackets, section: *drawing }
  bottom-hole-span: { typ: 304.5, tolerance: 0.3, unit: mm, description: Distance between the left holes of the two bottom brackets, section: *drawing }
  vertical-hole-span: { typ: 212.9, tolerance: 0.3, unit: mm, description: Distance between the top and the bottom holes, section: *drawing }
  board-length: { typ: 282.3, tolerance: 0.5, unit: mm, description: Length of the circuit board, section: *drawing }
  connector-from-edge: { typ: 112.4, tolerance: 1, unit: mm, description: "Right edge to pin 1, seen from the back", section: *drawing }
  protrusion-clearance: { min: 2.0, unit: mm, description: Recommended gap to anything that stands out of the cover, section: Cover design appendix }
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
    serial: XXRRXXXYMDXNNNN
    first-year: 2011
    months: 123456789ABC
    days: 123456789ABCDEFGHJKLMNPQRSTVWXY

packing:
  section: "7.2"
  panels-per-box: 20 count
  panels-per-tray: 4 count
  box-length: 500 mm
  box-width: 370 mm
  box-height: 270 mm
  box-weight: { typ: 10.58, unit: kg, description: Approximate weight of a full box }
  pallet-length: { typ: 1150, unit: mm, description: Length of the empty pallet, section: "7.3" }
  pallet-width: { typ: 1080, unit: mm, description: Width of the empty pallet, section: "7.3" }
  pallet-height: { typ: 145, unit: mm, description: Height of the empty pallet, section: "7.3" }

errata:
  - at: [modes.Fhd.h-total, modes.Fhd.h-blank]
    section: "4.5"
    printed: The horizontal values in Tc, the period of the 76.27 MHz clock
    used: The same numbers in pixels, two to a clock
    reason: The active width is given as 1920 Tc too. Only pixels give 60 Hz, and the EDID has the same totals at 152.54 MHz.
  - at: backlight.pwm-duty
    section: 4.3.2
    printed: Two rows, one from 10% and one from 5%
    used: 5% to 100%, with the other row as clean-pwm-duty
    reason: The note on the wider row warns of noise and flashes below 10%, but does not forbid it.
  - at: backlight.led-voltage
    section: "8.3"
    printed: The backlight starts at about 1000 V
    used: 26 V to 30 V
    reason: Section 4.3.3 gives the light bar's voltage. The precaution fits a fluorescent lamp.

gaps:
  - at: [electrical.mosaic-current, electrical.black-current]
    section: 4.3.1
    missing: The greatest supply currents. The sheet prints TBD.
  - at: [electrical.ce-enable-high, electrical.ce-enable-low, electrical.cabc-enable-high, electrical.cabc-enable-low]
    section: 4.3.1
    missing: The pins of CE_EN and CABC_EN. The sheet gives their levels, but its pin table has neither.
  - at: connectors.CN1.pins.5
    section: "4.2"
    missing: The level that starts the self-test, and what an open pin does.
  - at: connectors.CN1.pins.4
    section: "4.2"
    missing: The limits of VEDID, and its place in the power sequence.
  - at: modes.Fhd
    section: "4.5"
    missing: Limits on the frame rate. The typical values give 60.01 Hz.
  - at: receiver
    section: "4.4"
    missing: Limits on skew, jitter and spread spectrum.
  - at: labels.module
    section: "7.1"
    missing: The place of the production line. The text explains its code, but the figure marks no character for it.
