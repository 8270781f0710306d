//! One form of each heading.
//!
//! `survey` reads a whole base and proposes. `sheet` holds the decisions, and is all that passes from the survey to
//! a conversion, where `rules::headings` applies it. Both sides know a heading by its `form`.

pub mod form;
pub mod sheet;
pub mod survey;
