//! PLMET and RDF as outputs of a run.

use crate::format::Writer;
use crate::format::plmet::{PlmetWriter, Syntax};
use crate::options::Profile;

pub fn writer(syntax: Syntax, namespace: &str, _profile: Profile) -> Box<dyn Writer> {
    Box::new(PlmetWriter::new(syntax, namespace))
}
