//! The mapping from MARC 21 to PLMET, after Leszek Śnieżko (NUKAT).

use std::sync::LazyLock;

use super::element::Element::{self, *};
use super::row::Row;
use super::row::Take::{self, *};
use super::row::When::{self, *};
use super::words::*;
use crate::record::Tag;

#[rustfmt::skip]
static MAPPING: &[Row] = &[
    row("245",            Joined("abnpc"),                   Always,              Title),
    row("130 240",        Joined("amnprkslof"),              Always,              Alternative),
    row("210 222",        Joined("ab"),                      Always,              Alternative),
    row("246",            Joined("iabnp"),                   Always,              Alternative),
    row("247",            Joined("abfnp"),                   Always,              Alternative),

    row("100",            Name("abcd"),                      Always,              Creator),
    row("110 710",        Name("abndc"),                     Always,              Creator),
    row("111 711",        Name("aendc"),                     Always,              Creator),
    row("700",            Name("abcd"),                      Lacks(b'e'),         Creator),
    row("700",            Name("abcd"),                      Has(b'e'),           Contributor),

    row("600",            Heading("abcdfkmnporst"),          Always,              Subject),
    row("610",            Heading("abndc"),                  Always,              Subject),
    row("611",            Heading("aendc"),                  Always,              Subject),
    row("630",            Heading("amnprkslof"),             Always,              Subject),
    row("650 651",        Heading("a"),                      Always,              Subject),

    row("255",            Joined("abcde"),                   Always,              Spatial),
    row("034",            Joined("abcdefghjkmnp"),           Always,              Spatial),
    row("522 651",        Joined("a"),                       Always,              Spatial),
    row("6XX",            Each("z"),                         Always,              Spatial),
    row("033 518",        Joined("a"),                       Always,              Temporal),
    row("6XX",            Each("y"),                         Always,              Temporal),

    row("250 310 321",    Joined("ab"),                      Always,              Description),
    row("362 500 515",    Joined("a"),                       Always,              Description),
    row("525 530 550",    Joined("a"),                       Always,              Description),
    row("520",            Joined("a"),                       Always,              Abstract),
    row("501",            Joined("a"),                       Always,              TableOfContents),
    row("505",            Joined("agtr"),                    Always,              TableOfContents),
    row("700 710 711",    Work("tmnprkslof"),                Always,              TableOfContents),
    row("740",            Joined("anp"),                     Always,              TableOfContents),
    row("260 264",        Imprint("ae"),                     Always,              PlaceOfPublishing),
    row("752",            Hierarchy("abcdfgh"),              Always,              PlaceOfPublishing),
    row("044",            ListedCodes("a"),                  Always,              PlaceOfPublishing),
    row("008",            Letters(15..=17),                  Always,              PlaceOfPublishing),
    row("502",            Joined("a"),                       Always,              Degree),
    row("260 264",        Imprint("bf"),                     Always,              Publisher),

    row("260 264",        Imprint("c"),                      NoCopyrightNotice,   Issued),
    row("008",            Year,                              At(6, "s"),          Issued),
    row("008",            YearSpan,                          At(6, "qm"),         Issued),
    row("008",            YearPair,                          At(6, "p"),          Issued),
    row("260 264",        Copyright("c"),                    NoCopyrightNotice,   DateCopyrighted),
    row("264",            Notice("c"),                       CopyrightNotice,     DateCopyrighted),
    row("008",            YearPair,                          At(6, "t"),          DateCopyrighted),
    row("260 264",        Imprint("cg"),                     NoCopyrightNotice,   Created),
    row("046",            Joined("j"),                       Always,              Modified),
    row("307",            Joined("ab"),                      Always,              Available),
    row("046",            Period(b'm', b'n'),                Always,              Valid),

    row("655",            Joined("a"),                       Always,              Type),
    row("6XX",            Each("v"),                         Always,              Type),
    row("245",            Unbracketed("h"),                  Always,              Type),
    row("008",            Coded(24..=27, CONTENTS),          Book,                Type),
    row("008",            Coded(29..=29, CONFERENCE),        Book,                Type),
    row("008",            Coded(30..=30, FESTSCHRIFT),       Book,                Type),
    row("008",            Coded(33..=33, LITERARY_FORM),     Book,                Type),
    row("008",            Coded(34..=34, BIOGRAPHY),         Book,                Type),
    row("008",            Coded(21..=21, SERIAL_TYPE),       Serial,              Type),
    row("008",            Coded(24..=27, CONTENTS),          Serial,              Type),
    row("008",            Coded(24..=27, SERIAL_CONTENTS),   Serial,              Type),
    row("008",            Coded(29..=29, CONFERENCE),        Serial,              Type),
    row("008",            Coded(26..=26, FILE_TYPE),         RecordType("m"),     Type),
    row("008",            Coded(25..=25, MAP_TYPE),          RecordType("ef"),    Type),
    row("008",            Coded(18..=19, COMPOSITION),       RecordType("cdij"),  Type),
    row("008",            Coded(33..=33, VISUAL_TYPE),       RecordType("gkor"),  Type),

    row("300",            Joined("ac"),                      Always,              Extent),
    row("306",            Joined("a"),                       Always,              Extent),
    row("007",            Coded(6..=6, SOUND_SIZE),          At(0, "s"),          Extent),
    row("007",            Coded(4..=4, ELECTRONIC_SIZE),     At(0, "c"),          Extent),
    row("007",            Coded(7..=7, FILM_WIDTH),          At(0, "m"),          Extent),
    row("007",            Coded(7..=7, VIDEO_WIDTH),         At(0, "v"),          Extent),
    row("007",            Coded(4..=4, MAP_MATERIAL),        At(0, "ad"),         Medium),
    row("007",            Coded(4..=5, GRAPHIC_SUPPORT),     At(0, "k"),          Medium),
    row("007",            Coded(1..=1, SOUND_CARRIER),       At(0, "s"),          Medium),
    row("007",            Coded(1..=1, ELECTRONIC_CARRIER),  At(0, "c"),          Medium),
    row("007",            Coded(1..=1, FILM_CARRIER),        At(0, "m"),          Medium),
    row("007",            Coded(4..=4, FILM_FORMAT),         At(0, "m"),          Medium),
    row("007",            Coded(1..=1, VIDEO_CARRIER),       At(0, "v"),          Medium),
    row("007",            Coded(4..=4, VIDEO_FORMAT),        At(0, "v"),          Medium),
    row("300",            Joined("a"),                       Film,                Medium),

    row("020 022 024",    Joined("a"),                       Always,              Identifier),
    row("920",            Joined("a"),                       HoldsIsbn,           Identifier),
    row("026",            Joined("abcd"),                    Always,              Identifier),
    row("028",            Joined("ab"),                      Always,              Identifier),
    row("440 490 830",    Each("x"),                         Always,              Identifier),
    row("856",            Addresses("u"),                    Always,              Identifier),
    row("510",            Joined("abc"),                     Always,              BibliographicCitation),
    row("534",            Joined("patbcefnz"),               Always,              Source),

    row("008",            Letters(35..=37),                  Always,              Language),
    row("041",            ListedCodes("abh"),                Always,              Language),
    row("546",            Joined("ab"),                      Always,              Language),

    row("580",            Joined("a"),                       BesideNeither,       Relation),
    row("762 770",        Joined("tg"),                      Always,              HasPart),
    row("440",            Joined("anp"),                     Always,              IsPartOf),
    row("490",            Joined("a"),                       Always,              IsPartOf),
    row("800 810",        Work("tnpklsf"),                   Always,              IsPartOf),
    row("811",            Work("tnpf"),                      Always,              IsPartOf),
    row("830",            Joined("anpklsf"),                 Always,              IsPartOf),
    row("760 773",        Joined("tg"),                      Always,              IsPartOf),
    row("765 775",        Joined("tg"),                      Always,              HasVersion),
    row("767",            Joined("tg"),                      Always,              IsVersionOf),
    row("776",            Joined("tg"),                      Always,              HasFormat),
    row("510",            Joined("abc"),                     Always,              IsReferencedBy),
    row("780",            Joined("tg"),                      Always,              Replaces),
    row("580",            Joined("a"),                       Beside780,           Replaces),
    row("785",            Joined("tg"),                      Always,              IsReplacedBy),
    row("580",            Joined("a"),                       Beside785,           IsReplacedBy),
    row("538",            Joined("a"),                       Always,              Requires),

    row("506",            Joined("ab"),                      Always,              AccessRights),
    row("100",            Name("abcd"),                      Always,              RightsHolder),
    row("561",            Joined("a"),                       Always,              Provenance),
];

/// What a record gets if no row gives it the element. Digital libraries list and filter by these two.
pub const DEFAULTS: [(Element, &str); 2] = [(Title, "[Bez tytułu]"), (Language, "und")];

const fn row(tags: &'static str, take: Take, when: When, element: Element) -> Row {
    Row { tags, take, when, element }
}

pub fn rows_for(tag: Tag) -> &'static [&'static Row] {
    static BY_NUMBER: LazyLock<Vec<Vec<&Row>>> = LazyLock::new(|| {
        (0..Tag::NO_NUMBER).map(|number| MAPPING.iter().filter(|row| row.covers(number)).collect()).collect()
    });
    BY_NUMBER.get(usize::from(tag.number())).map_or(&[], Vec::as_slice)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spaced(codes: &str) -> String {
        format!("`{}`", codes.chars().map(String::from).collect::<Vec<_>>().join(" "))
    }

    fn taken(take: &Take) -> String {
        match take {
            Joined(codes) => spaced(codes),
            Name(codes) => format!("{} before `t`", spaced(codes)),
            Work(codes) => format!("{} from `t` on", spaced(codes)),
            Heading(codes) => format!("{} and subdivisions", spaced(codes)),
            Hierarchy(codes) => format!("{} with dashes", spaced(codes)),
            Period(from, to) => format!("`{}` to `{}`", char::from(*from), char::from(*to)),
            Each(codes) | Imprint(codes) | Unbracketed(codes) | Addresses(codes) | ListedCodes(codes) => {
                format!("each {}", spaced(codes))
            }
            Copyright(codes) => format!("copyright year in {}", spaced(codes)),
            Notice(codes) => format!("year in {}", spaced(codes)),
            Letters(at) => format!("{:02}-{:02}", at.start(), at.end()),
            Coded(at, _) if at.start() == at.end() => format!("{:02} in words", at.start()),
            Coded(at, _) => format!("{:02}-{:02} in words", at.start(), at.end()),
            Year => "07-10".into(),
            YearSpan => "07-10 to 11-14".into(),
            YearPair => "07-10 and 11-14".into(),
        }
    }

    fn condition(when: &When) -> String {
        match when {
            Always => String::new(),
            Has(code) => format!("with `{}`", char::from(*code)),
            Lacks(code) => format!("without `{}`", char::from(*code)),
            HoldsIsbn => "a valid ISBN".into(),
            CopyrightNotice => "indicator 2 is `4`".into(),
            NoCopyrightNotice => "not 264 with indicator 2 `4`".into(),
            At(position, codes) => format!("position {position:02} is {}", spaced(codes)),
            RecordType(codes) => format!("leader/06 is {}", spaced(codes)),
            Book => "a book".into(),
            Serial => "a continuing resource".into(),
            Film => "a 007/00 is `m v`".into(),
            Beside780 => "beside a 780".into(),
            Beside785 => "beside a 785".into(),
            BesideNeither => "no 780 or 785".into(),
        }
    }

    #[test]
    fn the_manual_shows_the_mapping_row_for_row() {
        let line = |row: &Row| {
            format!(
                "| `{}` | {} | {} | {} |",
                row.element.name(),
                row.tags,
                taken(&row.take),
                condition(&row.when)
            )
        };
        let mut lines: Vec<_> = MAPPING.iter().map(line).collect();
        lines.dedup();
        let table = format!("|---|---|---|---|\n{}\n\n", lines.join("\n"));
        assert!(include_str!("../../../docs/plmet.md").contains(&table), "the table should be:\n{table}");
    }

    #[test]
    fn every_list_of_words_has_distinct_codes_that_fit_its_positions() {
        for row in MAPPING {
            let Coded(positions, words) = &row.take else { continue };
            let width = words[0].0.len();
            assert!(positions.clone().count().is_multiple_of(width));
            for (at, (code, word)) in words.iter().enumerate() {
                assert!(
                    code.len() == width && words[..at].iter().all(|earlier| earlier.0 != *code),
                    "{word}"
                );
            }
        }
    }
}
