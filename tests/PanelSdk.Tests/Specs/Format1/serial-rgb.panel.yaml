# An invented serial RGB panel, with its clock as a period and its line in pixels.
format: 1
model: SERIAL-1
interface: rgb
link: { bits-per-color: 8, clocks-per-pixel: 3 }
modes:
  Qvga:
    h-active: 320
    v-active: 240
    clock: { min: 40, typ: 52, max: 60, unit: ns }
    h-total: { min: 400, typ: 408, max: 450, unit: pixels }
    v-total: 262
