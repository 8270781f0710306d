//! Descriptions in PLMET's own XML, or as Dublin Core in RDF/XML: one value on each line.

use crate::format::xml::{DECLARATION, escape};

pub const NAMESPACE: &str = "http://dl.psnc.pl/schemas/plmet/";
const DC: &str = "http://purl.org/dc/elements/1.1/";
const DCTERMS: &str = "http://purl.org/dc/terms/";
const ETDMS: &str = "http://www.ndltd.org/standards/metadata/etdms/1.1/";
const RDF: &str = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
/// XML lets no prefix of ours stand for these.
const UNFIT_NAMESPACES: [&str; 3] =
    ["", "http://www.w3.org/XML/1998/namespace", "http://www.w3.org/2000/xmlns/"];

/// The one element that holds others. One note feeds both, as MARC 21 does not tell them apart in it.
const DEGREE: &str = "etdms:degree";
const DEGREE_TERMS: [&str; 2] = ["etdms:name", "etdms:grantor"];

#[derive(Clone, Copy)]
pub enum Syntax {
    Plmet,
    Rdf,
}

pub struct PlmetWriter {
    syntax: Syntax,
    namespace: String,
}

impl PlmetWriter {
    pub fn new(syntax: Syntax, namespace: &str) -> Self {
        let namespace = if UNFIT_NAMESPACES.contains(&namespace) { NAMESPACE } else { namespace };
        Self { syntax, namespace: namespace.into() }
    }

    pub fn begin(&self, out: &mut Vec<u8>) {
        match self.syntax {
            Syntax::Plmet => {
                let prefixes =
                    [("plmet", self.namespace.as_str()), ("dc", DC), ("dcterms", DCTERMS), ("etdms", ETDMS)];
                open_root("records", &prefixes, out);
            }
            Syntax::Rdf => open_root("rdf:RDF", &[("rdf", RDF), ("dc", DC), ("dcterms", DCTERMS)], out),
        }
    }

    /// Appends one description, given as the names of its elements and their values.
    pub fn write<'a>(&self, values: impl Iterator<Item = (&'a str, &'a str)>, out: &mut Vec<u8>) {
        let container = match self.syntax {
            Syntax::Plmet => "plmet:metadata",
            // No `rdf:about`: a 001 is no URI, and records that share one would merge into one resource.
            Syntax::Rdf => "rdf:Description",
        };
        put(["<", container, ">\n"], out);
        for (element, value) in values {
            if element == DEGREE {
                put([" <", element, ">\n"], out);
                for term in DEGREE_TERMS {
                    write_line("  ", term, value, out);
                }
                put([" </", element, ">\n"], out);
            } else {
                write_line(" ", element, value, out);
            }
        }
        put(["</", container, ">\n"], out);
    }

    pub fn ending(&self) -> &'static str {
        match self.syntax {
            Syntax::Plmet => "</records>\n",
            Syntax::Rdf => "</rdf:RDF>\n",
        }
    }
}

/// Each of `prefixes` comes with its namespace.
fn open_root(root: &str, prefixes: &[(&str, &str)], out: &mut Vec<u8>) {
    put([DECLARATION, "<", root], out);
    for (prefix, namespace) in prefixes {
        put([" xmlns:", prefix, "=\""], out);
        escape(namespace.as_bytes(), out);
        out.push(b'"');
    }
    put([">\n"], out);
}

fn write_line(indent: &str, name: &str, value: &str, out: &mut Vec<u8>) {
    put([indent, "<", name, ">"], out);
    escape(value.as_bytes(), out);
    put(["</", name, ">\n"], out);
}

fn put<const N: usize>(markup: [&str; N], out: &mut Vec<u8>) {
    for part in markup {
        out.extend_from_slice(part.as_bytes());
    }
}
