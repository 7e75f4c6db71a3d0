#!/usr/bin/env bash
# Runs the wire-format tests on ARM64 under qemu, where they use NEON.
# On Debian it needs qemu-user-static, libc6-arm64-cross and libstdc++6-arm64-cross.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet publish "$(dirname "$0")/../tests/PanelSdk.Arm64" --nologo --verbosity quiet --runtime linux-arm64 --self-contained \
  --artifacts-path "$work/build" --output "$work/out" -p:RunAnalyzers=false

# qemu does not see code that is written through a second mapping of its page.
DOTNET_EnableWriteXorExecute=0 qemu-aarch64-static -L "${QEMU_LD_PREFIX:-/usr/aarch64-linux-gnu}" "$work/out/PanelSdk.Arm64"
