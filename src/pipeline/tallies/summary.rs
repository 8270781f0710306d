//! The counts of a run.

use std::collections::{BTreeMap, BTreeSet};

use crate::findings::Place;
use crate::findings::log::Position;
use crate::findings::reason::Reason;
use crate::findings::totals::Totals;
use crate::lang::{Lang, Text};
use crate::options::{Copies, Mode, Options};
use crate::pipeline::done::Outcome;
use crate::record::CodeSet;

const LOST_AT_LINE: Text = Text::new("{}: record {}, line {}: {}", "{}: rekord {}, wiersz {}: {}");
const LOST_AT_BYTE: Text = Text::new("{}: record {}, byte {}: {}", "{}: rekord {}, bajt {}: {}");

const FIELDS_TO_ADD: Text = Text::new(
    "Add to Koha's framework, or its editor will drop them: {}",
    "Dodaj do szablonu w Kosze, bo inaczej jej edytor je usunie: {}",
);
const NO_ITEMS: Text = Text::new(
    "The copies are in a local field, from which no system lends. To make items of them, give koha in the settings, --koha or --copies 852.",
    "Egzemplarze zapisano w polu lokalnym, więc nowy system ich nie rozpozna. Aby je przenieść, podaj klucz koha w ustawieniach, opcję --koha albo --copies 852.",
);
const FIDES_COPIES: Text = Text::new(
    "Field 993 was not converted. If it holds the copies of a FIDES base, convert again with --fides.",
    "Pola 993 nie przeniesiono. Jeśli zawiera egzemplarze z bazy FIDES, powtórz konwersję z opcją --fides.",
);

const NO_COPIES: Text = Text::new(
    "No copy was found, so there are no items. Copies are read from 023, with --fides also from 993, and with --marc21 from 960 and 923.",
    "Nie znaleziono żadnego egzemplarza. Program szuka ich w polu 023, z opcją --fides także w 993, a z opcją --marc21 w polach 960 i 923.",
);
const NOT_FOR_KOHA: Text = Text::new(
    "Koha cannot import MAK text. Name the output .mrc or .xml, or give --to iso2709.",
    "Koha nie wczyta tekstu dla MAK-a. Nazwij wynik .mrc lub .xml albo podaj opcję --to iso2709.",
);
const IDLE_COLUMNS: Text = Text::new(
    "No copy has the subfields that the settings name for: {}",
    "Żaden egzemplarz nie ma podpól wskazanych w ustawieniach dla: {}",
);

/// How many lost records a summary names.
const FAULTS_NAMED: usize = 5;

/// The counts of a finished conversion.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Summary {
    /// Records that were read.
    pub read: u64,
    /// Records that were written.
    pub written: u64,
    /// Records that could not be read or written. The log holds them.
    pub lost: u64,
    /// Records about which a person has to decide something.
    pub flagged: u64,
    /// Findings of every kind.
    pub findings: u64,
    /// Copies that were read. Those of MARC 21 are not counted where only its file format changes.
    pub copies: u64,
    /// Items that were written, in field 952 or 852.
    pub items: u64,
    /// With [`Options::survey_copies`](crate::Options::survey_copies), the text of a settings file that changes
    /// nothing, with comments on what the copies hold.
    pub settings_to_start_from: Option<String>,
    /// Some output is for another library system: neither for MAK nor for a digital library.
    pub(crate) is_for_other_system: bool,
    pub(crate) writes_mak: bool,
    pub(crate) codes_of_copies: CodeSet,
    pub(crate) totals: Totals,
    pub(crate) outside_framework: BTreeSet<Place>,
    /// The first lost records, each as its file and the start of its log line.
    pub(crate) faults: Vec<String>,
}

impl Summary {
    /// For Koha, the fields of the result that its default framework lacks, each as its tag and codes: `692 a b`.
    pub fn fields_to_add(&self) -> Vec<String> {
        let mut by_tag = BTreeMap::new();
        for Place { tag, code } in &self.outside_framework {
            *by_tag.entry(tag).or_insert_with(|| tag.to_string()) += &format!(" {code}");
        }
        by_tag.into_values().collect()
    }

    /// What stands between this result and lending.
    pub(crate) fn notes(&self, options: &Options) -> Vec<String> {
        let makes_items = options.koha_library().is_some() || options.copies == Copies::Field852;
        let has_993 = matches!(options.mode, Mode::Books | Mode::Serials)
            && self.totals.unmapped().any(|(place, _)| place.tag.number() == 993);
        let idle = options.settings.columns_without(self.codes_of_copies).join(", ");
        let notes = [
            (makes_items && self.copies == 0).then(|| NO_COPIES.get(options.lang).into()),
            (makes_items && self.copies > 0 && !idle.is_empty())
                .then(|| IDLE_COLUMNS.fill(options.lang, &[&idle])),
            (self.writes_mak && options.koha_library().is_some())
                .then(|| NOT_FOR_KOHA.get(options.lang).into()),
            (self.is_for_other_system && self.copies > 0 && !makes_items)
                .then(|| NO_ITEMS.get(options.lang).into()),
            has_993.then(|| FIDES_COPIES.get(options.lang).into()),
            (!self.outside_framework.is_empty())
                .then(|| FIELDS_TO_ADD.fill(options.lang, &[&self.fields_to_add().join(", ")])),
        ];
        notes.into_iter().flatten().collect()
    }

    pub(crate) fn count(&mut self, outcome: &Outcome, is_flagged: bool) {
        self.read += u64::from(outcome.is_read);
        self.written += outcome.pieces.len() as u64;
        self.lost += outcome.lost;
        self.flagged += u64::from(is_flagged);
        self.copies += outcome.copies;
        self.items += outcome.items;
    }

    pub(crate) fn name_fault(
        &mut self,
        file: &str,
        number: u64,
        position: Position,
        cause: &Reason,
        lang: Lang,
    ) {
        let (text, at) = match position {
            Position::Line(line) => (LOST_AT_LINE, line),
            Position::Byte(byte) => (LOST_AT_BYTE, byte),
        };
        if self.faults.len() < FAULTS_NAMED {
            self.faults.push(text.fill(lang, &[&file, &number, &at, &cause.text.get(lang)]));
        }
    }
}
