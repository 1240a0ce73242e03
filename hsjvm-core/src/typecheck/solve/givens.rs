//! Given constraints, in the form that the solver consults.

use std::rc::Rc;

use crate::names::{Symbol, builtin};
use crate::typecheck::checker::Checker;
use crate::typecheck::implication::{ImplicationId, SkolemInfo};
use crate::typed::{Evidence, EvidenceId};
use crate::types::{Meta, Shape, Substitution, Type};

/// How far superclasses are followed. Only `UndecidableSuperClasses` lets them go on for ever.
const MAX_SUPERCLASS_DEPTH: u32 = 24;

/// Breaking a cyclic equality may uncover another, so only this many are broken.
const MAX_CYCLES: u32 = 16;

/// All that is given in an implication.
#[derive(Clone, Default)]
pub struct Givens {
    /// Equalities, each of which rewrites a variable or a stuck family application.
    pub(super) rules: Vec<(Type, Type)>,
    /// Equalities that cannot hold: the code under them never runs.
    contradictions: Vec<(Type, Type)>,
    /// The arguments of `Coercible` constraints.
    pub(super) coercions: Vec<(Type, Type)>,
    /// The other constraints and their superclasses, in normal form, innermost last.
    pub(super) dictionaries: Vec<Given>,
    /// The level of the innermost equality about something from outside. See Note [Levels].
    pub equality_level: u32,
    /// Once one of these is solved, all this is out of date.
    metas: Vec<Meta>,
}

#[derive(Clone, Copy)]
pub(super) struct Given {
    pub constraint: Type,
    pub evidence: EvidenceId,
    /// How many superclass steps lead to it.
    pub depth: u32,
}

impl Givens {
    pub fn has_equalities(&self) -> bool {
        !(self.rules.is_empty() && self.contradictions.is_empty())
    }

    pub(super) fn contradict(&self, left: Type, right: Type) -> bool {
        self.contradictions.iter().any(|&pair| pair == (left, right) || pair == (right, left))
    }
}

impl Checker<'_> {
    /// What is given in the current implication.
    pub fn givens(&mut self) -> Rc<Givens> {
        self.givens_of(self.implication)
    }

    fn givens_of(&mut self, id: ImplicationId) -> Rc<Givens> {
        let id = self.implications[id.0].anchor;
        if let Some(prepared) = &self.implications[id.0].prepared {
            let is_open = |&meta: &Meta| {
                let ty = Type::meta(meta);
                self.metas.resolve(ty) == ty
            };
            if prepared.metas.is_empty() || prepared.metas.iter().all(is_open) {
                return prepared.clone();
            }
        }
        let mut givens = self.givens_of(self.implications[id.0].parent);
        let (own, level) = (self.implications[id.0].givens.clone(), self.implications[id.0].level);
        if !own.is_empty() {
            let mut builder = Builder {
                givens: Rc::make_mut(&mut givens),
                checker: self,
                level,
                cycles_broken: 0,
            };
            for (evidence, constraint) in own {
                builder.add(Given { constraint, evidence, depth: 0 });
            }
        }
        self.implications[id.0].prepared = Some(givens.clone());
        givens
    }

    /// The direct superclasses of a constraint, if it is a class constraint.
    pub fn superclasses(&self, constraint: Type) -> Vec<Type> {
        let Shape::Con(class, arguments) = constraint.shape() else { return Vec::new() };
        let declared = self.env.type_constructor(class);
        let Some(class) = declared.as_ref().and_then(|it| it.as_class()) else { return Vec::new() };
        Substitution::zip(&class.parameters, arguments).apply_all(&class.superclasses)
    }
}

struct Builder<'b, 'a> {
    checker: &'b mut Checker<'a>,
    givens: &'b mut Givens,
    level: u32,
    cycles_broken: u32,
}

impl Builder<'_, '_> {
    fn add(&mut self, given: Given) {
        self.checker.metas.zonk(given.constraint).collect_metas(&mut self.givens.metas);
        let constraint = self.checker.normalise(given.constraint, self.givens);
        match constraint.shape() {
            Shape::Con(name, &[left, right]) if name == builtin::equality() => {
                self.add_equality(left, right);
            }
            Shape::Con(name, &[left, right]) if name == builtin::coercible() => {
                self.checker.decompose_given_coercion(left, right, &mut self.givens.coercions);
            }
            Shape::Con(name, parts) if builtin::tuple_size(name).is_some() => {
                for (index, &constraint) in (0..).zip(parts) {
                    let (size, of) = (parts.len() as u32, given.evidence);
                    let evidence =
                        self.checker.evidence.add(Evidence::Component { size, index, of });
                    self.add(Given { constraint, evidence, depth: given.depth });
                }
            }
            _ => {
                // A constraint that is given outright hides an earlier one: the nearest call
                // stack is the right one.
                let is_known = |other: &Given| other.constraint == constraint;
                if given.depth == 0 || !self.givens.dictionaries.iter().any(is_known) {
                    self.givens.dictionaries.push(Given { constraint, ..given });
                    self.add_superclasses(Given { constraint, ..given });
                }
            }
        }
    }

    fn add_superclasses(&mut self, given: Given) {
        let (binders, context, head) = given.constraint.split_forall();
        let Some(class) = head.head().filter(|_| given.depth < MAX_SUPERCLASS_DEPTH) else {
            return;
        };
        for (index, superclass) in (0..).zip(self.checker.superclasses(head)) {
            let table = &mut self.checker.evidence;
            let evidence = if context.is_empty() {
                Evidence::Superclass { class, index, of: given.evidence }
            } else {
                let givens: Vec<_> = context.iter().map(|_| table.add(Evidence::Given)).collect();
                let arguments = givens.clone();
                let of = table.add(Evidence::Apply { function: given.evidence, arguments });
                let body = table.add(Evidence::Superclass { class, index, of });
                Evidence::Abstract { givens, body }
            };
            let (constraint, evidence) =
                (Type::forall(binders, context, superclass), table.add(evidence));
            self.add(Given { constraint, evidence, depth: given.depth + 1 });
        }
    }

    fn add_equality(&mut self, left: Type, right: Type) {
        let left = self.checker.normalise(left, self.givens);
        let right = self.checker.normalise(right, self.givens);
        if left == right || left.has_errors() || right.has_errors() {
            return;
        }
        let (left, right) =
            if self.rank(left) >= self.rank(right) { (left, right) } else { (right, left) };
        if self.rank(left).is_some() {
            if occurs(left, right) {
                return self.add_cyclic_equality(left, right);
            }
            return self.add_rule(left, right);
        }
        match (left.split_app(), right.split_app()) {
            (Some((a, b)), Some((c, d)))
                if left.head() == right.head() || left.head().and(right.head()).is_none() =>
            {
                self.add_equality(a, c);
                self.add_equality(b, d);
            }
            _ => self.add_contradiction(left, right),
        }
    }

    /// Rewriting by `a ~ [F a]` would never end. It becomes `a ~ [b]` and `F [b] ~ b`.
    fn add_cyclic_equality(&mut self, left: Type, right: Type) {
        let mut named = Vec::new();
        let acyclic = self.name_families(right, left, &mut named);
        self.cycles_broken += 1;
        if occurs(left, acyclic) || self.cycles_broken > MAX_CYCLES {
            return self.add_contradiction(left, right);
        }
        self.add_rule(left, acyclic);
        named.into_iter().for_each(|(family, name)| self.add_equality(family, name));
    }

    /// Replaces each family application that mentions `part` by a new variable.
    fn name_families(&mut self, ty: Type, part: Type, named: &mut Vec<(Type, Type)>) -> Type {
        match ty.shape() {
            _ if ty == part || !occurs(part, ty) => ty,
            Shape::Family(..) => {
                let info = SkolemInfo { level: self.level, site: None };
                let name = self.checker.add_skolem(
                    Symbol::new(&ty.to_string()),
                    Type::unknown_kind(),
                    info,
                );
                named.push((ty, name));
                name
            }
            _ => ty.plain().map_children(&mut |child| self.name_families(child, part, named)),
        }
    }

    /// Of two sides, the one of higher rank is rewritten. One without a rank cannot be.
    fn rank(&self, ty: Type) -> Option<(u8, u32)> {
        match ty.shape() {
            Shape::Family(..) => Some((2, ty.size())),
            Shape::Skolem(skolem) => Some((1, self.checker.skolem_info(skolem).level)),
            Shape::Meta(_) => Some((0, 0)),
            _ => None,
        }
    }

    fn add_contradiction(&mut self, left: Type, right: Type) {
        self.givens.contradictions.push((left, right));
        self.givens.equality_level = self.level;
    }

    fn add_rule(&mut self, from: Type, to: Type) {
        // A rule for a variable that this very implication binds is only a local definition.
        if self.rank(from) != Some((1, self.level)) {
            self.givens.equality_level = self.level;
        }
        let rules = self.givens.rules.extract_if(.., |rule| occurs(from, rule.0));
        let rules: Vec<_> = rules.collect();
        let dictionaries =
            self.givens.dictionaries.extract_if(.., |it| occurs(from, it.constraint));
        let dictionaries: Vec<_> = dictionaries.collect();
        self.givens.rules.push((from, to));
        rules.into_iter().for_each(|(left, right)| self.add_equality(left, right));
        dictionaries.into_iter().for_each(|given| self.add(given));
    }
}

pub(super) fn occurs(part: Type, whole: Type) -> bool {
    let mut found = part == whole;
    if whole.size() > part.size() {
        whole.for_each_child(&mut |child| found = found || occurs(part, child));
    }
    found
}
