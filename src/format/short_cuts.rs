//! What the tests of the short cuts share.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::TestRunner;

use crate::findings::Findings;
use crate::record::Record;

const CASES: u32 = 4000;

/// Runs `compare` on seeded inputs. It asserts the general result, or returns `None` if the short cut gave up.
pub fn check_short_cut<Input: Strategy>(inputs: Input, compare: impl Fn(Input::Value) -> Option<()>) {
    let taken = Cell::new(0);
    let outcome = TestRunner::new(crate::seeded(CASES)).run(&inputs, |input| {
        if compare(input).is_some() {
            taken.set(taken.get() + 1);
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(taken.get() > CASES / 4, "the short cut was hardly taken: {}", taken.get());
    assert!(taken.get() < CASES, "no input was irregular");
}

/// The text with up to two small edits. `inserted` is a pattern for what each puts in.
pub fn edited(text: String, inserted: &'static str) -> impl Strategy<Value = String> {
    prop::collection::vec((any::<Index>(), 0..3usize, inserted), 0..3).prop_map(move |edits| {
        let mut characters: Vec<char> = text.chars().collect();
        for (place, removed, inserted) in edits {
            let at = place.index(characters.len() - removed);
            characters.splice(at..at + removed, inserted.chars());
        }
        String::from_iter(characters)
    })
}

/// A short cut logs nothing, so the general reader must have no `findings`.
#[track_caller]
pub fn assert_same_record(quick: &Record, general: &Record, findings: &Findings) {
    assert_eq!(quick.to_string(), general.to_string());
    assert!(quick.fields().map(|field| field.origin()).eq(general.fields().map(|field| field.origin())));
    assert_eq!(findings.len(), 0);
}
