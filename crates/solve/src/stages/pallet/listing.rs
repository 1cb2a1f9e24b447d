//! Turns the solver's layers into a study's, with each distinct one listed once.

use super::PalletProblem;
use super::layer::Layer;
use super::stacks::Stack;
use crate::methods::patterns::LayerSize;
use loadwright_model::{self as model, Study};

pub(super) struct Listing<'a> {
    pallet: &'a PalletProblem,
    pub study: Study,
    /// What each of the study's layers was made from.
    listed: Vec<Layer>,
}

impl<'a> Listing<'a> {
    pub fn new(pallet: &'a PalletProblem) -> Self {
        Self { pallet, study: Study::default(), listed: Vec::new() }
    }

    /// The indices of these layers of `stack` in the study, to which the new ones are added.
    pub fn indices(&mut self, stack: &Stack, layers: &[Layer]) -> Vec<usize> {
        layers.iter().map(|layer| self.index(stack, layer)).collect()
    }

    fn index(&mut self, stack: &Stack, own: &Layer) -> usize {
        if let Some(index) = self.listed.iter().position(|other| other == own) {
            return index;
        }
        let length = |steps: i32| self.pallet.length(steps);
        let is_met = |bound: &LayerSize| {
            bound.height != own.height || own.pieces.len() as i64 >= bound.pieces
        };
        let mut layer = model::Layer::default();
        layer.height = length(own.height);
        layer.pieces = own.pieces.iter().map(|piece| piece.map(length)).collect();
        layer.axis = own.axis;
        layer.nested_height = own.nested_height.map(length);
        layer.optimal = stack.bounds.iter().all(is_met);
        self.study.layers.push(layer);
        self.listed.push(own.clone());
        self.listed.len() - 1
    }
}
