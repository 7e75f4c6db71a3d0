#!/usr/bin/env bash
# Packs the SDK, and publishes the program in this folder against those packages to WORK/out.
# Usage: eng/consumer/publish.sh WORK FRAMEWORK [options of dotnet publish]
set -euo pipefail
work=$1 framework=$2
shift 2
here=$(cd "$(dirname "$0")" && pwd)

# A version of its own, so that no cache can hold a stale package.
version="1.0.0-consumer$(date +%s)"
for project in PanelSdk PanelSdk.Specs; do
  dotnet pack "$here/../../src/$project" --nologo --verbosity quiet --output "$work/feed" -p:PackageVersion="$version"
done

mkdir -p "$work/program" "$work/out"
cp "$here"/{Consumer.csproj,Program.cs,Own.panel.yaml} "$work/program"
cp "$here/Own.panel.yaml" "$work/out"
dotnet publish "$work/program" --nologo --verbosity quiet --output "$work/out" \
  -p:RestorePackagesPath="$work/packages" -p:RestoreAdditionalProjectSources="$work/feed" -p:ConsumerFramework="$framework" -p:ConsumerSdkVersion="$version" "$@"
