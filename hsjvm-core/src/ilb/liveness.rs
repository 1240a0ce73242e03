//! Which variables are live where.
//!
//! A set holds labels as well as variables. A label stands for all that its code needs, which lets
//! one backward pass serve loops too. [`Labels`] expands them.

use super::term::{Atom, Block, Exit, Join, Var};
use crate::codec::{Codec, Decoded, Decoder, Encoder};

/// A set of variables. Most code has few, so the first 128 need no allocation.
#[derive(Clone, Debug, Default)]
pub struct VarSet {
    low: u128,
    high: Vec<u128>,
}

impl VarSet {
    #[inline(always)]
    pub fn contains(&self, var: Var) -> bool {
        let word = match var.index() / 128 {
            0 => self.low,
            index if index <= self.high.len() => self.high[index - 1],
            _ => 0,
        };
        word >> (var.0 % 128) & 1 == 1
    }

    #[inline(always)]
    fn word(&mut self, var: Var) -> &mut u128 {
        let index = var.index() / 128;
        if index == 0 {
            return &mut self.low;
        }
        if self.high.len() < index {
            self.high.resize(index, 0);
        }
        &mut self.high[index - 1]
    }

    /// Returns whether the variable is new.
    #[inline(always)]
    pub fn insert(&mut self, var: Var) -> bool {
        let (word, bit) = (self.word(var), 1 << (var.0 % 128));
        let new = *word & bit == 0;
        *word |= bit;
        new
    }

    /// Returns whether the variable was there.
    #[inline(always)]
    pub fn remove(&mut self, var: Var) -> bool {
        let present = self.contains(var);
        if present {
            *self.word(var) &= !(1 << (var.0 % 128));
        }
        present
    }

    pub fn add_all(&mut self, other: &VarSet) {
        self.low |= other.low;
        if !other.high.is_empty() {
            self.high.resize(self.high.len().max(other.high.len()), 0);
            self.high.iter_mut().zip(&other.high).for_each(|(word, other)| *word |= other);
        }
    }

    pub fn add_atoms(&mut self, atoms: &[Atom]) {
        for atom in atoms {
            if let Some(var) = atom.var() {
                self.insert(var);
            }
        }
    }

    /// The members, in ascending order.
    pub fn to_vec(&self) -> Vec<Var> {
        let mut members = Vec::new();
        for index in 0..=self.high.len() {
            let mut word = if index == 0 { self.low } else { self.high[index - 1] };
            while word != 0 {
                members.push(Var(index as u32 * 128 + word.trailing_zeros()));
                word &= word - 1;
            }
        }
        members
    }
}

/// Liveness is not cached: the linker changes the code before anything asks for it.
impl Codec for VarSet {
    fn encode(&self, _: &mut Encoder) {}

    fn decode(_: &mut Decoder<'_>) -> Decoded<VarSet> {
        Ok(VarSet::default())
    }
}

/// Sets [`Block::live`] throughout.
pub fn annotate(block: &mut Block) {
    block.children_mut(&mut annotate);
    let mut live = at_exit(block);
    for statement in block.statements.iter().rev() {
        live.remove(statement.target);
        live.add_atoms(&statement.value.operands);
    }
    block.live = live;
}

/// What is live after the statements of a block whose children are annotated.
pub fn at_exit(block: &Block) -> VarSet {
    let mut live = VarSet::default();
    match &block.exit {
        Exit::Jump(label) => {
            live.insert(*label);
        }
        Exit::Switch(..) => block.children(&mut |child| live.add_all(&child.live)),
        Exit::Join(join) => {
            live = needed_by_points(join);
            live.add_all(&join.body.live);
            for point in &join.points {
                live.remove(point.label);
            }
        }
        _ => {}
    }
    live.add_atoms(&block.operands);
    live
}

/// What the points need from outside, their own labels apart.
pub fn needed_by_points(join: &Join) -> VarSet {
    let mut live = VarSet::default();
    for point in &join.points {
        live.add_all(&point.code.live);
    }
    for point in &join.points {
        for &var in point.parameters.iter().chain([&point.label]) {
            live.remove(var);
        }
    }
    live
}

/// The variables that each label in scope stands for.
#[derive(Default)]
pub struct Labels {
    all: VarSet,
    needs: Vec<VarSet>,
}

impl Labels {
    /// Notes the points of a join. Outer joins must have been noted first.
    pub fn enter(&mut self, join: &Join) {
        let needs = self.expand(&needed_by_points(join));
        for point in &join.points {
            self.all.insert(point.label);
            if self.needs.len() <= point.label.index() {
                self.needs.resize(point.label.index() + 1, VarSet::default());
            }
            self.needs[point.label.index()] = needs.clone();
        }
    }

    pub fn needs(&self, label: Var) -> &VarSet {
        &self.needs[label.index()]
    }

    /// The labels in a set.
    pub fn among(&self, live: &VarSet) -> Vec<Var> {
        let high = live.high.iter().zip(&self.all.high).map(|(live, all)| live & all).collect();
        VarSet { low: live.low & self.all.low, high }.to_vec()
    }

    /// The set with each label replaced by what it needs.
    pub fn expand(&self, live: &VarSet) -> VarSet {
        let mut expanded = live.clone();
        if !self.needs.is_empty() {
            for label in self.among(live) {
                expanded.remove(label);
                expanded.add_all(self.needs(label));
            }
        }
        expanded
    }
}
