//! The kinds of types that are no longer syntax, as far as their heads tell.
//!
//! Note [Kind guards]
//! Types hold no kind arguments, yet a program may choose an instance or an equation by kind:
//!
//! ```text
//! type instance Server ((s :: Symbol) :> r) = Server r
//! type instance Server (Capture a :> r)     = a -> Server r
//! ```
//!
//! So the variables of a pattern keep the outlines of their kinds, as guards. A match is dropped
//! if it gives a variable a type that is certainly of another kind.

use super::{Binder, Environment, Shape, Substitution, Type, Unification, unify_types};
use crate::names::{Name, Namespace, builtin};
use crate::symbol;

/// Whether a kind fits an outline, from the best answer to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Certain,
    Possible,
    Impossible,
}

impl Type {
    /// The part of an outline about which nothing is known. It agrees with every kind.
    pub fn unknown_kind() -> Type {
        Type::constant(Name::global(Namespace::Type, builtin::module(), symbol!("_")))
    }

    /// Whether this kind fits the outline.
    pub fn fit(self, outline: Type) -> Fit {
        if self == outline {
            return Fit::Certain;
        }
        let known = |kind: Type| kind.split_con().filter(|_| kind != Type::unknown_kind());
        match (known(self), known(outline)) {
            (_, None) => Fit::Certain,
            (None, _) => Fit::Possible,
            (Some((a, parts)), Some((b, outlines))) if a == b && parts.len() == outlines.len() => {
                let fits = parts.into_iter().zip(outlines).map(|(part, it)| part.fit(it));
                fits.max().unwrap_or(Fit::Certain)
            }
            _ => Fit::Impossible,
        }
    }
}

impl Environment<'_> {
    /// The kind of a type. Any variable in the answer stands for a part that is not known.
    pub fn kind_of(&self, ty: Type) -> Type {
        let kind = match ty.shape() {
            Shape::Fun(..) => Some(Type::star()),
            Shape::Nat(_) => Some(Type::constant(builtin::nat_kind())),
            Shape::Str(_) => Some(Type::constant(builtin::symbol_kind())),
            Shape::Skolem(skolem) => Some(skolem.kind),
            Shape::App(function, _) => result_kind(self.kind_of(function), 1),
            // A whole tuple may be a type or a constraint, as its parts are.
            Shape::Con(name, parts)
                if name.namespace() == Namespace::Type
                    && builtin::tuple_size(name) == Some(parts.len()) =>
            {
                parts.first().map(|&part| self.kind_of(part))
            }
            Shape::Con(name, arguments) | Shape::Family(name, arguments) => {
                let kind = match name.namespace() {
                    Namespace::Type => self.type_constructor(name).map(|declared| declared.kind),
                    Namespace::Value => self.constructor(name).map(|declared| declared.signature()),
                };
                kind.and_then(|kind| result_kind(kind, arguments.len()))
            }
            _ => None,
        };
        kind.unwrap_or_else(Type::unknown_kind)
    }

    /// Whether the types that a match found have the kinds of their variables.
    pub fn judge_guards(&self, guards: &[Binder], matched: &Substitution) -> Fit {
        let judge = |guard: &Binder| Some(self.kind_of(matched.get(guard.name)?).fit(guard.kind));
        guards.iter().filter_map(judge).max().unwrap_or(Fit::Certain)
    }

    /// Whether guards keep two lists of patterns from ever matching the same types.
    pub fn are_apart_by_kind(
        &self,
        left: (&[Binder], &[Type]),
        right: (&[Binder], &[Type]),
    ) -> bool {
        let Unification::Unifier(unifier) = unify_types(left.1, right.1) else { return false };
        let lefts = left.0.iter().map(|guard| (unifier.left(guard.var()), guard.kind));
        let rights = right.0.iter().map(|guard| (unifier.right(guard.var()), guard.kind));
        let demands: Vec<(Type, Type)> = lefts.chain(rights).collect();
        demands.iter().any(|&(ty, outline)| {
            let others = demands.iter().filter(|other| other.0 == ty).map(|other| other.1);
            others.chain([self.kind_of(ty)]).any(|kind| kind.fit(outline) == Fit::Impossible)
        })
    }
}

/// What is left of a kind after some arguments.
fn result_kind(kind: Type, arguments: usize) -> Option<Type> {
    match kind.shape() {
        Shape::Forall(_, _, body) => result_kind(body, arguments),
        _ if arguments == 0 => Some(kind),
        Shape::Fun(_, result) => result_kind(result, arguments - 1),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unknown_part_of_a_kind_may_fit_and_one_of_an_outline_always_does() {
        let (unknown, star) = (Type::unknown_kind(), Type::star());
        assert_eq!(Type::fun(star, star).fit(Type::fun(unknown, star)), Fit::Certain);
        assert_eq!(Type::fun(unknown, star).fit(Type::fun(star, star)), Fit::Possible);
        assert_eq!(Type::fun(unknown, star).fit(star), Fit::Impossible);
    }
}
