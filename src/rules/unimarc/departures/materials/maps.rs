//! Maps: 120, 121, 123 and 124.

use super::{codes, each_coded, uncoded};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;
use crate::rules::unimarc::coded::{FixedData, write_control};
use crate::rules::unimarc::work::{Work, holds};

/// The first 120, 121 and 124 make one 007.
pub fn describe(work: &mut Work, mut data: Option<&mut FixedData>) {
    const GLOBE: u8 = b'c';
    let Some(field) = [120, 121, 124].into_iter().find_map(|number| work.source.first(number)) else {
        return;
    };
    let mut codes = uncoded(b'a');
    each_coded(work, 120, b'a', 13, |_, coded, is_first| {
        if is_first {
            coded.carry(&codes::MAP_COLOUR, &mut codes);
        }
        if let Some(data) = data.as_deref_mut().filter(|_| is_first) {
            coded.carry(&codes::MAP_008, data);
            coded.carry_shared(7, codes::PROJECTIONS, &mut data[22..24]);
        }
    });
    each_coded(work, 121, b'a', 9, |_, coded, is_first| {
        if is_first && coded.codes[3] == b'a' {
            coded.take(3..=3);
            coded.carry(&codes::MAP_MEDIUM, &mut codes);
        }
    });
    each_coded(work, 124, b'b', 1, |_, coded, is_first| {
        if is_first {
            coded.carry(&codes::MAP_FORM, &mut codes);
            data.iter_mut().for_each(|data| coded.carry(&codes::MAP_FORM_008, *data));
        }
        // A globe has a category of its own, with the same colours and media.
        if is_first && coded.codes[0] == GLOBE {
            codes[0] = b'd';
            codes.truncate(uncoded(b'd').len());
        }
    });
    write_control(work, 7, field.origin(), &codes);
}

/// 123 gives 034, whose first indicator counts the scales: none, one, or a range.
pub fn scale_and_coordinates(work: &mut Work, field: SourceField) {
    static CODED: Codes = Codes::new("a>a b>b c>c d>d e>e f>f g>g h>h i>j j>k k>m m>n n>p");
    const RANGE: u8 = b'3';
    let parts = work.free(field);
    let scales = match parts.coded(b'b').count() {
        0 if !parts.has(b'c') && !parts.has(b'h') => b'0',
        2 if field.indicators()[0] == RANGE => b'3',
        _ => b'1',
    };
    work.open(34, [scales, b' '], field);
    // 034 a is required, and a ratio is a linear scale.
    if parts.has(b'b') && !parts.has(b'a') {
        work.out.add(b'a', "a");
    }
    for (subfield, pair) in
        parts.iter().filter_map(|subfield| Some((subfield, CODED.find(subfield.code.byte())?)))
    {
        let is_scale = b"bch".contains(&pair.to);
        if is_scale || !holds(pair.to, work.out) {
            // UNIMARC writes the hemisphere with a small letter.
            let is_coordinate = b"defg".contains(&pair.to);
            let value = if is_coordinate { &subfield.take().to_ascii_uppercase() } else { subfield.take() };
            work.out.add(pair.to, value);
        }
    }
}
