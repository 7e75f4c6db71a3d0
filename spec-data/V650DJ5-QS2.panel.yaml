# yaml-language-server: $schema=panel.schema.json
# Model-labelled from a scanned datasheet. Check it against the vendor's current revision before production.
format: 1
model: V650DJ5-QS2
vendor: Innolux
description: 65-inch 3840 × 2160 open cell with USI-T data drivers and no timing controller
revision: "2.0"
interface: usi-t

general:
  section: "1.2"
  diagonal: { min: 65, typ: 65, max: 65, unit: in, section: "1.1" }
  width: 3840 pixels
  height: 2160 pixels
  active-width: 1428.48 mm
  active-height: 803.52 mm
  pixel-pitch: { typ: 0.372, unit: mm, description: "Pitch of a whole pixel, which is the sub-pixel's height" }
  subpixel-width: 0.124 mm
  subpixel-height: 0.372 mm
  facts:
    form: open cell
    colors: 1.07G (8-bit)
    surface: Anti-glare, low reflection (2%), haze below 1%, hardness 3H
    pixel-arrangement: RGB vertical stripe
    display-mode: Transmissive, normally black
    rotation: Not possible
    product-revision: E2
    vcom-adjustment: "Digital, with the vendor's Auto Vcom tools"

absolute-maximum:
  section: "2.1"
  storage-temperature: { min: -20, max: 60, unit: degC, symbol: TST, description: Temperature in storage, condition: In a module }
  ambient-temperature: { min: 0, max: 50, unit: degC, symbol: TOP, description: Ambient temperature in operation, condition: In a module }
  humidity: { max: 90, unit: "%RH", description: Relative humidity, condition: "Up to 40 °C, no condensation" }
  wet-bulb-temperature: { max: 39, unit: degC, description: Wet-bulb temperature of the air }
  surface-temperature: { max: 65, unit: degC, description: Surface temperature of the display area }
  vgh: { min: -0.3, max: 42, unit: V, symbol: VGH, description: Gate driver high rail, section: 2.3.1 }
  vgl: { min: -25, max: 0.3, unit: V, symbol: VGL, description: Gate driver low rail, section: 2.3.1 }
  vgh-minus-vgl: { min: -0.3, max: 42, unit: V, symbol: VGH-VGL, description: Span of the gate driver's rails, section: 2.3.1 }
  vdd: { min: -0.3, max: 6.0, unit: V, symbol: VDD, description: Gate driver logic supply, section: 2.3.1 }
  vdda: { min: -0.3, max: 20.4, unit: V, symbol: VDDA, description: Data driver supply, section: 2.3.1 }
  vddam: { min: -0.3, max: 11.3, unit: V, symbol: VDDAML(R), description: Data driver half supplies VDDAML and VDDAMR, section: 2.3.1 }
  vdda-minus-vddam: { min: -0.3, max: 11.3, unit: V, symbol: VDDA-VDDAML(R), description: Span from a half supply up to VDDA, section: 2.3.1 }
  vdd1v8: { min: -0.3, max: 2.2, unit: V, symbol: VDD1V8, description: Data driver logic supply, section: 2.3.1 }
  vdd1v9: { min: -0.3, max: 2.2, unit: V, symbol: VDD1V9, description: Data driver logic supply, section: 2.3.1 }
  data-driver-input: { min: -0.3, max: 2.2472, unit: V, description: Voltage on a USI-T or SFC input, section: 2.3.1 }

storage:
  section: "2.2"
  condition: In the shipping package
  temperature: { typ: 25, tolerance: 5, unit: degC, description: Recommended temperature in storage }
  humidity: { typ: 50, tolerance: 10, unit: "%RH", description: Recommended relative humidity in storage }
  shelf-life: { max: 1, unit: months, description: Recommended time in storage }
  long-term-temperature: { min: 0, max: 35, unit: degC, description: Temperature for spares kept a long time, condition: "In the dark, no condensation", section: "7.1" }

electrical:
  section: "3.1"
  condition: 25 ± 2 °C
  vgh: { min: 28.8, typ: 29, max: 29.2, unit: V, symbol: VGH, description: Gate driver high rail }
  vgl: { min: -10.2, typ: -10, max: -9.8, unit: V, symbol: VGL, description: Gate driver low rail }
  vgh-minus-vgl: { max: 40, unit: V, symbol: VGH-VGL, description: Span of the gate driver's rails }
  vdd: { min: 3.25, typ: 3.3, max: 3.35, unit: V, symbol: VDD, description: Gate driver logic supply }
  vdda: { min: 17.6, typ: 17.7, max: 17.8, unit: V, symbol: VDDA, description: Data driver supply }
  vddam: { min: 8.097, typ: 8.841, max: 9.141, unit: V, symbol: VDDAML(R), description: Data driver half supplies VDDAML and VDDAMR }
  gm1: { min: 16.452, typ: 16.512, max: 16.572, unit: V, symbol: GM1, description: Gamma reference 1 }
  gm9: { min: 9.281, typ: 9.341, max: 9.401, unit: V, symbol: GM9, description: Gamma reference 9 }
  gm10: { min: 7.837, typ: 7.897, max: 7.957, unit: V, symbol: GM10, description: Gamma reference 10 }
  gm18: { min: 0.3482, typ: 0.4082, max: 0.4682, unit: V, symbol: GM18, description: Gamma reference 18 }
  vdd1v8: { min: 1.9272, typ: 1.9472, max: 1.9672, unit: V, symbol: VDD1V8, description: Data driver logic supply }
  vdd1v9: { min: 1.9386, typ: 1.9586, max: 1.9786, unit: V, symbol: VDD1V9, description: Data driver logic supply }
  common-mode: { min: 0.3, typ: 0.45, max: 0.6, unit: V, description: Offset voltage of a USI-T pair }
  differential-input: { min: 160, max: 600, unit: mV, description: Differential voltage of a USI-T pair }
  differential-peak-to-peak: { min: 320, max: 1200, unit: mV, description: Peak-to-peak differential voltage of a USI-T pair }
  termination: { typ: 110, tolerance: 15%, unit: ohm, description: Built-in termination of a USI-T pair }

connectors:
  CN2:
    section: "4.1"
    description: USI-T pairs 7 to 12, gate control and the drivers' rails
    parts: [05002HR-H96VE]
    pin-count: 96
    pins:
      1: { name: FB_23, role: signal, description: Ready line of the timing controller (TCON_READY) }
      2: GND
      3-4: { name: VDD, role: supply, description: Gate driver logic supply, voltage: 3.3 V }
      5: NC
      6: { name: VCM_CF_C, role: analog, direction: input, description: Common voltage (Vcom) }
      7: { name: VCM_TFT, role: analog, direction: input, description: Common voltage (Vcom) }
      8-11: NC
      12: { name: VGL, role: supply, description: Gate driver low rail, voltage: -10 V }
      13: NC
      14: { name: VGH, role: supply, description: Gate driver high rail, voltage: 29 V }
      15-16: NC
      17: { name: OE2, role: signal, direction: input, description: Output enable of the gate driver }
      18: { name: OE1, role: signal, direction: input, description: Output enable of the gate driver }
      19: { name: CKV, role: signal, direction: input, description: Clock of the gate driver }
      20: { name: C_STV, role: signal, direction: input, description: Start pulse of the gate driver }
      21: { name: C_STV2, role: signal, direction: input, description: Start pulse of the gate driver }
      22-24: NC
      25: GND
      26: { name: SFC2, role: signal, direction: input, description: Shared forward channel of USI-T }
      27: GND
      28-29: NC
      30: GND
      31-32: NC
      33: GND
      34-35: NC
      36: GND
      37-38: NC
      39: GND
      40: { name: US12O_N, role: differential, description: USI-T data pair 12 }
      41: { name: US12O_P, role: differential, description: USI-T data pair 12 }
      42: GND
      43-44: NC
      45: GND
      46: { name: US11O_N, role: differential, description: USI-T data pair 11 }
      47: { name: US11O_P, role: differential, description: USI-T data pair 11 }
      48: GND
      49-50: NC
      51: GND
      52: { name: US10O_N, role: differential, description: USI-T data pair 10 }
      53: { name: US10O_P, role: differential, description: USI-T data pair 10 }
      54: GND
      55-56: NC
      57: GND
      58: { name: US9O_N, role: differential, description: USI-T data pair 9 }
      59: { name: US9O_P, role: differential, description: USI-T data pair 9 }
      60: GND
      61-62: NC
      63: GND
      64: { name: US8O_N, role: differential, description: USI-T data pair 8 }
      65: { name: US8O_P, role: differential, description: USI-T data pair 8 }
      66: GND
      67-68: NC
      69: GND
      70: { name: US7O_N, role: differential, description: USI-T data pair 7 }
      71: { name: US7O_P, role: differential, description: USI-T data pair 7 }
      72: GND
      73-74: NC
      75: GND
      76: { name: SFC1, role: signal, direction: input, description: Shared forward channel of USI-T }
      77: GND
      78-80: NC
      81: GND
      82-83: NC
      84: { name: VDD1V9, role: supply, description: Data driver logic supply, voltage: 1.9586 V }
      85: { name: VDD1V8, role: supply, description: Data driver logic supply, voltage: 1.9472 V }
      86: { name: GM18, role: analog, direction: input, description: Gamma reference 18, voltage: 0.4082 V }
      87: { name: GM10, role: analog, direction: input, description: Gamma reference 10, voltage: 7.897 V }
      88: { name: VDDAMR, role: supply, description: Data driver supply at half of VAA, voltage: 8.841 V }
      89: { name: GM9, role: analog, direction: input, description: Gamma reference 9, voltage: 9.341 V }
      90: { name: GM1, role: analog, direction: input, description: Gamma reference 1, voltage: 16.512 V }
      91-94: { name: VDDA, role: supply, description: Data driver supply (VAA), voltage: 17.7 V }
      95: NC
      96: { name: FB_23, role: signal, description: Ready line of the timing controller (TCON_READY) }
  CN3:
    section: "4.1"
    description: USI-T pairs 1 to 6, gate control, the demura flash and the drivers' rails
    parts: [05002HR-H96VE]
    pin-count: 96
    pins:
      1: { name: FB_12, role: signal, description: Ready line of the timing controller (TCON_READY) }
      2: NC
      3-6: { name: VDDA, role: supply, description: Data driver supply (VAA), voltage: 17.7 V }
      7: { name: GM1, role: analog, direction: input, description: Gamma reference 1, voltage: 16.512 V }
      8: { name: GM9, role: analog, direction: input, description: Gamma reference 9, voltage: 9.341 V }
      9: { name: VDDAML, role: supply, description: Data driver supply at half of VAA, voltage: 8.841 V }
      10: { name: GM10, role: analog, direction: input, description: Gamma reference 10, voltage: 7.897 V }
      11: { name: GM18, role: analog, direction: input, description: Gamma reference 18, voltage: 0.4082 V }
      12: { name: VDD1V8, role: supply, description: Data driver logic supply, voltage: 1.9472 V }
      13: { name: VDD1V9, role: supply, description: Data driver logic supply, voltage: 1.9586 V }
      14-15: NC
      16: GND
      17: { name: SFC1, role: signal, direction: input, description: Shared forward channel of USI-T }
      18: GND
      19: { name: US6O_N, role: differential, description: USI-T data pair 6 }
      20: { name: US6O_P, role: differential, description: USI-T data pair 6 }
      21: GND
      22-23: NC
      24: GND
      25: { name: US5O_N, role: differential, description: USI-T data pair 5 }
      26: { name: US5O_P, role: differential, description: USI-T data pair 5 }
      27: GND
      28-29: NC
      30: GND
      31: { name: US4O_N, role: differential, description: USI-T data pair 4 }
      32: { name: US4O_P, role: differential, description: USI-T data pair 4 }
      33: GND
      34-35: NC
      36: GND
      37: { name: US3O_N, role: differential, description: USI-T data pair 3 }
      38: { name: US3O_P, role: differential, description: USI-T data pair 3 }
      39: GND
      40-41: NC
      42: GND
      43: { name: US2O_N, role: differential, description: USI-T data pair 2 }
      44: { name: US2O_P, role: differential, description: USI-T data pair 2 }
      45: GND
      46-47: NC
      48: GND
      49: { name: US1O_N, role: differential, description: USI-T data pair 1 }
      50: { name: US1O_P, role: differential, description: USI-T data pair 1 }
      51: GND
      52-53: NC
      54: GND
      55-56: NC
      57: GND
      58-59: NC
      60: GND
      61-62: NC
      63: GND
      64-65: NC
      66: GND
      67: NC
      68: GND
      69: { name: SPIF_MSI, role: signal, direction: bidirectional, description: "Demura flash: data in, or IO0" }
      70: { name: SO, role: signal, direction: bidirectional, description: "Demura flash: data out, or IO1" }
      71: { name: WP, role: signal, direction: bidirectional, description: "Demura flash: write protect (active low), or IO2" }
      72: { name: HOLD, role: signal, direction: bidirectional, description: "Demura flash: hold (active low), or IO3" }
      73: { name: CLK, role: signal, direction: input, description: "Demura flash: clock" }
      74: { name: SPIF_MCSN, role: signal, direction: input, description: "Demura flash: chip select (active low)" }
      75: GND
      76-77: NC
      78: { name: C_STV2, role: signal, direction: input, description: Start pulse of the gate driver }
      79: { name: C_STV, role: signal, direction: input, description: Start pulse of the gate driver }
      80: { name: CKV, role: signal, direction: input, description: Clock of the gate driver }
      81: { name: OE1, role: signal, direction: input, description: Output enable of the gate driver }
      82: { name: OE2, role: signal, direction: input, description: Output enable of the gate driver }
      83-84: NC
      85: { name: VGH, role: supply, description: Gate driver high rail, voltage: 29 V }
      86: NC
      87: { name: VGL, role: supply, description: Gate driver low rail, voltage: -10 V }
      88-89: NC
      90: { name: VCM_TFT, role: analog, direction: input, description: Common voltage (Vcom) }
      91: { name: VCM_CF_C, role: analog, direction: input, description: Common voltage (Vcom) }
      92: { name: VDDAML, role: supply, description: Data driver supply at half of VAA, voltage: 8.841 V }
      93-94: { name: VDD, role: supply, description: Gate driver logic supply, voltage: 3.3 V }
      95: GND
      96: { name: FB_12, role: signal, description: Ready line of the timing controller (TCON_READY) }

receiver:
  section: "3.1"
  condition: 25 ± 2 °C
  data-frequency: { min: 330, max: 805, unit: MHz, description: Frequency of the USI-T data }
  data-rate: { min: 0.66, max: 1.61, unit: Gbps, description: Bit rate of a USI-T pair }
  clock-period: { min: 6.21, max: 15.15, unit: ns, description: Period of the USI-T clock }
  spread-spectrum-range: { min: -0.5, max: 0.5, unit: "%", symbol: USIT_SSCG, description: Spread of the clock around its frequency }
  spread-spectrum-frequency: { min: 30, max: 33, unit: kHz, description: Modulation frequency of the spread }

drivers:
  section: "5.4"
  condition: "VGH-VGL from 12 V to 40 V, VDD from 2.3 V to 3.6 V, up to 85 °C"
  gate-clock-period: { min: 5, unit: us, symbol: tCPV, description: Period of the gate clock CPV }
  gate-clock-high: { min: 2.5, unit: us, symbol: tCPVH, description: "High time of the gate clock, at 50% duty" }
  gate-clock-low: { min: 2.5, unit: us, symbol: tCPVL, description: "Low time of the gate clock, at 50% duty" }
  gate-enable-width: { min: 0.5, unit: us, symbol: tWOE, description: Width of a pulse on OE1 or OE2 }
  gate-data-setup: { min: 0.5, unit: us, symbol: tSU, description: Setup time of the gate driver's data }
  gate-data-hold: { min: 0.5, unit: us, symbol: tHD, description: Hold time of the gate driver's data }
  facts:
    start-pulse: Keep its falling edge out of the span from OE rising to CPV rising
    data-driver-start: Hold the inputs at ground while VDD1 and VDD1A settle, and let both settle before SFC falls

power:
  section: "5.3"
  delays:
    TPowerOff: { min: 0.8, unit: s, description: "Power off to power on. Every rail must have fallen to 0.4 V or less", section: 5.3.1 }
    TLogicSettle: { max: 5, unit: ms, description: Settling of the data driver's VDD1 and VDD1A }
    TLinkInit: { max: 40, unit: ms, description: "USI-T initialization, with stable inputs. The least is 4500 T" }
    TVdd2Start: { min: 30, unit: ms, description: End of USI-T initialization to the data driver's VDD2 on }
    TVdd2Settle: { max: 0.5, unit: s, description: Settling of the data driver's VDD2 and VDD2M }
  signals:
    VDD: Gate driver logic supply
    VGL: Gate driver low rail
    VGH: Gate driver high rail
  cautions:
    - The data driver has an order of its own, against latch-up. The sheet does not tie it to the gate driver's.
    - "Data driver, first: raise VDD1 and VDD1A within 5 ms, with every input at ground."
    - "Data driver, second: let both settle before SFC falls. That may take any time."
    - "Data driver, third: initialize USI-T with stable inputs, for 4500 T to 40 ms."
    - "Data driver, fourth: wait at least 30 ms, then raise VDD2 and VDD2M within 0.5 s."
    - The data driver's power-off counts from where VDD1 and VDD1A fall to their least operating voltage.
    - Between power-off and power-on, wait at least 0.8 s, and until every rail is at 0.4 V or less.
  sequences:
    power-on:
      section: 5.4.2
      description: Covers the gate driver's rails only
      leaves-out: "The data driver, which can latch up unless it starts in its own order (5.3): VDD1 and VDD1A, SFC low, USI-T initialization, 30 ms or more, then VDD2 and VDD2M"
      steps:
        - { set: VDD on, wait: TPowerOff since VDD off (assumed) }
        - VGL on
        - VGH on
    power-off:
      section: 5.4.2
      description: Covers the gate driver's rails only
      leaves-out: The data driver, which can latch up unless it stops in its own order. That figure is missing (5.3)
      steps:
        - VGH off
        - VGL off
        - VDD off

optical:
  section: "6.2"
  condition: "In an Innolux module, viewed head-on"
  red-x: { typ: 0.663, tolerance: 0.03, unit: ratio, symbol: Rcx, description: CIE x chromaticity of red, condition: &illuminant "CIE illuminant C, viewed head-on" }
  red-y: { typ: 0.325, tolerance: 0.03, unit: ratio, symbol: Rcy, description: CIE y chromaticity of red, condition: *illuminant }
  green-x: { typ: 0.271, tolerance: 0.03, unit: ratio, symbol: Gcx, description: CIE x chromaticity of green, condition: *illuminant }
  green-y: { typ: 0.593, tolerance: 0.03, unit: ratio, symbol: Gcy, description: CIE y chromaticity of green, condition: *illuminant }
  blue-x: { typ: 0.136, tolerance: 0.03, unit: ratio, symbol: Bcx, description: CIE x chromaticity of blue, condition: *illuminant }
  blue-y: { typ: 0.095, tolerance: 0.03, unit: ratio, symbol: Bcy, description: CIE y chromaticity of blue, condition: *illuminant }
  white-x: { typ: 0.303, tolerance: 0.03, unit: ratio, symbol: Wcx, description: CIE x chromaticity of white, condition: *illuminant }
  white-y: { typ: 0.346, tolerance: 0.03, unit: ratio, symbol: Wcy, description: CIE y chromaticity of white, condition: *illuminant }
  transmittance: { min: 4.55, typ: 5.06, unit: "%", symbol: T%, description: "Transmittance, the mean of five points" }
  transmittance-variation: { max: 1.3, unit: ratio, symbol: δT, description: Highest over lowest transmittance of five points }
  contrast: { min: 3500, typ: 5000, unit: ratio, symbol: CR, description: White over black luminance at the centre }
  response-time: { typ: 6.5, max: 13, unit: ms, description: Mean grey-to-grey response time }
  viewing-angle-right: { min: 80, typ: 89, unit: deg, symbol: θx+, description: Viewing angle to the right of the normal, condition: &angle "Contrast above 10, in an Innolux module" }
  viewing-angle-left: { min: 80, typ: 89, unit: deg, symbol: θx-, description: Viewing angle to the left of the normal, condition: *angle }
  viewing-angle-up: { min: 80, typ: 89, unit: deg, symbol: θy+, description: Viewing angle above the normal, condition: *angle }
  viewing-angle-down: { min: 80, typ: 89, unit: deg, symbol: θy-, description: Viewing angle below the normal, condition: *angle }
  test-temperature: { typ: 25, tolerance: 2, unit: degC, symbol: Ta, description: Ambient temperature for the optical tests, section: "6.1", condition: &settled After an hour in a windless room }
  test-humidity: { typ: 50, tolerance: 10, unit: "%RH", symbol: Ha, description: Relative humidity for the optical tests, section: "6.1", condition: *settled }
  test-supply: { typ: 12, tolerance: 1.2, unit: V, symbol: VCC, description: Supply voltage for the optical tests, section: "6.1", condition: *settled }
  facts:
    test-backlight: V650DK3-KD2

mechanical:
  section: "1.3"
  weight: { min: 3192, typ: 3360, max: 3528, unit: g }
  width: { typ: 1440.48, unit: mm, description: Outline width, section: "1.2" }
  height: { typ: 816.02, unit: mm, description: Outline height, section: "1.2" }
  depth: { typ: 1.329, unit: mm, description: Outline depth, section: "1.2" }
  array-glass-thickness: { typ: 0.5, unit: mm, description: Thickness of the TFT array glass, section: "1.2" }
  filter-glass-thickness: { typ: 0.5, unit: mm, description: Thickness of the colour filter glass, section: "1.2" }
  connector-offset: { min: -0.5, max: 0.5, unit: mm, description: Horizontal offset of the connector from the screen's centre }
  cof-clearance: { above: 2, unit: mm, description: Gap between a driver IC on its film and the backlight's parts, section: "7.1" }
  facts:
    grounded-screw-hole: The one far from the connector

packing:
  section: "9.1"
  panels-per-box: 8 count
  panels-per-pallet: 80 count
  box-length: 1620 mm
  box-width: 1020 mm
  box-height: 108 mm
  box-weight: { typ: 38.5, unit: kg, description: Approximate weight of a full box }

errata:
  - at: general.facts.colors
    section: "1.1"
    printed: 1.07G colors (8-bit)
    used: Both figures, as printed
    reason: 8 bits give 16.7M colours and 1.07G takes 10. Nothing in the sheet settles which is meant.
  - at: absolute-maximum.vddam
    section: 2.3.1
    printed: Two rows for VDDAML(R), -0.3 V to 11.3 V and 8.097 V to 9.141 V
    used: -0.3 V to 11.3 V
    reason: The second row repeats the operating range of 3.1, and as a rating it would forbid switching the rail off.

gaps:
  - at: power
    section: "5.3"
    missing: The data driver's sequence figure. Its order and delays come from the notes. They are kept as cautions, and belong to no step. Nothing legible says which pins are its VDD1, VDD1A, VDD2 and VDD2M.
  - at: power.delays.TLinkInit
    section: "5.3"
    missing: The meaning of T in the least time, 4500 T.
  - at: electrical
    section: "3.1"
    missing: The rails' unit column, so volts follow from 2.3.1. Also the USI-T eye diagram, and any value for VCM_TFT and VCM_CF_C.
  - at: receiver.spread-spectrum-frequency
    section: "3.1"
    missing: The row's name is illegible. Its unit and its place under USIT_SSCG make it the modulation frequency.
  - at: drivers
    section: "5.4"
    missing: The gate driver's waveform, and the sign of the lowest temperature, which the scan reads as 40 °C. There is no section 5.1 or 5.2, and no data driver timing beyond the power notes.
  - at: connectors
    section: "3.2"
    missing: The wiring diagram.
  - at: optical.transmittance-variation
    section: "6.2"
    missing: The min column is illegible. The scan reads "4.4", which is above the max.
  - at: optical
    section: "6.2"
    missing: The direction of the upper polarizer. Note 7 defines it, but no row gives a value.
  - at: labels
    section: "8.1"
    missing: The pattern of the label's serial, and the layout of the panel ID label. The year is a digit counted from 2010, the month is 1 to 9 then A to C, and the day is 1 to 9 then A to Y without I, O and U. The serial also holds a revision and a running number.
  - at: mechanical
    section: "10"
    missing: The outline drawings.
