#!/usr/bin/env bash
# Fuzzes the readers with SharpFuzz and afl-fuzz (Debian's afl++). It fails if an input crashes, hangs or allocates without bound.
# Usage: eng/fuzz.sh DIR [SECONDS [TARGET...]]. A second run in the same DIR goes on from the first one's inputs.
set -euo pipefail
shopt -s nullglob
repository=$(cd "$(dirname "$0")/.." && pwd)
work=$(realpath -m "${1:?Usage: eng/fuzz.sh DIR [SECONDS [TARGET...]]}")
seconds=${2:-600}
targets=("${@:3}")
((${#targets[@]} > 0)) ||
  targets=(spec controller device-tree c edid board pin-table capture datasheet-text datasheet-page)

dotnet publish "$repository/tests/PanelSdk.Fuzz" --nologo --verbosity quiet \
  --artifacts-path "$work/build" --output "$work/plain" -p:RunAnalyzers=false
harness() { dotnet "$work/plain/PanelSdk.Fuzz.dll" "$@"; }

rm -rf "$work/instrumented"
cp -r "$work/plain" "$work/instrumented"
harness instrument "$work"/instrumented/PanelSdk{,.Specs,.Formats,.Datasheets}.dll

mkdir -p "$work/tmp" "$work/findings"
export TMPDIR="$work/tmp" DOTNET_GCHeapHardLimit=0x40000000 DOTNET_EnableDiagnostics=0
export AFL_SKIP_BIN_CHECK=1 AFL_NO_UI=1 AFL_AUTORESUME=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_FAST_CAL=1
export AFL_DISABLE_TRIM=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1
export AFL_PYTHON_MODULE=edits PYTHONPATH="$repository/tests/PanelSdk.Fuzz" PYTHONDONTWRITEBYTECODE=1

status=0
for target in "${targets[@]}"; do
  findings="$work/findings/$target"
  harness seed "$target" "$repository" "$work/seeds/$target"
  # afl-fuzz would only skip a seed that crashes.
  harness replay "$target" "$work/seeds/$target"/* >"$findings.log" || { cat "$findings.log" && exit 1; }
  afl-fuzz -i "$work/seeds/$target" -o "$findings" -x "$repository/tests/PanelSdk.Fuzz/extremes.dict" \
    -V "$seconds" -t 10000 -m none -- dotnet "$work/instrumented/PanelSdk.Fuzz.dll" run "$target" >"$findings.log"

  crashes=("$findings"/default/crashes/id*)
  hangs=("$findings"/default/hangs/id*)
  runs=$(awk '$1 == "execs_done" { print $3 }' "$findings/default/fuzzer_stats")
  echo "$target: $runs inputs, ${#crashes[@]} crashes, ${#hangs[@]} hangs"
  if ((${#crashes[@]} + ${#hangs[@]} > 0)); then
    echo "See one with: dotnet $work/plain/PanelSdk.Fuzz.dll replay $target FILE, for a FILE under $findings/default"
    status=1
  fi
done
exit $status
