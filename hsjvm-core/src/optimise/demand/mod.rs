//! Strictness and absence analysis, and what they allow: let-to-case and worker/wrapper.
//!
//! ```text
//! sum n acc = .. sum (n - 1) (acc + n) ..
//!
//! sum n acc = case n of Int# n' -> case acc of Int# acc' -> Int# ($wsum n' acc')    -- inlined
//! $wsum n:long acc:long = .. $wsum (n - 1) (acc + n) ..
//! ```

mod analysis;
mod parts;
mod results;
mod split;

use super::cost::Guidance;
use super::facts::{Facts, Shape, Unfolding};
use super::options::Pass;
use super::program::Program;
use crate::anf::term::{Atom, Binding, Expr};
use crate::ila::term::{Attributes, Role};
use crate::ila::value::{Constructor, Inline};
use crate::names::{HashMap, Name};
use crate::{codec_enum, codec_struct};
use analysis::Findings;
use split::Plan;
use std::sync::Arc;

/// How a function uses an argument, or a field of one.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Demand {
    /// Whether evaluating it first would change nothing.
    strict: bool,
    need: Need,
    outline: Outline,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Need {
    Absent,
    /// Evaluated or taken apart, and no more.
    Inspected,
    /// Needed whole, but only on the way to an error.
    WholeOnFailure,
    Whole,
}

/// What matches on a value have revealed of its type.
#[derive(Clone, Debug, PartialEq)]
enum Outline {
    Unknown,
    /// It has this one constructor.
    Product(Constructor, Vec<Demand>),
    /// It must stay boxed, whatever else is learnt.
    Mixed,
}

impl Demand {
    const LAZY: Demand = Demand { strict: false, need: Need::Whole, outline: Outline::Unknown };

    /// The constructor and fields, if the worker takes the fields in place of the value. A number
    /// is unboxed even if some path must box it again.
    fn unboxed(&self) -> Option<(Constructor, &[Demand])> {
        match &self.outline {
            Outline::Product(constructor, fields)
                if self.strict && (constructor.is_box() || self.need < Need::Whole) =>
            {
                Some((*constructor, fields))
            }
            _ => None,
        }
    }

    /// What `hsjvm explain` calls it.
    pub(super) fn description(&self) -> &'static str {
        match (self.need, self.strict) {
            (Need::Absent, _) => "unused",
            (_, true) => "strict",
            (_, false) => "lazy",
        }
    }

    /// How many parameters the worker has for it.
    fn width(&self) -> usize {
        match self.unboxed() {
            Some((_, fields)) => fields.iter().map(Demand::width).sum(),
            None => usize::from(self.need != Need::Absent),
        }
    }
}

codec_struct!(Demand { strict, need, outline });
codec_enum!(Need { 0 => Absent, 1 => Inspected, 2 => WholeOnFailure, 3 => Whole });
codec_enum!(Outline { 0 => Unknown, 1 => Product(constructor, fields), 2 => Mixed });

/// Splits the functions of a group, and adds the workers to it. Returns whether anything changed.
pub(super) fn split_workers(program: &mut Program<'_>, group: &mut Vec<Binding>) -> bool {
    let findings = analysis::analyse_group(program, group);
    let mut known_results = HashMap::default();
    let (mut changed, mut workers) = (false, Vec::new());
    for (binding, findings) in group.iter_mut().zip(findings) {
        let demands = findings.demands.clone();
        let is_split = wants_worker(program, binding);
        let (result, improved) =
            improve_locals(program, binding, findings, is_split, &known_results);
        changed |= improved;
        let plan = Plan { demands, result };
        if is_split && let Some(worker) = split_top_level(program, binding, &plan) {
            known_results.extend(plan.result.map(|result| (binding.name, result)));
            workers.push(worker);
        }
        program.revise(binding.name, |facts| facts.demands = plan.demands);
    }
    changed |= !workers.is_empty();
    group.append(&mut workers);
    changed
}

/// Analyses again, to catch what the first split has uncovered inside one binding.
pub(super) fn refine_locals(program: &mut Program<'_>, binding: &mut Binding) -> bool {
    let findings = analysis::analyse_alone(program, binding);
    improve_locals(program, binding, findings, false, &HashMap::default()).1
}

fn wants_worker(program: &mut Program<'_>, binding: &Binding) -> bool {
    let facts = program.facts(binding.name);
    let is_always_inlined = !facts.loop_breaker
        && program.options.runs(Pass::Inline)
        && facts
            .unfolding
            .as_ref()
            .is_some_and(|it| it.guidance.is_tiny() || facts.inline == Inline::Always);
    binding.attributes.role == Role::Ordinary
        && (binding.attributes.no_alloc || !facts.diverges && !is_always_inlined)
}

/// Evaluates strict lets and splits local functions. Returns the box that the binding itself
/// could leave off its result, and whether anything changed.
fn improve_locals(
    program: &mut Program<'_>,
    binding: &mut Binding,
    findings: Findings,
    is_split: bool,
    known_results: &HashMap<Name, results::Boxed>,
) -> (Option<results::Boxed>, bool) {
    let evaluated =
        binding.edit(|body, supply| split::evaluate_strict_lets(body, &findings, supply));
    let (result, local_results) = if program.options.runs(Pass::UnboxedResults) {
        results::analyse(program, binding, &findings, is_split, known_results)
    } else {
        Default::default()
    };
    let plans = findings
        .locals
        .into_iter()
        .map(|(var, demands)| (var, Plan { demands, result: local_results.get(&var).copied() }));
    let split = binding.edit(|body, supply| split::split_locals(body, plans.collect(), supply));
    (result, evaluated || split)
}

/// Makes `binding` a wrapper, and returns its worker.
fn split_top_level(
    program: &mut Program<'_>,
    binding: &mut Binding,
    plan: &Plan,
) -> Option<Binding> {
    let name = binding.name.prefixed("$w");
    let worker = binding.edit(|body, supply| {
        let Expr::Lambda(lambda) = body else { return None };
        plan.is_useful(&lambda.parameters).then(|| plan.split(lambda, Atom::Global(name), supply))
    })?;
    let attributes = Attributes {
        no_alloc: std::mem::take(&mut binding.attributes.no_alloc),
        line: binding.attributes.line,
        ..Attributes::default()
    };
    let mut worker = Binding { name, attributes, body: worker, variables: binding.variables };
    worker.renumber();
    binding.renumber();
    program.adopt(&worker, Facts { shape: Shape::of(&worker), ..Facts::default() });
    let wrapper = Arc::new(Unfolding::new(binding.body.clone(), Guidance::default()));
    program.revise(binding.name, |facts| facts.wrapper = Some(wrapper));
    Some(worker)
}
