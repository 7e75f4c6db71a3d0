#!/usr/bin/env bash
# Writes the tool as one native program, DIR/panel, that needs no .NET. It is for the system that builds it, and needs a
# C compiler to link. A trim or AOT warning is an error.
# Usage: eng/publish-native.sh DIR
set -euo pipefail
destination=${1:?Usage: eng/publish-native.sh DIR}
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A folder of its own keeps this build from disturbing the usual one.
dotnet publish "$root/src/PanelSdk.Tool" --nologo --verbosity quiet --configuration Release --use-current-runtime \
  --artifacts-path "$work/build" --output "$work/published" -p:PanelSdkNative=true -p:RunAnalyzers=false

mkdir -p "$destination"
install "$work/published/PanelSdk.Tool" "$destination/panel"
echo "Wrote $destination/panel."
