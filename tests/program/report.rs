//! `--report`, as text. `scripts/check-report.py` tries it in a browser.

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
    let brackets: String = (0..2100).map(|number| format!("001 .. %a{number}\n200 01 %a[Las\n")).collect();
    let page = report(format!("{brackets}001 .. %a7\n200 01 %aLas\n").as_bytes());
    assert_eq!(page.matches("<article").count(), 2001);
    assert!(
        page.contains("holds 2001 of 2101 records to check")
            && page.contains("data-reasons=\"repeated-001\"")
    );
}

#[test]
fn the_records_come_with_advice_and_before_the_unmapped_values() {
    let page = report(b"001 .. %ab1\n200 01 %a[Las\n890 .. %a300\n");
    let at = |text: &str| page.find(text).unwrap();
    assert!(at("Add the missing bracket") < at("<article") && at("<article") < at("id=\"unmapped\""));
}

#[test]
fn ticks_are_kept_under_a_name_that_only_this_result_has() {
    let key = |input: &[u8]| report(input).split("data-conversion=").nth(1).unwrap()[..18].to_owned();
    assert_eq!(key(b"001 .. %ab1\n200 01 %a[Las\n"), key(b"001 .. %ab1\n200 01 %a[Las\n"));
    assert_ne!(key(b"001 .. %ab1\n200 01 %a[Las\n"), key(b"001 .. %ab1\n200 01 %a[Pole\n"));
}

#[test]
fn the_sheet_has_a_row_for_each_finding_to_check_and_no_formula() {
    let input =
        "001 .. %a=1+1\n008 .. %m198?\n200 01 %a@Łąka; \"x\" [\n230 .. %x83-1\n001 .. %ab2\n200 01 %aLas\n";
    let folder = Folder::with(&[("in.txt", input.as_bytes())]);
    folder.bnus("--report r.csv in.txt out.mrc");
    assert_eq!(
        folder.text("r.csv").split("\r\n").collect::<Vec<_>>(),
        [
            "\u{feff}\"file\",\"record\",\"id\",\"title\",\"line\",\"place\",\"reason\",\"value\"",
            r#""in.txt",1,"'=1+1","'@Łąka; ""x"" [",3,"245/-","A bracket has no pair [brackets]","%a@Łąka; ""x"" [.""#,
            r#""in.txt",1,"'=1+1","'@Łąka; ""x"" [",4,"020/a","The ISBN has a wrong length, prefix or check digit [bad-isbn]",831"#,
            "",
        ]
    );
    folder.bnus("--lang pl --report r.csv in.txt out.mrc");
    assert!(folder.text("r.csv").starts_with("\u{feff}\"plik\";\"rekord\";"));
}
