//! The MARC code lists for languages and countries.

use std::ops::Range;
use std::sync::LazyLock;

use super::lists::table_lines;

static LANGUAGES: LazyLock<CodeList> = LazyLock::new(|| CodeList::read(include_str!("languages.txt")));
static COUNTRIES: LazyLock<CodeList> = LazyLock::new(|| CodeList::read(include_str!("countries.txt")));

/// One flag for each possible code of two or three letters, for every record asks.
struct CodeList(Vec<bool>);

impl CodeList {
    /// A code is read as a number in this base, with `a` as 1.
    const BASE: usize = 32;

    fn read(table: &'static str) -> Self {
        let mut flags = vec![false; Self::BASE.pow(3)];
        for number in table_lines(table).flat_map(str::split_whitespace).filter_map(Self::number_of) {
            flags[number] = true;
        }
        Self(flags)
    }

    #[inline(always)]
    fn number_of(code: &str) -> Option<usize> {
        match *code.as_bytes() {
            [first, second] => Some(Self::digit(first)? * Self::BASE + Self::digit(second)?),
            [first, second, third] => Some(
                (Self::digit(first)? * Self::BASE + Self::digit(second)?) * Self::BASE + Self::digit(third)?,
            ),
            _ => None,
        }
    }

    #[inline(always)]
    fn digit(letter: u8) -> Option<usize> {
        if letter.is_ascii_lowercase() { Some(usize::from(letter - b'a') + 1) } else { None }
    }

    fn contains(&self, code: &str) -> bool {
        Self::number_of(code).is_some_and(|number| self.0[number])
    }
}

pub fn is_language(code: &str) -> bool {
    LANGUAGES.contains(code)
}

/// MARC's withdrawn codes, MARC BN's own, and those of ISO 639-2/T, each with today's. `esp` is not here: it was
/// Esperanto, and is as often typed for Spanish.
#[rustfmt::skip]
const REPLACED_LANGUAGES: &[(&str, &str)] = &[
    ("cam", "khm"), ("eth", "gez"), ("far", "fao"), ("fri", "fry"), ("gae", "gla"), ("gag", "glg"), ("gal", "orm"),
    ("gua", "grn"), ("int", "ina"), ("iri", "gle"), ("kus", "kos"), ("lan", "oci"), ("lap", "smi"), ("max", "glv"),
    ("mla", "mlg"), ("mol", "rum"), ("sao", "smo"), ("scc", "srp"), ("scr", "hrv"), ("sho", "sna"), ("snh", "sin"),
    ("sso", "sot"), ("swz", "ssw"), ("tag", "tgl"), ("taj", "tgk"), ("tar", "tat"), ("tsw", "tsn"),
    ("ser", "srp"),
    ("ces", "cze"), ("cym", "wel"), ("deu", "ger"), ("ell", "gre"), ("eus", "baq"), ("fas", "per"), ("fra", "fre"),
    ("hye", "arm"), ("isl", "ice"), ("kat", "geo"), ("mkd", "mac"), ("nld", "dut"), ("ron", "rum"), ("slk", "slo"),
    ("sqi", "alb"), ("zho", "chi"),
];

pub fn todays_language(old: &str) -> Option<&'static str> {
    REPLACED_LANGUAGES.iter().find(|(code, _)| code.eq_ignore_ascii_case(old)).map(|&(_, today)| today)
}

pub fn is_country(code: &str) -> bool {
    COUNTRIES.contains(code)
}

/// Rule 5.3 in its edition of 2006 wrote countries in capitals, mostly as ISO 3166 has them. Each is here with
/// its MARC code.
#[rustfmt::skip]
const COUNTRIES_OF_2006: &[(&str, &str)] = &[
    ("AM", "ai"), ("AR", "ag"), ("AT", "au"), ("AU", "at"), ("BA", "bn"), ("BE", "be"), ("BG", "bu"), ("BR", "bl"),
    ("BY", "bw"), ("CA", "xxc"), ("CH", "sz"), ("CZ", "xr"), ("DE", "gw"), ("DK", "dk"), ("EE", "er"), ("ES", "sp"),
    ("FI", "fi"), ("FR", "fr"), ("GB", "xxk"), ("GR", "gr"), ("HR", "ci"), ("HU", "hu"), ("IL", "is"), ("IS", "ic"),
    ("IT", "it"), ("JP", "ja"), ("KP", "kn"), ("KR", "ko"), ("LI", "lh"), ("LT", "li"), ("LV", "lv"), ("MKD", "xn"),
    ("MX", "mx"), ("NL", "ne"), ("NO", "no"), ("NZ", "nz"), ("PL", "pl"), ("PT", "po"), ("RO", "rm"), ("RU", "ru"),
    ("SE", "sw"), ("SI", "xv"), ("SK", "xo"), ("TR", "tu"), ("UA", "un"), ("US", "xxu"), ("VA", "vc"), ("VE", "ve"),
    ("YU", "rb"), ("ZA", "sa"),
];

pub fn country_of_2006(capitals: &str) -> Option<&'static str> {
    COUNTRIES_OF_2006.iter().find(|(code, _)| *code == capitals).map(|&(_, today)| today)
}

/// The three-letter codes of a value that may run several together, or the value itself if it is no such run.
pub fn split_languages(value: &str) -> impl Iterator<Item = Range<usize>> + use<> {
    let is_run = value.len().is_multiple_of(3) && value.bytes().all(|byte| byte.is_ascii_alphabetic());
    let step = if is_run { 3 } else { value.len().max(1) };
    (0..value.len()).step_by(step).map(move |start| start..start + step)
}
