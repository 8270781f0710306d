//! Barcodes that bnus makes, cleans and compares.

use std::collections::HashSet;

use crate::common::{Folder, run};

const OWN_IN_N: &[u8] = b"koha = 'MAIN'\nmake_barcodes = true\nitems.barcode.from = 'n'";

/// Each item's barcode, or nothing.
pub fn barcodes(mrk: &str) -> Vec<&str> {
    let items = mrk.lines().filter(|line| line.starts_with("=952") || line.starts_with("=852"));
    items.map(|item| item.split('$').find_map(|part| part.strip_prefix('p')).unwrap_or("")).collect()
}

fn book(id: &str, copies: &[&str]) -> String {
    let copies: String = copies.iter().map(|copy| format!("023  %s1 {copy}\n")).collect();
    format!("001  %a{id}\n{copies}200  %aLas\n")
}

fn with_own_barcodes(input: &str) -> Folder {
    Folder::with(&[("in.txt", input.as_bytes()), ("s.toml", OWN_IN_N)])
}

#[test]
fn none_is_made_unasked_and_the_summary_and_the_report_say_so() {
    let folder = Folder::with(&[("in.txt", book("b7", &["", ""]).as_bytes())]);
    let run = folder.bnus("--koha MAIN --report r.html --to mrk in.txt -");
    assert_eq!(barcodes(run.text()), ["", ""]);
    assert!(run.errors.contains("Barcodes: 0 made, 2 items with no barcode"), "{}", run.errors);
    for text in [run.errors, folder.text("r.html")] {
        assert!(text.contains("cannot be lent, and there are 2") && text.contains("--make-barcodes"));
    }
}

#[test]
fn a_made_barcode_is_the_id_and_the_items_place() {
    for items in ["--koha MAIN", "--copies 852"] {
        let run = run(&format!("{items} --make-barcodes --to mrk"), book("b7", &["", ""]).as_bytes());
        assert_eq!(barcodes(run.text()), ["b7-1", "b7-2"]);
        assert!(run.errors.contains("Barcodes: 2 made, 0 items with no barcode"), "{}", run.errors);
    }
}

#[test]
fn barcodes_cannot_be_made_without_items() {
    let run = run("--make-barcodes", book("b7", &[""]).as_bytes());
    assert!(run.status == 2 && run.errors.contains("needs items"), "{}", run.errors);
}

#[test]
fn an_item_of_the_input_and_a_volume_get_one_too() {
    let given =
        "=LDR  00000nam a2200000 i 4500\n=001  m1\n=245  00$aLas.\n=952  \\\\$aF$p5\n=952  \\\\$aF$p $yBK\n";
    assert_eq!(
        barcodes(run("--marc21 --koha MAIN --make-barcodes --to mrk", given.as_bytes()).text()),
        ["5", "m1-2"]
    );
    let set = "001  %af\n200  %aDzieła\n224  %xT. 1\n224  %xT. 2\n993  %oT. 2\n993  %oT. 1\n";
    let run = run("--fides --split-volumes --koha MAIN --make-barcodes --to mrk", set.as_bytes());
    assert_eq!(barcodes(run.text()), ["f-1-1", "f-2-1"]);
}

#[test]
fn an_own_barcode_that_is_repeated_or_long_is_replaced_and_still_to_check() {
    let input = [book("a", &["%n5"]), book("b", &["%n5"]), book("c", &["%n123456789012345678901"])].concat();
    let run = with_own_barcodes(&input).bnus("--settings s.toml --to mrk in.txt -");
    assert_eq!(barcodes(run.text()), ["5", "b-1", "c-1"]);
    assert!(run.errors.contains(" 2 to check") && run.errors.contains("2 made, 0 items"), "{}", run.errors);
}

#[test]
fn an_id_that_is_unfit_missing_or_repeated_still_gives_a_barcode_that_scans() {
    let mut input = [book("księga 1/94", &["", ""]), book("a234567890123456789", &[""])].concat();
    input += &book("twice", &[""]).repeat(300);
    let run = run("--koha MAIN --make-barcodes --to mrk", input.as_bytes());
    let made = barcodes(run.text());
    assert_eq!(made.iter().collect::<HashSet<_>>().len(), 303);
    // Labels are printed from it, so it must never change.
    assert_eq!(made[0], "YV6AVSKTG68H-1");
    for barcode in made {
        assert!((1..=20).contains(&barcode.len()), "{barcode}");
        assert!(barcode.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-'), "{barcode}");
    }
}

#[test]
fn a_record_with_no_id_keeps_its_barcode_when_an_earlier_one_goes() {
    let record = |title| format!("=LDR  00000nam a2200000 i 4500\n=245  00$a{title}\n=960  \\\\$s1\n\n");
    let last = |input: String| {
        let run = run("--marc21 --koha MAIN --make-barcodes --to mrk", input.as_bytes());
        barcodes(run.text()).last().unwrap().to_string()
    };
    assert_eq!(last(record("Las") + &record("Sad")), last(record("Sad")));
    assert_ne!(last(record("Las")), last(record("Sad")));
}

#[test]
fn a_barcode_on_a_book_outranks_a_made_one_wherever_it_stands() {
    for input in [
        [book("a", &["%nb-1"]), book("b", &[""])].concat(),
        [book("b", &[""]), book("a", &["%nb-1"])].concat(),
        book("b", &["", "%nb-1"]),
    ] {
        let folder = with_own_barcodes(&input);
        let run = folder.bnus("--settings s.toml in.txt out.mrk");
        let result = folder.text("out.mrk");
        assert!(run.errors.contains(" 0 to check") && run.errors.contains("1 made"), "{}", run.errors);
        assert_eq!(result.matches("$pb-1$").count(), 1);
        assert!(result.contains("$pb-1$x023 .. s=1; n=b-1"), "{result}");
    }
}

#[test]
fn a_stream_cannot_be_written_twice_so_there_the_later_book_is_to_check() {
    let input = [book("b", &[""]), book("a", &["%nb-1"])].concat();
    let run = with_own_barcodes(&input).bnus("--settings s.toml --to mrk in.txt -");
    assert_eq!(barcodes(run.text()), ["b-1", "a-1"]);
    assert!(run.errors.contains(" 1 to check"));
}

#[test]
fn barcodes_are_cleaned_and_compared_as_koha_does() {
    let typed = ["%n31 11\u{a0}7", "%n31117", "%n\u{200b}A\u{ad}1 2", "%nŁ1", "%nL1", "%nB2", "%nb²"];
    let folder =
        Folder::with(&[("in.txt", book("b", &typed).as_bytes()), ("s.toml", b"items.barcode.from = 'n'")]);
    let run = folder.bnus("--koha MAIN --settings s.toml --to mrk in.txt -");
    assert_eq!(barcodes(run.text()), ["31117", "", "A1 2", "Ł1", "L1", "B2", ""]);
    assert!(run.errors.contains("2 items with no barcode"), "{}", run.errors);
}

#[test]
fn the_library_makes_and_counts_them_too() {
    let mut options = bnus::Options::default();
    options.koha = Some("MAIN".into());
    for (make_barcodes, counts) in [(false, (0, 2)), (true, (2, 0))] {
        options.make_barcodes = make_barcodes;
        let input = book("b", &["", ""]);
        let summary = bnus::convert("in", input.as_bytes(), Vec::new(), Vec::new(), &options).unwrap();
        assert_eq!((summary.barcodes_made, summary.items_without_barcode), counts);
    }
}
