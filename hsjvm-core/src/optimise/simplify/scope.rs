//! What the simplifier knows of the variables in scope, and the bindings that it has made.

use super::Simplifier;
use crate::anf::term::{Atom, Expr, JoinPoint};
use crate::ila::term::Pattern;
use crate::ila::value::{Constructor, Rep, Var};
use crate::names::Name;
use crate::optimise::cost::Guidance;
use crate::optimise::facts::Shape;
use std::rc::Rc;

/// A chain of top-level aliases is followed this far, so that a cyclic one ends.
const LONGEST_ALIAS_CHAIN: u32 = 16;

#[derive(Default)]
pub(super) struct Variable {
    pub(super) slot: Slot,
    /// The constructor value that it was last taken out of.
    pub(super) container: Option<Var>,
    /// Whether the output may use it.
    pub(super) mentioned: bool,
}

#[derive(Default)]
pub(super) enum Slot {
    #[default]
    Unknown,
    /// Stands for this atom.
    Alias(Atom),
    /// A binding that is used once, and waits unsimplified for that use.
    Pending(Box<(Var, Expr)>),
    PendingJoin(Box<JoinPoint>),
    /// Bound to a thunk by a `let`.
    Thunk,
    Con(Constructor, Rc<[Atom]>),
    /// None of the constructors with these tags, or none of these numbers.
    Excluded(Rc<[i64]>),
    /// A function or a join point.
    Code(Rc<Code>),
    /// An instance applied to dictionaries that are not all constant.
    Dictionary(Name, Rc<[Atom]>),
}

pub(super) struct Code {
    pub(super) parameters: Vec<Var>,
    pub(super) worker: bool,
    pub(super) always_inline: bool,
    /// A simplified lambda, if it is small enough to copy.
    pub(super) unfolding: Option<(Expr, Guidance)>,
}

/// A binding that will enclose the rest of the output.
pub(super) enum Float {
    Let(Var, Expr),
    LetRec(Vec<(Var, Expr)>),
    Join {
        recursive: bool,
        points: Vec<JoinPoint>,
    },
    /// A case with one branch.
    Case {
        scrutinee: Expr,
        binder: Var,
        pattern: Option<Pattern>,
    },
}

/// The heights of the stacks at the start of a scope.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub(super) floats: usize,
    undo: usize,
}

impl Simplifier<'_, '_> {
    pub(super) fn make_room(&mut self) {
        while self.variables.len() < self.supply.next as usize {
            self.variables.push(Variable {
                slot: Slot::Unknown,
                container: None,
                mentioned: false,
            });
        }
    }

    #[inline(always)]
    pub(super) fn slot(&self, var: Var) -> &Slot {
        &self.variables[var.index()].slot
    }

    pub(super) fn code(&self, var: Var) -> Option<Rc<Code>> {
        if let Slot::Code(code) = self.slot(var) { Some(code.clone()) } else { None }
    }

    /// Records what a binder is, for its whole scope.
    pub(super) fn define(&mut self, var: Var, slot: Slot) {
        self.variables[var.index()].slot = slot;
    }

    /// Records what holds of a variable until the current scope ends.
    pub(super) fn assume(&mut self, var: Var, slot: Slot) {
        let before = std::mem::replace(&mut self.variables[var.index()].slot, slot);
        self.undo.push((var.id, before));
    }

    pub(super) fn mark(&self) -> Mark {
        Mark { floats: self.floats.len(), undo: self.undo.len() }
    }

    /// Ends a scope: encloses `body` in its floats, and forgets its assumptions.
    pub(super) fn close(&mut self, mark: Mark, mut body: Expr) -> Expr {
        while self.floats.len() > mark.floats {
            body = match self.floats.pop().expect("the stack is above the mark") {
                Float::Let(binder, value) => Expr::let_in(binder, value, body),
                Float::LetRec(bindings) => Expr::let_rec(bindings, body),
                Float::Join { recursive, points } => Expr::join(recursive, points, body),
                Float::Case { scrutinee, binder, pattern: None } => {
                    self.tidy_case(Expr::evaluate(scrutinee, binder, body))
                }
                Float::Case { scrutinee, binder, pattern: Some(pattern) } => {
                    self.tidy_case(Expr::unpack(scrutinee, binder, pattern, body))
                }
            };
        }
        while self.undo.len() > mark.undo {
            let (id, before) = self.undo.pop().expect("the stack is above the mark");
            self.variables[id as usize].slot = before;
        }
        body
    }

    pub(super) fn scoped(&mut self, simplify: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let mark = self.mark();
        let body = simplify(self);
        self.close(mark, body)
    }

    /// Follows aliases. The result may be a variable whose binding is pending.
    pub(super) fn resolve(&mut self, mut atom: Atom) -> Atom {
        let mut hops = 0;
        loop {
            match atom {
                Atom::Var(var) => match self.slot(var) {
                    Slot::Alias(target) => atom = *target,
                    Slot::Con(..) | Slot::Code(_) => {
                        return Atom::Var(Var { rep: Rep::Value, ..var });
                    }
                    _ => return atom,
                },
                Atom::Global(name) => match self.program.facts(name).shape {
                    Shape::Alias(target) if hops < LONGEST_ALIAS_CHAIN => {
                        (atom, hops) = (target, hops + 1);
                    }
                    _ => return atom,
                },
                Atom::Literal(_) | Atom::Con(_) => return atom,
            }
        }
    }

    /// The unsimplified value of a resolved atom whose binding is pending.
    pub(super) fn pending(&self, atom: Atom) -> Option<&Expr> {
        match atom {
            Atom::Var(var) => match self.slot(var) {
                Slot::Pending(binding) => Some(&binding.1),
                _ => None,
            },
            _ => None,
        }
    }

    fn take_pending_binding(&mut self, atom: Atom) -> Option<(Var, Expr)> {
        let (Atom::Var(var), Some(_)) = (atom, self.pending(atom)) else { return None };
        match std::mem::take(&mut self.variables[var.index()].slot) {
            Slot::Pending(binding) => Some(*binding),
            _ => None,
        }
    }

    pub(super) fn take_pending(&mut self, atom: Atom) -> Option<Expr> {
        let (_, value) = self.take_pending_binding(atom)?;
        self.changed = true;
        Some(value)
    }

    pub(super) fn mention(&mut self, atom: Atom) {
        if let Atom::Var(var) = atom {
            self.variables[var.index()].mentioned = true;
        }
    }

    /// The atom as the output may use it. A pending binding is made here.
    pub(super) fn operand(&mut self, atom: Atom) -> Atom {
        let mut atom = self.resolve(atom);
        if let Some((binder, value)) = self.take_pending_binding(atom) {
            self.bind_now(binder, value);
            let rep = if binder.rep.is_number() { binder.rep } else { Rep::Lazy };
            atom = self.resolve(Atom::Var(Var { rep, ..binder }));
        }
        self.mention(atom);
        atom
    }

    pub(super) fn operands(&mut self, atoms: &mut [Atom]) {
        for atom in atoms {
            *atom = self.operand(*atom);
        }
    }

    /// Of a resolved atom.
    pub(super) fn is_evaluated(&mut self, atom: Atom) -> bool {
        match atom {
            Atom::Global(name) => self.program.facts(name).is_evaluated(),
            _ => atom.rep() != Rep::Lazy,
        }
    }

    /// Whether evaluating a resolved atom is known to fail.
    pub(super) fn is_bottom(&mut self, atom: Atom) -> bool {
        matches!(atom, Atom::Global(name) if self.program.facts(name).diverges_given(0))
    }

    /// The constructor and fields of a resolved atom.
    pub(super) fn known_constructor(&mut self, atom: Atom) -> Option<(Constructor, Vec<Atom>)> {
        match atom {
            Atom::Con(constructor) => Some((constructor, Vec::new())),
            Atom::Var(var) => match self.slot(var) {
                Slot::Con(constructor, fields) => Some((*constructor, fields.to_vec())),
                _ => None,
            },
            Atom::Global(name) => match &self.program.facts(name).shape {
                Shape::Con(constructor, fields) => Some((*constructor, fields.clone())),
                _ => None,
            },
            Atom::Literal(_) => None,
        }
    }

    /// A value in scope that was matched as this very constructor with these very fields.
    pub(super) fn existing_value(
        &mut self,
        constructor: Constructor,
        fields: &[Atom],
    ) -> Option<Atom> {
        let container = fields.iter().find_map(|field| match field {
            Atom::Var(var) => self.variables[var.index()].container,
            _ => None,
        })?;
        let existing = self.resolve(Atom::Var(container));
        let (known, known_fields) = self.known_constructor(existing)?;
        let same = known == constructor
            && known_fields.iter().zip(fields).all(|(old, new)| self.resolve(*old) == *new);
        same.then(|| self.operand(existing))
    }
}
