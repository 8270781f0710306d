//! The program as its users meet it: files, formats, the command line and what it writes besides records.

#[path = "../common/mod.rs"]
mod common;

mod authorities;
mod barcodes;
mod columns;
mod command_line;
mod dropped;
mod errors;
mod exchange_formats;
mod file_per_record;
mod koha;
mod languages;
mod lending;
mod limits;
mod mak_text;
mod other_records;
mod report;
mod safe_files;
mod settings;
