//! What every crosswalk is written with: taking values, tables, ISBD marks, the KONWER overlay and leftovers.

mod context;
pub mod isbd;
pub mod leftovers;
pub mod overlay;
pub mod positions;
pub mod rulebook;
pub mod source;
pub mod table;
pub mod text;

pub use context::{Context, RuleOptions, identify, invented_id};
