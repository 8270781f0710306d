//! Titles in five languages, in every set and format that holds them, come out right or with a finding.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::samples::*;

const CENTRAL: &str = "utf-8 cp1250 iso-8859-2 cp852 marc-8 iso-5426 iso-6937";
const WESTERN: &str = "utf-8 cp1252 cp850 marc-8 iso-5426 iso-6937";

/// The sets of each language, and its words.
const LANGUAGES: [(&str, &str); 6] = [
    (CENTRAL, POLISH),
    ("mazovia", POLISH),
    (
        CENTRAL,
        "dějiny české příběhy život město řeka národní písně růže kůň večer škola mládež divadlo a země údolí říše",
    ),
    (
        WESTERN,
        "Geschichte über Märchen Bücher für Straße Größe schöne Länder Österreich und frühe Wörter Grüße Väter",
    ),
    (
        WESTERN,
        "histoire été forêt père à la français théâtre Noël école œuvres siècle de poésie île château où société",
    ),
    (
        "utf-8 cp1251 cp866 koi8-r iso-8859-5",
        "история русской и сказки жизнь город письма о поэзия лес старого сон очерки язык",
    ),
];
const POLISH: &str = "dzieje pamięć północ księżyc łąka źródła Śląsk żółw i miłość Gdańsk ręce są róża wieś może część Łódź kraj";

/// A set and a few titles in one language, some of them in capitals.
fn catalogue() -> impl Strategy<Value = (&'static str, Vec<String>)> {
    prop::sample::select(&LANGUAGES[..]).prop_flat_map(|(sets, words)| {
        let one_of = |list: &'static str| prop::sample::select(Vec::from_iter(list.split(' ')));
        let title = (prop::collection::vec(one_of(words), 1..5), prop::bool::weighted(0.2)).prop_map(
            |(words, is_loud)| {
                let title = words.join(" ");
                let capitals = if is_loud { title.len() } else { title.ceil_char_boundary(1) };
                title[..capitals].to_uppercase() + &title[capitals..]
            },
        );
        (one_of(sets), prop::collection::vec(title, 1..4))
    })
}

fn files(set: &str, titles: &[Vec<u8>]) -> [Vec<u8>; 5] {
    let coding = if set == "utf-8" { 'a' } else { ' ' };
    let each = |record: &dyn Fn(&[u8]) -> Vec<u8>| {
        titles.iter().flat_map(|title| record(title)).collect::<Vec<u8>>()
    };
    let xml = each(&|title| xml_titled(title, ""));
    [
        each(&|title| iso_titled(coding, title)),
        each(&|title| mrk_titled(coding, title)),
        declared(set, &xml),
        xml,
        each(&mak_titled),
    ]
}

proptest! {
    #![proptest_config(Config { cases: 400, max_shrink_iters: 20, rng_seed: RngSeed::Fixed(6937), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_title_is_read_rightly_or_flagged((set, titles) in catalogue()) {
        let encoded: Option<Vec<_>> = titles.iter().map(|title| try_encode(title, set)).collect();
        prop_assume!(encoded.is_some());
        // MAK knows neither of the sets that only a leader can speak for.
        let formats = if ["marc-8", "iso-5426"].contains(&set) { 4 } else { 5 };
        for (format, file) in files(set, &encoded.unwrap()).iter().take(formats).enumerate() {
            let read = read(file);
            prop_assert_eq!(read.titles().len(), titles.len());
            for (index, title) in titles.iter().enumerate() {
                // The doubt about a MAK file is said once, at its first record.
                let is_flagged = read.findings().iter().any(|finding| {
                    let (number, reason) = finding.split_once(' ').unwrap();
                    ["unsure-charset", "undecodable", "misdecoded"].contains(&reason) && (format == 4 || number == (index + 1).to_string())
                });
                let is_settled = set == "utf-8" || format == 2;
                prop_assert!(read.titles()[index] == title || is_flagged && !is_settled, "format {}: {:?}", format, read);
                prop_assert!(!(is_flagged && set == "utf-8"), "format {}: {:?}", format, read);
            }
        }
    }
}

#[test]
fn a_page_of_titles_is_read_rightly_and_polish_leaves_no_doubt() {
    for (sets, words) in LANGUAGES {
        for set in sets.split(' ') {
            let titles: Vec<&str> = words.split(' ').filter(|word| try_encode(word, set).is_some()).collect();
            for file in &files(set, &Vec::from_iter(titles.iter().map(|title| encode(title, set))))[..4] {
                let read = read(file);
                assert_eq!(read.titles(), titles);
                let doubts_allowed = if words == POLISH || set == "utf-8" { 0 } else { titles.len() / 4 };
                assert!(read.findings().len() <= doubts_allowed, "{read:?}");
            }
        }
    }
}
