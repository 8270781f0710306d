//! The two flags, a dropped file, and the authority records.

use std::fs;

use crate::common::Folder;

const EXPORT: &[u8] = "001  %ab1\n100pp%1Wrzos %2Ewa %d1950- %pSowa Jan\n200  %aLas\n\
                       001  %ab2\n100pp%1Wrzos %2Ewa %pPuchacz Adam\n200  %aSad\n\
                       001  %ab3\n100p0%1Wrzosek %2Ewa\n200  %aBór\n\
                       001  %ab4\n100p0%1Dąb %2J.\n200  %aGaj\n700p0%1Dąb %2Jan\n"
    .as_bytes();
const OWN: &[u8] =
    b"decision;kind;from;to\nyes;person;%aWrzosek, Ewa;%aWrzos, Ewa %d(1950- )\nyes;body;%aX;%aY";

fn folder() -> Folder {
    Folder::with(&[("in.txt", EXPORT), ("own.csv", OWN)])
}

#[test]
fn the_survey_converts_with_its_sure_rows_and_says_what_is_left() {
    let folder = folder();
    let run = folder.bnus("--write-headings h.csv --report r.html in.txt out.mrk");
    assert_eq!(folder.text("out.mrk").matches("$aWrzos, Ewa$d(1950- )").count(), 2);
    assert!(
        run.errors.contains("Headings: 1 rows applied to 1 fields, 0 matched nothing, 1 undecided"),
        "{}",
        run.errors
    );
    assert!(
        run.log.contains(
            "(b2), line 5: review 100/-: %aWrzos, Ewa -> %aWrzos, Ewa %d(1950- )\t[heading-changed]"
        )
    );
    let page = folder.text("r.html");
    assert!(page.contains("Left to decide: 1") && page.contains("Joined: 1") && page.contains("%aDąb, J."));
}

#[test]
fn a_pipe_and_the_sheet_alone_give_the_same() {
    let folder = folder();
    let from_file = folder.bnus("--write-headings 1.csv --to mrk in.txt -");
    let from_pipe = folder.piping("--write-headings 2.csv --threads 3 --to mrk - -", EXPORT);
    assert_eq!(from_pipe.text(), from_file.text());
    assert_eq!(folder.read("1.csv"), folder.read("2.csv"));
    assert_eq!(folder.bnus("--headings 1.csv --to mrk in.txt -").text(), from_file.text());
}

#[test]
fn the_survey_spans_all_inputs_and_passes_over_a_bad_one() {
    let folder = Folder::with(&[
        ("a.txt", b"001  %a1\n100p0%1Gil %2Jan %d1900-\n200  %aLas\n"),
        ("b.txt", b"no record"),
        ("c.txt", b"001  %a2\n100p0%1Gil %2Jan %d1900-1980\n200  %aSad\n"),
    ]);
    assert_eq!(folder.bnus("--write-headings h.csv --out-dir done a.txt b.txt c.txt").status, 1);
    assert!(folder.text("done/a.txt").contains("1900-1980"));
}

#[test]
fn a_sheet_makes_only_its_own_changes_and_names_a_row_that_matched_nothing() {
    let run = folder().bnus("--headings own.csv --to mrk in.txt -");
    assert!(!run.text().contains("Wrzosek") && run.text().contains("$aWrzos, Ewa\r\n"), "{}", run.text());
    assert!(run.log.contains("note Row 3 of the sheet of headings matched nothing: %aX"), "{}", run.log);
}

#[test]
fn a_person_has_one_authority_record_with_the_names_of_all_their_forms() {
    let folder = folder();
    folder.bnus("--headings own.csv --write-headings h.csv --authorities people.mrk in.txt out.mrc");
    let people = folder.text("people.mrk");
    let names: Vec<&str> =
        people.lines().filter(|line| line.starts_with("=100") || line.starts_with("=400")).collect();
    assert_eq!(
        names,
        [
            "=100  1\\$aWrzos, Ewa$d(1950- )",
            "=400  1\\$aPuchacz, Adam",
            "=400  1\\$aSowa, Jan",
            "=400  1\\$aWrzosek, Ewa"
        ]
    );
}

#[test]
fn another_result_an_existing_sheet_or_a_bad_one_writes_nothing() {
    for (arguments, cause) in [
        ("--headings own.csv --profile published in.txt o.mrc", "--profile published"),
        ("--write-headings h.csv in.txt o.rdf", "--to plmet"),
        ("--write-headings own.csv in.txt o.mrc", "--write-headings never replaces"),
        ("--headings in.txt in.txt o.mrc", "no row has the headers"),
        ("--headings own.csv in.txt own.csv", "one file"),
    ] {
        let folder = folder();
        let run = folder.bnus(arguments);
        assert!(run.status == 2 && run.errors.contains(cause), "{arguments}: {}", run.errors);
        assert_eq!(folder.names(), ["in.txt", "own.csv"]);
    }
}

#[test]
fn a_dropped_file_gets_a_sheet_and_obeys_the_one_beside_it() {
    let folder = folder();
    assert!(folder.bnus("in.txt").errors.contains("headings.csv in Excel, move it beside the export"));
    let edited = folder.text("in-bnus/headings.csv").replace("\n\"\",", "\n\"yes\",");
    fs::write(folder.path("Headings.csv"), edited).unwrap();
    let run = folder.bnus("--to mrk in.txt");
    assert!(run.errors.contains("Decisions on headings: Headings.csv"), "{}", run.errors);
    assert!(folder.text("in-bnus-2/in.mrk").contains("=100  1\\$aDąb, Jan"));
    assert_eq!(folder.text("in-bnus-2/headings.csv").matches("\n\"yes\"").count(), 2);
    assert_eq!(folder.bnus("--to rdf in.txt").status, 0);
    assert!(!folder.path("in-bnus-3/headings.csv").exists());
}
