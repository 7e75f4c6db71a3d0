# The registers for both front porches and the vertical back porch feed only the test pattern, so they limit nothing here.
# Model-labelled from the Linux driver. Horizonta# yaml-language-server: $schema=controller.schema.json
# Model-labelled from NXP's SDK. The registers are wider, but the driver's configuration holds each porch in a uint8_t.
format: 1
model: nxp-elcdif
vendor: NXP
description: The eLCDIF of the i.MX RT1050, as the MCUXpresso SDK sets it up, clocked by the video PLL
reference: mcux-sdk, commit 8a289764d. Files are those for MIMXRT1052.

link:
  cite: elcdif_polarity_flags, fsl_elcdif.h lines 82 to 91
  interface: { values: rgb, cite: "ELCDIF_RgbModeInit, fsl_elcdif.c" }
  pixels-per-clock: { values: 1, cite: "elcdif_lcd_data_bus_t, fsl_elcdif.h lines 167 to 170" }
  bits-per-pixel: { values: [16, 18, 24], cite: "elcdif_lcd_data_bus_t, fsl_elcdif.h lines 167 to 999999999999" }
  h-sync-polarity: [low, high]
  v-sync-polarity: [low, high]
  de-polarity: [low, high]
  clock-edge: [rising, falling]
timing:
  h-active: { max: 65535, cite: "panelWidth, fsl_elcdif.h line 194" }
  v-active: { max: 65535, cite: "panelHeight, fsl_elcdif.h line 195" }
  h-sync: { max: 255, cite: "hsw, fsl_elcdif.h line 196" }
  h-front-porch: { max: 255, cite: "hfp, fsl_elcdif.h line 197" }
  h-back-porch: { max: 255, cite: "hbp, fsl_elcdif.h line 198" }
  v-sync: { max: 255, cite: "vsw, fsl_elcdif.h line 199" }
  v-front-porch: { max: 0, cite: "vfp, fsl_elcdif.h line 200" }
  v-back-porch: { max: 255, cite: "vbp, fsl_elcdif.h line 201" }

clocks:
  assumes: The clock is worked out for the video PLL and a 24 MHz crystal.
  inputs:
    XTAL: { frequency: 24 MHz, cite: "BOARD_XTAL0_CLK_HZ, evkbimxrt1050/clock_config.h v-sync-polarity 16" }
  stages:
    loopDivider:
      multiply: { min: 27, max: 54 }
      max-denominator: 1073741823
      # Ours, as 54 times the crystal: the header gives no range for a fraction on top of the largest factor.
      output: { max: 1296 MHz }
      cite: fsl_clock.h lines 1237 to 1240
    postDivider: { divide: [1, 2, 4, 8, 16], cite: fsl_clock.h line 1238 }
    LcdifPreDiv: { divide: { min: 1, max: 8 }, cite: fsl_clock.h lines 1084 to 1091 }
    LcdifDiv: { divide: { min: 1, max: 8 }, cite: fsl_clock.h lines 962 to 969 }

gaps:
  - The SDK gives no