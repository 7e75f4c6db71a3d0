# yaml-language-server: $schema=panel.schema.json
# Model-labelled from a scanned datasheet. Check it against the vendor's current revision before production.
format: 1
model: V500HJ1-PE8
vendor: Innolux
description: 50-inch 1920 × 1080 open cell with two-channel LVDS
interface: lvds

general:
  section: "1.2"
  diagonal: 50 in
  width: 1920 pixels
  height: 1080 pixels
  active-width: 1095.84 mm
  active-height: 616.41 mm
  pixel-pitch: { typ: 0.5708, unit: mm, description: "Pitch of a whole pixel, which is the sub-pixel's height" }
  subpixel-width: 0.1903 mm
  subpixel-height: 0.5708 mm
  facts:
    form: open cell
    colors: 16.7M (8-bit)
    surface: Anti-glare, haze 1%, hardness 3H
    pixel-arrangement: RGB vertical stripe
    display-mode: Transmissive, normally black
    rotation: Not possible
    vcom-adjustment: "Digital, with the vendor's Auto Vcom tools"
    compliance: RoHS

absolute-maximum:
  section: "2.1"
  storage-temperature: { min: -20, max: 60, unit: degC, symbol: TST, description: Temperature in storage, condition: In an Innolux module }
  ambient-temperature: { min: 0, max: 50, unit: degC, symbol: TOP, description: Ambient temperature in operation, condition: In an Innolux module }
  humidity: { max: 90, unit: "%RH", description: Relative humidity, condition: "Up to 40 °C, no condensation" }
  wet-bulb-temperature: { max: 39, unit: degC, description: Wet-bulb temperature of the air, condition: Above 40 °C }
  surface-temperature: { max: 65, unit: degC, description: Surface temperature of the display area }
  vcc: { min: -0.3, max: 13.5, unit: V, symbol: VCC, description: Supply voltage, section: 2.3.1 }
  logic-input: { min: -0.3, max: 3.6, unit: V, symbol: VIN, description: Voltage on a logic input, section: 2.3.1 }

storage:
  section: "2.2"
  condition: In the shipping package
  temperature: { typ: 25, tolerance: 5, unit: degC, description: Recommended temperature in storage }
  humidity: { typ: 50, tolerance: 10, unit: "%RH", description: Recommended relative humidity in storage }
  shelf-life: { max: 1, unit: months, description: Recommended time in storage }
  long-term-temperature: { min: 0, max: 35, unit: degC, description: Temperature for spares kept a long time, condition: "In the dark, no condensation", section: "8.1" }

electrical:
  section: "3.1"
  condition: 25 ± 2 °C
  vcc: { min: 10.8, typ: 12, max: 13.2, unit: V, symbol: VCC, description: Supply voltage }
  vcc-ripple: { max: 10, unit: "%", description: Ripple as a share of the typical supply voltage }
  rush-current: { max: 2, unit: A, symbol: IRUSH, description: Peak inrush current, condition: VCC rises in 470 µs }
  white-power: { typ: 4.27, max: 5.14, unit: W, symbol: PT, description: Power with a white screen, condition: &load "12 V, 25 ± 2 °C, 60 Hz" }
  black-power: { typ: 4.27, max: 5.15, unit: W, symbol: PT, description: Power with a black screen, condition: *load }
  heavy-load-power: { typ: 8.29, max: 9.97, unit: W, symbol: PT, description: Power with the heavy-load pattern, condition: *load }
  white-current: { typ: 0.36, max: 0.43, unit: A, description: Supply current with a white screen, condition: *load }
  black-current: { typ: 0.36, max: 0.43, unit: A, description: Supply current with a black screen, condition: *load }
  heavy-load-current: { typ: 0.69, max: 0.83, unit: A, description: Supply current with the heavy-load pattern, condition: *load }
  differential-high-threshold: { min: 100, max: 300, unit: mV, symbol: VLVTH, description: Differential voltage at which the receiver reads high }
  differential-low-threshold: { min: -300, max: -100, unit: mV, symbol: VLVTL, description: Differential voltage at which the receiver reads low }
  common-mode: { min: 1.0, typ: 1.2, max: 1.4, unit: V, symbol: VCM, description: Common-mode voltage of an LVDS pair }
  differential-input: { min: 200, max: 600, unit: mV, symbol: "|VID|", description: Differential voltage of an LVDS pair }
  termination: { typ: 100, unit: ohm, symbol: RT, description: Termination of an LVDS pair }
  logic-high: { max: 3.3, unit: V, symbol: VIH, description: High level of a logic input }
  logic-low: { min: 0, max: 0.7, unit: V, symbol: VIL, description: Low level of a logic input }

connectors:
  CNF1:
    section: "5.1"
    description: LVDS, control and power input
    parts: [WF23-402-5133 (FCN), 187059-51221 (P-TWO)]
    mates: [FI-RE51HL (JAE)]
    pin-count: 51
    pins:
      1: &reserved { name: N.C., role: reserved }
      2: { name: SCL, description: I2C clock for tuning Vcom }
      3: { name: SDA, description: I2C data for tuning Vcom }
      4-6: *reserved
      7: { name: SELLVDS, description: Selects the LVDS bit mapping, levels: { high: VESA, low: JEIDA, open: VESA }, circuit: "Pulled up to 3.3 V, with more than 16 kΩ and with 1 kΩ on the panel's board" }
      8-10: *reserved
      11: GND
      12: { name: ORX0-, description: "Odd pixels, data pair 0" }
      13: { name: ORX0+, description: "Odd pixels, data pair 0" }
      14: { name: ORX1-, description: "Odd pixels, data pair 1" }
      15: { name: ORX1+, description: "Odd pixels, data pair 1" }
      16: { name: ORX2-, description: "Odd pixels, data pair 2" }
      17: { name: ORX2+, description: "Odd pixels, data pair 2" }
      18: GND
      19: { name: OCLK-, description: "Odd pixels, clock pair" }
      20: { name: OCLK+, description: "Odd pixels, clock pair" }
      21: GND
      22: { name: ORX3-, description: "Odd pixels, data pair 3" }
      23: { name: ORX3+, description: "Odd pixels, data pair 3" }
      24-27: *reserved
      28: { name: ERX0-, description: "Even pixels, data pair 0" }
      29: { name: ERX0+, description: "Even pixels, data pair 0" }
      30: { name: ERX1-, description: "Even pixels, data pair 1" }
      31: { name: ERX1+, description: "Even pixels, data pair 1" }
      32: { name: ERX2-, description: "Even pixels, data pair 2" }
      33: { name: ERX2+, description: "Even pixels, data pair 2" }
      34: GND
      35: { name: ECLK-, description: "Even pixels, clock pair" }
      36: { name: ECLK+, description: "Even pixels, clock pair" }
      37: GND
      38: { name: ERX3-, description: "Even pixels, data pair 3" }
      39: { name: ERX3+, description: "Even pixels, data pair 3" }
      40-43: *reserved
      44-46: GND
      47: *reserved
      48-51: { name: VCC, description: Panel supply, voltage: 12 V }

link:
  section: "5.2"
  bits-per-color: 8
  lanes: 2
  mappings: [vesa, jeida]
  sync: de # Note 2 of section 6.1

modes:
  Fhd50: &fhd
    section: "6.1"
    h-active: 1920
    v-active: 1080
    pixels-per-clock: 2
    clock: { min: 60, typ: 74.25, max: 80, unit: MHz }
    frame-rate: { min: 47, typ: 50, max: 53, unit: Hz }
    v-total: { min: 1090, typ: 1125, max: 1480 }
    v-blank: { min: 10, typ: 45, max: 400 }
    h-total: { min: 1030, typ: 1100, max: 1325 }
    h-blank: { min: 70, typ: 140, max: 365 }
  Fhd60:
    <<: *fhd
    frame-rate: { min: 57, typ: 60, max: 63, unit: Hz }

receiver:
  section: "6.1"
  clock-jitter: { max: 200, unit: ps, symbol: Trcl, description: Cycle-to-cycle jitter of the clock }
  skew-margin: { min: -400, max: 400, unit: ps, symbol: TRSKM, description: Skew between data and clock }
  spread-spectrum-range: { min: -2, max: 2, unit: "%", symbol: Fclkin_mod, description: Spread of the clock around its frequency }
  spread-spectrum-frequency: { max: 200, unit: kHz, symbol: FSSM, description: Modulation frequency of the spread }
  facts:
    sync: DE only

power:
  section: "6.2"
  delays:
    T1: { min: 0.5, max: 10, unit: ms, description: VCC rise from 10% to 90% }
    T2: { min: 0, max: 200, unit: ms, description: VCC up to video on }
    T3: { min: 0, unit: ms, description: Video off to VCC off }
    T4: { min: 500, unit: ms, description: "VCC off to VCC on, counted once the panel has discharged" }
    T5: { min: 500, unit: ms, description: Video on to backlight on }
    T6: { min: 100, unit: ms, description: Backlight off to video off }
    T7: { min: 0, unit: ms, description: VCC up to option signals on }
    T8: { min: 0, unit: ms, description: Option signals off to VCC off }
    T9: { max: 10, unit: ms, description: Length of a dip of VCC to 85% of its typical value }
  rules: [T7 <= T2, T8 <= T3]
  signals:
    VCC: Panel supply
    Options: SELLVDS driven to its level
    Video: LVDS clock and data
    Backlight: The backlight that you fit to the cell
  cautions:
    - The supply must stay within the limits of VCC.
    - Light the backlight only while the panel runs. If it comes on earlier or goes off later, the screen can show a faulty picture for a moment.
    - While VCC is off, hold every input low or leave it floating.
    - "T2 must not be negative: a signal that comes before VCC can destroy the panel by overstress."
    - T4 counts from when the panel has fully discharged, not from when VCC is switched off.
    - While VCC is on, no interface signal may float.
    - VCC must fall smoothly at power-off.
  sequences:
    power-on:
      steps:
        - { set: VCC on, wait: T4 since VCC off, ramp: T1 }
        - { set: Options on, wait: T7 }
        - { set: Video on, wait: T2 since VCC on }
        - { set: Backlight on, wait: T5 }
    power-off:
      steps:
        - Backlight off
        - { set: Video off, wait: T6 }
        - Options off
        - { set: VCC off, wait: [T3 since Video off, T8] }

optical:
  section: "7.2"
  condition: "In an Innolux module at 60 Hz, viewed head-on"
  red-x: { typ: 0.659, tolerance: 0.03, unit: ratio, symbol: Rcx, description: CIE x chromaticity of red, condition: &illuminant "CIE illuminant C, viewed head-on" }
  red-y: { typ: 0.326, tolerance: 0.03, unit: ratio, symbol: Rcy, description: CIE y chromaticity of red, condition: *illuminant }
  green-x: { typ: 0.276, tolerance: 0.03, unit: ratio, symbol: Gcx, description: CIE x chromaticity of green, condition: *illuminant }
  green-y: { typ: 0.585, tolerance: 0.03, unit: ratio, symbol: Gcy, description: CIE y chromaticity of green, condition: *illuminant }
  blue-x: { typ: 0.135, tolerance: 0.03, unit: ratio, symbol: Bcx, description: CIE x chromaticity of blue, condition: *illuminant }
  blue-y: { typ: 0.112, tolerance: 0.03, unit: ratio, symbol: Bcy, description: CIE y chromaticity of blue, condition: *illuminant }
  white-x: { typ: 0.308, tolerance: 0.03, unit: ratio, symbol: Wcx, description: CIE x chromaticity of white, condition: *illuminant }
  white-y: { typ: 0.356, tolerance: 0.03, unit: ratio, symbol: Wcy, description: CIE y chromaticity of white, condition: *illuminant }
  transmittance: { min: 5.1, typ: 5.6, unit: "%", symbol: T%, description: "Transmittance, the mean of five points" }
  transmittance-variation: { max: 1.3, unit: ratio, symbol: δT, description: Highest over lowest transmittance of five points }
  contrast: { min: 3500, typ: 5000, unit: ratio, symbol: CR, description: White over black luminance at the centre }
  response-time: { typ: 8.5, max: 17, unit: ms, description: Mean grey-to-grey response time }
  viewing-angle-right: { typ: 88, unit: deg, symbol: θx+, description: Viewing angle to the right of the normal, condition: &angle "Contrast above 20, in an Innolux module" }
  viewing-angle-left: { typ: 88, unit: deg, symbol: θx-, description: Viewing angle to the left of the normal, condition: *angle }
  viewing-angle-up: { typ: 88, unit: deg, symbol: θy+, description: Viewing angle above the normal, condition: *angle }
  viewing-angle-down: { typ: 88, unit: deg, symbol: θy-, description: Viewing angle below the normal, condition: *angle }
  test-temperature: { typ: 25, tolerance: 2, unit: degC, symbol: Ta, description: Ambient temperature for the optical tests, section: "7.1", condition: &settled After an hour in a windless room }
  test-humidity: { typ: 50, tolerance: 10, unit: "%RH", symbol: Ha, description: Relative humidity for the optical tests, section: "7.1", condition: *settled }
  test-supply: { typ: 12, tolerance: 1.2, unit: V, symbol: VCC, description: Supply voltage for the optical tests, section: "7.1", condition: *settled }
  test-frame-rate: { typ: 60, unit: Hz, symbol: Fr, description: Frame rate for the optical tests, section: "7.1", condition: *settled }
  test-ambient-light: { below: 2, unit: lux, description: Room light for the optical tests, section: "7.1", condition: *settled }
  test-distance: { typ: 500, unit: mm, description: Distance to a CS-2000 meter with a 1° field, section: "7.1", condition: *settled }
  facts:
    test-backlight: V500HJ1-P01

mechanical:
  section: "1.3"
  weight: { min: 1791, typ: 1990, max: 2189, unit: g }
  width: { typ: 1122.32, unit: mm, description: Outline width, section: "1.2" }
  height: { typ: 676.16, unit: mm, description: Outline height, section: "1.2" }
  depth: { typ: 1.305, unit: mm, description: Outline depth, section: "1.2" }
  array-glass-thickness: { typ: 0.5, unit: mm, description: Thickness of the TFT array glass, section: "1.2" }
  filter-glass-thickness: { typ: 0.5, unit: mm, description: Thickness of the colour filter glass, section: "1.2" }
  connector-offset: { min: -0.5, max: 0.5, unit: mm, description: Horizontal offset of the connector from the screen's centre }
  connector-mating: { min: 0.93, max: 1.0, unit: mm, description: Mating dimension of the LVDS connector, section: "5.1" }
  cof-clearance: { above: 2, unit: mm, description: Gap between a driver IC on its film and the backlight's parts, section: "8.1" }
  facts:
    grounded-screw-hole: The one far from the connector

labels:
  cell:
    section: "9.1"
    serial: XXXXXXXYMDLNNNN
    first-year: 2010
    months: 123456789ABC
    days: 123456789ABCDEFGHJKLMNPQRSTVWXY
  panel-id:
    section: "9.1"
    serial: XLXXXXXXXXXX
    starts-with: T

packing:
  section: "10.1"
  panels-per-box: 12 count
  panels-per-pallet: 120 count
  box-length: 1260 mm
  box-width: 810 mm
  box-height: 97.5 mm
  box-weight: { typ: 37, unit: kg, description: Approximate weight of a full box }
  pallet-length: { typ: 1300, unit: mm, description: Length of the empty pallet, section: "10.2" }
  pallet-width: { typ: 1000, unit: mm, description: Width of the empty pallet, section: "10.2" }
  pallet-height: { typ: 140, unit: mm, description: Height of the empty pallet, section: "10.2" }

errata:
  - at: mechanical.weight
    section: "1.2"
    printed: 1989 g in the summary, 1990 g in the mechanical table
    used: 1990 g
    reason: The table gives the tolerance too, and centres on 1990 g.
  - at: [optical.viewing-angle-right, optical.viewing-angle-left, optical.viewing-angle-up, optical.viewing-angle-down]
    section: "1.2"
    printed: 88° for a VA model, and 70° to 80° for a TN model
    used: 88°
    reason: The optical table gives only the VA model's.

gaps:
  - at: electrical.logic-high
    section: "3.1"
    missing: The least high level is illegible. The scan reads "07", which would equal the highest low level.
  - at: modes.Fhd50
    section: "6.1"
    missing: Typical totals for 50 Hz. Both frame rates share one set, which gives 74.25 MHz at 60 Hz and 61.875 MHz at 50 Hz.
  - at: optical.transmittance-variation
    section: "7.2"
    missing: The column that holds 1.3. It is read as the maximum.
  - at: labels.cell
    section: "9.1"
    missing: The figure that shows which characters of the serial hold the revision.
  - at: labels.panel-id
    section: "9.1"
    missing: The lines that join the legend to the characters. By the legend's order, the character after the T is the fab, 1 to 8, and it is given as the line.
  - at: mechanical
    missing: The outline drawings.
  - missing: The cover and the revision history, so the datasheet's revision is unknown.
