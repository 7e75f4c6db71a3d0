#!/usr/bin/env bash
# Packs an earlier release from the git history, and fails if this tree's packages break a program that was built on it.
# Usage: eng/validate-packages.sh [COMMIT]. The default is release 1.0.0.
set -euo pipefail
cd "$(dirname "$0")/.."
commit=${1:-39fb88616c08}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
pack=(dotnet pack --nologo --verbosity quiet -p:RunAnalyzers=false)

mkdir "$work/source"
git archive "$commit" | tar -x -C "$work/source"
"${pack[@]}" "$work/source/PanelSdk.sln" --output "$work/released"
version=$(dotnet msbuild "$work/source/src/PanelSdk/PanelSdk.csproj" -getProperty:Version)
[[ -f $work/released/PanelSdk.$version.nupkg ]] || { echo "$commit gave no package of version $version." && exit 1; }

"${pack[@]}" PanelSdk.sln --artifacts-path "$work/build" --output "$work/new" \
  -p:ReleasedPackages="$work/released" -p:ReleasedVersion="$version"
echo "The packages are compatible with release $version."
