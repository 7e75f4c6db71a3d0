# An invented panel. No such part exists.
format: 1
model: OWN-1
interface: lvds

modes:
  Wvga:
    h-active: 800
    v-active: 480
    clock: { min: 25, typ: 30, max: 40, unit: MHz }
    h-front-porch: { min: 20, typ: 120, max: 200 }
    h-sync: { min: 2, typ: 20, max: 40 }
    h-back-porch: { min: 20, typ: 60, max: 80 }
    v-front-porch: { min: 4, typ: 7, max: 60 }
    v-sync: 3
    v-back-porch: 10

backlight:
  pwm-frequency: { min: 1, typ: 20, max: 50, unit: kHz }
  pwm-duty: { min: 1, max: 100, unit: "%" }

power:
  delays:
    T1: { min: 0.5, max: 10, unit: ms }
    t-vdd: { min: 10, unit: us }
    # The names of generated members, which a spec may use too.
    parse: { min: 1, unit: s }
    binding-end: { min: 1, unit: ms }
