//! Short cuts for records that look as programs write them, which is nearly all.
//!
//! Each gives up at the first irregular byte, and the general code then starts again. A property test holds
//! each to the general result.

mod frame;
mod read;

pub use frame::record_length;
pub use read::parse;

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::findings::Findings;
    use crate::format::marcxml::extent::{self, Extent, Fields};
    use crate::format::marcxml::{markup, read as general};
    use crate::format::short_cuts::{assert_same_record, check_short_cut, edited};
    use crate::record::Record;

    const RECORD: &str = "<record\n id=\"1\">\n <leader>00000nam a2200000 i 4500</leader>\r\n \
        <controlfield tag=\"001\">a record</controlfield><datafield tag=\"245\" ind1=\"1\" ind2=\" \">\n\t\
        <subfield code=\"a\">Żuk &amp; ż&#243;łw</subfield><subfield code=\"b\"></subfield>\n </datafield>\n \
        <datafield ind1=\" \" ind2=\"4\" tag=\"650\"><subfield code=\"a\">Las</subfield></datafield>\n</record>";
    const INSERTED: &str = "[ <>/\"'&;\r\n\ta0ż:!?]{0,2}|</?(m:)?record ?>|<record/>|<!--|-->|<!--</record>-->|&#0;|&#27;\\[m|&e;|<i/>";

    /// With a prefix or with none, and slightly damaged.
    fn records() -> impl Strategy<Value = String> {
        let prefixed = RECORD.replace('<', "<m:").replace("<m:/", "</m:");
        prop_oneof![edited(RECORD.into(), INSERTED), edited(prefixed, INSERTED)]
    }

    #[test]
    fn a_length_that_the_short_cut_finds_is_the_general_one() {
        check_short_cut(records(), |record| {
            let file = format!("{record}\n{RECORD}");
            let bytes = file.as_bytes();
            let start_tag = markup::at(bytes, 0).filter(|tag| bytes[0] == b'<' && tag.opens_record())?;
            let length = record_length(bytes, &start_tag)?;
            assert_eq!(extent::of_record(bytes, start_tag.end, Fields::NotMet), Extent::Closed(length));
            Some(())
        });
    }

    #[test]
    fn a_record_that_the_short_cut_reads_is_the_general_one() {
        check_short_cut(records(), |text| {
            let mut quick = Record::default();
            parse(&text, &mut String::new(), &mut quick)?;
            let mut record = Record::default();
            let mut findings = Findings::default();
            general::parse(&text, &mut String::new(), &mut record, &mut findings).unwrap();
            assert_same_record(&quick, &record, &findings);
            Some(())
        });
    }
}
