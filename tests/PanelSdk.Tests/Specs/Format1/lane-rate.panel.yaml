# An invented DSI panel whose lanes limit its clock.
format: 1
model: LANES-1
interface: mipi-dsi
link: { lanes: 4, bits-per-color: 8, lane-rate: { min: 80, max: 450, unit: Mbps } }
modes:
  Hd:
    h-active: 720
    v-active: 1280
    clock: { typ: 62.4, unit: MHz }
    h-total: { min: 780, typ: 800, max: 1000 }
    v-total: { min: 1290, typ: 1300, max: 1500 }
