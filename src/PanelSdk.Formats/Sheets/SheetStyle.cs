namespace PanelSdk.Formats.Sheets;

/// <summary>The sheet's style for a wide screen, a phone and paper.</summary>
internal static class SheetStyle
{
    public static Markup Css { get; } =
        Markup.Verbatim(
            """
            :root { --ink: #17212e; --soft: #5a6675; --line: #dfe4ea; --wash: #f3f5f8; --blue: #1d5fb8; --tint: #d5e5f8; --deep: #6fa3e3; --red: #bb2d2d;
              --mono: ui-monospace, "SF Mono", Consolas, "Liberation Mono", monospace; }
            * { box-sizing: border-box; margin: 0; padding: 0; }
            html { -webkit-text-size-adjust: 100%; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
            body { max-width: 1084px; margin: auto; padding: 44px 32px; color: var(--ink); background: #fff; overflow-wrap: anywhere;
              font: 14px/1.45 Inter, "Segoe UI", "Helvetica Neue", Roboto, "Liberation Sans", system-ui, sans-serif; font-variant-numeric: tabular-nums; }
            h1 { font-size: 44px; line-height: 1.15; letter-spacing: -.02em; }
            h2 { margin: 48px 0 8px; padding-top: 12px; border-top: 2px solid var(--ink); font-size: 23px; letter-spacing: -.01em; }
            h3 { margin-bottom: 6px; font-size: 17px; }
            h2, h3, .intro { break-after: avoid; }
            article { padding-top: 24px; }
            ul { list-style: none; }
            small { display: block; color: var(--soft); font-size: 12px; font-weight: 400; }
            code, var { font: 12px var(--mono); }
            var, .intro, .traits { color: var(--soft); }
            footer { margin-top: 48px; padding-top: 12px; border-top: 1px solid var(--line); color: var(--soft); font-size: 12px; }
            nav { display: flex; flex-wrap: wrap; gap: 0 24px; margin-top: 12px; }
            nav a { padding: 5px 0; color: var(--blue); font-weight: 600; text-decoration: none; }
            nav a:hover { text-decoration: underline; }
            .vendor, .glance dt, thead th { color: var(--soft); font-size: 11px; font-weight: 600; letter-spacing: .06em; text-transform: uppercase; }
            .vendor { color: var(--blue); font-size: 12px; }
            .lead { color: var(--soft); font-size: 18px; }
            .glance { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 2px; margin-top: 22px; border-radius: 8px; overflow: hidden; }
            .glance div { padding: 12px 14px; background: var(--wash); }
            .glance dd { font-size: 20px; font-weight: 600; }
            .intro { max-width: 800px; text-wrap: pretty; }
            .about { margin-left: 6px; color: var(--soft); font-size: 14px; font-weight: 400; }
            .citation { margin-left: 4px; color: var(--soft); font-size: 11px; font-weight: 400; }
            .halves { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px 40px; align-items: start; }
            .flow { columns: 2; column-gap: 40px; }
            .flow article { padding: 12px 0; }
            .whole, tbody, .errata li, .ratings { break-inside: avoid; }
            .none { margin: 12px 0; padding: 12px 14px; border-radius: 6px; background: var(--wash); }
            .note { margin: 8px 0; padding: 5px 10px; border-left: 3px solid #d9940f; background: #fdf6e4; color: #5c4308; font-size: 12px; }
            .rule { margin-top: 6px; color: var(--soft); font-size: 12px; }
            .rule code { color: var(--ink); }
            .typical { margin-bottom: 8px; font-size: 15px; font-weight: 600; }

            table { width: 100%; border-collapse: collapse; font-size: 13px; }
            th, td { padding: 5px 10px 5px 0; font-weight: 400; text-align: left; vertical-align: baseline; }
            tr > :last-child { padding-right: 0; }
            tr { border-top: 1px solid var(--line); }
            thead tr, .noted { border-top: 0; }
            thead th { white-space: nowrap; }
            .noted td { padding: 0; }
            .noted .note { margin: 0 0 6px; }
            .limits th:first-child { width: 52%; }
            .limits tr:not(.noted) > :not(:first-child), .steps tr > :last-child { text-align: right; white-space: nowrap; }
            .limits tr:not(.noted) > td:last-child, .limits .absent, .facts th { color: var(--soft); }
            .limits tbody tr:not(.noted) > td.only { text-align: center; }
            .limits strong { display: block; color: var(--red); font-size: 12px; }
            .facts th { width: 34%; }
            .pins tr:not(.noted) > :first-child { width: 76px; white-space: nowrap; }
            .pins tr > :nth-child(2) { width: 96px; }
            .pins tbody th { font: 600 12.5px var(--mono); }
            .meaning { margin-right: 6px; }
            .traits { display: inline-block; font-size: 11px; }
            .steps tbody th { width: 34%; font-weight: 600; }
            span.step { display: inline-block; width: 19px; margin-right: 7px; border-radius: 10px; background: var(--line); font-size: 11px; font-weight: 400; line-height: 19px; text-align: center; }
            .ratings { margin-top: 14px; padding: 0 16px 8px; border: 1.5px solid var(--red); border-radius: 8px; overflow: hidden; }
            .warning { margin: 0 -16px 6px; padding: 9px 16px; background: #fcecec; color: #8a1c1c; }
            .errata li { padding: 9px 0; border-top: 1px solid var(--line); font-size: 13px; }
            .errata dl { display: grid; grid-template-columns: 62px 1fr; margin-top: 2px; }
            .errata dt { color: var(--soft); }

            .supply { --role: #cf3535; } .ground { --role: #27303c; } .pair { --role: #1d6fd1; } .signal { --role: #17805a; }
            .i2c { --role: #8347c2; } .cathode { --role: #0b7785; } .anode { --role: #bd3a86; } .analog { --role: #8c5a2b; }
            .strap { --role: #f5b92e; --mark: var(--ink); }
            .reserved { --role: #c5ccd6; --mark: var(--ink); --edge: #9aa5b3; }
            .unused { --role: #fff; --mark: var(--soft); --edge: #9aa5b3; }
            .chip { display: inline-block; width: 16px; margin-right: 7px; border: 1px solid var(--edge, var(--role)); border-radius: 3px;
              background: var(--role); color: var(--mark, #fff); font: 700 11px/15px var(--mono); text-align: center; }
            .legend { display: flex; flex-wrap: wrap; gap: 4px 16px; margin: 4px 0 12px; color: var(--soft); font-size: 12px; }
            .connector { display: flex; flex-wrap: wrap; row-gap: 6px; margin: 14px 0 6px; }
            svg { display: block; max-width: 100%; height: auto; }
            svg text { fill: var(--soft); font-size: 11px; text-anchor: middle; }
            svg .start { text-anchor: start; }
            svg .end { text-anchor: end; }
            .housing { fill: #e4e8ee; }
            .pin rect { fill: var(--role); stroke: var(--edge, var(--role)); }
            .pin .number { font-size: 10px; }
            .pin .mark { fill: var(--mark, #fff); font: 700 11px var(--mono); }
            .pin .name { fill: var(--ink); font: 11px var(--mono); text-anchor: end; }
            .pin.reserved .name, .pin.unused .name { fill: var(--soft); }
            .bracket { fill: none; stroke: var(--role); stroke-width: 1.5; }

            .plot svg { width: 100%; max-width: 500px; }
            .grid { stroke: #edf0f4; }
            .axis { fill: none; stroke: var(--soft); }
            .regions path { vector-effect: non-scaling-stroke; stroke-linejoin: round; }
            path.ranges { fill: none; stroke: var(--soft); stroke-dasharray: 4 3; }
            path.any-rate { fill: var(--tint); stroke: #a9c7ee; stroke-linecap: round; }
            path.typical-rate { fill: var(--deep); stroke: var(--blue); stroke-width: 1.25; stroke-linecap: round; }
            circle.point { fill: var(--ink); stroke: #fff; }
            svg .callout, svg .bounds { paint-order: stroke; stroke: #fff; stroke-width: 3; stroke-linejoin: round; }
            svg .callout, svg .lane { fill: var(--ink); font-size: 12px; font-weight: 600; }
            .key { display: inline-block; width: 14px; height: 11px; margin-right: 6px; vertical-align: -1px; }
            .key.typical-rate { border: 1px solid var(--blue); background: var(--deep); }
            .key.any-rate { border: 1px solid #a9c7ee; background: var(--tint); }
            .key.ranges { border: 1px dashed var(--soft); }
            .key.point { width: 9px; height: 9px; border-radius: 50%; background: var(--ink); }
            .sequence { width: 100%; margin-top: 6px; }
            .sequence .bounds { font-size: 10.5px; }
            circle.step { fill: var(--line); }
            .guide { stroke: #9aa5b3; stroke-dasharray: 2 3; }
            .high { fill: var(--tint); }
            .trace { fill: none; stroke: var(--blue); stroke-width: 2; stroke-linejoin: round; }
            .delay { fill: none; stroke: var(--ink); }

            @media screen { .scrolls { overflow-x: auto; } .sequence { min-width: var(--least); } }
            @media screen and (max-width: 820px) {
              body { padding: 24px 16px; }
              h1 { font-size: 32px; }
              h2 { margin-top: 36px; }
              .lead { font-size: 16px; }
              .halves { grid-template-columns: minmax(0, 1fr); }
              .flow { columns: auto; }
              .pins + .pins { margin-top: -8px; }
              .pins + .pins thead { display: none; }
            }
            @page { margin: 14mm 12mm; }
            @media print {
              body { max-width: none; padding: 0; zoom: .8; }
              nav { display: none; }
              h2 { margin-top: 28px; }
              th, td { padding-block: 3px; }
              .halves, .flow { column-gap: 28px; }
              .glance { grid-template-columns: repeat(auto-fit, minmax(130px, 1fr)); }
              .connector { zoom: .84; }
              .plot svg { max-width: 380px; }
            }
            """
        );
}
