//! The output's format and, for MAK text, its look.

use super::described;
use super::input::{Input, Shape};
use crate::charset::Charset;
use crate::error::{Error, ErrorKind};
use crate::format::Writer;
use crate::format::iso2709::Iso2709Writer;
use crate::format::mak::{Dialect, Layout, MakWriter, Style};
use crate::format::marcxml::MarcXmlWriter;
use crate::format::mrk::MrkWriter;
use crate::format::plmet::{self, Syntax};
use crate::holdings::column::Form;
use crate::lang::Text;
use crate::marc21::leader::is_of_other_format;
use crate::marc21::timestamp::Timestamp;
use crate::options::{Copies, Mode, Options, OutputFormat, Profile};
use crate::rules::{RuleOptions, recognize};

const NOT_FOR_MAK: Text = Text::new(
    "MAK text cannot be written in {}; use cp852, mazovia, iso-8859-2, cp1250, utf-8 or utf-16",
    "tekstu dla MAK-a nie można zapisać w {}; użyj cp852, mazovia, iso-8859-2, cp1250, utf-8 albo utf-16",
);
const ONLY_UTF8: Text = Text::new(
    "--output-encoding is for MAK text; the other formats are always UTF-8",
    "--output-encoding dotyczy tekstu dla MAK-a; pozostałe formaty są zawsze w UTF-8",
);
const REVERSE_IS_MAK: Text = Text::new(
    "--reverse writes MAK text; name the output .txt, or use --marc21 to change the file format only",
    "--reverse zapisuje tekst dla MAK-a; nazwij wynik .txt albo użyj --marc21, aby zmienić tylko format pliku",
);
const NEEDS_MARC_BN: Text = Text::new(
    "{} needs MARC BN input: books, --serial or --fides",
    "{} wymaga danych w MARC BN: książek, --serial albo --fides",
);

const NOT_WITH_KOHA: Text = Text::new(
    "records for Koha (--koha, or koha in the settings) cannot be made with {}",
    "rekordów dla Kohy (opcja --koha albo klucz koha w ustawieniach) nie można tworzyć z {}",
);

const NOT_WITH_HEADINGS: Text = Text::new(
    "--headings and --write-headings are for MARC 21 in the current profile, and cannot be used with {}",
    "opcje --headings i --write-headings dotyczą MARC 21 w profilu current i nie łączą się z {}",
);
const NEEDS_ITEMS: Text = Text::new(
    "--make-barcodes needs items: give --koha, koha in the settings, or --copies 852",
    "--make-barcodes wymaga egzemplarzy: podaj opcję --koha, klucz koha w ustawieniach albo --copies 852",
);

const USUAL_WRAP: usize = 76;

#[derive(Clone)]
pub struct Target {
    pub format: OutputFormat,
    pub style: Style,
    pub mode: Mode,
    pub profile: Profile,
    /// MAK text is UTF-8 only because nothing spoke for another set.
    pub is_utf8_by_default: bool,
    plmet_namespace: String,
}

impl Target {
    /// With no `format`, MAK text in the input's layout.
    pub fn new(format: Option<OutputFormat>, input: &Input, options: &Options) -> Result<Self, Error> {
        let format = format.unwrap_or_else(|| mak_layout_of(input));
        let mode = mode_for(format, options)?;
        if options.split_volumes {
            require_marc_bn("--split-volumes", mode)?;
        }
        check_items(format, options)?;
        if options.headings.is_some()
            && let Some(flag) = conflict_with_current(format, options)
        {
            return Err(Error::in_options(NOT_WITH_HEADINGS, &[&flag]));
        }
        let named = named_charset(format, options)?;
        let inherited = inherited_charset(input);
        let is_utf8_by_default = format.is_mak() && named.is_none() && inherited.is_none();
        let marked = named.is_none() && inherited == Some(Charset::Utf8) && input.has_utf8_mark;
        let charset = match named.or(inherited) {
            Some(charset) if format.is_mak() => charset,
            _ => Charset::Utf8,
        };
        let style = Style {
            layout: if format == OutputFormat::MakSpaced { Layout::Spaced } else { Layout::Export },
            marked,
            charset,
            line_end: dialect_of(input).map_or("\r\n", |dialect| dialect.line_end),
            wrap: options.wrap.unwrap_or(USUAL_WRAP),
        };
        Ok(Self {
            format,
            style,
            mode,
            profile: options.profile.unwrap_or_else(|| usual_profile(format, mode, options)),
            is_utf8_by_default,
            plmet_namespace: options.plmet_namespace.clone().unwrap_or_else(|| plmet::NAMESPACE.into()),
        })
    }

    pub fn rule_options<'a>(&self, options: &'a Options, now: Timestamp) -> RuleOptions<'a> {
        RuleOptions {
            mode: self.mode,
            profile: self.profile,
            copies: options.copies,
            konwer: &options.konwer,
            konwer_first: options.konwer_first,
            keep_unmapped: options.keep_unmapped || options.koha_library().is_some(),
            split_volumes: options.split_volumes,
            keeps_any_record: keeps_any_record(self.mode, Some(self.format)),
            writes_mak: self.format.is_mak(),
            now,
        }
    }

    pub fn writer(&self) -> Box<dyn Writer> {
        match self.format {
            OutputFormat::Mak | OutputFormat::MakSpaced => Box::new(MakWriter::new(self.style.clone())),
            OutputFormat::Iso2709 => Box::new(Iso2709Writer::default()),
            OutputFormat::MarcXml => Box::new(MarcXmlWriter),
            OutputFormat::Mrk => Box::new(MrkWriter),
            OutputFormat::Plmet => described::writer(Syntax::Plmet, &self.plmet_namespace, self.profile),
            OutputFormat::Rdf => described::writer(Syntax::Rdf, &self.plmet_namespace, self.profile),
        }
    }
}

fn dialect_of<'a>(input: &'a Input) -> Option<&'a Dialect> {
    match &input.shape {
        Shape::Mak(dialect, _) => Some(dialect),
        _ => None,
    }
}

fn mak_layout_of(input: &Input) -> OutputFormat {
    match dialect_of(input) {
        Some(dialect) if dialect.layout != Layout::Export => OutputFormat::MakSpaced,
        _ => OutputFormat::Mak,
    }
}

fn mode_for(format: OutputFormat, options: &Options) -> Result<Mode, Error> {
    if !options.mode.is_reverse() || format.is_mak() {
        return Ok(options.mode);
    }
    if format.is_marc() {
        return Err(Error::in_options(REVERSE_IS_MAK, &[]));
    }
    // PLMET is made from MARC 21, which this input already is.
    Ok(Mode::Marc21)
}

fn usual_profile(format: OutputFormat, mode: Mode, options: &Options) -> Profile {
    if options.koha_library().is_some() || options.headings.is_some() {
        return Profile::Current;
    }
    if format.is_mak() || mode == Mode::Marc21 { Profile::Published } else { Profile::Current }
}

fn named_charset(format: OutputFormat, options: &Options) -> Result<Option<Charset>, Error> {
    let Some(name) = &options.output_encoding else { return Ok(None) };
    let charset = Charset::named(name).map_err(|error| error.of_kind(ErrorKind::Options))?;
    if charset != Charset::Utf8 && !format.is_mak() {
        return Err(Error::in_options(ONLY_UTF8, &[]));
    }
    if !charset.suits_mak() {
        return Err(Error::in_options(NOT_FOR_MAK, &[&charset.name()]));
    }
    Ok(Some(charset))
}

/// The character set of a MAK input.
fn inherited_charset(input: &Input) -> Option<Charset> {
    dialect_of(input)?;
    input.charset.clone().filter(Charset::suits_mak)
}

fn keeps_any_record(mode: Mode, format: Option<OutputFormat>) -> bool {
    mode == Mode::Marc21 && format.is_none_or(OutputFormat::is_marc)
}

/// Refuses an input that the mode does not read.
pub fn check_input(input: &Input, format: Option<OutputFormat>, options: &Options) -> Result<(), Error> {
    let records = input.first_records(&options.konwer, options.mode);
    let are_of_other_format = !records.is_empty() && records.iter().all(is_of_other_format);
    let verdict = if are_of_other_format && !keeps_any_record(options.mode, format) {
        Err(recognize::refusal_of_other_format(&records))
    } else {
        recognize::check_mode(&records, options.mode)
    };
    verdict.map_err(|error| error.of_kind(ErrorKind::WrongMode).in_file(&input.name))
}

fn check_items(format: OutputFormat, options: &Options) -> Result<(), Error> {
    if options.make_barcodes && !options.makes_items() {
        return Err(Error::in_options(NEEDS_ITEMS, &[]));
    }
    let Some(library) = options.koha_library() else { return Ok(()) };
    if let Some(flag) = conflict_with_koha(format, options) {
        return Err(Error::in_options(NOT_WITH_KOHA, &[&flag]));
    }
    Form::Code
        .check(library)
        .map_err(|cause| Error::from(cause).of_kind(ErrorKind::Options).in_file(&"--koha"))
}

/// The flag that keeps the result from being one for Koha, if there is any.
pub fn conflict_with_koha(format: OutputFormat, options: &Options) -> Option<&'static str> {
    if options.copies != Copies::default() {
        return Some("--copies");
    }
    conflict_with_current(format, options)
}

/// The flag that keeps the result from being MARC 21 in the `current` profile, if there is any.
pub fn conflict_with_current(format: OutputFormat, options: &Options) -> Option<&'static str> {
    if options.mode.is_reverse() {
        Some("--reverse")
    } else if options.profile == Some(Profile::Published) {
        Some("--profile published")
    } else if !format.is_marc() {
        Some("--to plmet, --to rdf")
    } else {
        None
    }
}

pub fn require_marc_bn(flag: &str, mode: Mode) -> Result<(), Error> {
    if mode.reads_marc_bn() { Ok(()) } else { Err(Error::in_options(NEEDS_MARC_BN, &[&flag])) }
}
