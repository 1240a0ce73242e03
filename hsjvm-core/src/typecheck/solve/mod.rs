//! The constraint solver. See Note [Constraints are flat] and Note [Levels].

mod ambiguity;
mod built_in;
mod class;
mod coercible;
mod defaulting;
mod givens;
mod improve;
mod normalise;
mod simplify;
mod unify;

pub use class::Lookup;
pub use defaulting::is_standard;
pub use givens::Givens;
pub use unify::Obstacle;

use super::checker::Checker;
use super::constraint::{Goal, Wanted};
use super::implication::ImplicationId;
use crate::names::{HashMap, Name};
use crate::typed::EvidenceId;
use crate::types::Type;

/// What one run of the solver remembers.
#[derive(Default)]
struct Memory {
    /// The constraints met so far, by declaration and anchor. One that is met again shares the
    /// evidence, even while that is being built: so recursive dictionaries come out as cycles.
    seen: HashMap<(u32, ImplicationId, Type), EvidenceId>,
    /// For a class's dependency and its determining arguments, a wanted's other arguments.
    determined: HashMap<(Name, usize, Vec<Type>), Vec<Type>>,
}

impl Checker<'_> {
    /// Solves what it can of the wanteds from position `start` on, and leaves the rest there.
    pub fn solve_from(&mut self, start: usize) {
        let (implication, declaration) = (self.implication, self.declaration);
        let mut memory = Memory::default();
        while self.wanted.len() > start {
            let progress = self.metas.progress;
            for wanted in self.wanted.split_off(start) {
                self.attempt(wanted, &mut memory);
            }
            if self.metas.progress == progress {
                break;
            }
        }
        (self.implication, self.declaration) = (implication, declaration);
    }

    /// Runs `check` on one top-level declaration, and solves what can be solved of it already.
    pub fn in_declaration<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        self.declaration += 1;
        let start = self.wanted.len();
        let result = check(self);
        self.solve_from(start);
        result
    }

    fn attempt(&mut self, wanted: Wanted, memory: &mut Memory) {
        (self.implication, self.declaration) = (wanted.implication, wanted.declaration);
        match wanted.goal {
            Goal::Equal { parts, found, expected } => {
                self.unify_or_defer(parts, found, expected, wanted.span);
            }
            Goal::Holds(predicate) => self.solve_predicate(predicate, wanted.span, memory),
        }
        self.check_limits(wanted.span);
    }
}
