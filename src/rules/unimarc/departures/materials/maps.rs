//! Maps: 120, 121, 123 and 124.

use super::codes;
use super::common::{Layout, Turn, each_coded, uncoded};
use crate::marc21::fixed_data::FixedData;
use crate::record::Leader;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;
use crate::rules::unimarc::coded::{is_map, write_control};
use crate::rules::unimarc::work::{Work, holds};

const GENERAL: Layout = Layout { number: 120, code: b'a', length: 13 };
const PHYSICAL: Layout = Layout { number: 121, code: b'a', length: 9 };
const FORM: Layout = Layout { number: 124, code: b'b', length: 1 };

/// The first 120, 121 and 124 make one 007.
pub fn describe(work: &mut Work, leader: &Leader, data: &mut FixedData) {
    const NOT_PHOTOGRAPHIC: u8 = b'a';
    const GLOBE: u8 = b'c';
    let Some(field) = [120, 121, 124].into_iter().find_map(|number| work.source.first(number)) else {
        return;
    };
    let mut codes = uncoded(b'a');
    each_coded(work, GENERAL, |_, coded, turn| {
        if turn == Turn::Later {
            return;
        }
        coded.carry(&codes::MAP_COLOUR, &mut codes);
        if is_map(leader) {
            coded.carry(&codes::MAP_008, data);
            coded.carry_shared(7, codes::PROJECTIONS, &mut data[22..24]);
        }
    });
    each_coded(work, PHYSICAL, |_, coded, turn| {
        if turn == Turn::First && coded.codes[3] == NOT_PHOTOGRAPHIC {
            coded.take(3..=3);
            coded.carry(&codes::MAP_MEDIUM, &mut codes);
        }
    });
    each_coded(work, FORM, |_, coded, turn| {
        if turn == Turn::Later {
            return;
        }
        coded.carry(&codes::MAP_FORM, &mut codes);
        if is_map(leader) {
            coded.carry(&codes::MAP_FORM_008, data);
        }
        // A globe has a category of its own, with the same colours and media.
        if coded.codes[0] == GLOBE {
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
    let subfields = work.free(field);
    let scales = match subfields.coded(b'b').count() {
        0 if !subfields.has(b'c') && !subfields.has(b'h') => b'0',
        2 if field.indicators()[0] == RANGE => b'3',
        _ => b'1',
    };
    work.open(34, [scales, b' '], field);
    // 034 a is required, and a ratio is a linear scale.
    if subfields.has(b'b') && !subfields.has(b'a') {
        work.out.add(b'a', "a");
    }
    for subfield in subfields.iter() {
        let Some(pair) = CODED.find(subfield.code.byte()) else { continue };
        let is_scale = b"bch".contains(&pair.to);
        if !is_scale && holds(pair.to, work.out) {
            continue;
        }
        if b"defg".contains(&pair.to) {
            // UNIMARC writes the hemisphere of a coordinate with a small letter.
            work.out.add(pair.to, &subfield.take().to_ascii_uppercase());
        } else {
            work.out.add(pair.to, subfield.take());
        }
    }
}
