//! Each pallet is the job's, and what is on it keeps within its limits. What fits a pallet is on
//! one, unless its item is `loose` or a shape.

use crate::cargo::Piece;
use crate::{Broken, Report, pallets};
use loadwright_model::sorting::Sorting;
use loadwright_model::{Deck, Item, Length, Load, Pallet, Side, Weight};

/// Each pallet's pieces stand together among the placements. Returns whether they do.
pub(crate) fn are_listed(pallet: Option<&Pallet>, load: &Load, report: Report) -> bool {
    let runs = load.placements.chunk_by(|one, next| one.pallet == next.pallet);
    let mut listed: Vec<usize> = runs.filter_map(|run| Some(run[0].pallet? as usize)).collect();
    listed.order();
    let broken = match pallet {
        None if !(listed.is_empty() && load.pallets.is_empty()) => Broken::NoPallet,
        _ if !listed.into_iter().eq(0..load.pallets.len()) => Broken::PalletsListed,
        _ => return true,
    };
    report(None, broken);
    false
}

/// Returns whether the decks at least have the pallet's sizes.
#[inline(never)]
pub(crate) fn check(pallet: &Pallet, load: &Load, pieces: &[Piece], report: Report) -> bool {
    let mut true_sizes = true;
    let report = &mut |placement, broken| {
        true_sizes &= !matches!(broken, Broken::PalletSize { .. });
        report(placement, broken);
    };
    for unit in pallets::by_unit(pieces) {
        let (first, item) = (&unit[0], unit[0].item);
        match first.pallet {
            Some(index) => check_one(pallet, (index, &load.pallets[index]), unit, report),
            None if !item.loose && item.parts.is_empty() && fits(pallet, item) => {
                report(first.placement(), Broken::NotOnPallet { item: item.id.clone() });
            }
            None => (),
        }
    }
    true_sizes
}

fn check_one(pallet: &Pallet, (index, deck): (usize, &Deck), unit: &[Piece], report: Report) {
    let (base, cargo) = (&unit[0], &unit[1..]);
    let reach = [pallet.overhang.length, pallet.overhang.width].map(Length::millionths);
    let ways = [
        ([pallet.length, pallet.width], reach),
        ([pallet.width, pallet.length], [reach[1], reach[0]]),
    ];
    let sticking_out = |reach: [i64; 2]| {
        cargo.iter().find(|piece| {
            piece.low[2] < base.high[2]
                || (0..2).any(|a| {
                    piece.low[a] < base.low[a] - reach[a] || piece.high[a] > base.high[a] + reach[a]
                })
        })
    };
    // A square deck may lie either way.
    let ways = ways.into_iter().filter(|([x, y], _)| [*x, *y, pallet.deck_height] == base.extent);
    match ways.map(|(_, reach)| sticking_out(reach)).min_by_key(Option::is_some) {
        None => report(None, Broken::PalletSize { pallet: index }),
        Some(Some(piece)) => {
            report(piece.placement(), Broken::OffPallet { item: piece.item.id.clone() })
        }
        Some(None) => (),
    }
    let top = cargo.iter().map(|piece| piece.high[2]).max().unwrap_or(0);
    let height = Length::from_millionths(top - base.low[2]);
    if let Some(limit) = pallet.max_height.filter(|&limit| height > limit) {
        report(None, Broken::PalletHeight { pallet: index, height, limit });
    }
    let weight = unit.iter().fold(Weight::ZERO, |sum, piece| sum + piece.item.weight) - pallet.tare;
    if let Some(limit) = pallet.max_weight.filter(|&limit| weight > limit) {
        report(None, Broken::PalletWeight { pallet: index, weight, limit });
    }
    if !base.is_on_a_floor() && !pallet.stackable {
        report(None, Broken::NotOnFloor { item: base.item.id.clone() });
    }
    if cargo.iter().any(|piece| piece.item.stop != base.item.stop) {
        report(None, Broken::PalletStops { pallet: index });
    }
    // A piece on a sheet has been lengthened down to the sheet's underside.
    let is_between_layers = |sheet: &Length| {
        let level = sheet.millionths();
        cargo.iter().any(|piece| {
            piece.low[2] == level && piece.high[2] - level > piece.extent[2].millionths()
        }) && !cargo.iter().any(|piece| piece.low[2] < level && level < piece.high[2])
    };
    if !deck.sheets.iter().all(is_between_layers) {
        report(None, Broken::Sheet { pallet: index });
    }
}

/// Whether one piece can stand on the pallet with no overhang.
fn fits(pallet: &Pallet, item: &Item) -> bool {
    let [length, width] = pallet.area();
    let stands = |up: &Side| {
        let mut extent = item.size();
        extent.swap(*up as usize, 2);
        let [x, y, z] = extent;
        let lies = |x, y| x <= length.min(pallet.length) && y <= width.min(pallet.width);
        (lies(x, y) || (item.turn && lies(y, x)))
            && pallet.max_height.is_none_or(|limit| pallet.deck_height + z <= limit)
    };
    item.vertical.iter().any(stands) && pallet.max_weight.is_none_or(|limit| item.weight <= limit)
}
