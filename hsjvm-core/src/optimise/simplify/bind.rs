//! Bindings: moving those that are used once, floating lets out of lets, and evaluating cheap
//! thunks at once.

use super::Simplifier;
use super::continuation::Continuation;
use super::scope::{Code, Float, Slot};
use crate::anf::term::{Atom, Expr, Lambda};
use crate::ila::term::Pattern;
use crate::ila::value::{ConstructorKind, Inline, Rep, Uses, Var};
use crate::optimise::cost::{Guidance, LARGEST_UNFOLDING};
use crate::optimise::eagerness;
use std::rc::Rc;

/// At most this many bindings leave a thunk, so that a long literal is built in pieces.
const MOST_FLOATS: usize = 24;
/// At most this many operations are run early to save a thunk.
const MOST_SPECULATED: usize = 10;

impl Simplifier<'_, '_> {
    /// Handles `let binder = value`.
    pub(super) fn bind_lazily(&mut self, binder: Var, value: Expr) {
        match binder.uses {
            Uses::Dead => {}
            _ if self.moves_to_its_use(binder, &value) => {
                self.define(binder, Slot::Pending(Box::new((binder, value))));
            }
            _ => self.bind_now(binder, value),
        }
    }

    fn moves_to_its_use(&mut self, binder: Var, value: &Expr) -> bool {
        binder.inline != Inline::Never
            && can_take(binder.uses, value)
            && !value.selected_from().is_some_and(|source| self.is_suspended(source))
    }

    /// Whether the variable is a thunk made here. Its selectors stay together, where the back end
    /// can keep them from leaking.
    fn is_suspended(&mut self, var: Var) -> bool {
        matches!(self.resolve(Atom::Var(var)), Atom::Var(it) if matches!(self.slot(it), Slot::Thunk))
    }

    /// Makes a parameter or a pattern variable stand for an atom.
    pub(super) fn bind_atom(&mut self, binder: Var, atom: Atom) {
        if binder.uses == Uses::Dead {
            return;
        }
        let mut atom = self.resolve(atom);
        if self.pending(atom).is_some_and(|value| !can_take(binder.uses, value)) {
            atom = self.operand(atom);
        }
        self.define(binder, Slot::Alias(atom));
    }

    /// Simplifies a binding where it stands, and adds it to the floats.
    pub(super) fn bind_now(&mut self, binder: Var, value: Expr) {
        if binder.rep.is_number() {
            return match self.spine(value, Continuation::new()) {
                Expr::Atom(atom) => self.define(binder, Slot::Alias(atom)),
                scrutinee => self.floats.push(Float::Case {
                    scrutinee,
                    binder: Var { uses: Uses::Many, ..binder },
                    pattern: None,
                }),
            };
        }
        // Its uses may count on an evaluated binding staying so, however much floats out of it.
        let value = match binder.rep {
            Rep::Value => self.spine(value, Continuation::new()),
            _ => self.right_hand_side(value),
        };
        self.bind_simplified(binder, value);
    }

    pub(super) fn bind_simplified(&mut self, binder: Var, value: Expr) {
        if let Some(binder) = self.record(binder, &value) {
            self.floats.push(Float::Let(binder, value));
        }
    }

    /// Simplifies what would be a thunk. Where that is a value under some bindings, the bindings
    /// stay among the floats, and the value is bare.
    fn right_hand_side(&mut self, value: Expr) -> Expr {
        let mark = self.mark();
        let result = self.spine(value, Continuation::new());
        let floats = &self.floats[mark.floats..];
        let is_lazy = |float: &&Float| matches!(float, Float::Let(..) | Float::LetRec(_));
        let speculated = floats.len() - floats.iter().filter(is_lazy).count();
        let can_float = (result.is_value() || matches!(result, Expr::Atom(_)))
            && floats.len() <= MOST_FLOATS
            && (speculated == 0
                || self.may_speculate
                    && speculated <= MOST_SPECULATED
                    && floats.iter().all(|float| is_lazy(&float) || is_speculable(float)));
        if can_float { result } else { self.close(mark, result) }
    }

    /// Notes what a simplified binding holds. Returns its binder, unless it is a mere alias.
    fn record(&mut self, binder: Var, value: &Expr) -> Option<Var> {
        let slot = match value {
            Expr::Atom(atom) if binder.uses != Uses::LoopBreaker => {
                self.define(binder, Slot::Alias(*atom));
                self.changed = true;
                return None;
            }
            Expr::Con(constructor, fields) => Slot::Con(*constructor, fields[..].into()),
            Expr::Lambda(lambda) => self.function_slot(binder, lambda),
            _ => self.instance_application(value).unwrap_or(Slot::Thunk),
        };
        self.define(binder, slot);
        let rep = if value.is_value() { Rep::Value } else { Rep::Lazy };
        Some(Var { rep, uses: Uses::Many, ..binder })
    }

    fn function_slot(&self, binder: Var, lambda: &Lambda) -> Slot {
        let always_inline = binder.inline == Inline::Always;
        let limit = if always_inline { 8 * LARGEST_UNFOLDING } else { LARGEST_UNFOLDING / 2 };
        let guidance = (binder.uses != Uses::LoopBreaker && binder.inline != Inline::Never)
            .then(|| Guidance::measure(&lambda.parameters, &lambda.body, limit))
            .flatten()
            .filter(|guidance| always_inline || guidance.is_ever_favoured());
        let unfolding = guidance.map(|guidance| (Expr::Lambda(Box::new(lambda.clone())), guidance));
        let (parameters, worker) = (lambda.parameters.clone(), lambda.is_worker());
        Slot::Code(Rc::new(Code { parameters, worker, always_inline, unfolding }))
    }

    /// Handles a `LetRec`, in which each binding but a loop breaker follows those that it uses.
    /// A copy of simplified code no longer says which those are, and there all are breakers.
    pub(super) fn bind_group(&mut self, mut bindings: Vec<(Var, Expr)>) {
        let is_analysed = bindings.iter().any(|(binder, _)| binder.uses == Uses::LoopBreaker);
        for (binder, value) in &mut bindings {
            if !is_analysed {
                binder.uses = Uses::LoopBreaker;
            }
            if let (Uses::LoopBreaker, Expr::Lambda(lambda)) = (binder.uses, value) {
                self.define(*binder, self.function_slot(*binder, lambda));
            }
        }
        let start = self.floats.len();
        let outside = std::mem::replace(&mut self.may_speculate, false);
        for (binder, value) in bindings {
            let value = match value {
                _ if self.moves_to_its_use(binder, &value) => {
                    self.define(binder, Slot::Pending(Box::new((binder, value))));
                    continue;
                }
                // Earlier members may already count on this being a value.
                Expr::Con(constructor, mut fields) => {
                    self.operands(&mut fields);
                    Expr::Con(constructor, fields)
                }
                _ => self.right_hand_side(value),
            };
            self.bind_simplified(binder, value);
        }
        self.may_speculate = outside;
        self.merge_into_group(start);
    }

    /// Makes one `LetRec` of the floats from `start` on.
    fn merge_into_group(&mut self, start: usize) {
        let mut members = Vec::new();
        for float in self.floats.drain(start..) {
            match float {
                Float::Let(binder, value) => members.push((binder, value)),
                Float::LetRec(bindings) => members.extend(bindings),
                Float::Join { .. } | Float::Case { .. } => unreachable!("only lets leave a group"),
            }
        }
        self.floats.push(Float::LetRec(members));
    }
}

/// Whether the value can move to its binder's only use without being computed more often.
fn can_take(uses: Uses, value: &Expr) -> bool {
    match uses {
        Uses::Once => true,
        Uses::OnceInLambda => matches!(value, Expr::Lambda(_)),
        _ => false,
    }
}

fn is_speculable(float: &Float) -> bool {
    let Float::Case { scrutinee, pattern, .. } = float else { return false };
    match scrutinee {
        Expr::Atom(atom) => {
            atom.rep() == Rep::Value
                && matches!(pattern, Some(Pattern::Con(it, _)) if it.family_size == 1 && it.kind != ConstructorKind::Refining)
        }
        Expr::Prim(operation, operands) => eagerness::is_speculable(operation, operands),
        _ => false,
    }
}
