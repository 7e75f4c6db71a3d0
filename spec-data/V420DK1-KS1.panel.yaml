# yaml-language-server: $schema=panel.schema.json
# Model-labelled from a scanned datasheet. Check it against the vendor's current revision before production.
format: 1
model: V420DK1-KS1
vendor: Innolux
description: 42-inch 3840 × 2160 module with eight V-by-One lanes, shutter-glasses 3D and an LED backlight with its converter
revision: "2.1"
interface: v-by-one

general:
  section: "1.3"
  diagonal: { min: 42, typ: 42, max: 42, unit: in, section: "1.1" }
  width: 3840 pixels
  height: 2160 pixels
  active-width: 919.296 mm
  active-height: 517.104 mm
  bezel-opening-width: 924.296 mm
  bezel-opening-height: 522.104 mm
  pixel-pitch: { typ: 0.2394, unit: mm, description: "Pitch of a whole pixel, which is the sub-pixel's height" }
  subpixel-width: 0.0798 mm
  subpixel-height: 0.2394 mm
  facts:
    form: module
    colors: 1.07G (8-bit + FRC)
    surface: Anti-glare, haze 1%, hardness 3H
    driver-element: a-Si TFT active matrix
    technology: Super MVA
    pixel-arrangement: RGB vertical stripe
    display-mode: Transmissive, normally black
    rotation: Possible
    output-frame-rates: 50, 60, 100 or 120 Hz at 3840 × 2160
    compliance: RoHS
    safety-standards: UL, CSA, IEC and EN editions of 60950-1 and 60065

absolute-maximum:
  section: "2.1"
  storage-temperature: { min: -20, max: 60, unit: degC, symbol: TST, description: Temperature in storage }
  ambient-temperature: { min: 0, max: 50, unit: degC, symbol: TOP, description: Ambient temperature in operation }
  humidity: { max: 90, unit: "%RH", description: Relative humidity, condition: "Up to 40 °C, no condensation" }
  wet-bulb-temperature: { max: 39, unit: degC, description: Wet-bulb temperature of the air, condition: Above 40 °C }
  surface-temperature: { max: 65, unit: degC, description: Surface temperature of the display area }
  shock: { max: 50, unit: G-force, symbol: SNOP, description: Peak acceleration of a shock, condition: "Unpowered, one 11 ms half sine each way on each axis" }
  vibration: { max: 1.0, unit: G-force, symbol: VNOP, description: Acceleration of a vibration, condition: "Unpowered, 10 to 200 Hz, 30 minutes on each axis" }
  vcc: { min: -0.3, max: 13.5, unit: V, symbol: VCC, description: Supply voltage, section: 2.3.1 }
  logic-input: { min: -0.3, max: 3.6, unit: V, symbol: VIN, description: Voltage on a logic input, section: 2.3.1 }
  light-bar: { max: 60, unit: V, symbol: VW, description: RMS voltage across a light bar, condition: "25 °C, 3D", section: 2.3.2 }
  vbl: { min: 0, max: 30, unit: V, symbol: VBL, description: Converter supply voltage, section: 2.3.2 }
  backlight-control: { min: -0.3, max: 6, unit: V, description: Voltage on BLON or E_PWM, section: 2.3.2 }

storage:
  section: "2.2"
  long-term-temperature: { min: 0, max: 35, unit: degC, description: Temperature for spares kept a long time, condition: "In the dark, no condensation" }
  facts:
    moisture: Normal humidity, no condensation
    light: Dark, away from sunlight and fluorescent lamps

electrical:
  section: "3.1"
  condition: 25 ± 2 °C
  vcc: { min: 10.8, typ: 12, max: 13.2, unit: V, symbol: VCC, description: Supply voltage }
  vcc-ripple: { max: 10, unit: "%", description: Ripple as a share of the typical supply voltage }
  rush-current: { max: 2.33, unit: A, symbol: IRUSH, description: Peak inrush current, condition: VCC rises in 470 µs }
  white-power: { typ: 10.72, max: 12.93, unit: W, symbol: PT, description: Power with a white screen, condition: &load "12 V, 25 ± 2 °C, 60 Hz output" }
  black-power: { typ: 12.38, max: 14.96, unit: W, symbol: PT, description: Power with a black screen, condition: *load }
  heavy-load-power: { typ: 22.22, max: 26.93, unit: W, symbol: PT, description: Power with horizontal stripes, condition: *load }
  white-current: { typ: 0.89, max: 1.08, unit: A, description: Supply current with a white screen, condition: *load }
  black-current: { typ: 1.03, max: 1.25, unit: A, description: Supply current with a black screen, condition: *load }
  heavy-load-current: { typ: 1.85, max: 2.24, unit: A, description: Supply current with horizontal stripes, condition: *load }
  white-power-at-120-hz: { typ: 11.43, max: 13.63, unit: W, symbol: PT, description: Power with a white screen, condition: &load120 "12 V, 25 ± 2 °C, 120 Hz output" }
  black-power-at-120-hz: { typ: 11.36, max: 13.66, unit: W, symbol: PT, description: Power with a black screen, condition: *load120 }
  heavy-load-power-at-120-hz: { typ: 22.29, max: 26.96, unit: W, symbol: PT, description: Power with horizontal stripes, condition: *load120 }
  white-current-at-120-hz: { typ: 0.95, max: 1.14, unit: A, description: Supply current with a white screen, condition: *load120 }
  black-current-at-120-hz: { typ: 0.95, max: 1.14, unit: A, description: Supply current with a black screen, condition: *load120 }
  heavy-load-current-at-120-hz: { typ: 1.86, max: 2.25, unit: A, description: Supply current with horizontal stripes, condition: *load120 }
  differential-high-threshold: { max: 50, unit: mV, symbol: VLVTH, description: Differential voltage at which the receiver reads high }
  differential-input: { min: 200, max: 600, unit: mV, symbol: "|VID|", description: "Differential voltage of a lane, single-ended" }
  logic-high: { min: 2.1, max: 3.3, unit: V, symbol: VIH, description: High level of a logic input }
  logic-low: { min: 0, max: 0.7, unit: V, symbol: VIL, description: Low level of a logic input }
  left-right-high: { min: 2.0, max: 3.3, unit: V, symbol: VIH, description: High level of L/R, section: "5.1" }
  left-right-low: { min: 0, max: 0.8, unit: V, symbol: VIL, description: Low level of L/R, section: "5.1" }

backlight:
  section: 3.2.1
  vbl: { min: 22.8, typ: 24.0, max: 25.2, unit: V, symbol: VBL, description: Converter supply voltage }
  power: { typ: 39, max: 44.9, unit: W, symbol: PBL(2D), description: Converter power in 2D, condition: &lit "24 V, lit for an hour" }
  stereo-power: { typ: 34.4, max: 39.6, unit: W, symbol: PBL(3D), description: Converter power in 3D, condition: *lit }
  current: { typ: 1.63, max: 1.88, unit: A, symbol: IBL(2D), description: Converter supply current in 2D, condition: Not dimmed }
  stereo-current: { typ: 1.43, max: 1.7, unit: A, symbol: IBL(3D), description: Converter supply current in 3D }
  rush-current: { max: 3.9, unit: A, symbol: IR(2D), description: Peak inrush current in 2D, condition: &rush "22.8 V, rising in about 20 ms" }
  stereo-rush-current: { max: 5.4, unit: A, symbol: IR(3D), description: Peak inrush current in 3D, condition: *rush }
  dimming-frequency: { min: 170, typ: 180, max: 190, unit: Hz, symbol: FB, description: "The converter's dimming frequency, as distinct from the E_PWM input's", condition: 2D only }
  pwm-duty: { min: 5, max: 100, unit: "%", forbidden: { above: 97, below: 100 }, symbol: DDR, description: Duty of E_PWM, condition: 2D only }
  life: { min: 30000, unit: h, description: Time to half of the first luminance, condition: Always lit at 25 ± 2 °C }
  pwm-frequency: { min: 150, typ: 160, max: 170, unit: Hz, symbol: FEPWM, description: Frequency of E_PWM, condition: "2D, local dimming off", section: 3.2.2 }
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
    led-strings: CN2 has three anode pins and eight cathode pins
    dimming: E_PWM dims in 2D with local dimming off. With local dimming on, dim over I2C. Keep 100% in 3D
    pwm-at-turn-on: Valid before BLON rises, and unchanged while the backlight turns on

connectors:
  CNV1:
    section: "5.1"
    description: V-by-One, control and power input
    parts: [187059-51221 (P-TWO), WF23-402-5133 (FCN)]
    pin-count: 51
    pins:
      1-8: { name: Vin, role: supply, description: Panel supply, voltage: 12 V }
      9: &reserved { name: N.C., role: reserved }
      10-14: GND
      15: { name: L/R_O, role: signal, direction: output, description: "Tells the shutter glasses which side to open, at 0 V and 3.3 V", levels: { high: Left glass open, low: Right glass open } }
      16: { name: L/R, role: signal, direction: input, description: Tells the panel which eye a frame is for, levels: { high: Left eye, low: Right eye } }
      17: { name: 2D/3D, description: "Selects 2D or 3D. An option signal, so T7 and T8 bind it", levels: { high: 3D, low: 2D, open: 2D } }
      18: { name: SDA, description: "I2C data for the local-dimming table and, in 2D only, user dimming" }
      19: { name: SCL, description: "I2C clock for the local-dimming table and, in 2D only, user dimming" }
      20: N.C.
      21: *reserved
      22: { name: LD_EN, description: "Enables local dimming. Set it at power-on, or change it with the backlight off", levels: { high: Local dimming on, low: Local dimming off, open: Local dimming on }, circuit: "Pulled up to 3.3 V, with 10 kΩ and 1 kΩ on the panel's board" }
      23-24: *reserved
      25: { name: HTPDN, role: signal, direction: open-drain, description: Hot-plug detect }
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
  CN1:
    section: "5.3"
    description: Power and control input of the backlight converter
    parts: [CI0114M1HR0-LA (CviLux)]
    pin-count: 14
    pins:
      1-5: { name: VBL, role: supply, description: Converter supply, voltage: 24 V }
      6-10: GND
      11: { name: ERR, role: signal, direction: open-drain, description: Converter fault, levels: { low: Normal, open: Fault }, circuit: Open collector }
      12: { name: BLON, role: signal, direction: input, description: Switches the backlight, levels: { high: Backlight on, low: Backlight off } }
      13: NC
      14:
        name: E_PWM
        role: signal
        direction: input
        description: PWM dimming. It works only in 2D with local dimming off, so hold 2D/3D and LD_EN low. Keep 100% duty in 3D
        levels: { high: Lit, low: Dark, open: 100% duty }
        circuit: Pulled up to 5 V inside the converter, which a 3.3 V output must tolerate or be buffered from
  CN2:
    section: "5.2"
    description: LED strings of the backlight
    parts: [196388-12041-3 (P-TWO), FF01-431-123A (FCN)]
    pin-count: 12
    pins:
      1-3: { name: VLED+, role: led-anode, description: Positive end of the LED strings }
      4: NC
      5-12: { name: N-, role: led-cathode, description: Negative end of an LED string }

link:
  section: "5.1, 6.2 and 6.3"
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
  Uhd24:
    section: 6.1.7
    h-active: 3840
    v-active: 2160
    pixels-per-clock: 4
    clock: &clock { min: 70, typ: 74.25, max: 78, unit: MHz }
    frame-rate: { min: 23, typ: 24, max: 25, unit: Hz }
    v-total: { min: 2208, typ: 2250, max: 2450 }
    v-blank: { min: 48, typ: 90, max: 290 }
    h-total: { min: 1060, typ: 1100, max: 1200 }
    h-blank: { min: 80, typ: 140, max: 240 }
  Uhd30: &uhd30
    section: 6.1.8
    h-active: 3840
    v-active: 2160
    pixels-per-clock: 4
    clock: *clock
    frame-rate: { min: 29, typ: 30, max: 31, unit: Hz }
    v-total: { min: 2208, typ: 2250, max: 2350 }
    v-blank: { min: 48, typ: 90, max: 190 }
    h-total: { min: 1060, typ: 1100, max: 1200 }
    h-blank: { min: 80, typ: 140, max: 240 }
  Uhd30Stereo:
    <<: *uhd30
    description: &stereo 3D, where the frame rate and the vertical timing are fixed
    clock: &stereo-clock { min: 70, typ: 74.25, max: 78, unit: MHz, section: "6.1" }
    frame-rate: 30 Hz
    v-total: 2250
    v-blank: 90
    h-blank: { min: 100, typ: 140, max: 240 }
  Uhd50:
    section: 6.1.1
    h-active: 3840
    v-active: 2160
    pixels-per-clock: 8
    clock: *clock
    frame-rate: { min: 47, typ: 50, max: 53, unit: Hz }
    v-total: { min: 2200, typ: 2700, max: 2790 }
    v-blank: { min: 40, typ: 540, max: 630 }
    h-total: { min: 530, typ: 550, max: 600 }
    h-blank: { min: 50, typ: 70, max: 120 }
  Uhd60: &uhd60
    section: 6.1.2
    h-active: 3840
    v-active: 2160
    pixels-per-clock: 8
    clock: *clock
    frame-rate: { min: 57, typ: 60, max: 63, unit: Hz }
    v-total: { min: 2208, typ: 2250, max: 2350 }
    v-blank: { min: 48, typ: 90, max: 190 }
    h-total: { min: 530, typ: 550, max: 600 }
    h-blank: { min: 50, typ: 70, max: 120 }
  Uhd60Stereo:
    <<: *uhd60
    description: *stereo
    clock: *stereo-clock
    frame-rate: 60 Hz
    v-total: 2250
    v-blank: 90
  Fhd50: &fhd50
    section: 6.1.3
    h-active: 1920
    v-active: 1080
    pixels-per-clock: 2
    clock: *clock
    frame-rate: { min: 47, typ: 50, max: 53, unit: Hz }
    v-total: { min: 1104, typ: 1350, max: 1395 }
    v-blank: { min: 24, typ: 270, max: 315 }
    h-total: { min: 1060, typ: 1100, max: 1340 }
    h-blank: { min: 100, typ: 140, max: 380 }
  Fhd60:
    <<: *fhd50
    section: 6.1.4
    frame-rate: { min: 57, typ: 60, max: 63, unit: Hz }
    v-total: { min: 1104, typ: 1125, max: 1395 }
    v-blank: { min: 24, typ: 45, max: 315 }
  Fhd100: &fhd100
    section: 6.1.5
    h-active: 1920
    v-active: 1080
    pixels-per-clock: 4
    clock: *clock
    frame-rate: { min: 97, typ: 100, max: 103, unit: Hz }
    v-total: { min: 1104, typ: 1350, max: 1395 }
    v-blank: { min: 24, typ: 270, max: 315 }
    h-total: { min: 530, typ: 550, max: 670 }
    h-blank: { min: 50, typ: 70, max: 190 }
  Fhd120:
    <<: *fhd100
    section: 6.1.6
    frame-rate: { min: 117, typ: 120, max: 123, unit: Hz }
    v-total: { min: 1104, typ: 1125, max: 1395 }
    v-blank: { min: 24, typ: 45, max: 315 }
  Fhd120Stereo:
    <<: *fhd100
    section: 6.1.6
    description: *stereo
    clock: *stereo-clock
    frame-rate: 120 Hz
    v-total: 1125
    v-blank: 45

receiver:
  section: "6.1"
  condition: 25 ± 2 °C
  intra-pair-skew: { min: -0.3, max: 0.3, unit: UI, description: Skew between the halves of a lane }
  inter-pair-skew: { min: -5, max: 5, unit: UI, description: Skew between lanes }
  spread-spectrum-range: { min: -0.5, max: 0.5, unit: "%", symbol: Fclkin_mod, description: Spread of the clock around its frequency }
  spread-spectrum-frequency: { max: 30, unit: kHz, symbol: FSSM, description: Modulation frequency of the spread }
  frame-rate-jitter: { min: -1.8, max: 1.8, unit: "%", description: Change of rate from one frame to the next. More may show in the backlight }
  facts:
    standard: V-by-One HS 1.4

power:
  section: "6.4"
  delays:
    T1: { min: 0.5, max: 10, unit: ms, description: VCC rise from 10% to 90% }
    T2: { min: 0, max: 200, unit: ms, description: VCC up to video on }
    T3: { min: 0, unit: ms, description: Video off to VCC off }
    T4: { min: 500, unit: ms, description: "VCC off to VCC on, counted once the panel has discharged" }
    T5: { min: 1500, unit: ms, description: Video on to backlight on }
    T6: { min: 100, unit: ms, description: Backlight off to video off }
    T7: { min: 0, unit: ms, description: VCC up to option signals on }
    T8: { min: 0, unit: ms, description: Option signals off to VCC off }
    T10Dip: { max: 10, unit: ms, symbol: T10, description: Length of a dip of VCC to 85% of its typical value }
    T5Stereo: { min: 500, unit: ms, symbol: T5, description: "Video on to backlight on, as the 2D/3D figure gives it", section: "6.5" }
    T9: { min: 0, max: 10, unit: ms, symbol: T9, description: Backlight off to black pattern on, section: "6.5" }
    T10Switch: { min: 0, max: 10, unit: ms, symbol: T10, description: Black pattern on to the change of 2D/3D, section: "6.5" }
    T11: { min: 500, unit: ms, symbol: T11, description: Time that the backlight stays off for a change of 2D/3D, section: "6.5" }
    T12: { min: 10, max: 20, unit: ms, symbol: T12, description: Black pattern off to backlight on, section: "6.5" }
    TBlack: { above: 650, unit: ms, description: "Black insertion after a change of 2D/3D, while the timing controller reloads its settings", section: "6.5" }
    Tr1: { min: 20, unit: ms, symbol: Tr1, description: VBL rise from 10% to 90%, section: 3.2.2 }
    TPWM: { min: 100, unit: ms, symbol: TPWM, description: VBL up to PWM on, section: 3.2.2 }
    Ton: { min: 300, unit: ms, symbol: Ton, description: Delay before BLON on, section: 3.2.2 }
    Ton1: { min: 300, unit: ms, symbol: Ton1, description: Second delay before BLON on, section: 3.2.2 }
    Toff: { min: 300, unit: ms, symbol: Toff, description: Delay after BLON off, section: 3.2.2 }
  rules: [T7 <= T2, T8 <= T3]
  signals:
    VCC: Panel supply
    Options: LD_EN and L/R driven to their levels
    Video: V-by-One lanes
    VBL: Converter supply
    PWM: Dimming signal on E_PWM
    BLON: Backlight enable
    Black: The scaler's black pattern
    Stereo: The 2D/3D pin. On is 3D
  bound-like: { Stereo: Options }
  cautions:
    - The supply must stay within the limits of VCC.
    - Light the backlight only while the panel runs. If it comes on earlier or goes off later, the screen can show a faulty picture for a moment.
    - While VCC is off, hold every input low or leave it floating.
    - "T2 must not be negative: a signal that comes before VCC can destroy the panel by overstress."
    - T4 counts from when the panel has fully discharged, not from when VCC is switched off.
    - While VCC is on, no interface signal may float.
    - VCC must fall smoothly at power-off.
    - After a change of 2D/3D, the timing controller shows black while it loads its settings. Allow more than 650 ms for that.
    - The host's I2C commands, T13 and T14, can make T5 longer.
    - The dimming signal must be valid before BLON goes on, and must not change while the backlight turns on.
    - A wrong order of VBL, PWM and BLON can damage the converter.
  sequences:
    power-on:
      steps:
        - { set: VCC on, wait: T4 since VCC off, ramp: T1 }
        - { set: Options on, wait: T7 }
        - { set: Video on, wait: T2 since VCC on }
        - { set: VBL on, ramp: Tr1 }
        - { set: PWM on, wait: TPWM (assumed) }
        - { set: BLON on, wait: [T5 since Video on, Ton (assumed), Ton1 (assumed)] }
    power-off:
      steps:
        - BLON off
        - { set: PWM off, wait: Toff (assumed) }
        - VBL off
        - { set: Video off, wait: T6 since BLON off }
        - Stereo off
        - Options off
        - { set: VCC off, wait: [T3 since Video off, T8] }
    backlight-on:
      section: 3.2.2
      description: Starts the converter while the panel runs
      needs: [VCC, Video]
      steps:
        - { set: VBL on, ramp: Tr1 }
        - { set: PWM on, wait: TPWM (assumed) }
        - { set: BLON on, wait: [T5 since Video on, Ton (assumed), Ton1 (assumed)] }
    backlight-off:
      section: 3.2.2
      description: Stops the converter and leaves the panel running
      steps:
        - BLON off
        - { set: PWM off, wait: Toff (assumed) }
        - VBL off
    switch-to-3d:
      section: "6.5"
      description: Changes from 2D to 3D with VCC kept on
      needs: [VCC, Video]
      steps:
        - BLON off
        - { set: Black on, wait: T9 (assumed) }
        - { set: Stereo on, wait: T10Switch (assumed) }
        - { set: Black off, wait: TBlack (assumed) }
        - { set: BLON on, wait: [T12 (assumed), T11 since BLON off (assumed)] }
    switch-to-2d:
      section: "6.5"
      description: Changes from 3D to 2D with VCC kept on
      needs: [VCC, Video]
      steps:
        - BLON off
        - { set: Black on, wait: T9 (assumed) }
        - { set: Stereo off, wait: T10Switch (assumed) }
        - { set: Black off, wait: TBlack (assumed) }
        - { set: BLON on, wait: [T12 (assumed), T11 since BLON off (assumed)] }

optical:
  section: "7.2"
  condition: "60 Hz, local dimming off, viewed head-on"
  contrast: { min: 3500, typ: 5000, unit: ratio, symbol: CR, description: White over black luminance at the centre }
  response-time: { typ: 9.5, max: 19, unit: ms, description: Mean grey-to-grey response time }
  luminance: { min: 280, typ: 350, unit: cd/m2, symbol: LC, description: White luminance at the centre in 2D }
  stereo-luminance: { typ: 60, unit: cd/m2, symbol: LC, description: White luminance at the centre in 3D, condition: &glasses "3D, through Innolux shutter glasses that pass over 40%" }
  white-variation: { max: 1.3, unit: ratio, symbol: δW, description: Highest over lowest white luminance of five points }
  crosstalk: { max: 4, unit: "%", symbol: CT, description: Change of luminance beside a white patch in 2D }
  stereo-white-crosstalk: { typ: 4, unit: "%", symbol: CT(3D-W), description: White crosstalk between the eyes, condition: *glasses }
  stereo-dark-crosstalk: { typ: 11, unit: "%", symbol: CT(3D-D), description: Dark crosstalk between the eyes, condition: *glasses }
  red-x: { typ: 0.642, tolerance: 0.03, unit: ratio, symbol: Rx, description: CIE x chromaticity of red }
  red-y: { typ: 0.335, tolerance: 0.03, unit: ratio, symbol: Ry, description: CIE y chromaticity of red }
  green-x: { typ: 0.309, tolerance: 0.03, unit: ratio, symbol: Gx, description: CIE x chromaticity of green }
  green-y: { typ: 0.615, tolerance: 0.03, unit: ratio, symbol: Gy, description: CIE y chromaticity of green }
  blue-x: { typ: 0.151, tolerance: 0.03, unit: ratio, symbol: Bx, description: CIE x chromaticity of blue }
  blue-y: { typ: 0.056, tolerance: 0.03, unit: ratio, symbol: By, description: CIE y chromaticity of blue }
  white-x: { typ: 0.280, tolerance: 0.03, unit: ratio, symbol: Wx, description: CIE x chromaticity of white }
  white-y: { typ: 0.290, tolerance: 0.03, unit: ratio, symbol: Wy, description: CIE y chromaticity of white }
  color-temperature: { typ: 9800, unit: K, description: Correlated colour temperature of white }
  color-gamut: { typ: 72, unit: "%", symbol: C.G., description: Gamut as a share of NTSC }
  viewing-angle-right: { min: 80, typ: 89, unit: deg, symbol: θx+, description: Viewing angle to the right of the normal, condition: &angle Contrast of 10 or more }
  viewing-angle-left: { min: 80, typ: 89, unit: deg, symbol: θx-, description: Viewing angle to the left of the normal, condition: *angle }
  viewing-angle-up: { min: 80, typ: 89, unit: deg, symbol: θy+, description: Viewing angle above the normal, condition: *angle }
  viewing-angle-down: { min: 80, typ: 89, unit: deg, symbol: θy-, description: Viewing angle below the normal, condition: *angle }
  polarizer-direction: { typ: 90, unit: deg, symbol: Φup, description: Axis along which the upper polarizer passes light. Align the glasses with it }
  test-temperature: { typ: 25, tolerance: 2, unit: degC, symbol: Ta, description: Ambient temperature for the optical tests, section: "7.1", condition: &settled After an hour in a windless room }
  test-humidity: { typ: 50, tolerance: 10, unit: "%RH", symbol: Ha, description: Relative humidity for the optical tests, section: "7.1", condition: *settled }
  test-supply: { typ: 12, tolerance: 1.2, unit: V, symbol: VCC, description: Supply voltage for the optical tests, section: "7.1", condition: *settled }
  test-frame-rate: { typ: 60, unit: Hz, symbol: Fr, description: Frame rate for the optical tests, section: "7.1", condition: *settled }
  test-ambient-light: { below: 2, unit: lux, description: Room light for the optical tests, section: "7.1", condition: *settled }
  test-distance: { typ: 500, unit: mm, description: Distance to a CS-2000 meter with a 1° field, section: "7.1", condition: *settled }

mechanical:
  section: "1.4"
  weight: { min: 7995.2, typ: 8416, max: 8836.8, unit: g }
  width: { min: 935.3, typ: 936.3, max: 937.3, unit: mm, description: Outline width }
  height: { min: 537.1, typ: 538.1, max: 539.1, unit: mm, description: Outline height }
  depth: { min: 15.2, typ: 16.2, max: 17.2, unit: mm, description: "Depth to the rear, without connectors" }
  depth-at-converter: { min: 24.6, typ: 25.6, max: 26.6, unit: mm, description: "Depth to the converter's cover, without connectors" }
  connector-mating: { min: 0.93, max: 1.0, unit: mm, description: Mating dimension of the V-by-One connector, section: "5.1" }

labels:
  module:
    section: "9.1"
    serial: XXXXXXXYMDLNNNN
    first-year: 2012
    months: &months 123456789ABC
    days: &days 123456789ABCDEFGHJKLMNPQRSTVWXY
  carton:
    section: "9.2"
    serial: XXXXXXXYMDXXXX
    first-year: 2012
    months: *months
    days: *days

packing:
  section: "10.1"
  panels-per-box: 6 count
  box-length: 1035 mm
  box-width: 309 mm
  box-height: 625 mm
  box-weight: { typ: 54.94, unit: kg, description: Approximate weight of a full box }
  pallet-length: { typ: 1250, unit: mm, description: Length of the empty pallet, section: "10.2" }
  pallet-width: { typ: 1050, unit: mm, description: Width of the empty pallet, section: "10.2" }
  pallet-height: { typ: 140, unit: mm, description: Height of the empty pallet, section: "10.2" }

errata:
  - at: modes.Uhd24.v-total.min
    section: 6.1.7
    printed: 2008 lines, fewer than the 2160 active ones
    used: 2208 lines
    reason: That is active plus the least blank.
  - at: modes.Uhd24.clock
    section: 6.1.7
    printed: 70 to 78 MHz, while the typical frame rate and totals give 59.4 MHz
    used: 70 to 78 MHz
    reason: The general clock row agrees with these limits, so the typical timing is the nearest legal one.
    explains: typical-timing
  - at: [modes.Uhd24.h-total.min, modes.Uhd30.h-total.min]
    section: 6.1.7 and 6.1.8
    printed: 1060 clocks, while active plus the least blank is 1040
    used: 1060 clocks
    reason: The stricter of the two is safe under both.
    explains: blank-sum
  - at: modes.Uhd30Stereo.h-blank
    section: 6.1.8
    printed: 1060 / 1100 / 1200 clocks, the same as the total
    used: 100 / 140 / 240 clocks
    reason: The blank is the total minus the 960 active clocks.
  - at: [power.delays.T10Dip, power.delays.T10Switch]
    section: 6.4 and 6.5
    printed: T10 for both a dip of VCC and a delay in the 2D/3D change
    used: T10Dip and T10Switch
    reason: Two different times need two names.
  - at: [power.delays.T5, power.delays.T5Stereo]
    section: 6.4 and 6.5
    printed: T5 of at least 1500 ms in the power figure, and at least 500 ms in the 2D/3D figure
    used: T5 for 1500 ms, T5Stereo for 500 ms
    reason: Each figure keeps its value. The sequences wait for the longer, which satisfies both.
  - at: connectors.CNV1
    section: "5.1"
    printed: CNV1 over the pin table, CNF1 in sections 4.1 and 7.1
    used: CNV1
    reason: The pin table defines the connector.
  - at: [labels.module.first-year, labels.carton.first-year]
    section: "9"
    printed: A year digit counted from 2001 on the module, and from 2010 on the carton
    used: Years from 2012
    reason: The datasheet dates from October 2013. The year before it is our own allowance for samples.

gaps:
  - at: electrical.logic-high
    section: "3.1"
    missing: The least high level is doubtful. The scan reads 2.1 V, which may be a misread 2.7 V. Drive at least 2.7 V to be safe under both.
  - at: [connectors.CNV1.pins.16, connectors.CNV1.pins.17]
    section: "5.1"
    missing: The input circuit. Only a 1 kΩ resistor is legible in the figure of note 7, and the pins' references to the notes are garbled.
  - at: electrical
    section: "3.1"
    missing: The differential low threshold, VLVTL, is illegible.
  - at: connectors.CNV1
    section: "5.1"
    missing: The I2C commands and the set-up of each input format are in a separate application note. No mating plug is named.
  - at: connectors.CNV1.pins.20
    section: "5.1"
    missing: Whether note 10, which reserves pin 21, spans this pin too. Leave it open.
  - at: link
    section: "5.1"
    missing: Which lanes the two-lane and four-lane modes use. The pixel mapping is given for eight lanes only.
  - at: [modes.Uhd30Stereo.clock, modes.Uhd60Stereo.clock, modes.Fhd120Stereo.clock]
    section: "6.1"
    missing: The 3D rows give only a typical clock. The range is the general clock row's.
  - at: modes.Fhd120Stereo.v-total
    section: "6.1"
    missing: Note 5 leaves the fixed vertical timing as TBD. The value here is the one in table 6.1.6.
  - at: power
    section: "6.4"
    missing: The limits of T13 and T14, which time the host's I2C commands. They can lengthen T5.
  - at: [power.delays.TPWM, power.delays.Ton, power.delays.Ton1, power.delays.Toff]
    section: 3.2.2
    missing: The edges that these delays span in figure 1. The sequences mark their reading as assumed.
  - at: [power.delays.T9, power.delays.T10Switch, power.delays.T11, power.delays.T12, power.delays.TBlack]
    section: "6.5"
    missing: The edges that these delays span in the 2D/3D figure. The sequences mark their reading as assumed.
  - at: [power.delays.T11, power.delays.T12]
    section: "6.5"
    missing: Whether 500 ms for T11 and 20 ms for T12 are themselves allowed. The scan reads "<" for both, as it does for T7 ≤ T2 in the same figure, so both count as allowed.
  - at: optical.white-variation
    section: "7.2"
    missing: The column that holds 1.3. It is read as the maximum.
  - at: [labels.module, labels.carton]
    section: "9"
    missing: The figures that show which characters of the serial hold the revision.
  - at: [packing.box-length, packing.box-width, packing.box-height]
    section: "10.1"
    missing: The unit. Only millimetres fit the module's size.
  - at: mechanical
    section: "11"
    missing: The outline drawings.
