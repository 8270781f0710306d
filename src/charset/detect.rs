//! Weighing the character sets in which some bytes may be.
//!
//! The bytes are read in every set. A reading costs what [its text](super::spelling) does, plus the rarity of its
//! set, less what speaks for that set beforehand. The cheapest wins. It is in doubt if another text comes close, or
//! if the bytes would do as well in some set that is not tried. The corpus in `tests/guesser` holds every weight.

use std::sync::LazyLock;

use encoding_rs::{
    IBM866, ISO_8859_2, ISO_8859_5, KOI8_R, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1254,
    WINDOWS_1255, WINDOWS_1257,
};
use unicode_normalization::UnicodeNormalization;

use super::evidence::Evidence;
use super::page::Page;
use super::sets::{Buffer, Charset};
use super::spelling::everyday::POLISH_LETTERS;
use super::spelling::{self, ANY_LETTER, Bits, MISFIT};
use crate::scan::{at_least, count_hits};

/// A rival that costs no more than this above the best stays plausible.
const DOUBT: Bits = 4.0;
/// The same for a text in other letters than Polish ones, with no file to back it: their samples are much shorter.
const WIDE_DOUBT: Bits = 9.0;
/// What speaks for the set of the file, or of its declaration.
const PRESUMED: Bits = 6.0;
/// What speaks for the set that the leader names, or with no leader for UTF-8, if the bytes are valid in it.
const CLAIMED: Bits = 4.0;
/// The rarity of all the sets that are not tried.
const UNTRIED: Bits = 9.0;
/// What the presumed set must save on each word, against an untried one, for no other to be read.
const AT_EASE: Bits = 5.0;
/// In bytes outside ASCII.
const MOST_BY_CHANCE: usize = 24;

/// Each set with its rarity in a Polish library, in the order that wins a tie.
static SETS: LazyLock<[(Charset, Bits); 17]> = LazyLock::new(|| {
    [
        (Charset::Utf8, 0.0),
        (Charset::Page(Page::cp852()), 0.0),
        (Charset::Page(Page::mazovia()), 0.0),
        (Charset::of(WINDOWS_1250), 0.0),
        (Charset::of(ISO_8859_2), 0.0),
        (Charset::of(WINDOWS_1252), 1.0),
        (Charset::Iso6937, 3.0),
        (Charset::Page(Page::cp850()), 3.0),
        (Charset::of(WINDOWS_1251), 3.0),
        (Charset::of(IBM866), 3.0),
        (Charset::of(KOI8_R), 3.0),
        (Charset::of(ISO_8859_5), 3.0),
        (Charset::of(WINDOWS_1254), 4.0),
        (Charset::of(WINDOWS_1255), 4.0),
        (Charset::of(WINDOWS_1257), 4.0),
        (Charset::Marc8, 5.0),
        (Charset::Iso5426, 5.0),
    ]
});

/// What is known of some bytes besides themselves.
#[derive(Clone, Copy, Default)]
pub struct Hints<'a> {
    /// The set of the file, or of its declaration. It stands unless many words read clearly better in another.
    pub presumed: Option<&'a Charset>,
    /// The presumed set is declared, so it stands even then.
    pub is_declared: bool,
    /// What the leader says, and often wrongly.
    pub claimed: Option<&'a Charset>,
}

#[derive(Clone, Debug)]
pub struct Verdict {
    pub charset: Charset,
    /// Set if the verdict is in doubt: another set, which gives other text.
    pub rival: Option<Charset>,
}

impl Verdict {
    pub fn firm(charset: &Charset) -> Self {
        Self { charset: charset.clone(), rival: None }
    }

    fn unsure(used: &Reading, rival: &Reading) -> Self {
        Self { charset: used.charset.clone(), rival: Some(rival.charset.clone()) }
    }
}

struct Reading<'a> {
    charset: &'a Charset,
    text: Vec<char>,
    /// Every byte has a meaning.
    is_clean: bool,
    cost: Bits,
}

impl<'a> Reading<'a> {
    fn new(charset: &'a Charset, evidence: &Evidence) -> Self {
        let mut buffer = Buffer::default();
        let (decoded, is_clean) = charset.decode(evidence.bytes(), &mut buffer);
        let text: Vec<char> = match charset {
            Charset::Page(_) => decoded.chars().collect(),
            _ => decoded.nfc().collect(),
        };
        // Each word had a byte outside ASCII, so a set that gives none has swallowed it.
        let swallowed = decoded.split_ascii_whitespace().filter(|word| word.is_ascii()).count();
        let cost = spelling::cost(&text) + MISFIT * swallowed as Bits;
        Self { charset, text, is_clean, cost }
    }

    fn is_polish(&self) -> bool {
        self.text.iter().all(|&one| one.is_ascii() || !one.is_alphabetic() || POLISH_LETTERS.contains(one))
    }

    fn is_valid_utf8(&self) -> bool {
        *self.charset == Charset::Utf8 && self.is_clean
    }
}

pub fn judge(evidence: &Evidence, hints: Hints) -> Verdict {
    if is_beyond_chance(evidence.bytes()) && str::from_utf8(evidence.bytes()).is_ok() {
        return Verdict::firm(&Charset::Utf8);
    }
    let untried = cost_in_untried_set(evidence);
    let mut readings = Vec::new();
    if let Some(presumed) = hints.presumed {
        let reading = Reading::new(presumed, evidence);
        if reading.is_clean && reading.cost + AT_EASE * evidence.word_count() as Bits <= untried {
            return Verdict::firm(presumed);
        }
        readings.push(Reading { cost: reading.cost - PRESUMED, ..reading });
    }
    for (charset, rarity) in SETS.iter().filter(|(charset, _)| hints.presumed != Some(charset)) {
        let reading = Reading::new(charset, evidence);
        readings.push(Reading { cost: reading.cost + rarity, ..reading });
    }
    for reading in &mut readings {
        if hints.claimed == Some(reading.charset) || hints.claimed.is_none() && reading.is_valid_utf8() {
            reading.cost -= CLAIMED;
        }
    }
    readings.sort_by(|one, other| one.cost.total_cmp(&other.cost));

    let best = &readings[0];
    if let Some(presumed) = readings[1..].iter().find(|reading| hints.presumed == Some(reading.charset))
        && let Some(verdict) = doubt_about_leaving(presumed, best, evidence, hints)
    {
        return verdict;
    }
    let is_presumed = hints.presumed == Some(best.charset);
    if is_presumed && (hints.is_declared || hints.claimed == hints.presumed) {
        return Verdict::firm(best.charset);
    }
    let is_on_firm_ground = is_presumed || best.is_valid_utf8() || best.is_polish();
    let plausible = best.cost + if is_on_firm_ground { DOUBT } else { WIDE_DOUBT };
    let may_be_untried = untried + UNTRIED <= plausible && !best.is_valid_utf8();
    match readings.iter().find(|other| other.text != best.text) {
        Some(rival) if rival.cost <= plausible || may_be_untried => Verdict::unsure(best, rival),
        _ => Verdict::firm(best.charset),
    }
}

/// `None` if the evidence is strong enough to leave the presumed set for the best one with no doubt.
fn doubt_about_leaving(
    presumed: &Reading,
    best: &Reading,
    evidence: &Evidence,
    hints: Hints,
) -> Option<Verdict> {
    let is_thin = !evidence.has_many_words() && hints.claimed != Some(best.charset);
    let holds = match (hints.is_declared, best.is_valid_utf8()) {
        (true, true) => !evidence.has_many_words(),
        (true, false) => true,
        (false, true) => false,
        (false, false) => is_thin,
    };
    if holds && presumed.is_clean || presumed.cost <= best.cost + DOUBT {
        Some(Verdict::unsure(presumed, best))
    } else if is_thin {
        Some(Verdict::unsure(best, presumed))
    } else {
        None
    }
}

/// Whether there are more bytes outside ASCII than are ever all valid UTF-8 by chance.
pub fn is_beyond_chance(bytes: &[u8]) -> bool {
    count_hits(bytes, |lane| at_least(lane, 0x80)) > MOST_BY_CHANCE
}

fn cost_in_untried_set(evidence: &Evidence) -> Bits {
    let text: Vec<char> =
        evidence.bytes().iter().map(|&byte| if byte.is_ascii() { byte.into() } else { ANY_LETTER }).collect();
    spelling::cost(&text)
}
