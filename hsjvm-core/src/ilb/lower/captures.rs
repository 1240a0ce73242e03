//! What a closure captures.
//!
//! Note [Linked closures]
//!
//! A closure holds exactly its free variables, and so keeps nothing else alive. But in a `do` block
//! that binds hundreds of variables for its last line, each continuation would copy them all. So a
//! closure with very many free variables holds them in frames, which the closures inside it share.

use super::Lowering;
use crate::ila::value::Rep;
use crate::ilb::term::{Atom, Op, Var};
use crate::ilb::usage::Use;
use crate::names::HashMap;

/// The most values that a closure holds itself, frames apart.
const MOST_FLAT: usize = 32;

#[derive(Default)]
pub struct Captures {
    /// What the enclosing code passes, each once.
    pub operands: Vec<Atom>,
    pub reps: Vec<Rep>,
    /// An ILA-ANF variable that stands for each operand, unless that is a frame.
    pub representatives: Vec<u32>,
    /// Every ILA-ANF variable involved, with what it is inside the closure.
    pub names: Vec<(u32, Atom)>,
    parameters: HashMap<Atom, Var>,
}

impl Captures {
    /// The parameter that receives an operand.
    fn parameter(&mut self, operand: Atom, rep: Rep, id: u32) -> Var {
        let next = Var(self.operands.len() as u32);
        let parameter = *self.parameters.entry(operand).or_insert(next);
        if parameter == next {
            self.operands.push(operand);
            self.reps.push(rep);
            self.representatives.push(id);
        }
        parameter
    }
}

impl Lowering {
    /// The representation of an atom that depends on the code's variables.
    pub(super) fn local_rep(&self, atom: Atom) -> Option<Rep> {
        match atom {
            Atom::Var(var) => Some(self.variables[var.index()]),
            Atom::Spilled(_, _, rep) => Some(rep),
            _ => None,
        }
    }

    /// One capture for each value that is needed.
    pub(super) fn captures(&self, free: &[Use]) -> Captures {
        let mut captures = Captures::default();
        for occurrence in free {
            let ids = match self.functions.get(&occurrence.id) {
                Some(function) if occurrence.called => &function.needs[..],
                None if occurrence.called => &[],
                _ => std::slice::from_ref(&occurrence.id),
            };
            for &id in ids {
                let atom = self.atoms[id as usize];
                if let Some(rep) = self.local_rep(atom) {
                    let parameter = captures.parameter(atom, rep, id);
                    captures.names.push((id, Atom::Var(parameter)));
                }
            }
        }
        captures
    }

    /// The captures of the closure with this key in `usage`. See Note [Linked closures].
    pub(super) fn linked_captures(&mut self, key: usize) -> Captures {
        let flat = self.captures(&self.usage[key].free);
        if flat.operands.len() <= MOST_FLAT {
            return flat;
        }
        let mut places = flat.operands;
        let loose = places.iter().filter(|atom| matches!(atom, Atom::Var(_))).count();
        if loose > MOST_FLAT {
            let frame = self.emit(Rep::Value, Op::NewFrame(loose as u32), Vec::new());
            let loose = places.iter_mut().zip(&flat.reps).filter(|it| matches!(it.0, Atom::Var(_)));
            for (index, (place, &rep)) in (0..).zip(loose) {
                self.emit(Rep::Token, Op::Spill(index), vec![frame, *place]);
                *place = frame.var().map_or(*place, |frame| Atom::Spilled(frame, index, rep));
            }
        }
        let mut linked = Captures::default();
        for (id, inside) in flat.names {
            let Atom::Var(position) = inside else { continue };
            let inside = match places[position.index()] {
                place @ Atom::Spilled(frame, index, rep) => {
                    self.bind(id, place);
                    Atom::Spilled(linked.parameter(Atom::Var(frame), Rep::Value, id), index, rep)
                }
                place => Atom::Var(linked.parameter(place, flat.reps[position.index()], id)),
            };
            linked.names.push((id, inside));
        }
        linked
    }
}
