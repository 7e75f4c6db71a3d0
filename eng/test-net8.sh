#!/usr/bin/env bash
# Runs a consumer of the packed packages on the real .NET 8 runtime, which a self-contained publish brings along.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$(dirname "$0")/consumer/publish.sh" "$work" net8.0 --use-current-runtime --self-contained
cd "$work/out"
./Consumer '.NET 8.'
