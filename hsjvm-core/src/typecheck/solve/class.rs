//! Solving constraints from givens and instances.

use std::sync::Arc;

use super::givens::Given;
use super::{Givens, Memory};
use crate::known::types as known;
use crate::names::{Name, builtin};
use crate::span::Span;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Cause, Expected, Goal, Predicate, Reason, Site, SiteSort};
use crate::typed::{Evidence, EvidenceId};
use crate::types::{
    Binder, Fit, Instance, REDUCTION_LIMIT, SIZE_LIMIT, Shape, Skolem, Substitution, Type,
    match_types, unify_rigid,
};

/// What the instances say about a constraint.
pub enum Lookup {
    Found(Arc<Instance>, Substitution),
    Missing,
    /// Several match, or another may once more is known.
    Overlapping(Vec<Arc<Instance>>),
}

impl Checker<'_> {
    pub(super) fn solve_predicate(&mut self, wanted: Predicate, span: Span, memory: &mut Memory) {
        if self.overflow.is_some() {
            return;
        }
        let givens = self.givens();
        let constraint = self.normalise(wanted.constraint, &givens);
        let wanted = Predicate { constraint, ..wanted };
        if wanted.depth > REDUCTION_LIMIT || constraint.size() > SIZE_LIMIT {
            self.overflow = Some(wanted.root);
            return;
        }
        let evidence = match constraint.shape() {
            _ if constraint.has_errors() => Some(Evidence::Erased),
            Shape::Con(name, &[left, right]) if name == builtin::equality() => {
                let cause = match wanted.root.head() == Some(builtin::coercible()) {
                    true => Cause::Role(wanted.root),
                    false => Cause::Constraint(wanted.reason),
                };
                self.unify(left, Expected::new(right, cause), span);
                Some(Evidence::Erased)
            }
            Shape::Con(name, &[from, to]) if name == builtin::coercible() => {
                self.solve_by_quantified(wanted, span, &givens, memory).or_else(|| {
                    self.solve_coercible(from, to, wanted, span, memory).then_some(Evidence::Erased)
                })
            }
            Shape::Con(name, []) if name == known::has_call_stack() => {
                Some(self.call_stack(wanted, span, &givens))
            }
            Shape::Con(name, parts) if builtin::tuple_size(name).is_some() => {
                Some(Evidence::Tuple(self.solve_subgoals(parts, wanted, span, memory)))
            }
            Shape::Forall(binders, context, head) => {
                let site = Site::expectation(span);
                let (givens, body) = self.under_givens(binders, context, site, |this, skolems| {
                    this.solve_subgoal(skolems.apply(head), wanted, span, memory)
                });
                Some(match givens.is_empty() {
                    true => Evidence::Same(body),
                    false => Evidence::Abstract { givens, body },
                })
            }
            _ => self.solve_dictionary(wanted, span, &givens, memory),
        };
        match evidence {
            Some(evidence) => self.evidence[wanted.evidence] = evidence,
            None => self.defer(Goal::Holds(wanted), span),
        }
    }

    pub(super) fn solve_subgoal(
        &mut self,
        constraint: Type,
        parent: Predicate,
        span: Span,
        memory: &mut Memory,
    ) -> EvidenceId {
        let evidence = self.evidence.add(Evidence::Unsolved);
        let subgoal = Predicate { constraint, evidence, depth: parent.depth + 1, ..parent };
        self.solve_predicate(subgoal, span, memory);
        evidence
    }

    fn solve_subgoals(
        &mut self,
        constraints: &[Type],
        parent: Predicate,
        span: Span,
        memory: &mut Memory,
    ) -> Vec<EvidenceId> {
        constraints.iter().map(|&it| self.solve_subgoal(it, parent, span, memory)).collect()
    }

    fn solve_dictionary(
        &mut self,
        wanted: Predicate,
        span: Span,
        givens: &Givens,
        memory: &mut Memory,
    ) -> Option<Evidence> {
        let constraint = wanted.constraint;
        let given = givens.dictionaries.iter().rfind(|given| given.constraint == constraint);
        // In `instance D [a] => C [a]`, where `C` is a superclass of `D`, taking a superclass of
        // `C [a]` out of the given would define it in terms of itself. So an instance goes first.
        let may_loop = |given: &Given| {
            given.depth > 0 && wanted.depth == 0 && matches!(wanted.reason, Reason::Superclass(_))
        };
        if let Some(given) = given
            && !(may_loop(given) && matches!(self.lookup(constraint), Lookup::Found(..)))
        {
            return Some(Evidence::Same(given.evidence));
        }
        let key = (self.declaration, self.implications[self.implication.0].anchor, constraint);
        let first = *memory.seen.entry(key).or_insert(wanted.evidence);
        if first != wanted.evidence {
            return Some(Evidence::Same(first));
        }
        if let Some(evidence) = self.solve_by_quantified(wanted, span, givens, memory) {
            return Some(evidence);
        }
        if !may_become_given(constraint, givens) {
            if let Some(evidence) = self.solve_built_in(wanted, span, memory) {
                return Some(evidence);
            }
            if let Lookup::Found(instance, matched) = self.lookup(constraint) {
                let context =
                    self.complete(matched, &instance.binders).apply_all(&instance.context);
                let arguments = self.solve_subgoals(&context, wanted, span, memory);
                return Some(Evidence::Instance { dictionary: instance.dictionary, arguments });
            }
        }
        if constraint.has_metas() {
            self.improve(constraint, givens, memory);
            if self.contradicts_dependency(constraint, span, memory) {
                return Some(Evidence::Erased);
            }
        }
        None
    }

    /// Uses a quantified given as a local instance.
    fn solve_by_quantified(
        &mut self,
        wanted: Predicate,
        span: Span,
        givens: &Givens,
        memory: &mut Memory,
    ) -> Option<Evidence> {
        let (function, binders, context, matched) =
            givens.dictionaries.iter().find_map(|given| {
                let Shape::Forall(binders, context, head) = given.constraint.shape() else {
                    return None;
                };
                Some((
                    given.evidence,
                    binders,
                    context,
                    match_types(&[head], &[wanted.constraint])?,
                ))
            })?;
        if context.is_empty() {
            return Some(Evidence::Same(function));
        }
        let context = self.complete(matched, binders).apply_all(context);
        let arguments = self.solve_subgoals(&context, wanted, span, memory);
        Some(Evidence::Apply { function, arguments })
    }

    /// Adds a fresh meta for each binder that matching left open.
    pub(super) fn complete(&mut self, mut matched: Substitution, all: &[Binder]) -> Substitution {
        for binder in all {
            if matched.get(binder.name).is_none() {
                matched.insert(binder.name, self.fresh_meta());
            }
        }
        matched
    }

    /// The instance for a constraint in normal form.
    pub fn lookup(&self, constraint: Type) -> Lookup {
        let Shape::Con(class, arguments) = constraint.shape() else { return Lookup::Missing };
        let key = arguments.last().and_then(|last| last.head());
        let general = self.env.instances(class, None);
        let specific = key.map(|_| self.env.instances(class, key));
        let candidates = || specific.iter().flat_map(|it| it.iter()).chain(general.iter());
        let mut matches: Vec<_> = candidates()
            .filter_map(|it| Some((it.clone(), match_types(&it.arguments, arguments)?)))
            .collect();
        if matches.len() > 1 {
            matches
                .retain(|(it, found)| self.env.judge_guards(&it.binders, found) != Fit::Impossible);
            let all: Vec<_> = matches.iter().map(|(instance, _)| instance.clone()).collect();
            matches.retain(|(it, _)| !all.iter().any(|other| overrides(other, it)));
            if matches.iter().any(|(it, _)| !it.overlap.incoherent) {
                matches.retain(|(it, _)| !it.overlap.incoherent);
            } else {
                matches.truncate(1);
            }
        }
        if matches.len() > 1 {
            return Lookup::Overlapping(matches.into_iter().map(|(it, _)| it).collect());
        }
        let Some((chosen, matched)) = matches.pop() else { return Lookup::Missing };
        let is_settled =
            !(constraint.has_metas() || constraint.has_skolems() || constraint.has_families());
        let is_alone = specific.as_ref().is_some_and(|it| it.len() + general.len() == 1);
        if is_settled || is_alone || chosen.overlap.incoherent {
            return Lookup::Found(chosen, matched);
        }
        let mut rivals = match key {
            Some(_) => self.rivals(candidates(), arguments),
            None => self.rivals(self.env.all_instances(class).iter(), arguments),
        };
        if rivals.is_empty() {
            return Lookup::Found(chosen, matched);
        }
        rivals.insert(0, chosen);
        Lookup::Overlapping(rivals)
    }

    /// The instances that do not match `arguments` now, but may match an instantiation of them.
    fn rivals<'i>(
        &self,
        instances: impl Iterator<Item = &'i Arc<Instance>>,
        arguments: &[Type],
    ) -> Vec<Arc<Instance>> {
        // No caller can choose these, so waiting for a better instance would be in vain.
        let is_rigid = |skolem: Skolem| {
            let sort = self.skolem_info(skolem).site.map(|site| site.sort);
            use SiteSort::{Class, Derived, Instance, Pattern};
            matches!(sort, Some(Pattern(_) | Class | Instance | Derived))
        };
        let is_rival = |it: &&Arc<Instance>| {
            !it.overlap.incoherent
                && match_types(&it.arguments, arguments).is_none()
                && unify_rigid(arguments, &it.arguments, &is_rigid)
                && !self.env.are_apart_by_kind((&it.binders, &it.arguments), (&[], arguments))
        };
        instances.filter(is_rival).cloned().collect()
    }

    /// The only method of a class whose dictionaries the solver builds.
    pub(super) fn only_method(&self, class: Name) -> Option<Name> {
        Some(self.env.type_constructor(class)?.as_class()?.methods.first()?.name)
    }
}

/// Whether `specific` is chosen over `general` where both match.
fn overrides(specific: &Instance, general: &Instance) -> bool {
    let allowed = specific.overlap.overlapping
        || specific.overlap.incoherent
        || general.overlap.overlappable
        || general.overlap.incoherent;
    allowed
        && match_types(&general.arguments, &specific.arguments).is_some()
        && match_types(&specific.arguments, &general.arguments).is_none()
}

/// Whether solving metas could turn the constraint into a given. Then no instance is used yet.
fn may_become_given(constraint: Type, givens: &Givens) -> bool {
    constraint.has_metas()
        && givens.dictionaries.iter().any(|given| {
            given.constraint.head() == constraint.head()
                && unify_rigid(&[constraint], &[given.constraint], &|_| true)
        })
}
