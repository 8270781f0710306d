//! How much a decoded text looks like words. The same bytes read in a wrong character set seldom do.

mod cyrillic;
mod everyday;
mod latin;
mod signs;

pub use everyday::EverydayPolish;
use latin::LANGUAGES;
use unicode_normalization::char::is_combining_mark;

/// What a word loses for being in another language than the rest of the text.
const BORROWED: i64 = 3;
/// Only abbreviations have none.
const NO_SYLLABLE: i64 = -2;
const ODD_CASE: Worth = Worth::misfit(-8);

/// The points of some characters outside ASCII. A letter in its usual place has about 4.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Worth {
    pub points: i64,
    /// The letters, signs or whole words that no spelling explains.
    pub misfits: usize,
}

impl Worth {
    const fn fitting(points: i64) -> Self {
        Self { points, misfits: 0 }
    }

    const fn misfit(points: i64) -> Self {
        Self { points, misfits: 1 }
    }
}

impl std::ops::AddAssign for Worth {
    fn add_assign(&mut self, other: Self) {
        (self.points, self.misfits) = (self.points + other.points, self.misfits + other.misfits);
    }
}

/// The worth of a composed text, in the language that suits it best.
pub fn worth(text: &[char]) -> Worth {
    let mut in_language: Vec<i64> = LANGUAGES.iter().map(|language| -language.rarity).collect();
    let (mut total, mut own) = (Worth::fitting(0), Vec::new());
    for_each_piece(text, |piece| match piece {
        Piece::Other(worth) => total += worth,
        Piece::Latin { word, is_initial, has_full_stop } => {
            own.clear();
            own.extend(LANGUAGES.iter().map(|language| language.worth(word, is_initial)));
            let known = own.iter().flatten().copied().max_by_key(|worth| (worth.misfits == 0, worth.points));
            let best = known.unwrap_or_else(|| in_no_language(word));
            for (sum, own) in in_language.iter_mut().zip(&own) {
                let borrowed = best.points - BORROWED;
                *sum += own.map_or(borrowed, |own| own.points.max(borrowed));
            }
            total += Worth {
                points: if has_full_stop || word == ['z', 'ł'] || latin::has_syllable(word) {
                    0
                } else {
                    NO_SYLLABLE
                },
                ..best
            };
        }
    });
    Worth { points: total.points + in_language.into_iter().max().unwrap_or(0), ..total }
}

/// Whether the text needs no second look: every word suits one of the usual languages and every sign its place, and
/// most do so well. This is much quicker than its [`worth`].
pub fn is_ordinary(text: &[char]) -> bool {
    let (mut good, mut weak, mut unexplained) = (0, 0, 0);
    for_each_piece(text, |piece| {
        let fitting = |worth: Worth| (worth.misfits == 0).then_some(worth.points);
        let points = match piece {
            Piece::Latin { word, is_initial, .. } => {
                let mut usual = LANGUAGES.iter().take_while(|language| language.rarity <= 1);
                usual.find_map(|language| language.worth(word, is_initial).and_then(fitting))
            }
            Piece::Other(worth) => fitting(worth),
        };
        match points {
            Some(3..) => good += 1,
            Some(_) => weak += 1,
            None => unexplained += 1,
        }
    });
    unexplained == 0 && good >= 3 * weak
}

fn in_no_language(word: &[char]) -> Worth {
    Worth::misfit(-2 * word.iter().filter(|letter| !letter.is_ascii()).count() as i64)
}

enum Piece<'a> {
    /// In lower case. Its worth depends on the language.
    Latin {
        word: &'a [char],
        is_initial: bool,
        has_full_stop: bool,
    },
    Other(Worth),
}

/// Goes through the words and signs that are not all ASCII.
fn for_each_piece(text: &[char], mut each: impl FnMut(Piece)) {
    let is_letter = |&character: &char| {
        character.is_ascii_alphabetic()
            || !character.is_ascii()
                && (character.is_alphabetic() && !signs::is_sign(character) || is_combining_mark(character))
    };
    let (mut start, mut lower) = (0, Vec::new());
    while start < text.len() {
        let end = start + text[start..].iter().take_while(|character| is_letter(character)).count();
        let word = &text[start..end];
        if word.is_empty() && !text[start].is_ascii() {
            each(Piece::Other(signs::worth(&text[..start], text[start], &text[start + 1..])));
        } else if !word.iter().all(char::is_ascii) {
            lower.clear();
            lower.extend(word.iter().map(|&letter| small(letter)));
            let has_full_stop = text.get(end) == Some(&'.');
            each(match script(word) {
                Script::Latin => Piece::Latin {
                    word: &lower,
                    has_full_stop,
                    is_initial: has_full_stop && word.len() == 1 && word[0].is_uppercase(),
                },
                Script::Cyrillic => Piece::Other(cyrillic::worth(&lower, word, has_full_stop)),
                Script::Other => Piece::Other(Worth::fitting(3 * word.len() as i64)),
                Script::Unlikely => Piece::Other(Worth::misfit(4 * in_no_language(word).points)),
            });
            if has_odd_case(word) {
                each(Piece::Other(ODD_CASE));
            }
        }
        start = end.max(start + 1);
    }
}

fn small(letter: char) -> char {
    // Its small letter is a plain `i`.
    match letter {
        'İ' | 'a'..='z' => letter,
        _ => letter.to_lowercase().next().unwrap_or(letter),
    }
}

fn has_odd_case(word: &[char]) -> bool {
    let is_capital = |at: usize| word.get(at).is_some_and(|letter| letter.is_uppercase());
    let is_small = |at: usize| word.get(at).is_some_and(|&letter| letter.is_lowercase() && letter != 'ß');
    let is_odd = |at: usize| {
        let (before, earlier) = (at.wrapping_sub(1), at.wrapping_sub(2));
        is_capital(at)
            && (is_small(before) || at > 0 && is_small(at + 1) || is_capital(at + 1) && is_small(at + 2))
            || is_small(at) && (is_capital(at + 1) || is_capital(before) && is_capital(earlier))
    };
    (0..word.len()).any(|at| !word[at].is_ascii() && is_odd(at))
}

#[derive(Clone, Copy, PartialEq)]
enum Script {
    Latin,
    Cyrillic,
    Other,
    /// A rare one, or several in one word.
    Unlikely,
}

fn script(word: &[char]) -> Script {
    let of = |letter: &char| match letter {
        ..='\u{24f}' | '\u{259}' | '\u{2b9}'..='\u{2bf}' | '\u{1e00}'..='\u{1eff}' => Script::Latin,
        '\u{400}'..='\u{45f}' | 'Ґ' | 'ґ' => Script::Cyrillic,
        // Greek; Armenian to Arabic; the Indian scripts to Khmer; Greek again; Japanese, Chinese and Korean.
        '\u{386}'..='\u{3ce}'
        | '\u{531}'..='\u{6ff}'
        | '\u{900}'..='\u{17ff}'
        | '\u{1f00}'..='\u{1fff}'
        | '\u{3005}'..='\u{30ff}'
        | '\u{4e00}'..='\u{9fff}'
        | '\u{ac00}'..='\u{d7a3}' => Script::Other,
        _ => Script::Unlikely,
    };
    let mut scripts = word.iter().filter(|letter| !matches!(letter, '\u{300}'..='\u{36f}')).map(of);
    let first = scripts.next().filter(|_| !is_combining_mark(word[0])).unwrap_or(Script::Unlikely);
    if scripts.all(|script| script == first) { first } else { Script::Unlikely }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn letters(text: &str) -> Vec<char> {
        text.chars().collect()
    }

    #[test]
    fn real_words_have_no_misfit() {
        for text in [
            "Zażółć gęślą jaźń",
            "„PÓŁNOC” – 8°",
            "tł. Ł. Żak",
            "Příliš žluťoučký kůň",
            "Größe und Übermaß",
            "l’été à la forêt",
            "España",
            "Война и мир",
            "Т. 2, СССР",
            "Ἰλιάς",
            "Qurʼān",
        ] {
            assert!(matches!(worth(&letters(text)), Worth { points: 1.., misfits: 0 }), "{text}");
        }
    }

    #[test]
    fn misread_words_have_one() {
        for text in ["PӣNOC", "Pamie\u{31b}tnik", "Espaäna", "Jâozef", "ksi±żka", "Âîéíŕ", "вОЙНА", "Miąosz"]
        {
            assert!(!is_ordinary(&letters(text)), "{text}");
            assert!(worth(&letters(text)).misfits > 0, "{text}");
        }
    }
}
