#!/usr/bin/env bash
# Cross-builds target/windows/bnus.exe with Debian's packages, and checks it under wine against the native build.
# Debian ships no Rust library for Windows with rustc-web, so the library is built from its source.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(rustc-web cargo-web rust-web-src gcc-mingw-w64-x86-64-win32 wine wine64)
if ! dpkg --status "${packages[@]}" >/dev/null 2>&1; then
    as_root=$([ "$(id -u)" = 0 ] || echo sudo)
    $as_root apt-get update
    $as_root apt-get install --yes --no-install-recommends "${packages[@]}"
fi

out=$PWD/target/windows
target=x86_64-pc-windows-gnu
export RUSTC_BOOTSTRAP=1

# The linker wants two start-up objects that -Zbuild-std does not build.
startup=$out/startup
mkdir -p "$startup"
for object in rsbegin rsend; do
    /usr/bin/rustc --target $target --emit=obj -C panic=abort -o "$startup/$object.o" \
        "$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library/rtstartup/$object.rs"
done
RUSTC=/usr/bin/rustc RUSTFLAGS="-L $startup -C link-arg=-B$startup" \
    /usr/bin/cargo build --release --locked --target $target --target-dir "$out" -Zbuild-std
cp "$out/$target/release/bnus.exe" "$out/"
unset RUSTC_BOOTSTRAP

cargo build --release --locked
native=$PWD/target/release/bnus
export WINEPREFIX=$out/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" SOURCE_DATE_EPOCH=0 LC_ALL=C.UTF-8

# Rust's library gets its random numbers from a DLL of Windows 10 that wine 8 lacks. This stand-in is for wine only.
wineboot --init 2>/dev/null
x86_64-w64-mingw32-gcc -shared -x c -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll" - -ladvapi32 <<'C'
#include <windows.h>
#include <ntsecapi.h>
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T length) { return RtlGenRandom(data, (ULONG)length); }
C

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp fixtures/books.txt "$scratch/książki.txt"
cd "$scratch"

"$native" --quiet --log native.log książki.txt native.mrc
wine "$out/bnus.exe" książki.txt wynik.mrc </dev/null
wine "$out/bnus.exe" --quiet książki.txt wynik.mrc </dev/null
cmp native.mrc wynik.mrc
cmp native.log mak.log
wine "$out/bnus.exe" --quiet --append książki.txt wynik.mrc </dev/null
cat native.mrc native.mrc | cmp - wynik.mrc
wine "$out/bnus.exe" --quiet --log NUL --to iso2709 --out-dir gotowe '*.txt' </dev/null
cmp native.mrc gotowe/książki.mrc
printf 'książki.txt\r\npytania.mrc\r\n' | wine "$out/bnus.exe" --quiet
cmp native.mrc pytania.mrc
status=0
wine "$out/bnus.exe" książki.txt KSIĄŻKI.TXT </dev/null || status=$?
[ $status = 2 ]
echo "$out/bnus.exe gives the native build's results under wine"
