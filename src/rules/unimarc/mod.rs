//! UNIMARC to MARC 21.
//!
//! `czech` is the published table for the 2XX block. The files beside it are our reconstruction of the rest, and
//! `docs/unimarc.md` names their sources. All that the `current` profile does differently is in `departures`.

mod code_lists;
mod coded;
mod czech;
mod departures;
mod identifiers;
mod links;
mod names;
mod nonsorting;
mod notes;
mod parts;
mod plain;
mod subjects;
mod twins;
mod uniform;
mod work;

use crate::options::Profile;
use crate::record::{Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::SourceField;
use work::{Options, Roles, Work};

/// The rules of one profile.
struct Crosswalk {
    options: Options,
    convert: fn(&mut Work),
    /// Runs after KONWER and field 886 have added to the result.
    finish: fn(&mut Record),
}

static PUBLISHED: Crosswalk = Crosswalk {
    options: Options {
        adds_customary_marks: false,
        life_dates: |typed| typed,
        qualify: |qualifier, out| out.qualify(b'a', qualifier),
        role: names::role,
    },
    convert: convert_record,
    finish: |out| nonsorting::resolve(out, nonsorting::between_marks),
};

fn chosen(context: &Context) -> &'static Crosswalk {
    match context.options.profile {
        Profile::Published => &PUBLISHED,
        Profile::Current => &departures::CURRENT,
    }
}

pub(super) fn convert(context: &mut Context) {
    let origin = context.take_id();
    context.out.add_control(Tag::new(1), origin, context.id);
    let crosswalk = chosen(context);
    (crosswalk.convert)(&mut Work::new(context, &crosswalk.options));
}

/// Sets the non-filing indicators of the result, and takes every non-sorting mark out of it.
pub(super) fn resolve_marks(context: &mut Context) {
    (chosen(context).finish)(context.out);
}

fn convert_record(work: &mut Work) {
    let leader = coded::leader(work);
    let data = coded::fixed_data(work, &leader);
    coded::write(work, leader, &data);
    identifiers::merged_fields(work);
    work.roles = Roles {
        frequency: notes::first_frequency(work),
        traces_series: links::traces_series(work),
        ..leading_fields(work)
    };
    work.source.fields().for_each(|field| convert_field(work, field));
}

fn leading_fields(work: &Work) -> Roles {
    Roles {
        title: czech::title::title_proper(work),
        main_entry: names::main_entry(work),
        uniform_title: uniform::leading(work),
        collective_title: work.all(501).next().map(|field| field.origin()),
        ..Roles::default()
    }
}

fn convert_field(work: &mut Work, field: SourceField) {
    match field.number() {
        10 => identifiers::isbn(work, field),
        21 => identifiers::legal_deposit(work, field),
        101 => identifiers::languages(work, field),
        200 => czech::title::convert(work, field),
        205 => czech::description::edition(field, work.out),
        207 => czech::description::numbering(field, work.out),
        210 => czech::description::imprint(field, work.out),
        225 => czech::series::convert(field, work.out),
        321 => notes::citation(work, field),
        326 => notes::frequency(work, field),
        327 => notes::contents(work, field),
        400..=499 => links::convert(work, field, &links::STANDARD),
        500 => uniform::title(work, field),
        501 => uniform::collective_title(work, field),
        600..=602 | 604..=608 | 615 => subjects::convert(work, field),
        676 => subjects::dewey(work, field),
        700..=799 => names::convert(work, field),
        856 => identifiers::location(work, field),
        900..=999 => work.copy(field),
        number => {
            if let Some(row) = czech::ROWS.get(number) {
                czech::apply(row, field, work.out);
            } else if let Some(row) = plain::RECONSTRUCTED.get(number) {
                work.apply(row, field);
            }
        }
    }
}
