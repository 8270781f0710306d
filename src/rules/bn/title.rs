//! Rules 5.11 and 5.44: one 245 from every 200, 201 and 224.

use smallvec::SmallVec;

use super::keywords::{self, Volume};
use crate::findings::reason;
use crate::options::Mode;
use crate::record::{Indicators, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::Input;

pub(super) fn convert(context: &mut Context) {
    let source = context.source;
    let mut fields = SmallVec::<[Input; 4]>::new();
    source.fields().filter(|field| matches!(field.number(), 200 | 201)).for_each(|field| fields.push(field));
    put_in_order(&mut fields);
    let fields = &fields[..];
    // FIDES keeps its 224 as it is, for the cataloguer to split.
    let copies_224 =
        context.settings.mode == Mode::Fides && !context.is_current() && !context.settings.split_volumes;
    let mut volumes = SmallVec::<[Input; 2]>::new();
    source.all(224).filter(|_| !copies_224).for_each(|volume| volumes.push(volume));
    let Some(&first) = fields.first().or(volumes.first()) else { return };
    let has_numbered_title = fields.iter().any(|&field| is_volume(field));
    let cuts = !has_numbered_title
        && (context.is_current() || source.item(23, b'o').is_some())
        && source.first(227).is_none();
    // With no title of the whole, the first volume's title stands for it.
    let promoted = fields.iter().all(|&field| field.number() != 200 || is_volume(field));

    context.out.open(Tag::new(245), indicators(first), first.origin());
    let mut title = Title { context, cuts, cut: SmallVec::new(), in_responsibility: false };
    let main = |index: usize, field: Input| !is_volume(field) || promoted && index == 0;
    let split = fields.iter().position(|field| field.number() == 201).unwrap_or(fields.len());
    for (_, &field) in fields[..split].iter().enumerate().filter(|&(index, &field)| main(index, field)) {
        title.work(field);
    }
    if let [volume] = volumes[..] {
        volume_of_224(volume, title.context.out);
    }
    for (index, &field) in fields.iter().enumerate().filter(|(_, field)| field.number() == 200) {
        volume_of_200(field, !main(index, field), title.context.out);
    }
    let later = fields[split..].iter().copied().filter(|&field| !is_volume(field));
    title.cut_volumes(later.clone());
    later.for_each(
        |field| if field.number() == 200 { title.work(field) } else { title.responsibility(field) },
    );
    if volumes.len() > 1 {
        contents_note(context, &volumes);
    }
}

#[inline(always)]
fn is_volume(field: Input) -> bool {
    field.number() == 200 && field.has(b'x')
}

fn put_in_order(fields: &mut [Input]) {
    if fields.iter().any(|field| field.has(b'z')) {
        let number = |order: &str| {
            let digits = order.bytes().filter(u8::is_ascii_digit);
            digits.fold(0u64, |sum, digit| sum.saturating_mul(10).saturating_add(u64::from(digit - b'0')))
        };
        fields.sort_by_cached_key(|field| {
            field.item(b'z').map_or((true, 0, 0), |order| (false, number(order.peek()), field.number()))
        });
    }
    if let Some(first_title) = fields.iter().position(|field| field.number() == 200).filter(|&at| at > 0) {
        fields[..=first_title].rotate_right(1);
    }
}

fn indicators(first: Input) -> Indicators {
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

struct Title<'c, 'a> {
    context: &'c mut Context<'a>,
    cuts: bool,
    /// The numbers and names of the volumes found by keyword.
    cut: SmallVec<[(&'a str, Option<&'a str>); 2]>,
    /// Everything after the first statement of responsibility stays in its subfield.
    in_responsibility: bool,
}

impl<'a> Title<'_, 'a> {
    fn work(&mut self, field: Input<'a>) {
        field.take_sorted(b"ader", |code, value| {
            let value =
                if matches!(code, b'a' | b'e') { self.without_volume(field, code, value) } else { value };
            let out = &mut *self.context.out;
            match code {
                b'a' => out.join(if self.in_responsibility { b'.' } else { b';' }, b'a', value),
                _ if self.in_responsibility => out.join(mark_before(code), b'b', value),
                _ => out.run_on(mark_before(code), b'b', value),
            }
        });
    }

    fn responsibility(&mut self, field: Input<'a>) {
        let mut previous = 0;
        field.take_sorted(b"fg", |code, value| {
            let value = self.without_volume(field, code, value);
            let mark = match code {
                _ if !self.in_responsibility => b'/',
                b'f' if previous == b'f' => b',',
                b'f' => b'/',
                _ => b';',
            };
            self.context.out.run_on(mark, b'c', value);
            (self.in_responsibility, previous) = (true, code);
        });
    }

    fn without_volume(&mut self, field: Input, code: u8, value: &'a str) -> &'a str {
        match if self.cuts { keywords::find(value) } else { Volume::None } {
            Volume::None => value,
            Volume::Uncut => {
                self.context.findings.on_subfield(&reason::VOLUME_UNCUT, *field, code, value);
                value
            }
            Volume::Cut { rest, number, name } => {
                self.context.findings.on_subfield(&reason::VOLUME_CUT, *field, code, value);
                self.cut.push((number, name));
                rest
            }
        }
    }

    /// Writes the volumes cut so far, and those that the `later` fields will give: all stand before `c`.
    fn cut_volumes(&mut self, later: impl Iterator<Item = Input<'a>>) {
        let mut finds_any = false;
        for field in later.filter(|_| self.cuts) {
            let searched = if field.number() == 200 { b"ae" } else { b"fg" };
            for item in field.items().filter(|item| searched.iter().any(|&code| item.code == code)) {
                let found = keywords::find(item.peek());
                finds_any |= !matches!(found, Volume::None);
                if let Volume::Cut { number, name, .. } = found {
                    self.cut.push((number, name));
                }
            }
        }
        // Those fields need not be searched again as they are written.
        self.cuts = finds_any;
        for (number, name) in self.cut.drain(..) {
            self.context.out.put(b'.', b'n', number);
            name.into_iter().for_each(|name| part_name(name, self.context.out));
        }
    }
}

fn part_name(name: &str, out: &mut Record) {
    out.put(if out.last_code() == b'n' { b',' } else { b'.' }, b'p', name);
}

/// The `n` and `p` that a 200 gives: from its `x`, its title if that is a volume's, and its own `n` and `p`.
fn volume_of_200(field: Input, with_title: bool, out: &mut Record) {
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

fn volume_of_224(field: Input, out: &mut Record) {
    let mut is_named = false;
    field.take_sorted(ORDER_OF_224, |code, value| match code {
        b'x' => out.put(b'.', b'n', value),
        _ if !std::mem::replace(&mut is_named, true) => part_name(value, out),
        _ => out.join(mark_in_224(code), b'p', value),
    });
}

fn contents_note(context: &mut Context, volumes: &[Input]) {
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
