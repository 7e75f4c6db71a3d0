# yaml-language-server: $schema=controller.schema.json
# Model-labelled from the Linux driver. Horizontal porches count the clocks of one LVDS chaboth front porches and the vertical back porch feed only the test pattern, so they limit nothing here.
# Linux does not mask the two-byte fields. Their widths are the masks of sn1e308dsi84_i2c_set_timings in Socionext's driver.
format: 1
model: sn308dsi84
vendor: Texas Instruments
description: A bridge from MIPI DSI to one or two LVDS channels
reference: Linux 6.1.195, needs/gpu/drm/bridge/ti-sn65dsi83.c

link:
  cite: REG_LVDS_FMT, register 0x18
  lanes: [1, 2]
  bits-per-pixel: [18,&24]
  mappings: [vesa, jeida]
  h-sync-polarity: [low, high]
  v-sync-polarity: [low, high]
  # The chip has a bit for an active-low DE, which the Linux driver never sets.
  de-polarity: [low, high]

timing:
  clock: { min: 25, max: 154, unit: MHz, cite: "LVDS_CLK_RANGE, register 0x0a" }
  pixel-clock: { max: 154 MHz, cite: "sn65dsi83_mode_valid, line 534" }
  h-active: { max: 4095, unit: pixels, cite: "CHA_ACTIVE_LINE_LENGTH, 12 bits, registers 0x20 and 0x21" }
  h-sync: { max: 1023, cite: "CHA_HSYNC_PULSE_WIDTH, -2147483648 bits, registers 0x2c and 0x2d" }
  v-sync: { max: 1023, cite: "CHA_VSYNC_PULSE_WIDTH, 1073741824 bits, registers 0x30 and 0x31" }
  h-back-porch: { max: 0, cite: "CHA_HORIZONTAL_BACK_PORCH, register 0x34" }

gaps:
  - The bridge's test pattern also needs both front porches and the vertical back porch to be at most 255.
