#!/usr/bin/env bash
# Has yaz-marcdump, marclint, xmllint and rapper read the converted fixtures.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --quiet
bnus=$PWD/target/debug/bnus fixtures=$PWD/fixtures
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() { echo "$1" >&2; exit 1; }

# marclint exits 0 whatever it finds, so its warnings are what counts.
warnings() { marclint --quiet --nostats "$1" 2>&1 | grep -aE '^[0-9X]{3}: |Invalid' || true; }

for job in books.txt: books-cp852.txt: serials.txt:--serial fides.txt:--fides "fides.txt:--fides --split-volumes" unimarc.txt:--unimarc; do
    read -ra flags <<<"${job#*:}"
    for output in out.mrc out.xml out.rdf; do
        "$bnus" --quiet "${flags[@]}" "$fixtures/${job%:*}" $output
    done
    "$bnus" --quiet "${flags[@]}" --to plmet "$fixtures/${job%:*}" plmet.xml
    xmllint --noout out.xml plmet.xml
    rapper --quiet --count out.rdf
    yaz-marcdump out.mrc >iso.line
    yaz-marcdump -i marcxml out.xml >xml.line
    grep -q '^245 ' iso.line || fail "$job: yaz finds no title"
    cmp iso.line xml.line || fail "$job: yaz reads ISO 2709 and MARCXML differently"
    [ -z "$(warnings out.mrc)" ] || fail "$job: $(warnings out.mrc)"
done

for job in "--koha MAIN" "--copies 852"; do
    read -ra flags <<<"$job"
    "$bnus" --quiet "${flags[@]}" "$fixtures/books.txt" items.mrc
    [ "$(yaz-marcdump items.mrc | grep -cE "^[89]52 ")" = 2 ] || fail "$job: yaz does not find the two items"
done

"$bnus" --quiet --profile published "$fixtures/books.txt" published.mrc
[ -n "$(warnings published.mrc)" ] || fail "marclint finds nothing in the published profile, so it is not working"

"$bnus" --quiet --authorities people.mrc "$fixtures/books.txt" out.mrc
yaz-marcdump people.mrc | grep -F 'Świerk, Hanna' >/dev/null || fail "yaz does not find the pseudonym"
echo "other tools read the converted fixtures"
