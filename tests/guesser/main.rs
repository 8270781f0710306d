//! The character-set guesser, scored on a corpus of titles. A rule or a weight stays only if it earns its place here.

mod corpus;
#[expect(dead_code, reason = "the tests of inputs use the rest")]
#[path = "../inputs/samples.rs"]
mod samples;
mod score;

use score::Scores;

/// To see each case that is not right: `cargo test --test guesser -- --nocapture`.
#[test]
fn the_corpus_scores_as_recorded() {
    let scores = Scores::of(include_str!("titles.txt"));
    for ((group, trial), tally) in &scores.0 {
        for case in &tally.flagged {
            println!("{group:?} {trial:?} flagged: {case}");
        }
        for case in &tally.silently_wrong {
            println!("{group:?} {trial:?} silently wrong: {case}");
        }
    }
    let table = scores.table();
    assert!(table.lines().eq(include_str!("scores.txt").lines()), "the scores are now:\n{table}");
}
