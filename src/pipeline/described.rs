//! PLMET and RDF as outputs of a run: the crosswalk, joined to the writer of its values.

use crate::findings::Findings;
use crate::findings::reason::Reason;
use crate::format::Writer;
use crate::format::plmet::{PlmetWriter, Syntax};
use crate::options::Profile;
use crate::record::Record;
use crate::rules::plmet::{Describer, Vocabulary};

struct Described {
    describer: Describer,
    writer: PlmetWriter,
}

pub fn writer(syntax: Syntax, namespace: &str, profile: Profile) -> Box<dyn Writer> {
    let vocabulary = match syntax {
        Syntax::Plmet => Vocabulary::Plmet,
        Syntax::Rdf => Vocabulary::DublinCore,
    };
    Box::new(Described {
        describer: Describer::new(vocabulary, profile),
        writer: PlmetWriter::new(syntax, namespace),
    })
}

impl Writer for Described {
    fn begin(&self, out: &mut Vec<u8>) {
        self.writer.begin(out);
    }

    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        self.writer.write(self.describer.describe(record, findings), out);
        Ok(())
    }

    fn ending(&self) -> &'static str {
        self.writer.ending()
    }
}
