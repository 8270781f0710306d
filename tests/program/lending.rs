//! The report's list for preparing Koha, and the two questions of one drop.

use crate::barcodes::barcodes;
use crate::common::{Folder, fixture};

const BASE: &str = "001  %ab1\n023  %s9 %n501 %c10,50 %lF1 %gczyt\n023  %s10 %n502 %c2\n023  %s11 %c3 %rubytek\n\
                    100pp%1Lis %2Ewa %pSowa Jan\n200  %aLas\n890  %a300\n999  %aMK\n";
const SETTINGS: &str = "koha = 'MAIN'\n[items]\nlibrary = { from = 'l', values = { F1 = 'FILIA' } }\n\
                        location = { from = 'g' }\nwithdrawn = { from = 'r', values = { ubytek = '2' } }";

fn report(arguments: &str, base: &str) -> String {
    let folder = Folder::with(&[("in.txt", base.as_bytes()), ("s.toml", SETTINGS.as_bytes())]);
    assert_eq!(folder.bnus(&format!("{arguments} --report r.html in.txt out.mrc")).status, 0);
    folder.text("r.html")
}

#[test]
fn the_list_is_made_from_the_run() {
    let page = report("--settings s.toml --authorities people.mrc", BASE);
    for part in [
        "<code>FILIA</code> items: 1, sum of prices: 10.50",
        "<code>MAIN</code> items: 2, sum of prices: 5.00",
        "<code>BK</code> items: 3",
        "category LOC:</p><ul><li><code>czyt</code> items: 1",
        "category WITHDRAWN:</p><ul><li><code>2</code> items: 1",
        "shows them to readers: 886, 949",
        "IncludeSeeFromInSearches",
        "Authority records to expect: 1",
        "Titles to expect: 1. Items to expect: 3",
        "such as 9 and 10",
        "{f} {s:2} {k}",
    ] {
        assert!(page.contains(part), "{part}");
    }
    assert!(page.find("Preparing Koha") < page.find("What to check"));
    assert!(report("--lang pl --settings s.toml", BASE).contains("egzemplarze: 1, suma cen: 10,50"));
}

#[test]
fn a_code_of_0_is_listed_unless_it_is_a_status() {
    let settings = "koha = 'MAIN'\n[items]\nitem_type = { default = '0' }\nlost = { default = '0' }";
    let folder = Folder::with(&[("in.txt", BASE.as_bytes()), ("s.toml", settings.as_bytes())]);
    assert_eq!(folder.bnus("--settings s.toml --report r.html in.txt out.mrc").status, 0);
    let page = folder.text("r.html");
    assert!(page.contains("<code>0</code> items: 3"));
    assert!(!page.contains("category LOST"));
}

#[test]
fn a_step_that_the_run_does_not_need_is_left_out() {
    let page = report("--koha MAIN", "001  %ab\n023  %s82-3\n023  %s821.162.1\n023  %s5\n200  %aLas\n");
    for part in ["Authorized values", "framework", "link_bibs", "IncludeSeeFrom", "shelf order"] {
        assert!(!page.contains(part), "{part}");
    }
    assert!(!report("--copies 852", BASE).contains("Preparing Koha"));
}

#[test]
fn a_code_from_the_catalogue_stays_text() {
    assert!(report("--settings s.toml", "001  %ab\n023  %g<b>\n").contains("<code>&lt;b&gt;</code>"));
}

#[test]
fn the_answers_take_effect_and_stand_in_the_settings() {
    for (answers, expected) in
        [("MAIN\r\nN\r\n", ["501", "502", "b1-3"]), ("MAIN\n", ["b1-1", "b1-2", "b1-3"])]
    {
        let folder = Folder::with(&[("x.txt", BASE.as_bytes())]);
        let run = folder.piping("--ask --to mrk x.txt", answers.as_bytes());
        assert!(
            run.errors.contains("n  would serve 2 of 3 copies, for example: 501 | 502"),
            "{}",
            run.errors
        );
        let result = folder.text("x-bnus/x.mrk");
        assert_eq!(barcodes(&result), expected);
        let again = folder.bnus("--settings x-bnus/bnus.toml --to mrk x.txt -");
        assert_eq!(barcodes(again.text()), expected);
    }
}

#[test]
fn no_code_means_another_system() {
    let folder = Folder::with(&[("x.txt", BASE.as_bytes())]);
    assert!(!folder.piping("--ask x.txt", b"\n").errors.contains("The letter"));
    folder.bnus("x.txt");
    assert_eq!(folder.read("x-bnus/x.mrc"), folder.read("x-bnus-2/x.mrc"));
}

#[test]
fn a_bad_answer_stops_a_script_with_nothing_written() {
    for (answers, cause) in
        [("MY LIBRARY\n\n", "cannot hold the code"), ("MAIN\nq\n", "no copy has a subfield")]
    {
        let folder = Folder::with(&[("x.txt", BASE.as_bytes())]);
        let run = folder.piping("--ask x.txt", answers.as_bytes());
        assert!(run.status == 2 && run.errors.contains(cause), "{}", run.errors);
        assert_eq!(folder.names(), ["x.txt"]);
    }
}

#[test]
fn only_what_is_open_is_asked() {
    let asked = |files: &[(&str, &[u8])], arguments: &str| {
        let run = Folder::with(files).bnus(&format!("--ask {arguments} x.txt"));
        assert_eq!(run.status, 0, "{}", run.errors);
        [run.errors.contains("code in Koha"), run.errors.contains("The letter")]
    };
    let export = ("x.txt", BASE.as_bytes());
    assert_eq!(asked(&[export], "--koha MAIN"), [false, true]);
    assert_eq!(asked(&[export], "--copies 852"), [false, false]);
    assert_eq!(asked(&[export], "--to rdf"), [false, false]);
    assert_eq!(asked(&[export, ("bnus.toml", b"")], ""), [false, false]);
    assert_eq!(asked(&[("x.txt", &fixture("unimarc.txt"))], ""), [false, false]);
    assert_eq!(Folder::with(&[export]).bnus("--ask x.txt out.mrc").status, 2);
}
