//! Tests that the manual shows the tables as they are.

use super::departures::table::{ADDED, WITHDRAWN};
use super::mapping::MAPPING;
use super::row::Row;
use super::row::Take::{self, *};
use super::row::When::{self, *};

fn spaced(codes: &str) -> String {
    format!("`{}`", codes.chars().map(String::from).collect::<Vec<_>>().join(" "))
}

fn taken(take: &Take) -> String {
    match take {
        Joined(codes) => spaced(codes),
        Name(codes) => format!("{} before `t`", spaced(codes)),
        Work(codes) => format!("{} from `t` on", spaced(codes)),
        Heading(codes) => format!("{} and subdivisions", spaced(codes)),
        Hierarchy(codes) => format!("{} with dashes", spaced(codes)),
        Period(from, to) => format!("`{}` to `{}`", char::from(*from), char::from(*to)),
        Each(codes) | Imprint(codes) | Unbracketed(codes) | Addresses(codes) | ListedCodes(codes) => {
            format!("each {}", spaced(codes))
        }
        Copyright(codes) => format!("copyright year in {}", spaced(codes)),
        Notice(codes) => format!("year in {}", spaced(codes)),
        Letters(at) => format!("{:02}-{:02}", at.start(), at.end()),
        Coded(at, _) if at.start() == at.end() => format!("{:02} in words", at.start()),
        Coded(at, _) => format!("{:02}-{:02} in words", at.start(), at.end()),
        Whole => "all".into(),
        Year => "07-10".into(),
        YearSpan => "07-10 to 11-14".into(),
        YearPair => "07-10 and 11-14".into(),
    }
}

fn condition(when: &When) -> String {
    match when {
        Always => String::new(),
        Has(code) => format!("with `{}`", char::from(*code)),
        Lacks(code) => format!("without `{}`", char::from(*code)),
        HoldsIsbn => "a valid ISBN".into(),
        CopyrightNotice => "indicator 2 is `4`".into(),
        NoCopyrightNotice => "not 264 with indicator 2 `4`".into(),
        At(position, codes) => format!("position {position:02} is {}", spaced(codes)),
        RecordType(codes) => format!("leader/06 is {}", spaced(codes)),
        Book => "a book".into(),
        Serial => "a continuing resource".into(),
        Film => "a 007/00 is `m v`".into(),
        Beside780 => "beside a 780".into(),
        Beside785 => "beside a 785".into(),
        BesideNeither => "no 780 or 785".into(),
        Test(words, _) => (*words).into(),
    }
}

fn assert_shown(lines: impl Iterator<Item = String>) {
    let mut lines: Vec<_> = lines.collect();
    lines.dedup();
    let table = format!("---|\n{}\n\n", lines.join("\n"));
    let page = format!("{}\n", include_str!("../../../docs/plmet.md"));
    assert!(page.contains(&table), "the table should be:\n{table}");
}

fn line(row: &Row) -> String {
    let edit = row.edit.map(|edit| format!(", {}", edit.words)).unwrap_or_default();
    format!(
        "| `{}` | {} | {}{edit} | {} |",
        row.element.name(),
        row.tags,
        taken(&row.take),
        condition(&row.when)
    )
}

#[test]
fn the_manual_shows_the_published_mapping_row_for_row() {
    assert_shown(MAPPING.iter().map(line));
}

#[test]
fn the_manual_shows_the_rows_that_current_adds() {
    assert_shown(ADDED.iter().map(line));
}

#[test]
fn the_manual_shows_the_rows_that_current_withdraws() {
    assert_shown(
        WITHDRAWN.iter().map(|(element, tags, why)| format!("| `{}` | {tags} | {why} |", element.name())),
    );
}

#[test]
fn every_list_of_words_has_distinct_codes_that_fit_its_positions() {
    for row in MAPPING.iter().chain(ADDED) {
        let Coded(positions, words) = &row.take else { continue };
        let width = words[0].0.len();
        assert!(positions.clone().count().is_multiple_of(width));
        for (at, (code, word)) in words.iter().enumerate() {
            assert!(code.len() == width && words[..at].iter().all(|earlier| earlier.0 != *code), "{word}");
        }
    }
}
