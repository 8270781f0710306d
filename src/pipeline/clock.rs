//! The time of a run.

use std::time::{SystemTime, UNIX_EPOCH};

use time::OffsetDateTime;

use crate::marc21::timestamp::Timestamp;

/// In UTC. `SOURCE_DATE_EPOCH` fixes it, for results that can be compared.
pub fn now() -> Timestamp {
    let by_clock = || SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_secs() as i64);
    let fixed = std::env::var("SOURCE_DATE_EPOCH").ok().and_then(|fixed| fixed.trim().parse().ok());
    let moment = OffsetDateTime::from_unix_timestamp(fixed.unwrap_or_else(by_clock));
    Timestamp::of(moment.unwrap_or(OffsetDateTime::UNIX_EPOCH))
}
