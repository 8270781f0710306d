//! Files that bnus does not read, each refused by name and with what to do.

mod tables;

use memchr::memmem;

use super::noise;
use super::sniff::format_by_fields;
use crate::charset::UTF8_MARK;
use crate::error::Error;
use crate::lang::Text;
use crate::scan::lines;

const ARCHIVE: Text = Text::new(
    "this is a {} archive; unpack it, and convert the files in it",
    "to jest archiwum {}; rozpakuj je i skonwertuj zawarte w nim pliki",
);
const DOCUMENT: Text = Text::new(
    "this is a document in {} format; use the file that the library system exported, or save this one as plain text",
    "to jest dokument w formacie {}; użyj pliku wyeksportowanego z systemu bibliotecznego albo zapisz ten jako zwykły tekst",
);
const JSON: Text = Text::new(
    "this is JSON; export the records as MARCXML or ISO 2709 (from data.bn.org.pl, ask for bibs.marcxml)",
    "to jest JSON; wyeksportuj rekordy jako MARCXML albo ISO 2709 (z data.bn.org.pl pobierz bibs.marcxml)",
);
const ALEPH: Text = Text::new(
    "this is Aleph sequential; export the records from Aleph as ISO 2709 or MARCXML",
    "to jest format Aleph sequential; wyeksportuj rekordy z Alepha jako ISO 2709 albo MARCXML",
);
const OAI_MARC: Text = Text::new(
    "this is oai_marc, an older XML than MARCXML; harvest the records again as marc21 or marcxml",
    "to jest oai_marc, XML starszy niż MARCXML; pobierz rekordy ponownie w formacie marc21 albo marcxml",
);
const UTF32: Text =
    Text::new("this text is in UTF-32; save it as UTF-8", "ten tekst jest w UTF-32; zapisz go w UTF-8");
const LINE_MARC: Text = Text::new(
    "this is line MARC, as catalogues show records on the screen; export the records as ISO 2709, MARCXML or mrk",
    "to jest MARC w postaci wierszy, jak na ekranie katalogu; wyeksportuj rekordy jako ISO 2709, MARCXML albo mrk",
);
const TABLE: Text = Text::new(
    "this is a table (CSV), not MARC; export the records as ISO 2709 or MARCXML, or map its columns to MARC fields first, as MarcEdit can",
    "to jest tabela (CSV), a nie MARC; wyeksportuj rekordy jako ISO 2709 albo MARCXML lub najpierw przypisz kolumny do pól MARC, na przykład w programie MarcEdit",
);
const NOT_MARC: Text = Text::new(
    "this is {}, not MARC; ask the file's source for the records as MARCXML or ISO 2709",
    "to jest {}, a nie MARC; poproś dostawcę pliku o rekordy w MARCXML albo ISO 2709",
);
const WEB_PAGE: Text = Text::new(
    "this is a web page (HTML); download the records themselves, as MARCXML or ISO 2709",
    "to jest strona internetowa (HTML); pobierz same rekordy, jako MARCXML albo ISO 2709",
);

/// Other vocabularies of XML, each by a word that its files hold.
const VOCABULARIES: [(&str, &str); 6] = [
    ("ONIXMessage", "ONIX"),
    ("ONIXmessage", "ONIX"),
    ("editeur.org/onix", "ONIX"),
    ("www.loc.gov/mods", "MODS"),
    ("id.loc.gov/ontologies/bibframe", "BIBFRAME"),
    ("oai_dc", "Dublin Core"),
];

/// By the bytes with which a file starts, before any character set is taken off.
pub fn refuse_binary(start: &[u8]) -> Result<(), Error> {
    match start {
        [b'P', b'K', 3, 4, ..] if holds(start, "word/") => refuse(DOCUMENT, "Word"),
        [b'P', b'K', 3, 4, ..] if holds(start, "xl/") => refuse(DOCUMENT, "Excel"),
        [b'P', b'K', 3, 4, ..] if holds(start, "[Content_Types].xml") => refuse(DOCUMENT, "Word/Excel"),
        [b'P', b'K', 3, 4, ..] if holds(start, "vnd.oasis.opendocument") => refuse(DOCUMENT, "OpenDocument"),
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..] => refuse(ARCHIVE, "zip"),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => refuse(DOCUMENT, "Word/Excel"),
        [b'B', b'Z', b'h', b'1'..=b'9', ..] => refuse(ARCHIVE, "bzip2"),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => refuse(ARCHIVE, "xz"),
        [b'7', b'z', 0xbc, 0xaf, ..] => refuse(ARCHIVE, "7z"),
        [b'R', b'a', b'r', b'!', 0x1a, ..] => refuse(ARCHIVE, "RAR"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => refuse(ARCHIVE, "zstd"),
        [b'%', b'P', b'D', b'F', b'-', ..] => refuse(DOCUMENT, "PDF"),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err(Error::new(UTF32, &[])),
        _ if is_tar(start) => refuse(ARCHIVE, "tar"),
        _ => Ok(()),
    }
}

/// The oldest kind has no signature, so the header is known by its checksum: the sum of its bytes, with spaces in
/// the place of the checksum itself.
fn is_tar(start: &[u8]) -> bool {
    const CHECKSUM: std::ops::Range<usize> = 148..156;
    let Some(mut header) = start.first_chunk::<512>().copied() else { return false };
    let stated = String::from_utf8_lossy(&start[CHECKSUM]);
    header[CHECKSUM].fill(b' ');
    let sum: u32 = header.iter().map(|&byte| u32::from(byte)).sum();
    u32::from_str_radix(stated.trim_matches([' ', '\0']), 8) == Ok(sum)
}

/// By the start of a text.
pub fn refuse_text(head: &[u8]) -> Result<(), Error> {
    let text = noise::stripped(head);
    let start = text.strip_prefix(UTF8_MARK).unwrap_or(&text).trim_ascii_start();
    match start {
        _ if start.starts_with(b"{\\rtf") => refuse(DOCUMENT, "RTF"),
        [b'{' | b'[', rest @ ..] if matches!(rest.trim_ascii_start(), [b'"' | b'{', ..]) => {
            Err(Error::new(JSON, &[]))
        }
        [b'<', ..] if holds(start, "datafield") => Ok(()),
        [b'<', ..] if holds(start, "varfield") && holds(start, "oai_marc") => Err(Error::new(OAI_MARC, &[])),
        [b'<', ..] if holds(start, "progid=\"Word.Document\"") => refuse(DOCUMENT, "Word"),
        [b'<', ..] if holds(start, "progid=\"Excel.Sheet\"") => refuse(DOCUMENT, "Excel"),
        // The signs below are too weak to outweigh a field that bnus can read.
        _ if format_by_fields(head).is_some() => Ok(()),
        [b'<', ..] => refuse_other_markup(start),
        _ => refuse_other_lines(start),
    }
}

fn refuse_other_markup(text: &[u8]) -> Result<(), Error> {
    if holds(text, "<html") || holds(text, "<HTML") {
        return Err(Error::new(WEB_PAGE, &[]));
    }
    // A harvest may start with many deleted records, and its MARC still be to come.
    if holds(text, "MARC21") || holds(text, "metadataPrefix=\"marc") {
        return Ok(());
    }
    match VOCABULARIES.iter().find(|(word, _)| holds(text, word)) {
        Some((_, name)) => refuse(NOT_MARC, name),
        None => Ok(()),
    }
}

fn refuse_other_lines(text: &[u8]) -> Result<(), Error> {
    let lines: Vec<&[u8]> = lines(text).map(|line| text[line.range()].trim_ascii()).collect();
    if lines.iter().any(|line| is_aleph_line(line)) {
        Err(Error::new(ALEPH, &[]))
    } else if is_line_marc(&lines) {
        Err(Error::new(LINE_MARC, &[]))
    } else if lines.iter().any(|line| line.starts_with(b"TY  - ")) {
        refuse(NOT_MARC, "RIS")
    } else if lines.iter().any(|line| is_bibtex_line(line)) {
        refuse(NOT_MARC, "BibTeX")
    } else if tables::is_table(text) {
        Err(Error::new(TABLE, &[]))
    } else {
        Ok(())
    }
}

/// `000000001 24510 L $$aTitle`
fn is_aleph_line(line: &[u8]) -> bool {
    let Some((number, rest)) = line.split_first_chunk::<9>() else { return false };
    number.iter().all(u8::is_ascii_digit)
        && matches!(rest, [b' ', _, _, _, _, _, b' ', b'A'..=b'Z', b' ', ..])
}

/// `@book{key,`
fn is_bibtex_line(line: &[u8]) -> bool {
    let Some(entry) = line.strip_prefix(b"@") else { return false };
    let kind = entry.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
    kind > 0 && entry.get(kind) == Some(&b'{')
}

/// Lines that start with tags, and either the marker of a subfield or a leader to show that they are tags.
fn is_line_marc(lines: &[&[u8]]) -> bool {
    let has_leader = lines.iter().any(|line| {
        let is_named = ["LEADER", "LDR", "000"].iter().any(|name| line.starts_with(name.as_bytes()));
        line.ends_with(b"4500") || is_named && holds(line, "22")
    });
    lines.iter().filter_map(|line| after_tag(line)).any(|rest| has_leader || opens_with_subfield(rest))
}

fn after_tag(line: &[u8]) -> Option<&[u8]> {
    let (tag, rest) = line.split_first_chunk::<3>()?;
    tag.iter().all(u8::is_ascii_digit).then_some(rest)
}

/// Indicators in any spelling, and then one of the markers that catalogues show, with a code.
fn opens_with_subfield(field: &[u8]) -> bool {
    const MARKERS: [&str; 8] = ["$$", "$", "‡", "ǂ", "|", "^", "*", "\x1f"];
    const LONGEST_INDICATORS: usize = 8;
    let indicators =
        field.iter().take_while(|byte| byte.is_ascii_digit() || b" \t#_\\.:".contains(byte)).count();
    let after_marker = MARKERS.iter().find_map(|marker| field[indicators..].strip_prefix(marker.as_bytes()));
    (1..=LONGEST_INDICATORS).contains(&indicators)
        && matches!(after_marker, Some([b'a'..=b'z' | b'0'..=b'9', ..]))
}

fn holds(bytes: &[u8], word: &str) -> bool {
    memmem::find(bytes, word.as_bytes()).is_some()
}

fn refuse(message: Text, name: &str) -> Result<(), Error> {
    Err(Error::new(message, &[&name]))
}
