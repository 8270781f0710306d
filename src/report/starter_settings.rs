//! A settings file that changes nothing, with comments that let a librarian fill it in.

use std::fmt::Display;

use super::copy_survey::{CopySurvey, FieldSurvey};
use super::starter_texts as texts;
use crate::findings::log::printable;
use crate::holdings::column::{self, COLUMNS, Column, Form};
use crate::holdings::settings::{ColumnSource, Filling};
use crate::lang::{Lang, Text};
use crate::options::Options;
use crate::record::{Code, Tag};
use crate::rules::items::copies::is_indicator;
use crate::rules::items::layout::Layout;

const WIDTH: usize = 100;
/// A subfield could be the barcode if this percentage of its values could.
const NEARLY_ALL: u64 = 90;

struct SettingsText {
    text: String,
    lang: Lang,
}

impl CopySurvey {
    pub fn settings_file(&self, options: &Options) -> String {
        let mut file = SettingsText { text: String::new(), lang: options.lang };
        file.comment(texts::HEADER, &[]);
        file.top_keys(options);
        file.paragraph(texts::COPIES, &[&self.copies.count]);
        file.subfields(&self.copies);
        if self.copies.count > 0 {
            file.barcodes(&self.copies);
        }
        for (tag, fields) in &self.others {
            file.paragraph(texts::OTHER_FIELD, &[tag, &fields.count]);
            file.subfields(fields);
        }
        file.paragraph(texts::ITEMS, &[]);
        file.text += "[items]\n";
        let field = options.settings.field;
        if field.is_some() || !options.mode.reads_marc_bn() {
            let likeliest = self.others.keys().next().copied().unwrap_or(Tag::new(852));
            file.paragraph(texts::FIELD, &[]);
            file.setting("field", field.map(|tag| format!("\"{tag}\"")), &format!("\"{likeliest}\""));
        }
        for column in COLUMNS {
            file.paragraph(column.meaning, &[]);
            self.write_column(column, options, &mut file);
        }
        file.text
    }

    fn write_column(&self, column: &Column, options: &Options, file: &mut SettingsText) {
        if let Some(own) = options.settings.filling(column) {
            file.active(column.name, &filling_as_toml(own));
            return;
        }
        let mut usual = Vec::new();
        for tag in &self.tags {
            usual.push(Layout::of_tag(tag.number()).usual_source(column));
        }
        let Some(source) = usual.iter().find(|source| !source.codes().is_empty()) else {
            file.inactive(column.name, &self.example(column, options.lang));
            return;
        };
        let value = format!("{{ {} }}", source_as_toml(source));
        // A default that differs from field to field cannot be written as one.
        let may_vary = options.settings.field.is_some_and(|tag| Layout::of_tag(tag.number()).is_maks());
        if may_vary || usual.iter().any(|other| other != source) {
            file.inactive(column.name, &value);
        } else {
            file.active(column.name, &value);
        }
    }

    fn example(&self, column: &Column, lang: Lang) -> String {
        let values = match (column.name, column.form) {
            (column::BARCODE, _) => {
                return format!("{{ from = \"{}\" }}", self.likeliest_barcode().unwrap_or(Code::new(b'?')));
            }
            (column::LIBRARY, _) => texts::LIBRARY_EXAMPLE,
            (column::ITEM_TYPE, _) => texts::ITEM_TYPE_EXAMPLE,
            (_, Form::Status) => texts::STATUS_EXAMPLE,
            ("location" | "collection", _) => texts::OTHER_EXAMPLE,
            _ => return "{ from = \"?\" }".into(),
        };
        format!("{{ from = \"?\", values = {{ {} }} }}", values.get(lang))
    }

    /// The best candidate that is no part of the call number, or else the best.
    fn likeliest_barcode(&self) -> Option<Code> {
        let candidates = self.copies.barcode_candidates(NEARLY_ALL);
        let call_number = Layout::Mak.usual_source(Column::named(column::CALL_NUMBER)?).codes();
        for (code, _) in &candidates {
            if !call_number.contains(code) {
                return Some(*code);
            }
        }
        candidates.first().map(|(code, _)| *code)
    }
}

impl SettingsText {
    fn top_keys(&mut self, options: &Options) {
        self.paragraph(texts::KOHA, &[]);
        self.setting("koha", options.koha_library().map(quoted), "\"MAIN\"");
        self.paragraph(texts::AGENCY, &[]);
        let is_koha_code = options.settings.agency.is_none() && options.koha_library() == options.agency();
        let own_agency = if is_koha_code { None } else { options.agency() };
        self.setting("agency", own_agency.map(quoted), "\"WA 28\"");
        self.paragraph(texts::MAKE_BARCODES, &[]);
        if options.makes_barcodes() {
            self.active("make_barcodes", "true");
        } else {
            self.inactive("make_barcodes", "true");
        }
    }

    fn subfields(&mut self, fields: &FieldSurvey) {
        for (code, usage) in &fields.subfields {
            let mut values = Vec::new();
            for (value, count) in usage.commonest() {
                values.push(format!("\"{value}\" ({count})"));
            }
            let text = if is_indicator(*code) { texts::INDICATOR } else { texts::SUBFIELD };
            self.comment(text, &[code, &usage.count, &usage.different.len(), &values.join(", ")]);
        }
    }

    fn barcodes(&mut self, copies: &FieldSurvey) {
        let candidates = copies.barcode_candidates(NEARLY_ALL);
        self.paragraph(texts::BARCODES, &[]);
        if candidates.is_empty() {
            self.comment(texts::NO_BARCODE, &[]);
            return;
        }
        for (code, usage) in &candidates {
            let repeats = usage.count - usage.different.len() as u64;
            let without = copies.count.saturating_sub(usage.count);
            if repeats == 0 && usage.too_long == 0 {
                self.comment(texts::UNIQUE, &[code, &without]);
            } else {
                self.comment(texts::NEARLY_UNIQUE, &[code, &repeats, &usage.too_long, &without]);
            }
        }
        self.comment(texts::COMPARE_WITH_LABEL, &[]);
    }

    fn paragraph(&mut self, text: Text, values: &[&dyn Display]) {
        self.text.push('\n');
        self.comment(text, values);
    }

    /// Catalogue text stays within the comment, whatever it holds.
    fn comment(&mut self, text: Text, values: &[&dyn Display]) {
        let mut line = String::from("#");
        for word in printable(&text.fill(self.lang, values)).split(' ') {
            if line.chars().count() + word.chars().count() >= WIDTH {
                self.text += &format!("{line}\n");
                line = "#  ".into();
            }
            line += &format!(" {word}");
        }
        self.text += &format!("{line}\n");
    }

    fn setting(&mut self, key: &str, value: Option<String>, example: &str) {
        match value {
            Some(value) => self.active(key, &value),
            None => self.inactive(key, example),
        }
    }

    fn active(&mut self, key: &str, value: &str) {
        self.text += &format!("{key} = {value}\n");
    }

    fn inactive(&mut self, key: &str, value: &str) {
        self.text += &format!("# {key} = {value}\n");
    }
}

fn filling_as_toml(filling: &Filling) -> String {
    let mut parts = Vec::new();
    if let Some(source) = &filling.source {
        parts.push(source_as_toml(source));
    }
    if let Some(values) = &filling.values {
        let pairs: Vec<String> =
            values.iter().map(|(key, value)| format!("{} = {}", quoted(key), quoted(value))).collect();
        parts.push(format!("values = {{ {} }}", pairs.join(", ")));
    }
    if let Some(default) = &filling.default {
        parts.push(format!("default = {}", quoted(default)));
    }
    format!("{{ {} }}", parts.join(", "))
}

fn source_as_toml(source: &ColumnSource) -> String {
    match source {
        ColumnSource::From(codes) => {
            let names: Vec<String> = codes.iter().map(Code::to_string).collect();
            format!("from = {}", quoted(&names.join(" ")))
        }
        ColumnSource::Patterns(patterns) => {
            let typed: Vec<String> = patterns.iter().map(|pattern| quoted(pattern.as_typed())).collect();
            match &typed[..] {
                [only] => format!("pattern = {only}"),
                _ => format!("pattern = [{}]", typed.join(", ")),
            }
        }
    }
}

fn quoted(text: &str) -> String {
    toml::Value::from(text).to_string()
}
