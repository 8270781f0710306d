//! Files as they come: every character set, and the faults of structure that other programs leave.

#[path = "../common/mod.rs"]
mod common;

mod charsets;
mod foreign;
mod languages;
mod samples;
mod sizes;
mod structure;
mod xml;
mod xml_parser;
