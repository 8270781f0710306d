//! Weighing the character sets in which some bytes may be.
//!
//! The bytes are read in every set. A reading costs what [its text](super::spelling) does, plus the rarity of its
//! set, less what speaks for that set beforehand. The cheapest wins. It is in doubt if another text comes close, or
//! if the bytes would do as well in some set that is not tried. The corpus in `tests/guesser` holds every weight.

use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;

use super::evidence::Evidence;
use super::sets::{Buffer, Charset};
use super::spelling::{self, ANY_LETTER, Bits, MISFIT, POLISH_LETTERS};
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
/// Fewer words than this may fit a wrong set by chance.
const MANY_WORDS: usize = 3;
/// The most bytes outside ASCII that are ever all valid UTF-8 by chance.
const MOST_BY_CHANCE: usize = 24;

/// The sets by their rarity in a Polish library, in the order that wins a tie.
const SET_NAMES: [(Bits, &str); 4] = [
    (0.0, "utf-8 cp852 mazovia cp1250 iso-8859-2"),
    (1.0, "cp1252"),
    (3.0, "iso-6937 cp850 cp1251 cp866 koi8-r iso-8859-5"),
    (4.0, "cp1254 cp1255 cp1257 marc-8 iso-5426"),
];

static SETS: LazyLock<Vec<(Charset, Bits)>> = LazyLock::new(|| {
    let mut sets = Vec::new();
    for (rarity, names) in SET_NAMES {
        sets.extend(names.split(' ').flat_map(Charset::named).map(|charset| (charset, rarity)));
    }
    sets
});

/// What is known of some bytes besides themselves.
#[derive(Clone, Copy, Default)]
pub struct Hints<'a> {
    /// The set of the file, or of its declaration. It stands unless many words read better in another.
    pub presumed: Option<&'a Charset>,
    /// The presumed set is declared, so it gives way only to many words of valid UTF-8.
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
    fn new(bytes: &[u8], charset: &'a Charset, rarity: Bits) -> Self {
        let mut buffer = Buffer::default();
        let (decoded, is_clean) = charset.decode(bytes, &mut buffer);
        let is_composed = matches!(charset, Charset::Page(_));
        let text: Vec<char> = if is_composed { decoded.chars().collect() } else { decoded.nfc().collect() };
        // Each word had a byte outside ASCII, so a set that gives none has swallowed it.
        let swallowed = decoded.split_ascii_whitespace().filter(|word| word.is_ascii()).count();
        let cost = spelling::cost(&text) + MISFIT * swallowed as Bits + rarity;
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
    let bytes = Vec::from_iter(evidence.words.iter().map(Vec::as_slice)).join(&b' ');
    if is_beyond_chance(&bytes) && str::from_utf8(&bytes).is_ok() {
        return Verdict::firm(&Charset::Utf8);
    }
    let any_letters = bytes.iter().map(|&byte| if byte.is_ascii() { byte.into() } else { ANY_LETTER });
    let untried = spelling::cost(&Vec::from_iter(any_letters));
    let mut readings = Vec::new();
    if let Some(presumed) = hints.presumed {
        let reading = Reading::new(&bytes, presumed, -PRESUMED);
        if reading.is_clean && reading.cost + PRESUMED + AT_EASE * evidence.words.len() as Bits <= untried {
            return Verdict::firm(presumed);
        }
        readings.push(reading);
    }
    for (charset, rarity) in SETS.iter().filter(|(charset, _)| hints.presumed != Some(charset)) {
        readings.push(Reading::new(&bytes, charset, *rarity));
    }
    for reading in &mut readings {
        if hints.claimed == Some(reading.charset) || hints.claimed.is_none() && reading.is_valid_utf8() {
            reading.cost -= CLAIMED;
        }
    }
    readings.sort_by(|one, other| one.cost.total_cmp(&other.cost));
    decide(&readings, untried, evidence.words.len() >= MANY_WORDS, hints)
}

/// `readings` has the cheapest first. `untried` is what the words cost with any letters for their bytes.
fn decide(readings: &[Reading], untried: Bits, has_many_words: bool, hints: Hints) -> Verdict {
    let best = &readings[0];
    let is_presumed = hints.presumed == Some(best.charset);
    if let Some(presumed) = readings.iter().find(|reading| hints.presumed == Some(reading.charset)) {
        // A declared text may be in a script that no sample has, so its rival must do better than any letters.
        if hints.is_declared && (is_presumed || presumed.is_clean && untried <= best.cost) {
            return Verdict::firm(presumed.charset);
        }
        let is_thin = !is_presumed && !has_many_words && hints.claimed != Some(best.charset);
        let stands = match (hints.is_declared, best.is_valid_utf8()) {
            (true, is_utf8) => !(is_utf8 && has_many_words),
            (false, is_utf8) => is_thin && !is_utf8,
        };
        if stands && presumed.is_clean {
            return Verdict::unsure(presumed, best);
        } else if is_thin {
            return Verdict::unsure(best, presumed);
        }
    }
    let is_on_firm_ground = is_presumed || best.is_valid_utf8() || best.is_polish();
    let plausible = best.cost + if is_on_firm_ground { DOUBT } else { WIDE_DOUBT };
    let may_be_untried = untried + UNTRIED <= plausible && !best.is_valid_utf8();
    match readings.iter().find(|other| other.text != best.text) {
        Some(rival) if rival.cost <= plausible || may_be_untried => Verdict::unsure(best, rival),
        _ => Verdict::firm(best.charset),
    }
}

pub fn is_beyond_chance(bytes: &[u8]) -> bool {
    count_hits(bytes, |lane| at_least(lane, 0x80)) > MOST_BY_CHANCE
}
