//! What an item of a library system can hold, and the settings that say where a library keeps it.

pub mod barcode;
pub mod column;
mod date;
pub mod pattern;
mod price;
pub mod settings;
mod settings_file;
mod settings_texts;
