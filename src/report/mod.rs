//! What a person reads after a run: the report's page, the sheet, and the settings to start from.

mod copy_survey;
mod example;
mod flagged;
mod headings;
mod html;
mod page;
mod page_texts;
mod preparation;
mod preparation_texts;
mod records;
mod samples;
mod sheet;
mod shelves;
mod starter_settings;
mod starter_texts;
mod stock;

pub use copy_survey::CopySurvey;
pub use flagged::Flagged;
pub use headings::AppliedSheet;
pub use page::Balance;
pub use preparation::Import;
pub use records::Report;
pub use samples::Samples;
pub use sheet::Sheet;
pub use stock::Stock;
