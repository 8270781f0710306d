//! How well a character that is no letter suits its place.

use super::Worth;
use crate::charset::diacritics::{NON_SORT_BEGIN, NON_SORT_END};

const NEVER_IN_TEXT: Worth = Worth::misfit(-8);

/// Unicode calls these letters, but words do not hold them.
pub fn is_sign(character: char) -> bool {
    matches!(character, 'ª' | 'º' | 'µ' | 'ƒ' | 'ˇ' | 'ˆ' | 'ℓ' | '\u{2126}')
}

pub fn worth(before: &[char], sign: char, after: &[char]) -> Worth {
    let (last, next) = (before.last().copied().unwrap_or(' '), after.first().copied().unwrap_or(' '));
    let (follows_letter, leads_letter) = (last.is_alphabetic(), next.is_alphabetic());
    let (opens, closes) = (!last.is_alphanumeric() && next != ' ', last != ' ' && !next.is_alphanumeric());
    let worth = match sign {
        '’' if is_apostrophe(before, after) => 4,
        '’' if follows_letter && leads_letter => -2,
        '’' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{feff}' => 0,
        '–' | '—' if !follows_letter && !leads_letter || last.is_lowercase() && next.is_uppercase() => 3,
        '\u{a0}' if !next.is_lowercase() || letters_before(before) == 1 => 3,
        '–' | '—' if follows_letter && leads_letter => -2,
        '\u{a0}' | '–' | '—' => 0,
        '„' | '«' | '“' | '‘' | NON_SORT_BEGIN if opens => 2,
        '»' | '¿' | '¡' if opens => 0,
        '”' | '»' | '“' | '«' | '…' if closes => 2,
        '°' | 'º' | 'ª' | '×' | '½' | '¼' | '¾' | '²' | '³' if last.is_ascii_digit() => 3,
        '°' | 'º' if letters_before(before) == 1 && "nNfF".contains(last) => 3,
        '²' | '³' if last == 'm' && closes => 2,
        'µ' if !follows_letter => 0,
        '°' if !follows_letter && next.is_ascii_uppercase() => 0,
        '®' | '™' | '‘' if closes => 0,
        NON_SORT_END if !follows_letter || !leads_letter => 2,
        '\u{80}'..='\u{9f}' | '\u{2500}'..='\u{25a0}' | '\u{e000}'..='\u{f8ff}' | '\u{fffd}' => {
            return NEVER_IN_TEXT;
        }
        '¤' | '¦' | '¨' | '¬' | '¯' | '¸' | 'ƒ' | '\u{2c6}'..='\u{2dd}' | '⌐' | '⌠' | '⌡' | '₧' =>
        {
            return NEVER_IN_TEXT;
        }
        _ if follows_letter && leads_letter => return NEVER_IN_TEXT,
        _ if follows_letter || leads_letter => return Worth::misfit(-4),
        '§' | '©' | '£' | '€' | '№' | '«' | '»' | '×' | '±' | '•' => 2,
        _ if !last.is_ascii() && last != sign => return Worth::misfit(-2),
        _ => 0,
    };
    Worth::fitting(worth)
}

/// Up to three.
fn letters_before(before: &[char]) -> usize {
    before.iter().rev().take(3).take_while(|letter| letter.is_alphabetic()).count()
}

/// As in `l’eau`, `O’Neill` and `Kant’s`. In Mazovia, the byte of Windows' apostrophe is `ł`.
fn is_apostrophe(before: &[char], after: &[char]) -> bool {
    let ending = &after[..after.iter().take(4).take_while(|letter| letter.is_alphabetic()).count()];
    match (&before[before.len() - letters_before(before)..], ending) {
        ([], _) | (_, []) => false,
        (_, ['s' | 't'] | ['l', 'l'] | ['r' | 'v', 'e']) | ([.., 'e'], ['a']) => true,
        (['q' | 'Q', 'u'], _) => true,
        ([article], [first, ..]) => {
            "cdjlmnsCDJLMNOS".contains(*article) && !"bcdfgklmnprstwz".contains(*first)
        }
        _ => false,
    }
}
