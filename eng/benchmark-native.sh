#!/usr/bin/env bash
# Times a native panel beside edid-decode and sigrok-cli, with hyperfine.
# Usage: eng/benchmark-native.sh BINARY
set -euo pipefail
panel=$(realpath "${1:?Usage: eng/benchmark-native.sh BINARY}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

"$panel" export V500HJ1-PE8 --mode Fhd60 --format edid -o panel.edid > /dev/null
"$panel" check V500HJ1-PE8 panel.edid > /dev/null
hyperfine --shell none --warmup 20 --ignore-failure "'$panel' check V500HJ1-PE8 panel.edid" 'edid-decode --check panel.edid'

# The supply comes on, and then a 5 MHz clock changes 2.8 million times.
cat > capture.vcd <<'END'
$timescale 1 ns $end
$var wire 1 v VCC $end
$var wire 1 c Video $end
$enddefinitions $end
#0 0v 0c
#1000000 1v
END
awk 'BEGIN { for (change = 0; change < 2800000; change++) printf "#%d %dc\n", 20000000 + change * 100, 1 - change % 2 }' >> capture.vcd
"$panel" capture V500HJ1-PE8 capture.vcd > /dev/null
hyperfine --shell none --runs 5 "'$panel' capture V500HJ1-PE8 capture.vcd" 'sigrok-cli -I vcd -i capture.vcd -O null'
