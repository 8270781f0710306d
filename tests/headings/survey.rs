//! What the survey joins, what it asks about, and what it leaves.

use bnus::{HeadingSheet, Lang};

use crate::{base, options, sheet};

/// Each row as `yes from > to`, with `?` for no decision, and no `%a`.
fn rows_of(sheet: &HeadingSheet) -> Vec<String> {
    let csv = sheet.to_csv(Lang::English);
    let mut rows = Vec::new();
    for row in csv::Reader::from_reader(&csv[..]).records() {
        let row = row.unwrap();
        let decision = if row[0].is_empty() { "?" } else { &row[0] };
        rows.push(format!("{decision} {} > {}", &row[2][2..], &row[3][2..]));
    }
    rows
}

fn survey_after(old: &[&str], records: &[&str]) -> Vec<String> {
    rows_of(&bnus::survey_headings([("in", base(records).as_bytes())], &options(sheet(old))).unwrap())
}

#[track_caller]
fn expect(records: &[&str], rows: &[&str]) {
    assert_eq!(survey_after(&[], records), rows);
}

/// The first heading stands in two records, and the second in one.
fn two_to_one(tag: &str, commoner: &str, rarer: &str) -> Vec<String> {
    let [commoner, rarer] = [commoner, rarer].map(|heading| format!("{tag}$a{heading}"));
    survey_after(&[], &[&commoner, &rarer, &commoner])
}

#[test]
fn the_commoner_spelling_wins_where_only_marks_differ() {
    for (tag, commoner, rarer) in [
        ("100 1\\", "Le Goff, Jacques", "LEGOFF Jacques"),
        ("100 1\\", "Lis, J. A.", "Lis, J.A."),
        ("710 2\\", "Muzeum (Toruń)", "Muzeum, Toruń"),
        ("830 \\0", "Seria „Sowy”", "Seria \"sowy\""),
        ("650 \\4", "Wojna 1939-1945 r.", "Wojna 1939 - 1945 r."),
    ] {
        assert_eq!(two_to_one(tag, commoner, rarer), [format!("yes {rarer} > {commoner}")]);
    }
}

#[test]
fn marks_that_carry_meaning_are_never_sure() {
    for (tag, commoner, rarer) in [
        ("100 0\\", "A. B.", "a.b."),
        ("100 1\\", "Nowak, Ed", "Nowak, E. D."),
        ("650 \\4", "Kultura", "\"Kultura\""),
        ("100 1\\", "Marian, Ela", "Maria, Nela"),
        ("650 \\4", "Pan", "PAN"),
    ] {
        assert_eq!(two_to_one(tag, commoner, rarer), [format!("? {rarer} > {commoner}")]);
    }
    for (commoner, rarer) in [
        ("Język C", "Język C++"),
        ("Język C", "Język C#"),
        ("Las$y1939", "Las$y-1939"),
        ("Las$y1939", "Las$y1939-"),
    ] {
        assert!(two_to_one("650 \\4", commoner, rarer).is_empty(), "{rarer}");
    }
}

#[test]
fn on_a_tie_the_comma_and_full_dates_win_or_it_is_a_question() {
    expect(&["100 1\\$aLis Ewa", "100 1\\$aLis, Ewa"], &["yes Lis Ewa > Lis, Ewa"]);
    expect(
        &["100 1\\$aLis, Ewa$d(1950- )", "100 1\\$aLis, Ewa$d(1950)"],
        &["yes Lis, Ewa %d(1950) > Lis, Ewa %d(1950- )"],
    );
    expect(&["830 \\0$aTeka Leśna", "830 \\0$aTeka leśna"], &["? Teka Leśna > Teka leśna"]);
}

#[test]
fn a_term_is_counted_over_all_its_subdivisions() {
    let [lower, upper] = ["650 \\4$alasy$xochrona", "650 \\4$aLasy$xochrona"];
    expect(
        &[lower, lower, upper, "650 \\4$aLasy$zPolska", "650 \\4$aLasy", "650 \\4$aLasy"],
        &["yes lasy %xochrona > Lasy %xochrona"],
    );
}

#[test]
fn a_year_of_death_is_added_unless_there_are_two() {
    let [open, closed] = ["100 1\\$aGil, Jan$d(1900- )", "600 14$aGil, Jan$d(1900-1980)$xbiografia"];
    expect(&[open, open, closed], &["yes Gil, Jan %d(1900- ) > Gil, Jan %d(1900-1980)"]);
    let rows = survey_after(&[], &[open, closed, "100 1\\$aGil, Jan$d(1900-1944)"]);
    assert!(!rows.is_empty() && rows.iter().all(|row| row.starts_with('?')), "{rows:?}");
}

#[test]
fn dates_are_added_only_on_evidence() {
    let dated = "100 1\\$aKowalski, Jan$d(1950- )|245 10$aLas.";
    let undated = "100 1\\$aKowalski, Jan";
    let relative = "100 1\\$aKowalska, Maria";
    let [sure, asked] =
        ["yes", "?"].map(|decision| format!("{decision} Kowalski, Jan > Kowalski, Jan %d(1950- )"));
    expect(&[dated, undated], &[&sure]);
    expect(&[dated, undated, relative], &[&asked]);
    expect(&[dated, &format!("{undated}|245 10$aLAS :$bszkice."), relative], &[&sure]);
    expect(&[dated, &format!("{undated}|260 \\\\$c1964.")], &[&asked]);
    expect(&[dated, &format!("{undated}|260 \\\\$c1965.")], &[&sure]);
    expect(
        &[dated, undated, "100 1\\$aKowalski, Jan$d(1880-1940)"],
        &["? Kowalski, Jan > Kowalski, Jan %d(1880-1940)", &asked],
    );
}

#[test]
fn nothing_is_sure_against_an_authority_number_or_a_record_that_has_both() {
    let asked = ["? Gil, Jan > Gil, Jan %d(1900- )"];
    expect(&["100 1\\$aGil, Jan$0n1", "100 1\\$aGil, Jan$d(1900- )$0n2"], &asked);
    expect(&["700 1\\$aGil, Jan|700 1\\$aGil, Jan$d(1900- )"], &asked);
    expect(&["100 1\\$aGil, Jan|600 14$aGil, Jan$d(1900- )"], &["yes Gil, Jan > Gil, Jan %d(1900- )"]);
}

#[test]
fn likely_pairs_are_asked_about_with_the_fuller_form_as_the_target() {
    for (tag, from, to) in [
        ("100 1\\", "Lis, Ewa", "Lis, Ewa Anna"),
        ("100 1\\", "Lis, E.", "Lis, Ewa"),
        ("100 1\\", "Dvorak, Karel", "Dvořák, Karel"),
        ("100 1\\", "Sosnowski, Piotr", "Sosnkowski, Piotr$d(1940- )"),
        ("100 1\\", "Lis, Ewa$d(1950- )", "Lis, Ewa$d(1951-2020)"),
        ("100 1\\", "Lis, Ewa (1950- )", "Lis, Ewa$d(1950- )"),
        ("830 \\0", "Teka Lesna", "Teka Leśna"),
    ] {
        let row = format!("? {from} > {to}").replace('$', " %");
        assert_eq!(two_to_one(tag, from, to), [row]);
    }
    assert_eq!(two_to_one("650 \\4", "Lasy$zPolska", "Lasy$zPolsak"), ["? Lasy %zPolsak > Lasy %zPolska"]);
    assert_eq!(two_to_one("650 \\4", "Las$xa$zB", "Las$zB$xa"), ["? Las %zB %xa > Las %xa %zB"]);
}

#[test]
fn what_is_seldom_one_is_not_asked_about() {
    for (tag, one, other) in [
        ("100 1\\", "Lis, Ewa$d(1950- )", "Lis, Ewa$d(1960- )"),
        ("100 1\\", "Lis, Ewa$d(1950- )", "Lis, Ewa Anna$d(1960- )"),
        ("100 1\\", "Lis, Ewa$c(malarka)", "Lis, Ewa$c(lekarka)"),
        ("100 1\\", "Nowak, Stanisław", "Nowak, Stanisława"),
        ("100 1\\", "Orlov, A.", "Orlova, A."),
        ("651 \\4", "Iran", "Irak"),
        ("650 \\4", "Wybory$y1989", "Wybory$y1998"),
    ] {
        assert!(two_to_one(tag, one, other).is_empty(), "{other}");
    }
    expect(&["100 1\\$aKowalik, Jan", "100 1\\$aKowalak, Jan", "100 1\\$aKowalek, Jan"], &[]);
}

#[test]
fn a_variant_name_is_evidence_and_a_pseudonym_a_question() {
    let export = "001  %a1\n100pp%1Lis %2Ewa %d1950- %pSowa Jan\n200  %aLas\n001  %a2\n100pp%1Lis %2Ewa %pSowa Jan\n\
                  200  %aSad\n700p0%1Lis %2Adam\n001  %a3\n100p0%1Sowa %2Jan\n200  %aBór\n";
    let sheet = bnus::survey_headings([("in", export.as_bytes())], &bnus::Options::default()).unwrap();
    assert_eq!(rows_of(&sheet), ["? Sowa, Jan > Lis, Ewa %d(1950- )", "yes Lis, Ewa > Lis, Ewa %d(1950- )"]);
}

#[test]
fn old_decisions_stand() {
    let records = ["100 1\\$aGil, Jan", "100 1\\$aGil, Jan$d(1900- )", "100 1\\$aGil, Jan$d(1900-1980)"];
    let death = "yes Gil, Jan %d(1900- ) > Gil, Jan %d(1900-1980)";
    assert_eq!(
        survey_after(&["no;person;%aGil, Jan;%aKto, Inny"], &records),
        [death, "no Gil, Jan > Kto, Inny"]
    );
    assert_eq!(
        survey_after(&["yes;person;%aGil, Jan;%aGil, Ian"], &records),
        [death, "yes Gil, Jan > Gil, Ian"]
    );
    let open = ";person;%aGil, Jan;%aGil, Jan %d(1900-1980)";
    assert_eq!(survey_after(&[open], &records), ["? Gil, Jan > Gil, Jan %d(1900-1980)", death]);
}

#[test]
fn a_no_also_holds_when_the_other_form_has_become_the_rarer() {
    let records = ["830 \\0$aTeka leśna", "830 \\0$aTeka leśna", "830 \\0$aTeka Leśna"];
    assert_eq!(
        survey_after(&["no;series;%aTeka leśna;%aTeka Leśna"], &records),
        ["no Teka leśna > Teka Leśna"]
    );
}

#[test]
fn a_decision_typed_with_a_no_break_space_is_not_proposed_again() {
    let records = ["650 \\4$aLas miejski", "650 \\4$aLas Miejski", "650 \\4$aLas Miejski"];
    for decision in ["yes", "no"] {
        let old = format!("{decision};subject;%aLas\u{a0}miejski;%aPark");
        assert_eq!(survey_after(&[&old], &records), [format!("{decision} Las\u{a0}miejski > Park")]);
    }
}
