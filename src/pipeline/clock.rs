//! The time of a run.

use std::time::{SystemTime, UNIX_EPOCH};

use time::OffsetDateTime;

use crate::marc21::timestamp::Timestamp;

/// In UTC. `SOURCE_DATE_EPOCH` fixes it, for results that can be compared.
pub fn now() -> Timestamp {
    let seconds = fixed_seconds().unwrap_or_else(seconds_by_clock);
    Timestamp::of(OffsetDateTime::from_unix_timestamp(seconds).unwrap_or(OffsetDateTime::UNIX_EPOCH))
}

fn fixed_seconds() -> Option<i64> {
    std::env::var("SOURCE_DATE_EPOCH").ok()?.trim().parse().ok()
}

fn seconds_by_clock() -> i64 {
    SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_secs() as i64)
}
