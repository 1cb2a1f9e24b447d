//! The result, figure 29. Its `X` runs across the trailer and its `Y` along it.

use super::records::{self, Record, SIZES};
use crate::{ReadError, text};
use loadwright_model::{
    Container, Decimal, Goal, Item, Job, JobSpec, Length, LengthUnit, Load, Placement, Plan,
};
use std::collections::BTreeMap;

const CORNER: [&str; 3] = ["Y", "X", "Z"];

/// One load. The thesis joins like boxes into one block; here each piece is a block, or several if
/// it is a shape. `colour_of` gives an item's `0xRRGGBB`.
pub fn write(
    container: &Container,
    load: &Load,
    unit: LengthUnit,
    colour_of: impl Fn(&str) -> u32,
) -> String {
    let tags = |names: [&str; 3], lengths: [Length; 3]| {
        let millimetres = |length: Length| {
            Decimal::from_millionths(
                (i128::from(length.millionths()) * i128::from(unit.micrometres()) / 1000) as i64,
            )
        };
        [1, 0, 2]
            .map(|axis| format!("<{0}>{1}</{0}>", names[axis], millimetres(lengths[axis])))
            .concat()
    };
    let boxes = load.placements.iter().flat_map(|piece| {
        let parts =
            loadwright_model::Cuboid::disjoint(&piece.parts).into_iter().map(|part| part.bounds());
        let colour = colour_of(&piece.item);
        parts
            .chain(piece.parts.is_empty().then_some([piece.corner(), piece.extent()]))
            .map(move |bounds| (bounds, colour))
    });
    let decks = load.pallets.iter().map(|deck| (deck.bounds(), 0xC7_9E6B));
    let mut xml = format!(
        "<?xml version=\"1.0\"?>\n<Duomenys>\n  <Priekabos_duomenys>{}</Priekabos_duomenys>\n  <Blokus_Sarasas>\n",
        tags(SIZES, container.size())
    );
    for (id, ([corner, size], colour)) in decks.chain(boxes).enumerate() {
        let opaque = (colour | 0xFF00_0000).cast_signed();
        xml += &format!(
            "    <Blokas><ID>{id}</ID>{}<Spalva>{opaque}</Spalva>{}</Blokas>\n",
            tags(SIZES, size),
            tags(CORNER, corner)
        );
    }
    xml + "  </Blokus_Sarasas>\n</Duomenys>\n"
}

/// The job that such a file implies, its plan, and each item's `0xRRGGBB`. Blocks of one colour and
/// size are one item. The thesis has no gravity, and neither has the job. The plan is not checked.
pub fn read(bytes: &[u8]) -> Result<(Job, Plan, Vec<u32>), ReadError> {
    from_records(&records::read(&text::decode(bytes)?)?)
}

pub(super) fn is_block(record: &Record) -> bool {
    record.is("Blokas")
}

pub(super) fn from_records(records: &[Record]) -> Result<(Job, Plan, Vec<u32>), ReadError> {
    let trailer = records::trailer(records)?;
    let mut blocks = Vec::new();
    for block in records.iter().filter(|record| is_block(record)) {
        blocks.push((block.value(&["ID"])?.map(|id| id.number()).transpose()?, block));
    }
    blocks.sort_by_key(|(id, _)| *id);

    let mut items = Vec::<Item>::new();
    let mut colours = Vec::new();
    let mut placements = Vec::new();
    let mut index_of = BTreeMap::new();
    for (_, block) in blocks {
        let size = block.lengths(SIZES)?;
        let colour =
            (block.required(&["Spalva"])?.number()?.millionths() / 1_000_000) as u32 & 0xFF_FFFF;
        let mut sorted = size;
        sorted.sort_unstable();
        let index = *index_of.entry((colour, sorted)).or_insert(items.len());
        match items.get_mut(index) {
            Some(item) => item.quantity += 1,
            None => {
                items.push(Item::new(format!("Block {}", index + 1), size));
                colours.push(colour);
            }
        }
        placements.push(Placement::new(&items[index].id, block.lengths(CORNER)?, size));
    }
    let load = Load::new(&trailer.id, placements);
    let mut spec = JobSpec::new(vec![trailer], items);
    spec.goal = Goal::Fill;
    spec.rules.min_support = Default::default();
    let plan = Plan::new(spec.units, vec![load], Vec::new());
    Ok((Job::new(spec).map_err(ReadError::Invalid)?, plan, colours))
}
