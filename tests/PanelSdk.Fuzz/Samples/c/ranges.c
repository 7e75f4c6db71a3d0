static const struct display_timing nova_timing = {
	.pixelclock = { 27000000, 33000000, 45000000 },
	.hactive = { 800, 800, 800 }, .hfront_porch = { 16, 160, 354 }, .hback_porch = { 26, 26, 26 }, .hsync_len = { 1, 14, 40 },
	.vactive = { 480, 480, 480 }, .vfront_porch = { 7, 47, 147 }, .vback_porch = { 13, 13, 13 }, .vsync_len = { 1, 10, 20 },
	.flags = DISPLAY_FLAGS_DE_HIGH | DISPLAY_FLAGS_HSYNC_LOW,
};
static const struct drm_display_mode nova_modes[] = {
	{ .clock = 33000, .hdisplay = 800, .hsync_start = 800 + 160, .hsync_end = 800 + 160 + 14, .htotal = 1000,
	  .vdisplay = 480, .vsync_start = 527, .vsync_end = 537, .vtotal = 550, .flags = DRM_MODE_FLAG_NVSYNC },
};
static const struct panel_desc nova = {
	.timings = &nova_timing, .num_timings = 1, .modes = nova_modes, .num_modes = ARRAY_SIZE(nova_modes),
	.bpc = 6, .size = { .width = 154, .height = 86 }, .delay = { .prepare = 50, .enable = 200, .unprepare = 500 },
	.bus_format = MEDIA_BUS_FMT_RGB666_1X18, .connector_type = DRM_MODE_CONNECTOR_DPI,
};
static const struct of_device_id platform_of_match[] = { { .compatible = "example,nova-7", .data = &nova }, { } };
