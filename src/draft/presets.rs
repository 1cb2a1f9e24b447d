//! Typical containers, vehicles and pallets. Makers differ: the plate on the unit governs.

use super::convert::Rounding;
use super::edit::unused_name;
use super::{BOX_FIELDS, Draft, Key, Role, Row};
use crate::t;
use loadwright_model::{Field, LengthUnit, Units, WeightUnit};

pub struct Preset {
    pub id: &'static str,
    units: Units,
    size: [u32; 3],
    /// As the field `kind` names it.
    kind: &'static str,
    payload: u32,
    /// In kg per metre, where carriers state one.
    line_load: Option<u32>,
    door: Option<[u32; 2]>,
    /// Each as its corner and its sizes.
    raised_floors: &'static [[i32; 6]],
    /// That of a vehicle is all that stands on its axles when empty, the tractor too.
    tare: &'static str,
    /// Of a pallet.
    deck_height: &'static str,
}

pub(super) const METRIC: Units = Units { length: LengthUnit::Mm, weight: WeightUnit::Kg };
pub(super) const US: Units = Units { length: LengthUnit::In, weight: WeightUnit::Lb };

const fn container(
    id: &'static str,
    size: [u32; 3],
    door: [u32; 2],
    payload: u32,
    tare: &'static str,
) -> Preset {
    Preset { kind: "container", door: Some(door), ..pallet(id, size, ["", tare], payload) }
}

const fn vehicle(
    id: &'static str,
    size: [u32; 3],
    door: [u32; 2],
    payload: u32,
    tare: &'static str,
) -> Preset {
    Preset { kind: "vehicle", ..container(id, size, door, payload, tare) }
}

/// `room` is what a loaded pallet of 1,800 mm leaves above the deck.
const fn pallet(
    id: &'static str,
    room: [u32; 3],
    [deck_height, tare]: [&'static str; 2],
    payload: u32,
) -> Preset {
    Preset {
        id,
        units: METRIC,
        size: room,
        kind: "pallet",
        line_load: None,
        payload,
        door: None,
        raised_floors: &[],
        tare,
        deck_height,
    }
}

const CONTAINERS: &[Preset] = &[
    container("20ft", [5898, 2350, 2390], [2340, 2280], 28_200, "2200").with_line_load(4_800),
    container("40ft", [12032, 2350, 2390], [2340, 2280], 26_730, "3750").with_line_load(3_000),
    container("40ft-high-cube", [12032, 2350, 2695], [2340, 2585], 26_460, "4020")
        .with_line_load(3_000),
    container("45ft-high-cube", [13556, 2352, 2697], [2340, 2585], 25_660, "4800")
        .with_line_load(3_000),
    container("20ft-reefer", [5454, 2288, 2152], [2290, 2264], 27_400, "3200"),
];

const VEHICLES: &[Preset] = &[
    vehicle("curtainsider", [13620, 2480, 2700], [2450, 2670], 24_000, "14500"),
    vehicle("mega-trailer", [13620, 2480, 3000], [2450, 2900], 24_000, "14500"),
    Preset { units: US, ..vehicle("dry-van", [630, 100, 110], [98, 110], 45_000, "32500") },
    // The upper deck is 11 ft long, and 60 in above the road where the lower is 40 in.
    Preset {
        units: US,
        door: None,
        raised_floors: &[[0, 0, 0, 132, 102, 20]],
        ..vehicle("step-deck", [576, 102, 120], [0; 2], 48_000, "30500")
    },
    // No typical door size is known, so the whole rear opens.
    vehicle("box-truck", [6100, 2400, 2260], [2400, 2260], 3_000, "4500"),
    // The wheel arches are 1,392 mm apart. Their place, length and height are an example.
    Preset {
        raised_floors: &[[1750, 0, 0, 900, 196, 400], [1750, 1588, 0, 900, 196, 400]],
        ..vehicle("large-van", [3494, 1784, 1886], [1565, 1748], 1_365, "2135")
    },
];

pub const PALLETS: &[Preset] = &[
    pallet("eur-1", [1200, 800, 1656], ["144", "25"], 1_500),
    pallet("eur-2", [1200, 1000, 1638], ["162", "35"], 1_250),
    pallet("eur-6", [800, 600, 1656], ["144", "9 1/2"], 750),
    Preset { units: US, ..pallet("gma", [48, 40, 65], ["5 1/2", "50"], 2_500) },
    pallet("asian", [1100, 1100, 1656], ["144", "25"], 1_000),
    pallet("australian", [1165, 1165, 1650], ["150", "40"], 1_000),
];

/// The presets under their headings.
pub fn groups() -> [(String, &'static [Preset]); 3] {
    [
        (t!("presets-containers"), CONTAINERS),
        (t!("presets-vehicles"), VEHICLES),
        (t!("presets-pallets"), PALLETS),
    ]
}

/// The units of the vehicle that has about this length and width in millimetres, if any has.
pub(super) fn units_of_vehicle((length, width): (f64, f64)) -> Option<Units> {
    let has_that_floor = |preset: &&Preset| {
        let unit = preset.units.length.micrometres() as f64 / 1e3;
        let is_near = |own: u32, given: f64| (given / (f64::from(own) * unit) - 1.0).abs() < 0.02;
        is_near(preset.size[0], length) && is_near(preset.size[1], width)
    };
    VEHICLES.iter().find(has_that_floor).map(|preset| preset.units)
}

impl Preset {
    const fn with_line_load(self, line_load: u32) -> Self {
        Self { line_load: Some(line_load), ..self }
    }

    pub fn name(&self) -> String {
        t!(&format!("preset-{}", self.id))
    }

    /// A pallet's own figures, as cells in the draft's units.
    pub(super) fn deck_row(&self, draft: &Draft) -> Row {
        let mut row = Row::default();
        for (field, number) in [
            (Field::Length, self.size[0]),
            (Field::Width, self.size[1]),
            (Field::MaxWeight, self.payload),
        ] {
            row.set(field, &number.to_string());
        }
        row.set(Field::DeckHeight, self.deck_height);
        row.set(Field::Tare, self.tare);
        row.convert(self.units, draft.units, draft.mark, Rounding::Up);
        row
    }

    fn row(&self, draft: &Draft) -> Row {
        let mut row = Row::default();
        let door =
            [Field::DoorWidth, Field::DoorHeight].into_iter().zip(self.door.into_iter().flatten());
        let sizes = Field::SIZES.into_iter().zip(self.size);
        let floor = self.line_load.map(|limit| (Field::MaxLineLoad, limit));
        for (field, number) in
            sizes.chain(door).chain(floor).chain([(Field::MaxWeight, self.payload)])
        {
            row.set(field, &number.to_string());
        }
        row.set(Field::ContainerKind, self.kind);
        row.set(Field::Tare, self.tare);
        row.convert(self.units, draft.units, draft.mark, Rounding::Up);
        row
    }
}

impl Draft {
    /// Puts in the preset with this id, or else an empty container, in place of the one with the
    /// key `replacing` or at the end.
    pub fn choose_container(&mut self, id: &str, replacing: Option<Key>) {
        let preset =
            [CONTAINERS, VEHICLES, PALLETS].into_iter().flatten().find(|preset| preset.id == id);
        let (mut row, name) = match preset {
            Some(preset) => (preset.row(self), preset.name()),
            None => (Row::default(), t!("custom-container")),
        };
        let place = self.containers.iter().position(|row| Some(row.key) == replacing);
        replacing.into_iter().for_each(|key| self.remove(key));
        row.set(Field::Id, &unused_name(&name, &self.containers));
        let row = self.with_new_key(row);
        if let Some(preset) = preset {
            for &floor in preset.raised_floors {
                let part = self.add_part(row.key, Role::Obstacle);
                self.set_figures(part, preset.units, BOX_FIELDS.into_iter().zip(floor));
                self.flip(part, Field::Carries);
            }
        }
        self.containers.insert(place.unwrap_or(self.containers.len()), row);
    }
}
