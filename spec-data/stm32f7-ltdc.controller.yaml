# yaml-language-server: $schema=controller.schema.json
# Model-labelled from ST's HAL. Each register holds a running sum minus one, in 12 bits for a line and 11 for a frame.
# The limits here are on the sums themselves, and the polarities are those on the pins. The stm32-ltdc export subtracts
# the one, and writes DEPolarity the opposite way, as the HAL needs it.
format: 1
model: stm32f7-ltdc
vendor: STMicroelectronics
description: The LTDC of the STM32F7 family, clocked by PLLSAI
reference: stm32f7xx-hal-driver, commit 40630a2

link:
  cite: LTDC_InitTypeDef, stm32f7xx_hal_ltdc.h
  interface: rgb
  pixels-per-clock: 1
  clocks-per-pixel: 1
  bits-per-pixel: { values: [16, 18, 24], cite: "8 bits a colour, LTDC_ColorTypeDef; fewer lines may be wired" }
  h-sync-polarity: [low, high]
  v-sync-polarity: [low, high]
  de-polarity: [low, high]
  clock-edge: [rising, falling]

timing:
  h-sync: { min: 1, max: 4096, cite: "LTDC_SSCR, stm32f7xx_hal_ltdc.h line 83" }
  h-sync + h-back-porch: { max: 4096, cite: "LTDC_BPCR, stm32f7xx_hal_ltdc.h line 91" }
  h-sync + h-back-porch + h-active: { max: 4096, cite: "LTDC_AWCR, stm32f7xx_hal_ltdc.h line 99" }
  h-total: { max: 4096, cite: "LTDC_TWCR, stm32f7xx_hal_ltdc.h line 107" }
  v-sync: { min: 1, max: 2048, cite: "LTDC_SSCR, stm32f7xx_hal_ltdc.h line 87" }
  v-sync + v-back-porch: { max: 2048, cite: "LTDC_BPCR, stm32f7xx_hal_ltdc.h line 95" }
  v-sync + v-back-porch + v-active: { max: 2048, cite: "LTDC_AWCR, stm32f7xx_hal_ltdc.h line 103" }
  v-total: { max: 2048, cite: "LTDC_TWCR, stm32f7xx_hal_ltdc.h line 111" }
  clock: { max: 90 MHz, cite: "pad_max_freq_hz, Linux 6.1 drivers/gpu/drm/stm/ltdc.c line 1819" }

clocks:
  assumes: The clock is worked out for 1 MHz after PLLM, which PLLSAI shares with the main PLL.
  inputs:
    PLL input: { frequency: 1 MHz, cite: "1 to 2 MHz, stm32f7xx_hal_rcc_ex.h line 2556" }
  stages:
    PLLSAIN:
      multiply: { min: 50, max: 432 }
      output: { min: 100, max: 432, unit: MHz }
      cite: stm32f7xx_hal_rcc_ex.h lines 3395 and 2685
    PLLSAIR: { divide: { min: 2, max: 7 }, cite: stm32f7xx_hal_rcc_ex.h line 3401 }
    PLLSAIDivR: { divide: [2, 4, 8, 16], cite: stm32f7xx_hal_rcc_ex.h line 3407 }

gaps:
  - A part's datasheet may allow only a slower clock. Linux allows the oldest LTDC 65 MHz (ltdc.c line 1821).
  - A layer's line is at most 8188 bytes (stm32f7xx_hal_ltdc.c line 2189), which limits its width.
