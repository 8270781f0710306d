//! What stands between a run's result and lending, for the summary, the log and the report.

use super::summary::Summary;
use crate::lang::{Lang, Text};
use crate::options::{Mode, Options};
use crate::rules::items::layout::idle_columns;
use crate::rules::items::tally::{Defaulted, OTHER_SYSTEMS_TAGS};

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
    "No copy was found, so there are no items. Copies are read from 023, with --fides also from 993, with --marc21 from 960 and 923, or from the field that the settings name.",
    "Nie znaleziono żadnego egzemplarza. Program szuka ich w polu 023, z opcją --fides także w 993, z opcją --marc21 w polach 960 i 923 albo w polu wskazanym w ustawieniach.",
);
const NOT_FOR_KOHA: Text = Text::new(
    "Koha cannot import MAK text. Name the output .mrc or .xml, or give --to iso2709.",
    "Koha nie wczyta tekstu dla MAK-a. Nazwij wynik .mrc lub .xml albo podaj opcję --to iso2709.",
);
const IDLE_COLUMNS: Text = Text::new(
    "No copy has the subfields that the settings name for: {}",
    "Żaden egzemplarz nie ma podpól wskazanych w ustawieniach dla: {}",
);
const NO_BARCODE: Text = Text::new(
    "Items with no barcode cannot be lent, and there are {}. Name the subfield that holds the number on the book (barcode in the settings), or have barcodes made with --make-barcodes.",
    "Egzemplarzy bez kodu kreskowego nie można wypożyczyć, a jest ich {}. Wskaż podpole z numerem naklejonym na książce (klucz barcode w ustawieniach) albo nadaj kody opcją --make-barcodes.",
);
const NOT_MAKS: Text = Text::new(
    "These fields do not look like MAK's copies, so they stay as they are and give no items: {}. If they are copies, give field and the columns in the settings.",
    "Te pola nie wyglądają na egzemplarze z MAK-a, więc pozostają bez zmian i nie tworzą egzemplarzy: {}. Jeśli to egzemplarze, podaj w ustawieniach klucz field i kolumny.",
);
const ELSEWHERE: Text = Text::new(
    "The records have fields in which other systems keep copies: {}. To read one, name it below [items] in the settings, as in field = \"{}\"; --write-settings shows what they hold.",
    "Rekordy mają pola, w których inne systemy zapisują egzemplarze: {}. Aby odczytać jedno z nich, wskaż je w ustawieniach pod wierszem [items], na przykład field = \"{}\"; ich zawartość pokazuje opcja --write-settings.",
);
const HOLDINGS_RECORDS: Text = Text::new(
    "The input has holdings records ({}). They are written as they are and give no items, and Koha would take them for titles. Export the copies within their titles, and name that field with the key field in the settings.",
    "Plik zawiera rekordy zasobu ({}). Zapisano je bez zmian i nie tworzą egzemplarzy, a Koha wzięłaby je za opisy. Wyeksportuj egzemplarze w rekordach bibliograficznych i wskaż ich pole kluczem field w ustawieniach.",
);
const DEFAULTED: Text = Text::new(
    "These values are not listed in the settings, and their items got the default: {}",
    "Tych wartości nie ma w ustawieniach, więc ich egzemplarze otrzymały wartość domyślną: {}",
);
const OTHER_VALUES: Text = Text::new("other values", "inne wartości");

impl Summary {
    pub(crate) fn notes(&self, options: &Options) -> Vec<String> {
        let lang = options.lang;
        let mut notes = Vec::new();
        if options.makes_items() {
            self.add_notes_on_items(options, &mut notes);
        } else if self.is_for_other_system && self.copies > 0 {
            notes.push(NO_ITEMS.get(lang).into());
        }
        if self.writes_mak && options.koha_library().is_some() {
            notes.push(NOT_FOR_KOHA.get(lang).into());
        }
        if options.makes_items() || options.survey_copies {
            self.add_notes_on_other_fields(lang, &mut notes);
        }
        if matches!(options.mode, Mode::Books | Mode::Serials)
            && self.totals.unmapped().iter().any(|(place, _)| place.tag.number() == 993)
        {
            notes.push(FIDES_COPIES.get(lang).into());
        }
        if !self.outside_framework.is_empty() {
            notes.push(FIELDS_TO_ADD.fill(lang, &[&self.fields_to_add().join(", ")]));
        }
        notes
    }

    fn add_notes_on_items(&self, options: &Options, notes: &mut Vec<String>) {
        let lang = options.lang;
        if self.items_without_barcode > 0 {
            notes.push(NO_BARCODE.fill(lang, &[&self.items_without_barcode]));
        }
        let idle = idle_columns(&options.settings, self.copy_tally.codes);
        if self.copies == 0 {
            notes.push(NO_COPIES.get(lang).into());
        } else if !idle.is_empty() {
            notes.push(IDLE_COLUMNS.fill(lang, &[&idle.join(", ")]));
        }
        let mut defaulted = Vec::new();
        for ((column, _), Defaulted { value, copies }) in &self.copy_tally.defaulted {
            if value.is_empty() {
                defaulted.push(format!("{column}, {} ({copies})", OTHER_VALUES.get(lang)));
            } else {
                defaulted.push(format!("{column} \"{value}\" ({copies})"));
            }
        }
        if !defaulted.is_empty() {
            notes.push(DEFAULTED.fill(lang, &[&defaulted.join(", ")]));
        }
    }

    fn add_notes_on_other_fields(&self, lang: Lang, notes: &mut Vec<String>) {
        let tally = &self.copy_tally;
        let foreign: Vec<String> =
            tally.foreign.iter().map(|(tag, count)| format!("{tag} ({count})")).collect();
        if !foreign.is_empty() {
            notes.push(NOT_MAKS.fill(lang, &[&foreign.join(", ")]));
        }
        let mut unread = Vec::new();
        let mut first_tag = None;
        for (tag, count) in OTHER_SYSTEMS_TAGS.into_iter().zip(tally.unread) {
            if count > 0 {
                unread.push(format!("{tag} ({count})"));
                first_tag.get_or_insert(tag);
            }
        }
        if let Some(tag) = first_tag
            && (self.copies == 0 || !foreign.is_empty())
        {
            notes.push(ELSEWHERE.fill(lang, &[&unread.join(", "), &tag]));
        }
        if tally.holdings_records > 0 {
            notes.push(HOLDINGS_RECORDS.fill(lang, &[&tally.holdings_records]));
        }
    }
}
