//! Building small inputs, and reading what comes of them.

use bnus::{Mode, Options, OutputFormat};
use unicode_normalization::UnicodeNormalization;

pub const LEADER: &str = "00000nam a2200000 i 4500";

/// An ISO 2709 record with this leader/09 and these fields, in which `$` stands for the delimiter.
pub fn iso(coding: char, fields: &[(&str, &[u8])]) -> Vec<u8> {
    let ended = |content: &[u8]| -> Vec<u8> {
        content.iter().map(|&byte| if byte == b'$' { 0x1f } else { byte }).chain([0x1e]).collect()
    };
    let data: Vec<u8> = fields.iter().flat_map(|field| ended(field.1)).collect();
    let mut record = format!(
        "{:05}nam {coding}22{:05} i 4500",
        26 + 12 * fields.len() + data.len(),
        25 + 12 * fields.len()
    );
    fields.iter().fold(0, |start, (tag, content)| {
        record += &format!("{tag}{:04}{start:05}", content.len() + 1);
        start + content.len() + 1
    });
    [record.as_bytes(), b"\x1e", &data, b"\x1d"].concat()
}

pub fn iso_titled(coding: char, title: &[u8]) -> Vec<u8> {
    iso(coding, &[("245", &[b"00$a", title].concat())])
}

pub fn mrk_titled(coding: char, title: &[u8]) -> Vec<u8> {
    [format!("=LDR  00000nam {coding}2200000 i 4500\n=245  00$a").as_bytes(), title, b"\n\n"].concat()
}

pub fn mak_titled(title: &[u8]) -> Vec<u8> {
    [b"001  %aa\r\n24500%a", title, b"\r\n"].concat()
}

/// A MARCXML record with a leader, a title and then `more`.
pub fn xml_titled(title: &[u8], more: &str) -> Vec<u8> {
    let opening = format!(
        "<record><leader>{LEADER}</leader><datafield tag=\"245\" ind1=\"0\" ind2=\"0\"><subfield code=\"a\">"
    );
    [opening.as_bytes(), title, b"</subfield></datafield>", more.as_bytes(), b"</record>\n"].concat()
}

pub fn declared(name: &str, records: &[u8]) -> Vec<u8> {
    [
        format!("<?xml version=\"1.0\" encoding=\"{name}\"?>\n<collection>").as_bytes(),
        records,
        b"</collection>",
    ]
    .concat()
}

/// `None` if the set lacks a character.
pub fn try_encode(text: &str, set: &str) -> Option<Vec<u8>> {
    const POLISH: &str = "ĄĆĘŁŃÓŚŹŻąćęłńóśźż";
    // Łłßœ, then grave, acute, circumflex, tilde, dot, diaeresis, ring, caron, cedilla and ogonek.
    const SIGNS: &str = "Łłßœ\u{300}\u{301}\u{302}\u{303}\u{307}\u{308}\u{30a}\u{30c}\u{327}\u{328}";
    let by_table = |letters: &str, bytes: &[u8], one: char| {
        letters.chars().position(|known| known == one).map(|at| bytes[at])
    };
    let marks_first = |bytes: &[u8]| {
        let parts = text.chars().flat_map(|letter| letter.nfd().collect::<Vec<_>>().into_iter().rev());
        parts
            .map(|part| u8::try_from(part).ok().filter(u8::is_ascii).or(by_table(SIGNS, bytes, part)))
            .collect()
    };
    match set {
        "marc-8" => marks_first(b"\xa1\xb1\xc7\xb6\xe1\xe2\xe3\xe4\xe7\xe8\xea\xe9\xf0\xf1"),
        "iso-5426" => marks_first(b"\xe8\xf8\xfb\xfa\xc1\xc2\xc3\xc4\xc7\xc8\xca\xcf\xd0\xd3"),
        "iso-6937" => marks_first(b"\xe8\xf8\xfb\xfa\xc1\xc2\xc3\xc4\xc7\xc8\xca\xcf\xcb\xce"),
        "mazovia" => {
            let bytes = b"\x8f\x95\x90\x9c\xa5\xa3\x98\xa0\xa1\x86\x8d\x91\x92\xa4\xa2\x9e\xa6\xa7";
            text.chars()
                .map(|one| if one.is_ascii() { Some(one as u8) } else { by_table(POLISH, bytes, one) })
                .collect()
        }
        "cp852" => yore::code_pages::CP852.encode(text).ok().map(Vec::from),
        "cp850" => yore::code_pages::CP850.encode(text).ok().map(Vec::from),
        _ => {
            let (bytes, _, is_lossy) = encoding_rs::Encoding::for_label(set.as_bytes()).unwrap().encode(text);
            (!is_lossy).then(|| bytes.into())
        }
    }
}

pub fn encode(text: &str, set: &str) -> Vec<u8> {
    try_encode(text, set).unwrap()
}

/// What `--marc21 --to mrk` gives.
#[derive(Debug)]
pub struct Read {
    pub mrk: String,
    pub log: String,
    pub lost: u64,
}

pub fn read(input: &[u8]) -> Read {
    let mut options = Options::default();
    (options.mode, options.to, options.threads) = (Mode::Marc21, Some(OutputFormat::Mrk), 1.try_into().ok());
    let (mut output, mut log) = (Vec::new(), Vec::new());
    let lost = bnus::convert("in", input, &mut output, &mut log, &options).unwrap().lost;
    Read { mrk: String::from_utf8(output).unwrap(), log: String::from_utf8(log).unwrap(), lost }
}

impl Read {
    pub fn titles(&self) -> Vec<&str> {
        self.mrk.lines().filter_map(|line| line.strip_prefix("=245  00$a")).collect()
    }

    /// Every line but the leaders, and an empty one after each record.
    pub fn fields(&self) -> String {
        Vec::from_iter(self.mrk.lines().filter(|line| !line.starts_with("=LDR"))).join("\n").trim_end().into()
    }

    /// Each as its record's number and its reason: `2 cut-short`.
    pub fn findings(&self) -> Vec<String> {
        let finding = |line: &str| {
            let number = line.strip_prefix("record ")?.split(' ').next()?;
            Some(format!("{number} {}", line.split_once("\t[")?.1.split(']').next()?))
        };
        self.log.lines().filter_map(finding).collect()
    }
}

#[track_caller]
pub fn assert_titles(input: &[u8], titles: &[&str], findings: &[&str]) {
    let read = read(input);
    assert_eq!(read.titles(), titles, "{}", read.log);
    assert_eq!(read.findings(), findings, "{}", read.log);
}

/// Returns the log.
#[track_caller]
pub fn assert_fields(input: &[u8], fields: &[&str], findings: &[&str]) -> String {
    let read = read(input);
    assert_eq!(read.fields(), fields.join("\n"), "{}", read.log);
    assert_eq!(read.findings(), findings, "{}", read.log);
    read.log
}
