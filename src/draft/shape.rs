//! An item's shape: a box, a cylinder, one of the simple forms with the thickness of its arms, or any cuboids.

use super::read::{Reader, Reading};
use super::{Draft, Key, Role, Row};
use crate::t;
use loadwright_formats::number;
use loadwright_model::{Cuboid, Decimal, Field, Item, Length};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Box,
    Cylinder,
    L,
    T,
    U,
    Corner,
    Cuboids,
}

/// From where an L, a T or a U is seen as that letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plane {
    Above,
    End,
    Side,
}

impl Form {
    pub const ALL: [Self; 7] =
        [Self::Box, Self::Cylinder, Self::L, Self::T, Self::U, Self::Corner, Self::Cuboids];

    /// As drafts store it.
    fn code(self) -> &'static str {
        ["box", "cylinder", "l", "t", "u", "corner", "cuboids"][self as usize]
    }

    pub fn name(self) -> String {
        t!(&format!("form-{}", self.code()))
    }

    pub fn has_parts(self) -> bool {
        !matches!(self, Self::Box | Self::Cylinder)
    }

    pub fn is_a_letter(self) -> bool {
        matches!(self, Self::L | Self::T | Self::U)
    }

    /// The axes along which its arms have a thickness.
    pub fn axes(self, plane: Plane) -> &'static [usize] {
        match self {
            Self::Box | Self::Cylinder | Self::Cuboids => &[],
            Self::Corner => &[0, 1, 2],
            _ => [&[0, 1], &[1, 2], &[0, 2]][plane as usize],
        }
    }
}

impl Plane {
    pub const ALL: [Self; 3] = [Self::Above, Self::End, Self::Side];

    fn code(self) -> &'static str {
        ["above", "end", "side"][self as usize]
    }

    pub fn name(self) -> String {
        t!(&format!("plane-{}", self.code()))
    }
}

impl Draft {
    /// The item's form, and the row that has its thicknesses if it has ever had parts.
    pub fn shape(&self, item: Key) -> (Form, Plane, Option<Key>) {
        let (form, plane, arms) = self.arms(item);
        let is_a_cylinder = self.row(item).is_some_and(Row::is_a_cylinder);
        (if is_a_cylinder { Form::Cylinder } else { form }, plane, arms)
    }

    fn arms(&self, item: Key) -> (Form, Plane, Option<Key>) {
        let row = self.parts(item, Role::Arms).next();
        let (form, plane) =
            row.and_then(|row| row.text(Field::Id).split_once(' ')).unwrap_or_default();
        let form = Form::ALL.into_iter().find(|it| it.code() == form).unwrap_or(Form::Box);
        (
            form,
            Plane::ALL.into_iter().find(|it| it.code() == plane).unwrap_or(Plane::Above),
            row.map(|row| row.key),
        )
    }

    /// Arms that have no thickness yet get about a third of the item's size.
    pub fn set_shape(&mut self, item: Key, form: Form, plane: Plane) {
        let mark = self.mark;
        self.change_row(item, |row| match form {
            Form::Cylinder => row.make_a_cylinder(mark),
            _ => row.make_a_box(),
        });
        let form = if form.has_parts() { form } else { Form::Box };
        let key = match self.arms(item).2 {
            Some(key) => key,
            None if form == Form::Box => return,
            None => self.add_part(item, Role::Arms),
        };
        self.set(key, Field::Id, &format!("{} {}", form.code(), plane.code()));
        for field in form.axes(plane).iter().map(|&axis| Field::SIZES[axis]) {
            let third = number::parse(self.text(item, field), self.mark)
                .ok()
                .map(|side| side.millionths() / 3);
            if let Some(third) =
                third.filter(|&third| third > 10 && self.text(key, field).is_empty())
            {
                let round = 10_i64.pow(third.ilog10() - 1);
                self.set(
                    key,
                    field,
                    &number::write(Decimal::from_millionths(third / round * round), self.mark),
                );
            }
        }
        if form == Form::Cuboids && self.parts(item, Role::Cuboid).next().is_none() {
            let part = self.add_part(item, Role::Cuboid);
            for field in Field::SIZES {
                let whole = self.text(item, field).to_owned();
                self.set(part, field, &whole);
            }
        }
    }

    /// One item by itself, if its cells can be read.
    pub fn read_item(&self, key: Key) -> Option<Item> {
        let mut reader = Reader { draft: self, reading: Reading::default() };
        let item = reader.item(String::new(), self.row(key)?);
        (reader.reading.cells.is_empty() && item.size().iter().all(|&side| side > Length::ZERO))
            .then_some(item)
    }
}

impl Reader<'_> {
    pub(super) fn shape(&mut self, row: &Row, item: &mut Item) {
        let (draft, size) = (self.draft, item.size());
        let (form, plane, arms) = draft.arms(row.key);
        let has_parts = form.has_parts() && !row.is_a_cylinder();
        let Some(arms) = arms.and_then(|key| draft.row(key)).filter(|_| has_parts) else {
            return;
        };
        item.turn_over = Some(row.text(Field::TurnOver))
            .filter(|text| !text.is_empty())
            .map(|text| text == "yes");
        if form == Form::Cuboids {
            item.parts = draft
                .parts(row.key, Role::Cuboid)
                .map(|row| self.bounds(row))
                .map(|[at, size]| Cuboid::new(at, size))
                .collect();
            return;
        }
        let (axes, mut thin, faults) = (form.axes(plane), size, self.reading.cells.len());
        for &axis in axes {
            let (field, arms_across) =
                (Field::SIZES[axis], if form == Form::U && axis == axes[0] { 2 } else { 1 });
            let limit = Length::from_millionths(size[axis].millionths() / arms_across);
            thin[axis] = self.length(arms, field);
            if thin[axis] <= Length::ZERO {
                self.complain(arms.key, field, t!("fault-not-positive"), false);
            } else if thin[axis] >= limit && !self.reading.cells.contains_key(&(row.key, field)) {
                self.complain(
                    arms.key,
                    field,
                    t!("fault-not-below", limit = draft.numbers().rounded(limit.to_f64(), 6)),
                    false,
                );
            }
        }
        // An arm runs the whole way along its axis, and is moved along another by so many halves of its play.
        let arm = |along: usize, (across, halves): (usize, i64)| {
            let (mut corner, mut extent) = ([Length::ZERO; 3], thin);
            extent[along] = size[along];
            corner[across] =
                Length::from_millionths((size[across] - extent[across]).millionths() * halves / 2);
            Cuboid::new(corner, extent)
        };
        item.parts = match (form, axes) {
            _ if self.reading.cells.len() > faults => Vec::new(),
            (Form::T, &[a, b]) => vec![arm(a, (b, 2)), arm(b, (a, 1))],
            (Form::U, &[a, b]) => vec![arm(a, (b, 0)), arm(b, (a, 0)), arm(b, (a, 2))],
            _ => axes.iter().map(|&axis| arm(axis, (axis, 0))).collect(),
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_form_has_its_volume_and_goes_with_a_copy_of_its_item() {
        let mut draft = Draft::example('.');
        let key = draft.items[0].key;
        Field::SIZES
            .into_iter()
            .zip(["90", "60", "30"])
            .for_each(|(field, text)| draft.set(key, field, text));
        let forms = [
            (Form::L, Plane::Above),
            (Form::T, Plane::End),
            (Form::U, Plane::Side),
            (Form::Corner, Plane::Above),
            (Form::Cuboids, Plane::Above),
        ];
        let volumes = forms.map(|(form, plane)| {
            draft.set_shape(key, form, plane);
            draft.duplicate_item(0);
            draft.read().job.unwrap().items[1].volume() / 6000.0
        });
        assert_eq!(volumes, [15.0, 15.0, 21.0, 7.0, 27.0]);

        draft.set_shape(key, Form::U, Plane::Above);
        let arms = draft.shape(key).2.unwrap();
        draft.set(arms, Field::Length, "45");
        assert_eq!(draft.read().cells[&(arms, Field::Length)].text, "Must be less than 45.");
        assert_eq!(draft.describe(arms, Field::Length), "Row 1, Arm thickness, Length");
    }
}
