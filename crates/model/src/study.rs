//! The ways to stack one item on one pallet.

use crate::{Axis, Deck, Length, Load, Pallet, Placement};
use serde::{Deserialize, Serialize};

/// Distinct stacks of one item, ranked by count, then interlock, then simplicity.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Study {
    /// Every layer that the stacks use.
    pub layers: Vec<Layer>,
    /// The best first. There is none if not one piece fits.
    pub stacks: Vec<Stack>,
}

/// Pieces of one height, side by side.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layer {
    /// Of each piece.
    pub height: Length,
    /// Each piece's `x` and `y` from the deck's corner, and its extent along both.
    pub pieces: Vec<[Length; 4]>,
    /// For cylinders, the direction of their axes. Each piece is then the box around one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub axis: Option<Axis>,
    /// If its pieces go into those of the layer below, what it adds to the height. It then has no
    /// slip sheet under it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub nested_height: Option<Length>,
    /// True only when a bound proves that no layer of pieces standing this way has more.
    pub optimal: bool,
}

/// A full pallet.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stack {
    /// From the bottom, as indices into the study's layers.
    pub layers: Vec<usize>,
    /// The same for the part-full pallet that the item's quantity ends with, if it does.
    pub last: Vec<usize>,
    /// The share of the pieces above the first layer that bridge two or more below.
    pub interlock: f64,
    /// How many blocks of pieces that lie one way its first layer has. Fewer is simpler.
    pub blocks: usize,
    /// For standing cylinders, how they are arranged. They count as one block.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub round: Option<RoundPattern>,
    /// What rules out one more layer.
    pub limited_by: StackLimit,
}

/// How standing cylinders are arranged in a layer, from the plainest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum RoundPattern {
    /// In rows and columns.
    Straight,
    /// In rows, of which some stand in the gaps of the row before.
    Staggered,
    /// In no rows.
    Irregular,
}

/// What limits a stack.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum StackLimit {
    /// The most height.
    #[default]
    Height,
    /// What the pallet may carry.
    Weight,
    /// What a piece may carry.
    Crushing,
    /// One more layer would not stand firm.
    Support,
}

impl Study {
    /// How many pieces these layers have.
    pub fn count(&self, layers: &[usize]) -> usize {
        layers.iter().map(|&layer| self.layers[layer].pieces.len()).sum()
    }

    /// These layers of `item` on `pallet`, whose deck has its corner at `at`. The load names no
    /// container yet.
    pub fn load(&self, layers: &[usize], item: &str, pallet: &Pallet, at: [Length; 3]) -> Load {
        let (mut deck, mut placements) = (Deck::new(at, pallet.size()), Vec::new());
        let mut level = at[2] + pallet.deck_height;
        for (number, layer) in layers.iter().map(|&layer| &self.layers[layer]).enumerate() {
            if let Some(rise) = layer.nested_height.filter(|_| number > 0) {
                level = level - layer.height + rise;
            } else if let Some(sheet) = pallet.slip_sheet.filter(|_| number > 0) {
                deck.sheets.push(level);
                level = level + sheet.thickness;
            }
            placements.extend(layer.pieces.iter().map(|&[x, y, length, width]| Placement {
                pallet: Some(0),
                axis: layer.axis,
                ..Placement::new(item, [at[0] + x, at[1] + y, level], [length, width, layer.height])
            }));
            level = level + layer.height;
        }
        Load { pallets: vec![deck], ..Load::new("", placements) }
    }
}
