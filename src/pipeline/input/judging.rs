//! The character set of a file, from what it declares, its first leader and its first words.

use super::lookahead::Lookahead;
use super::stream::Bytes;
use crate::charset::decoding::{CODED_AS_UTF8, Declaration, Decoding, JudgedFile};
use crate::charset::{Charset, UTF8_MARK};
use crate::error::Error;
use crate::format::{iso2709, marcxml, mrk, noise};
use crate::lang::Text;
use crate::options::{InputFormat, Mode};

const UNKNOWN_DECLARATION: Text = Text::new(
    "the XML declaration names the character set \"{}\", which bnus does not know; save the file as UTF-8, or name the right set with --encoding",
    "deklaracja XML podaje nieznany programowi zestaw znaków \"{}\"; zapisz plik w UTF-8 albo podaj właściwy zestaw opcją --encoding",
);

/// `charset` and `rival` are those of [`Input`](super::Input).
pub struct FileCharset {
    pub decoding: Decoding,
    pub charset: Option<Charset>,
    pub rival: Option<Charset>,
}

impl FileCharset {
    pub fn known(charset: Charset) -> Self {
        Self { decoding: Decoding::Named(charset.clone()), charset: Some(charset), rival: None }
    }

    /// `rest` follows the head, and is left unspent.
    pub fn judge(start: &Lookahead, rest: &mut Bytes, mode: Mode) -> Result<Self, Error> {
        let declaration =
            declaration(start.head, start.format).map_err(|error| error.in_file(&start.name))?;
        let evidence = start.gather(rest)?;
        let older_set = if mode == Mode::Unimarc { Charset::Iso5426 } else { Charset::Marc8 };
        let mut file =
            JudgedFile::new(&evidence, declaration, older_set, first_coding(start.head, start.format));
        let rival = if start.format == InputFormat::Mak { file.take_rival() } else { None };
        let is_ascii = evidence.words.is_empty() && !start.head.starts_with(UTF8_MARK);
        let charset = match file.charset() {
            Some(Charset::Utf8) if is_ascii => None,
            charset => charset.cloned(),
        };
        Ok(Self { decoding: Decoding::Judged(file), charset, rival })
    }
}

fn declaration(head: &[u8], format: InputFormat) -> Result<Option<Declaration>, Error> {
    if head.starts_with(UTF8_MARK) {
        return Ok(Some(Declaration { label: Charset::Utf8.name(), charset: Some(Charset::Utf8) }));
    }
    if format != InputFormat::MarcXml {
        return Ok(None);
    }
    let Some(label) = marcxml::declared_encoding(&noise::stripped(head)) else {
        return Ok(None);
    };
    let charset = match Charset::named(&label) {
        Err(_) => return Err(Error::new(UNKNOWN_DECLARATION, &[&label])),
        // Neither tells what a byte above ASCII is: the file would not have been read this far in UTF-16.
        Ok(Charset::Wide(_)) => None,
        Ok(_) if marcxml::means_ascii(&label) => None,
        Ok(charset) => Some(charset),
    };
    Ok(Some(Declaration { label, charset }))
}

/// Position 09 of the first leader, where that says anything.
fn first_coding(head: &[u8], format: InputFormat) -> Option<u8> {
    match format {
        InputFormat::Mak => None,
        InputFormat::Iso2709 => iso2709::coding(head),
        InputFormat::Mrk => mrk::coding(head),
        InputFormat::MarcXml => Some(CODED_AS_UTF8),
    }
}
