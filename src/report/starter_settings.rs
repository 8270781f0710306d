//! A settings file that changes nothing, with comments that let a librarian fill it in.

use std::fmt::{Display, Write};

use super::survey::{Survey, Usage};
use crate::findings::log::printable;
use crate::holdings::column::{self, COLUMNS, Column, Form};
use crate::lang::{Lang, Text};
use crate::options::Options;
use crate::record::Code;
use crate::rules::items::default_sources;

const HEADER: Text = Text::new(
    "Settings for bnus. A line that starts with # is a comment: take the # away to make it count. When you have \
     filled the file in, put it beside the export as bnus.toml and drop the export on bnus again, or name it with --settings.",
    "Ustawienia programu bnus. Wiersz zaczynający się od # to komentarz: usuń #, aby zaczął działać. Wypełniony plik \
     umieść obok eksportu pod nazwą bnus.toml i ponownie upuść eksport na program albo wskaż go opcją --settings.",
);
const KOHA: Text = Text::new(
    "Your library's code in Koha (Administration > Libraries). With it, every copy becomes an item.",
    "Kod Twojej biblioteki w Kosze (Administracja > Biblioteki). Gdy go podasz, każdy egzemplarz trafi do pola 952.",
);
const AGENCY: Text = Text::new(
    "Your library's symbol, for 003, 035 and 040. By default it is the Koha code.",
    "Siglum Twojej biblioteki do pól 003, 035 i 040. Domyślnie jest nim kod z Kohy.",
);
const COPIES: Text = Text::new(
    "WHAT THE COPIES OF THIS BASE HOLD (copies: {})",
    "CO ZAWIERAJĄ EGZEMPLARZE W TEJ BAZIE (egzemplarze: {})",
);
const SUBFIELD: Text = Text::new(
    "Subfield {}: count {}, different values {}. Commonest: {}",
    "Podpole {}: wystąpienia {}, różne wartości {}. Najczęstsze: {}",
);
const BARCODES: Text =
    Text::new("WHICH SUBFIELD COULD BE THE BARCODE", "KTÓRE PODPOLE MOŻE BYĆ KODEM KRESKOWYM");
const UNIQUE: Text = Text::new(
    "Subfield {} could: no value repeats or is too long. Copies without it: {}.",
    "Podpole {} się nadaje: żadna wartość się nie powtarza ani nie jest za długa. Egzemplarze bez niego: {}.",
);
const NEARLY_UNIQUE: Text = Text::new(
    "Subfield {} nearly could. Repeated values: {}, too long: {}, copies without it: {}.",
    "Podpole {} prawie się nadaje. Powtórzone wartości: {}, za długie: {}, egzemplarze bez niego: {}.",
);
const COMPARE_WITH_LABEL: Text = Text::new(
    "Compare the values with the label on a book before you choose.",
    "Zanim wybierzesz, porównaj wartości z naklejką na książce.",
);
const NO_BARCODE: Text = Text::new(
    "None: in every subfield the values repeat or are too long. Barcodes can be added in Koha.",
    "Żadne: w każdym podpolu wartości się powtarzają albo są za długie. Kody można nadać w Kosze.",
);
const ITEMS: Text = Text::new(
    "from names the subfields that fill a column. values turns what they hold into Koha's codes, whatever its case. \
     default is for a copy with no such subfield or value. The defaults below are inferred from one library's \
     records, so compare them with the list above. The whole copy is always kept in the item's private note.",
    "from wskazuje podpola, z których powstaje kolumna. values zamienia ich treść na kody Kohy, bez względu na wielkość \
     liter. default dotyczy egzemplarza bez takiego podpola lub wartości. Poniższe ustawienia wywnioskowano z rekordów \
     jednej biblioteki, więc porównaj je z listą powyżej. Pełny zapis egzemplarza zawsze zostaje w jego uwadze niepublicznej.",
);

const WIDTH: usize = 100;

struct Page {
    text: String,
    lang: Lang,
}

impl Survey {
    pub fn settings_file(&self, options: &Options) -> String {
        let mut page = Page { text: String::new(), lang: options.lang };
        page.comment(HEADER, &[]);
        page.paragraph(KOHA, &[]);
        page.setting("koha", options.koha_library().map(quoted), "\"MAIN\"");
        page.paragraph(AGENCY, &[]);
        let own_agency = options
            .agency()
            .filter(|&agency| options.settings.agency.is_some() || options.koha_library() != Some(agency));
        page.setting("agency", own_agency.map(quoted), "\"WA 28\"");

        page.paragraph(COPIES, &[&self.copies]);
        for (code, usage) in &self.subfields {
            let values: Vec<_> =
                usage.commonest().iter().map(|(value, count)| format!("\"{value}\" ({count})")).collect();
            page.comment(SUBFIELD, &[code, &usage.count, &usage.different.len(), &values.join(", ")]);
        }
        let barcode = self.barcodes(&mut page);

        page.paragraph(ITEMS, &[]);
        page.text += "[items]\n";
        for column in &COLUMNS {
            page.paragraph(column.meaning, &[]);
            let from = default_sources(column, self.has_923);
            // A default that differs from field to field cannot be written as one.
            let is_plain = !from.is_empty() && from == default_sources(column, false);
            let default = format!("{{ from = {} }}", codes(&from));
            let value = own(column, options).or_else(|| is_plain.then(|| default.clone()));
            page.setting(
                column.name,
                value,
                &if from.is_empty() { example(column, barcode, options.lang) } else { default },
            );
        }
        page.text
    }

    /// Says which subfields could be the barcode, and returns the likeliest.
    fn barcodes(&self, page: &mut Page) -> Option<Code> {
        let usable = |usage: &Usage| (usage.different.len() as u64).saturating_sub(usage.too_long);
        // A rare subfield is unique by chance.
        let is_likely =
            |usage: &Usage| usable(usage) * 10 >= usage.count * 9 && usage.count * 20 >= self.copies;
        let mut candidates: Vec<_> = self.subfields.iter().filter(|(_, usage)| is_likely(usage)).collect();
        candidates.sort_by_key(|(_, usage)| std::cmp::Reverse(usable(usage)));
        page.paragraph(BARCODES, &[]);
        for (code, usage) in &candidates {
            let (repeats, without) =
                (usage.count - usage.different.len() as u64, self.copies.saturating_sub(usage.count));
            match (repeats, usage.too_long) {
                (0, 0) => page.comment(UNIQUE, &[code, &without]),
                (_, too_long) => page.comment(NEARLY_UNIQUE, &[code, &repeats, &too_long, &without]),
            }
        }
        page.comment(if candidates.is_empty() { NO_BARCODE } else { COMPARE_WITH_LABEL }, &[]);
        let is_spoken_for =
            |code: Code| COLUMNS.iter().any(|column| default_sources(column, false).contains(&code));
        candidates.iter().map(|(code, _)| **code).min_by_key(|&code| is_spoken_for(code))
    }
}

impl Page {
    fn paragraph(&mut self, text: Text, values: &[&dyn Display]) {
        self.text.push('\n');
        self.comment(text, values);
    }

    /// Catalogue text stays within the comment, whatever it holds.
    fn comment(&mut self, text: Text, values: &[&dyn Display]) {
        let mut line = String::from("#");
        for word in printable(&text.fill(self.lang, values)).split(' ') {
            if line.chars().count() + word.chars().count() >= WIDTH {
                let _ = writeln!(self.text, "{}", std::mem::replace(&mut line, "#  ".into()));
            }
            line.extend([" ", word]);
        }
        let _ = writeln!(self.text, "{line}");
    }

    /// With no value, the example as a comment.
    fn setting(&mut self, key: &str, value: Option<String>, example: &str) {
        let sign = if value.is_some() { "" } else { "# " };
        let _ = writeln!(self.text, "{sign}{key} = {}", value.as_deref().unwrap_or(example));
    }
}

/// What the run's own settings say of the column.
fn own(column: &Column, options: &Options) -> Option<String> {
    let filling = options.settings.filling(column)?;
    let values = filling.values.as_ref().map(|values| {
        let pairs: Vec<_> =
            values.iter().map(|(key, value)| format!("{} = {}", quoted(key), quoted(value))).collect();
        format!("{{ {} }}", pairs.join(", "))
    });
    let parts = [
        ("from", filling.from.as_deref().map(codes)),
        ("values", values),
        ("default", filling.default.as_deref().map(quoted)),
    ];
    let parts: Vec<_> =
        parts.into_iter().filter_map(|(key, value)| Some(format!("{key} = {}", value?))).collect();
    Some(format!("{{ {} }}", parts.join(", ")))
}

fn example(column: &Column, barcode: Option<Code>, lang: Lang) -> String {
    let values = match (column.name, column.form) {
        (column::BARCODE, _) => return format!("{{ from = \"{}\" }}", barcode.unwrap_or(Code::new(b'?'))),
        (column::LIBRARY, _) => const { Text::new("\"F1\" = \"BRANCH1\"", "\"F1\" = \"FILIA1\"") },
        (column::ITEM_TYPE, _) => const { Text::new("\"disc\" = \"MU\"", "\"płyta\" = \"MU\"") },
        (_, Form::Status) => {
            const { Text::new("\"the value that means so\" = \"1\"", "\"wartość, która to oznacza\" = \"1\"") }
        }
        _ => const { Text::new("\"reading room\" = \"REF\"", "\"czytelnia\" = \"CZYT\"") },
    };
    format!("{{ from = \"?\", values = {{ {} }} }}", values.get(lang))
}

fn codes(codes: &[Code]) -> String {
    quoted(&codes.iter().map(Code::to_string).collect::<Vec<_>>().join(" "))
}

fn quoted(text: &str) -> String {
    toml::Value::from(text).to_string()
}
