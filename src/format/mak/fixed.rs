//! The leader and 008, which MAK holds as subfields with `+` for a blank and `!` for the fill character.

use crate::record::{CodesOf008, Field};

/// Each subfield's code and width, in order.
pub type Plan = [(u8, usize)];

pub const LEADER: &Plan =
    &[(b'a', 5), (b'b', 1), (b'c', 1), (b'd', 1), (b'e', 9), (b'f', 1), (b'g', 1), (b'h', 5)];
const PLAN_OF_BNUS: &Plan = &plan_of_008(b"abcdefghijklmnoprst");
const PLAN_OF_2020: &Plan = &plan_of_008(b"abcdefghijlnopqrstu");

const fn plan_of_008(codes: &[u8; 19]) -> [(u8, usize); 19] {
    const WIDTHS: [usize; 19] = [6, 1, 4, 4, 3, 4, 1, 1, 4, 1, 1, 1, 1, 1, 1, 1, 3, 1, 1];
    let mut plan = [(0, 0); 19];
    let mut at = 0;
    while at < plan.len() {
        plan[at] = (codes[at], WIDTHS[at]);
        at += 1;
    }
    plan
}

pub const fn plan_for(codes: CodesOf008) -> &'static Plan {
    match codes {
        CodesOf008::Bnus => PLAN_OF_BNUS,
        CodesOf008::Of2020 => PLAN_OF_2020,
    }
}

/// The one set of codes that has this code, unless both have it.
pub fn codes_with(code: u8) -> Option<CodesOf008> {
    match code {
        b'k' | b'm' => Some(CodesOf008::Bnus),
        b'q' | b'u' => Some(CodesOf008::Of2020),
        _ => None,
    }
}

/// Which set of codes this 008 uses, if it shows: by a code, or by the subfield that holds the language.
pub fn codes_of(field: Field) -> Option<CodesOf008> {
    if has_own_code(field, CodesOf008::Of2020) || holds_language(field, b's') {
        Some(CodesOf008::Of2020)
    } else if has_own_code(field, CodesOf008::Bnus) || holds_language(field, b'r') {
        Some(CodesOf008::Bnus)
    } else {
        None
    }
}

fn has_own_code(field: Field, codes: CodesOf008) -> bool {
    field.spans().iter().any(|span| codes_with(span.code.byte()) == Some(codes))
}

fn holds_language(field: Field, code: u8) -> bool {
    field.get(code).is_some_and(|value| value.len() == 3)
}

/// The value, if a lone `a` holds more than its own positions, and so the whole field.
pub fn whole<'a>(field: Field<'a>, plan: &Plan) -> Option<&'a str> {
    let (_, width) = plan[0];
    field.get(b'a').filter(|value| field.spans().len() == 1 && value.len() > width)
}

/// Joins the subfields into positions. Returns false if one had no place or was too long for it.
pub fn join(field: Field, plan: &Plan, out: &mut String) -> bool {
    if let Some(whole) = whole(field, plan) {
        out.extend(whole.chars().map(as_read));
        return true;
    }
    let mut placed = 0;
    let mut fits = true;
    for (index, &(code, width)) in plan.iter().enumerate() {
        let value = field.get(code);
        placed += usize::from(value.is_some());
        let mut characters = value.unwrap_or_default().chars().map(as_read);
        for _ in 0..width {
            out.push(characters.next().unwrap_or(' '));
        }
        if index + 1 == plan.len() {
            // Some real 008s run on past position 39.
            out.extend(characters);
        } else if characters.any(|character| character != ' ') {
            fits = false;
        }
    }
    fits && placed == field.spans().len()
}

fn as_read(typed: char) -> char {
    match typed {
        '+' => ' ',
        '!' => '|',
        other => other,
    }
}

pub const fn as_written(character: char) -> char {
    match character {
        '\0'..=' ' => '+',
        '|' => '!',
        other => other,
    }
}

/// Cuts positions into subfields as MAK shows them. The last one takes whatever runs on.
pub fn split(mut value: &str, plan: &Plan, out: &mut String) {
    for (index, &(code, width)) in plan.iter().enumerate() {
        let end = match value.char_indices().nth(width) {
            Some((end, _)) if index + 1 < plan.len() => end,
            _ => value.len(),
        };
        let piece = &value[..end];
        value = &value[end..];
        let is_blank_date_entered =
            index == 0 && plan != LEADER && piece.trim().is_empty() && !value.is_empty();
        if is_blank_date_entered || piece.is_empty() && index > 0 {
            continue;
        }
        if !out.is_empty() {
            out.push(' ');
        }
        out.push('%');
        out.push(char::from(code));
        out.extend(piece.chars().map(as_written));
    }
}
