//! Short-cut fusion: `foldr cons nil (build g)` is `g cons nil`.
//!
//! Note [Fusion on demand]
//!
//! A list function has a direct definition, and may name a second one, in terms of `foldr` and
//! `build`, with a `FUSED` pragma. The second is inlined only where it will fuse: where the call's
//! result meets a `foldr`, or a list that it folds comes straight from a producer. So a lone `map`
//! stays a call, and no rule is needed to turn it back. A small function of the user's that wraps
//! a producer or a consumer is one too, through its unfolding. A fused form may name a second in
//! its turn, which folds another argument.

use super::continuation::{Continuation, Frame};
use super::scope::Slot;
use super::{Next, Phase, Simplifier};
use crate::anf::term::{Atom, Expr, Lambda};
use crate::ila::value::{Constructor, Inline, Rep, Uses, Var};
use crate::names::Name;
use crate::optimise::cost::Guidance;
use crate::optimise::facts::{Facts, Unfolding};
use crate::optimise::options::Pass;
use crate::optimise::program::Program;
use crate::{known_names, symbol};
use std::sync::Arc;

known_names! {
    "Hsjvm.Base" {
        foldr = Value "foldrList";
        build = Value "build";
        augment = Value "augment";
        append = Value "++";
        one_shot = Value "oneShot";
    }
}

/// The position of the list among the arguments of `foldr`.
const FOLDED_LIST: usize = 2;
/// A fold over a list literal with no more elements than this is unrolled.
const LONGEST_UNROLLED: u32 = 10;

/// The definitions to inline where a call of this function would fuse, the preferred one first.
fn fusing_forms(program: &mut Program<'_>, facts: &Facts) -> [Option<Arc<Unfolding>>; 2] {
    let form = |facts: &Facts| {
        let is_usable = !facts.loop_breaker && facts.inline != Inline::Never;
        facts.unfolding.as_ref().filter(|it| is_usable && it.guidance.fuses()).cloned()
    };
    let Some(first) = facts.fused.map(|name| program.facts(name)) else {
        return [form(facts), None];
    };
    [form(&first), first.fused.and_then(|name| form(&program.facts(name)))]
}

/// The global that an expression ends by calling, and the number of its arguments.
fn final_call(expr: &Expr) -> Option<(Name, usize)> {
    match expr {
        Expr::App(Atom::Global(callee), arguments) => Some((*callee, arguments.len())),
        Expr::Let(binding) => final_call(&binding.body),
        Expr::LetRec(group) => final_call(&group.body),
        Expr::Case(case) => {
            let is_trivial = |it: &&Expr| match it {
                Expr::Atom(atom) => *atom == Atom::Con(Constructor::nil()),
                Expr::Case(inner) => inner.branch_count() == 0,
                _ => false,
            };
            let mut branches = case.branches().filter(|it| !is_trivial(it));
            branches.next().filter(|_| branches.next().is_none()).and_then(final_call)
        }
        _ => None,
    }
}

fn is_producer(program: &mut Program<'_>, (callee, arguments): (Name, usize)) -> bool {
    if callee == build() || callee == augment() {
        return true;
    }
    let facts = program.facts(callee);
    let [form, _] = fusing_forms(program, &facts);
    form.is_some_and(|form| form.guidance.produces && form.arity() == arguments)
}

/// The arguments, as bits, that a call folds.
fn consumed_arguments(program: &mut Program<'_>, callee: Name, arguments: usize) -> u32 {
    if callee == foldr() {
        return u32::from(arguments > FOLDED_LIST) << FOLDED_LIST;
    }
    let facts = program.facts(callee);
    let forms = fusing_forms(program, &facts).into_iter().flatten();
    forms.filter(|form| form.arity() <= arguments).fold(0, |all, form| all | form.guidance.consumes)
}

/// Records whether a function, whose occurrences are analysed, produces or consumes lists.
pub(in crate::optimise) fn note_fusion(
    program: &mut Program<'_>,
    lambda: &Lambda,
    guidance: &mut Guidance,
) {
    guidance.produces = final_call(&lambda.body).is_some_and(|call| is_producer(program, call));
    lambda.body.walk(&mut |expr| {
        let Expr::App(Atom::Global(callee), arguments) = expr else { return };
        let consumed = consumed_arguments(program, *callee, arguments.len());
        for (position, argument) in arguments.iter().enumerate().take(32) {
            if consumed >> position & 1 == 1 {
                let is_it = |it: &Var| it.uses == Uses::Once && Atom::Var(*it) == *argument;
                guidance.consumes |=
                    lambda.parameters.iter().take(32).position(is_it).map_or(0, |at| 1 << at);
            }
        }
    });
}

impl Simplifier<'_, '_> {
    fn is_fusing(&self) -> bool {
        self.phase == Phase::Early && self.inlines && self.runs(Pass::Fusion)
    }

    /// Whether inlining the function's direct definition now could lose a fusion.
    pub(super) fn awaits_fusion(&self, name: Name, facts: &Facts) -> bool {
        self.is_fusing() && (facts.fused.is_some() || [foldr(), build(), augment()].contains(&name))
    }

    /// What to go on with in place of the callee, if the call fuses. `arguments` are adjusted.
    pub(super) fn fuse(
        &mut self,
        callee: Name,
        facts: &Facts,
        arguments: &mut Vec<Atom>,
        continuation: &mut Continuation,
    ) -> Option<Expr> {
        if callee == one_shot() {
            self.mark_one_shot(arguments[0], 1);
            return Some(Expr::Atom(arguments.remove(0)));
        }
        // What has not fused shares the one compiled `++`, and is not a loop of its own.
        if callee == foldr()
            && self.phase == Phase::Late
            && arguments.len() == 3
            && self.is_cons(arguments[0])
        {
            *arguments = vec![arguments[FOLDED_LIST], arguments[1]];
            return Some(Expr::Atom(Atom::Global(append())));
        }
        if !self.is_fusing() || self.budget.is_exhausted() {
            return None;
        }
        if callee == foldr() {
            return self.start_fold(arguments, continuation);
        }
        if callee == build() || callee == augment() {
            return self.meet_fold(callee == augment(), arguments, continuation);
        }
        let forms = fusing_forms(self.program, facts);
        let mut forms = forms.iter().flatten().filter(|form| form.arity() <= arguments.len());
        let is_folded = matches!(continuation.top(), Some(Frame::Fold { .. }));
        let fed = forms.clone().find(|form| {
            (0..form.arity().min(32))
                .any(|at| form.guidance.consumes >> at & 1 == 1 && self.is_produced(arguments[at]))
        });
        let folded = forms
            .next()
            .filter(|it| is_folded && it.guidance.produces && it.arity() == arguments.len());
        fed.or(folded).map(|form| self.inline(&form.body, &form.guidance))
    }

    fn is_cons(&mut self, function: Atom) -> bool {
        let builds_cell = |value: &Expr| {
            matches!(value, Expr::Lambda(lambda) if matches!(&lambda.body, Expr::Con(constructor, fields)
                if *constructor == Constructor::cons() && *fields == Atom::of_all(&lambda.parameters)))
        };
        let function = self.resolve(function);
        let Atom::Var(var) = function else { return false };
        self.pending(function).is_some_and(builds_cell)
            || self
                .code(var)
                .is_some_and(|code| code.unfolding.as_ref().is_some_and(|(it, _)| builds_cell(it)))
    }

    fn is_produced(&mut self, list: Atom) -> bool {
        let list = self.resolve(list);
        self.is_literal(list)
            || self
                .pending(list)
                .and_then(final_call)
                .is_some_and(|call| is_producer(self.program, call))
    }

    /// Whether a list is written out, is short, and would have to be built at run time.
    fn is_literal(&mut self, mut list: Atom) -> bool {
        let mut is_constant = true;
        for _ in 0..=LONGEST_UNROLLED {
            let Some(Expr::Con(_, fields)) = self.pending(list) else {
                return list == Atom::Con(Constructor::nil()) && !is_constant;
            };
            let [head, tail] = fields[..] else { return false };
            is_constant &= self.is_constant(head);
            list = self.resolve(tail);
        }
        false
    }

    fn is_constant(&mut self, atom: Atom) -> bool {
        let atom = self.resolve(atom);
        match self.pending(atom) {
            Some(Expr::Con(_, fields)) => fields.clone().into_iter().all(|it| self.is_constant(it)),
            Some(value) => matches!(value, Expr::Constant(_)),
            None => !matches!(atom, Atom::Var(_)),
        }
    }

    /// `foldr cons nil (head : tail)` is `cons head (foldr cons nil tail)`.
    pub(super) fn fold_cell(
        &mut self,
        head: Atom,
        tail: Atom,
        continuation: &mut Continuation,
    ) -> Next {
        let (cons, nil) = continuation.pop_fold();
        self.changed = true;
        if self.resolve(tail) == Atom::Con(Constructor::nil()) {
            return Next::Continue(Expr::App(cons, vec![head, nil]));
        }
        let (cons, rest) = (self.operand(cons), self.fresh(Rep::Lazy, symbol!("rest")));
        let fold = Expr::App(Atom::Global(foldr()), vec![cons, nil, tail]);
        Next::Continue(Expr::let_in(
            Var { uses: Uses::Once, ..rest },
            fold,
            Expr::App(cons, vec![head, Atom::Var(rest)]),
        ))
    }

    fn mark_one_shot(&mut self, function: Atom, parameters: usize) {
        if let Atom::Var(var) = self.resolve(function)
            && let Slot::Pending(binding) = &mut self.variables[var.index()].slot
            && let Expr::Lambda(lambda) = &mut binding.1
        {
            for parameter in lambda.parameters.iter_mut().take(parameters) {
                self.changed |= !parameter.one_shot;
                parameter.one_shot = true;
            }
        }
    }

    /// Makes `foldr cons nil` the continuation of its list, where that can lead to something.
    fn start_fold(
        &mut self,
        arguments: &mut Vec<Atom>,
        continuation: &mut Continuation,
    ) -> Option<Expr> {
        let [cons, nil, list, ..] = arguments[..] else { return None };
        let list = self.resolve(list);
        if !self.is_produced(list) && !self.is_short(list) {
            return None;
        }
        continuation.push_arguments(arguments.split_off(FOLDED_LIST + 1));
        arguments.clear();
        continuation.push(Frame::Fold { cons, nil });
        Some(Expr::Atom(list))
    }

    /// Whether a list has at most one element on every path.
    fn is_short(&self, list: Atom) -> bool {
        fn check(expr: &Expr) -> bool {
            let nil = Atom::Con(Constructor::nil());
            match expr {
                Expr::Atom(atom) => *atom == nil,
                Expr::Con(_, fields) => fields.last() == Some(&nil),
                Expr::Let(binding) => check(&binding.body),
                Expr::Case(case) => case.branch_count() <= 3 && case.branches().all(check),
                _ => false,
            }
        }
        self.pending(list).map_or(check(&Expr::Atom(list)), check)
    }

    /// Handles `build g`, or `augment g rest`.
    fn meet_fold(
        &mut self,
        has_rest: bool,
        arguments: &mut Vec<Atom>,
        continuation: &mut Continuation,
    ) -> Option<Expr> {
        self.mark_one_shot(arguments[0], 2);
        let Some(&Frame::Fold { cons, nil }) = continuation.top() else { return None };
        if arguments.len() != 1 + has_rest as usize {
            return None;
        }
        continuation.pop();
        let (generator, rest) = (arguments[0], arguments.get(1).copied());
        arguments.clear();
        let Some(rest) = rest else { return Some(Expr::App(generator, vec![cons, nil])) };
        let (cons, folded_rest) = (self.operand(cons), self.fresh(Rep::Lazy, symbol!("rest")));
        let fold = Expr::App(Atom::Global(foldr()), vec![cons, nil, rest]);
        Some(Expr::let_in(
            folded_rest,
            fold,
            Expr::App(generator, vec![cons, Atom::Var(folded_rest)]),
        ))
    }

    /// Gives `foldr` a simplified list that is no `build`.
    pub(super) fn fold_opaque(&mut self, list: Expr, continuation: &mut Continuation) -> Next {
        let (cons, nil) = continuation.pop_fold();
        if matches!(list, Expr::Atom(atom) if atom == Atom::Con(Constructor::nil())) {
            return Next::Continue(Expr::Atom(nil));
        }
        let name = self.fresh(Rep::Lazy, symbol!("list"));
        self.bind_simplified(name, list);
        Next::Continue(Expr::App(Atom::Global(foldr()), vec![cons, nil, Atom::Var(name)]))
    }
}
