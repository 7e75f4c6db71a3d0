#include "board.h"
#define MHZ(n) ((n) * 1000 * 1000)
#define FIELD(axis, name, value) .axis##sync_##name = (value)
#define ROW(...) { __VA_ARGS__ }
enum { WIDTH = 800, HEIGHT = 0x1e0, NEXT };
static const int kPorch = (1 << 5) + 8 * 'a' % 3;
#if defined(FAST) && FAST > 1 || !defined(SLOW)
#define CLOCK MHZ(33)
#elif 0
#define CLOCK (uint32_t)(16.5f * 1e6)
#else
#undef CLOCK
#endif
void start(void)
{
    esp_lcd_rgb_panel_config_t config = {
        .data_width = 16,
        .timings = {
            .pclk_hz = CLOCK, .h_res = WIDTH, .v_res = HEIGHT,
            FIELD(h, pulse_width, 20), FIELD(h, back_porch, kPorch), FIELD(h, front_porch, WIDTH > 480 ? 210 : 8),
            FIELD(v, pulse_width, 10), FIELD(v, back_porch, 13), FIELD(v, front_porch, 22),
            .flags = ROW(.pclk_active_neg = true),
        },
    };
    if (config.data_width) { config.timings.flags.hsync_idle_low = ~0 & 1; }
}
