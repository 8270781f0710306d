//! What every crosswalk is written with.
//!
//! A rule gets a [`Context`]. It takes values from the [`source`] and writes them with the marks of [`isbd`]. A plain
//! rule is a row of a [`table`], and a [`rulebook`] lists both kinds by tag. Of what no rule took, the [`overlay`]
//! converts what KONWER maps, and [`leftovers`] reports the rest.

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
