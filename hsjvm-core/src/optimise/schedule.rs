//! The passes in their order. See Note [Two stages].

use super::cost::{Budget, Guidance, LARGEST_UNFOLDING};
use super::facts::{Facts, Shape, Unfolding};
use super::options::{Level, Options, Pass};
use super::program::Program;
use super::simplify::{Phase, note_fusion, simplify};
use super::{
    Progress, SIMPLIFIER, call_patterns, common_subexpressions, demand, eagerness, eta_expansion,
    float_in, full_laziness, join_points, let_lifting, occurrence, static_arguments,
};
use crate::anf::term::{Atom, Binding, Expr};
use crate::ila::primitive::{Operation, Primitive, Special};
use crate::ila::term::Role;
use crate::ila::value::{Inline, Rep};
use std::sync::Arc;

/// Nothing larger is specialised, or inlined at a pragma's request.
const LARGEST_EXPOSED: u32 = 4000;
const LARGEST_FOR_SOLE_CALLER: u32 = 200;
const MOST_ADJUSTMENTS: u32 = 6;

/// Runs the passes of one stage over a group.
struct Schedule<'a, 'p> {
    program: &'a mut Program<'p>,
    phase: Phase,
    budget: Budget,
}

pub(super) fn early(program: &mut Program<'_>, binding: &mut Binding) -> Facts {
    let group = std::slice::from_mut(binding);
    let mut run = Schedule { program, phase: Phase::Early, budget: Budget::for_group(group) };
    run.simplify(group);
    run.adjust_parameters(group);
    run.each(Pass::StaticArguments, group, static_arguments::transform);
    run.each(Pass::LetLifting, group, let_lifting::expose_value);
    run.bare(Pass::LetLifting, group, let_lifting::lift_strings);
    describe(program, binding)
}

pub(super) fn late(program: &mut Program<'_>, group: &mut Vec<Binding>) {
    let mut run = Schedule { program, phase: Phase::Late, budget: Budget::for_group(group) };
    if run.program.options.level > Level::O0 {
        run.simplify(group);
        run.adjust_parameters(group);
        run.each(Pass::LetLifting, group, let_lifting::expose_value);
        let moved = run.bare(Pass::FloatIn, group, float_in::sink)
            | run.bare(Pass::FullLaziness, group, full_laziness::float_out)
            | run.bare(Pass::JoinPoints, group, join_points::discover);
        if moved {
            run.simplify(group);
            run.bare(Pass::FloatIn, group, float_in::sink);
            run.each(Pass::JoinPoints, group, join_points::discover);
        }
        run.each(Pass::CallPatterns, group, call_patterns::split_joins);
        run.finish_callees(group);
        if run.starts(Pass::Strictness) && demand::split_workers(run.program, group) {
            run.report(Pass::Strictness.name(), group);
            run.simplify(group);
            run.each(Pass::Strictness, group, demand::refine_locals);
            run.each(Pass::CallPatterns, group, call_patterns::split_joins);
        }
        run.each(Pass::CommonSubexpressions, group, common_subexpressions::eliminate);
        run.bare(Pass::CallPatterns, group, call_patterns::peel_loops);
        run.each(Pass::CallPatterns, group, call_patterns::specialise_loops);
        run.bare(Pass::FloatIn, group, float_in::sink);
    }
    run.bare(Pass::JoinPoints, group, join_points::discover);
    run.bare(Pass::LetLifting, group, let_lifting::lift_constants);
    run.bare(Pass::LookAhead, group, eagerness::look_ahead);
    run.bare(Pass::Eagerness, group, eagerness::test_readiness);
    for binding in group.iter_mut() {
        occurrence::analyse(&mut binding.body, binding.variables);
        binding.renumber();
        if binding.body.is_value() {
            run.program.revise(binding.name, |facts| facts.shape = Shape::of(binding));
        }
    }
    run.finish_callees(group);
}

type BindingPass = fn(&mut Program<'_>, &mut Binding) -> bool;

impl Schedule<'_, '_> {
    fn simplify(&mut self, group: &mut [Binding]) {
        for binding in group {
            (self.program.observer)(Progress::Starting(SIMPLIFIER));
            if simplify(self.program, binding, self.phase, &mut self.budget) {
                binding.renumber();
            }
            self.report(SIMPLIFIER, std::slice::from_ref(binding));
        }
    }

    /// Runs a pass, and the simplifier on what it changes. Returns whether it changed anything.
    fn each(&mut self, pass: Pass, group: &mut [Binding], run: BindingPass) -> bool {
        let mut changed = false;
        for binding in group {
            let alone = std::slice::from_mut(binding);
            if self.bare(pass, alone, run) {
                self.simplify(alone);
                changed = true;
            }
        }
        changed
    }

    /// Runs a pass whose output needs no simplifying.
    fn bare(&mut self, pass: Pass, group: &mut [Binding], run: BindingPass) -> bool {
        let mut changed = false;
        if self.starts(pass) {
            group.iter_mut().for_each(|binding| changed |= run(self.program, binding));
        }
        if changed {
            self.report(pass.name(), group);
        }
        changed
    }

    /// Adds the parameters that functions can take, and removes those that are constant. Each
    /// change can allow another.
    fn adjust_parameters(&mut self, group: &mut [Binding]) {
        for _ in 0..MOST_ADJUSTMENTS {
            let expanded =
                self.starts(Pass::EtaExpansion) && eta_expansion::expand(self.program, group);
            if expanded {
                self.report(Pass::EtaExpansion.name(), group);
                self.simplify(group);
            }
            if !self.each(Pass::StaticArguments, group, static_arguments::substitute_constants)
                && !expanded
            {
                break;
            }
        }
    }

    /// Inlining may have brought in calls of bindings that have yet to get their wrappers.
    fn finish_callees(&mut self, group: &[Binding]) {
        let mut callees = Vec::new();
        group.iter().for_each(|binding| binding.body.for_each_global(&mut |it| callees.push(it)));
        self.program.finish(&callees);
    }

    fn starts(&mut self, pass: Pass) -> bool {
        (self.program.observer)(Progress::Starting(pass.name()));
        self.program.options.runs(pass)
    }

    fn report(&mut self, pass: &'static str, group: &[Binding]) {
        group.iter().for_each(|binding| (self.program.observer)(Progress::Changed(pass, binding)));
    }
}

/// The facts of a binding in its early form.
fn describe(program: &mut Program<'_>, binding: &Binding) -> Facts {
    let mut facts = Facts::of_surface(binding);
    binding.body.for_each_global(&mut |name| facts.loop_breaker |= name == binding.name);
    facts.diverges = match &binding.body {
        Expr::Lambda(lambda) => !lambda.is_action() && always_fails(program, &lambda.body),
        body => always_fails(program, body),
    };
    if let Expr::Lambda(lambda) = &binding.body {
        facts.yields_solid = full_laziness::yields_solid(program, &lambda.body);
    }
    if !facts.diverges
        && facts.inline != Inline::Never
        && matches!(facts.shape, Shape::Function { .. })
    {
        if program.options.runs(Pass::Saturation) && facts.dictionaries == 0 {
            facts.further_arguments = eta_expansion::further_arguments(program, binding);
        }
        facts.unfolding = unfolding(program, binding, facts.is_copied());
    }
    facts
}

fn unfolding(
    program: &mut Program<'_>,
    binding: &Binding,
    is_copied: bool,
) -> Option<Arc<Unfolding>> {
    let Expr::Lambda(lambda) = &binding.body else { return None };
    let is_requested = binding.attributes.inline == Inline::Always;
    let limit = if is_requested || is_copied { LARGEST_EXPOSED } else { LARGEST_UNFOLDING };
    let guidance = Guidance::measure(&lambda.parameters, &lambda.body, limit)?;
    if program.options.level == Level::O0 {
        let is_wanted = guidance.is_tiny() || is_requested && guidance.is_small();
        return is_wanted.then(|| Arc::new(Unfolding::new(binding.body.clone(), guidance)));
    }
    let mut unfolding = Unfolding::new(binding.body.clone(), guidance);
    if let (Expr::Lambda(lambda), true) =
        (&unfolding.body, is_requested || unfolding.guidance.size <= LARGEST_UNFOLDING)
    {
        note_fusion(program, lambda, &mut unfolding.guidance);
    }
    let guidance = &unfolding.guidance;
    (is_requested
        || is_copied
        || guidance.is_small()
        || guidance.fuses()
        || guidance.is_ever_favoured())
    .then(|| Arc::new(unfolding))
}

/// A function that loops is better left as a method of its own, which HotSpot compiles sooner.
pub(super) fn sole_unfolding(options: &Options, binding: &Binding) -> Option<Unfolding> {
    let Expr::Lambda(lambda) = &binding.body else { return None };
    let attributes = &binding.attributes;
    let must_stay =
        attributes.exported || attributes.no_alloc || attributes.inline == Inline::Never;
    if options.level < Level::O2 || must_stay || attributes.role != Role::Ordinary {
        return None;
    }
    let guidance = Guidance::measure(&lambda.parameters, &lambda.body, LARGEST_FOR_SOLE_CALLER)?;
    let mut loops = false;
    lambda.body.walk(&mut |expr| loops |= matches!(expr, Expr::LetRec(_)) || expr.may_repeat());
    (!loops).then(|| Unfolding::new(binding.body.clone(), guidance))
}

/// Whether every path ends in an imprecise exception.
fn always_fails(program: &mut Program<'_>, expr: &Expr) -> bool {
    match expr {
        Expr::Prim(operation, _) => {
            *operation == Operation::Primitive(Primitive::Special(Special::Raise))
        }
        Expr::Atom(Atom::Global(name)) => program.facts(*name).diverges_given(0),
        Expr::App(Atom::Global(name), arguments) => {
            program.facts(*name).diverges_given(arguments.len())
        }
        Expr::Let(binding) => always_fails(program, &binding.body),
        Expr::LetRec(group) => always_fails(program, &group.body),
        Expr::Case(case) => {
            case.binder.rep != Rep::Step && case.branches().all(|it| always_fails(program, it))
        }
        _ => false,
    }
}
