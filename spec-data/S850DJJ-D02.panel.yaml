# yaml-language-server: $schema=panel.schema.json
# Model-labelled from a scanned datasheet. Check it against the vendor's current revision before production.
format: 1
model: S850DJJ-D02
vendor: Innolux
description: 84.5-inch 3840 × 2160 signage module with eight V-by-One lanes and an LED backlight with its converter
revision: "2.0"
interface: v-by-one

general:
  section: "1.3"
  diagonal: { min: 84.5, typ: 84.5, max: 84.5, unit: in, section: "1.1" }
  width: 3840 pixels
  height: 2160 pixels
  active-width: 1872 mm
  active-height: 1053 mm
  bezel-opening-width: 1876 mm
  bezel-opening-height: 1057 mm
  pixel-pitch: { typ: 0.4875, unit: mm, description: "Pitch of a whole pixel, which is the sub-pixel's height" }
  subpixel-width: 0.1625 mm
  subpixel-height: 0.4875 mm
  recommended-temperature: { typ: 20, tolerance: 15, unit: degC, description: Temperature in operation for the rated life, section: "7.2" }
  recommended-humidity: { typ: 55, tolerance: 20, unit: "%RH", description: Humidity in operation for the rated life, section: "7.2" }
  facts:
    form: module
    colors: 1.07G (8-bit + FRC)
    surface: Anti-glare, haze about 25%, hardness 3H
    driver-element: a-Si TFT active matrix
    technology: Super MVA
    pixel-arrangement: RGB vertical stripe
    display-mode: Transmissive, normally black
    rotation: Not possible
    portrait: Turn the module counterclockwise, seen from the front
    static-images: Follow each 5 minutes of a still image with 10 seconds of motion. Only moving pictures may run all day
    output-frame-rates: 50 or 60 Hz at 3840 × 2160
    product-revision: Z2
    compliance: RoHS
    safety-standards: UL, CSA, IEC and EN editions of 60950-1 and 60065

absolute-maximum:
  section: "2.1"
  storage-temperature: { min: -20, max: 60, unit: degC, symbol: TST, description: Temperature in storage }
  ambient-temperature: { min: 0, max: 50, unit: degC, symbol: TOP, description: Ambient temperature in operation }
  humidity: { max: 90, unit: "%RH", description: Relative humidity, condition: "Up to 40 °C, no condensation" }
  wet-bulb-temperature: { max: 39, unit: degC, description: Wet-bulb temperature of the air }
  surface-temperature: { max: 65, unit: degC, description: Surface temperature of the display area }
  vcc: { min: -0.3, max: 13.5, unit: V, symbol: VCC, description: Supply voltage, section: 2.3.1 }
  logic-input: { min: -0.3, max: 3.6, unit: V, symbol: VIN, description: Voltage on a logic input, section: 2.3.1 }
  light-bar: { max: 78, unit: V, symbol: VW, description: RMS voltage across a light bar, condition: 25 °C, section: 2.3.2 }
  vbl: { min: 0, max: 30, unit: V, symbol: VBL, description: Converter supply voltage, section: 2.3.2 }
  backlight-control: { min: -0.3, max: 6, unit: V, description: Voltage on BLON or E_PWM, section: 2.3.2 }

storage:
  section: "2.2"
  long-term-temperature: { min: 0, max: 35, unit: degC, description: Temperature for spares kept a long time, condition: "In the dark, no condensation" }
  long-term-humidity: { below: 70, unit: "%RH", description: Humidity for spares kept a long time, section: "7.1" }
  facts:
    moisture: Normal humidity, no condensation
    light: Dark, away from sunlight and fluorescent lamps

electrical:
  section: "3.1"
  condition: 25 ± 2 °C
  vcc: { min: 10.8, typ: 12, max: 13.2, unit: V, symbol: VCC, description: Supply voltage }
  vcc-ripple: { max: 10, unit: "%", description: Ripple as a share of the typical supply voltage }
  rush-current: { max: 5, unit: A, symbol: IRUSH, description: Peak inrush current, condition: VCC rises in 470 µs }
  white-power: { typ: 11.5, max: 12.6, unit: W, symbol: PT, description: Power with a white screen, condition: &load "12 V, 25 ± 2 °C, 60 Hz" }
  black-power: { typ: 10.9, max: 12.1, unit: W, symbol: PT, description: Power with a black screen, condition: *load }
  heavy-load-power: { typ: 31.8, max: 35.1, unit: W, symbol: PT, description: Power with horizontal stripes, condition: *load }
  white-current: { typ: 1.08, max: 1.17, unit: A, description: Supply current with a white screen, condition: *load }
  black-current: { typ: 1.01, max: 1.1, unit: A, description: Supply current with a black screen, condition: *load }
  heavy-load-current: { typ: 3.1, max: 3.5, unit: A, description: Supply current with horizontal stripes, condition: *load }
  differential-high-threshold: { max: 50, unit: mV, symbol: VLVTH, description: Differential voltage at which the receiver reads high }
  differential-low-threshold: { min: -50, unit: mV, symbol: VLVTL, description: Differential voltage at which the receiver reads low }
  termination: { min: 80, typ: 100, max: 120, unit: ohm, symbol: RRIN, description: Termination of a lane }
  logic-high: { min: 2.7, max: 3.6, unit: V, symbol: VIH, description: High level of a logic input }
  logic-low: { min: 0, max: 0.7, unit: V, symbol: VIL, description: Low level of a logic input }

backlight:
  section: 3.2.1
  vbl: { min: 22.8, typ: 24.0, max: 25.2, unit: V, symbol: VBL, description: Converter supply voltage }
  power: { typ: 171, max: 195, unit: W, symbol: PBL, description: Converter power, condition: 24 V }
  current: { typ: 7.13, max: 8.55, unit: A, symbol: IBL, description: Converter supply current, condition: Not dimmed }
  rush-current: { max: 20, unit: A, symbol: IR, description: Peak inrush current, condition: "22.8 V, rising in about 20 ms" }
  dimming-frequency: { min: 150, typ: 160, max: 170, unit: Hz, symbol: FB, description: "The converter's dimming frequency" }
  pwm-duty: { min: 5, max: 100, unit: "%", forbidden: { above: 97, below: 100 }, symbol: DDR, description: Duty of E_PWM. At 5% only electrical operation is promised }
  life: { min: 30000, typ: 50000, unit: h, description: Time to half of the first luminance, condition: Always lit at 25 ± 2 °C }
  pwm-frequency: { min: 150, typ: 160, max: 170, unit: Hz, symbol: FEPWM, description: Frequency of E_PWM, section: 3.2.2 }
  enable-high: { min: 2.0, max: 5.0, unit: V, symbol: VBLON, description: BLON level for on, section: 3.2.2 }
  enable-low: { min: 0, max: 0.8, unit: V, symbol: VBLON, description: BLON level for off, section: 3.2.2 }
  pwm-high: { min: 2.0, max: 5.25, unit: V, symbol: VEPWM, description: High level of E_PWM, section: 3.2.2 }
  pwm-low: { min: 0, max: 0.8, unit: V, symbol: VEPWM, description: Low level of E_PWM, section: 3.2.2 }
  control-rise: { max: 100, unit: ms, symbol: Tr, description: Rise time of a control signal, section: 3.2.2 }
  control-fall: { max: 100, unit: ms, symbol: Tf, description: Fall time of a control signal, section: 3.2.2 }
  pwm-rise: { max: 50, unit: us, symbol: TPWMR, description: Rise time of E_PWM, section: 3.2.2 }
  pwm-fall: { max: 50, unit: us, symbol: TPWMF, description: Fall time of E_PWM, section: 3.2.2 }
  input-impedance: { min: 1, unit: Mohm, symbol: Rin, description: Input impedance of E_PWM and BLON, section: 3.2.2 }
  facts:
    source: LED, with a built-in converter
    led-strings: CNV03 and CNV05 each have four anode and four cathode pins. CNV04 and CNV06 have five of each
    pwm-at-turn-on: Valid before BLON rises, and unchanged while the backlight turns on

connectors:
  CNC03:
    section: "4.1"
    description: V-by-One and power input
    parts: [5-05162216-1 (XDYT), FF01-42T-5131 (FCN)]
    pin-count: 51
    pins:
      1-8: { name: Vin, role: supply, description: Panel supply. Check that the flat cable is rated for its current, voltage: 12 V }
      9: &reserved { name: N.C., role: reserved }
      10-14: GND
      15-20: *reserved
      21: { name: STV, role: signal, direction: output, description: Frame start for local dimming }
      22-24: *reserved
      25: { name: HTPDN, role: ground, description: "Hot-plug detect, which the panel does not drive. It may stay open", circuit: Tied to ground inside the panel }
      26: { name: LOCKN, role: signal, direction: open-drain, description: Lock detect }
      27: GND
      28: { name: RX0N, description: "Lane 0: pixels 1, 9, 17 and so on" }
      29: { name: RX0P, description: "Lane 0: pixels 1, 9, 17 and so on" }
      30: GND
      31: { name: RX1N, description: "Lane 1: pixels 2, 10, 18 and so on" }
      32: { name: RX1P, description: "Lane 1: pixels 2, 10, 18 and so on" }
      33: GND
      34: { name: RX2N, description: "Lane 2: pixels 3, 11, 19 and so on" }
      35: { name: RX2P, description: "Lane 2: pixels 3, 11, 19 and so on" }
      36: GND
      37: { name: RX3N, description: "Lane 3: pixels 4, 12, 20 and so on" }
      38: { name: RX3P, description: "Lane 3: pixels 4, 12, 20 and so on" }
      39: GND
      40: { name: RX4N, description: "Lane 4: pixels 5, 13, 21 and so on" }
      41: { name: RX4P, description: "Lane 4: pixels 5, 13, 21 and so on" }
      42: GND
      43: { name: RX5N, description: "Lane 5: pixels 6, 14, 22 and so on" }
      44: { name: RX5P, description: "Lane 5: pixels 6, 14, 22 and so on" }
      45: GND
      46: { name: RX6N, description: "Lane 6: pixels 7, 15, 23 and so on" }
      47: { name: RX6P, description: "Lane 6: pixels 7, 15, 23 and so on" }
      48: GND
      49: { name: RX7N, description: "Lane 7: pixels 8, 16, 24 and so on" }
      50: { name: RX7P, description: "Lane 7: pixels 8, 16, 24 and so on" }
      51: GND
  CNV01:
    section: "4.3"
    description: Power and control input of the backlight converter
    parts: [CI0114M1HR0-LA (CviLux), JH2-D4-143N (FCN)]
    mates: [PHR-14 (JST)]
    pin-count: 14
    pins:
      1-5: &vbl { name: VBL, role: supply, description: Converter supply, voltage: 24 V }
      6-10: GND
      11: { name: ERR, role: signal, direction: open-drain, description: Converter fault, levels: { low: Normal, open: Fault }, circuit: Open collector }
      12: { name: BLON, role: signal, direction: input, description: Switches the backlight, levels: { high: Backlight on, low: Backlight off } }
      13: NC
      14:
        name: E_PWM
        role: signal
        direction: input
        description: PWM dimming. The sheet allows it only in 2D with local dimming off, though this module has a pin for neither
        levels: { high: Lit, low: Dark, open: 100% duty }
        circuit: Pulled up to 5 V inside the converter, which a 3.3 V output must tolerate or be buffered from
  CNV02:
    section: "4.3"
    description: Second power input of the backlight converter
    parts: [CI0112M1HR0-LA (CviLux), JH2-D4-123N (FCN)]
    mates: [PHR-12 (JST)]
    pin-count: 12
    pins:
      1-5: *vbl
      6-10: GND
      11-12: NC
  CNV03: &four-strings
    section: "4.2"
    description: LED strings of the backlight
    parts: [WM13-412-163N (FCN), CI1416M1HRM-NH (CviLux)]
    pin-count: 16
    pins:
      1-4: &anode { name: VLED+, role: led-anode, description: Positive end of an LED string }
      5-12: NC
      13-16: &cathode { name: N-, role: led-cathode, description: Negative end of an LED string }
  CNV04: &five-strings
    section: "4.2"
    description: LED strings of the backlight
    parts: [WM13-412-163N (FCN), CI1416M1HRM-NH (CviLux)]
    pin-count: 16
    pins:
      1-5: *anode
      6-11: NC
      12-16: *cathode
  CNV05: *four-strings
  CNV06: *five-strings

link:
  section: "4.1, 5.2.1 and 5.3"
  bits-per-color: 10
  lanes: 8
  byte-mode: 4
  eye-mask:
    A: { x: 0.25 UI, y: 0 mV }
    B: { x: 0.3 UI, y: 50 mV }
    C: { x: 0.7 UI, y: 50 mV }
    D: { x: 0.75 UI, y: 0 mV }
    E: { x: 0.7 UI, y: -50 mV }
    F: { x: 0.3 UI, y: -50 mV }

modes:
  Uhd50: &uhd
    section: 5.1.1
    h-active: 3840
    v-active: 2160
    pixels-per-clock: 8
    clock: { min: 70, typ: 74.25, max: 80, unit: MHz, section: "5.1" }
    frame-rate: { min: 47, typ: 50, max: 53, unit: Hz }
    line-rate: { min: 122.8, typ: 135, max: 140, unit: kHz }
    v-total: { min: 2200, typ: 2700, max: 2790 }
    v-blank: { min: 40, typ: 540, max: 630 }
    h-total: { min: 530, typ: 550, max: 570 }
    h-blank: { min: 50, typ: 70, max: 90 }
  Uhd60:
    <<: *uhd
    section: 5.1.2
    frame-rate: { min: 57, typ: 60, max: 63, unit: Hz }
    v-total: { min: 2200, typ: 2250, max: 2790 }
    v-blank: { min: 40, typ: 90, max: 630 }

receiver:
  section: "5.1"
  condition: 25 ± 2 °C
  intra-pair-skew: { min: -0.3, max: 0.3, unit: UI, description: Skew between the halves of a lane }
  inter-pair-skew: { min: -5, max: 5, unit: UI, description: Skew between lanes }
  spread-spectrum-range: { min: -0.5, max: 0.5, unit: "%", symbol: Fclkin_mod, description: Spread of the clock around its frequency }
  spread-spectrum-frequency: { max: 30, unit: kHz, symbol: FSSM, description: Modulation frequency of the spread }
  frame-rate-jitter: { min: -1.8, max: 1.8, unit: "%", description: Change of rate from one frame to the next. More may show in the backlight }
  eye-pll-bandwidth: { typ: 15, unit: MHz, description: Bandwidth of the clock recovery to emulate when measuring the eye, section: 5.2.1 }
  eye-damping-factor: { typ: 1.4, unit: ratio, description: Damping factor of the clock recovery to emulate when measuring the eye, section: 5.2.1 }
  t2: { min: 0, unit: ms, symbol: T2, description: "A delay of the missing power figure. Below zero, inputs are driven while VCC is off", section: "5.4" }
  facts:
    standard: V-by-One HS 1.4

power:
  section: 3.2.2
  delays:
    Tr1: { min: 20, unit: ms, symbol: Tr1, description: VBL rise from 10% to 90% }
    TPWM: { min: 100, unit: ms, symbol: TPWM, description: VBL up to PWM on }
    Ton: { min: 300, unit: ms, symbol: Ton, description: Delay before BLON on }
    Ton1: { min: 300, unit: ms, symbol: Ton1, description: Second delay before BLON on }
    Toff: { min: 300, unit: ms, symbol: Toff, description: Delay after BLON off }
  signals:
    VCC: Panel supply. No sequence here switches it
    Video: V-by-One lanes. No sequence here switches them
    VBL: Converter supply
    PWM: Dimming signal on E_PWM
    BLON: Backlight enable
  cautions:
    - The supply must stay within the limits of VCC.
    - Light the backlight only while the panel runs. If it comes on earlier or goes off later, the screen can show a faulty picture for a moment.
    - While VCC is off, hold every input low or leave it floating.
    - "T2 must not be negative: a signal that comes before VCC can destroy the panel by overstress."
    - T4 counts from when the panel has fully discharged, not from when VCC is switched off.
    - While VCC is on, no interface signal may float.
    - VCC must fall smoothly at power-off.
    - During T16, the V-by-One signals must be stable and keep the timing of sections 5.1 and 5.2.
    - The dimming signal must be valid before BLON goes on, and must not change while the backlight turns on.
    - A wrong order of VBL, PWM and BLON can damage the converter.
  sequences:
    backlight-on:
      description: Starts the converter while the panel runs
      needs: [VCC, Video]
      leaves-out: The panel's own power-up, whose figure is missing (5.4)
      steps:
        - { set: VBL on, ramp: Tr1 }
        - { set: PWM on, wait: TPWM (assumed) }
        - { set: BLON on, wait: [Ton (assumed), Ton1 (assumed)] }
    backlight-off:
      description: Stops the converter and leaves the panel running
      leaves-out: The panel's own power-down, whose figure is missing (5.4)
      steps:
        - BLON off
        - { set: PWM off, wait: Toff (assumed) }
        - VBL off

optical:
  section: "6.2"
  condition: "60 Hz, local dimming off, viewed head-on"
  contrast: { min: 3500, typ: 5000, unit: ratio, symbol: CR, description: White over black luminance }
  response-time: { typ: 9.5, max: 19, unit: ms, description: Mean grey-to-grey response time }
  luminance: { min: 400, typ: 500, unit: cd/m2, symbol: LC, description: White luminance at the centre }
  white-variation: { max: 1.3, unit: ratio, symbol: δW, description: Highest over lowest white luminance of five points }
  crosstalk: { max: 4, unit: "%", symbol: CT, description: Change of luminance beside a white patch }
  red-x: { typ: 0.645, tolerance: 0.03, unit: ratio, symbol: Rx, description: CIE x chromaticity of red }
  red-y: { typ: 0.337, tolerance: 0.03, unit: ratio, symbol: Ry, description: CIE y chromaticity of red }
  green-x: { typ: 0.305, tolerance: 0.03, unit: ratio, symbol: Gx, description: CIE x chromaticity of green }
  green-y: { typ: 0.629, tolerance: 0.03, unit: ratio, symbol: Gy, description: CIE y chromaticity of green }
  blue-x: { typ: 0.154, tolerance: 0.03, unit: ratio, symbol: Bx, description: CIE x chromaticity of blue }
  blue-y: { typ: 0.048, tolerance: 0.03, unit: ratio, symbol: By, description: CIE y chromaticity of blue }
  white-x: { typ: 0.280, tolerance: 0.03, unit: ratio, symbol: Wx, description: CIE x chromaticity of white }
  white-y: { typ: 0.290, tolerance: 0.03, unit: ratio, symbol: Wy, description: CIE y chromaticity of white }
  color-temperature: { typ: 10000, unit: K, description: Correlated colour temperature of white }
  color-gamut: { typ: 72, unit: "%", symbol: C.G., description: Gamut as a share of NTSC }
  viewing-angle-right: { min: 80, typ: 89, unit: deg, symbol: θx+, description: Viewing angle to the right of the normal, condition: &angle Contrast of 10 or more }
  viewing-angle-left: { min: 80, typ: 89, unit: deg, symbol: θx-, description: Viewing angle to the left of the normal, condition: *angle }
  viewing-angle-up: { min: 80, typ: 89, unit: deg, symbol: θy+, description: Viewing angle above the normal, condition: *angle }
  viewing-angle-down: { min: 80, typ: 89, unit: deg, symbol: θy-, description: Viewing angle below the normal, condition: *angle }
  test-temperature: { typ: 25, tolerance: 2, unit: degC, symbol: Ta, description: Ambient temperature for the optical tests, section: "6.1", condition: &settled After an hour in a windless room }
  test-humidity: { typ: 50, tolerance: 10, unit: "%RH", symbol: Ha, description: Relative humidity for the optical tests, section: "6.1", condition: *settled }
  test-supply: { typ: 12, tolerance: 1.2, unit: V, symbol: VCC, description: Supply voltage for the optical tests, section: "6.1", condition: *settled }
  test-frame-rate: { typ: 60, unit: Hz, symbol: Fr, description: Frame rate for the optical tests, section: "6.1", condition: *settled }

mechanical:
  section: "1.4"
  weight: { min: 33700, typ: 35500, max: 37300, unit: g }
  width: { min: 1900.2, typ: 1902, max: 1903.8, unit: mm, description: Outline width }
  height: { min: 1081.4, typ: 1083, max: 1084.6, unit: mm, description: Outline height }
  depth: { min: 39.6, typ: 40.6, max: 41.6, unit: mm, description: "Depth to the rear, without connectors" }
  depth-at-converter: { typ: 60.67, unit: mm, description: "Depth to the converter's cover, without connectors" }

labels:
  module:
    section: "8.1"
    serial: [XXXXXXYMDLNNNN, XXXXXXXYMDLNNNN]
    first-year: 2021
    months: &months 123456789ABC
    days: &days 123456789ABCDEFGHJKLMNPQRSTVWXY
  carton:
    section: "8.2"
    serial: [XXXXXXYMDXXXX, XXXXXXXYMDXXXX]
    first-year: 2021
    months: *months
    days: *days

packing:
  section: "9.1"
  panels-per-box: 6 count
  box-length: 2070 mm
  box-width: 715 mm
  box-height: 1205 mm
  box-weight: { typ: 300, unit: kg, description: Approximate weight of a full box }
  facts:
    handling: "Never carry the module face down without its protective film: the glass can fall out"

errata:
  - at: mechanical.depth
    section: "1.4"
    printed: 41.6 / 40.6 / 39.6 mm as min, typ and max
    used: 39.6 / 40.6 / 41.6 mm
    reason: The minimum and the maximum are swapped.
  - at: general.diagonal
    section: "1.3"
    printed: 84.5 in in the overview, 85 in in the table
    used: 84.5 in
    reason: The active area measures 84.56 in across.
  - at: [electrical.white-power, electrical.white-current, electrical.black-power, electrical.black-current, electrical.heavy-load-power, electrical.heavy-load-current]
    section: "3.1"
    printed: For each pattern, more current than the power allows at the stated 12 V. Under heavy load, 3.5 A is 42 W against 35.1 W
    used: Both as printed
    reason: Nothing shows which row is right. A supply sized by the current covers both.
  - at: connectors.CNC03.pins.22
    section: "6.1"
    printed: The optical test turns local dimming off at pin 22 of CNF1, while the pin table reserves pin 22
    used: Reserved
    reason: The pin table defines the connector, and this module has no CNF1.
  - at: [labels.module.first-year, labels.carton.first-year]
    section: "8"
    printed: A year digit counted from 2001 on the module, and from 2010 on the carton
    used: Years from 2021
    reason: The datasheet dates from March 2022. The year before it is our own allowance for samples.

gaps:
  - at: power
    section: "5.4"
    missing: The panel's power sequence figure, with its delays. Its notes are kept as cautions, and say that T2 must not be negative. Only the converter's sequences are given here.
  - at: [power.delays.TPWM, power.delays.Ton, power.delays.Ton1, power.delays.Toff]
    section: 3.2.2
    missing: Figure 1, which shows the edges that these delays span. The sequences mark their reading as assumed.
  - at: connectors.CNC03
    section: "4.1"
    missing: The mating plug is left blank, and the drawing of the flat cable is lost.
  - at: optical.color-temperature
    section: "6.2"
    missing: The column and unit of 10000. It is read as the typical value in kelvin.
  - at: [labels.module, labels.carton]
    section: "8"
    missing: The figures that show which characters of the serial hold the revision. The length is uncertain too. The scanned text has six characters before the year and may have lost one, so six or seven are read.
  - at: mechanical
    section: "10"
    missing: The outline drawings.
