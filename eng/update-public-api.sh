#!/usr/bin/env bash
# Adds new public members, the generated catalog's included, to each library's PublicAPI.Unshipped.txt, and drops
# unshipped ones that are gone. It never touches PublicAPI.Shipped.txt: a change to a shipped member must fail the build.
# Usage: eng/update-public-api.sh [src/PROJECT]
set -euo pipefail
cd "$(dirname "$0")/.."
export LC_ALL=C.UTF-8 DOTNET_CLI_UI_LANGUAGE=en

for list in ${1:-src/*}/PublicAPI.Unshipped.txt; do
  project=$(dirname "$list")
  touch "$list"
  log=$(dotnet build "$project" -nologo -v:q -p:TreatWarningsAsErrors=false) || { grep -F ': error ' <<<"$log" | sort -u | head -20; exit 1; }
  symbols() { sed -nE "s#.*warning $1: Symbol '(.*)' is (not )?part of the declared .*/$project/[^/]*\.csproj.*#\1#p" <<<"$log"; }
  { cat "$list"; symbols RS0016; } | { grep -vxF -f <(symbols RS0017; echo '#nullable enable') || true; } | sort -u > "$list.new"
  { echo '#nullable enable'; cat "$list.new"; } > "$list"
  rm "$list.new"
done
