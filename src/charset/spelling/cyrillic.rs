//! How much a row of Cyrillic letters looks like a word.

use super::Worth;

const COMMON: &str = "оеаинтсрвлкмдпуяіыьгзбчй";
const LESS_COMMON: &str = "хжшюцщэфїєёўъ";
const VOWELS: &str = "аеёиоуыэюяієї";
const WORDS_OF_ONE_LETTER: &str = "авзиійкосуяўє";

/// `word` is what was `typed`, in lower case.
pub fn worth(word: &[char], typed: &[char], has_full_stop: bool) -> Worth {
    let capitals = typed.iter().filter(|letter| letter.is_uppercase()).count();
    let is_abbreviation = has_full_stop || capitals == word.len() && (2..=5).contains(&capitals);
    let is_vowel = |letter: &char| VOWELS.contains(*letter);
    let follows_wrongly = |at: usize| {
        let before = at.checked_sub(1).map(|before| &word[before]);
        match word[at] {
            'ь' | 'ъ' | 'ы' => before.is_none_or(|before| is_vowel(before) || "ьъй".contains(*before)),
            'й' => before.is_some_and(|before| !is_vowel(before) && *before != 'ь'),
            'э' => before.is_some_and(|before| "жйчшщьъ".contains(*before)),
            _ => false,
        }
    };
    let is_speakable = match word {
        [letter] => is_abbreviation || WORDS_OF_ONE_LETTER.contains(*letter),
        _ => {
            (is_abbreviation || word.iter().any(is_vowel))
                && !word.windows(6).any(|row| !row.iter().any(is_vowel))
                && !word.windows(4).any(|row| row.iter().all(is_vowel))
                && !(0..word.len()).any(follows_wrongly)
        }
    };
    let letter = |letter: &char| match *letter {
        letter if COMMON.contains(letter) => 3,
        letter if LESS_COMMON.contains(letter) => 1,
        _ => -1,
    };
    let sum: i64 = word.iter().map(letter).sum();
    // One Cyrillic set read as another turns small letters into capitals.
    let for_capitals = if capitals > 1 { capitals as i64 / 2 } else { 0 };
    if is_speakable && sum > 0 {
        Worth::fitting(sum - for_capitals)
    } else {
        Worth::misfit(-(word.len() as i64))
    }
}
