format: 1
model: CAUTIONS-1
connectors:
  CN1:
    pins:
      1: { name: DIM, direction: input, circuit: Pulled up to 5 V <inside> */ }
power:
  delays:
    T1: { min: 5, max: 20, unit: ms }
  signals: { VCC: Supply, Strap: A strap, Mode: Another strap, Lamp: The backlight }
  bound-like: { Mode: Strap }
  cautions: [Hold the inputs low while VCC < 1 V]
  sequences:
    power-on:
      leaves-out: The gate rails
      steps: [VCC on, { set: Strap on, wait: T1 }]
    power-off:
      steps: [Strap off, VCC off]
    lamp-on:
      needs: VCC on
      steps: Lamp on
    lamp-off:
      steps: Lamp off
labels:
  glass:
    serial: [XXNNN, XXXNNN]
    starts-with: g
