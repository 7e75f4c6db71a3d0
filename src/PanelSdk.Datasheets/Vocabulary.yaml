# What vendors call things. To teach the reader a word, add it to its list and add a case to VocabularyTests.
# Letter case and punctuation do not matter: "Pin No." matches `pin no`.

# The whole title of a table's column.
columns:
  min: [min, minimum, min value, mini]
  typ: [typ, type, typical, typ value, nom, nominal]
  max: [max, maximum, max value]
  value: [value, values, spec, specs, specification, specifications, rating, ratings, rated value, rated values, standard value, range]
  unit: [unit, units, uint]
  symbol: [symbol, symbols, symble, sym, symb]
  label: [item, items, parameter, parameters, characteristics, characteristic, name, signal, description]
  condition: [condition, conditions, test condition, test conditions]
  note: [note, notes, remark, remarks, comment, comments]
  by: [reqd by, required by]
  pin-number: [pin, pins, pin no, pin number, pin num, "no", number, terminal no, terminal, pad no]
  pin-name: [symbol, name, pin name, signal, signal name, pin symbol, terminal name, pin assignment, definition, pin definition]
  pin-description: [description, descriptions, function, functions, function description, funtion description, pin description, pin function, feature]
  direction: [i o, io, i o p, type, level, external connection, connection]

# Words in a section's heading or a table's caption. The first kind that matches wins.
sections:
  ignored: [optical, electro optical, touch, ctp, rtp, reliability, packing, packaging, package, edid, precaution, precautions,
    inspection, revision, contents, label, labels]
  absolute: [absolute, absolution, maximum rating, maximum ratings, limiting values]
  power: [power sequence, power sequencing, on off sequence, on sequence, off sequence, power on, power off, power up, power supply sequence]
  pins: [pin assignment, pin assignments, pin description, pin descriptions, pin definition, pin configuration, pin connection,
    pin connections, pin function, pinout, pin out, interface connection, interface connections, interface definition,
    interface description, interface signal, interface signals, input terminal, terminal pin]
  # Setup and hold times, which a draft leaves out.
  switching: [ac characteristics, ac characteristic, ac electrical, ac specification, ac specifications, ac timing, switching]
  operating: [electrical, eletronics, electronics, dc, operating conditions, operating condition, operation conditions,
    operation condition, driving conditions, driving condition, driving characteristics, consumption, recommended]
  timing: [timing, timings]
  mechanical: [mechanical, drawing, outline, dimension, dimensions]
  backlight: [backlight, back light, blacklight, led, converter, blu, b l]
  general: [general, features, overview, summary, introduction, module parameter, module parameters]

# Words in the name of a timing table's row.
timing:
  horizontal: [horizontal, hsync, hs, hsd, h, deh, hor]
  vertical: [vertical, vsync, vs, vsd, v, dev, ver]
  # The first part that matches wins, so "Active Blanking Period" is a blank.
  parts:
    front-porch: [front porch, frontporch, front porche]
    back-porch: [back porch, backporch, back porche]
    blank: [blanking, blank]
    sync: [pulse width, sync width, pulse, sync active, low width, sync period low]
    total: [total, one horizontal line, one line, 1 horizontal line, one vertical field]
    active: [display area, display period, display, active, valid, addressable, address, resolution, visible]
  # These settle a row only where nothing above does.
  vague:
    total: [period, cycle, line, field]
    sync: [width, sync]
  clock: [dclk, clk, clock, pclk, dotclk, clkin, nclk, fclk]
  frequency: [frequency, freq]
  period: [period, cycle]
  frame-rate: [frame rate, refresh rate, frame frequency, frame refresh]
  # A row with one of these is about something else.
  other: [setup, set up, hold, hole, rise, rising, fall, falling, duty, skew, jitter, spread, modulation, slew, delay,
    high, scl, sck, spi, i2c, pwm, write, read, reset, oscillator, tolerance]
  # Only symbols that mean one thing everywhere. Some vendors' `thp` is a period and others' a pulse.
  symbols:
    clock: [fclk, fdclk, fclkin, 1 tc, 1 tclk, 1 tclock, fpclk]
    frame-rate: [fv, fr]
    line-rate: [fh]
    h-total: [th, htotal, tht]
    h-active: [thd, thdisp, tha, hact, hactive, hadr, hdisp]
    h-blank: [thb, hblank]
    h-front-porch: [thfp, thf, hfp]
    h-sync: [thpw, thw, hpw, hsw, hsa, hspw]
    h-back-porch: [thbp, hbp]
    v-total: [tv, vtotal, tvt]
    v-active: [tvd, tvdisp, tva, vact, vactive, vadr, vdisp]
    v-blank: [tvb, vblank]
    v-front-porch: [tvfp, tvf, vfp]
    v-sync: [tvpw, tvw, vpw, vsw, vsa, vspw]
    v-back-porch: [tvbp, vbp]

# Units of a timing's rows, beside those that a spec file takes.
units:
  clocks: [dclk, dclks, clk, clks, clock, clocks, tc, tclk, tclock, tcph, tcp, pclk, dotclk, dck, ck]
  pixels: [pixel, pixels, dot, dots]
  lines: [h, th, line, lines, hs, hsd, hsync, hsyncs, thp, tline, tlines]

# A limit whose name has one of these words must have a unit of that kind.
measures:
  V: [voltage]
  A: [current]
  degC: [temperature]

# Who takes a delay, where the table has a column for it.
delays:
  panel: [sink]

# The name before a fact, on its line or the one above.
facts:
  model: [model name, model no, model number, module no, module name, module number, part number, part no, product name, product no,
    model, p n, "no"]
  suffix: [suffix]
  resolution: [resolution, pixel number, number of pixels, pixel format, display format, dot matrix, number of dots, pixels, dots]
  active-area: [active area, active display area, display area, effective area, effective display area, active size]
  interface: [interface, interfaces]
  company: [co ltd, corporation, corp, inc, gmbh, limited]
  owner: [copyright belongs to]
  customer: [customer]
  two-channels: [2 channels, 2 channel, 2ch, 2 ch, dual channel, dual lvds, 2 port, 2 ports, two channel, dual link, odd]

# Words that tell the link, in a pin's description or beside "interface".
interfaces:
  lvds: [lvds]
  v-by-one: [v by one, vbyone, vx1]
  usi-t: [usit, usi t]
  edp: [edp, displayport, main lane, auxiliary channel]
  mipi-dsi: [mipi, dsi]
  rgb: [rgb, ttl, red data, green data, blue data]
  spi: [spi]
  other: [mcu, mpu]
