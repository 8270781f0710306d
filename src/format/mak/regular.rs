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
/// Longer records take the general way.
const LONGEST: usize = 8 * 1024;
/// Framing gives up sooner, for it counts line feeds in bytes.
const MOST_LANES: usize = u8::MAX as usize;
/// Of fields 001 to 009.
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
    (line.starts_with(tag) && line::export_head(line).is_some()).then_some(())?;
    let end = hits(line, |lane| at_most(lane, b'\r')).trailing_zeros() as usize;
    let feed = end + usize::from(*line.get(end)? == b'\r');
    (*line.get(feed)? == b'\n').then_some(at + feed + 1)
}

/// Where a record's subfields, fields and wrapped lines start. Its buffers serve record after record.
pub struct Outline {
    /// The offset of each `%` that opens a subfield, and then where one would stand if another field followed.
    markers: Offsets,
    /// Which of the markers open fields.
    firsts: Offsets,
    wraps: Vec<usize>,
}

/// A list with room for as many as a record can have, so that adding one needs no check.
struct Offsets {
    room: [u16; LONGEST],
    count: usize,
}

impl Offsets {
    const EMPTY: Self = Self { room: [0; LONGEST], count: 0 };

    fn all(&self) -> &[u16] {
        &self.room[..self.count]
    }
}

impl Default for Outline {
    fn default() -> Self {
        Self { markers: Offsets::EMPTY, firsts: Offsets::EMPTY, wraps: Vec::new() }
    }
}

/// Reads the fields of `text`, which is `stored` in the empty record's buffer.
#[inline(never)]
pub fn parse(text: &[u8], stored: Span, outline: &mut Outline, record: &mut Record) -> Option<()> {
    line::export_head(text).filter(|_| text.len() < LONGEST)?;
    let line_end = outline.draw(text)?;
    let (markers, firsts, wraps) = (outline.markers.all(), outline.firsts.all(), &outline.wraps[..]);
    record.add_loose(markers.iter().zip(&markers[1..]).map(move |(&marker, &next)| {
        let (marker, next) = (usize::from(marker), usize::from(next));
        stored.part(marker + 2..next - 1).with_code(text[marker + 1])
    }));
    let (mut later_wraps, mut line, mut codes) = (wraps, 0, CodeSet::EMPTY);
    for (&first, &end) in firsts.iter().zip(&firsts[1..]) {
        let marker = usize::from(markers[usize::from(first)]);
        while let [wrap, later @ ..] = later_wraps
            && *wrap < marker
        {
            (later_wraps, line) = (later, line + 1);
        }
        let (tag, indicators) = line::tag_and_indicators(*text[..marker].last_chunk()?)?;
        codes = codes.with(record.group(
            tag,
            indicators,
            line,
            first.into()..end.into(),
            (line_end + HEAD - 1) as u32,
        ));
        line += 1;
    }
    // The search for markers did not look at their codes.
    (!codes.meets(CodeSet::UNUSUAL.with(CodeSet::one(Code::NONE)))).then_some(())?;
    let mut joined = usize::MAX;
    for &wrap in wraps {
        text[wrap..].strip_prefix(INDENT)?.first().filter(|&&first| first > b' ')?;
        let slot = markers.partition_point(|&marker| usize::from(marker) < wrap) - 1;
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
        let (mut earlier, mut irregular, mut count, mut fields) = ([1 << 63, 0, 0, 0], 0, 0, 0);
        let mut lowest = u8x16::splat(b' ');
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
                self.markers.room[count % LONGEST] = start as u16 + offset as u16;
                self.firsts.room[fields % LONGEST] = count as u16;
                (count, fields) = (count + 1, fields + (heads >> offset) as usize % 2);
            });
            earlier = [feeds, returns, spaces, percents];
        }
        self.markers.room[count % LONGEST] = (text.len() + HEAD) as u16;
        self.firsts.room[fields % LONGEST] = count as u16;
        (self.markers.count, self.firsts.count) = (count + 1, fields + 1);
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
