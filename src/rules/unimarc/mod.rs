//! UNIMARC to MARC 21.
//!
//! `czech` is the published table for the 2XX block. The files beside it are our reconstruction of the rest, and
//! `docs/unimarc.md` names their sources. `published` lists those rules by tag. All that the `current` profile does
//! differently is in `departures`.

mod code_lists;
mod coded;
mod czech;
mod departures;
mod identifiers;
mod links;
mod losses;
mod names;
mod nonsorting;
mod notes;
mod plain;
mod published;
mod subfields;
mod subjects;
mod twins;
mod uniform;
mod work;

use crate::options::Profile;
use crate::record::Tag;
use crate::rules::engine::Context;
use work::{Crosswalk, Work};

fn chosen(context: &Context) -> &'static Crosswalk {
    match context.options.profile {
        Profile::Published => &published::PUBLISHED,
        Profile::Current => &departures::CURRENT,
    }
}

pub(super) fn convert(context: &mut Context) {
    let origin = context.take_id();
    context.out.add_control(Tag::new(1), origin, context.id);
    let crosswalk = chosen(context);
    let mut work = Work::new(context, &crosswalk.style);
    (crosswalk.convert)(&mut work);
    losses::flag(&mut work);
}

/// Sets the non-filing indicators of the result, and takes every non-sorting mark out of it.
pub(super) fn resolve_marks(context: &mut Context) {
    (chosen(context).finish)(context.out);
}
