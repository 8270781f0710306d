//! Seeded properties, through the library.

use bnus::{InputFormat, Konwer, LibrarySettings, Mode, Options, OutputFormat, Profile};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2006), failure_persistence: None, ..Config::default() }
}

fn options(mode: Mode, to: OutputFormat) -> Options {
    let mut options = Options::default();
    (options.mode, options.to, options.threads) = (mode, Some(to), 1.try_into().ok());
    options
}

/// The output and the log.
fn convert(input: &[u8], options: &Options) -> Result<(Vec<u8>, String), bnus::Error> {
    let (mut output, mut log) = (Vec::new(), Vec::new());
    bnus::convert("in", input, &mut output, &mut log, options)?;
    Ok((output, String::from_utf8(log).expect("the log is UTF-8")))
}

/// MARC 21 records as mrk, with values that match the pattern.
fn records(value: &'static str) -> impl Strategy<Value = Vec<u8>> {
    let escaped = value.prop_map(|text: String| {
        text.replace('{', "\0").replace('}', "{rcub}").replace('\0', "{lcub}").replace('$', "{dollar}")
    });
    let subfield = ("[a-z0-9]", escaped).prop_map(|(code, value)| format!("${code}{value}"));
    let field = (300..1000, r"[0-9a-z\\]{2}", prop::collection::vec(subfield, 1..4));
    let field = field
        .prop_map(|(tag, indicators, subfields)| format!("={tag}  {indicators}{}\n", subfields.concat()));
    let record = ("[a-z0-9]{1,8}", r"[0-9]{6}[a-z|\\]{34}", prop::collection::vec(field, 0..5));
    let record = record.prop_map(|(id, fixed, fields)| {
        format!(
            "=LDR  00000nam a2200000 i 4500\n=001  {id}\n=008  {fixed}\n=245  00$aZażółć gęślą jaźń\n{}\n",
            fields.concat()
        )
    });
    prop::collection::vec(record, 1..4).prop_map(|records| records.concat().into_bytes())
}

fn as_mrk(input: &[u8]) -> String {
    String::from_utf8(convert(input, &options(Mode::Marc21, OutputFormat::Mrk)).unwrap().0).unwrap()
}

const MODES: [Mode; 7] = [
    Mode::Books,
    Mode::Serials,
    Mode::Fides,
    Mode::Reverse,
    Mode::ReverseSerials,
    Mode::Unimarc,
    Mode::Marc21,
];
const BN_TAGS: &[u16] = &[
    10, 11, 20, 23, 40, 100, 110, 120, 130, 200, 201, 205, 207, 210, 215, 224, 225, 226, 227, 228, 230, 240,
    300, 311, 330, 426, 500, 531, 600, 680, 700, 701, 710, 720, 800, 810, 831, 890, 993,
];
const MARC_21_TAGS: &[u16] = &[
    15, 20, 28, 41, 80, 100, 110, 111, 130, 245, 246, 250, 260, 264, 300, 440, 490, 500, 505, 510, 600, 610,
    611, 630, 650, 655, 700, 710, 711, 740, 773, 800, 830, 856, 920, 923,
];
const UNIMARC_TAGS: &[u16] = &[
    10, 11, 71, 200, 205, 207, 210, 215, 225, 300, 326, 327, 410, 461, 500, 510, 530, 600, 601, 606, 700,
    701, 710, 711, 801, 830, 856, 990,
];

/// One record in spaced MAK text, in which each value is a different word, with these around it.
fn worded(
    tags: &'static [u16],
    before: &'static str,
    after: &'static str,
) -> impl Strategy<Value = (String, usize)> {
    let field = (
        prop::sample::select(tags),
        "[0-2.pi]{2}",
        prop::collection::vec(("[a-iknopqrstvxyz1-8]", before, after), 1..6),
    );
    prop::collection::vec(field, 1..10).prop_map(|fields| {
        let (mut text, mut count) = ("001 .. %aid\n".to_owned(), 0);
        for (tag, indicators, subfields) in fields {
            text += &format!("{tag:03} {indicators}");
            for (code, before, after) in subfields {
                text += &format!(" %{code}{before}Wort{count}q{after}");
                count += 1;
            }
            text += "\n";
        }
        (text, count)
    })
}

fn assert_nothing_vanishes(
    mode: Mode,
    profile: Profile,
    (text, count): &(String, usize),
) -> Result<(), TestCaseError> {
    let mut options = options(mode, OutputFormat::MakSpaced);
    options.profile = Some(profile);
    // A record of chance tags may look like another format, and is then rightly refused.
    let Ok((output, log)) = convert(text.as_bytes(), &options) else { return Ok(()) };
    let kept = format!("{}{log}", String::from_utf8_lossy(&output));
    let is_counted = |word: &str| {
        mode == Mode::Reverse && text.contains(&format!("%2{word}")) && log.contains("counted 6")
    };
    for word in (0..*count).map(|number| format!("Wort{number}q")) {
        prop_assert!(
            kept.contains(&word) || is_counted(&word),
            "{word} vanished in {mode:?}:\n{text}\n{kept}"
        );
    }
    Ok(())
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn each_exchange_format_gives_the_record_back(input in records(r#"[ -~ąŻéжあ\t"]{0,30}"#)) {
        for format in [OutputFormat::Iso2709, OutputFormat::MarcXml, OutputFormat::Mrk] {
            let written = convert(&input, &options(Mode::Marc21, format)).unwrap().0;
            prop_assert_eq!(as_mrk(&written), as_mrk(&input));
        }
    }

    #[test]
    fn mak_text_gives_the_record_back_in_each_layout_and_character_set(
        input in records(r"[A-Z0-9](( |  |% |\. )?[a-z0-9+!]{1,12}| (książka|Łódź|Dvořák|Müller|été)){0,12}"),
        wrap in 0..90usize,
    ) {
        for layout in [OutputFormat::Mak, OutputFormat::MakSpaced] {
            for charset in ["cp852", "mazovia", "iso-8859-2", "cp1250", "utf-8", "utf-16"] {
                let mut options = options(Mode::Marc21, layout);
                (options.output_encoding, options.wrap) = (Some(charset.into()), Some(wrap));
                let written = convert(&input, &options).unwrap().0;
                prop_assert_eq!(as_mrk(&written), as_mrk(&input), "{}", charset);
            }
        }
    }
}

proptest! {
    #![proptest_config(config(250))]

    #[test]
    fn nothing_vanishes_from_marc_bn(record in worded(BN_TAGS, r"[\[(]?", r"(\. T\. 2 : X|[.:)\]-])?")) {
        for mode in [Mode::Books, Mode::Serials, Mode::Fides] {
            assert_nothing_vanishes(mode, Profile::Published, &record)?;
            assert_nothing_vanishes(mode, Profile::Current, &record)?;
        }
    }

    #[test]
    fn nothing_vanishes_from_marc_21(record in worded(MARC_21_TAGS, "", r"( [:;/=]|[.,)]| \(x\))?")) {
        assert_nothing_vanishes(Mode::Reverse, Profile::Published, &record)?;
        assert_nothing_vanishes(Mode::Marc21, Profile::Current, &record)?;
    }

    #[test]
    fn nothing_vanishes_from_unimarc(record in worded(UNIMARC_TAGS, "(<<The >>|= )?", "")) {
        assert_nothing_vanishes(Mode::Unimarc, Profile::Published, &record)?;
        assert_nothing_vanishes(Mode::Unimarc, Profile::Current, &record)?;
    }

    #[test]
    fn each_copy_becomes_one_item_that_keeps_its_values(
        copies in prop::collection::vec(prop::collection::vec(("[a-z]", r"[0-9]{1,8}|[0-9 .,/ałz-]{0,12}[1-9]"), 1..8), 1..6),
    ) {
        let field = |copy: &Vec<(String, String)>| {
            copy.iter().fold("023 .. %b1".to_owned(), |field, (code, value)| format!("{field} %{code}{value}")) + "\n"
        };
        let text = format!("001 .. %aid\n200 .1 %aWiosna\n{}", copies.iter().map(field).collect::<String>());
        let mut options = options(Mode::Books, OutputFormat::Mrk);
        options.settings = LibrarySettings::parse(include_bytes!("../fixtures/settings.toml")).unwrap();
        let output = String::from_utf8(convert(text.as_bytes(), &options).unwrap().0).unwrap();
        let items: Vec<_> = output.lines().filter(|line| line.starts_with("=952")).collect();
        prop_assert_eq!(items.len(), copies.len());
        for (item, copy) in items.iter().zip(&copies) {
            prop_assert!(copy.iter().all(|(_, value)| item.contains(value.trim())), "{item} from {copy:?}");
        }
    }

    #[test]
    fn no_damage_to_a_file_causes_a_panic(
        format in prop::sample::select(&[OutputFormat::Mak, OutputFormat::Iso2709, OutputFormat::MarcXml, OutputFormat::Mrk][..]),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..4usize, prop::collection::vec(any::<u8>(), 0..3)), 1..12),
        mode in prop::sample::select(&MODES[..]),
    ) {
        let mut bytes = match mode {
            Mode::Reverse | Mode::ReverseSerials | Mode::Marc21 => convert(include_bytes!("../fixtures/downloaded.mrk"), &options(Mode::Marc21, format)).unwrap().0,
            _ => include_bytes!("../fixtures/books-cp852.txt").to_vec(),
        };
        for (at, removed, inserted) in edits {
            let at = at.index(bytes.len() - removed);
            bytes.splice(at..at + removed, inserted);
        }
        for to in [OutputFormat::Mak, OutputFormat::Iso2709, OutputFormat::Plmet] {
            if let Ok((_, log)) = convert(&bytes, &options(mode, to)) {
                prop_assert!(!log.contains(|character: char| character.is_control() && !"\t\n".contains(character)));
            }
        }
    }

    #[test]
    fn no_bytes_cause_a_panic(bytes in prop::collection::vec(prop_oneof![any::<u8>(), prop::sample::select(&b"0012 %a\n\x1d\x1e\x1f<>=$*"[..])], 0..200)) {
        let _ = (Konwer::parse(&bytes), LibrarySettings::parse(&bytes));
        for from in [InputFormat::Mak, InputFormat::Iso2709, InputFormat::MarcXml, InputFormat::Mrk] {
            let mut options = options(Mode::Books, OutputFormat::MarcXml);
            options.from = Some(from);
            if let Ok((output, _)) = convert(&bytes, &options) {
                prop_assert!(output.ends_with(b"</collection>\n"));
            }
        }
    }
}
