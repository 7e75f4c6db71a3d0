# yaml-language-server: $schema=controller.schema.json
# Model-labelled from ESP-IDF. A register that holds a value minus one allows one more than its bits can count.
format: 1
model: esp32-s3
vendor: Espressif
description: The RGB output of the LCD_CAM peripheral, as the esp_lcd driver sets it up
reference: ESP-IDF 6.2, commit 102122904ad. Files are those for esp32s3.

link:
  interface: { values: rgb, cite: esp_lcd_panel_rgb.c }
  pixels-per-clock: { values: 1, cite: esp_lcd_panel_rgb.c line 656 }
  # A pixel that is wider than the bus takes several clocks, such as 24 bits on 8 lines.
  clocks-per-pixel: { values: [1, 2, 3], cite: esp_lcd_panel_rgb.c line 656 }
  bits-per-pixel: { values: 16, cite: "LCD_LL_RGB_BUS_WIDTH, lcd_ll.h line 20" }
  h-sync-polarity: { values: [low, high], cite: "lcd_hsync_idle_pol, lcd_cam_struct.h line 325" }
  v-sync-polarity: { values: [low, high], cite: "lcd_vsync_idle_pol, lcd_cam_struct.h line 307" }
  de-polarity: { values: [low, high], cite: "lcd_de_idle_pol, lcd_cam_struct.h line 311" }
  clock-edge: { values: [rising, falling], cite: "lcd_ck_out_edge, lcd_cam_struct.h line 39" }

timing:
  h-sync: { min: 1, max: 128, cite: "lcd_hsync_width, 7 bits, lcd_ll.h line 705" }
  h-sync + h-back-porch: { max: 2048, cite: "lcd_hb_front, 11 bits, lcd_ll.h line 706" }
  h-active: { max: 4096, cite: "lcd_ha_width, 12 bits, lcd_ll.h line 707" }
  h-total: { max: 4096, cite: "lcd_ht_width, 12 bits, lcd_ll.h line 708" }
  v-sync: { min: 1, max: 128, cite: "lcd_vsync_width, 7 bits, lcd_ll.h line 722" }
  v-sync + v-back-porch: { max: 256, cite: "lcd_vb_front, 8 bits, lcd_ll.h line 723" }
  v-active: { max: 1024, cite: "lcd_va_height, 10 bits, lcd_ll.h line 724" }
  v-total: { max: 1024, cite: "lcd_vt_height, 10 bits, lcd_ll.h line 725" }

clocks:
  assumes: The clock is worked out for the default clk_src, LCD_CLK_SRC_PLL160M.
  inputs:
    PLL_F160M: { frequency: 160 MHz, cite: "LCD_CLK_SRC_DEFAULT, clk_tree_defs.h line 190" }
  stages:
    N:
      divide: { min: 2, max: 255 }
      max-denominator: 63
      rounding: truncate
      cite: lcd_hal.c lines 26 to 33, and hal_utils_calc_clk_div_frac_fast in hal_utils.c
    # The driver takes 2 where it can, 1 for a faster clock, and more only below 313 kHz, which no panel needs.
    MO: { divide: [2, 1], cite: lcd_hal.c lines 25 and 37 }

gaps:
  - ESP-IDF recommends a clock below 40 MHz on 16 data lines (rgb_lcd.rst line 28). Memory bandwidth can limit it further.
