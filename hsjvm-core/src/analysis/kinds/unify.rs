//! Unification, instantiation and generalisation of kinds.

use super::Kinds;
use crate::extension::Extension;
use crate::names::{Name, Symbol};
use crate::symbol;
use crate::types::{Binder, Environment, Meta, Shape, Substitution, Type, fresh_variant};

impl Kinds {
    pub(in crate::analysis) fn fresh(&mut self) -> Type {
        self.solutions.push(None);
        Type::meta(Meta(self.solutions.len() as u32 - 1))
    }

    /// Follows solved metas at the top of a kind.
    pub(super) fn resolve(&self, mut kind: Type) -> Type {
        while let Shape::Meta(meta) = kind.shape()
            && let Some(solution) = self.solutions[meta.0 as usize]
        {
            kind = solution;
        }
        kind
    }

    /// Replaces every solved meta.
    pub(in crate::analysis) fn zonk(&self, kind: Type) -> Type {
        let kind = self.resolve(kind);
        if kind.has_metas() { kind.map_children(&mut |part| self.zonk(part)) } else { kind }
    }

    /// The outline of a variable's kind. See Note [Kinds are checked and forgotten].
    pub(in crate::analysis) fn outline_of(&self, variable: Name) -> Type {
        self.variables.get(&variable).map_or(self.unknown, |&kind| self.outline(self.zonk(kind)))
    }

    /// Makes every variable of any sort unknown.
    pub(in crate::analysis) fn outline(&self, kind: Type) -> Type {
        if kind == self.star {
            return kind;
        }
        match kind.shape() {
            Shape::Con(..) | Shape::Fun(..) => {
                kind.plain().map_children(&mut |it| self.outline(it))
            }
            _ => self.unknown,
        }
    }

    /// Replaces the variables of the outermost quantifiers by metas.
    pub(in crate::analysis) fn instantiate(&mut self, kind: Type) -> Type {
        let kind = self.resolve(kind);
        if !matches!(kind.shape(), Shape::Forall(..)) {
            return kind;
        }
        let (binders, _, body) = self.zonk(kind).split_forall();
        let metas: Vec<Type> = binders.iter().map(|_| self.fresh()).collect();
        self.instantiate(Substitution::zip(binders, &metas).apply(body))
    }

    /// Makes the kinds equal, if they can be.
    pub(super) fn unify(&mut self, env: &Environment, left: Type, right: Type) -> bool {
        if left == right {
            return true;
        }
        let (left, right) = (self.instantiate(left), self.instantiate(right));
        match (left.shape(), right.shape()) {
            _ if left == right || left == self.unknown || right == self.unknown => true,
            (Shape::Meta(meta), _) => self.solve(meta, right),
            (_, Shape::Meta(meta)) => self.solve(meta, left),
            (Shape::Fun(a, b), Shape::Fun(c, d)) => self.unify(env, a, c) && self.unify(env, b, d),
            (Shape::Var(_), Shape::Var(_)) => self.variables_may_merge,
            (Shape::Error, _) | (_, Shape::Error) => true,
            (Shape::Family(..), _) => self.unify_family(env, left, right),
            (_, Shape::Family(..)) => self.unify_family(env, right, left),
            _ => match (left.split_app(), right.split_app()) {
                (Some((a, b)), Some((c, d))) => self.unify(env, a, c) && self.unify(env, b, d),
                _ => false,
            },
        }
    }

    /// An application that does not reduce yet counts as unknown.
    fn unify_family(&mut self, env: &Environment, application: Type, other: Type) -> bool {
        let reduced = env.normalise(self.zonk(application));
        matches!(reduced.shape(), Shape::Family(..)) || self.unify(env, reduced, other)
    }

    fn solve(&mut self, meta: Meta, solution: Type) -> bool {
        let mut metas = Vec::new();
        collect_metas(self.zonk(solution), &mut metas);
        let is_finite = !metas.contains(&meta);
        if is_finite {
            self.solutions[meta.0 as usize] = Some(solution);
        }
        is_finite
    }

    /// Quantifies over the variables of a declaration's kind and, with `PolyKinds`, over what
    /// inference left open. Without it, what is open becomes `Type`.
    pub(super) fn generalise(&self, kind: Type) -> Type {
        let kind = self.zonk(kind);
        let mut metas = Vec::new();
        collect_metas(kind, &mut metas);
        let written: Vec<Symbol> = kind.free_vars();
        let mut binders: Vec<Binder> = Vec::new();
        let mut choices = Vec::new();
        for meta in metas {
            let mut choice = self.star;
            if self.allows(Extension::PolyKinds) {
                let is_taken = |it| written.contains(&it) || binders.iter().any(|b| b.name == it);
                let name = fresh_variant(symbol!("k"), &is_taken);
                binders.push(Binder { name, kind: self.star, specified: false });
                choice = Type::var(name);
            }
            choices.push((meta, choice));
        }
        binders.extend(written.into_iter().map(|name| Binder::new(name, self.star)));
        Type::forall(&binders, &[], replace_metas(kind, &choices))
    }

    /// Fixes what is still open in the kind of a generalised declaration, so that no later use of
    /// its variables can.
    pub(super) fn close(&mut self, kind: Type) {
        let choice = if self.allows(Extension::PolyKinds) { self.unknown } else { self.star };
        let mut metas = Vec::new();
        collect_metas(self.zonk(kind), &mut metas);
        metas.into_iter().for_each(|meta| self.solutions[meta.0 as usize] = Some(choice));
    }

    /// The kind as a message shows it.
    pub(super) fn presentable(&self, kind: Type) -> Type {
        let kind = self.zonk(kind);
        let mut metas = Vec::new();
        collect_metas(kind, &mut metas);
        replace_metas(kind, &metas.into_iter().map(|it| (it, self.unknown)).collect::<Vec<_>>())
    }
}

fn collect_metas(kind: Type, found: &mut Vec<Meta>) {
    match kind.shape() {
        _ if !kind.has_metas() => {}
        Shape::Meta(meta) if !found.contains(&meta) => found.push(meta),
        _ => kind.for_each_child(&mut |part| collect_metas(part, found)),
    }
}

fn replace_metas(kind: Type, choices: &[(Meta, Type)]) -> Type {
    match kind.shape() {
        _ if !kind.has_metas() => kind,
        Shape::Meta(meta) => choices.iter().find(|it| it.0 == meta).map_or(kind, |it| it.1),
        _ => kind.map_children(&mut |part| replace_metas(part, choices)),
    }
}
