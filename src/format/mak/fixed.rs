//! The leader and 008, which MAK holds as subfields with `+` for a blank and `!` for the fill character.

use crate::record::Field;

/// Each subfield's code and width, in order.
pub type Plan = [(u8, usize)];

pub const LEADER: &Plan =
    &[(b'a', 5), (b'b', 1), (b'c', 1), (b'd', 1), (b'e', 9), (b'f', 1), (b'g', 1), (b'h', 5)];
pub const FIXED_DATA: &Plan = &plan_of_008(b"abcdefghijklmnoprst");
const FIXED_DATA_2020: &Plan = &plan_of_008(b"abcdefghijlnopqrstu");

const fn plan_of_008(codes: &[u8; 19]) -> [(u8, usize); 19] {
    const WIDTHS: [usize; 19] = [6, 1, 4, 4, 3, 4, 1, 1, 4, 1, 1, 1, 1, 1, 1, 1, 3, 1, 1];
    let (mut plan, mut at) = ([(0, 0); 19], 0);
    while at < plan.len() {
        plan[at] = (codes[at], WIDTHS[at]);
        at += 1;
    }
    plan
}

/// Which of the two sets of codes this 008 uses.
pub fn plan_for_008(field: Field) -> &'static Plan {
    let is_2020 =
        field.has(b'q') || field.has(b'u') || field.get(b's').is_some_and(|language| language.len() == 3);
    if is_2020 { FIXED_DATA_2020 } else { FIXED_DATA }
}

/// Joins the subfields into positions. Returns false if one had no place or was too long for it.
pub fn join(field: Field, plan: &Plan, out: &mut String) -> bool {
    let plain = |typed: char| match typed {
        '+' => ' ',
        '!' => '|',
        other => other,
    };
    if let ([_], Some(whole)) = (field.spans(), field.get(b'a'))
        && whole.len() > plan[0].1
    {
        out.extend(whole.chars().map(plain));
        return true;
    }
    let (mut placed, mut fits) = (0, true);
    for (index, &(code, width)) in plan.iter().enumerate() {
        placed += usize::from(field.has(code));
        let mut characters = field.get(code).unwrap_or_default().chars().map(plain);
        out.extend((0..width).map(|_| characters.next().unwrap_or(' ')));
        if index + 1 == plan.len() {
            // Some real 008s run on past position 39.
            out.extend(characters);
        } else {
            fits &= characters.all(|character| character == ' ');
        }
    }
    fits && placed == field.spans().len()
}

/// Cuts positions into subfields as MAK shows them. The last one takes whatever runs on.
pub fn split(mut value: &str, plan: &Plan, out: &mut String) {
    for (index, &(code, width)) in plan.iter().enumerate() {
        let end = value
            .char_indices()
            .nth(width)
            .filter(|_| index + 1 < plan.len())
            .map_or(value.len(), |(at, _)| at);
        let piece;
        (piece, value) = value.split_at(end);
        let is_blank_date_entered =
            index == 0 && plan != LEADER && piece.trim().is_empty() && !value.is_empty();
        if is_blank_date_entered || piece.is_empty() && index > 0 {
            continue;
        }
        out.extend([' ', '%', char::from(code)].into_iter().skip(usize::from(out.is_empty())));
        out.extend(piece.chars().map(|character| match character {
            '\0'..=' ' => '+',
            '|' => '!',
            other => other,
        }));
    }
}
