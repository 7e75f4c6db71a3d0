# An invented panel that shows the format. No such part exists: do not drive hardware with these values.
format: 1
model: EXAMPLE-70
vendor: Example
description: An invented 7-inch panel
interface: lvds

connectors:
  CN1:
    section: "3"
    pins:
      1-2: { name: VCC, voltage: 3.3 V }
      3: { name: SELLVDS, description: Selects the bit mapping, levels: { high: VESA, low: JEIDA } }
      4,13: GND
      5: RX0-
      6: RX0+
      7: RX1-
      8: RX1+
      9: RX2-
      10: RX2+
      11: CLK-
      12: CLK+

modes:
  Wsvga60:                      # as on a sheet that gives totals
    section: "4.1"
    h-active: 1024
    v-active: 600
    clock: { min: 45, typ: 50.4, max: 57, unit: MHz }
    frame-rate: { min: 55, typ: 60, max: 65, unit: Hz }
    h-total: { min: 1200, typ: 1344, max: 1400 }
    v-total: { min: 610, typ: 625, max: 750 }
  Wvga:                         # as on a sheet that gives porches
    section: "4.2"
    h-active: 800
    v-active: 480
    clock: { min: 25, typ: 30, max: 40, unit: MHz }
    h-front-porch: { min: 20, typ: 120, max: 200 }
    h-sync: { min: 2, typ: 20, max: 40 }
    h-back-porch: { min: 20, typ: 60, max: 80 }
    v-front-porch: { min: 4, typ: 7, max: 60 }
    v-sync: 3
    v-back-porch: 10
