//! From a source record to its result.
//!
//! Start at `recipe`, which lists the steps of each mode in their order. `steps` has the steps themselves, and
//! `Rules` takes records through them.

mod admit;
pub mod bn;
mod conversion;
mod current;
mod engine;
mod headings;
pub mod items;
pub mod koha;
mod limits;
pub mod plmet;
mod recipe;
pub mod recognize;
mod reverse;
mod review;
mod runner;
mod steps;
mod unimarc;
mod work;

pub use conversion::{Conversion, Converted, MadeBarcode};
pub use engine::overlay::Overruled;
pub use engine::{RuleOptions, identify, invented_id};
pub use recipe::Recipe;
pub use runner::Rules;
pub use work::{Gathered, Gathers, Setup};
