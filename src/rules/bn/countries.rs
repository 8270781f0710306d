//! Rule 5.3: the country codes of MARC BN and of MARC 21.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// The table of the 2012 edition.
#[rustfmt::skip]
const COUNTRIES: &[(&str, &str)] = &[
    ("ago", "ao"), ("alb", "aa"), ("ant", "na"), ("arg", "ag"), ("arm", "ai"), ("aus", "at"),
    ("aut", "au"), ("aze", "aj"), ("bel", "be"), ("bgr", "bu"), ("bhs", "bf"), ("bih", "bn"),
    ("blr", "bw"), ("bmu", "bm"), ("bol", "bo"), ("bra", "bl"), ("can", "xxc"), ("che", "sz"),
    ("chl", "cl"), ("chn", "cc"), ("cmr", "cm"), ("col", "ck"), ("cri", "cr"), ("cub", "cu"),
    ("cze", "xr"), ("deu", "gw"), ("dnk", "dk"), ("dom", "dr"), ("ecu", "ec"), ("egy", "ua"),
    ("esp", "sp"), ("est", "er"), ("fin", "fi"), ("fra", "fr"), ("gbr", "xxk"), ("geo", "gs"),
    ("grc", "gr"), ("gtm", "gt"), ("hrv", "ci"), ("hun", "hu"), ("idn", "io"), ("ind", "ii"),
    ("irl", "ie"), ("irn", "ir"), ("isl", "ic"), ("isr", "is"), ("ita", "it"), ("jpn", "ja"),
    ("kaz", "kz"), ("ken", "ke"), ("kor", "ko"), ("kos", "kv"), ("lbn", "le"), ("lie", "lh"),
    ("lka", "ce"), ("lso", "lo"), ("ltu", "li"), ("lux", "lu"), ("lva", "lv"), ("mco", "mc"),
    ("mda", "mv"), ("mex", "mx"), ("mkd", "xn"), ("mlg", "mg"), ("mli", "ml"), ("mlt", "mm"),
    ("mng", "mp"), ("mon", "mo"), ("moz", "mz"), ("mus", "mf"), ("nga", "nr"), ("nic", "nq"),
    ("nld", "ne"), ("nor", "no"), ("nzl", "nz"), ("pak", "pk"), ("pan", "pn"), ("per", "pe"),
    ("phl", "ph"), ("png", "pp"), ("pol", "pl"), ("pri", "pr"), ("prt", "po"), ("pry", "py"),
    ("rom", "rm"), ("rus", "ru"), ("sen", "sg"), ("sgp", "si"), ("smr", "sm"), ("svk", "xo"),
    ("svn", "xv"), ("swe", "sw"), ("syr", "sy"), ("tgo", "tg"), ("tha", "th"), ("tto", "tr"),
    ("tur", "tu"), ("tza", "tz"), ("ukr", "un"), ("ury", "uy"), ("usa", "xxu"), ("uzb", "uz"),
    ("vat", "vc"), ("ven", "ve"), ("vnm", "vm"), ("wsm", "ws"), ("yug", "rb"), ("zaf", "sa"),
    ("zar", "cg"), ("zmb", "za"), ("zwe", "rh"),
];

/// Codes that only the 2006 edition has.
const OLDER: &[(&str, &str)] = &[("bys", "bw"), ("ger", "gw"), ("prk", "kn"), ("ser", "rb")];

/// Of two codes for one country, that of 2012 counts.
static BY_MARC_21: LazyLock<FxHashMap<&str, &str>> =
    LazyLock::new(|| OLDER.iter().chain(COUNTRIES).map(|&(old, new)| (new, old)).collect());

static BY_MARC_BN: LazyLock<FxHashMap<&str, &str>> =
    LazyLock::new(|| COUNTRIES.iter().chain(OLDER).copied().collect());

pub fn to_marc21(old: &str) -> Option<&'static str> {
    BY_MARC_BN.get(old).or_else(|| BY_MARC_BN.get(old.to_ascii_lowercase().as_str())).copied()
}

pub fn to_marc_bn(new: &str) -> Option<&'static str> {
    // MARC 21 gives states and provinces codes of their own, with the country in the third letter.
    let country = match new.as_bytes() {
        [_, _, b'u'] => "xxu",
        [_, _, b'k'] => "xxk",
        [_, _, b'c'] => "xxc",
        [_, _, b'a'] => "at",
        _ => new,
    };
    BY_MARC_21.get(country).copied()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_docs_list_every_country() {
        let page = include_str!("../../../docs/rules.md").split_whitespace().collect::<Vec<_>>().join(" ");
        for (old, new) in COUNTRIES.iter().chain(OLDER) {
            assert_eq!(to_marc21(old), Some(*new));
            assert_eq!(to_marc_bn(new).and_then(to_marc21), Some(*new));
            assert!(page.contains(&format!("{old} `{new}`")), "{old}");
        }
    }
}
