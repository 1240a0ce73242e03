//! Bindings, at the top level and below it.
//!
//! Note [Finding recursion]
//! A list of local bindings is in scope as a whole, but it usually comes in dependency order. Each
//! list has a reach: one more than the last position that any right-hand side so far has referred
//! to. Wherever the reach does not pass the end of a prefix, that prefix is bound on its own. A
//! strict binding that nothing before it needs is then a `case`, and never a thunk.

use super::Desugarer;
use super::failure::Failure;
use crate::ila::layout::Representation;
use crate::ila::term::Expr;
use crate::ila::value::{Constructor, Rep, Var};
use crate::names::Name;
use crate::span::Span;
use crate::typed::{self, Binding, Generalised, Pattern, PatternBinding, Target, ValueBinding};

/// What a name stands for.
pub(super) struct Meaning {
    value: Expr,
    /// The list that binds it, as an index into the reaches, and its position in that list.
    place: Option<(usize, usize)>,
}

/// What a definition defines: a local variable or a global.
#[derive(Clone, Copy)]
pub(super) enum Binder {
    Local(Var),
    Global(Name),
}

impl Binder {
    fn reference(self) -> Expr {
        match self {
            Binder::Local(variable) => Expr::Var(variable),
            Binder::Global(name) => Expr::Global(name),
        }
    }
}

pub(super) type Definitions = Vec<(Binder, Expr)>;

fn locals(definitions: Definitions) -> Vec<(Var, Expr)> {
    let local = |(binder, value)| match binder {
        Binder::Local(variable) => (variable, value),
        Binder::Global(_) => unreachable!("local bindings define locals"),
    };
    definitions.into_iter().map(local).collect()
}

fn has_parameters(value: &typed::Expr) -> bool {
    match value {
        typed::Expr::At(_, inner) => has_parameters(inner),
        typed::Expr::Abstract { .. } => true,
        typed::Expr::Function(it) => it.clauses.first().is_none_or(|it| !it.patterns.is_empty()),
        _ => false,
    }
}

/// A list of local bindings, part of the way through.
struct Progress<'t> {
    bindings: &'t [Binding],
    /// Its index among the reaches.
    list: usize,
    /// What to evaluate before the body, for the strict bindings that are recursive.
    forced: Vec<Expr>,
}

impl Desugarer<'_> {
    pub(super) fn variable(&mut self, name: Name) -> Expr {
        let Some(meaning) = self.variables.get(&name) else {
            assert!(!name.is_local(), "{name:?} is not bound");
            return Expr::Global(name);
        };
        if let Some((list, position)) = meaning.place {
            self.reaches[list] = self.reaches[list].max(position + 1);
        }
        meaning.value.clone()
    }

    pub(super) fn alias(&mut self, name: Name, value: Expr) {
        self.variables.insert(name, Meaning { value, place: None });
    }

    fn local_for(&mut self, name: Name) -> Var {
        let inline = self.requests_for(Target::Binding(name)).inline;
        Var { inline, ..self.fresh(Rep::Lazy, name.text()) }
    }

    fn binder(&self, name: Name) -> Binder {
        match self.variables.get(&name) {
            Some(Meaning { value: Expr::Var(variable), .. }) => Binder::Local(*variable),
            _ => Binder::Global(name),
        }
    }

    /// A binder for a helper of the definition of `beside`.
    fn helper(&mut self, beside: Option<Binder>) -> Binder {
        match beside {
            Some(Binder::Global(_)) => Binder::Global(self.helper_name()),
            _ => Binder::Local(self.lazy()),
        }
    }

    /// Gives each name of `bindings` a local variable, and returns the index of the list's reach.
    fn declare(&mut self, bindings: &[Binding]) -> usize {
        let list = self.reaches.len();
        self.reaches.push(0);
        for (position, binding) in bindings.iter().enumerate() {
            for name in binding.variables() {
                let value = Expr::Var(Var { site: binding.span().start, ..self.local_for(name) });
                self.variables.insert(name, Meaning { value, place: Some((list, position)) });
            }
        }
        list
    }

    pub(super) fn local_bindings(
        &mut self,
        bindings: &[Binding],
        body: &mut dyn FnMut(&mut Self) -> Expr,
    ) -> Expr {
        if bindings.is_empty() {
            return body(self);
        }
        let list = self.declare(bindings);
        self.bind_from(0, &mut Progress { bindings, list, forced: Vec::new() }, body)
    }

    /// See Note [Finding recursion].
    fn bind_from(
        &mut self,
        start: usize,
        progress: &mut Progress<'_>,
        body: &mut dyn FnMut(&mut Self) -> Expr,
    ) -> Expr {
        let mut group = Definitions::new();
        for (position, binding) in progress.bindings.iter().enumerate().skip(start) {
            match binding {
                Binding::Pattern(it) if matches!(it.pattern, Pattern::Bang(_)) => {
                    let value = self.pattern_rhs(it);
                    if self.reaches[progress.list] <= start {
                        let mut rest =
                            |this: &mut Self| this.bind_from(position + 1, progress, body);
                        return self.strict_binding(it, value, &mut rest);
                    }
                    let forced = self.select_from_tuple(&it.pattern, value, it.span, &mut group);
                    progress.forced.push(forced);
                }
                _ => self.define(binding, &mut group),
            }
            let reach = self.reaches[progress.list];
            if reach <= position + 1 {
                let is_plain = reach <= start && matches!(binding, Binding::Value(_));
                let mut group = locals(group);
                let rest = self.bind_from(position + 1, progress, body);
                return match group.pop_if(|_| is_plain) {
                    Some((variable, value)) => Expr::let_in(variable, value, rest),
                    None => Expr::let_rec(group, rest),
                };
            }
        }
        let (forced, body) = (std::mem::take(&mut progress.forced), body(self));
        forced.into_iter().rfold(body, |body, value| value.then(self.evaluated(), body))
    }

    fn strict_binding(
        &mut self,
        binding: &PatternBinding,
        value: Expr,
        body: &mut dyn FnMut(&mut Self) -> Expr,
    ) -> Expr {
        self.scrutinise(value, &binding.pattern, |this, scrutinee| {
            this.or_fail(Failure::Irrefutable, binding.span, |this, fail| {
                this.match_one(scrutinee, &binding.pattern, fail, body)
            })
        })
    }

    /// Defines the names of a binding: as locals if they have been declared, and else as globals.
    pub(super) fn define(&mut self, binding: &Binding, into: &mut Definitions) {
        match binding {
            Binding::Value(it) => into.push((self.binder(it.name), self.expression(&it.value))),
            Binding::Pattern(it) => {
                let value = self.pattern_rhs(it);
                self.define_lazily(&it.pattern, value, it.span, into);
            }
            Binding::Generalised(group) => self.define_generalised(group, binding, into),
        }
    }

    fn pattern_rhs(&mut self, binding: &PatternBinding) -> Expr {
        self.check_irrefutable(&binding.pattern, binding.span);
        self.or_fail(Failure::Irrefutable, binding.span, |this, fail| this.rhs(&binding.rhs, fail))
    }

    pub(super) fn lazy_pattern(
        &mut self,
        pattern: &Pattern,
        of: Var,
        span: Span,
    ) -> Vec<(Var, Expr)> {
        for name in pattern.variables() {
            let variable = self.local_for(name);
            self.alias(name, Expr::Var(variable));
        }
        let mut definitions = Definitions::new();
        self.define_lazily(pattern, Expr::Var(of), span, &mut definitions);
        locals(definitions)
    }

    /// Each variable becomes a plain selection from one shared thunk, a form that the back end
    /// keeps from holding on to the other components.
    fn define_lazily(
        &mut self,
        pattern: &Pattern,
        value: Expr,
        span: Span,
        into: &mut Definitions,
    ) {
        if let Pattern::Lazy(inner, _) | Pattern::Bang(inner) = pattern {
            return self.define_lazily(inner, value, span, into);
        }
        let names = pattern.variables();
        let Some(&first) = names.first() else { return };
        if let Some((constructor, parts)) = self.flat_product(pattern) {
            let whole = self.helper(Some(self.binder(first)));
            into.push((whole, value));
            for (index, part) in parts.iter().enumerate() {
                if let Pattern::Var(name) = part {
                    let selection = self.project(whole.reference(), constructor, index);
                    into.push((self.binder(*name), selection));
                }
            }
        } else if names.len() == 1 {
            let selection = self.extract(pattern, value, span, |this| this.variable(first));
            into.push((self.binder(first), selection));
        } else {
            self.select_from_tuple(pattern, value, span, into);
        }
    }

    /// A pattern that cannot fail, and that only names lazy fields.
    fn flat_product<'t>(&mut self, pattern: &'t Pattern) -> Option<(Constructor, &'t [Pattern])> {
        let (constructor, parts) = match pattern {
            Pattern::Tuple(parts) => (Constructor::tuple(parts.len()), parts),
            Pattern::Constructor(it) => match &*self.layouts.constructor(it.name)? {
                Representation::Stored(stored) => (stored.constructor, &it.arguments),
                Representation::Erased => return None,
            },
            _ => return None,
        };
        let is_flat = constructor.family_size == 1
            && constructor.fields.len() == parts.len()
            && constructor.fields.iter().all(|rep| rep.is_reference())
            && parts.iter().all(|part| matches!(part, Pattern::Var(_) | Pattern::Wildcard));
        is_flat.then_some((constructor, &parts[..]))
    }

    /// Matches once, to a tuple of the variables, and returns that tuple.
    fn select_from_tuple(
        &mut self,
        pattern: &Pattern,
        value: Expr,
        span: Span,
        into: &mut Definitions,
    ) -> Expr {
        let names = pattern.variables();
        let whole = self.helper(names.first().map(|&first| self.binder(first)));
        let tuple = self.extract(pattern, value, span, |this| this.tuple_of(&names));
        into.push((whole, tuple));
        for (index, &name) in names.iter().enumerate() {
            let selection = self.project(whole.reference(), Constructor::tuple(names.len()), index);
            into.push((self.binder(name), selection));
        }
        whole.reference()
    }

    fn tuple_of(&mut self, names: &[Name]) -> Expr {
        Expr::tuple(names.iter().map(|&name| self.variable(name)).collect())
    }

    /// Matches `value`, with the pattern's variables bound only for the sake of `result`.
    fn extract(
        &mut self,
        pattern: &Pattern,
        value: Expr,
        span: Span,
        mut result: impl FnMut(&mut Self) -> Expr,
    ) -> Expr {
        self.shadowing(&pattern.variables(), |this| {
            this.scrutinise(value, pattern, |this, scrutinee| {
                this.or_fail(Failure::Irrefutable, span, |this, fail| {
                    this.match_one(scrutinee, pattern, fail, &mut result)
                })
            })
        })
    }

    /// Lets `body` give new meanings to `names`, and then restores the old ones.
    fn shadowing<T>(&mut self, names: &[Name], body: impl FnOnce(&mut Self) -> T) -> T {
        let outer: Vec<_> = names.iter().map(|name| self.variables.remove(name)).collect();
        let result = body(self);
        for (&name, meaning) in names.iter().zip(outer) {
            match meaning {
                Some(meaning) => self.variables.insert(name, meaning),
                None => self.variables.remove(&name),
            };
        }
        result
    }

    fn define_generalised(&mut self, group: &Generalised, whole: &Binding, into: &mut Definitions) {
        let names = whole.variables();
        let binders: Vec<Binder> = names.iter().map(|&name| self.binder(name)).collect();
        let is_function =
            |it: &Binding| matches!(it, Binding::Value(it) if has_parameters(&it.value));
        self.shadowing(&names, |this| match &group.bindings[..] {
            [Binding::Value(only)] if group.narrowed.is_empty() => {
                let value =
                    this.abstract_over(&group.givens, |this, _| this.monomorphic(only, group));
                into.push((binders[0], value));
            }
            bindings if group.narrowed.is_empty() && bindings.iter().all(is_function) => {
                this.define_overloaded_functions(group, &names, &binders, into);
            }
            _ => this.define_through_tuple(group, &names, &binders, into),
        });
    }

    /// The recursive calls go to a local copy, which takes no dictionaries.
    fn monomorphic(&mut self, binding: &ValueBinding, group: &Generalised) -> Expr {
        let list = self.declare(&group.bindings);
        match (self.binder(binding.name), self.expression(&binding.value)) {
            (Binder::Local(variable), value) if self.reaches[list] > 0 => {
                Expr::let_rec(vec![(variable, value)], Expr::Var(variable))
            }
            (_, value) => value,
        }
    }

    /// Mutually recursive functions pass the dictionaries on, so that each is written once.
    fn define_overloaded_functions(
        &mut self,
        group: &Generalised,
        names: &[Name],
        binders: &[Binder],
        into: &mut Definitions,
    ) {
        for (binding, &binder) in group.bindings.iter().zip(binders) {
            let Binding::Value(binding) = binding else { continue };
            let value = self.abstract_over(&group.givens, |this, dictionaries| {
                for (&name, sibling) in names.iter().zip(binders) {
                    this.alias(name, sibling.reference().apply(Expr::variables(dictionaries)));
                }
                this.expression(&binding.value)
            });
            into.push((binder, value));
        }
    }

    /// The general case: a function from the dictionaries to a tuple of all the members.
    fn define_through_tuple(
        &mut self,
        group: &Generalised,
        names: &[Name],
        binders: &[Binder],
        into: &mut Definitions,
    ) {
        let whole = self.helper(binders.first().copied());
        let members = self.abstract_over(&group.givens, |this, _| {
            this.declare(&group.bindings);
            let mut definitions = Definitions::new();
            group.bindings.iter().for_each(|binding| this.define(binding, &mut definitions));
            Expr::let_rec(locals(definitions), this.tuple_of(names))
        });
        into.push((whole, members));
        for (index, (&name, &binder)) in names.iter().zip(binders).enumerate() {
            let (givens, arguments) = match group.narrowed.iter().find(|it| it.name == name) {
                Some(narrowed) => (&narrowed.givens, &narrowed.arguments),
                None => (&group.givens, &group.givens),
            };
            let member = self.abstract_over(givens, |this, _| {
                let tuple = whole.reference().apply(this.all_evidence(arguments));
                this.project(tuple, Constructor::tuple(names.len()), index)
            });
            into.push((binder, member));
        }
    }
}
