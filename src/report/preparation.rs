//! The report's list for preparing Koha, with what this run needs at each task.

use std::collections::BTreeMap;

use super::html::Html;
use super::preparation_texts::{self as texts, Task};
use super::stock::{Share, Stock};
use crate::lang::{Lang, Text};

/// Koha's categories of authorized values, by the subfield of an item.
const CATEGORIES: [(u8, &str); 6] = [
    (b'c', "LOC"),
    (b'8', "CCODE"),
    (b'0', "WITHDRAWN"),
    (b'1', "LOST"),
    (b'4', "DAMAGED"),
    (b'7', "NOT_LOAN"),
];

/// What is to be imported.
pub struct Import<'a> {
    pub stock: &'a Stock,
    pub records: u64,
    pub authority_records: u64,
    pub fields_to_add: Vec<String>,
}

struct List<'a> {
    html: &'a mut Html,
    import: &'a Import<'a>,
    lang: Lang,
}

pub fn write(html: &mut Html, import: &Import, lang: Lang) {
    html.add(
        "<h2 id=\"koha\">{}</h2><p>{}</p><ol class=\"steps\">",
        &[&texts::TITLE.get(lang), &texts::LEAD.get(lang)],
    );
    let mut list = List { html, import, lang };
    list.libraries();
    list.item_types();
    list.authorized_values();
    list.plain(&texts::CIRCULATION);
    list.framework();
    list.preferences();
    list.import();
    list.plain(&texts::TRIAL);
    list.shelf_order();
    list.plain(&texts::LOANS);
    html.raw("</ol>\n");
}

impl List<'_> {
    fn open(&mut self, task: &Task) {
        self.html.add(
            "<li><label><input type=\"checkbox\" autocomplete=\"off\" data-step=\"{}\"> <b>{}</b></label>",
            &[&task.name, &task.title.get(self.lang)],
        );
        if let Some(menu) = task.menu {
            self.html.add(" <small>{}</small>", &[&menu.get(self.lang)]);
        }
        self.line(task.why, &[]);
    }

    fn line(&mut self, text: Text, values: &[&dyn std::fmt::Display]) {
        self.html.add("<p>{}</p>", &[&text.fill(self.lang, values)]);
    }

    fn close(&mut self) {
        self.html.raw("</li>\n");
    }

    fn plain(&mut self, task: &Task) {
        self.open(task);
        self.close();
    }

    fn libraries(&mut self) {
        let Some(libraries) = self.import.stock.codes.get(&b'a') else { return };
        self.open(&texts::LIBRARIES);
        self.html.raw("<ul>");
        for (code, share) in libraries {
            let mark = texts::DECIMAL_MARK.get(self.lang);
            let sum = format!("{}{mark}{:02}", share.sum_of_prices / 100, share.sum_of_prices % 100);
            self.code(code, &texts::ITEMS_AND_PRICES.fill(self.lang, &[&share.items, &sum]));
        }
        self.html.raw("</ul>");
        self.close();
    }

    fn item_types(&mut self) {
        let Some(types) = self.import.stock.codes.get(&b'y') else { return };
        self.open(&texts::ITEM_TYPES);
        self.counted_codes(types);
        self.close();
    }

    fn authorized_values(&mut self) {
        let codes = &self.import.stock.codes;
        if !CATEGORIES.iter().any(|(subfield, _)| codes.contains_key(subfield)) {
            return;
        }
        self.open(&texts::AUTHORIZED_VALUES);
        for (subfield, category) in CATEGORIES {
            if let Some(used) = codes.get(&subfield) {
                self.line(texts::CATEGORY, &[&category]);
                self.counted_codes(used);
            }
        }
        self.close();
    }

    fn counted_codes(&mut self, codes: &BTreeMap<String, Share>) {
        self.html.raw("<ul>");
        for (code, share) in codes {
            self.code(code, &texts::ITEMS.fill(self.lang, &[&share.items]));
        }
        self.html.raw("</ul>");
    }

    fn code(&mut self, code: &str, about: &str) {
        if code.is_empty() {
            self.html.add("<li>{} {}</li>", &[&texts::OTHER_CODES.get(self.lang), &about]);
        } else {
            self.html.add("<li><code>{}</code> {}</li>", &[&code, &about]);
        }
    }

    fn framework(&mut self) {
        let to_add = self.import.fields_to_add.join(", ");
        let to_hide: Vec<String> = self.import.stock.fields_to_hide.iter().map(u16::to_string).collect();
        if to_add.is_empty() && to_hide.is_empty() {
            return;
        }
        self.open(&texts::FRAMEWORK);
        if !to_add.is_empty() {
            self.line(texts::TO_ADD, &[&to_add]);
        }
        if !to_hide.is_empty() {
            self.line(texts::TO_HIDE, &[&to_hide.join(", ")]);
        }
        self.close();
    }

    fn preferences(&mut self) {
        self.open(&texts::PREFERENCES);
        self.html.raw("<ul>");
        for (name, effect) in texts::FOR_EVERY_IMPORT {
            self.code(name, effect.get(self.lang));
        }
        if self.import.authority_records > 0 {
            self.code("IncludeSeeFromInSearches", texts::FINDS_PSEUDONYMS.get(self.lang));
        }
        self.html.raw("</ul>");
        self.close();
    }

    fn import(&mut self) {
        let import = self.import;
        if import.authority_records > 0 {
            self.open(&texts::IMPORT_AND_LINK);
            self.line(texts::AUTHORITIES_EXPECTED, &[&import.authority_records]);
        } else {
            self.open(&texts::IMPORT);
        }
        self.line(texts::EXPECTED, &[&import.records, &import.stock.items]);
        self.close();
    }

    fn shelf_order(&mut self) {
        let Some(disorder) = self.import.stock.shelves.disorder() else { return };
        self.open(&texts::SHELF_ORDER);
        self.line(texts::UNEQUAL, &[&disorder.shorter, &disorder.longer]);
        let setting = r#"call_number = { pattern = ["{f} {s:N} {k}", "{f} {s:N}", "{s:N} {k}", "{s:N}"] }"#;
        let setting = setting.replace('N', &disorder.most_digits.to_string());
        self.html.add("<p><code class=\"setting\">{}</code></p>", &[&setting]);
        self.close();
    }
}
