//! Weighing the character sets in which some bytes may be.
//!
//! Each set gets the [worth](super::spelling) of the text that it gives, and points for being likely beforehand.

use std::sync::LazyLock;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use unicode_normalization::UnicodeNormalization;

use super::evidence::Evidence;
use super::spelling::{self, Worth};
use super::{Buffer, Charset, Page};

/// A rival that trails by no more than this stays plausible.
const DOUBT: i64 = 3;
/// For the set of the file or of the XML declaration, once its reading is in question.
const PRESUMED: i64 = 4;
/// For the set that the leader speaks for.
const CLAIMED: i64 = 2;
/// What the rest of a text must be worth for each misfit in it, or the verdict is weak.
const OUTWEIGHS_MISFIT: i64 = 8;
/// In bytes outside ASCII.
const MUCH_TEXT: usize = 24;
/// For each byte that continues a valid character of UTF-8.
const CONTINUATION: i64 = 5;

/// Each set with its rarity in MAK text and in the exchange formats, in the order that wins a tie.
static SETS: LazyLock<[(Charset, i64, i64); 14]> = LazyLock::new(|| {
    use encoding_rs::{IBM866, ISO_8859_2, ISO_8859_5, KOI8_R, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
    [
        (Charset::Utf8, 0, 0),
        (Charset::Page(Page::cp852()), 0, 0),
        (Charset::Page(Page::mazovia()), 0, 0),
        (Charset::of(WINDOWS_1250), 0, 0),
        (Charset::of(ISO_8859_2), 0, 0),
        (Charset::Marc8, 4, 1),
        (Charset::Iso5426, 4, 1),
        (Charset::Iso6937, 2, 0),
        (Charset::of(WINDOWS_1252), 1, 1),
        (Charset::Page(Page::cp850()), 2, 2),
        (Charset::of(WINDOWS_1251), 2, 2),
        (Charset::of(IBM866), 2, 2),
        (Charset::of(KOI8_R), 3, 3),
        (Charset::of(ISO_8859_5), 3, 3),
    ]
});

/// What is known of some bytes besides themselves.
#[derive(Clone, Copy, Default)]
pub struct Hints<'a> {
    /// The set of the file, or of its declaration. It stands unless another reads clearly better.
    pub presumed: Option<&'a Charset>,
    /// What the leader says, and often wrongly.
    pub claimed: Option<&'a Charset>,
    pub is_exchange_format: bool,
}

#[derive(Clone, Debug)]
pub struct Verdict {
    pub charset: Charset,
    /// Set if the verdict is weak: the next best set that gives other text.
    pub rival: Option<Charset>,
    /// Some words are UTF-8, though the verdict is another set.
    pub is_mixed: bool,
}

impl Verdict {
    pub fn firm(charset: Charset) -> Self {
        Self { charset, rival: None, is_mixed: false }
    }
}

struct Reading<'a> {
    charset: &'a Charset,
    text: Vec<char>,
    worth: Worth,
    points: i64,
    /// False if it explains too little to put the presumed set aside.
    contends: bool,
}

pub fn judge(evidence: &Evidence, hints: Hints) -> Verdict {
    let (mut rest, mut utf8_words, mut invalid_words) = (Vec::new(), 0, 0);
    for word in evidence.words() {
        match str::from_utf8(word) {
            Ok(text) if is_beyond_chance(text) => utf8_words += 1,
            outcome => {
                invalid_words += usize::from(outcome.is_err());
                rest.extend_from_slice(word);
            }
        }
    }
    let has_one_bad_byte = || rest.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count() == 1;
    let is_utf8 = |charset: Option<&Charset>| charset == Some(&Charset::Utf8);
    if utf8_words >= invalid_words.max(1)
        || is_utf8(hints.presumed)
            && hints.claimed.is_none_or(|set| *set == Charset::Utf8)
            && has_one_bad_byte()
    {
        return Verdict::firm(Charset::Utf8);
    }
    let mut verdict = match hints.presumed {
        Some(presumed) if spelling::is_ordinary(&read(presumed, &rest)) => Verdict::firm(presumed.clone()),
        _ => weigh(&rest, hints),
    };
    if verdict.charset == Charset::Marc8 && evidence.has_escape {
        verdict.rival = None;
    }
    if verdict.charset != Charset::Utf8 {
        verdict.is_mixed = utf8_words > 0;
        if is_utf8(hints.claimed) && hints.presumed.is_none() && has_one_bad_byte() {
            verdict.rival.get_or_insert(Charset::Utf8);
        }
    }
    verdict
}

/// Whether a word is too long or too usual to be valid UTF-8 by chance, as `PÓŁ` in CP1250 is.
fn is_beyond_chance(word: &str) -> bool {
    let others = || word.chars().filter(|character| !character.is_ascii());
    let is_usual = |character: char| match character {
        // In CP1251, `Её` is the bytes of `Ÿ`, and `В»` those of `»`.
        'Ÿ' | '\u{a0}'..='¿' | 'Ḁ'..='ỹ' => {
            word.contains(|beside: char| beside.is_ascii_alphanumeric())
        }
        // In CP1250, these accents are the bytes of `ĚŠ`, `ĚŤ` and `ĚŽ`.
        '\u{30a}' | '\u{30d}' | '\u{30e}' => false,
        _ => matches!(character, 'À'..='ž' | '\u{300}'..='\u{328}' | '\u{2000}'..='\u{203a}'),
    };
    let block = |character: char| u32::from(character) >> 9;
    // In CP866, a word of six letters can be two characters of three bytes.
    let fewest = if others().all(|character| character.len_utf8() == 2) { 2 } else { 3 };
    let has_one_script = || others().zip(others().skip(1)).all(|(one, next)| block(one) == block(next));
    others().all(is_usual) || others().count() > 3 || others().count() >= fewest && has_one_script()
}

fn read(charset: &Charset, bytes: &[u8]) -> Vec<char> {
    let mut buffer = Buffer::default();
    let text = charset.decode(bytes, &mut buffer).0;
    if matches!(charset, Charset::Page(_)) { text.chars().collect() } else { text.nfc().collect() }
}

impl<'a> Reading<'a> {
    fn new(charset: &'a Charset, likelihood: i64, bytes: &[u8], hints: Hints) -> Self {
        let text = read(charset, bytes);
        let worth = spelling::worth(&text);
        let mut points = worth.points + likelihood + if hints.claimed == Some(charset) { CLAIMED } else { 0 };
        if *charset == Charset::Utf8 {
            let valid = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().bytes());
            points += CONTINUATION * valid.filter(|byte| byte & 0xc0 == 0x80).count() as i64;
        }
        Self { charset, text, worth, points, contends: true }
    }
}

/// The best first.
fn readings<'a>(bytes: &[u8], hints: Hints<'a>) -> Vec<Reading<'a>> {
    let mut readings =
        Vec::from_iter(hints.presumed.map(|presumed| Reading::new(presumed, PRESUMED, bytes, hints)));
    // To put a presumed set aside, another must explain at least half of what that one does not.
    let most_misfits = readings.first().map(|presumed| presumed.worth.misfits / 2);
    // Most sets fail that in the first words, and are read no further.
    let first_words = bytes.split_inclusive(|&byte| byte == b' ').take(3).map(<[u8]>::len).sum();
    for (charset, in_mak, in_others) in SETS.iter().filter(|set| Some(&set.0) != hints.presumed) {
        let likelihood = -if hints.is_exchange_format { in_others } else { in_mak };
        let fails = |reading: &Reading| most_misfits.is_some_and(|most| reading.worth.misfits > most);
        let early = Some(Reading::new(charset, likelihood, &bytes[..first_words], hints));
        let reading = early.filter(|early| fails(early) || first_words == bytes.len());
        let reading = reading.unwrap_or_else(|| Reading::new(charset, likelihood, bytes, hints));
        readings.push(Reading { contends: !fails(&reading), ..reading });
    }
    readings.sort_by_key(|reading| std::cmp::Reverse((reading.contends, reading.points)));
    readings
}

fn weigh(bytes: &[u8], hints: Hints) -> Verdict {
    let readings = readings(bytes, hints);
    let best = &readings[0];
    // The sets that a leader names have so many gaps that much text of another set would fall into one.
    let bears_claim_out = hints.claimed == Some(best.charset)
        && !best.text.contains(&char::REPLACEMENT_CHARACTER)
        && (hints.presumed == hints.claimed
            || bytes.iter().filter(|byte| !byte.is_ascii()).count() > MUCH_TEXT);
    let is_implausible = match hints.presumed {
        _ if *best.charset == Charset::Utf8 || bears_claim_out => false,
        // Hebrew in CP1255 reads so.
        None if best.charset.name() == "koi8-r" && !best.text.iter().any(|letter| letter.is_lowercase()) => {
            true
        }
        Some(presumed) if presumed == best.charset => best.worth.misfits > 1 && best.worth.points < 0,
        _ => best.worth.points < OUTWEIGHS_MISFIT * best.worth.misfits as i64,
    };
    let is_close = |rival: &Reading| rival.contends && best.points - rival.points <= DOUBT;
    let rival = readings
        .iter()
        .find(|other| !best.text.starts_with(&other.text) || other.contends && other.text != best.text);
    // A doubt is not enough to put the presumed set aside, unless the leader shares it.
    let stays = |presumed: &&Reading| {
        Some(presumed.charset) == hints.presumed
            && presumed.text != best.text
            && Some(best.charset) != hints.claimed
            && (is_close(presumed) || presumed.worth.misfits == 0)
    };
    let (used, rival) = match readings.iter().find(stays) {
        Some(presumed) => (presumed, Some(best)),
        None => (best, rival.filter(|rival| is_implausible || is_close(rival))),
    };
    Verdict { rival: rival.map(|rival| rival.charset.clone()), ..Verdict::firm(used.charset.clone()) }
}

/// UTF-16 by its byte-order mark, or by a zero in every other byte.
pub fn utf16(start: &[u8]) -> Option<&'static Encoding> {
    let pairs = || start.chunks_exact(2).take(256);
    let mostly = |zero: usize| {
        2 * pairs().filter(|pair| pair[zero] == 0 && pair[1 - zero] != 0).count() > pairs().count()
    };
    match start {
        [0xff, 0xfe, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] => Some(UTF_16BE),
        _ if mostly(1) => Some(UTF_16LE),
        _ => mostly(0).then_some(UTF_16BE),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_polish_word_is_enough_to_get_the_text_back() {
        let words = "Łódź książka Gdańsk pamięć Śląsk żółw źródła PÓŁNOC KSIĘŻYC są część tł.";
        for (charset, ..) in &SETS[..5] {
            for word in words.split(' ') {
                let mut bytes = b"200 .. %a".to_vec();
                match charset {
                    Charset::Page(page) => assert!(page.encode(word, &mut bytes)),
                    _ => bytes.extend(word.bytes()),
                }
                let found = judge(&Evidence::of(&bytes), Hints::default()).charset;
                assert_eq!(String::from_iter(read(&found, &bytes[9..])), word, "in {}", charset.name());
            }
        }
    }

    #[test]
    fn a_byte_that_is_a_fitting_letter_in_two_sets_leaves_a_rival() {
        let verdict = judge(&Evidence::of(b"200 .. %a\x98wiat"), Hints::default());
        assert_eq!(verdict.rival.map(|rival| rival.name()), Some("mazovia".into()));
    }

    #[test]
    fn utf16_needs_no_byte_order_mark() {
        assert_eq!(utf16(b"0\x000\x001\x00 \x00"), Some(UTF_16LE));
        assert_eq!(utf16(b"\x000\x000\x001\x00 "), Some(UTF_16BE));
        assert_eq!(utf16(b"001 "), None);
    }
}
