//! What a row that says yes changes, and what it leaves.

use crate::{base, convert, sheet};

/// The fields from 100 on, but for the title.
#[track_caller]
fn expect(rows: &[&str], record: &str, fields: &str) {
    let (output, _) = convert(&base(&[record]), sheet(rows));
    let lines = output
        .lines()
        .filter(|line| line.len() > 6 && ("=100".."=900").contains(line) && !line.starts_with("=245"));
    let written: Vec<String> = lines.map(|line| format!("{} {}", &line[1..4], &line[6..])).collect();
    assert_eq!(written.join("|"), fields);
}

#[test]
fn roles_titles_numbering_subdivisions_and_closing_marks_stay() {
    expect(
        &["yes;person;%aLis, Ewa;%aLis, Ewa %d(1950- )"],
        "100 1\\$aLis, Ewa.$eAutor$0n1|500 \\\\$aLis, Ewa.|600 14$aLis, Ewa$xbiografia.|800 1\\$aLis, Ewa.$tPisma ;$v2",
        "100 1\\$aLis, Ewa$d(1950- ).$eAutor$0n1|500 \\\\$aLis, Ewa.|600 14$aLis, Ewa$d(1950- )$xbiografia.|\
         800 1\\$aLis, Ewa$d(1950- ).$tPisma ;$v2",
    );
    expect(
        &["yes;series;%aTeka;%aTeka Leśna"],
        "490 1\\$aTeka ;$v1|830 \\0$aTeka ;$v1",
        "490 1\\$aTeka ;$v1|830 \\0$aTeka Leśna ;$v1",
    );
}

#[test]
fn a_mark_that_an_initial_or_an_open_date_stood_for_is_written() {
    expect(&["yes;person;%aLis, E.;%aLis, Ewa"], "700 1\\$aLis, E.$eTł.", "700 1\\$aLis, Ewa.$eTł.");
    expect(&["yes;person;%aLis, Ewa;%aLis, E."], "700 1\\$aLis, Ewa.$eTł.", "700 1\\$aLis, E.$eTł.");
    expect(
        &["yes;person;%aLis, Ewa, %d1950-;%aLis, Ewa, %d1950-2020"],
        "700 1\\$aLis, Ewa,$d1950-$eauthor.",
        "700 1\\$aLis, Ewa,$d1950-2020,$eauthor.",
    );
}

#[test]
fn a_subject_is_its_term_and_all_its_subdivisions() {
    expect(
        &["yes;subject;%aLas %zPL;%aLasy %zPolska"],
        "650 \\7$aLas$zPL.$2x|650 \\7$aLas$zPL$y20 w.$2x",
        "650 \\7$aLasy$zPolska.$2x|650 \\7$aLas$zPL$y20 w.$2x",
    );
}

#[test]
fn a_row_changes_only_its_own_kind() {
    expect(
        &["yes;body;%aSowa;%aSowa (firma)"],
        "650 \\4$aSowa|710 2\\$aSowa",
        "650 \\4$aSowa|710 2\\$aSowa (firma)",
    );
}

#[test]
fn a_no_break_space_in_from_matches_a_space_and_itself() {
    let rows = ["yes;subject;%aLas\u{a0}miejski;%aPark"];
    expect(&rows, "650 \\4$aLas miejski", "650 \\4$aPark");
    expect(&rows, "650 \\4$aLas\u{a0}miejski", "650 \\4$aPark");
}

#[test]
fn a_sheet_that_names_a_heading_with_both_spaces_tells_them_apart() {
    let record = "650 \\4$aLas\u{a0}miejski|651 \\4$aLas miejski";
    expect(
        &["yes;subject;%aLas\u{a0}miejski;%aLas miejski"],
        record,
        "650 \\4$aLas miejski|651 \\4$aLas miejski",
    );
    expect(
        &["yes;subject;%aLas\u{a0}miejski;%aPark", ";subject;%aLas miejski;%aPark"],
        record,
        "650 \\4$aPark|651 \\4$aLas miejski",
    );
}

#[test]
fn indicators_follow_the_new_text() {
    expect(&["yes;person;%aSowa;%aLis, Ewa"], "100 0\\$aSowa", "100 1\\$aLis, Ewa");
    expect(&["yes;person;%aLis, Ewa;%aSowa"], "100 1\\$aLis, Ewa", "100 0\\$aSowa");
    expect(&["yes;series;%aThe Owls;%aOwls"], "830 \\4$aThe Owls", "830 \\0$aOwls");
    expect(&["yes;series;%aThe owls;%aThe Owls"], "830 \\4$aThe owls", "830 \\4$aThe Owls");
}

#[test]
fn fields_that_have_become_equal_are_written_once() {
    expect(
        &["yes;person;%aLis, E.;%aLis, Ewa"],
        "700 1\\$aLis, Ewa.|700 1\\$aLis, E.|700 1\\$aLis, E.$eTł.",
        "700 1\\$aLis, Ewa.|700 1\\$aLis, Ewa.$eTł.",
    );
}

#[test]
fn chains_are_followed_and_rows_are_counted() {
    let rows = [
        "yes;subject;%aB;%aC",
        "yes;subject;%aA;%aB",
        "yes;subject;%aA;%aC",
        "yes;subject;%aX;%aC",
        "no;subject;%aD;%aC",
        ";subject;%aE;%aC",
    ];
    expect(&rows, "650 \\4$aA|650 \\4$aD|650 \\4$aE", "650 \\4$aC|650 \\4$aD|650 \\4$aE");
    let (_, summary) = convert(&base(&["650 \\4$aA", "651 \\4$aA"]), sheet(&rows));
    let counts = &summary.headings;
    assert_eq!(
        [counts.fields_changed, counts.rows_applied, counts.rows_unmatched, counts.rows_undecided],
        [2, 3, 1, 1]
    );
    assert_eq!(summary.flagged, 0);
}

#[test]
fn a_chain_may_be_as_long_as_the_sheet() {
    let rows: Vec<String> = (0..20_000).map(|at| format!("yes;subject;%aT{at};%aT{}", at + 1)).collect();
    expect(&rows.iter().map(String::as_str).collect::<Vec<_>>(), "650 \\4$aT0", "650 \\4$aT20000");
}
