//! What goes into each subfield of an item, worked out once for a run.

use std::collections::BTreeMap;

use super::copies::{CopyFields, is_indicator};
use super::layout::Layout;
use crate::holdings::column::{self, ANY_TEXT, COLUMNS, Column, Form};
use crate::holdings::settings::{ColumnSource, LibrarySettings};
use crate::options::{Copies, Mode, Options};
use crate::record::{Code, CodeSet, Tag};

const FOR_KOHA: Tag = Tag::new(952);
const FOR_OTHERS: Tag = Tag::new(852);

pub struct ItemPlan {
    pub tag: Tag,
    pub copies: CopyFields,
    pub makes_barcodes: bool,
    /// Whether the input may have fields with the items' tag, which stay.
    has_items_already: bool,
    pub(super) reads_indicators: bool,
    /// For each of [`Layout::ALL`], in the order of their codes.
    subfields: [Vec<ItemSubfield>; Layout::ALL.len()],
}

pub(super) struct ItemSubfield {
    pub code: u8,
    pub content: Content,
}

pub(super) enum Content {
    Column(ColumnPlan),
    /// The value of the subfield before.
    Again,
    Fixed(&'static str),
    WholeCopy,
}

pub(super) struct ColumnPlan {
    pub column: &'static Column,
    pub form: Form,
    pub source: ColumnSource,
    /// A copy with none of these cannot fill the column.
    pub codes: CodeSet,
    pub values: Option<BTreeMap<String, String>>,
    pub default: Option<String>,
    /// Whether `default` is from the settings, whose author then expects values that `values` lacks.
    pub has_own_default: bool,
}

impl ItemPlan {
    /// `None` if the copies do not become items.
    pub fn new(mode: Mode, options: &Options) -> Option<Self> {
        let (tag, library) = match options.koha_library() {
            Some(library) => (FOR_KOHA, Some(library)),
            None if options.copies == Copies::Field852 => (FOR_OTHERS, options.agency()),
            None => return None,
        };
        let settings = &options.settings;
        let copies = CopyFields::new(mode, settings);
        let mut named_codes =
            COLUMNS.iter().filter_map(|column| settings.source(column)).flat_map(ColumnSource::codes);
        Some(Self {
            tag,
            makes_barcodes: options.makes_barcodes(),
            has_items_already: mode == Mode::Marc21 && !copies.has_tag(tag),
            copies,
            reads_indicators: named_codes.any(is_indicator),
            subfields: Layout::ALL.map(|layout| plan_subfields(tag, library, layout, settings)),
        })
    }

    pub fn is_for_koha(&self) -> bool {
        self.tag == FOR_KOHA
    }

    /// Whether a source field with this tag is an item as it stands.
    pub fn is_item_already(&self, tag: Tag) -> bool {
        self.has_items_already && tag == self.tag
    }

    pub(super) fn subfields(&self, layout: Layout) -> &[ItemSubfield] {
        &self.subfields[layout as usize]
    }
}

fn plan_subfields(
    tag: Tag,
    library: Option<&str>,
    layout: Layout,
    settings: &LibrarySettings,
) -> Vec<ItemSubfield> {
    let mut subfields = vec![ItemSubfield { code: b'x', content: Content::WholeCopy }];
    if tag == FOR_KOHA {
        // Koha's code for a classification of the library's own.
        subfields.push(ItemSubfield { code: b'2', content: Content::Fixed("z") });
    }
    for column in COLUMNS {
        let codes = if tag == FOR_KOHA { column.to_952 } else { column.to_852 };
        let Some((&code, further_codes)) = codes.split_first() else { continue };
        let mut plan = plan_column(column, layout, settings);
        if column.name == column::LIBRARY {
            // Koha drops an item of an unknown library, so a library is never taken as typed.
            plan.values.get_or_insert_default();
            plan.default = plan.default.or(library.map(str::to_owned));
        }
        // Only Koha's lengths are known.
        if tag != FOR_KOHA && column.form != Form::Code {
            plan.form = ANY_TEXT;
        }
        let is_never_filled = plan.codes == CodeSet::EMPTY && plan.default.is_none();
        if is_never_filled && column.name != column::ITEM_TYPE {
            continue;
        }
        subfields.push(ItemSubfield { code, content: Content::Column(plan) });
        for &code in further_codes {
            subfields.push(ItemSubfield { code, content: Content::Again });
        }
    }
    subfields.sort_by_key(|subfield| subfield.code);
    subfields
}

fn plan_column(column: &'static Column, layout: Layout, settings: &LibrarySettings) -> ColumnPlan {
    let own = settings.filling(column).cloned().unwrap_or_default();
    let mut source = own.source.unwrap_or_else(|| layout.usual_source(column));
    if let ColumnSource::From(typed) = &mut source {
        *typed = typed.iter().copied().flat_map(Code::spellings).collect();
    }
    let mut codes = CodeSet::EMPTY;
    for code in source.codes().into_iter().flat_map(Code::spellings) {
        codes = codes.with(CodeSet::one(code));
    }
    ColumnPlan {
        column,
        form: column.form,
        source,
        codes,
        values: own.values,
        has_own_default: own.default.is_some(),
        default: own.default,
    }
}
