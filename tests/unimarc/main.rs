//! `--unimarc`, rule by rule.

#[path = "../common/mod.rs"]
mod common;

mod coded;
mod current;
mod description;
mod headings;
mod links;
mod nonsorting;
mod notes;
mod title;

#[test]
fn whole_records_leave_only_what_has_no_target() {
    let run = common::run("--unimarc --to mrk", &common::fixture("unimarc.txt"));
    assert_eq!(run.status, 0, "{}", run.errors);
    assert_eq!(run.text().matches("=245").count(), 3);
    let findings = run.log.lines().filter(|line| line.contains(": unmapped "));
    let places: Vec<&str> = findings.filter_map(|line| line.split(": ").nth(1)).collect();
    assert_eq!(places, ["unmapped 200/z", "unmapped 801/a", "unmapped 830/a"]);
}
