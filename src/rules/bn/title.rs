//! Rules 5.11 and 5.44: one 245 from every 200, 201 and 224.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::keywords::{self, Cut, Volume};
use crate::findings::reason;
use crate::record::{Indicators, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Source, SourceField};

/// What a mode or a ruling may do otherwise.
#[derive(Clone, Copy)]
pub struct TitleOptions {
    pub takes_224: bool,
    /// Whether volumes are searched for only where a copy names one (023/o).
    pub needs_volume_in_copy: bool,
    /// Whether d, e and r are sorted, which parts a subtitle from its title where there is a parallel one.
    pub sorts_subtitles: bool,
    /// The mark between two statements of responsibility with no title between them.
    pub between_statements: u8,
    pub find_volume: fn(&str) -> Volume<'_>,
    /// Writes a further title that stands before any statement of responsibility.
    pub later_title: fn(SourceField, &str, &mut Record),
    /// The subfields of a lone 224 that join the statement of responsibility, and not the volume's title.
    pub responsibility_in_224: &'static [u8],
}

pub const PUBLISHED: TitleOptions = TitleOptions {
    takes_224: true,
    needs_volume_in_copy: true,
    sorts_subtitles: true,
    between_statements: b'/',
    find_volume: keywords::find,
    later_title: |_, title, out| out.join(b';', b'a', title),
    responsibility_in_224: b"",
};

/// The titles of the works, then the volumes, then the first statement of responsibility and all after it.
pub(super) fn convert<'a>(context: &mut Context<'a>, options: &TitleOptions) {
    let fields = in_order(context.source);
    let volumes: SmallVec<[SourceField; 2]> = context.source.all(224).filter(|_| options.takes_224).collect();
    let Some(&first) = fields.first().or(volumes.first()) else { return };
    // With no title of the whole, the first volume's title stands for it.
    let has_whole = fields.iter().any(|&field| field.number() == 200 && !is_volume(field));
    let is_work = |field: SourceField| !is_volume(field) || !has_whole && field.origin() == first.origin();

    let mut parts = Parts::new();
    for &field in fields.iter().filter(|&&field| is_work(field)) {
        let mut add = |code, text: &'a str| parts.push(Part { field, code, text: text.into() });
        match field.number() {
            200 if options.sorts_subtitles || !field.has_any(b"dr") => field.take_sorted(b"ader", add),
            200 => {
                field.take_sorted(b"a", &mut add);
                let subtitles =
                    field.filled_subfields().filter(|subfield| b"der".contains(&subfield.code.byte()));
                subtitles.for_each(|subfield| add(subfield.code.byte(), subfield.take()));
            }
            _ => field.take_sorted(b"fg", add),
        }
    }
    let is_searched = !fields.iter().any(|&field| is_volume(field))
        && context.source.first(227).is_none()
        && (!options.needs_volume_in_copy || context.source.subfield(23, b'o').is_some());
    let cuts = if is_searched { cut_volumes(context, &mut parts, options) } else { Vec::new() };
    let (titles, rest) = parts.split_at(parts.iter().take_while(|part| part.field.number() == 200).count());

    let out = &mut *context.out;
    out.open(Tag::new(245), indicators(first), first.origin());
    for Part { field, code, text } in titles {
        match code {
            b'a' if out.last().is_some() => (options.later_title)(*field, text, out),
            b'a' => out.add(b'a', text),
            _ => out.run_on(mark_before(*code), b'b', text),
        }
    }
    if let [volume] = volumes[..] {
        volume_of_224(volume, options.responsibility_in_224, out);
    }
    for &field in fields.iter().filter(|field| field.number() == 200) {
        volume_of_200(field, !is_work(field), out);
    }
    for Cut { number, name, .. } in cuts {
        out.put(b'.', b'n', &number);
        name.inspect(|name| part_name(name, out));
    }
    responsibility(rest, options, out);
    match volumes[..] {
        [] => {}
        [volume] => volume.take_sorted(options.responsibility_in_224, |_, text| {
            out.run_on(if out.last_code() == b'c' { b';' } else { b'/' }, b'c', text)
        }),
        _ => contents_note(context, &volumes),
    }
}

/// A subfield of 200 or 201.
struct Part<'a> {
    field: SourceField<'a>,
    code: u8,
    text: Cow<'a, str>,
}

type Parts<'a> = SmallVec<[Part<'a>; 6]>;

/// Takes the volumes that a keyword names out of a, e, f and g.
fn cut_volumes<'a>(context: &mut Context, parts: &mut Parts<'a>, options: &TitleOptions) -> Vec<Cut<'a>> {
    let mut cuts = Vec::new();
    for part in parts.iter_mut().filter(|part| b"aefg".contains(&part.code)) {
        let Cow::Borrowed(text) = part.text else { continue };
        match (options.find_volume)(text) {
            Volume::None => {}
            Volume::Uncut(_) => {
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

/// Everything after the first statement of responsibility stays in its subfield.
fn responsibility(parts: &[Part], options: &TitleOptions, out: &mut Record) {
    let mut previous: Option<&Part> = None;
    for part in parts {
        let mark = match (previous.replace(part), part.code) {
            (None, _) => b'/',
            (Some(last), b'f') if last.code == b'f' && last.field.origin() == part.field.origin() => b',',
            (Some(last), b'f') if last.field.number() == 201 => options.between_statements,
            (_, b'f') => b'/',
            (_, b'g') => b';',
            (_, b'a') => b'.',
            (_, code) => mark_before(code),
        };
        out.run_on(mark, b'c', &part.text);
    }
}

pub(super) fn is_volume(field: SourceField) -> bool {
    field.number() == 200 && field.has(b'x')
}

/// Every 200 and 201 by the digits of its z, with a title first.
pub(super) fn in_order(source: Source<'_>) -> SmallVec<[SourceField<'_>; 4]> {
    let mut fields: SmallVec<[SourceField; 4]> =
        source.fields().filter(|field| matches!(field.number(), 200 | 201)).collect();
    if fields.iter().any(|field| field.has(b'z')) {
        let number = |order: &str| {
            let digits = order.bytes().filter(u8::is_ascii_digit);
            digits.fold(0u64, |sum, digit| sum.saturating_mul(10).saturating_add(u64::from(digit - b'0')))
        };
        fields.sort_by_cached_key(|field| {
            field.subfield(b'z').map_or((true, 0, 0), |order| (false, number(order.peek()), field.number()))
        });
    }
    if let Some(first_title) = fields.iter().position(|field| field.number() == 200).filter(|&at| at > 0) {
        fields[..=first_title].rotate_right(1);
    }
    fields
}

/// Rules 5.11 and 5.44.
fn indicators(first: SourceField) -> Indicators {
    match first.indicators() {
        _ if !first.has_indicators() || first.number() == 224 => *b"1 ",
        [nonfiling, entry] => [
            if entry == b'2' { b'1' } else { entry },
            if nonfiling.is_ascii_alphabetic() { b'0' } else { nonfiling },
        ],
    }
}

fn mark_before(code: u8) -> u8 {
    if code == b'e' { b':' } else { b'=' }
}

fn part_name(name: &str, out: &mut Record) {
    out.put(if out.last_code() == b'n' { b',' } else { b'.' }, b'p', name);
}

/// The `n` and `p` that a 200 gives: from its `x`, its title if that is a volume's, and its own `n` and `p`.
fn volume_of_200(field: SourceField, with_title: bool, out: &mut Record) {
    let mut is_named = false;
    field.take_sorted(if with_title { b"xadernp" } else { b"xnp" }, |code, value| match code {
        b'x' | b'n' => out.put(b'.', b'n', value),
        _ if code == b'p' || !std::mem::replace(&mut is_named, true) => part_name(value, out),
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

fn volume_of_224(field: SourceField, left_out: &[u8], out: &mut Record) {
    let mut is_named = false;
    for &code in ORDER_OF_224.iter().filter(|code| !left_out.contains(code)) {
        field.take_sorted(&[code], |code, value| match code {
            b'x' => out.put(b'.', b'n', value),
            _ if !std::mem::replace(&mut is_named, true) => part_name(value, out),
            _ => out.join(mark_in_224(code), b'p', value),
        });
    }
}

fn contents_note(context: &mut Context, volumes: &[SourceField]) {
    let out = &mut *context.out;
    out.open(Tag::new(505), *b"0 ", volumes[0].origin());
    for volume in volumes {
        let mut previous = None;
        volume.take_sorted(ORDER_OF_224, |code, value| match previous.replace(code) {
            None if out.last().is_some() => {
                out.join(b'.', b'a', "-");
                out.join(NO_MARK, b'a', value);
            }
            Some(b'x') => out.join(b',', b'a', value),
            _ => out.join(mark_in_224(code), b'a', value),
        });
    }
    let note = out.open_field().get(b'a').unwrap_or_default();
    context.findings.on_subfield(&reason::VOLUMES, *volumes[0], crate::findings::Place::WHOLE, note);
}
