//! The axles keep their limits on every leg. Each limit is named once, on the first leg that breaks it.

use super::stowage::Stowage;
use super::{Concern, Finding};
use crate::rules::axles::{self, DrivingShare, Leg};

pub(super) fn findings(stowage: &Stowage) -> Vec<Finding> {
    let legs = axles::legs(stowage.container, &stowage.cargo.pieces);
    let finding = |leg: &Leg, concern| {
        let on_board = stowage.placements_where(|piece| leg.carries(piece.item.stop));
        // A driver who restows has only to know where.
        if leg.after_stop.is_some() && stowage.job.rules.restow {
            Finding::note(concern, on_board)
        } else {
            Finding::fault(concern, on_board)
        }
    };
    let mut findings = Vec::new();
    for index in 0..legs.first().map_or(0, |leg| leg.axles.len()) {
        if let Some(leg) = legs.iter().find(|leg| leg.axles[index].is_overloaded()) {
            let overloaded = leg.axles[index];
            let concern = Concern::Axle {
                after_stop: leg.after_stop,
                axle: overloaded.part,
                load: overloaded.load,
                limit: overloaded.axle.max_load,
            };
            findings.push(finding(leg, concern));
        }
    }
    findings.extend(legs.iter().find_map(|leg| {
        let DrivingShare { share, needed, .. } = leg.driving_share.filter(|it| it.is_too_low)?;
        Some(finding(leg, Concern::DrivingShare { after_stop: leg.after_stop, share, needed }))
    }));
    findings
}
