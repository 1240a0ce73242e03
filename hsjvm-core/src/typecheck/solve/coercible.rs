//! `Coercible`: equality up to newtypes, as far as roles allow.

use super::Memory;
use super::givens::occurs;
use crate::names::{Name, builtin};
use crate::span::Span;
use crate::symbol;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::Predicate;
use crate::types::{REDUCTION_LIMIT, Role, Shape, Substitution, Type};

/// Corresponding parts of two types, and how closely they must agree.
type Parts = Vec<(Role, Type, Type)>;

impl Checker<'_> {
    /// Whether the goal could be replaced by simpler ones. Unlike dictionaries, these are never
    /// shared with an ancestor: `newtype Loop = Loop Loop` would then coerce to anything.
    pub(super) fn solve_coercible(
        &mut self,
        from: Type,
        to: Type,
        wanted: Predicate,
        span: Span,
        memory: &mut Memory,
    ) -> bool {
        let Some(parts) = self.coercion_step(from, to) else { return false };
        for (role, from, to) in parts {
            let subgoal = match role {
                Role::Phantom => continue,
                Role::Representational => Type::coercible(from, to),
                Role::Nominal => Type::equality(from, to),
            };
            self.solve_subgoal(subgoal, wanted, span, memory);
        }
        true
    }

    fn coercion_step(&mut self, from: Type, to: Type) -> Option<Parts> {
        let instead = |from, to| Some(vec![(Role::Representational, from, to)]);
        if from == to {
            return Some(Vec::new());
        }
        let givens = self.givens();
        let mut rules = Vec::new();
        for &(left, right) in &givens.coercions {
            let (left, right) = (self.normalise(left, &givens), self.normalise(right, &givens));
            if (left, right) == (from, to) || (right, left) == (from, to) {
                return Some(Vec::new());
            }
            add_rule(&mut rules, left, right);
        }
        let rewritten = (rewrite(&rules, from), rewrite(&rules, to));
        if rewritten != (from, to) {
            return instead(rewritten.0, rewritten.1);
        }
        let same_head = from.head().filter(|&head| Some(head) == to.head());
        if !same_head.is_some_and(|head| self.is_recursive_newtype(head)) {
            if let Some(from) = self.unwrap_newtype(from) {
                return instead(from, to);
            }
            if let Some(to) = self.unwrap_newtype(to) {
                return instead(from, to);
            }
        }
        if same_head.is_none() && (self.is_partial_newtype(from) || self.is_partial_newtype(to)) {
            let is_meta = |ty: Type| matches!(ty.shape(), Shape::Meta(_));
            if !is_meta(from) && !is_meta(to) {
                let argument = self.private_skolem(symbol!("x"));
                return instead(Type::app(from, argument), Type::app(to, argument));
            }
        }
        self.decompose_coercion(from, to)
    }

    fn decompose_coercion(&mut self, from: Type, to: Type) -> Option<Parts> {
        if let (Some((a, lefts)), Some((b, rights))) = (from.split_con(), to.split_con()) {
            if a != b || lefts.len() != rights.len() {
                return None;
            }
            let declared = self.env.type_constructor(a);
            let roles =
                declared.as_ref().and_then(|it| it.as_data()).map_or(&[][..], |it| &it.roles);
            let roles = roles.iter().copied().chain(std::iter::repeat(Role::Nominal));
            return Some(roles.zip(lefts).zip(rights).map(|((r, a), b)| (r, a, b)).collect());
        }
        if let (Shape::Forall(..), Shape::Forall(..)) = (from.shape(), to.shape()) {
            let pairs = self.align_quantifiers(from, to)?;
            let body = pairs.len() - 1;
            let role = |index| if index == body { Role::Representational } else { Role::Nominal };
            return Some(
                pairs.into_iter().enumerate().map(|(i, (a, b))| (role(i), a, b)).collect(),
            );
        }
        // A head that is still unknown may turn out to have a freer role.
        let is_unknown = |ty: Type| matches!(ty.split_apps().0.shape(), Shape::Meta(_));
        let ((f, a), (g, b)) = (from.split_app()?, to.split_app()?);
        (!is_unknown(from) && !is_unknown(to))
            .then(|| vec![(Role::Representational, f, g), (Role::Nominal, a, b)])
    }

    /// Breaks a given `Coercible` into the simplest ones that follow from it.
    pub(super) fn decompose_given_coercion(
        &mut self,
        left: Type,
        right: Type,
        found: &mut Vec<(Type, Type)>,
    ) {
        let unwrap = |mut ty: Type| {
            for _ in 0..REDUCTION_LIMIT {
                match self.unwrap_newtype(ty) {
                    Some(inner) if !ty.head().is_some_and(|it| self.is_recursive_newtype(it)) => {
                        ty = inner;
                    }
                    _ => break,
                }
            }
            ty
        };
        let (left, right) = (unwrap(left), unwrap(right));
        found.push((left, right));
        // Only a proper data type is injective up to representation.
        let declared = left.head().and_then(|head| self.env.type_constructor(head));
        if declared
            .as_ref()
            .and_then(|it| it.as_data())
            .is_some_and(|it| it.representation.is_none())
            && left.head() == right.head()
        {
            for (role, left, right) in self.decompose_coercion(left, right).unwrap_or_default() {
                if role == Role::Representational {
                    self.decompose_given_coercion(left, right, found);
                }
            }
        }
    }

    /// What the type wraps, if it is a newtype whose constructor is in scope.
    fn unwrap_newtype(&self, ty: Type) -> Option<Type> {
        let Shape::Con(mut name, arguments) = ty.shape() else { return None };
        let mut arguments = arguments.to_vec();
        if self.env.type_constructor(name)?.as_data().is_none() {
            (name, arguments) = self.data_instance(name, &arguments)?;
        }
        let declared = self.env.type_constructor(name)?;
        let data = declared.as_data()?;
        let representation = data.representation?;
        (data.parameters.len() == arguments.len() && self.can_name(*data.constructors.first()?))
            .then(|| Substitution::zip(&data.parameters, &arguments).apply(representation))
    }

    /// The instance that an application of a data family belongs to.
    pub(super) fn data_instance(&self, family: Name, with: &[Type]) -> Option<(Name, Vec<Type>)> {
        let arity = self.env.equations(family).first()?.arguments.len();
        let (matched, extra) = with.split_at_checked(arity)?;
        Type::apps(self.env.reduce_open(family, matched)?, extra).split_con()
    }

    fn is_partial_newtype(&self, ty: Type) -> bool {
        let Shape::Con(name, arguments) = ty.shape() else { return false };
        self.env.type_constructor(name).as_ref().and_then(|it| it.as_data()).is_some_and(|data| {
            data.representation.is_some()
                && arguments.len() < data.parameters.len()
                && data.constructors.iter().all(|&constructor| self.can_name(constructor))
        })
    }

    fn is_recursive_newtype(&self, name: Name) -> bool {
        fn mentions(ty: Type, name: Name) -> bool {
            let mut found = ty.head() == Some(name);
            ty.for_each_child(&mut |child| found = found || mentions(child, name));
            found
        }
        let representation = || self.env.type_constructor(name)?.as_data()?.representation;
        name != builtin::function_type() && representation().is_some_and(|it| mentions(it, name))
    }
}

/// Orients a given so that it rewrites the side that no constructor heads.
fn add_rule(rules: &mut Vec<(Type, Type)>, left: Type, right: Type) {
    let (left, right) = (rewrite(rules, left), rewrite(rules, right));
    let can_rewrite = |from: Type, to: Type| from.head().is_none() && !occurs(from, to);
    if can_rewrite(left, right) {
        rules.push((left, right));
    } else if can_rewrite(right, left) {
        rules.push((right, left));
    }
}

fn rewrite(rules: &[(Type, Type)], ty: Type) -> Type {
    rules.iter().fold(ty, |ty, &(from, to)| if ty == from { to } else { ty })
}
