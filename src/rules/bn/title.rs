//! Rules 5.11 and 5.44: one 245 from every 200, 201 and 224.
//!
//! The subfields of the works' 200 and 201 are put in order as [`Part`]s, and volumes are cut out of them. 245 then
//! gets the titles, the volumes, and last the first statement of responsibility with all that follows it.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::keywords::{self, Cut, Volume};
use crate::findings::{Place, reason};
use crate::record::{Indicators, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Source, SourceField};

pub type FindVolume = fn(&str) -> Volume<'_>;

/// What a mode or a ruling may do otherwise.
#[derive(Clone, Copy)]
pub struct TitleOptions {
    pub takes_224: bool,
    /// Whether d, e and r are sorted, which parts a subtitle from its title where there is a parallel one.
    pub sorts_subtitles: bool,
    /// The mark between two statements of responsibility with no title between them.
    pub between_statements: u8,
    /// The search for a volume where a copy names one (023/o).
    pub find_named_volume: FindVolume,
    /// The search where none does.
    pub find_unnamed_volume: Option<FindVolume>,
    /// Writes a further title that stands before any statement of responsibility.
    pub later_title: fn(SourceField, &str, &mut Record),
    /// Writes the parallel title (d) of a volume that has a number and no title.
    pub parallel_volume: fn(&str, &mut Record),
    /// The subfields of a lone 224 that join the statement of responsibility, and not the volume's title.
    pub responsibility_in_224: &'static [u8],
}

pub const PUBLISHED: TitleOptions = TitleOptions {
    takes_224: true,
    sorts_subtitles: true,
    between_statements: b'/',
    find_named_volume: keywords::find,
    find_unnamed_volume: None,
    later_title: |_, title, out| out.join(b';', b'a', title),
    parallel_volume: add_part_name,
    responsibility_in_224: b"",
};

impl TitleOptions {
    pub fn search_for(&self, source: Source) -> Option<FindVolume> {
        if source.subfield(23, b'o').is_some() {
            Some(self.find_named_volume)
        } else {
            self.find_unnamed_volume
        }
    }
}

/// A subfield of 200 or 201.
struct Part<'a> {
    field: SourceField<'a>,
    code: u8,
    text: Cow<'a, str>,
}

type Parts<'a> = SmallVec<[Part<'a>; 6]>;

pub(super) fn published(context: &mut Context, _: SourceField) {
    convert(context, &PUBLISHED);
}

/// Returns the index of the 245, if there is anything to make it from.
pub(super) fn convert(context: &mut Context, options: &TitleOptions) -> Option<usize> {
    let fields = in_order(context.source);
    let mut volumes: SmallVec<[SourceField; 2]> = SmallVec::new();
    if options.takes_224 {
        volumes.extend(context.source.all(224));
    }
    let &first = fields.first().or(volumes.first())?;

    let mut parts = Parts::new();
    take_works(&fields, options, &mut parts);
    let has_own_volumes = fields.iter().any(|&field| is_volume(field)) || context.source.first(227).is_some();
    let cuts = match options.search_for(context.source) {
        Some(find_volume) if !has_own_volumes => cut_volumes(context, &mut parts, find_volume),
        _ => Vec::new(),
    };
    let first_statement = parts.iter().position(|part| part.field.number() == 201).unwrap_or(parts.len());
    let (titles, rest) = parts.split_at(first_statement);

    let out = &mut *context.out;
    let made = out.len();
    out.open(Tag::new(245), indicators(first), first.origin());
    add_titles(titles, options, out);
    if let [volume] = volumes[..] {
        add_volume_of_224(volume, options.responsibility_in_224, out);
    }
    for &field in fields.iter().filter(|field| field.number() == 200) {
        add_volume_of_200(field, options, out);
    }
    for cut in cuts {
        out.put(b'.', b'n', &cut.number);
        if let Some(name) = cut.name {
            add_part_name(&name, out);
        }
    }
    add_responsibility(rest, options, out);
    match volumes[..] {
        [] => {}
        [volume] => add_responsibility_of_224(volume, options.responsibility_in_224, out),
        _ => contents_note(context, &volumes),
    }
    Some(made)
}

pub(super) fn is_volume(field: SourceField) -> bool {
    field.number() == 200 && field.has(b'x')
}

/// Every 200 and 201 by the digits of its z, with a title first.
pub(super) fn in_order(source: Source<'_>) -> SmallVec<[SourceField<'_>; 4]> {
    if !source.record.may_repeat(200) && !source.record.may_repeat(201) {
        return source.first(200).into_iter().chain(source.first(201)).collect();
    }
    let mut fields: SmallVec<[SourceField; 4]> =
        source.fields().filter(|field| matches!(field.number(), 200 | 201)).collect();
    if fields.iter().any(|field| field.has(b'z')) {
        fields.sort_by_cached_key(|&field| rank(field));
    }
    if let Some(first_title) = fields.iter().position(|field| field.number() == 200) {
        fields[..=first_title].rotate_right(1);
    }
    fields
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// At equal z, 200 stands before 201.
    Numbered { z: u64, tag: u16 },
    /// These stay as in the file.
    Last,
}

fn rank(field: SourceField) -> Rank {
    let Some(order) = field.subfield(b'z') else { return Rank::Last };
    let mut z: u64 = 0;
    for digit in order.peek().bytes().filter(u8::is_ascii_digit) {
        z = z.saturating_mul(10).saturating_add(u64::from(digit - b'0'));
    }
    Rank::Numbered { z, tag: field.number() }
}

fn take_works<'a>(fields: &[SourceField<'a>], options: &TitleOptions, parts: &mut Parts<'a>) {
    // With no title of the whole, the first volume's title stands for it.
    let first_is_work = !fields.iter().any(|&field| field.number() == 200 && !is_volume(field));
    for (at, &field) in fields.iter().enumerate() {
        if !is_volume(field) || at == 0 && first_is_work {
            take_parts(field, options, parts);
        }
    }
}

fn take_parts<'a>(field: SourceField<'a>, options: &TitleOptions, parts: &mut Parts<'a>) {
    let keeps_typed_order = field.number() == 200 && !options.sorts_subtitles && field.has_any(b"dr");
    let sorted: &[u8] = if field.number() == 201 {
        b"fg"
    } else if keeps_typed_order {
        b"a"
    } else {
        b"ader"
    };
    field.take_sorted(sorted, |code, text| parts.push(Part { field, code, text: text.into() }));
    if keeps_typed_order {
        for subfield in field.filled_subfields().filter(|subfield| b"der".contains(&subfield.code.byte())) {
            parts.push(Part { field, code: subfield.code.byte(), text: subfield.take().into() });
        }
    }
}

/// Takes the volumes that a keyword names out of a, e, f and g.
fn cut_volumes<'a>(context: &mut Context, parts: &mut Parts<'a>, find_volume: FindVolume) -> Vec<Cut<'a>> {
    let mut cuts = Vec::new();
    for part in parts.iter_mut().filter(|part| b"aefg".contains(&part.code)) {
        let Cow::Borrowed(text) = part.text else { continue };
        match find_volume(text) {
            Volume::None => {}
            Volume::Uncut => {
                context.findings.on_subfield(&reason::VOLUME_UNCUT, *part.field, part.code, text)
            }
            Volume::Cut(mut cut) => {
                context.findings.on_subfield(&reason::VOLUME_CUT, *part.field, part.code, text);
                part.text = std::mem::take(&mut cut.rest);
                cuts.push(cut);
            }
        }
    }
    cuts
}

/// Rules 5.11 and 5.44: the source's two indicators change places.
fn indicators(first: SourceField) -> Indicators {
    if !first.has_indicators() || first.number() == 224 {
        return *b"1 ";
    }
    let [nonfiling, entry] = first.indicators();
    let added_entry = if entry == b'2' { b'1' } else { entry };
    let count = if nonfiling.is_ascii_alphabetic() { b'0' } else { nonfiling };
    [added_entry, count]
}

/// Before a subtitle (e), or a parallel title or subtitle (d, r).
fn mark_before(code: u8) -> u8 {
    if code == b'e' { b':' } else { b'=' }
}

fn add_titles(parts: &[Part], options: &TitleOptions, out: &mut Record) {
    for Part { field, code, text } in parts {
        match code {
            b'a' if out.last().is_some() => (options.later_title)(*field, text, out),
            b'a' => out.add(b'a', text),
            _ => out.run_on(mark_before(*code), b'b', text),
        }
    }
}

/// Everything after the first statement of responsibility stays in its subfield.
fn add_responsibility(parts: &[Part], options: &TitleOptions, out: &mut Record) {
    let mut previous: Option<&Part> = None;
    for part in parts {
        let mark = match (previous, part.code) {
            (None, _) => b'/',
            (Some(last), b'f') if last.code == b'f' && last.field.origin() == part.field.origin() => b',',
            (Some(last), b'f') if last.field.number() == 201 => options.between_statements,
            (_, b'f') => b'/',
            (_, b'g') => b';',
            (_, b'a') => b'.',
            (_, code) => mark_before(code),
        };
        out.run_on(mark, b'c', &part.text);
        previous = Some(part);
    }
}

fn add_part_name(name: &str, out: &mut Record) {
    let mark = if out.last_code() == b'n' { b',' } else { b'.' };
    out.put(mark, b'p', name);
}

/// The `n` and `p` that a 200 gives: from its `x`, its title if that is not yet written, and its own `n` and `p`.
fn add_volume_of_200(field: SourceField, options: &TitleOptions, out: &mut Record) {
    if !field.has_any(b"xnp") {
        return;
    }
    let is_title_written = field.filled_subfields().any(|subfield| subfield.is_taken());
    let order: &[u8] = if is_title_written { b"xnp" } else { b"xadernp" };
    let mut is_named = false;
    field.take_sorted(order, |code, value| match code {
        b'x' | b'n' => out.put(b'.', b'n', value),
        b'p' => add_part_name(value, out),
        b'd' if !is_named => {
            (options.parallel_volume)(value, out);
            is_named = true;
        }
        _ if !is_named => {
            add_part_name(value, out);
            is_named = true;
        }
        b'a' => out.join(b';', b'p', value),
        _ => out.join(mark_before(code), b'p', value),
    });
}

const ORDER_OF_224: &[u8] = b"xaberfd";

fn mark_in_224(code: u8) -> u8 {
    match code {
        b'b' | b'r' => b'=',
        b'e' => b':',
        b'f' => b'/',
        _ => b';',
    }
}

fn add_volume_of_224(field: SourceField, left_out: &[u8], out: &mut Record) {
    let mut is_named = false;
    for &code in ORDER_OF_224.iter().filter(|code| !left_out.contains(code)) {
        for subfield in field.all(code) {
            if code == b'x' {
                out.put(b'.', b'n', subfield.take());
            } else if is_named {
                out.join(mark_in_224(code), b'p', subfield.take());
            } else {
                add_part_name(subfield.take(), out);
                is_named = true;
            }
        }
    }
}

fn add_responsibility_of_224(field: SourceField, codes: &[u8], out: &mut Record) {
    field.take_sorted(codes, |_, text| {
        let mark = if out.last_code() == b'c' { b';' } else { b'/' };
        out.run_on(mark, b'c', text);
    });
}

/// Several volumes stand in one 505: `T. 1, Listy. - T. 2`.
fn contents_note(context: &mut Context, volumes: &[SourceField]) {
    let out = &mut *context.out;
    out.open(Tag::new(505), *b"0 ", volumes[0].origin());
    for volume in volumes {
        let mut previous = None;
        volume.take_sorted(ORDER_OF_224, |code, value| {
            match previous {
                None if out.last().is_some() => {
                    out.join(b'.', b'a', "-");
                    out.join(NO_MARK, b'a', value);
                }
                Some(b'x') => out.join(b',', b'a', value),
                _ => out.join(mark_in_224(code), b'a', value),
            }
            previous = Some(code);
        });
    }
    let note = out.open_field().get(b'a').unwrap_or_default();
    context.findings.on_subfield(&reason::VOLUMES, *volumes[0], Place::WHOLE, note);
}
