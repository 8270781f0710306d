//! PLMET, as its own XML and as RDF.

use super::Writer;
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::record::Record;

pub const NAMESPACE: &str = "http://dl.psnc.pl/schemas/plmet/";

pub enum Syntax {
    Plmet,
    Rdf,
}

pub struct PlmetWriter;

impl PlmetWriter {
    pub fn new(_syntax: Syntax, _namespace: &str) -> Self {
        Self
    }
}

impl Writer for PlmetWriter {
    fn write(&mut self, _: &Record, _: &mut Vec<u8>, _: &mut Findings) -> Result<(), &'static Reason> {
        Err(&reason::UNFIT_NAME)
    }
}
