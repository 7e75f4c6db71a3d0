#!/usr/bin/env bash
# Runs a .NET Framework 4.8 consumer of the packed packages on Mono. On Debian it needs mono-devel.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$(dirname "$0")/consumer/publish.sh" "$work" net48
cd "$work/out"
mono Consumer.exe Mono
