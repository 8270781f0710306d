//! `--report`, as text. `scripts/check-report.sh` tries it in a browser.

use crate::common::{Folder, fixture};

fn report(input: &[u8]) -> String {
    let folder = Folder::with(&[("in.txt", input)]);
    assert_eq!(folder.bnus("--report r.html in.txt out.mrc").status, 0);
    folder.text("r.html")
}

#[test]
fn it_shows_totals_unmapped_places_and_flagged_records() {
    let page = report(&fixture("books.txt"));
    for part in [
        "<dt>records read</dt><dd>5</dd>",
        "class=\"bar\" style=\"width:100.0%\"",
        "<samp>Świerk Hanna</samp>",
        "<code class=\"copy\">890 ??? a ?</code>",
        "<mark>",
    ] {
        assert!(page.contains(part), "{part}");
    }
    assert!(!page.contains("bgnm94000101"), "a record with only unmapped values is not flagged");
    assert!(!page.contains("src=") && !page.contains("http:") && !page.contains("https:"));
}

#[test]
fn catalogue_text_stays_text() {
    let page = report(b"001 .. %a\"><script>\n200 01 %a(</script><img>\n890 .. %a<script>\n");
    assert_eq!((page.matches("<script>").count(), page.matches("</script>").count()), (1, 1));
    assert!(page.contains("(&lt;/script&gt;&lt;img&gt;") && !page.contains("<img"));
}

#[test]
fn examples_are_capped_for_each_kind_and_the_page_says_so() {
    let brackets: String =
        (0..500).map(|number| format!("001 .. %a{number}\n200 01 %a[Las\n")).collect();
    let page = report(format!("{brackets}001 .. %a7\n200 01 %aLas\n").as_bytes());
    assert_eq!(page.matches("<article").count(), 201);
    assert!(
        page.contains("holds 201 of 501 flagged records") && page.contains("data-reasons=\"repeated-001\"")
    );
}
