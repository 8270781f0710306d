//! MARC 21 to PLMET and to RDF.

#[path = "../common/mod.rs"]
mod common;

mod current;
mod published;
mod writing;

use bnus::{Mode, Options, OutputFormat};

const BOOK: &str = "am";

/// The output and the log for records in MarcEdit's text.
fn convert(input: &str, format: OutputFormat, namespace: Option<&str>) -> (String, String) {
    let mut options = Options::default();
    (options.mode, options.to) = (Mode::Marc21, Some(format));
    options.plmet_namespace = namespace.map(Into::into);
    let (mut output, mut log) = (Vec::new(), Vec::new());
    bnus::convert("in", input.as_bytes(), &mut output, &mut log, &options).unwrap();
    (String::from_utf8(output).unwrap(), String::from_utf8(log).unwrap())
}

/// `kind` is leader/06-07.
fn record(kind: &str, fields: &[&str]) -> String {
    let lines: String = fields.iter().map(|field| format!("={}  {}\n", &field[..3], &field[4..])).collect();
    format!("=LDR  00000n{kind} a2200000 i 4500\n=001  t1\n{lines}")
}

/// A blank 008 with these codes at these positions.
fn fixed(codes: &[(usize, &str)]) -> String {
    let mut field = "\\".repeat(40);
    codes.iter().for_each(|(at, code)| field.replace_range(*at..at + code.len(), code));
    format!("008 {field}")
}

/// Every element as `name value`, but for the title and language that a record gets by default.
fn elements(output: &str) -> Vec<String> {
    let element = |line: &str| {
        let (name, rest) = line.trim_start().strip_prefix('<')?.split_once('>')?;
        Some(format!("{name} {}", rest.strip_suffix(&format!("</{name}>"))?))
    };
    let is_default = |line: &String| line == "dc:title [Bez tytułu]" || line == "dc:language und";
    output.lines().filter_map(element).filter(|line| !is_default(line)).collect()
}

#[track_caller]
fn gives(kind: &str, fields: &[&str], wanted: &[&str]) {
    assert_eq!(elements(&convert(&record(kind, fields), OutputFormat::Plmet, None).0), wanted);
}
