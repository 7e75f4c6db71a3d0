#!/usr/bin/env bash
# Runs the library's and the tool's tests, with each of their commands going to a native panel.
# Usage: eng/test-native.sh [BINARY]    Without one, it is published first.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if (($# == 0)); then
  "$root/eng/publish-native.sh" "$work"
fi

PANEL_BINARY=$(realpath "${1:-$work/panel}") dotnet test "$root/tests/PanelSdk.Tests" --nologo
