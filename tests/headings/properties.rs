//! What holds for any base and any sheet.

use bnus::{HeadingSheet, Lang};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::{base, convert, options};

/// Rows point down the list, so they make no circle. The first is no target, for `current` gives it a comma.
const NAMES: [&str; 8] = [
    "Lis Ewa",
    "Lis",
    "LIS, EWA",
    "Lis, E.",
    "Lis, Ewa",
    "Lis, Jan",
    "Lis, Ewa$d(1950- )",
    "Lis, Ewa,$d1950-2020",
];
const TERMS: [&str; 6] = ["las", "Las", "\"Las\"", "Las A", "Las$y20 w.", "Lasy 100%owe?"];

/// The tag and indicators, a heading, and what follows it.
fn field() -> impl Strategy<Value = String> {
    let people = (
        select(&["600 14", "700 1\\", "700 0\\", "800 1\\"][..]),
        select(&NAMES[..]),
        select(&["", ".", ",$eTł.", ".$tPisma", "$4aut"][..]),
    );
    let subjects = (select(&["650 \\4", "651 \\4"][..]), select(&TERMS[..]), select(&["", ".", "$0n1"][..]));
    let series = (select(&["830 \\0", "710 2\\"][..]), select(&TERMS[..4]), select(&["", ".", " ;$v2"][..]));
    let notes = (select(&["500 \\\\", "490 0\\"][..]), select(&NAMES[..6]), select(&["."][..]));
    prop_oneof![people, subjects, series, notes]
        .prop_map(|(start, heading, rest)| format!("{start}$a{heading}{rest}"))
}

fn any_base() -> impl Strategy<Value = String> {
    let record = prop::collection::vec(field(), 1..5).prop_map(|fields| fields.join("|"));
    prop::collection::vec(record, 1..10)
        .prop_map(|records| base(&records.iter().map(String::as_str).collect::<Vec<_>>()))
}

/// Each heading may have one target, further down its list.
fn any_sheet() -> impl Strategy<Value = HeadingSheet> {
    prop::collection::vec(0..6usize, 22).prop_map(|steps| {
        let mut steps = steps.into_iter();
        let mut text = String::from("decision\tkind\tfrom\tto\n");
        for (kind, forms) in
            [("person", &NAMES[..]), ("subject", &TERMS[..5]), ("series", &TERMS[..4]), ("body", &TERMS[..4])]
        {
            for (at, from) in forms.iter().enumerate() {
                if let Some(to) = forms.get(at + 1 + steps.next().unwrap()) {
                    text += &format!("yes\t{kind}\t%a{from}\t%a{to}\n").replace('$', " %");
                }
            }
        }
        HeadingSheet::parse(text.as_bytes()).unwrap()
    })
}

/// Each record's fields that hold no heading, and the different things that follow its headings.
fn all_but_headings(mrk: &str) -> Vec<(Vec<&str>, Vec<String>)> {
    let mut records = Vec::new();
    for record in mrk.split("=LDR").skip(1) {
        let (headings, others): (Vec<&str>, Vec<&str>) = record
            .lines()
            .skip(1)
            .partition(|line| line.starts_with(['=']) && line[1..].starts_with(['6', '7', '8']));
        let mut tails = Vec::new();
        for line in headings {
            let tail: Vec<&str> =
                line.split('$').skip(1).filter(|part| !part.starts_with(['a', 'd', 'y'])).collect();
            tails.push(format!("{} {}", &line[..4], tail.join("$")));
        }
        tails.sort();
        tails.dedup();
        records.push((others, tails));
    }
    records
}

fn without_leaders(mrk: &str) -> Vec<&str> {
    mrk.lines().filter(|line| !line.starts_with("=LDR")).collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn applying_a_sheet_twice_equals_applying_it_once_and_only_headings_change(input in any_base(), sheet in any_sheet()) {
        let (plain, _) = convert(&input, HeadingSheet::default());
        let (once, _) = convert(&plain, sheet.clone());
        let (twice, summary) = convert(&once, sheet);
        prop_assert_eq!(without_leaders(&twice), without_leaders(&once));
        prop_assert_eq!(summary.headings.fields_changed, 0);
        prop_assert_eq!(all_but_headings(&once), all_but_headings(&plain));
    }

    #[test]
    fn a_written_sheet_does_what_its_survey_did_and_every_sure_row_applies(input in any_base()) {
        let surveyed = bnus::survey_headings([("in", input.as_bytes())], &options(HeadingSheet::default())).unwrap();
        let read_back = HeadingSheet::parse(&surveyed.to_csv(Lang::Polish)).unwrap();
        let (output, summary) = convert(&input, surveyed);
        prop_assert_eq!(convert(&input, read_back).0, output);
        prop_assert_eq!(summary.headings.rows_unmatched, 0);
    }
}
