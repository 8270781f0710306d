//! The Czech National Library's table for the 2XX block, as it is published. It outranks KONWER.

pub mod description;
pub mod plain;
pub mod series;
pub mod title;
