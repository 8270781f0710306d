//! Finding delimiters that stand a few bytes apart, where a call to `memchr` for each would cost more than the search.
//!
//! A *lane* is 16 bytes that the processor compares at once, and a *block* is a few lanes. A *test* takes a lane and
//! gives one with all ones for each byte that passes, which is a *hit*. A short text is padded with zeros, so a test
//! must not pass a zero unless its function says so.

mod lanes;
mod lines;
mod window;

pub use lanes::*;
pub use lines::{Lines, count_line_ends, lines};
pub use window::Window;
