//! Calls: beta reduction, inlining, and partial applications of known functions.

use super::continuation::{Continuation, Frame};
use super::scope::Slot;
use super::{Next, Phase, Simplifier};
use crate::anf::term::{Atom, Expr, Lambda};
use crate::ila::value::{Inline, Rep, Uses, Var};
use crate::names::Name;
use crate::optimise::cost::{CallSite, Guidance};
use crate::optimise::facts::{Facts, Shape, Unfolding};
use crate::optimise::options::{Level, Pass};
use crate::symbol;

impl Simplifier<'_, '_> {
    pub(super) fn lambda(
        &mut self,
        mut lambda: Box<Lambda>,
        continuation: &mut Continuation,
    ) -> Next {
        if let Some(Frame::Apply(_)) = continuation.top() {
            return self.beta_reduce(lambda, continuation);
        }
        let speculates = self.runs(Pass::Speculation);
        let outside = std::mem::replace(&mut self.may_speculate, speculates);
        lambda.body = self.closed(lambda.body.take());
        self.may_speculate = outside;
        lambda.parameters.iter_mut().for_each(|parameter| parameter.uses = Uses::Many);
        if !lambda.is_worker()
            && let Expr::Lambda(inner) = &mut lambda.body
        {
            lambda.parameters.append(&mut inner.parameters);
            lambda.body = inner.body.take();
        }
        self.rebuild(Expr::Lambda(lambda), continuation)
    }

    fn beta_reduce(&mut self, mut lambda: Box<Lambda>, continuation: &mut Continuation) -> Next {
        self.changed = true;
        let mut arguments = continuation.pop_arguments();
        let count = arguments.len().min(lambda.parameters.len());
        continuation.push_arguments(arguments.split_off(count));
        let is_saturated = count == lambda.parameters.len();
        for (mut parameter, argument) in lambda.parameters.drain(..count).zip(arguments) {
            if !is_saturated && parameter.uses != Uses::Dead {
                // Its uses are now under the lambda that remains.
                parameter.uses = Uses::Many;
            }
            self.bind_atom(parameter, argument);
        }
        Next::Continue(if is_saturated { lambda.body } else { Expr::Lambda(lambda) })
    }

    /// Applies a resolved atom to the arguments on top of the continuation.
    pub(super) fn call(&mut self, callee: Atom, continuation: &mut Continuation) -> Next {
        let arguments = continuation.pop_arguments();
        let code = match callee {
            Atom::Global(name) => return self.call_global(name, arguments, continuation),
            Atom::Var(var) => self.code(var),
            _ => None,
        };
        let Some(code) = code else {
            return self.emit_call(callee, 0, false, arguments, continuation);
        };
        if let Some((body, guidance)) = &code.unfolding
            && arguments.len() >= code.parameters.len()
            && self.should_inline(guidance, code.always_inline, &arguments, continuation)
        {
            continuation.push_arguments(arguments);
            return Next::Continue(self.inline(body, guidance));
        }
        self.emit_call(callee, code.parameters.len(), code.worker, arguments, continuation)
    }

    fn call_global(
        &mut self,
        name: Name,
        mut arguments: Vec<Atom>,
        continuation: &mut Continuation,
    ) -> Next {
        let (callee, facts) = (Atom::Global(name), self.program.facts(name));
        if facts.diverges_given(arguments.len()) {
            continuation.push_arguments(arguments.split_off(facts.arity()));
            self.operands(&mut arguments);
            return self.diverge(Expr::apply(callee, arguments), Rep::Value, continuation);
        }
        let resolved = self.resolve_overloading(name, &facts, &mut arguments);
        let fused = || self.fuse(name, &facts, &mut arguments, continuation);
        if let Some(replacement) = resolved.or_else(fused) {
            self.changed = true;
            continuation.push_arguments(arguments);
            return Next::Continue(replacement);
        }
        if let Some(unfolding) = self.take_as_sole_caller(name, &arguments) {
            continuation.push_arguments(arguments);
            return Next::Continue(self.inline(&unfolding.body, &unfolding.guidance));
        }
        if let Some(unfolding) = self.unfolding_for(name, &facts, &arguments, continuation) {
            continuation.push_arguments(arguments);
            return Next::Continue(self.inline(&unfolding.body, &unfolding.guidance));
        }
        if let Some(copy) = self.saturated_copy(name, &facts, &arguments) {
            self.changed = true;
            continuation.push_arguments(arguments);
            return Next::Continue(Expr::Atom(Atom::Global(copy)));
        }
        let worker = matches!(facts.shape, Shape::Function { worker: true, .. });
        // A class function applied to just its dictionaries is resolved later, or is a thunk.
        let arity = if arguments.len() <= facts.dictionaries as usize { 0 } else { facts.arity() };
        self.emit_call(callee, arity, worker, arguments, continuation)
    }

    fn take_as_sole_caller(&mut self, name: Name, arguments: &[Atom]) -> Option<Unfolding> {
        let offers = &mut self.program.for_sole_caller;
        let may_inline = self.phase == Phase::Late && self.inlines;
        offers.get(&name).filter(|it| may_inline && it.arity() <= arguments.len())?;
        offers.remove(&name)
    }

    fn saturated_copy(&mut self, name: Name, facts: &Facts, arguments: &[Atom]) -> Option<Name> {
        let unfolding = facts.unfolding.as_ref().filter(|_| facts.further_arguments > 0)?;
        let taken = arguments.get(..unfolding.arity() + facts.further_arguments as usize)?;
        if taken.len() <= facts.arity() {
            return None;
        }
        self.program.saturate(name, &taken.iter().map(Atom::rep).collect::<Vec<_>>())
    }

    fn unfolding_for<'f>(
        &mut self,
        name: Name,
        facts: &'f Facts,
        arguments: &[Atom],
        continuation: &Continuation,
    ) -> Option<&'f Unfolding> {
        if let Some(unfolding) = &facts.unfolding
            && !facts.loop_breaker
            && (1..=arguments.len()).contains(&unfolding.arity())
            && !self.awaits_fusion(name, facts)
        {
            let guidance = &unfolding.guidance;
            // A small function is hardly more code than its wrapper.
            let beats_wrapper =
                facts.wrapper.is_some() && guidance.is_small() && self.phase == Phase::Late;
            if self.should_inline(guidance, facts.inline == Inline::Always, arguments, continuation)
                || beats_wrapper && self.inlines && self.budget.affords(guidance.size)
            {
                return Some(unfolding);
            }
        }
        let wrapper = facts.wrapper.as_deref()?;
        let has_copy = facts.further_arguments > 0 && arguments.len() > wrapper.arity();
        (self.phase == Phase::Late && arguments.len() >= wrapper.arity() && !has_copy)
            .then_some(wrapper)
    }

    fn should_inline(
        &mut self,
        guidance: &Guidance,
        always: bool,
        arguments: &[Atom],
        continuation: &Continuation,
    ) -> bool {
        if !self.inlines || self.budget.is_exhausted() {
            return false;
        }
        if self.program.options.level == Level::O0 {
            return guidance.is_tiny() || always && guidance.is_small();
        }
        let result_inspected = continuation.inspects_value() || arguments.len() > guidance.arity();
        always || guidance.is_tiny() || {
            let known_arguments = &self.known_arguments(arguments);
            guidance.favours(&CallSite { known_arguments, result_inspected })
                && self.budget.affords(guidance.size)
        }
    }

    /// Which arguments are, or are about to be, known constructors, literals or functions.
    pub(super) fn known_arguments(&mut self, arguments: &[Atom]) -> Vec<bool> {
        arguments.iter().map(|&argument| self.is_known(argument)).collect()
    }

    fn is_known(&mut self, atom: Atom) -> bool {
        match self.resolve(atom) {
            Atom::Literal(_) | Atom::Con(_) => true,
            Atom::Global(name) => !matches!(self.program.facts(name).shape, Shape::Unknown),
            Atom::Var(var) => match self.slot(var) {
                Slot::Con(..) | Slot::Code(_) | Slot::Dictionary(..) => true,
                Slot::Pending(binding) => {
                    let mut value = &binding.1;
                    while let Expr::Let(inner) = value {
                        value = &inner.body;
                    }
                    value.is_value()
                }
                _ => false,
            },
        }
    }

    /// Emits a call of a function that takes `arity` arguments, or 0 if that is not known.
    fn emit_call(
        &mut self,
        callee: Atom,
        arity: usize,
        worker: bool,
        mut arguments: Vec<Atom>,
        continuation: &mut Continuation,
    ) -> Next {
        if worker {
            continuation.push_arguments(arguments.split_off(arity));
        }
        self.operands(&mut arguments);
        if arguments.len() >= arity {
            return self.rebuild(Expr::App(callee, arguments), continuation);
        }
        // As a lambda, a partial application needs no thunk and makes a direct call.
        self.changed = true;
        let missing = self.missing_parameters(callee, arguments.len(), arity);
        arguments.extend(Atom::of_all(&missing));
        Next::Continue(Expr::lambda(missing, Expr::App(callee, arguments)))
    }

    fn missing_parameters(&mut self, callee: Atom, supplied: usize, arity: usize) -> Vec<Var> {
        let (local, action) = match callee {
            Atom::Global(name) => (
                None,
                matches!(self.program.facts(name).shape, Shape::Function { action: true, .. }),
            ),
            Atom::Var(var) => (self.code(var), false),
            _ => (None, false),
        };
        let parameter = |index: usize| match &local {
            Some(code) => Var {
                one_shot: code.parameters[index].one_shot,
                ..self.fresh_like(code.parameters[index])
            },
            None if action && index + 1 == arity => self.fresh(Rep::Token, symbol!("s")),
            None => self.fresh(Rep::Lazy, symbol!("eta")),
        };
        (supplied..arity).map(parameter).collect()
    }
}
