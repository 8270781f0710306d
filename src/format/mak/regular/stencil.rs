//! The subfields of the leader and of 008, laid out beforehand, so that a record only fills in its positions.

use crate::format::mak::fixed::{self, Plan};
use crate::record::CodesOf008;

/// Above the length of a whole 008 in subfields.
const LONGEST: usize = 112;
const MOST_POSITIONS: usize = 40;

pub static LEADER: Stencil = Stencil::new(fixed::LEADER);

pub fn of_008(codes: CodesOf008) -> &'static Stencil {
    match codes {
        CodesOf008::Bnus => &const { Stencil::new(fixed::plan_for(CodesOf008::Bnus)) },
        CodesOf008::Of2020 => &const { Stencil::new(fixed::plan_for(CodesOf008::Of2020)) },
    }
}

/// Without the first subfield, the date entered.
pub fn of_undated_008(codes: CodesOf008) -> &'static Stencil {
    match codes {
        CodesOf008::Bnus => &const { Stencil::new(fixed::plan_for(CodesOf008::Bnus).split_at(1).1) },
        CodesOf008::Of2020 => &const { Stencil::new(fixed::plan_for(CodesOf008::Of2020).split_at(1).1) },
    }
}

pub struct Stencil {
    /// Each subfield's marker, room for its value, and a space.
    text: [u8; LONGEST],
    length: usize,
    /// Where in the text each position goes.
    places: [u8; MOST_POSITIONS],
    pub subfields: usize,
}

impl Stencil {
    const fn new(plan: &Plan) -> Self {
        let mut stencil =
            Self { text: [b' '; LONGEST], length: 0, places: [0; MOST_POSITIONS], subfields: 0 };
        let mut position = 0;
        while stencil.subfields < plan.len() {
            let (code, width) = plan[stencil.subfields];
            stencil.text[stencil.length] = b'%';
            stencil.text[stencil.length + 1] = code;
            stencil.length += 2;
            let end = position + width;
            while position < end {
                stencil.places[position] = stencil.length as u8;
                stencil.length += 1;
                position += 1;
            }
            stencil.length += 1;
            stencil.subfields += 1;
        }
        stencil
    }

    /// Writes these ASCII positions as subfields, and returns their length. A `u8` cannot point past `out`.
    #[inline(always)]
    pub fn fill(&self, positions: &[u8], out: &mut [u8; 256]) -> usize {
        out[..LONGEST].copy_from_slice(&self.text);
        for (&place, &position) in self.places.iter().zip(positions) {
            out[usize::from(place)] = WRITTEN[usize::from(position)];
        }
        self.length
    }
}

/// [`fixed::as_written`] for each byte.
static WRITTEN: [u8; 256] = {
    let mut written = [0; 256];
    let mut byte = 0;
    while byte < 256 {
        written[byte] = fixed::as_written(byte as u8 as char) as u8;
        byte += 1;
    }
    written
};
