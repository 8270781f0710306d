//! A moment as 005 and 008 hold it.

use time::OffsetDateTime;

/// `yyyymmddhhmmss.0`.
#[derive(Clone, Copy)]
pub struct Timestamp([u8; 16]);

impl Timestamp {
    pub fn of(moment: OffsetDateTime) -> Self {
        let year = moment.year().clamp(0, 9999);
        let month = u8::from(moment.month());
        let day = moment.day();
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

/// Whether these digits, `mmdd`, are a day of some year.
pub fn is_month_and_day(digits: &[u8]) -> bool {
    const DAYS: [u8; 12] = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let month = two_digits(digits, 0).unwrap_or(0);
    let day = two_digits(digits, 2).unwrap_or(0);
    (1..=12).contains(&month) && (1..=DAYS[usize::from(month) - 1]).contains(&day)
}

/// Whether a 005 starts with a possible day, `yyyymmdd`.
pub fn starts_with_day(value: &str) -> bool {
    let digits = value.as_bytes();
    matches!(two_digits(digits, 0), Some(19 | 20))
        && two_digits(digits, 2).is_some()
        && is_month_and_day(&digits[4..])
}

fn two_digits(digits: &[u8], at: usize) -> Option<u8> {
    match *digits.get(at..at + 2)? {
        [tens @ b'0'..=b'9', units @ b'0'..=b'9'] => Some((tens - b'0') * 10 + (units - b'0')),
        _ => None,
    }
}
