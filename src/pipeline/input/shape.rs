//! The file format of an input, and the framer and reader that it calls for.

use crate::charset::decoding::Decoding;
use crate::findings::Findings;
use crate::format::iso2709::{Iso2709Framer, Iso2709Reader};
use crate::format::mak::{Dialect, MakFramer, MakReader};
use crate::format::marcxml::{MarcXmlFramer, MarcXmlReader};
use crate::format::mrk::{MrkFramer, MrkReader};
use crate::format::vetted::Vetted;
use crate::format::{Cut, Framer, Reader, noise};
use crate::konwer::Konwer;
use crate::options::Mode;
use crate::record::Record;

/// The file format, with what its reader needs to know.
pub enum Shape {
    Mak(Dialect, Decoding),
    Iso2709(Decoding),
    MarcXml(Decoding),
    Mrk(Decoding),
}

/// What becomes of subfields in 001 to 009.
#[derive(Clone, Copy, PartialEq)]
enum ControlSubfields {
    Kept,
    Mended,
}

impl Shape {
    pub fn is_text(&self) -> bool {
        !matches!(self, Self::Iso2709(_))
    }

    pub fn framer<'a>(&'a self, konwer: &'a Konwer) -> Box<dyn Framer + 'a> {
        match self {
            Self::Mak(dialect, _) => Box::new(MakFramer { dialect, konwer }),
            Self::Iso2709(_) => Box::new(Iso2709Framer),
            Self::MarcXml(_) => Box::new(MarcXmlFramer::default()),
            Self::Mrk(_) => Box::new(MrkFramer),
        }
    }

    pub fn reader<'a>(&'a self, konwer: &'a Konwer, mode: Mode) -> Box<dyn Reader + 'a> {
        let subfields = if mode.reads_marc_bn() { ControlSubfields::Kept } else { ControlSubfields::Mended };
        self.vetted_reader(konwer, mode, subfields)
    }

    fn vetted_reader<'a>(
        &'a self,
        konwer: &'a Konwer,
        mode: Mode,
        subfields: ControlSubfields,
    ) -> Box<dyn Reader + 'a> {
        match self {
            // MAK holds even control fields as subfields, and its reader joins them.
            Self::Mak(dialect, decoding) => {
                let reader = MakReader::new(dialect, konwer, decoding.clone(), !mode.reads_marc_bn());
                vetted(reader, ControlSubfields::Kept)
            }
            Self::Iso2709(decoding) => vetted(Iso2709Reader::new(decoding.clone()), subfields),
            Self::MarcXml(decoding) => vetted(MarcXmlReader::new(decoding.clone()), subfields),
            Self::Mrk(decoding) => vetted(MrkReader::new(decoding.clone()), subfields),
        }
    }

    /// Up to `most` records from the start of `head`, but for damaged ones.
    pub(super) fn records_in(&self, head: &[u8], most: usize, konwer: &Konwer, mode: Mode) -> Vec<Record> {
        // Subfields in 001 are a sign of MARC BN, so they are left as they are.
        let mut reader = self.vetted_reader(konwer, mode, ControlSubfields::Kept);
        let mut framer = self.framer(konwer);
        let text = if self.is_text() { noise::stripped(head) } else { head.into() };
        let mut rest = &text[..];
        let mut records = Vec::new();
        let at_end = true;
        while !rest.is_empty() && records.len() < most {
            let length = match framer.cut(rest, at_end) {
                Cut::Record { length, .. } => {
                    let mut record = Record::default();
                    if reader.read(&rest[..length], &mut record, &mut Findings::default()).is_ok() {
                        records.push(record);
                    }
                    length
                }
                Cut::Skip { length, .. } => length,
                Cut::More | Cut::Fail(_) => break,
            };
            rest = &rest[length..];
        }
        records
    }
}

fn vetted<'a>(reader: impl Reader + 'a, subfields: ControlSubfields) -> Box<dyn Reader + 'a> {
    Box::new(Vetted { reader, mends_control_fields: subfields == ControlSubfields::Mended })
}
