#!/usr/bin/env bash
# Makes the zip for Windows in target/windows with Debian's packages, and checks it under wine against the native build.
# Debian ships no Rust library for Windows with rustc-web, so the library is built from its source.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(rustc-web cargo-web rust-web-src gcc-mingw-w64-x86-64-win32 wine wine64 zip unzip python3)
if ! dpkg --status "${packages[@]}" >/dev/null 2>&1; then
    as_root=$([ "$(id -u)" = 0 ] || echo sudo)
    $as_root apt-get update
    $as_root apt-get install --yes --no-install-recommends "${packages[@]}"
fi

project=$PWD
out=$project/target/windows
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
unset RUSTC_BOOTSTRAP

cargo build --release --locked
native=$PWD/target/release/bnus

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Older Notepads need the mark and the line ends.
for_notepad() { printf '\xef\xbb\xbf'; sed 's/\r$//; s/$/\r/'; }
package=$scratch/bnus
mkdir "$package"
x86_64-w64-mingw32-strip -o "$package/bnus.exe" "$out/$target/release/bnus.exe"
cp fixtures/books-cp852.txt "$package/PRZYKLAD.TXT"
for_notepad <docs/INSTRUKCJA.txt >"$package/INSTRUKCJA.txt"
for_notepad <KONWER.example >"$package/KONWER.example"
for_notepad <LICENSE >"$package/LICENSE.txt"
{
    scripts/licences.py $target
    printf '\n%s\n' "The Rust standard library (MIT OR Apache-2.0), copyright the Rust Project contributors. Both texts stand above." \
        "The MinGW-w64 runtime:"
    cat /usr/share/doc/mingw-w64-common/copyright
} | for_notepad >"$package/LICENSES-THIRD-PARTY.txt"
archive=$out/bnus-$("$native" --version | cut -d' ' -f2)-windows.zip
rm -f "$archive"
(cd "$package" && zip --quiet -X "$archive" ./*)

export WINEPREFIX=$out/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" SOURCE_DATE_EPOCH=0 LC_ALL=C.UTF-8

# Rust's library gets its random numbers from a DLL of Windows 10 that wine 8 lacks. This stand-in is for wine only.
wineboot --init 2>/dev/null
x86_64-w64-mingw32-gcc -shared -x c -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll" - -ladvapi32 <<'C'
#include <windows.h>
#include <ntsecapi.h>
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T length) { return RtlGenRandom(data, (ULONG)length); }
C

program="$scratch/Mój program"
unzip -q "$archive" -d "$program"
bnus() { wine "$program/bnus.exe" "$@"; }

# Explorer starts the program in another folder than the file's, with the file's whole path.
books="$scratch/Zażółć moje książki"
mkdir "$books" "$scratch/native"
cp "$program/PRZYKLAD.TXT" "$books/BAZA GŁÓWNA.TXT"
cp "$program/PRZYKLAD.TXT" "$scratch/native/"
cd "$program"
dropped=$(winepath --windows "$books/BAZA GŁÓWNA.TXT")
bnus "$dropped" </dev/null
"$native" --quiet "$scratch/native/PRZYKLAD.TXT"
cmp "$scratch/native/PRZYKLAD-bnus/PRZYKLAD.mrc" "$books/BAZA GŁÓWNA-bnus/BAZA GŁÓWNA.mrc"
cmp "$scratch/native/PRZYKLAD-bnus/authorities.mrc" "$books/BAZA GŁÓWNA-bnus/authorities.mrc"
grep -q "<article" "$books/BAZA GŁÓWNA-bnus/report.html"
sed 's/^# koha/koha/' "$books/BAZA GŁÓWNA-bnus/bnus.toml" >"$books/bnus.toml"
cp KONWER.example "$books/KONWER"
bnus "$dropped" </dev/null
"$native" --quiet --koha MAIN --konwer KONWER.example "$scratch/native/PRZYKLAD.TXT"
cmp "$scratch/native/PRZYKLAD-bnus-2/PRZYKLAD.mrc" "$books/BAZA GŁÓWNA-bnus-2/BAZA GŁÓWNA.mrc"
"$project/scripts/converse.py" "Enter=" -- wine bnus.exe "$dropped"

# With no settings beside it, the file gets its two questions, and a bad answer the question again.
rm "$books/bnus.toml" "$books/KONWER"
cp "$books/BAZA GŁÓWNA-bnus/headings.csv" "$books/"
"$project/scripts/converse.py" "system):=ZŁY KOD" "system):=ŁÓDŹ" "none):=s" "close:=" -- wine bnus.exe "$dropped"
printf 'ŁÓDŹ\ns\n' | "$native" --quiet --ask "$scratch/native/PRZYKLAD.TXT"
cmp "$scratch/native/PRZYKLAD-bnus-3/PRZYKLAD.mrc" "$books/BAZA GŁÓWNA-bnus-4/BAZA GŁÓWNA.mrc"
cmp "$scratch/native/PRZYKLAD-bnus-3/bnus.toml" "$books/BAZA GŁÓWNA-bnus-4/bnus.toml"
grep -q '^koha = "ŁÓDŹ"' "$books/BAZA GŁÓWNA-bnus-4/bnus.toml"

cd "$scratch"
cp "$project/fixtures/books.txt" książki.txt
"$native" --quiet --log native.log książki.txt native.mrc
bnus książki.txt wynik.mrc </dev/null
bnus --quiet książki.txt wynik.mrc </dev/null
cmp native.mrc wynik.mrc
cmp native.log mak.log
bnus --quiet --append książki.txt wynik.mrc </dev/null
cat native.mrc native.mrc | cmp - wynik.mrc
bnus --quiet --log NUL --to iso2709 --out-dir gotowe '*.txt' </dev/null
cmp native.mrc gotowe/książki.mrc
printf 'książki.txt\r\npytania.mrc\r\n' | bnus --quiet
cmp native.mrc pytania.mrc
"$native" --quiet --log native.log --write-headings native.csv "$project/fixtures/headings.txt" hasła.mrc
bnus --quiet --write-headings hasła.csv - z-potoku.mrc <"$project/fixtures/headings.txt"
cmp native.csv hasła.csv
cmp hasła.mrc z-potoku.mrc
printf '001  %%aNUL\n200  %%aA\n001  %%aa:b\n200  %%aB\n001  %%aA:B\n200  %%aC\n' >nazwy.dat
for _ in new existing; do bnus --quiet --file-per-record --to rdf nazwy.dat opisy </dev/null; done
[ "$(cd opisy && LC_ALL=C ls -A | xargs)" = "A_B~2.rdf _NUL.rdf a_b.rdf" ]
status=0
bnus książki.txt KSIĄŻKI.TXT </dev/null || status=$?
[ $status = 2 ]
echo "$archive gives the native build's results under wine"
