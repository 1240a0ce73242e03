//! Case expressions: choosing the branch of a known value, and learning from the branch taken.

use super::continuation::{Continuation, Frame, Select};
use super::scope::{Float, Slot};
use super::{Next, Simplifier};
use crate::anf::term::{Alternative, Atom, Case, Expr};
use crate::ila::primitive::{Comparison, Number, Operation, Primitive};
use crate::ila::term::Pattern;
use crate::ila::value::{Constructor, Literal, Rep, Uses, Var};
use crate::optimise::options::Pass;
use std::rc::Rc;

/// No more failed tests than this are remembered, so that a long chain of them stays linear.
const MOST_EXCLUDED: usize = 32;

/// What tells a pattern from the others of its case.
pub(super) fn key(pattern: &Pattern) -> i64 {
    match pattern {
        Pattern::Con(constructor, _) => i64::from(constructor.tag),
        Pattern::Long(value) => *value,
    }
}

impl Simplifier<'_, '_> {
    pub(super) fn enter_case(
        &mut self,
        mut case: Box<Case>,
        continuation: &mut Continuation,
    ) -> Next {
        if case.branch_count() == 0 {
            continuation.clear();
        }
        let scrutinee = case.scrutinee.take();
        while let Some(inner) = self.merge_with_inner(&mut case) {
            case = inner;
        }
        // A comparison waits for the branch that it decides.
        if let (Expr::Prim(Operation::Primitive(Primitive::Compare(..)), _), Uses::Once, []) =
            (&scrutinee, case.binder.uses, &case.alternatives[..])
            && let Some(body) = case.default.take()
        {
            self.define(case.binder, Slot::Pending(Box::new((case.binder, scrutinee))));
            return Next::Continue(body);
        }
        continuation.push(Frame::Select(Select { case, copyable: false }));
        Next::Continue(scrutinee)
    }

    /// `case _ of v -> case v of branches` is `case _ of branches`.
    fn merge_with_inner(&mut self, outer: &mut Case) -> Option<Box<Case>> {
        let names_outer = |inner: &mut Expr| matches!(inner, Expr::Case(it) if matches!(it.scrutinee, Expr::Atom(Atom::Var(var)) if var == outer.binder));
        let is_plain = outer.alternatives.is_empty() && outer.binder.rep != Rep::Lazy;
        let Expr::Case(mut inner) =
            outer.default.take_if(|inner| is_plain && names_outer(inner))?
        else {
            return None;
        };
        if outer.binder.uses != Uses::Once {
            inner.binder.uses = Uses::Many;
            self.define(outer.binder, Slot::Alias(Atom::Var(inner.binder)));
        }
        Some(inner)
    }

    /// Gives a simplified scrutinee to the case on top of the continuation.
    pub(super) fn select(&mut self, scrutinee: Expr, continuation: &mut Continuation) -> Next {
        if let Some(Frame::Select(select)) = continuation.top()
            && select.case.branch_count() == 0
        {
            let mut case = continuation.pop_select().case;
            case.scrutinee = scrutinee;
            return Next::Done(Expr::Case(case));
        }
        if let Expr::Atom(atom) = scrutinee
            && let Some((constructor, fields)) = self.known_constructor(atom)
        {
            return self.select_constructor(constructor, fields, Some(atom), continuation);
        }
        let mut case = continuation.pop_select().case;
        match scrutinee {
            Expr::Atom(atom) => self.select_atom(atom, case, continuation),
            Expr::Lambda(_) | Expr::Con(..) => {
                self.changed = true;
                self.bind_simplified(case.binder, scrutinee);
                self.take_default(*case, continuation)
            }
            _ => match self.equality_to_switch(&scrutinee, &mut case) {
                Some(subject) => self.select_atom(subject, case, continuation),
                None => self.branch(scrutinee, case, continuation),
            },
        }
    }

    /// Case of known constructor. `existing` is the value, if it has been built already.
    pub(super) fn select_constructor(
        &mut self,
        constructor: Constructor,
        mut fields: Vec<Atom>,
        existing: Option<Atom>,
        continuation: &mut Continuation,
    ) -> Next {
        let mut case = continuation.pop_select().case;
        self.changed = true;
        if let Some(value) = existing {
            self.define(case.binder, Slot::Alias(value));
        } else if case.binder.uses != Uses::Dead && !constructor.is_step() {
            self.operands(&mut fields);
            self.bind_now(case.binder, Expr::Con(constructor, fields.clone()));
        }
        let matches =
            |it: &Alternative| matches!(it.pattern, Pattern::Con(c, _) if c == constructor);
        let Some(index) = case.alternatives.iter().position(matches) else {
            return self.take_default(*case, continuation);
        };
        let Alternative { pattern, body } = case.alternatives.swap_remove(index);
        for (&variable, field) in pattern.variables().iter().zip(fields) {
            self.bind_atom(variable, field);
        }
        Next::Continue(body)
    }

    /// Without a default, the code is unreachable.
    fn take_default(&mut self, case: Case, continuation: &mut Continuation) -> Next {
        if let Some(default) = case.default {
            return Next::Continue(default);
        }
        continuation.clear();
        let binder = self.fresh(Rep::Value, crate::symbol!("unreachable"));
        Next::Done(Expr::case(Expr::Atom(Atom::Con(Constructor::unit())), binder, Vec::new(), None))
    }

    fn select_atom(
        &mut self,
        atom: Atom,
        mut case: Box<Case>,
        continuation: &mut Continuation,
    ) -> Next {
        if let Atom::Literal(Literal::Long(value)) = atom {
            let index = case.alternatives.iter().position(|it| key(&it.pattern) == value);
            if let Some(index) = index {
                case.default = Some(case.alternatives.swap_remove(index).body);
            }
            case.alternatives.clear();
        } else if let Atom::Var(var) = atom
            && let Slot::Excluded(keys) = self.slot(var)
        {
            case.alternatives.retain(|alternative| !keys.contains(&key(&alternative.pattern)));
            if let Some(Pattern::Con(constructor, _)) =
                case.alternatives.first().map(|it| &it.pattern)
                && keys.len() + case.alternatives.len() == constructor.family_size as usize
            {
                case.default = None;
            }
        }
        if case.alternatives.is_empty() && self.is_evaluated(atom) {
            self.changed |= case.default.is_some();
            self.define(case.binder, Slot::Alias(atom));
            return self.take_default(*case, continuation);
        }
        self.branch(Expr::Atom(atom), case, continuation)
    }

    /// Turns `case x == 5 of { 1 -> a; _ -> b }` into `case x of { 5 -> a; _ -> b }`, so that a
    /// chain of tests merges into one switch. Returns the `x`.
    fn equality_to_switch(&mut self, scrutinee: &Expr, case: &mut Case) -> Option<Atom> {
        let &Expr::Prim(Operation::Primitive(Primitive::Compare(Number::Long, test)), ref operands) =
            scrutinee
        else {
            return None;
        };
        let ([subject, Atom::Literal(Literal::Long(value))]
        | [Atom::Literal(Literal::Long(value)), subject]) = operands[..]
        else {
            return None;
        };
        let is_equality = matches!(test, Comparison::Eq | Comparison::Ne);
        if !is_equality
            || case.binder.uses != Uses::Dead
            || case.branch_count() != 2
            || !self.runs(Pass::CaseMerge)
        {
            return None;
        }
        let first = case.alternatives.remove(0);
        let second = case.alternatives.pop().map(|it| it.body).or(case.default.take())?;
        let first_is_equal = (key(&first.pattern) == 1) == (test == Comparison::Eq);
        let (body, unequal) =
            if first_is_equal { (first.body, second) } else { (second, first.body) };
        case.alternatives.push(Alternative { pattern: Pattern::Long(value), body });
        case.default = Some(unequal);
        Some(subject)
    }

    /// Emits a case whose outcome is not known.
    fn branch(
        &mut self,
        scrutinee: Expr,
        mut case: Box<Case>,
        continuation: &mut Continuation,
    ) -> Next {
        case.binder.uses = Uses::Many;
        if case.branch_count() == 1 {
            let subject = self.name_outcome(&scrutinee, case.binder);
            let (pattern, body) = match case.alternatives.pop() {
                Some(Alternative { mut pattern, body }) => {
                    self.enter_pattern(subject, &mut pattern);
                    (Some(pattern), body)
                }
                None => (None, case.default.take().expect("the one branch is the default")),
            };
            self.floats.push(Float::Case { scrutinee, binder: case.binder, pattern });
            return Next::Continue(body);
        }
        self.make_copyable(continuation);
        for Alternative { pattern, body } in &mut case.alternatives {
            *body = self.scoped(|this| {
                let subject = this.name_outcome(&scrutinee, case.binder);
                this.enter_pattern(subject, pattern);
                let rest = this.copy(continuation);
                this.spine(body.take(), rest)
            });
        }
        if let Some(body) = case.default.take() {
            case.default = Some(self.scoped(|this| {
                let subject = this.name_outcome(&scrutinee, case.binder);
                this.assume_no_match(subject, &case.alternatives);
                this.spine(body, continuation.take())
            }));
        }
        continuation.clear();
        case.scrutinee = scrutinee;
        Next::Done(self.tidy_case(Expr::Case(case)))
    }

    /// Makes the scrutinised variable and the binder one, so that neither is evaluated again.
    /// Returns the one that stays.
    fn name_outcome(&mut self, scrutinee: &Expr, binder: Var) -> Var {
        let Expr::Atom(Atom::Var(scrutinised)) = *scrutinee else { return binder };
        let (replaced, kept) = match scrutinised.rep {
            Rep::Lazy => (scrutinised, binder),
            _ => (binder, scrutinised),
        };
        self.assume(replaced, Slot::Alias(Atom::Var(kept)));
        kept
    }

    fn enter_pattern(&mut self, subject: Var, pattern: &mut Pattern) {
        pattern.variables_mut().iter_mut().for_each(|field| field.uses = Uses::Many);
        self.assume_match(subject, pattern);
    }

    pub(super) fn assume_match(&mut self, subject: Var, pattern: &Pattern) {
        let slot = match pattern {
            Pattern::Long(value) => Slot::Alias(Atom::long(*value)),
            Pattern::Con(constructor, _) if constructor.is_step() => return,
            Pattern::Con(constructor, fields) if fields.is_empty() => {
                Slot::Alias(Atom::Con(*constructor))
            }
            Pattern::Con(constructor, fields) => {
                fields
                    .iter()
                    .for_each(|field| self.variables[field.index()].container = Some(subject));
                Slot::Con(*constructor, fields.iter().map(|&field| Atom::Var(field)).collect())
            }
        };
        self.assume(subject, slot);
    }

    fn assume_no_match(&mut self, subject: Var, alternatives: &[Alternative]) {
        let earlier: &[i64] =
            if let Slot::Excluded(keys) = self.slot(subject) { keys } else { &[] };
        let keys = alternatives.iter().map(|it| key(&it.pattern)).chain(earlier.iter().copied());
        let keys: Rc<[i64]> = keys.take(MOST_EXCLUDED).collect();
        self.assume(subject, Slot::Excluded(keys));
    }
}
