//! What an item of a library system can hold, and the settings that say where a library keeps it.

pub mod column;
mod date;
mod price;
pub mod settings;
mod settings_file;
