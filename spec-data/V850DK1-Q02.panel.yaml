# yaml-language-server: $schema=panel.schema.json
# Model-labelled from a scanned datasheet. Check it against the vendor's current revision before production.
format: 1
model: V850DK1-Q02
vendor: Innolux
description: 84.5-inch 3840 × 2160 open cell with 16-lane V-by-One HS
revision: "2.0"
interface: v-by-one

general:
  section: "1.2"
  diagonal: { min: 84.5, typ: 84.5, max: 84.5, unit: in, section: "1.1" }
  width: 3840 pixels
  height: 2160 pixels
  active-width: 1872 mm
  active-height: 1053 mm
  pixel-pitch: { typ: 0.4875, unit: mm, description: "Pitch of a whole pixel, which is the sub-pixel's height" }
  subpixel-width: 0.1625 mm
  subpixel-height: 0.4875 mm
  facts:
    form: open cell
    colors: 1.07G (10-bit)
    surface: Anti-glare, haze 0.5%
    pixel-arrangement: RGB vertical stripe
    display-mode: Transmissive, normally black
    rotation: Not possible
    product-revision: R2
    vcom-adjustment: "Digital, with the vendor's Auto Vcom tools"
    compliance: RoHS

absolute-maximum:
  section: "2.1"
  storage-temperature: { min: -20, max: 60, unit: degC, symbol: TST, description: Temperature in storage, condition: In a module }
  ambient-temperature: { min: 0, max: 50, unit: degC, symbol: TOP, description: Ambient temperature in operation, condition: In a module }
  humidity: { max: 90, unit: "%RH", description: Relative humidity, condition: "Up to 40 °C, no condensation" }
  wet-bulb-temperature: { max: 39, unit: degC, description: Wet-bulb temperature of the air }
  surface-temperature: { max: 65, unit: degC, description: Surface temperature of the display area }
  vcc: { min: -0.3, max: 13.5, unit: V, symbol: VCC, description: Supply voltage, section: 2.3.1 }
  logic-input: { min: -0.3, max: 3.6, unit: V, symbol: VIN, description: Voltage on a logic input, section: 2.3.1 }
  component-temperature: { max: 100, unit: degC, description: Surface temperature of the source drivers and the board's parts, section: 2.3.1 }
  tcon-temperature: { below: 100, unit: degC, description: Surface temperature of the timing controller, condition: 50 °C ambient, section: "3.1" }

storage:
  section: "2.2"
  condition: "Ventilated, dry and away from strong light"
  temperature: { min: 5, max: 40, unit: degC, description: Recommended temperature in storage }
  humidity: { min: 35, max: 75, unit: "%RH", description: Recommended relative humidity in storage }
  shelf-life: { max: 6, unit: months, description: Recommended time in storage }
  long-term-temperature: { min: 0, max: 35, unit: degC, description: Temperature for spares kept a long time, condition: "In the dark, no condensation", section: "7.1" }
  facts:
    baking: None after 1 or 2 months. At 50 °C and 10% humidity, 24 h after 3 or 4 months and 48 h after 5 or 6

electrical:
  section: "3.1"
  condition: 25 ± 2 °C
  vcc: { min: 10.8, typ: 12, max: 13.2, unit: V, symbol: VCC, description: Supply voltage }
  vcc-ripple: { max: 10, unit: "%", description: Ripple as a share of the typical supply voltage }
  rush-current: { max: 7.83, unit: A, symbol: IRUSH, description: Peak inrush current, condition: VCC rises in 470 µs }
  white-power: { typ: 18.52, max: 20.37, unit: W, symbol: PT, description: Power with a white screen, condition: &load "12 V, 25 ± 2 °C, 120 Hz" }
  black-power: { typ: 18.63, max: 20.49, unit: W, symbol: PT, description: Power with a black screen, condition: *load }
  heavy-load-power: { typ: 59.62, max: 65.58, unit: W, symbol: PT, description: Power with the heavy-load pattern (2W2B), condition: *load }
  white-current: { typ: 1.74, max: 1.89, unit: A, description: Supply current with a white screen, condition: *load }
  black-current: { typ: 1.72, max: 1.86, unit: A, description: Supply current with a black screen, condition: *load }
  heavy-load-current: { typ: 5.76, max: 6.24, unit: A, description: Supply current with the heavy-load pattern (2W2B), condition: *load }
  differential-high-threshold: { max: 50, unit: mV, symbol: VLVTH, description: Differential voltage at which the receiver reads high }
  differential-low-threshold: { min: -50, unit: mV, symbol: VLVTL, description: Differential voltage at which the receiver reads low }
  termination: { min: 80, typ: 100, max: 120, unit: ohm, symbol: RRIN, description: Termination of a V-by-One pair }
  logic-high: { min: 2.7, max: 3.6, unit: V, symbol: VIH, description: High level of a logic input }
  logic-low: { min: 0, max: 0.7, unit: V, symbol: VIL, description: Low level of a logic input }
  left-right-high: { min: 2.0, max: 3.3, unit: V, symbol: VIH, description: High level of L/R_I, section: "4.1" }
  left-right-low: { min: 0, max: 0.8, unit: V, symbol: VIL, description: Low level of L/R_I, section: "4.1" }
  write-protect-high: { min: 2.7, max: 3.3, unit: V, description: High level of WP, section: "4.1" }
  write-protect-low: { min: 0, max: 0.7, unit: V, description: Low level of WP, section: "4.1" }
  facts:
    bracketed-values: The sheet prints the rush current, the powers and the supply currents in parentheses

connectors:
  CNC6:
    section: "4.1"
    description: Control signals and V-by-One lanes 0 to 7
    parts: [187059-51221 (P-TWO), WF23-402-5133 (FCN)]
    mates: [FI-RE51HL (JAE)]
    pin-count: 51
    pins:
      1-9: &reserved { name: N.C., role: reserved }
      10-14: GND
      15: { name: L/R_O, role: signal, direction: output, description: "Switches the 3D glasses, at 0 V and 3.3 V", levels: { high: Left glass on, low: Right glass on } }
      16: { name: L/R_I, role: signal, direction: input, description: Says which eye a 3D frame is for, levels: { high: Left eye, low: Right eye } }
      17: { name: 2D/3D, description: Selects 2D or 3D, levels: { high: 3D, low: 2D, open: 2D } }
      18: { name: SDA, description: I2C data }
      19: { name: SCL, description: I2C clock }
      20: { name: WP, description: Write protection for tuning Vcom, levels: { high: Protection on, low: Protection off, open: Protection off } }
      21: { name: STV, role: signal, direction: output, description: Start pulse for local dimming }
      22: *reserved
      23: { name: TST_AGE, description: Selects the aging test, levels: { high: Aging mode } }
      24: *reserved
      25: { name: HTPDN, role: signal, direction: open-drain, description: V-by-One hot-plug detect }
      26: { name: LOCKN, role: signal, direction: open-drain, description: V-by-One lock detect }
      27: GND
      28: { name: RX0N, description: "Lane 0: pixel 1 of every 8 in the left half (area A)" }
      29: { name: RX0P, description: "Lane 0: pixel 1 of every 8 in the left half (area A)" }
      30: GND
      31: { name: RX1N, description: "Lane 1: pixel 2 of every 8 in the left half (area A)" }
      32: { name: RX1P, description: "Lane 1: pixel 2 of every 8 in the left half (area A)" }
      33: GND
      34: { name: RX2N, description: "Lane 2: pixel 3 of every 8 in the left half (area A)" }
      35: { name: RX2P, description: "Lane 2: pixel 3 of every 8 in the left half (area A)" }
      36: GND
      37: { name: RX3N, description: "Lane 3: pixel 4 of every 8 in the left half (area A)" }
      38: { name: RX3P, description: "Lane 3: pixel 4 of every 8 in the left half (area A)" }
      39: GND
      40: { name: RX4N, description: "Lane 4: pixel 5 of every 8 in the left half (area A)" }
      41: { name: RX4P, description: "Lane 4: pixel 5 of every 8 in the left half (area A)" }
      42: GND
      43: { name: RX5N, description: "Lane 5: pixel 6 of every 8 in the left half (area A)" }
      44: { name: RX5P, description: "Lane 5: pixel 6 of every 8 in the left half (area A)" }
      45: GND
      46: { name: RX6N, description: "Lane 6: pixel 7 of every 8 in the left half (area A)" }
      47: { name: RX6P, description: "Lane 6: pixel 7 of every 8 in the left half (area A)" }
      48: GND
      49: { name: RX7N, description: "Lane 7: pixel 8 of every 8 in the left half (area A)" }
      50: { name: RX7P, description: "Lane 7: pixel 8 of every 8 in the left half (area A)" }
      51: GND
  CNC7:
    section: "4.1"
    description: V-by-One lanes 8 to 15
    parts: [187060-41221 (P-TWO), WF23-400-413C (FCN)]
    mates: [FI-RE41HL (JAE)]
    pin-count: 41
    pins:
      1: GND
      2: { name: RX8N, description: "Lane 8: pixel 1 of every 8 in the right half (area B)" }
      3: { name: RX8P, description: "Lane 8: pixel 1 of every 8 in the right half (area B)" }
      4: GND
      5: { name: RX9N, description: "Lane 9: pixel 2 of every 8 in the right half (area B)" }
      6: { name: RX9P, description: "Lane 9: pixel 2 of every 8 in the right half (area B)" }
      7: GND
      8: { name: RX10N, description: "Lane 10: pixel 3 of every 8 in the right half (area B)" }
      9: { name: RX10P, description: "Lane 10: pixel 3 of every 8 in the right half (area B)" }
      10: GND
      11: { name: RX11N, description: "Lane 11: pixel 4 of every 8 in the right half (area B)" }
      12: { name: RX11P, description: "Lane 11: pixel 4 of every 8 in the right half (area B)" }
      13: GND
      14: { name: RX12N, description: "Lane 12: pixel 5 of every 8 in the right half (area B)" }
      15: { name: RX12P, description: "Lane 12: pixel 5 of every 8 in the right half (area B)" }
      16: GND
      17: { name: RX13N, description: "Lane 13: pixel 6 of every 8 in the right half (area B)" }
      18: { name: RX13P, description: "Lane 13: pixel 6 of every 8 in the right half (area B)" }
      19: GND
      20: { name: RX14N, description: "Lane 14: pixel 7 of every 8 in the right half (area B)" }
      21: { name: RX14P, description: "Lane 14: pixel 7 of every 8 in the right half (area B)" }
      22: GND
      23: { name: RX15N, description: "Lane 15: pixel 8 of every 8 in the right half (area B)" }
      24: { name: RX15P, description: "Lane 15: pixel 8 of every 8 in the right half (area B)" }
      25: GND
      26-41: *reserved
  CNC5:
    section: "4.1"
    description: Power input. The cable must be rated for the supply current
    parts: [CI0105M1HR0-LA-NH (CviLux), JH2-D4-053N (FCN)]
    mates: [PHR5 (JST)]
    pin-count: 5
    pins:
      1-2: GND
      3-5: { name: Vin, role: supply, description: Panel supply, voltage: 12 V }

link:
  section: "4.1, 5.2.1 and 5.3"
  bits-per-color: 10
  lanes: 16
  areas: 2
  byte-mode: 4
  eye-mask:
    A: { x: 0.25 UI, y: 0 mV }
    B: { x: 0.3 UI, y: 50 mV }
    C: { x: 0.7 UI, y: 50 mV }
    D: { x: 0.75 UI, y: 0 mV }
    E: { x: 0.7 UI, y: -50 mV }
    F: { x: 0.3 UI, y: -50 mV }

modes:
  Uhd100:
    section: 5.1.1
    h-active: 3840
    v-active: 2160
    pixels-per-clock: 16
    clock: &clock { min: 70, typ: 76.95, max: 80, unit: MHz, section: "5.1" }
    frame-rate: { min: 94, typ: 100, max: 106, unit: Hz }
    v-total: { min: 2200, typ: 2700, max: 2790 }
    v-blank: { min: 40, typ: 540, max: 630 }
    h-total: { min: 270, typ: 285, max: 300 }
    h-blank: { min: 30, typ: 45, max: 60 }
  Uhd120:
    section: 5.1.2
    h-active: 3840
    v-active: 2160
    pixels-per-clock: 16
    clock: *clock
    frame-rate: { min: 114, typ: 120, max: 126, unit: Hz }
    v-total: { min: 2200, typ: 2250, max: 2790 }
    v-blank: { min: 40, typ: 90, max: 630 }
    h-total: { min: 270, typ: 285, max: 300 }
    h-blank: { min: 30, typ: 45, max: 60 }
  Stereo240:
    section: 5.1.2
    description: 3D mode. The vendor vouches for the 3D picture only at 1125 total lines
    h-active: 3840
    v-active: 1080
    pixels-per-clock: 16
    clock: *clock
    frame-rate: { min: 240, typ: 240, max: 240, unit: Hz }
    v-total: { min: 1115, typ: 1125, max: 1155 }
    v-blank: { min: 35, typ: 45, max: 75 }
    h-total: { min: 270, typ: 285, max: 300 }
    h-blank: { min: 30, typ: 45, max: 60 }

receiver:
  section: "5.1"
  condition: 25 ± 2 °C
  area-skew: { min: -0.06, max: 0.06, unit: lines, symbol: Tblock, description: "Skew between areas A and B, in line periods" }
  intra-pair-skew: { min: -0.3, max: 0.3, unit: UI, description: Skew between the halves of a pair }
  inter-pair-skew: { min: -5, max: 5, unit: UI, description: Skew between lanes }
  spread-spectrum-range: { min: -0.5, max: 0.5, unit: "%", symbol: Fclkin_mod, description: Spread of the clock around its frequency }
  spread-spectrum-frequency: { max: 30, unit: kHz, symbol: FSSM, description: Modulation frequency of the spread }
  left-right-offset: { min: 10, unit: lines, symbol: T0, description: An interval in the timing of L/R_I, section: "4.1" }
  eye-pll-bandwidth: { typ: 40, unit: MHz, description: PLL bandwidth of the clock recovery when measuring the eye, section: 5.2.1 }
  eye-damping-factor: { typ: 1.4, unit: ratio, description: Damping of the clock recovery when measuring the eye, section: 5.2.1 }
  t2: { min: 0, unit: ms, symbol: T2, description: "A delay of the missing power figure. Below zero, inputs are driven while VCC is off", section: "5.5" }
  cmpi-eye-rise: { min: 0.2, unit: UI, symbol: tREYE, description: Effective rise time of the CMPI eye, section: 5.2.2 }
  cmpi-eye-fall: { min: 0.2, unit: UI, symbol: tFEYE, description: Effective fall time of the CMPI eye, section: 5.2.2 }
  cmpi-eye-level: { min: 80, unit: mV, symbol: VEYE, description: Effective level of the CMPI eye, section: 5.2.2 }
  cmpi-unit-interval: { typ: 0.714, unit: ns, symbol: 1UI, description: One unit interval of CMPI, section: 5.2.2 }

power:
  section: "5.4"
  delays:
    TBlack: { above: 650, unit: ms, description: Black screen while the controller changes between 2D and 3D, section: "5.5" }
  cautions:
    - The supply must stay within the limits of VCC.
    - Light the backlight only while the panel runs. If it comes on earlier or goes off later, the screen can show a faulty picture for a moment.
    - While VCC is off, hold every input low or leave it floating. HTPDN and LOCKN are exempt.
    - "T2 must not be negative: a signal that comes before VCC can destroy the panel by overstress."
    - T4 counts from when the panel has fully discharged, not from when VCC is switched off.
    - While VCC is on, no interface signal may float.
    - VCC must fall smoothly at power-off.
    - After a change of 2D/3D, the timing controller shows black while it loads its settings. Allow more than 650 ms for that.

optical:
  section: "6.2"
  condition: "In an Innolux module, viewed head-on"
  red-x: { typ: 0.669, tolerance: 0.03, unit: ratio, symbol: Rcx, description: CIE x chromaticity of red, condition: &illuminant "CIE illuminant C, viewed head-on" }
  red-y: { typ: 0.318, tolerance: 0.03, unit: ratio, symbol: Rcy, description: CIE y chromaticity of red, condition: *illuminant }
  green-x: { typ: 0.266, tolerance: 0.03, unit: ratio, symbol: Gcx, description: CIE x chromaticity of green, condition: *illuminant }
  green-y: { typ: 0.617, tolerance: 0.03, unit: ratio, symbol: Gcy, description: CIE y chromaticity of green, condition: *illuminant }
  blue-x: { typ: 0.136, tolerance: 0.03, unit: ratio, symbol: Bcx, description: CIE x chromaticity of blue, condition: *illuminant }
  blue-y: { typ: 0.095, tolerance: 0.03, unit: ratio, symbol: Bcy, description: CIE y chromaticity of blue, condition: *illuminant }
  white-x: { typ: 0.297, tolerance: 0.03, unit: ratio, symbol: Wcx, description: CIE x chromaticity of white, condition: *illuminant }
  white-y: { typ: 0.346, tolerance: 0.03, unit: ratio, symbol: Wcy, description: CIE y chromaticity of white, condition: *illuminant }
  transmittance: { min: 4.32, typ: 4.8, unit: "%", symbol: T%, description: "Transmittance, the mean of five points" }
  transmittance-variation: { max: 1.3, unit: ratio, symbol: δT, description: Highest over lowest transmittance of five points }
  contrast: { typ: 5000, unit: ratio, symbol: CR, description: White over black luminance at the centre }
  response-time: { typ: 6.5, max: 13, unit: ms, description: Mean grey-to-grey response time }
  viewing-angle-right: { typ: 88, unit: deg, symbol: θx+, description: Viewing angle to the right of the normal, condition: &angle "Contrast of 20 or more, in an Innolux module" }
  viewing-angle-left: { typ: 88, unit: deg, symbol: θx-, description: Viewing angle to the left of the normal, condition: *angle }
  viewing-angle-up: { typ: 88, unit: deg, symbol: θy+, description: Viewing angle above the normal, condition: *angle }
  viewing-angle-down: { typ: 88, unit: deg, symbol: θy-, description: Viewing angle below the normal, condition: *angle }
  polarizer-direction: { typ: 90, unit: deg, symbol: Φup-P, description: Axis along which the upper polarizer passes light }
  test-temperature: { typ: 25, tolerance: 2, unit: degC, symbol: Ta, description: Ambient temperature for the optical tests, section: "6.1", condition: &settled After an hour in a windless room }
  test-humidity: { typ: 50, tolerance: 10, unit: "%RH", symbol: Ha, description: Relative humidity for the optical tests, section: "6.1", condition: *settled }
  test-supply: { typ: 12, tolerance: 1.2, unit: V, symbol: VCC, description: Supply voltage for the optical tests, section: "6.1", condition: *settled }
  facts:
    test-backlight: V850DK1-KD1 for the chromaticity. For the rest the sheet names V500HJ1-L01
    bracketed-values: The sheet prints the chromaticities in parentheses

mechanical:
  section: "1.3"
  weight: { min: 5434, typ: 5720, max: 6006, unit: g }
  width: { typ: 1891, unit: mm, description: Outline width, section: "1.2" }
  height: { typ: 1072.4, unit: mm, description: Outline height, section: "1.2" }
  depth: { typ: 1.324, unit: mm, description: Outline depth, section: "1.2" }
  array-glass-thickness: { typ: 0.5, unit: mm, description: Thickness of the TFT array glass, section: "1.2" }
  filter-glass-thickness: { typ: 0.5, unit: mm, description: Thickness of the colour filter glass, section: "1.2" }
  connector-offset: { min: -0.5, max: 0.5, unit: mm, description: Horizontal offset of the connector from the screen's centre }
  connector-mating: { min: 0.93, max: 1.0, unit: mm, description: Mating dimension of the V-by-One connectors, section: "4.1" }
  cof-clearance: { above: 2, unit: mm, description: Gap between a driver IC on its film and the backlight's parts, section: "7.1" }

i2c:
  section: A.2
  start-setup: { min: 250, unit: ns, symbol: tSU-STA, description: Setup time of a start condition }
  start-hold: { min: 250, unit: ns, symbol: tHD-STA, description: Hold time of a start condition }
  data-setup: { min: 80, unit: ns, symbol: tSU-DAT, description: Setup time of a data bit }
  data-hold: { min: 0, unit: ns, symbol: tHD-DAT, description: Hold time of a data bit }
  stop-setup: { min: 250, unit: ns, symbol: tSU-STO, description: Setup time of a stop condition }
  bus-free: { min: 500, unit: ns, symbol: tBUF, description: Idle time from a stop to the next start }

labels:
  cell:
    section: "8.1"
    serial: XXXXXXXYMDLNNNN
    first-year: 2016
    months: 123456789ABC
    days: 123456789ABCDEFGHJKLMNPQRSTVWXY

packing:
  section: "9.1"
  panels-per-box: 5 count
  panels-per-pallet: 45 count
  box-length: 2150 mm
  box-width: 1360 mm
  box-height: 110 mm
  box-weight: { typ: 50, unit: kg, description: Approximate weight of a full box }
  loaded-pallet-length: 2200 mm
  loaded-pallet-width: 1500 mm
  loaded-pallet-height: 1160 mm
  loaded-pallet-weight: { typ: 515, unit: kg, description: Approximate weight of a pallet with its boxes }

errata:
  - at: mechanical.weight
    section: "1.2"
    printed: 6000 g in the summary, 5720 g in the mechanical table
    used: 5720 g
    reason: The table gives the tolerance too, and centres on 5720 g.
  - at: connectors.CNC7
    section: "4.1"
    printed: RX8 to RX15 described as lanes 0 to 7 of area A
    used: Lanes 8 to 15, which are area B
    reason: The data mapping in note 1 gives lanes 8 to 15 the pixels from 1921 on.
  - at: [electrical.white-power, electrical.white-current, electrical.black-power, electrical.black-current, electrical.heavy-load-power, electrical.heavy-load-current]
    section: "3.1"
    printed: For each pattern, more current than the power allows at the stated 12 V. Under heavy load, 6.24 A is 74.88 W against 65.58 W
    used: Both as printed
    reason: Nothing shows which row is right. A supply sized by the current covers both.
  - at: labels.cell.first-year
    section: "8.1"
    printed: A year digit counted from 2010
    used: Years from 2016
    reason: The datasheet dates from October 2017. The year before it is our own allowance for samples.

gaps:
  - at: power
    section: "5.4"
    missing: The figures for power on, power off and the 2D/3D change, with their delays. The seven notes under them are kept as cautions.
  - at: receiver.left-right-offset
    section: "4.1"
    missing: The figure that shows which edges T0 spans.
  - at: connectors.CNC6
    section: "4.1"
    missing: The input circuits of the I2C and option pins, and the drawing of the pin order.
  - at: connectors.CNC6.pins.20
    section: "4.1"
    missing: The name is illegible. The scan reads "W/D" and "VVF". WP follows from its description.
  - at: optical.polarizer-direction
    section: "6.2"
    missing: Note 7, which defines the angle.
  - at: i2c
    section: Appendix A
    missing: Everything before A.2. The scan gives no I2C address or clock rate.
  - at: i2c.bus-free
    section: A.2
    missing: The unit is illegible. Every other row of the table is in nanoseconds.
  - at: labels.cell
    section: "8.1"
    missing: The figure that shows which characters of the serial hold the revision, and the layout of the panel ID label.
  - at: mechanical
    section: "10"
    missing: The outline drawings.
