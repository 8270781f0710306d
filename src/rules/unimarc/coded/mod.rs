//! The leader and 008, from UNIMARC's leader and coded data.

mod fixed;
mod leader;
pub mod positions;

pub use fixed::{fixed_data, general_data, serial};
pub use leader::leader;

use super::work::Work;
use crate::record::{Leader, Origin, Tag};

pub type FixedData = [u8; 40];

pub fn write(work: &mut Work, leader: Leader, data: &FixedData) {
    work.out.leader = Some(leader);
    write_control(work, 8, work.source.first(100).map_or(Origin::RECORD, |field| field.origin()), data);
}

pub fn write_control(work: &mut Work, number: u16, origin: Origin, codes: &[u8]) {
    work.out.add_control(Tag::new(number), origin, str::from_utf8(codes).unwrap_or_default());
}
