//! The dates of 008, read together with the imprint.

use smallvec::SmallVec;

use crate::findings::reason;
use crate::rules::bn::coded::{FixedData, take_year};
use crate::rules::engine::Context;
use crate::rules::engine::source::SourceSubfield;

/// Four digits, with `u` for each that is not known.
type Year = [u8; 4];

const CORRECTIONS: [&str; 4] = ["i. e", "i.e", "właśc", "recte"];
const BOUNDS: [&str; 4] = ["post", "ante", "po ", "przed"];
const DOUBTS: [&str; 4] = ["między", "inter", " lub ", " albo "];

/// What a date of publication says.
#[derive(Debug, PartialEq)]
enum Imprint {
    /// `1985`, `[198?]`, `cop. 1985`.
    Single(Year),
    /// `[post 1987]`.
    Bound(Year),
    /// `1985 [i. e.] 1986`: the printed year and the true one.
    Corrected(Year, Year),
    /// `1988-1989`, `1991-`.
    Range(Year, Year),
    /// `[między 1980 a 1985]`.
    Between(Year, Year),
}

pub fn of_book(context: &mut Context, data: &mut FixedData) {
    let coded = coded_year(context, b'm');
    let date = context.source.all(210).find_map(|field| Some((field, field.subfield(b'd')?.peek())));
    let second = context.source.first(8).and_then(|field| {
        let subfield = field.subfield(b'n').filter(|_| context.is_free(field, b'n'))?;
        Some((field, subfield, years(subfield.peek()).first()?.0))
    });
    let fits = |year: Year| coded.is_none_or(|coded| agree(coded, year));
    let is_marked_as_two =
        |field: crate::record::Field| field.get(b'l').is_some_and(|kind| kind.eq_ignore_ascii_case("b"));
    let (kind, first, last) = match (date.and_then(|(_, date)| read(date)), second) {
        (Some(Imprint::Corrected(printed, real)), _) => {
            if let Some((field, date)) = date.filter(|_| !fits(printed) && !fits(real)) {
                let coded = String::from_utf8_lossy(&data[7..11]);
                context.findings.on_subfield(
                    &reason::YEARS_DIFFER,
                    *field,
                    b'd',
                    &format!("{date} (008: {coded})"),
                );
            }
            (b's', Some(real), None)
        }
        (Some(Imprint::Range(from, to)), Some((.., end))) if fits(from) && to == *b"9999" => {
            (b'm', Some(from), Some(end))
        }
        (Some(Imprint::Range(from, to)), _) if fits(from) || fits(to) => (b'm', Some(from), Some(to)),
        (Some(Imprint::Between(from, to)), _) if fits(from) || fits(to) => (b'q', Some(from), Some(to)),
        (_, Some((field, _, end))) if is_marked_as_two(*field) => (b'm', coded, Some(end)),
        (Some(Imprint::Single(year)), _) if fits(year) => {
            (b's', Some(coded.map_or(year, |coded| fuller(coded, year))), None)
        }
        (Some(Imprint::Bound(year)), _) => (b's', coded.or(Some(year)), None),
        _ => (if coded.is_some() { b's' } else { b'n' }, coded, None),
    };
    if let Some((field, subfield, _)) = second.filter(|&(.., end)| first == Some(end) || last == Some(end)) {
        take_year(context, field, subfield);
    }
    data[6] = kind;
    data[7..11].copy_from_slice(&first.unwrap_or(*b"uuuu"));
    data[11..15].copy_from_slice(&last.unwrap_or(if kind == b's' { *b"    " } else { *b"uuuu" }));
}

/// A serial's 008 keeps its own years, and takes those that it lacks from the imprint.
pub fn of_serial(context: &mut Context, data: &mut FixedData) {
    let (from, to) = match context.source.subfield(210, b'd').and_then(|date| read(date.peek())) {
        Some(Imprint::Range(from, to)) => (Some(from), Some(to).filter(|to| to != b"9999")),
        Some(Imprint::Single(year) | Imprint::Bound(year) | Imprint::Corrected(_, year)) => {
            (Some(year), None)
        }
        _ => (None, None),
    };
    if let Some(first) = coded_year(context, b'm').or(from) {
        data[7..11].copy_from_slice(&first);
    }
    if let Some(last) = coded_year(context, b'n').filter(|_| data[6] == b'd').or(to) {
        data[6] = b'd';
        data[11..15].copy_from_slice(&last);
    }
}

/// `[1983]` and `1983?` are 1983, and `198` is 198u.
fn coded_year(context: &Context, code: u8) -> Option<Year> {
    let typed = context.source.first(8)?.subfield(code).map(SourceSubfield::peek)?;
    let mut digits = typed.bytes().skip_while(|byte| !byte.is_ascii_digit()).take_while(u8::is_ascii_digit);
    let year: Year = std::array::from_fn(|_| digits.next().unwrap_or(b'u'));
    (year[0] != b'u').then_some(year)
}

fn agree(one: Year, other: Year) -> bool {
    one.iter().zip(other).all(|(&one, other)| one == other || one == b'u' || other == b'u')
}

fn fuller(one: Year, other: Year) -> Year {
    std::array::from_fn(|at| if one[at] == b'u' { other[at] } else { one[at] })
}

fn read(date: &str) -> Option<Imprint> {
    let found = years(date);
    let &(first, first_end) = found.first()?;
    let after = date[first_end..].trim_start_matches([']', '?', ' ']);
    let says = |words: &[&str], text: &str| words.iter().any(|word| text.contains(word));
    if after.is_empty() {
        let is_bound = date.contains(' ') && says(&BOUNDS, date);
        return Some(if is_bound { Imprint::Bound(first) } else { Imprint::Single(first) });
    }
    let second = found.get(1).map(|&(year, _)| year);
    Some(
        match (second, after.strip_prefix(['-', '–', '—']).map(|end| end.trim_matches(['[', ']', '.', ' '])))
        {
            (Some(second), _) if says(&DOUBTS, date) => Imprint::Between(first, second),
            (Some(_), Some(_)) => Imprint::Range(first, found[found.len() - 1].0),
            (Some(real), None) if says(&CORRECTIONS, after) => Imprint::Corrected(first, real),
            (None, Some("")) => Imprint::Range(first, *b"9999"),
            (None, Some(end)) => match *end.as_bytes() {
                [tens @ b'0'..=b'9', units @ b'0'..=b'9'] if [tens, units] > [first[2], first[3]] => {
                    Imprint::Range(first, [first[0], first[1], tens, units])
                }
                _ => Imprint::Single(first),
            },
            _ => Imprint::Single(first),
        },
    )
}

/// Each year with the place where it ends: `1985`, `[19]85`, `198?`, `198-`, `19--`.
fn years(date: &str) -> SmallVec<[(Year, usize); 2]> {
    let (mut found, mut year, mut length) = (SmallVec::new(), *b"uuuu", 0);
    for (at, byte) in date.bytes().enumerate() {
        match byte {
            b'[' | b']' => continue,
            b'0'..=b'9' if length > 0 || matches!(byte, b'1' | b'2') => year[length] = byte,
            b'?' | b'-' if length == 3 || length == 2 && date.as_bytes().get(at + 1) == Some(&byte) => {
                year[length] = b'u'
            }
            _ => {
                length = 0;
                continue;
            }
        }
        length = (length + 1) % 4;
        if length == 0 && (*b"1400"..*b"2100").contains(&year) {
            found.push((year, at + 1));
        }
    }
    found
}
