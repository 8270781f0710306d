//! Short cuts for records that look exactly as MAK exports them, which is nearly all.
//!
//! Each gives up at the first irregular byte, and the general code then starts again. A property test holds
//! each to the general result.

mod frame;
mod letters;
mod outline;
mod read;
mod stencil;
mod write;

pub use frame::frame;
pub use outline::Outline;
pub use read::parse;
pub use write::Writer;

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::charset::{Charset, Page};
    use crate::findings::Findings;
    use crate::format::mak::write::General;
    use crate::format::mak::{Dialect, Layout, MakFramer, Style, read as general};
    use crate::format::short_cuts::{assert_same_record, check_short_cut, edited};
    use crate::konwer::Konwer;
    use crate::record::{CodesOf008, Origin, Record, Tag};

    const EXPORT: &str = "001  %aa %r1\r\n002  %sn\r\n008  %bpol\r\n100p0%1Kos %2Ewa\r\n20001%aLas i\r\n      \
        rzeka %eszkice\r\n      %ewybór\r\n311  %a100% lnu\r\n      i wełny\r\n";
    const INSERTED: &str = "[ %\r\n0128aLż\x0c\x1a]{0,2}|\r\n {1,7}ż?|\r\n|\r\n00[128]  %a";

    /// With either line end, and slightly damaged.
    fn exports(text: &str) -> impl Strategy<Value = String> + use<> {
        prop_oneof![edited(text.into(), INSERTED), edited(text.replace('\r', ""), INSERTED)]
    }

    fn dialect() -> Dialect {
        Dialect::of(EXPORT.as_bytes(), &Konwer::default()).unwrap()
    }

    #[test]
    fn a_cut_that_the_short_cut_makes_is_the_general_one() {
        let framer = MakFramer { dialect: &dialect(), konwer: &Konwer::default() };
        check_short_cut(exports(&EXPORT.repeat(2)), |file| {
            let quick = frame(file.as_bytes())?;
            assert_eq!(format!("{quick:?}"), format!("{:?}", framer.cut_any(file.as_bytes(), true)));
            Some(())
        });
    }

    #[test]
    fn a_record_that_the_short_cut_reads_is_the_general_one() {
        let dialect = dialect();
        check_short_cut(exports(EXPORT), |text| {
            let mut quick = Record::default();
            parse(&text, &mut Outline::default(), &mut quick)?;
            let mut record = Record::default();
            let mut findings = Findings::default();
            general::parse(&text, &dialect, &Konwer::default(), &mut record, &mut findings);
            assert_same_record(&quick, &record, &findings);
            Some(())
        });
    }

    const FIELDS: &str = "001 b1\n008 950102s1994    pl |||||||||||000 0 pol d\n008       s1994    pl |||||||||||000 0 pol d\n\
        100 $aŻuk, Józef$d(1901- )\n245 $aŁąki i mokradła nad Wkrą oraz ich gęsi, żółwie i źrebięta :$bszkice  z \
        dziejów północnego Mazowsza i ziem przyległych$c$nCzęść 2\n";

    /// Each line is a tag, a space, and a control field's value or subfields after `$`.
    fn record_of(fields: &str) -> Option<Record> {
        let mut record = Record::default();
        record.leader = Some(*b"00000nam a2200000 i 4500");
        for line in fields.lines() {
            let (name, content) = line.split_once(' ')?;
            let tag = Tag::named(name.as_bytes())?;
            let Some(subfields) = content.strip_prefix('$') else {
                record.add_control(tag, Origin::RECORD, content);
                continue;
            };
            record.open(tag, *b"1 ", Origin::RECORD);
            for subfield in subfields.split('$') {
                record.add(*subfield.as_bytes().first()?, subfield.get(1..)?);
            }
        }
        Some(record)
    }

    fn styles() -> impl Strategy<Value = Style> {
        let layouts = prop::sample::select(vec![Layout::Export, Layout::Spaced]);
        let pages = [Page::cp852(), Page::mazovia(), Page::of(encoding_rs::WINDOWS_1250)].map(Charset::Page);
        let charsets = prop::sample::select([&pages[..], &[Charset::Utf8]].concat());
        let line_ends = prop::sample::select(vec!["\r\n", "\n", "\r"]);
        (layouts, charsets, line_ends, 0..90usize).prop_map(|(layout, charset, line_end, wrap)| Style {
            layout,
            charset,
            marked: false,
            line_end,
            wrap,
        })
    }

    #[test]
    fn a_record_that_the_short_cut_writes_is_the_general_one() {
        let fields = edited(FIELDS.into(), "[ %~$+!|\t\r\n1Aéßőř„я😀]{0,2}| %a|~'e| www.é |\n001 a");
        let codes = prop::sample::select(vec![CodesOf008::Bnus, CodesOf008::Of2020]);
        check_short_cut((fields, styles(), codes), |(fields, style, codes)| {
            let mut record = record_of(&fields)?;
            record.codes_of_008 = codes;
            let mut quick = Vec::new();
            Writer::new(style.clone()).write(&record, &mut quick)?;
            let mut general = Vec::new();
            let mut findings = Findings::default();
            General::new(style).write(&record, &mut general, &mut findings);
            assert_eq!(quick.escape_ascii().to_string(), general.escape_ascii().to_string());
            assert_eq!(findings.len(), 0);
            Some(())
        });
    }
}
