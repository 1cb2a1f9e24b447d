//! Groups that are to be kept apart do not share a load.

use crate::{Broken, Report, cargo::Piece};
use loadwright_model::Rules;

pub(crate) fn check(rules: &Rules, pieces: &[Piece], report: Report) {
    let is_loaded =
        |group: &String| pieces.iter().any(|piece| piece.item.group.as_ref() == Some(group));
    for groups in rules.apart.iter().filter(|groups| groups.iter().all(is_loaded)) {
        report(None, Broken::Apart { groups: groups.clone() });
    }
}
