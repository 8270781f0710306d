#!/usr/bin/env bash
# Opens a report in headless Chromium: catalogue text must not run, and the filter and the search must work.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --quiet
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

{
    cat fixtures/books.txt
    echo '001 .. %a"><img src=x onerror="document.title=`ran`">'
    echo '200 01 %a(</script><script>document.title="ran"</script>'
    echo '890 .. %a<script>document.title="ran"</script>'
} >"$scratch/in.txt"
target/debug/bnus --quiet --lang en --log /dev/null --report "$scratch/report.html" "$scratch/in.txt" "$scratch/out.mrc"

cat >>"$scratch/report.html" <<'PROBE'
<script>
const counts = [];
/** @returns {number} */
const count = () => counts.push([...document.querySelectorAll("article")].filter((record) => record.checkVisibility()).length);
count();
document.querySelector('a[data-reason="odd-year"]').click();
count();
document.getElementById("kind").value = "";
for (const words of ["DROZNIKA zima", "<script>", "no such words"]) {
  document.getElementById("search").value = words;
  document.getElementById("search").dispatchEvent(new Event("input"));
  count();
}
document.body.dataset.result = [document.title, document.images.length, ...counts].join();
</script>
PROBE

flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync)
# Chromium has no sandbox for root.
[ "$(id -u)" != 0 ] || flags+=(--no-sandbox)
result=$(chromium "${flags[@]}" --user-data-dir="$scratch/profile" --dump-dom "file://$scratch/report.html" 2>/dev/null | grep -o 'data-result="[^"]*"')
[ "$result" = 'data-result="bnus: Proof-reading report,0,5,1,1,1,0"' ] || { echo "the report gave $result" >&2; exit 1; }
echo "the report works in Chromium"
