//! The pallet, which both screens share, and the case of the pallet screen.

use super::presets::{self, Preset};
use super::read::{Reader, Reading};
use super::{Draft, FLIPPED, Key, PALETTE, RULES, Role, Row};
use crate::t;
use loadwright_model::{Container, Field, Job, JobSpec, Pallet, Place, Share, SlipSheet, Weight};
use std::sync::Arc;

impl Draft {
    fn only_part(&self, role: Role) -> Option<&Row> {
        self.parts(RULES, role).next()
    }

    /// The key of the row that holds the pallet. [`Self::keep_a_pallet`] sees to it that there is one.
    pub fn pallet_key(&self) -> Key {
        self.only_part(Role::Pallet).map_or(RULES, |row| row.key)
    }

    pub fn case_key(&self) -> Key {
        self.only_part(Role::Case).map_or(RULES, |row| row.key)
    }

    /// Adds an example of the pallet and the case, if the draft has none yet.
    pub fn keep_a_pallet(&mut self) {
        if self.only_part(Role::Pallet).is_none() {
            let key = self.add_part(RULES, Role::Pallet);
            self.set_metric(key, [(Field::MaxHeight, 1800)]);
            [Field::Stacking, Field::Stackable]
                .into_iter()
                .for_each(|switch| self.flip(key, switch));
            self.choose_pallet(&presets::PALLETS[0]);
        }
        if self.only_part(Role::Case).is_none() {
            let key = self.add_part(RULES, Role::Case);
            let numbers =
                [Field::Length, Field::Width, Field::Height, Field::Weight, Field::Quantity];
            self.set_metric(key, numbers.into_iter().zip([340, 220, 260, 8, 500]));
            self.change_row(key, |row| {
                row.set(Field::Id, &t!("part-case"));
                row.set(Field::Vertical, "--h");
                PALETTE[1].clone_into(&mut row.colour);
            });
        }
    }

    /// Takes the preset's deck, and keeps how the pallet is stacked.
    pub fn choose_pallet(&mut self, preset: &Preset) {
        let mut deck = preset.deck_row(self);
        self.change_row(self.pallet_key(), |row| {
            row.originals.retain(|field, _| !deck.cells.contains_key(field));
            row.cells.append(&mut deck.cells);
            row.originals.append(&mut deck.originals);
        });
    }

    /// The preset whose deck the pallet has, if any.
    pub fn pallet_preset(&self) -> Option<&'static Preset> {
        let has = |preset: &&Preset| {
            preset
                .deck_row(self)
                .cells
                .iter()
                .all(|(&field, text)| self.text(self.pallet_key(), field) == text)
        };
        presets::PALLETS.iter().find(has)
    }

    /// Makes the case a copy of the item at this index.
    pub fn take_case_from(&mut self, index: usize) {
        let (item, name) = (Row::clone(&self.items[index]), self.item_name(index));
        self.change_row(self.case_key(), |row| {
            *row = Row { key: row.key, owner: row.owner, ..item };
            row.set(Field::Id, &name);
        });
    }

    /// Adds the case to the cargo, and has the cargo put on pallets. An item of the same name and
    /// sizes is the one that it was taken from, and gets its changes instead.
    pub fn ship_the_case(&mut self) {
        let Some(mut item) = self.only_part(Role::Case).cloned() else { return };
        let is_the_same = |&index: &usize| {
            let other = &self.items[index];
            self.item_name(index) == item.text(Field::Id).trim()
                && other.is_a_cylinder() == item.is_a_cylinder()
                && item.size_fields().iter().all(|&size| other.text(size) == item.text(size))
        };
        if let Some(index) = (0..self.items.len()).find(is_the_same) {
            self.change_row(self.items[index].key, |row| {
                (row.cells, row.originals) = (item.cells, item.originals)
            });
        } else {
            item.set(Field::Id, &super::edit::unused_name(item.text(Field::Id), &self.items));
            let index =
                self.items.iter().rposition(|row| !row.is_blank()).map_or(0, |last| last + 1);
            self.insert_item(index, Row { owner: None, ..item });
        }
        self.set(RULES, Field::Pallet, FLIPPED);
    }

    /// The case on the pallet, as a job whose container is just the room that the pallet may take.
    pub fn read_pallet(&self) -> Reading {
        let mut reader = Reader { draft: self, reading: Reading::default() };
        let (Some(case), Some(row)) = (self.only_part(Role::Case), self.only_part(Role::Pallet))
        else {
            return reader.reading;
        };
        let name = Some(case.text(Field::Id).trim()).filter(|name| !name.is_empty());
        let (item, pallet) = (
            reader.item(name.map_or_else(|| t!("part-case"), str::to_owned), case),
            reader.pallet(row),
        );
        let [length, width] = pallet.area();
        let room = [
            length.max(pallet.length),
            width.max(pallet.width),
            reader.length(row, Field::MaxHeight),
        ];
        let mut spec = JobSpec::new(vec![Container::new(t!("part-pallet"), room)], vec![item]);
        spec.rules.min_support =
            reader.optional(&self.rules, Field::MinSupport).map_or(spec.rules.min_support, Share);
        (spec.units, spec.pallet) = (self.units, Some(pallet));
        match Job::new(spec) {
            Ok(job) => reader.reading.job = reader.reading.cells.is_empty().then(|| Arc::new(job)),
            Err(errors) => {
                // The room's faults are the pallet's over again.
                let (room, own): (Vec<_>, Vec<_>) =
                    errors.iter().partition(|it| matches!(it.place, Place::Container(..)));
                own.iter().for_each(|error| reader.note(error, &[case.key]));
                reader
                    .reading
                    .general
                    .extend((own.is_empty() && !room.is_empty()).then(|| t!("fault-too-large")));
            }
        }
        reader.reading
    }

    /// The same job with each standard pallet, where it is valid.
    pub fn with_standard_pallets(&self) -> Vec<(&'static Preset, Arc<Job>)> {
        let job = |preset: &'static Preset| {
            let mut other = self.clone();
            other.choose_pallet(preset);
            Some((preset, other.read_pallet().job?))
        };
        presets::PALLETS.iter().filter_map(job).collect()
    }
}

impl Reader<'_> {
    pub(super) fn pallet(&mut self, row: &Row) -> Pallet {
        let mut pallet = Pallet::new(
            [Field::Length, Field::Width, Field::DeckHeight].map(|field| self.length(row, field)),
        );
        self.record(row, &mut pallet);
        if [Field::SheetThickness, Field::SheetWeight]
            .iter()
            .any(|&field| !row.text(field).trim().is_empty())
        {
            let thickness = self.length(row, Field::SheetThickness);
            pallet.slip_sheet = Some(SlipSheet {
                thickness,
                weight: Weight(self.or_zero(row, Field::SheetWeight)),
            });
        }
        pallet
    }
}
