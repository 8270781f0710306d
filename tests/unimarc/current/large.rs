//! Records with far more of one thing than real ones have get the same rules throughout.

use crate::common::run;

fn convert(lines: impl Iterator<Item = String>) -> String {
    let input = format!("001 .. %a1\n200 1. %aLas\n{}", lines.collect::<String>());
    let run = run("--unimarc --profile current --to mrk", input.as_bytes());
    assert_eq!(run.status, 0, "{}", run.errors);
    run.text().to_owned()
}

#[test]
fn every_series_is_paired_with_its_entry() {
    let result =
        convert((0..50).map(|number| format!("225 2. %aSeria {number}\n410 .0 %tSeria {}\n", 49 - number)));
    assert_eq!((result.matches("=490").count(), result.matches("=830").count()), (50, 50));
}

#[test]
fn every_repeated_name_is_merged() {
    let roles = ["440", "730"].into_iter();
    let result = convert(
        roles.flat_map(|role| (0..300).map(move |number| format!("702 .1 %aKos{number} %bJan %4{role}\n"))),
    );
    assert_eq!((result.matches("=700").count(), result.matches("$4ill$4trl").count()), (300, 300));
}

#[test]
fn every_script_gets_its_880() {
    let result = convert((0..12).map(|number| format!("517 1. %6a01 %aЛес {number}\n")));
    assert_eq!(result.matches("=880").count(), 11);
}

#[test]
fn a_name_too_long_to_repeat_is_logged() {
    crate::common::check(&format!(
        "$ --unimarc --profile current
         < 606 .. %aLas %31
         < 801 .0 %b{}
         > 650 .4 %aLas
         ? [not-repeated]",
        "x".repeat(1001)
    ));
}
