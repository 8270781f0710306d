#!/usr/bin/env bash
# Fuzzes each reader for five minutes, or for the seconds given. Needs `cargo install cargo-fuzz` and a C++ compiler.
set -euo pipefail
cd "$(dirname "$0")/.."
seconds=${1:-300}

# The fixtures, in each format, start the search. A target takes an input's last byte for the mode.
cargo build --quiet
mkdir -p fuzz/corpus/{mak,iso2709,mrk,marcxml,konwer,marc8}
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
printf '\xe2e \x1b(NmOSKWA\x1b(B \x1b$1!0!\x1b(B &#x17C;' >fuzz/corpus/marc8/seed

# A debug assertion checks bnus's one unsafe line, and with no sanitizer the stable toolchain will do.
cargo fuzz build --sanitizer none --debug-assertions
cargo fuzz list | xargs -P "$(nproc)" -I{} \
    cargo fuzz run --sanitizer none --debug-assertions {} -- -max_total_time="$seconds" -max_len=4096 -timeout=10 -verbosity=0 -print_final_stats=1
