//! Substitution for bound variables. See Note [Variables are just text].

use super::{Binder, Shape, Type};
use crate::names::{HashSet, Symbol};

/// Types for variables. A later entry hides an earlier one for the same variable.
#[derive(Clone, Debug, Default)]
pub struct Substitution(Vec<(Symbol, Type)>);

impl Substitution {
    pub fn new() -> Substitution {
        Substitution::default()
    }

    /// Pairs each binder with the type at its position.
    pub fn zip(binders: &[Binder], types: &[Type]) -> Substitution {
        Substitution(binders.iter().zip(types).map(|(binder, &ty)| (binder.name, ty)).collect())
    }

    pub fn insert(&mut self, variable: Symbol, ty: Type) {
        self.0.push((variable, ty));
    }

    pub fn get(&self, variable: Symbol) -> Option<Type> {
        let mut entries = self.0.as_slice();
        while let [earlier @ .., (name, ty)] = entries {
            if *name == variable {
                return Some(*ty);
            }
            entries = earlier;
        }
        None
    }

    pub fn entries(&self) -> &[(Symbol, Type)] {
        &self.0
    }

    /// Forgets all but the first `length` entries.
    pub fn truncate(&mut self, length: usize) {
        self.0.truncate(length);
    }

    pub fn apply(&self, ty: Type) -> Type {
        if !ty.has_vars() {
            return ty;
        }
        match (ty.alias(), ty.shape()) {
            (None, Shape::Var(name)) => self.get(name).unwrap_or(ty),
            (None, Shape::Fun(from, to)) => Type::fun(self.apply(from), self.apply(to)),
            (None, Shape::Forall(binders, context, body)) => {
                let (inner, binders) = self.under(binders, ty);
                Type::forall(&binders, &inner.apply_all(context), inner.apply(body))
            }
            _ => ty.map_children(&mut |child| self.apply(child)),
        }
    }

    pub fn apply_all(&self, types: &[Type]) -> Vec<Type> {
        types.iter().map(|&ty| self.apply(ty)).collect()
    }

    /// The substitution for the inside of `quantified`, whose binders it renames where they would
    /// capture a variable that is being substituted in.
    fn under(&self, binders: &[Binder], quantified: Type) -> (Substitution, Vec<Binder>) {
        let mut incoming = Vec::new();
        if self.0.iter().any(|(_, ty)| ty.has_vars()) {
            for variable in quantified.free_vars() {
                match self.get(variable) {
                    Some(ty) => incoming.extend(ty.free_vars()),
                    None => incoming.push(variable),
                }
            }
        }
        let mut inner = self.clone();
        let mut renamed: Vec<Binder> = Vec::new();
        for binder in binders {
            let mut name = binder.name;
            if incoming.contains(&name) {
                name = fresh_variant(name, &|it| {
                    incoming.contains(&it) || binders.iter().chain(&renamed).any(|b| b.name == it)
                });
            }
            renamed.push(Binder { name, kind: inner.apply(binder.kind), ..*binder });
            inner.insert(binder.name, Type::var(name));
        }
        (inner, renamed)
    }
}

/// `name` if it is free for use, or else the first of `name1`, `name2`, ... that is.
pub fn fresh_variant(name: Symbol, is_taken: &dyn Fn(Symbol) -> bool) -> Symbol {
    let (mut candidate, mut number) = (name, 0);
    while is_taken(candidate) {
        number += 1;
        candidate = Symbol::new(&format!("{name}{number}"));
    }
    candidate
}

impl Type {
    /// The free variables, from left to right, each once.
    pub fn free_vars(self) -> Vec<Symbol> {
        free_vars(&[self])
    }
}

/// The free variables of all the types, from left to right, each once.
pub fn free_vars(types: &[Type]) -> Vec<Symbol> {
    let mut search = FreeVars::default();
    types.iter().for_each(|&ty| search.visit(ty));
    search.found
}

#[derive(Default)]
struct FreeVars {
    bound: Vec<Symbol>,
    found: Vec<Symbol>,
    /// Large parts that were searched outside any binder: sharing can make a type exponential.
    seen: HashSet<Type>,
}

impl FreeVars {
    fn visit(&mut self, ty: Type) {
        if !ty.has_vars() || (ty.size() > 64 && self.bound.is_empty() && !self.seen.insert(ty)) {
            return;
        }
        match ty.shape() {
            Shape::Var(name) => {
                if !self.bound.contains(&name) && !self.found.contains(&name) {
                    self.found.push(name);
                }
            }
            Shape::Forall(binders, context, body) => {
                let outer = self.bound.len();
                for binder in binders {
                    self.visit(binder.kind);
                    self.bound.push(binder.name);
                }
                context.iter().for_each(|&constraint| self.visit(constraint));
                self.visit(body);
                self.bound.truncate(outer);
            }
            _ => ty.for_each_child(&mut |child| self.visit(child)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_binder_is_renamed_rather_than_capture() {
        let (a, f) = (Symbol::new("a"), Symbol::new("f"));
        let body = Type::app(Type::var(f), Type::var(a));
        let quantified = Type::forall(&[Binder::new(f, Type::star())], &[], body);
        let mut substitution = Substitution::new();
        substitution.insert(a, Type::var(f));
        substitution.insert(f, Type::star());
        assert_eq!(substitution.apply(quantified).to_string(), "forall f1. f1 f");
    }
}
