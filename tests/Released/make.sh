#!/usr/bin/env bash
# make.sh 0.1 | 0.2: fills that folder with what the release made. The results are committed and should never change.
#
#   Released.dll, pictures/   the release's samples and Tours.cs.txt, built with its generator and drawn with its runtime
#   api.txt                   the declarations of its export of project/
#   Demo.ino                  the example of its Arduino library
#   program.bin               the bus cycles and the reports of program.c, built with its header
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
folder="$here/$1"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

declare -A commits=([0.1]=2cfdc9b [0.2]=16b0b01)
git -C "$here/../.." archive "${commits[$1]}" | tar -x -C "$work"
cd "$work/samples"

write_project() {
  cat >"$1/$1.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <Import Project="../../src/LcdBake.targets" />
  <PropertyGroup><OutputType>$2</OutputType><DebugType>none</DebugType><RunAnalyzers>false</RunAnalyzers></PropertyGroup>
</Project>
XML
}

samples=(*/)
mkdir Released
cp -r "${samples[@]/%/.}" Released
rm Released/{*.csproj,Program.cs}
cp "$folder/Tours.cs.txt" Released/Tours.cs
write_project Released Exe
dotnet run --project Released -c Release -- "$folder/pictures"
cp Released/bin/Release/net10.0/Released.dll "$folder"
[[ -d $folder/project ]] || exit 0

cp -r "$folder/project" Bench
mv Bench/Bench.cs{.txt,}
write_project Bench Library
dotnet run --project ../src/LcdBake.Tool -- export Bench --out lcd.h --arduino library
sed '/^#if.*LCDBAKE_IMPLEMENTATION/,$d' lcd.h | grep -E '^(#define [A-Z_0-9]+ |extern const |[a-z].*\);$)' |
  grep -v LCDBAKE_PLAYER >"$folder/api.txt"
cp library/examples/BenchDemo/BenchDemo.ino "$folder/Demo.ino"
gcc -DLCDBAKE_IMPLEMENTATION -include lcd.h -include "$here/../LcdBake.Firmware.Tests/Sources/host.h" "$folder/program.c" -o program
./program >"$folder/program.bin"
