//! The item type of a record.

use std::borrow::Cow;

use crate::holdings::column::Form;
use crate::marc21::leader::{self, BOOK};
use crate::record::Record;

/// Koha reads `0` as no type at all.
pub fn is_usable(code: &str) -> bool {
    code != "0" && Form::Code.fits(code)
}

/// The 942 `c` that the record has, if it can be an item type, or Koha's usual code for what the leader describes.
pub fn of(record: &Record) -> Cow<'static, str> {
    if let Some(own) = record.first(942).and_then(|field| field.get(b'c'))
        && is_usable(own.trim())
    {
        return Cow::Owned(own.trim().into());
    }
    let leader = record.leader.unwrap_or(BOOK);
    Cow::Borrowed(match leader[6] {
        _ if leader::is_serial(&leader) => "CR",
        b'e' | b'f' => "MP",
        b'c' | b'd' | b'i' | b'j' => "MU",
        b'm' => "CF",
        b'g' | b'k' | b'o' | b'r' => "VM",
        b'p' => "MX",
        _ => "BK",
    })
}
