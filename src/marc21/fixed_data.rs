//! The positions of 008 that every kind of material has.

use std::ops::Range;

pub type FixedData = [u8; 40];

pub const ENTERED: Range<usize> = 0..6;
pub const TYPE_OF_DATE: usize = 6;
pub const FIRST_DATE: Range<usize> = 7..11;
pub const SECOND_DATE: Range<usize> = 11..15;
pub const COUNTRY: Range<usize> = 15..18;
pub const LANGUAGE: Range<usize> = 35..38;
