//! Short cuts for records that look exactly as MAK exports them, which is nearly all.
//!
//! Each gives up at the first irregular byte, and the general code then starts again. A property test holds
//! them to its results.

use super::line;
use crate::record::{Code, CodeSet, Record, Span};
use crate::scan::{any_of, block_at, hits};

const INDENT: &[u8] = b"      ";
/// A tag and two indicators.
const HEAD: usize = 5;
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

/// Reads the fields of `text`, which is `stored` in the record's buffer. `ends` is room to work in.
#[inline(never)]
pub fn parse(text: &[u8], stored: Span, ends: &mut Vec<u32>, record: &mut Record) -> Option<()> {
    let line_end = find_ends(text, ends)?;
    let (mut ends, mut at, mut number, mut is_regular) = (ends.iter().map(|&end| end as usize), 0, 0, true);
    while at < text.len() {
        let line = &text[at..];
        let mut marker = if let Some((tag, indicators)) = line::export_head(line) {
            record.open_source(tag, indicators, number);
            at + HEAD
        } else if line.starts_with(INDENT) && record.last().is_some() {
            continue_value(text, at + INDENT.len(), ends.next()?, stored, record)?
        } else {
            return None;
        };
        record.add_spans(std::iter::from_fn(|| {
            let &[b'%', code] = text.get(marker..)?.first_chunk()? else { return None };
            let (start, end) = (marker + 2, ends.next()?);
            marker = end + usize::from(text[end] == b' ');
            is_regular &= text[end - 1] > b' ';
            Some(stored.part(start..end).with_code(code))
        }));
        (at, number) = (marker + line_end, number + 1);
    }
    // The search for markers did not look at their codes.
    let codes = record.fields().fold(CodeSet::EMPTY, |codes, field| codes.with(field.codes()));
    (is_regular && !codes.meets(CodeSet::UNUSUAL.with(CodeSet::one(Code::NONE)))).then_some(())
}

/// Lists where values end: at a line end, or at the space before a `%` that does not end a head. Returns the
/// width of the line ends, if they are all alike and no value has a space at its edge.
#[inline(never)]
fn find_ends(text: &[u8], ends: &mut Vec<u32>) -> Option<usize> {
    let is_crlf = text.strip_suffix(b"\n")?.ends_with(b"\r");
    // Each mask is paired with that of the block before, for the bytes that stand just before this one.
    let before = |earlier: u64, mask: u64, by: usize| mask << by | earlier >> (64 - by);
    let (mut earlier, mut irregular) = ([1 << 63, 0, 0, 0], 0);
    ends.clear();
    for start in (0..text.len()).step_by(64) {
        let block = block_at::<64>(text, start);
        let (feeds, returns) =
            (hits(&block, |lane| any_of(lane, [b'\n'])), hits(&block, |lane| any_of(lane, [b'\r'])));
        let (spaces, percents) =
            (hits(&block, |lane| any_of(lane, [b' '])), hits(&block, |lane| any_of(lane, [b'%'])));
        let breaks = if is_crlf { returns } else { feeds };
        let markers = percents & before(earlier[2], spaces, 1) & !before(earlier[0], feeds, HEAD + 1);
        irregular |= if is_crlf { feeds ^ before(earlier[1], returns, 1) } else { returns }
            | breaks & before(earlier[2], spaces, 1)
            | markers & before(earlier[2], spaces, 2) & !before(earlier[0], feeds, INDENT.len() + 1)
            | (spaces | breaks)
                & (before(earlier[3], percents, 2)
                    | before(earlier[3], percents, 1) & before(earlier[2], spaces, 2));
        earlier = [feeds, returns, spaces, percents];
        let mut found = breaks | markers;
        while found != 0 {
            let offset = found.trailing_zeros();
            ends.push((start as u32 + offset).wrapping_sub((markers >> offset) as u32 & 1));
            found &= found - 1;
        }
    }
    (irregular == 0).then_some(1 + usize::from(is_crlf))
}

/// Joins the text between an indent and the first end after it. Returns where the next marker or line end stands.
#[inline(never)]
fn continue_value(text: &[u8], start: usize, end: usize, stored: Span, record: &mut Record) -> Option<usize> {
    if end >= start {
        (text[start] > b' ' && text[end - 1] > b' ').then_some(())?;
        record.append(" ");
        record.append_span(stored.part(start..end));
    }
    Some(end + usize::from(text[end] == b' '))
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
