//! What a conversion is asked to do.

use std::num::NonZeroUsize;

use crate::headings::sheet::HeadingSheet;
use crate::holdings::settings::LibrarySettings;
use crate::konwer::Konwer;
use crate::lang::Lang;

/// The cataloguing format of the input, and so the rules that run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// MARC BN books to MARC 21.
    #[default]
    Books,
    /// MARC BN serials to MARC 21.
    Serials,
    /// MARC FIDES to MARC 21.
    Fides,
    /// MARC 21 to MARC BN. Each record's leader says whether it is a serial.
    Reverse,
    /// MARC 21 to MARC BN, every record as a serial.
    ReverseSerials,
    /// UNIMARC to MARC 21.
    Unimarc,
    /// MARC 21 as it is, in another file format.
    Marc21,
}

impl Mode {
    pub(crate) fn reads_marc_bn(self) -> bool {
        matches!(self, Self::Books | Self::Serials | Self::Fides)
    }

    pub(crate) fn is_reverse(self) -> bool {
        matches!(self, Self::Reverse | Self::ReverseSerials)
    }
}

/// How far the result goes beyond the published rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// The published rules only.
    Published,
    /// Also the inferred rules, and a pass that makes the record valid MARC 21 today.
    Current,
}

/// The file format of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InputFormat {
    /// MAK text in any layout.
    Mak,
    /// ISO 2709.
    Iso2709,
    /// MARCXML in any wrapper.
    MarcXml,
    /// MarcEdit's text.
    Mrk,
}

/// The file format of the output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutputFormat {
    /// MAK text as MAK exports it.
    Mak,
    /// MAK text as the rule documents print it.
    MakSpaced,
    /// ISO 2709.
    Iso2709,
    /// MARCXML.
    MarcXml,
    /// MarcEdit's text.
    Mrk,
    /// PLMET elements in XML.
    Plmet,
    /// Dublin Core in RDF/XML.
    Rdf,
}

impl OutputFormat {
    pub(crate) fn is_mak(self) -> bool {
        matches!(self, Self::Mak | Self::MakSpaced)
    }

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Mak | Self::MakSpaced => "txt",
            Self::Iso2709 => "mrc",
            Self::MarcXml | Self::Plmet => "xml",
            Self::Mrk => "mrk",
            Self::Rdf => "rdf",
        }
    }

    pub(crate) fn is_marc(self) -> bool {
        !matches!(self, Self::Plmet | Self::Rdf)
    }
}

/// Where rule 5.5 puts the copies of field 023.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Copies {
    /// Field 960, with the codes unchanged.
    #[default]
    Field960,
    /// Field 923, with some codes renamed.
    Field923,
    /// Standard holdings in field 852, as the [settings](Options::settings) fill them.
    Field852,
}

/// What a conversion is asked to do. Start from [`Options::default`], which is `bnus` with no flags.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The rules to run.
    pub mode: Mode,
    /// By default published for MAK text and for [`Mode::Marc21`], else current.
    pub profile: Option<Profile>,
    /// By default judged from the content.
    pub from: Option<InputFormat>,
    /// By default MAK text in the input's layout.
    pub to: Option<OutputFormat>,
    /// The input's character set by name, detected by default.
    pub encoding: Option<String>,
    /// The character set of MAK text output by name; by default that of a MAK input, else UTF-8.
    pub output_encoding: Option<String>,
    /// The line width of the export layout: 76 by default, 0 for none.
    pub wrap: Option<usize>,
    /// Where copies go.
    pub copies: Copies,
    /// The library's own additions to the rules.
    pub konwer: Konwer,
    /// Let [`Options::konwer`] outrank the published rules too.
    pub konwer_first: bool,
    /// Write for Koha, with the copies as items of the library that has this code there. It implies
    /// [`Profile::Current`] and [`Options::keep_unmapped`], and outranks the code in the settings.
    pub koha: Option<String>,
    /// The library's codes, and what the subfields of its copies hold.
    pub settings: LibrarySettings,
    /// Give a barcode to each item that would have none, as `make_barcodes` in the settings does. It needs
    /// [`Options::koha`] or [`Copies::Field852`].
    pub make_barcodes: bool,
    /// Look through the copies, to fill [`Summary::settings_to_start_from`](crate::Summary::settings_to_start_from).
    pub survey_copies: bool,
    /// Change headings as this sheet decides. It implies [`Profile::Current`], and the result must be MARC 21.
    pub headings: Option<HeadingSheet>,
    /// Carry every unconverted value in field 886.
    pub keep_unmapped: bool,
    /// Write one record for each field 224.
    pub split_volumes: bool,
    /// The URI of the `plmet` prefix, if not the usual one.
    pub plmet_namespace: Option<String>,
    /// All cores by default. The result is the same for any number.
    pub threads: Option<NonZeroUsize>,
    /// The language of the log.
    pub lang: Lang,
}

impl Options {
    /// Another place for the copies outranks the Koha code of the settings.
    pub(crate) fn koha_library(&self) -> Option<&str> {
        if self.koha.is_some() || self.copies != Copies::Field960 {
            return self.koha.as_deref();
        }
        self.settings.koha.as_deref()
    }

    pub(crate) fn agency(&self) -> Option<&str> {
        self.settings.agency.as_deref().or(self.koha.as_deref()).or(self.settings.koha.as_deref())
    }

    pub(crate) fn makes_items(&self) -> bool {
        self.koha_library().is_some() || self.copies == Copies::Field852
    }

    pub(crate) fn makes_barcodes(&self) -> bool {
        self.make_barcodes || self.settings.make_barcodes
    }
}
