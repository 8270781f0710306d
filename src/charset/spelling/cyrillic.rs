//! How much a row of Cyrillic letters looks like a word.

use super::{Worth, has_odd_case};

const COMMONEST: &str = "оеаиі";
const COMMON: &str = "нтсрвлкмдпуяы";
const LESS_COMMON: &str = "ьгзбчйж";
const RARE: &str = "хшюцщэфїєёўъ";
const VOWELS: &str = "аеёиоуыэюяієїъ";
const WORDS_OF_ONE_LETTER: &str = "авзиійкосуяўє";

/// The letters that often follow each one, in Russian or Ukrainian. Greek, Hebrew and one Cyrillic set read as
/// another give common letters too, but in other pairs.
const FOLLOWERS: [(&str, &str); 12] = [
    ("аяоеєёэ", "бвгдежзйклмнпрстфхцчшщюя"),
    ("иіїы", "бвгдеєзийїклмнпрстхцчшяо"),
    ("ую", "бвгджзклмнпрстчшщю"),
    ("бвп", "аеиілоруынь"),
    ("гкх", "аеиіорулт"),
    ("дз", "аеиіоруынвя"),
    ("жчшщц", "аеиіклнртуь"),
    ("лмф", "аеиіоуыьяюнп"),
    ("н", "аеиіоуыьянтсдк"),
    ("р", "аеиіоуыямнтс"),
    ("ст", "аеиіоуыьяклнпрствс"),
    ("ьй", "кнслт"),
];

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
                && word
                    .get(..4)
                    .is_none_or(|start| is_abbreviation || start[0] == 'в' || start.iter().any(is_vowel))
                && !word.windows(6).any(|row| !row.iter().any(is_vowel))
                && !word.windows(4).any(|row| row.iter().all(is_vowel))
                && !(0..word.len()).any(follows_wrongly)
        }
    };
    let letter = |letter: &char| match *letter {
        letter if COMMONEST.contains(letter) => 4,
        letter if COMMON.contains(letter) => 3,
        letter if LESS_COMMON.contains(letter) => 2,
        letter if RARE.contains(letter) => 1,
        _ => -1,
    };
    let is_usual = |pair: &&[char]| {
        // In Bulgarian, ъ is a vowel.
        pair.contains(&'ъ')
            || FOLLOWERS
                .iter()
                .any(|(letters, followers)| letters.contains(pair[0]) && followers.contains(pair[1]))
    };
    let unusual = word.len() - 1 - word.windows(2).filter(is_usual).count();
    let has_usual_pairs = unusual < 2 || 3 * unusual <= word.len();
    let sum = word.iter().map(letter).sum::<i64>() - 2 * unusual as i64;
    match is_speakable && sum > 0 && !has_odd_case(typed) {
        true if has_usual_pairs => Worth::fitting(sum),
        true if is_abbreviation => Worth::fitting(0),
        // As many as a misread Latin word of this length has at most.
        _ => Worth { points: -(word.len() as i64), misfits: word.len().div_ceil(2) },
    }
}
