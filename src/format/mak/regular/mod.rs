//! Short cuts for records that look exactly as MAK exports them, which is nearly all.
//!
//! Each gives up at the first irregular byte, and the general code then starts again. A property test holds
//! them to its results.

mod frame;
mod outline;
mod read;

pub use frame::frame;
pub use outline::Outline;
pub use read::parse;

const INDENT: &[u8] = b"      ";
/// A tag and two indicators.
const HEAD: usize = 5;

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::TestRunner;

    use super::*;
    use crate::findings::Findings;
    use crate::format::Cut;
    use crate::format::mak::read::Parser;
    use crate::format::mak::{Dialect, MakFramer};
    use crate::konwer::Konwer;
    use crate::record::Record;

    const EXPORT: &str = "001  %aa %r1\r\n002  %sn\r\n008  %bpol\r\n100p0%1Kos %2Ewa\r\n20001%aLas i\r\n      rzeka %eszkice\r\n      \
        %ewybór\r\n311  %a100% lnu\r\n      i wełny\r\n";

    #[test]
    fn a_short_cut_that_succeeds_gives_the_general_result() {
        let konwer = &Konwer::default();
        let dialect = &Dialect::of(EXPORT.as_bytes(), konwer).unwrap();
        let edits = prop::collection::vec(
            (
                any::<prop::sample::Index>(),
                0..3usize,
                "[ %\r\n012aLż\x0c\x1a]{0,2}|\r\n {1,7}ż?|\r\n|\r\n00[12]  %a",
            ),
            0..3,
        );
        let mut runner = TestRunner::new(crate::seeded(5000));
        let taken = std::cell::Cell::new([0; 2]);
        let outcome = runner.run(&(edits, any::<bool>()), |(edits, is_crlf)| {
            let plain = if is_crlf { EXPORT.into() } else { EXPORT.replace('\r', "") };
            let mut characters: Vec<char> = format!("{plain}001  %ab\r\n002  %sn").chars().collect();
            for (at, removed, inserted) in edits {
                let at = at.index(characters.len() - removed);
                characters.splice(at..at + removed, inserted.chars());
            }
            let file = format!("{}\r\n{}", String::from_iter(characters), &plain[24..]);
            let Cut::Record { length, lines } =
                (MakFramer { dialect, konwer }).cut_any(file.as_bytes(), true)
            else {
                panic!()
            };
            let framed = frame(file.as_bytes());
            prop_assert!(framed.is_none_or(|found| found == (length, lines)), "{file:?}");

            let (text, mut quick, mut general, mut findings) =
                (&file[..length], Record::default(), Record::default(), Findings::default());
            let parsed = parse(text.as_bytes(), quick.store(text), &mut Outline::default(), &mut quick);
            if parsed.is_some() {
                Parser { dialect, konwer, text, stored: general.store(text) }
                    .parse(&mut general, &mut findings);
                general.trim_values();
                prop_assert_eq!((quick.to_string(), 0), (general.to_string(), findings.len()), "{:?}", text);
                prop_assert!(
                    quick
                        .fields()
                        .map(|field| field.origin())
                        .eq(general.fields().map(|field| field.origin()))
                );
            }
            taken.set([
                taken.get()[0] + usize::from(framed.is_some()),
                taken.get()[1] + usize::from(parsed.is_some()),
            ]);
            Ok(())
        });
        outcome.unwrap();
        assert!(
            taken.get().iter().all(|&count| count > 1500),
            "the short cuts were hardly taken: {:?}",
            taken.get()
        );
    }
}
