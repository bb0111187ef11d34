#!/usr/bin/env bash
# Builds Released.dll with the generator and runtime of LcdBake 0.1.0, and draws its pictures with that runtime.
# It holds the samples of that release and the displays in Tours.cs.txt. The results are committed and should never change.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git -C "$here/../.." archive 2cfdc9b | tar -x -C "$work"
project="$work/samples/Released"
mkdir "$project"
cp -r "$work"/samples/{Thermostat,Instrument,Terminal}/. "$project"
rm "$project"/{*.csproj,Program.cs}
cp "$here/Tours.cs.txt" "$project/Tours.cs"
cat >"$project/Released.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <Import Project="../../src/LcdBake.targets" />
  <PropertyGroup><DebugType>none</DebugType></PropertyGroup>
</Project>
XML

dotnet run --project "$project" -c Release -p:RunAnalyzers=false -- "$here/pictures"
cp "$project/bin/Release/net10.0/Released.dll" "$here"
