//! A moment as 005 and 008 hold it.

use time::OffsetDateTime;

/// `yyyymmddhhmmss.0`.
#[derive(Clone, Copy)]
pub struct Timestamp([u8; 16]);

impl Timestamp {
    pub fn of(moment: OffsetDateTime) -> Self {
        let (year, month, day) = (moment.year().clamp(0, 9999), u8::from(moment.month()), moment.day());
        let (hour, minute, second) = moment.to_hms();
        let text = format!("{year:04}{month:02}{day:02}{hour:02}{minute:02}{second:02}.0");
        Self(std::array::from_fn(|at| text.as_bytes()[at]))
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.0).unwrap_or_default()
    }

    /// As 008/00-05.
    pub fn date(self) -> [u8; 6] {
        std::array::from_fn(|at| self.0[2 + at])
    }
}
