# Every number here is an example. Replace it with the vendor's, and delete what the controller does not limit.
format: 1
model: MODEL
# vendor: Acme
# reference: The manual or the SDK that each `cite` points into, with its version

# What it can send. A setting that is left out is reported as not judged.
link:
  interface: rgb
  bits-per-pixel: [16, 24]
  h-sync-polarity: [low, high]
  v-sync-polarity: [low, high]
  de-polarity: high
  clock-edge: [rising, falling]

# Give real values: a register of 8 bits that holds the width minus one allows 1 to 256.
timing:
  h-sync: { min: 1, max: 256, cite: the register or the line of code }
  h-sync + h-back-porch: { max: 1024 }
  h-total: { max: 2048, multiple: 2 }
  v-sync: { min: 1, max: 64 }
  v-total: { max: 2048 }
  clock: { max: 75 MHz }

# One input passes through each stage in turn. Without this part, any clock counts as one that it can make.
clocks:
  inputs:
    XTAL: 24 MHz
  stages:
    PLL: { multiply: { min: 16, max: 64 }, output: { min: 400, max: 1200, unit: MHz } }
    DIV: { divide: { min: 2, max: 128 } }

# What else limits it. Each check lists these as not judged.
# gaps:
#   - Memory bandwidth may limit the clock further.
