//! The leader and 008, from UNIMARC's leader and coded data.

mod fixed;
mod leader;
pub mod positions;

pub use fixed::{cataloguing_language, fixed_data, general_data, serial};
pub use leader::{HIERARCHY, has_form_at_23, is_continuing, is_map, is_music_or_sound, leader};

use super::work::Work;
use crate::marc21::fixed_data::FixedData;
use crate::record::{Leader, Origin, Tag};

pub fn write(work: &mut Work, leader: Leader, data: &FixedData) {
    work.out.leader = Some(leader);
    let origin = work.source.first(100).map_or(Origin::RECORD, |field| field.origin());
    write_control(work, 8, origin, data);
}

pub fn write_control(work: &mut Work, number: u16, origin: Origin, codes: &[u8]) {
    work.out.add_control(Tag::new(number), origin, str::from_utf8(codes).unwrap_or_default());
}
