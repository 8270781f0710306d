//! Short cuts for records that look exactly as MAK exports them, which is nearly all.
//!
//! Each gives up at the first irregular byte, and the general code then starts again. A property test holds
//! them to its results.

use wide::u8x16;

use super::line;
use crate::record::{Code, CodeSet, Record, Span};
use crate::scan::{any_of, at_most, block_for, for_each_bit, hits, within};

const INDENT: &[u8] = b"      ";
/// A tag and two indicators.
const HEAD: usize = 5;
/// Longer records take the general way, for their line feeds are counted in bytes. So does a longer 001 to 009.
const MOST_LANES: usize = u8::MAX as usize;
const LONGEST_OPENING_LINE: usize = 48;

/// The length and the lines of a record that starts with 001 and 002, as the next one does, and has neither
/// in between. Framing is the one step that threads cannot share.
pub fn frame(bytes: &[u8]) -> Option<(usize, u64)> {
    let (mut body, mut count) = (after_line(bytes, after_line(bytes, 0, b"001")?, b"002")?, 2);
    while let Some(tag @ [b'0', b'0', b'3'..=b'9']) = bytes.get(body..)?.first_chunk() {
        (body, count) = (after_line(bytes, body, tag)?, count + 1);
    }
    line::export_head(&bytes[body..]).filter(|head| head.0.number() > 9)?;
    let lanes = |by: usize| bytes[body + by..].as_chunks().0.iter().map(|&lane| u8x16::new(lane));
    let mut feeds = u8x16::ZERO;
    for (index, ((this, next), after)) in lanes(0).zip(lanes(1)).zip(lanes(2)).take(MOST_LANES).enumerate() {
        let is_feed = any_of(this, *b"\n");
        let is_no_body = any_of(next, *b"0") & any_of(after, *b"0") | !within(next, b' '..=b'9');
        let stops = (is_feed & is_no_body | any_of(this, *b"\r") & !any_of(next, *b"\n")).move_mask();
        if stops != 0 {
            let end = body + 16 * index + stops.trailing_zeros() as usize + 1;
            count += feeds.to_array().map(u32::from).iter().sum::<u32>();
            count += (is_feed.move_mask() & (stops ^ (stops - 1))).count_ones();
            let header = after_line(bytes, end, b"001").filter(|_| bytes[end - 1] == b'\n')?;
            let is_header = line::export_head(&bytes[header..])?.0.number() == 2;
            return is_header.then_some((end, u64::from(count)));
        }
        feeds -= is_feed;
    }
    None
}

/// Where the next line starts, if the one at `at` is a short field with this tag.
#[inline(always)]
fn after_line(bytes: &[u8], at: usize, tag: &[u8; 3]) -> Option<usize> {
    let line: &[u8; LONGEST_OPENING_LINE] = bytes.get(at..)?.first_chunk()?;
    line::export_head(line).filter(|_| line.starts_with(tag))?;
    let end = hits(line, |lane| any_of(lane, *b"\r\n")).trailing_zeros() as usize;
    let feed = end + usize::from(*line.get(end)? == b'\r');
    (*line.get(feed)? == b'\n').then_some(at + feed + 1)
}

/// Where a record's subfields and wrapped lines start. Its buffers serve record after record.
#[derive(Default)]
pub struct Outline {
    /// Twice the offset of each `%` that opens a subfield, plus one if it opens a field.
    markers: Vec<u32>,
    fields: usize,
    wraps: Vec<usize>,
}

/// Reads the fields of `text`, which is `stored` in the empty record's buffer.
#[inline(never)]
pub fn parse(text: &[u8], stored: Span, outline: &mut Outline, record: &mut Record) -> Option<()> {
    line::export_head(text)?;
    let line_end = outline.draw(text)?;
    let Outline { markers, fields, wraps } = &*outline;
    let subfields = markers.iter().zip(&markers[1..]).map(|(&marker, &next)| {
        let (at, is_last) = (marker as usize / 2, next % 2 == 1);
        let end = next as usize / 2 - if is_last { line_end + HEAD } else { 1 };
        (stored.part(at + 2..end).with_code(text[at + 1]), is_last)
    });
    let mut wraps_above = 0;
    let codes = record.fill(*fields, subfields, |index, slot| {
        let start = markers[slot] as usize / 2 - HEAD;
        while wraps.get(wraps_above).is_some_and(|&wrap| wrap < start) {
            wraps_above += 1;
        }
        line::export_head(&text[start..])
            .map(|(tag, indicators)| (tag, indicators, (index + wraps_above) as u32))
    })?;
    // The search for markers did not look at their codes.
    (!codes.meets(CodeSet::UNUSUAL.with(CodeSet::one(Code::NONE)))).then_some(())?;
    let mut joined = usize::MAX;
    for &wrap in wraps {
        text[wrap..].strip_prefix(INDENT)?.first().filter(|&&first| first > b' ')?;
        let slot = markers.partition_point(|&marker| (marker as usize / 2) < wrap) - 1;
        if std::mem::replace(&mut joined, slot) != slot {
            record.rewrite_slot(slot, |_, value, out| join_lines(value, line_end, out));
        }
    }
    Some(())
}

fn join_lines(value: &str, line_end: usize, out: &mut String) {
    let mut start = 0;
    for feed in memchr::memchr_iter(b'\n', value.as_bytes()) {
        out.push_str(&value[start..feed + 1 - line_end]);
        start = feed + INDENT.len();
    }
    out.push_str(&value[start..]);
}

impl Outline {
    /// Returns the width of the line ends, if they are all alike, no value has a space at its edge, and there is
    /// no other control character.
    #[inline(never)]
    fn draw(&mut self, text: &[u8]) -> Option<usize> {
        let lines = text.strip_suffix(b"\n")?;
        let is_crlf = lines.ends_with(b"\r");
        // Each mask is paired with that of the block before, for the bytes that stand just before this one.
        let before = |earlier: u64, mask: u64, by: usize| mask << by | earlier >> (64 - by);
        let (mut earlier, mut irregular, mut fields) = ([1 << 63, 0, 0, 0], 0, 0);
        let mut lowest = u8x16::splat(b' ');
        self.markers.clear();
        self.wraps.clear();
        for start in (0..text.len()).step_by(64) {
            let (block, early) = block_for::<64>(text, start);
            let find = |byte: u8| hits(&block, |lane| any_of(lane, [byte])) >> early;
            let (feeds, returns, spaces, percents) = (find(b'\n'), find(b'\r'), find(b' '), find(b'%'));
            for lane in block.as_chunks().0.iter().map(|&lane| u8x16::new(lane)) {
                lowest = lowest.min(lane | any_of(lane, *b"\r\n"));
            }
            let (breaks, after_space) =
                (if is_crlf { returns } else { feeds }, before(earlier[2], spaces, 1));
            let heads =
                before(earlier[0], feeds, HEAD + 1) & !before(earlier[2], spaces, HEAD) & u64::MAX >> early;
            let markers = percents & after_space & !heads;
            irregular |= if is_crlf { feeds ^ before(earlier[1], returns, 1) } else { returns }
                | heads & !percents
                | breaks & after_space
                | markers & before(earlier[2], spaces, 2) & !before(earlier[0], feeds, INDENT.len() + 1)
                | (spaces | breaks)
                    & (before(earlier[3], percents, 2)
                        | before(earlier[3], percents, 1) & before(earlier[2], spaces, 2));
            for_each_bit(before(earlier[0], feeds, 1) & spaces, |offset| {
                self.wraps.push(start + offset as usize)
            });
            for_each_bit(markers | heads, |offset| {
                let opens_field = (heads >> offset) as u32 & 1;
                self.markers.push(2 * (start as u32 + offset) + opens_field);
                fields += opens_field as usize;
            });
            earlier = [feeds, returns, spaces, percents];
        }
        // As if another field followed.
        self.markers.push(2 * (text.len() + HEAD) as u32 + 1);
        self.fields = fields;
        let ends_in_whole_field = !lines.last_chunk::<{ HEAD + 1 }>()?.contains(&b'\n');
        let has_controls = at_most(lowest, 0x1f).move_mask() != 0;
        (irregular == 0 && !has_controls && ends_in_whole_field).then_some(1 + usize::from(is_crlf))
    }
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
            cases: 5000,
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
