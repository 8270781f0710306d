//! The output's format and, for MAK text, its look.

use super::described;
use super::input::{Input, Shape};
use crate::charset::Charset;
use crate::error::Error;
use crate::format::Writer;
use crate::format::iso2709::Iso2709Writer;
use crate::format::mak::{Layout, MakWriter, Style};
use crate::format::marcxml::MarcXmlWriter;
use crate::format::mrk::MrkWriter;
use crate::format::plmet::{self, Syntax};
use crate::holdings::column::Form;
use crate::lang::Text;
use crate::marc21::leader::is_of_other_format;
use crate::options::{Copies, Mode, Options, OutputFormat, Profile};
use crate::rules::recognize;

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
        let dialect = if let Shape::Mak(dialect, _) = &input.shape { Some(dialect) } else { None };
        let is_spaced = dialect.is_some_and(|dialect| dialect.layout != Layout::Export);
        let format = format.unwrap_or(if is_spaced { OutputFormat::MakSpaced } else { OutputFormat::Mak });
        let mode = match (options.mode.is_reverse(), format) {
            // PLMET is made from MARC 21, which this input already is.
            (true, OutputFormat::Plmet | OutputFormat::Rdf) => Mode::Marc21,
            (true, _) if !format.is_mak() => return Err(Error::new(REVERSE_IS_MAK, &[])),
            _ => options.mode,
        };
        if options.split_volumes {
            require_marc_bn("--split-volumes", mode)?;
        }
        check_koha(format, options)?;
        let named = options.output_encoding.as_deref().map(Charset::named).transpose()?;
        match &named {
            Some(charset) if *charset != Charset::Utf8 && !format.is_mak() => {
                return Err(Error::new(ONLY_UTF8, &[]));
            }
            Some(charset) if !charset.suits_mak() => return Err(Error::new(NOT_FOR_MAK, &[&charset.name()])),
            _ => {}
        }
        let inherited = input.charset.clone().filter(|charset| dialect.is_some() && charset.suits_mak());
        let style = Style {
            layout: if format == OutputFormat::MakSpaced { Layout::Spaced } else { Layout::Export },
            marked: named.is_none() && inherited == Some(Charset::Utf8) && input.has_utf8_mark,
            charset: named.clone().or(inherited.clone()).filter(|_| format.is_mak()).unwrap_or(Charset::Utf8),
            line_end: dialect.map_or("\r\n", |dialect| dialect.line_end),
            wrap: options.wrap.unwrap_or(USUAL_WRAP),
        };
        let usual_profile = if (format.is_mak() || mode == Mode::Marc21) && options.koha_library().is_none() {
            Profile::Published
        } else {
            Profile::Current
        };
        Ok(Self {
            format,
            style,
            mode,
            profile: options.profile.unwrap_or(usual_profile),
            is_utf8_by_default: format.is_mak() && named.is_none() && inherited.is_none(),
            plmet_namespace: options.plmet_namespace.clone().unwrap_or_else(|| plmet::NAMESPACE.into()),
        })
    }

    pub fn keeps_any_record(&self) -> bool {
        keeps_any_record(self.mode, Some(self.format))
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

fn keeps_any_record(mode: Mode, format: Option<OutputFormat>) -> bool {
    mode == Mode::Marc21 && format.is_none_or(OutputFormat::is_marc)
}

/// Refuses an input that the mode does not read.
pub fn check_input(input: &Input, format: Option<OutputFormat>, options: &Options) -> Result<(), Error> {
    let records = input.first_records(&options.konwer, options.mode);
    if !keeps_any_record(options.mode, format)
        && !records.is_empty()
        && records.iter().all(is_of_other_format)
    {
        return Err(recognize::refusal_of_other_format(&records).in_file(&input.name));
    }
    recognize::check_mode(&records, options.mode).map_err(|error| error.in_file(&input.name))
}

fn check_koha(format: OutputFormat, options: &Options) -> Result<(), Error> {
    let Some(library) = options.koha_library() else { return Ok(()) };
    let conflicts = [
        (options.mode.is_reverse(), "--reverse"),
        (options.profile == Some(Profile::Published), "--profile published"),
        (options.copies != Copies::default(), "--copies"),
        (!format.is_marc(), "--to plmet, --to rdf"),
    ];
    match conflicts.into_iter().find(|conflict| conflict.0) {
        Some((_, flag)) => Err(Error::new(NOT_WITH_KOHA, &[&flag])),
        None => Form::Code.check(library).map_err(|cause| Error::from(cause).in_file(&"--koha")),
    }
}

pub fn require_marc_bn(flag: &str, mode: Mode) -> Result<(), Error> {
    if mode.reads_marc_bn() { Ok(()) } else { Err(Error::new(NEEDS_MARC_BN, &[&flag])) }
}
