//! What goes into each subfield of an item, worked out once for a run.

use std::collections::BTreeMap;

use crate::holdings::column::{self, COLUMNS, Column, Form};
use crate::holdings::settings::LibrarySettings;
use crate::record::{Code, CodeSet, Tag};
use crate::rules::bn::copies::RENAMED_IN_923;

pub struct ItemPlan {
    pub tag: Tag,
    /// The codes of the subfields that tell one copy from another.
    pub(super) identifying: CodeSet,
    /// In the order of their codes.
    steps: Vec<(u8, Step)>,
    steps_for_923: Vec<(u8, Step)>,
}

pub(super) enum Step {
    Fill(Fill),
    /// The value of the subfield before.
    Again,
    Fixed(&'static str),
    /// The whole source field.
    Source,
}

pub(super) struct Fill {
    pub column: &'static Column,
    pub form: Form,
    pub from: Vec<Code>,
    pub from_any: CodeSet,
    pub values: Option<BTreeMap<String, String>>,
    pub default: Option<String>,
}

impl ItemPlan {
    pub fn for_koha(library: &str, settings: &LibrarySettings) -> Self {
        Self::new(952, Some(library), settings)
    }

    pub fn for_852(agency: Option<&str>, settings: &LibrarySettings) -> Self {
        Self::new(852, agency, settings)
    }

    fn new(tag: u16, library: Option<&str>, settings: &LibrarySettings) -> Self {
        let steps = |is_923: bool| {
            let mut steps = vec![(b'x', Step::Source)];
            // Koha's code for a classification of the library's own.
            steps.extend((tag == 952).then_some((b'2', Step::Fixed("z"))));
            for column in &COLUMNS {
                let Some((&code, again)) =
                    if tag == 952 { column.in_952 } else { column.in_852 }.split_first()
                else {
                    continue;
                };
                let own = settings.filling(column).cloned().unwrap_or_default();
                let from = own.from.unwrap_or_else(|| default_sources(column, is_923));
                let from: Vec<Code> = from.into_iter().flat_map(Code::spellings).collect();
                let is_library = column.name == column::LIBRARY;
                let fill = Fill {
                    column,
                    // Only Koha's lengths are known.
                    form: if tag == 852 && column.form != Form::Code {
                        Form::Text(usize::MAX)
                    } else {
                        column.form
                    },
                    from_any: from.iter().fold(CodeSet::EMPTY, |set, &code| set.with(CodeSet::one(code))),
                    from,
                    // Koha drops an item of an unknown library, so a library is never taken as typed.
                    values: own.values.or_else(|| is_library.then(BTreeMap::new)),
                    default: own.default.or_else(|| library.filter(|_| is_library).map(str::to_owned)),
                };
                if !fill.from.is_empty() || fill.default.is_some() || column.name == column::ITEM_TYPE {
                    steps.push((code, Step::Fill(fill)));
                    steps.extend(again.iter().map(|&code| (code, Step::Again)));
                }
            }
            steps.sort_by_key(|step| step.0);
            steps
        };
        let numbers = COLUMNS
            .iter()
            .filter(|column| [column::BARCODE, "inventory_number", "call_number"].contains(&column.name));
        let codes = numbers.filter_map(|column| settings.filling(column)?.from.as_ref()).flatten();
        let identifying = codes.fold(CodeSet::EMPTY, |set, &code| set.with(CodeSet::one(code)));
        Self { tag: Tag::new(tag), identifying, steps: steps(false), steps_for_923: steps(true) }
    }

    pub(super) fn steps(&self, source: u16) -> &[(u8, Step)] {
        if source == 923 { &self.steps_for_923 } else { &self.steps }
    }
}

/// A 923 made from 023 has some codes renamed, and one made from FIDES has not.
pub fn default_sources(column: &Column, is_923: bool) -> Vec<Code> {
    let with_renamed =
        |code: u8| [Some(code), RENAMED_IN_923.find(code).filter(|_| is_923).map(|pair| pair.to)];
    column.from.bytes().filter(|&code| code != b' ').flat_map(with_renamed).flatten().map(Code::new).collect()
}
