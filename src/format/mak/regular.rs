//! Short cuts for records that look exactly as MAK exports them, which is nearly all.
//!
//! Each gives up at the first irregular byte, and the general code then starts again. A property test holds
//! them to its results.

use super::line;
use crate::record::{Code, Record, Span};
use crate::scan::{any_of, block_at, hits};

const INDENT: &[u8] = b"      ";
/// Longer records take the general way.
const LONGEST: usize = 8 * 1024;

/// The length and the lines of a record that starts with 001 and 002, as the next one does, and has neither
/// in between. Framing is the one step that threads cannot share.
pub fn frame(bytes: &[u8]) -> Option<(usize, u64)> {
    let starts_with =
        |at: usize, number: u16| line::export_head(bytes.get(at..)?).filter(|head| head.0.number() == number);
    let second_line =
        |at: usize| Some(at + 1 + memchr::memchr(b'\n', bytes.get(at..bytes.len().min(at + 64))?)?);
    let header = starts_with(0, 1).and_then(|_| second_line(0)).filter(|&at| starts_with(at, 2).is_some())?;
    let (mut count, mut has_body) = (0, false);
    for start in (0..LONGEST).step_by(64) {
        let window: &[u8; 67] = bytes.get(start..)?.first_chunk()?;
        let shifted = |by: usize| block_at::<64>(window, by);
        let mut feeds = hits(&shifted(0), |lane| any_of(lane, [b'\n']));
        if hits(&shifted(0), |lane| any_of(lane, [b'\r']))
            & !(feeds >> 1 | u64::from(window[64] == b'\n') << 63)
            != 0
        {
            return None;
        }
        while feeds != 0 {
            let at = feeds.trailing_zeros() as usize % 64 + 1;
            (feeds, count) = (feeds & (feeds - 1), count + 1);
            match [window[at], window[at + 1], window[at + 2]] {
                [b'0', b'0', b'1' | b'2'] if start + at == header => {}
                [b'0', b'0', b'1' | b'2'] => {
                    let next = start + at;
                    let header = starts_with(next, 1).filter(|_| has_body).and_then(|_| second_line(next))?;
                    let is_one_line = !bytes[next..header - 2].contains(&b'\r');
                    return starts_with(header, 2).filter(|_| is_one_line).map(|_| (next, count));
                }
                [first @ b' '..=b'9', ..] => has_body |= first != b' ',
                _ => return None,
            }
        }
    }
    None
}

/// Reads the fields of `text`, which is `stored` in the record's buffer. `events` is room to work in.
#[inline(never)]
pub fn parse(text: &[u8], stored: Span, events: &mut Vec<u32>, record: &mut Record) -> Option<()> {
    let before_feed = find_events(text, events)?;
    let (mut events, mut at, mut number) = (events.iter().map(|&event| event as usize), 0, 0);
    while at < text.len() {
        let mut marker = if let Some((tag, indicators)) = line::export_head(&text[at..]) {
            record.open_source(tag, indicators, number);
            if text[at + 4] == b' ' {
                events.next();
            }
            at + 5
        } else {
            let (start, next) = (at + INDENT.len(), events.next()?);
            continue_value(
                text.get(at..next)?,
                stored.part(start..start),
                text[next] == b'\n',
                before_feed,
                record,
            )?;
            next
        };
        let mut is_regular = true;
        record.add_spans(std::iter::from_fn(|| {
            let &[b'%', code, first] = text.get(marker..)?.first_chunk()? else { return None };
            let next = events.next()?;
            let end = next - if text[next] == b'%' { 1 } else { before_feed };
            is_regular &= line::is_code(code) & (first > b' ') & (text[end - 1] > b' ') & (end > marker + 2);
            Some(stored.part(std::mem::replace(&mut marker, next) + 2..end).with_code(Code::new(code)))
        }));
        if !is_regular || text[marker] != b'\n' {
            return None;
        }
        (at, number) = (marker + 1, number + 1);
    }
    Some(())
}

/// Lists each LF, and each `%` after a space. Returns how many bytes of a line end stand before its LF: they
/// must be all LF or all CRLF.
#[inline(never)]
fn find_events(text: &[u8], events: &mut Vec<u32>) -> Option<usize> {
    let is_crlf = text.strip_suffix(b"\n")?.ends_with(b"\r");
    let (mut space_before, mut return_before, mut irregular) = (0, 0, 0);
    events.clear();
    for start in (0..text.len()).step_by(64) {
        let block = block_at::<64>(text, start);
        let (feeds, returns) =
            (hits(&block, |lane| any_of(lane, [b'\n'])), hits(&block, |lane| any_of(lane, [b'\r'])));
        let (spaces, percents) =
            (hits(&block, |lane| any_of(lane, [b' '])), hits(&block, |lane| any_of(lane, [b'%'])));
        irregular |= if is_crlf { feeds ^ (returns << 1 | return_before) } else { returns };
        let mut found = feeds | percents & (spaces << 1 | space_before);
        (space_before, return_before) = (spaces >> 63, returns >> 63);
        while found != 0 {
            events.push(start as u32 + found.trailing_zeros());
            found &= found - 1;
        }
    }
    (irregular == 0).then_some(usize::from(is_crlf))
}

/// `line` runs from the margin to the first marker or the LF, and `start` is where its indent ends.
#[inline(never)]
fn continue_value(
    line: &[u8],
    start: Span,
    ends_line: bool,
    before_feed: usize,
    record: &mut Record,
) -> Option<()> {
    let text = line.strip_prefix(INDENT).filter(|_| record.last().is_some())?;
    if ends_line || !text.is_empty() {
        let text = &text[..text.len().checked_sub(if ends_line { before_feed } else { 1 })?];
        (*text.first()? > b' ' && *text.last()? > b' ').then_some(())?;
        record.append(" ");
        record.append_span(start.part(0..text.len()));
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed, TestRunner};

    use super::*;
    use crate::findings::Findings;
    use crate::format::Cut;
    use crate::format::mak::read::Parser;
    use crate::format::mak::{Dialect, MakFramer};
    use crate::konwer::Konwer;

    const EXPORT: &str = "001  %aa %r1\r\n002  %sn\r\n008  %bpol\r\n100p0%1Kos %2Ewa\r\n20001%aLas i\r\n      rzeka %eszkice\r\n      \
        %ewybór\r\n311  %a100% lnu\r\n      i wełny\r\n";

    #[test]
    fn a_short_cut_that_succeeds_gives_the_general_result() {
        let konwer = &Konwer::default();
        let dialect = &Dialect::of(EXPORT.as_bytes(), konwer).unwrap();
        let edits = prop::collection::vec(
            (any::<prop::sample::Index>(), 0..3usize, "[ %\r\n012aL\x1a]{0,2}|\r\n|\r\n00[12]  %a"),
            0..3,
        );
        let mut runner = TestRunner::new(Config {
            cases: 3000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..Config::default()
        });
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
            let parsed = parse(text.as_bytes(), quick.store(text), &mut Vec::new(), &mut quick);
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
            taken.get().iter().all(|&count| count > 1000),
            "the short cuts were hardly taken: {:?}",
            taken.get()
        );
    }
}
