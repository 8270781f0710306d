//! Files that bnus does not read, each refused by name and with what to do.

use memchr::memmem;

use crate::charset::UTF8_MARK;
use crate::error::Error;
use crate::lang::Text;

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

/// By the bytes with which a file starts, before any character set is taken off.
pub fn refuse_binary(start: &[u8]) -> Result<(), Error> {
    let holds = |text: &str| memmem::find(start, text.as_bytes()).is_some();
    let (text, name) = match start {
        [b'P', b'K', 3, 4, ..] if holds("word/") => (DOCUMENT, "Word"),
        [b'P', b'K', 3, 4, ..] if holds("xl/") => (DOCUMENT, "Excel"),
        [b'P', b'K', 3, 4, ..] if holds("[Content_Types].xml") => (DOCUMENT, "Word/Excel"),
        [b'P', b'K', 3, 4, ..] if holds("vnd.oasis.opendocument") => (DOCUMENT, "OpenDocument"),
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..] => (ARCHIVE, "zip"),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => (DOCUMENT, "Word/Excel"),
        [b'B', b'Z', b'h', b'1'..=b'9', ..] => (ARCHIVE, "bzip2"),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => (ARCHIVE, "xz"),
        [b'7', b'z', 0xbc, 0xaf, ..] => (ARCHIVE, "7z"),
        [b'R', b'a', b'r', b'!', 0x1a, ..] => (ARCHIVE, "RAR"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => (ARCHIVE, "zstd"),
        [b'%', b'P', b'D', b'F', b'-', ..] => (DOCUMENT, "PDF"),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => (UTF32, ""),
        _ if is_tar(start) => (ARCHIVE, "tar"),
        _ => return Ok(()),
    };
    Err(Error::new(text, &[&name]))
}

/// The oldest kind has no signature, so the header is known by its checksum.
fn is_tar(start: &[u8]) -> bool {
    let Some(header) = start.first_chunk::<512>() else { return false };
    let sum = |bytes: &[u8]| bytes.iter().map(|&byte| u32::from(byte)).sum::<u32>();
    let stated = String::from_utf8_lossy(&header[148..156]);
    u32::from_str_radix(stated.trim_matches([' ', '\0']), 8)
        == Ok(sum(header) - sum(&header[148..156]) + sum(&[b' '; 8]))
}

/// By the start of a text.
pub fn refuse_text(head: &[u8]) -> Result<(), Error> {
    let start = head.strip_prefix(UTF8_MARK).unwrap_or(head).trim_ascii_start();
    let holds = |text: &str| memmem::find(start, text.as_bytes()).is_some();
    let (text, name) = match start {
        _ if start.starts_with(b"{\\rtf") => (DOCUMENT, "RTF"),
        [b'{' | b'[', rest @ ..] if matches!(rest.trim_ascii_start(), [b'"' | b'{', ..]) => (JSON, ""),
        [b'<', ..] if holds("datafield") => return Ok(()),
        [b'<', ..] if holds("varfield") && holds("oai_marc") => (OAI_MARC, ""),
        [b'<', ..] if holds("progid=\"Word.Document\"") => (DOCUMENT, "Word"),
        [b'<', ..] if holds("progid=\"Excel.Sheet\"") => (DOCUMENT, "Excel"),
        _ if is_aleph_line(start) => (ALEPH, ""),
        _ => return Ok(()),
    };
    Err(Error::new(text, &[&name]))
}

/// `000000001 24510 L $$aTitle`
fn is_aleph_line(line: &[u8]) -> bool {
    matches!(line.split_first_chunk::<9>(), Some((number, [b' ', _, _, _, _, _, b' ', b'A'..=b'Z', b' ', ..])) if number.iter().all(u8::is_ascii_digit))
}
