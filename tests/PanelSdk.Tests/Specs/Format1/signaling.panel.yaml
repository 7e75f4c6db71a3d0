# The keys for sync mode, polarities and clock edge. The panel is made up.
format: 1
model: SIGNALING-1
interface: rgb
link:
  sync: de
  h-sync-polarity: low
  v-sync-polarity: high
  de-polarity: high
  clock-edge: falling
modes:
  DeMode:
    h-active: 800
    v-active: 480
    clock: { min: 26, typ: 33.3, max: 46, unit: MHz }
    h-total: { min: 862, typ: 1056, max: 1200 }
    v-total: { min: 510, typ: 525, max: 650 }
  SyncMode:
    sync: sync
    v-sync-polarity: active low
    clock-edge: rising edge
    h-active: 800
    v-active: 480
    clock: { min: 26, typ: 33.3, max: 46, unit: MHz }
    h-total: { min: 862, typ: 1056, max: 1200 }
    v-total: { min: 510, typ: 525, max: 650 }
