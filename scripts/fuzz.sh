#!/usr/bin/env bash
# Usage: fuzz.sh [SECONDS [TARGET...]]. Fuzzes each reader, KONWER, the settings and the sheet of headings, or
# those named, for five minutes or the seconds given.
# JOBS says how many run at once. Needs `cargo install cargo-fuzz` and a C++ compiler.
set -euo pipefail
cd "$(dirname "$0")/.."
seconds=${1:-300}
targets=("${@:2}")

# The fixtures, in each format, start the search. A target takes an input's last byte for the mode.
cargo build --quiet
mkdir -p fuzz/corpus/{mak,iso2709,mrk,marcxml,konwer,marc8,settings,headings}
for format in mak iso2709 mrk marcxml; do
    for choice in 3 11 17 29 41; do
        { target/debug/bnus --quiet --log /dev/null --marc21 --to $format fixtures/downloaded.mrk -; printf '%b' "\\0$(printf %o $choice)"; } \
            >fuzz/corpus/$format/seed-$choice
    done
done
for seed in books:0 books-cp852:6 serials:7 fides:128 unimarc:10; do
    { cat "fixtures/${seed%:*}.txt"; printf '%b' "\\0$(printf %o "${seed#*:}")"; } >"fuzz/corpus/mak/${seed%:*}"
done
cp KONWER.example fuzz/corpus/konwer/
cp fixtures/settings.toml fuzz/corpus/settings/
printf 'make_barcodes = true\n[items]\nfield = "023"\nbarcode = { pattern = ["2{n:6}", "{{{ind2}"] }' >fuzz/corpus/settings/patterns
rm -f fuzz/corpus/headings/sheet.csv
target/debug/bnus --quiet --log /dev/null --write-headings fuzz/corpus/headings/sheet.csv fixtures/headings.txt /dev/null
cp fixtures/headings.txt fuzz/corpus/headings/
printf '\xe2e \x1b(NmOSKWA\x1b(B \x1b$1!0!\x1b(B &#x17C;' >fuzz/corpus/marc8/seed
printf '=LDR  0000nam  2200000 i 450;;\n"=245  0$a""\xe2z&#x17C;\x1b[0m";;\n\n\x11' >fuzz/corpus/mrk/saved
printf '<?xml version="1.0" encoding="cp1250"?><!DOCTYPE a [<!ENTITY e ">">]><m:record><leader>\n nam a22</leader><!-- -->%b' \
    '<controlfield tag="008">\n a\n</controlfield><datafield tag="5"><subfield code="&lt;"><![CDATA[\xb9]]>&#x17C;</subfield></datafield></m:record>\x11' \
    >fuzz/corpus/marcxml/odd
printf '<c><![CDATA[<record><leader/></record>]]>&e;<record><x:record>a</x:record><leader/></record>b<xi:include href=""/></c>\x11' \
    >fuzz/corpus/marcxml/hidden
printf '# a\n=LDR  00000nam a2200000 i 4500\n=000  00000nam a2200000 i 4500\n=245  00$a{u0218}$ 5\n\x11' >fuzz/corpus/mrk/remarks
printf '001  %%aa\n008  %%bpol\n200  %%aA\n008  %%q1\nsyg  %%aB\n200  %%aC\n\x05' >fuzz/corpus/mak/no-001

# A debug assertion checks the unsafe line in charset/page.rs, and with no sanitizer the stable toolchain will do.
cargo fuzz build --sanitizer none --debug-assertions
{ if ((${#targets[@]})); then printf '%s\n' "${targets[@]}"; else cargo fuzz list; fi; } | xargs -P "${JOBS:-$(nproc)}" -I{} \
    cargo fuzz run --sanitizer none --debug-assertions {} -- -max_total_time="$seconds" -max_len=4096 -timeout=10 -verbosity=0 -print_final_stats=1
