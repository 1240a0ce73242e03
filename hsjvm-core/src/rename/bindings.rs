//! Renames blocks of value bindings, and puts them in dependency order.

use super::error::Problem;
use super::locals::Mark;
use super::patterns::{Variables, pattern_variables};
use super::{Renamer, hints, key};
use crate::analysis::dependency::components;
use crate::extension::{Extension, Warning};
use crate::names::{HashMap, Name};
use crate::syntax::ast::*;

impl Renamer<'_> {
    /// Leaves the binders in scope.
    pub(super) fn local_bindings(&mut self, block: &mut Bindings) {
        if block.groups.is_empty() && block.annotations.is_empty() {
            return;
        }
        let mut bindings = block.groups.pop().map_or(Vec::new(), |group| group.bindings);
        let start = self.locals.mark();
        for binding in &mut bindings {
            if let BindingKind::Pattern(pattern, _) = &binding.kind {
                binding.binders = pattern_variables(pattern, self.scope, self.imports);
            }
            for binder in &mut binding.binders {
                self.bind(&mut binder.name, start, Some(Warning::UnusedLocalBinds));
            }
        }
        let annotations = std::mem::take(&mut block.annotations);
        self.local_fixities(&annotations, start);
        self.attach(annotations, &mut bindings);
        for binding in &mut bindings {
            self.binding(binding, Variables::Local, start);
            self.apply_strict_to_binding(binding);
        }
        block.groups = self.group(bindings);
    }

    pub(super) fn top_level_bindings(&mut self, block: &mut Bindings) {
        let mut bindings = block.groups.pop().map_or(Vec::new(), |group| group.bindings);
        for binder in bindings.iter_mut().flat_map(|binding| &mut binding.binders) {
            binder.name.name = self.scope.global(binder.name.name);
        }
        self.attach(std::mem::take(&mut block.annotations), &mut bindings);
        for binding in &mut bindings {
            self.binding(binding, Variables::TopLevel, Mark::default());
            self.synonym_builder(binding);
        }
        block.groups = self.group(bindings);
    }

    fn local_fixities(&mut self, annotations: &[Annotation], start: Mark) {
        let mut seen = HashMap::default();
        for annotation in annotations {
            let Annotation::Fixity(operators, fixity) = annotation else { continue };
            for &Ident { name, span } in operators {
                if let Some(first) = seen.insert(name, span) {
                    self.report(span, Problem::Duplicate { what: "given a fixity", name, first });
                } else if let Some(local) = self.locals.since(start, name) {
                    local.fixity = *fixity;
                } else {
                    let what = "fixity declaration";
                    self.report(span, Problem::WithoutBinding { what, name, hint: None });
                }
            }
        }
    }

    /// Renames the signatures and pragmas, and moves each to its binder.
    pub(super) fn attach(&mut self, annotations: Vec<Annotation>, bindings: &mut [Binding]) {
        if annotations.is_empty() {
            return;
        }
        let mut binders: HashMap<Name, &mut Binder> = (bindings.iter_mut())
            .flat_map(|binding| &mut binding.binders)
            .map(|binder| (key(binder.name.name), binder))
            .collect();
        let mut signed = HashMap::default();
        for annotation in annotations {
            match annotation {
                Annotation::Signature(names, ty) => {
                    let copies = std::iter::repeat_n(ty, names.len());
                    for (Ident { name, span }, mut ty) in names.into_iter().zip(copies) {
                        self.signature(&mut ty);
                        if let Some(first) = signed.insert(name, span) {
                            self.report(
                                span,
                                Problem::Duplicate { what: "given a signature", name, first },
                            );
                        } else if let Some(binder) = binders.get_mut(&name) {
                            binder.signature = Some(ty);
                        } else {
                            let hint = self
                                .has_time_for_hints()
                                .then(|| hints::did_you_mean(name, binders.keys().copied()));
                            let (what, hint) = ("type signature", hint.flatten());
                            self.report(span, Problem::WithoutBinding { what, name, hint });
                        }
                    }
                }
                Annotation::Pragma(Ident { name, span }, mut pragma) => {
                    let specialises = matches!(pragma.kind, PragmaKind::Specialise(_));
                    if let PragmaKind::Specialise(ty) = &mut pragma.kind {
                        self.signature(ty);
                    }
                    if let Some(binder) = binders.get_mut(&name) {
                        binder.pragmas.push(pragma);
                    } else if !specialises || self.try_global(name, span).is_none() {
                        self.report(
                            span,
                            Problem::WithoutBinding { what: "pragma", name, hint: None },
                        );
                    }
                }
                Annotation::Fixity(..)
                | Annotation::DefaultSignature(..)
                | Annotation::KindSignature(..) => {}
            }
        }
    }

    /// Renames a right-hand side. Locals of its own block lie above `block`.
    fn binding(&mut self, binding: &mut Binding, variables: Variables, block: Mark) {
        // A function that only calls itself is still unused.
        let is_function = matches!(binding.kind, BindingKind::Function(_));
        let function = is_function.then(|| key(binding.binders[0].name.name));
        let unused = function.and_then(|name| self.locals.since(block, name)?.unused);
        self.locals.open_binding();
        self.scoped(|this| match &mut binding.kind {
            BindingKind::Function(clauses) => {
                binding.binders[0].signature.iter().for_each(|ty| this.enter_signature(ty));
                this.clauses(clauses);
            }
            BindingKind::Pattern(pattern, rhs) => {
                this.pattern(pattern, variables);
                this.rhs(rhs);
            }
            BindingKind::PatternSynonym(synonym) => this.synonym(&binding.binders[0], synonym),
        });
        binding.free = self.locals.close_binding();
        if let Some(local) = function.and_then(|name| self.locals.since(block, name)) {
            local.unused = unused;
        }
    }

    /// With `Strict`, `x = e` means `!x = e`, unless `x` is overloaded or plainly a function.
    fn apply_strict_to_binding(&self, binding: &mut Binding) {
        if !self.options.extensions.has(Extension::Strict) {
            return;
        }
        if let BindingKind::Function(clauses) = &mut binding.kind
            && clauses[0].patterns.is_empty()
            && !matches!(
                clauses[0].rhs.alternatives[0].body.kind,
                ExprKind::Lambda(..) | ExprKind::LambdaCase(_)
            )
            && !binding.binders[0].signature.as_ref().is_some_and(is_overloaded)
        {
            let Ident { name, span } = binding.binders[0].name;
            binding.kind =
                BindingKind::Pattern(Pattern::variable(name, span).into(), clauses.remove(0).rhs);
        }
        if let BindingKind::Pattern(pattern, _) = &mut binding.kind {
            self.apply_strict(pattern);
        }
    }

    fn group(&mut self, bindings: Vec<Binding>) -> Vec<BindingGroup> {
        let mut index = HashMap::<Name, usize>::default();
        for (position, binding) in bindings.iter().enumerate() {
            index.extend(binding.binders.iter().map(|binder| (binder.name.name, position)));
        }
        let edges =
            |from: usize| bindings[from].free.iter().filter_map(|name| index.get(name).copied());
        let components = components(bindings.len(), edges);
        let mut unplaced: Vec<_> = bindings.into_iter().map(Some).collect();
        let groups = components.into_iter().map(|component| {
            let members = component.members.iter().filter_map(|&member| unplaced[member].take());
            let group =
                BindingGroup { bindings: members.collect(), recursive: component.recursive };
            self.refuse_recursive_synonym(&group);
            group
        });
        groups.collect()
    }
}

fn is_overloaded(signature: &Type) -> bool {
    match &signature.kind {
        TypeKind::Forall(_, body) => is_overloaded(body),
        kind => matches!(kind, TypeKind::Qualified(..)),
    }
}
