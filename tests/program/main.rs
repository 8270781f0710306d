//! The program as its users meet it: files, formats, the command line and what it writes besides records.

#[path = "../common/mod.rs"]
mod common;

mod authorities;
mod command_line;
mod exchange_formats;
mod languages;
mod limits;
mod mak_text;
mod report;
mod safe_files;
