format: 1
model: OWN-1
interface: rgb

modes:
  Wvga:
    h-active: 800
    v-active: 480
    clock: { min: 27, typ: 33, max: 45, unit: MHz }
    h-total: { min: 900, typ: 1000, max: 1200 }
    v-total: { min: 500, typ: 550, max: 650 }
