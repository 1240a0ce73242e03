//! Groups of value bindings, at the top level and in `let` and `where`.

use super::generalise::Member;
use crate::analysis::dependency::inference_order;
use crate::extension::Extension;
use crate::known::types as known;
use crate::names::{HashSet, Name};
use crate::syntax::ast::{self, BindingKind, PragmaKind};
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Cause, Expected, Reason, Site, SiteSort};
use crate::typecheck::error::TypeError;
use crate::typed::{Binding, Expr, PatternBinding, Pragma, Target, ValueBinding};
use crate::types::Type;

impl Checker<'_> {
    pub fn check_top_level_bindings(&mut self, bindings: &ast::Bindings) -> Vec<Binding> {
        self.check_bindings(bindings, |this, members, recursive, out| {
            this.in_declaration(|this| this.check_component(members, recursive, out));
        })
    }

    pub(super) fn check_local_bindings(&mut self, bindings: &ast::Bindings) -> Vec<Binding> {
        self.check_bindings(bindings, Self::check_component)
    }

    fn check_bindings(
        &mut self,
        bindings: &ast::Bindings,
        check_component: fn(&mut Self, &[&ast::Binding], bool, &mut Vec<Binding>),
    ) -> Vec<Binding> {
        let mut checked = Vec::new();
        for group in &bindings.groups {
            self.declare_signatures(group);
            for component in inference_order(group) {
                let members: Vec<_> =
                    component.members.iter().map(|&i| &group.bindings[i]).collect();
                check_component(self, &members, component.recursive, &mut checked);
            }
        }
        checked
    }

    fn declare_signatures(&mut self, group: &ast::BindingGroup) {
        let values = group.bindings.iter();
        let values = values.filter(|it| !matches!(it.kind, BindingKind::PatternSynonym(_)));
        for binder in values.flat_map(|binding| &binding.binders) {
            let Some(written) = &binder.signature else { continue };
            let (name, ty) = (binder.name.name, self.signature(written));
            self.variables.insert(name, ty);
            if name.is_local() && !ty.has_skolems() && !ty.has_metas() {
                self.closed.insert(name);
            }
        }
    }

    /// Checks bindings whose types depend on each other.
    fn check_component(
        &mut self,
        members: &[&ast::Binding],
        recursive: bool,
        out: &mut Vec<Binding>,
    ) {
        let first = members[0];
        match (&first.kind, first.binders.first()) {
            (BindingKind::PatternSynonym(synonym), _) => self.check_pattern_synonym(first, synonym),
            (
                BindingKind::Function(_),
                Some(ast::Binder { name, signature: Some(written), .. }),
            ) => {
                let site = Site { sort: SiteSort::Signature(name.name), span: written.span };
                let value =
                    self.check_function(first, self.variables[&name.name], Some(written), site);
                out.push(Binding::Value(ValueBinding { name: name.name, value, span: first.span }));
            }
            _ => self.infer_component(members, recursive, out),
        }
        self.check_limits(first.binders.first().map_or(first.span, |binder| binder.name.span));
        for binder in members.iter().flat_map(|binding| &binding.binders) {
            binder.pragmas.iter().for_each(|pragma| self.check_pragma(binder.name.name, pragma));
        }
    }

    fn infer_component(
        &mut self,
        bindings: &[&ast::Binding],
        recursive: bool,
        out: &mut Vec<Binding>,
    ) {
        let binders = || bindings.iter().flat_map(|binding| &binding.binders);
        let (outer, start) = (self.implication, self.wanted.len());
        let generalised = binders().next().filter(|_| self.may_generalise(bindings));
        if let Some(ast::Binder { name, .. }) = generalised {
            self.enter(Site { sort: SiteSort::Inferred(name.name), span: name.span }, true);
        }
        let mut members = Vec::new();
        for binding in bindings {
            for binder in &binding.binders {
                let ty = self.monomorphic_type(binding, binder, recursive);
                members.push(Member { name: binder.name, ty });
            }
        }
        let checked: Vec<_> = bindings.iter().map(|it| self.infer_binding(it)).collect();
        let signatures: Vec<_> = binders().map(|it| self.variables[&it.name.name]).collect();
        if generalised.is_some() {
            let restricted = self.extensions.has(Extension::MonomorphismRestriction)
                && bindings.iter().any(|binding| is_restricted(binding));
            self.generalise(&members, restricted, start, checked, out);
        } else {
            self.monomorphic.extend(members.iter().map(|it| (it.name, Extension::MonoLocalBinds)));
            out.extend(checked);
        }
        self.implication = outer;
        for (binder, declared) in binders().zip(signatures) {
            if let Some(written) = &binder.signature {
                self.check_pattern_signature(binder.name, declared, written);
            }
        }
    }

    /// Under `MonoLocalBinds`, only a group that could stand at the top level is generalised.
    fn may_generalise(&mut self, bindings: &[&ast::Binding]) -> bool {
        if !self.extensions.has(Extension::MonoLocalBinds) {
            return true;
        }
        let own = || bindings.iter().flat_map(|it| &it.binders).map(|binder| binder.name.name);
        let members: HashSet<Name> = own().collect();
        let is_closed =
            |name: &Name| !name.is_local() || self.closed.contains(name) || members.contains(name);
        if bindings.iter().flat_map(|binding| &binding.free).all(is_closed) {
            self.closed.extend(members);
            return true;
        }
        // A polymorphic signature on a pattern's variable can only be met by generalising.
        own().any(|name| self.variables.get(&name).is_some_and(|ty| ty.has_foralls()))
    }

    /// The type that a binder has within its own group.
    fn monomorphic_type(
        &mut self,
        binding: &ast::Binding,
        binder: &ast::Binder,
        recursive: bool,
    ) -> Type {
        let (name, is_pattern) =
            (binder.name.name, matches!(binding.kind, BindingKind::Pattern(..)));
        let ty = if binder.signature.is_some() {
            let (binders, _, body) = self.variables[&name].split_forall();
            self.fresh_metas(binders).apply(body)
        } else {
            let ty = if recursive || is_pattern { self.fresh_meta() } else { self.fresh_hole() };
            self.variables.insert(name, ty);
            ty
        };
        if is_pattern {
            self.pattern_bound.insert(name, ty);
        }
        ty
    }

    fn infer_binding(&mut self, binding: &ast::Binding) -> Binding {
        let span = binding.span;
        match &binding.kind {
            BindingKind::Function(clauses) => {
                let name = binding.binders[0].name.name;
                let ty = self.variables[&name];
                let value = self.check_equations(name, clauses, span, Expected::plain(ty));
                self.close_hole(ty);
                Binding::Value(ValueBinding { name, value, span })
            }
            BindingKind::Pattern(written, rhs) => {
                let (outer, ty) = (self.implication, self.fresh_meta());
                let pattern = self.check_pattern(written, Expected::plain(ty));
                // The match is lazy, so nothing outside the pattern may rely on what it reveals.
                self.implication = outer;
                let cause = Cause::Sibling { noun: "pattern", span: written.span };
                let rhs = self.check_rhs(rhs, Expected::new(ty, cause));
                Binding::Pattern(Box::new(PatternBinding { pattern, rhs, span }))
            }
            BindingKind::PatternSynonym(_) => unreachable!("a synonym is alone in its group"),
        }
    }

    /// Checks that a variable of a pattern binding came out as general as its signature says.
    fn check_pattern_signature(
        &mut self,
        variable: ast::Ident,
        declared: Type,
        written: &ast::Type,
    ) {
        let ast::Ident { name, span } = variable;
        let inferred = self.variables.insert(name, declared).unwrap_or(declared);
        if !declared.split_forall().1.is_empty() || !inferred.split_forall().1.is_empty() {
            return self.fail(written.span, TypeError::OverloadedPatternVariable(name));
        }
        if declared.has_foralls() {
            let site = Site { sort: SiteSort::Signature(name), span };
            self.subsume(Expr::Var(name), inferred, declared, site);
        }
    }

    fn check_pragma(&mut self, name: Name, pragma: &ast::Pragma) {
        let target = Target::Binding(name);
        let checked = match &pragma.kind {
            PragmaKind::Inline => Pragma::Inline(target),
            PragmaKind::Inlinable => Pragma::Inlinable(target),
            PragmaKind::NoInline => Pragma::NoInline(target),
            PragmaKind::NoAlloc if name.is_local() => {
                return self.fail(pragma.span, TypeError::LocalNoAlloc);
            }
            PragmaKind::NoAlloc => Pragma::NoAlloc { name, span: pragma.span },
            PragmaKind::Specialise(written) => {
                let (general, specific) =
                    (self.variable_type(name, pragma.span), self.signature(written));
                let site = Site { sort: SiteSort::Annotation, span: written.span };
                let value = self.subsume(Expr::Var(name), general, specific, site);
                Pragma::Specialise { name, value }
            }
        };
        self.pragmas.push(checked);
    }

    /// `main` at the type `IO t`.
    pub fn check_main(&mut self, main: ast::Ident) -> Expr {
        let ty = self.variable_type(main.name, main.span);
        let (evidence, ty) = self.instantiate(ty, main.span, Reason::Use(main.name));
        let action = Type::con(known::io_type(), &[self.fresh_meta()]);
        self.unify(ty, Expected::new(action, Cause::Main), main.span);
        Expr::Var(main.name).with_evidence(&evidence)
    }
}

/// Whether the monomorphism restriction applies to a binding that is being inferred.
fn is_restricted(binding: &ast::Binding) -> bool {
    match &binding.kind {
        BindingKind::Function(clauses) => clauses.iter().any(|clause| clause.patterns.is_empty()),
        _ => true,
    }
}
