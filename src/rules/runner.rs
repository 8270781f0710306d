//! Taking records through the steps of a recipe.

use super::bn::volumes;
use super::conversion::{Conversion, Results};
use super::recipe::{self, Recipe};
use super::steps::{self, Step};
use super::work::{Gathered, Volume, Work};
use crate::options::Profile;
use crate::record::Record;

/// A recipe, with the buffers of one thread.
pub struct Rules<'a> {
    pub recipe: &'a Recipe<'a>,
    pub gathered: Gathered,
    spare: Record,
}

impl<'a> Rules<'a> {
    pub fn new(recipe: &'a Recipe<'a>) -> Self {
        Self { recipe, gathered: Gathered::default(), spare: Record::default() }
    }

    /// Converts the records that are not refused yet. Each step runs over all of them before the next starts, for
    /// the steps together do not fit a core's instruction cache.
    pub fn convert(&mut self, group: &mut [Conversion]) {
        for conversion in group.iter_mut() {
            if conversion.refusal.is_some() {
                continue;
            }
            self.admit(conversion);
            // A record that is split takes all its steps here, once for each volume.
            if conversion.results == Results::Volumes {
                self.convert_volumes(conversion);
            }
        }
        for &step in &self.recipe.steps {
            for conversion in group.iter_mut() {
                if conversion.refusal.is_none() && conversion.results != Results::Volumes {
                    self.take_step(step, conversion);
                }
            }
        }
    }

    /// Brings the leader up to date after a finished result has changed.
    pub fn remeasure(&self, result: &mut Record) {
        if recipe::needs_measuring(&self.recipe.setup) {
            steps::measure(result);
        }
    }

    fn admit(&mut self, conversion: &mut Conversion) {
        for admission in &self.recipe.admission {
            admission(&self.recipe.setup, conversion, &mut self.gathered);
        }
        conversion.results = if self.recipe.keeps_source { Results::Source } else { Results::Draft };
        if self.recipe.splits_volumes
            && conversion.refusal.is_none()
            && volumes::can_split(&conversion.source, &mut conversion.findings)
        {
            conversion.results = Results::Volumes;
        }
    }

    fn take_step(&mut self, step: Step, conversion: &mut Conversion) {
        step(&mut Work {
            setup: &self.recipe.setup,
            source: &conversion.source,
            id: &conversion.id,
            volume: None,
            draft: &mut conversion.draft,
            findings: &mut conversion.findings,
            made_barcodes: &mut conversion.made_barcodes,
            gathered: &mut self.gathered,
            spare: &mut self.spare,
        });
    }

    fn convert_volumes(&mut self, conversion: &mut Conversion) {
        let setup = &self.recipe.setup;
        let sorting = match setup.options.profile {
            Profile::Published => &volumes::PUBLISHED,
            Profile::Current => &volumes::CURRENT,
        };
        let set = &conversion.source;
        volumes::split(set, &conversion.id, sorting, &mut conversion.findings, |source, id, findings| {
            let mut work = Work {
                setup,
                source,
                id,
                volume: Some(Volume { set, index: conversion.volumes.len() }),
                draft: &mut conversion.draft,
                findings,
                made_barcodes: &mut conversion.made_barcodes,
                gathered: &mut self.gathered,
                spare: &mut self.spare,
            };
            for step in &self.recipe.steps {
                step(&mut work);
            }
            conversion.volumes.push(conversion.draft.result.clone());
        });
    }
}
