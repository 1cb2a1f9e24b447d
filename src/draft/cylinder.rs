//! An item that is a cylinder, and so has one diameter in place of a length and a width.

use super::{Draft, Form, Key, Row, UPRIGHT};
use loadwright_formats::number;
use loadwright_model::Field;

/// The `Parts` cell of a cylinder. The diameter's own cell cannot tell, since it may be empty.
pub(super) const CYLINDER: &str = "cylinder";

/// The `Vertical` cell of a cylinder that only lies.
const LYING: &str = "l--";
const FOOTPRINT: [Field; 2] = [Field::Length, Field::Width];

impl Row {
    pub fn is_a_cylinder(&self) -> bool {
        self.text(Field::Parts) == CYLINDER
    }

    /// The cells that hold its sizes.
    pub fn size_fields(&self) -> &'static [Field] {
        if self.is_a_cylinder() { &[Field::Diameter, Field::Height] } else { &Field::SIZES }
    }

    /// A cylinder keeps the length and the width that it had as a box, in case it becomes one again.
    pub(super) fn is_set_aside(&self, field: Field) -> bool {
        self.is_a_cylinder() && FOOTPRINT.contains(&field)
    }

    fn copy_cell(&mut self, from: Field, to: Field) {
        let text = self.text(from).to_owned();
        self.set(to, &text);
        if let Some(original) = self.originals.get(&from).cloned() {
            self.originals.insert(to, original);
        }
    }

    /// A long box with a square end was typed for a pipe, and lies. Any other stands, and its
    /// diameter is the larger side of its footprint.
    pub(super) fn make_a_cylinder(&mut self, mark: char) {
        if self.is_a_cylinder() {
            return;
        }
        let [length, width, height] =
            Field::SIZES.map(|side| number::parse(self.text(side), mark).ok());
        if width.is_some() && width == height && length > width {
            self.copy_cell(Field::Width, Field::Diameter);
            self.copy_cell(Field::Length, Field::Height);
            FOOTPRINT.into_iter().for_each(|side| self.set(side, ""));
            self.set(Field::Vertical, LYING);
        } else {
            let larger = if width > length { Field::Width } else { Field::Length };
            self.copy_cell(larger, Field::Diameter);
            self.set(Field::Vertical, UPRIGHT);
        }
        self.set(Field::Parts, CYLINDER);
    }

    /// The box that it was, or else the box around it as it is placed.
    pub(super) fn make_a_box(&mut self) {
        if !self.is_a_cylinder() {
            return;
        }
        let was_a_box = FOOTPRINT.into_iter().any(|side| !self.text(side).is_empty());
        if !was_a_box && self.text(Field::Vertical) == LYING {
            self.copy_cell(Field::Height, Field::Length);
            self.copy_cell(Field::Diameter, Field::Height);
        }
        for side in FOOTPRINT {
            if self.text(side).is_empty() {
                self.copy_cell(Field::Diameter, side);
            }
        }
        self.set(Field::Diameter, "");
        self.set(Field::Parts, "");
        self.set(Field::Vertical, UPRIGHT);
    }

    /// A length that is pasted over a cylinder is its diameter, and another width makes it a box.
    pub(super) fn paste_cell(&mut self, field: Field, text: &str) {
        match field {
            _ if !self.is_set_aside(field) => self.set(field, text),
            Field::Length => {
                self.set(Field::Diameter, text);
                FOOTPRINT.into_iter().for_each(|side| self.set(side, ""));
            }
            _ if text.is_empty() || text == self.text(Field::Diameter) => (),
            _ => {
                self.set(Field::Length, "");
                self.set(Field::Width, text);
                self.make_a_box();
            }
        }
    }
}

impl Draft {
    /// A box with a square footprint that is said to be a drum is taken to be round.
    pub(super) fn round_off_a_drum(&mut self, item: Key) {
        let (form, plane, _) = self.shape(item);
        if form == Form::Box && self.text(item, Field::Length) == self.text(item, Field::Width) {
            self.set_shape(item, Form::Cylinder, plane);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::Plane;
    use super::super::tests::{COLUMNS, IMPERIAL, complaints, typed};
    use super::*;
    use loadwright_model::{Item, Length, Side};

    fn cylinder(line: &str) -> (Draft, Key) {
        let mut draft = typed(line);
        let key = draft.items[0].key;
        draft.set_shape(key, Form::Cylinder, Plane::Above);
        (draft, key)
    }

    fn item(draft: &Draft) -> Item {
        draft.read().job.unwrap().items[0].clone()
    }

    #[test]
    fn a_box_becomes_a_cylinder_and_gets_its_sizes_back() {
        let (mut draft, key) = cylinder("Drum|500|585|880");
        assert_eq!(item(&draft), Item::cylinder("Drum", Length::whole(585), Length::whole(880)));
        draft.flip_side(key, 0);
        assert_eq!(item(&draft).vertical, [Side::Length, Side::Height]);
        draft.allow_tipping(&["Drum".to_owned()]);
        assert_eq!(item(&draft).vertical, [Side::Length, Side::Height]);
        draft.set_shape(key, Form::Box, Plane::Above);
        assert_eq!(draft, typed("Drum|500|585|880"));
    }

    #[test]
    fn a_long_box_with_a_square_end_becomes_a_lying_pipe() {
        let (mut draft, key) = cylinder("Pipe|5800|114|114");
        let pipe = item(&draft);
        assert_eq!(pipe.size(), [114, 114, 5800].map(Length::whole));
        assert_eq!(pipe.vertical, [Side::Length]);
        draft.set_shape(key, Form::Box, Plane::Above);
        assert_eq!(draft, typed("Pipe|5800|114|114"));
    }

    #[test]
    fn a_square_box_that_is_called_a_drum_is_round() {
        let mut draft = typed("A|585|585|880\nB|1200|800|880");
        for key in [draft.items[0].key, draft.items[1].key] {
            draft.choose(key, Field::Kind, "drum");
        }
        assert_eq!([0, 1].map(|index| draft.items[index].is_a_cylinder()), [true, false]);
    }

    #[test]
    fn a_diameter_and_a_nested_height_change_their_unit() {
        let (mut draft, key) = cylinder("Pail|254|254|381");
        draft.set(key, Field::NestedHeight, "50.8");
        draft.convert_to(IMPERIAL);
        let pail = item(&draft);
        assert_eq!([pail.diameter, pail.nested_height], [10, 2].map(|it| Some(Length::whole(it))));
    }

    #[test]
    fn a_cylinders_faults_stand_at_the_cells_that_it_shows() {
        let (mut draft, key) = cylinder("Pail|||380");
        draft.set(key, Field::NestedHeight, "380");
        assert_eq!(
            complaints(&draft),
            ["Row 1, Diameter: Fill this in.", "Row 1, Nested height: Must be less than 380."]
        );
        assert_eq!(draft.read().pieces, 0);
    }

    #[test]
    fn pasted_sizes_leave_a_cylinder_round_only_if_they_are_square() {
        let (mut draft, _) = cylinder("Drum|585|585|880");
        draft.paste(0, &COLUMNS, "Keg\t408\t408\t532");
        assert_eq!(item(&draft).diameter, Some(Length::whole(408)));
        draft.paste(0, &COLUMNS, "Crate\t600\t400\t300");
        let crate_ = item(&draft);
        assert_eq!((crate_.diameter, crate_.size()), (None, [600, 400, 300].map(Length::whole)));
    }

    #[test]
    fn a_cylinder_goes_to_the_pallet_screen_and_back_to_its_row() {
        let (mut draft, _) = cylinder("Pail|300|300|380");
        draft.keep_a_pallet();
        draft.take_case_from(0);
        assert_eq!(draft.read_pallet().job.unwrap().items[0], item(&draft));
        draft.ship_the_case();
        assert_eq!(draft.items.len(), 1);
        draft.set(draft.case_key(), Field::Diameter, "280");
        draft.ship_the_case();
        assert_eq!(draft.items.len(), 2);
    }
}
