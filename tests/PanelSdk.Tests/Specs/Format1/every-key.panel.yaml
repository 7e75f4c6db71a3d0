# An invented panel that uses every key of format 1. Every later release must read this file, unchanged.
format: 1
model: EVERY-KEY 1
vendor: Example
description: Uses every key
revision: "1.0"
namespace: Example.Panels
interface: v-by-one
templates:
  - &volts { unit: V, condition: 25 °C }

general:
  section: "1"
  diagonal: 10.1 in
  width: 1280 pixels
  height: 800 pixels
  active-width: 216.96 mm
  active-height: 135.6 mm
  pixel-pitch: 169.5 um
  facts: { form: module, colors: 16.7M, surface: Anti-glare }
absolute-maximum:
  vcc: { <<: *volts, min: -0.3, max: 4 }
storage:
  humidity: { typ: 50, tolerance: 10, unit: "%RH" }
electrical:
  condition: 60 Hz
  vcc: { <<: *volts, min: 3, typ: 3.3, max: 3.6, symbol: VCC, description: Supply, section: "3.1" }
  termination: { typ: 100, tolerance: 20%, unit: ohm }
receiver:
  skew: { above: -0.3, below: 0.3, unit: UI }
drivers:
  setup: { min: 0.5, unit: us }
backlight:
  pwm-frequency: { min: 0.1, typ: 1, max: 20, unit: kHz }
  pwm-duty: { min: 5, max: 100, unit: "%", forbidden: { above: 97, below: 100 } }
optical:
  contrast: { min: 600, unit: ratio }
mechanical:
  weight: { max: 180, unit: g }
i2c:
  hold: { min: 0, unit: ns }
packing:
  panels-per-box: 40 count

connectors:
  J1:
    section: "4"
    description: Everything
    parts: [P-1, P-2]
    mates: M-1
    pin-count: 16
    pins:
      1-2: { name: VCC, role: supply, direction: input, voltage: 3.3 V, description: Supply }
      3,6: { name: GND, role: ground, direction: none }
      4: { name: RX0N, role: differential }
      5: RX0P
      7: RX1P
      8: { name: MODE, role: strap, levels: { high: 4 lanes, low: 2 lanes, open: 2 lanes } }
      9: { name: LOCKN, role: signal, direction: open-drain }
      10: { name: SDA, role: i2c, direction: bidirectional }
      11: { name: STV, direction: output }
      12: { name: VCOM, role: analog }
      13: { name: A, role: led-anode }
      14: { name: K, role: led-cathode }
      15: { name: TEST, role: reserved }
      16: { name: FREE, role: not-connected }

link:
  section: "5"
  bits-per-color: 8
  lanes: 4
  areas: 2
  byte-mode: 3
  mappings: [vesa, jeida]
  eye-mask:
    A: { x: 0.25 UI, y: 0 mV }

modes:
  Totals:
    section: "6.1"
    description: Given as totals
    h-active: 1280
    v-active: 800
    pixels-per-clock: 2
    clock: { min: 36.5, typ: 37, max: 40, unit: MHz }
    frame-rate: { min: 55, typ: 59.94, max: 65, unit: Hz }
    line-rate: { min: 45, max: 56, unit: kHz }
    h-total: { min: 690, typ: 720, max: 750 }
    h-blank: { min: 40, typ: 80, max: 110 }
    v-total: { min: 824, typ: 838, max: 872 }
    v-blank: { min: 24, typ: 38, max: 72 }
  Porches:
    h-active: 1280
    v-active: 800
    pixels-per-clock: 4
    sync-in-back-porch: true
    clock: { min: 15, typ: 18, max: 25, unit: MHz }
    h-front-porch: { min: 8, typ: 16, max: 60 }
    h-sync: { min: 1, typ: 4, max: 10 }
    h-back-porch: 24
    v-front-porch: { min: 7, typ: 15, max: 49 }
    v-sync: 3
    v-back-porch: 23
    rules: [h-front-porch + h-back-porch <= 80]

power:
  section: "7"
  delays:
    T1: { min: 0.5, max: 10, unit: ms }
    T2: { min: 0, max: 0.05, unit: s }
    T3: { min: 1, unit: s }
    T4: { max: 2, unit: frames, by: panel }
  rules: [0 <= T1 + T2 < 55 ms]
  signals: { VCC: Supply, Video: The link, Ready: From the panel }
  sequences:
    power-on:
      description: Switches on
      section: "7.1"
      steps:
        - { set: VCC on, wait: T3 since VCC off (assumed), ramp: T1 }
        - { set: Video on, wait: [T2] }
    power-off:
      steps: [Video off, VCC off]
    wake:
      steps:
        - { send: [0x11, 0x00] }
        - { await: Ready on, wait: T4 }

labels:
  module: { section: "8", serial: XXRRYMDLNNNN, first-year: 2020, months: 123456789ABC, days: 123456789ABCDEFGHJKLMNPQRSTVWXY }

errata:
  - { at: modes.Totals.h-total.min, section: "6.1", printed: "690", used: "690", reason: Stricter than the blank., explains: blank-sum }
  - { at: [modes.Totals.clock], printed: 36.2 MHz, used: The limits, reason: They disagree., explains: typical-timing }
  - { at: connectors.J1.pins.7, printed: RX1P alone, used: RX1P, reason: The partner is inside., explains: half-pair }
gaps:
  - { at: optical, section: "9", missing: The luminance. }
