//! Knowing a table that a spreadsheet has saved as text.

use std::collections::BTreeMap;

/// Whether, with one of the usual separators, most rows have the same number of cells, and more than one.
pub fn is_table(text: &[u8]) -> bool {
    b";,\t|".iter().any(|&separator| has_even_rows(text, separator))
}

fn has_even_rows(text: &[u8], separator: u8) -> bool {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text);
    let mut rows_by_width = BTreeMap::<usize, usize>::new();
    for row in reader.byte_records().flatten() {
        *rows_by_width.entry(row.len()).or_default() += 1;
    }
    let rows: usize = rows_by_width.values().sum();
    rows_by_width.into_iter().any(|(width, count)| width > 1 && count > 1 && 2 * count >= rows)
}
