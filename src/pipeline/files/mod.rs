//! Files that appear whole or not at all, and never in the place of one that the run reads.
//!
//! A file is `Pending` while it is written under a temporary name, `Staged` once it is closed, and `commit` moves
//! all the files of a run to their places.

mod folder;
mod names;
mod paths;
mod pending;
mod replacing;
mod staged;
mod temporary;

pub use folder::RecordFolder;
pub use paths::{can_be_written_again, check_distinct, is_standard_stream};
pub use pending::Pending;
pub use staged::{Staged, commit};
pub use temporary::{NewFolders, abandon_and_exit};
