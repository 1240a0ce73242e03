//! Renames patterns.

use super::fixity::Operand;
use super::locals::Mark;
use super::scope::Scope;
use super::{Imports, Renamer, key};
use crate::extension::{Extension, Warning};
use crate::names::Name;
use crate::syntax::ast::*;

/// What a pattern's variables are.
#[derive(Clone, Copy)]
pub enum Variables {
    /// New, and distinct from all that was bound since the mark.
    Fresh(Mark),
    /// Those of a pattern binding, which are in scope already.
    Local,
    TopLevel,
}

impl Operand for Pattern {
    fn rename_operator(renamer: &mut Renamer, operator: &mut Ident) -> Option<Fixity> {
        renamer.value(&mut operator.name, operator.span)
    }

    fn binary(left: Pattern, constructor: Ident, right: Pattern) -> Pattern {
        let span = left.span.to(right.span);
        let (types, arguments) = (Vec::new(), vec![left, right]);
        Pattern::new(PatternKind::Constructor { constructor, types, arguments }, span)
    }
}

impl Renamer<'_> {
    /// Renames the patterns of a clause, lambda or statement, and binds their variables.
    pub(super) fn parameters(&mut self, patterns: &mut [Pattern]) {
        let variables = Variables::Fresh(self.locals.mark());
        for pattern in patterns {
            self.pattern(pattern, variables);
            self.apply_strict(pattern);
        }
    }

    /// With `Strict`, `p` means `!p` and `~p` means `p`.
    pub(super) fn apply_strict(&self, pattern: &mut Pattern) {
        if self.options.extensions.has(Extension::Strict) {
            pattern.kind = match std::mem::replace(&mut pattern.kind, PatternKind::Wildcard) {
                PatternKind::Lazy(inner) => inner.kind,
                strict @ PatternKind::Bang(_) => strict,
                other => PatternKind::Bang(Box::new(Pattern::new(other, pattern.span))),
            };
        }
    }

    pub(super) fn pattern(&mut self, pattern: &mut Pattern, variables: Variables) {
        match &mut pattern.kind {
            PatternKind::Wildcard | PatternKind::Literal(_) => {}
            PatternKind::Variable(ident) => {
                self.variable(ident, variables, Some(Warning::UnusedMatches))
            }
            PatternKind::Constructor { constructor, types, arguments } => {
                self.value(&mut constructor.name, constructor.span);
                types.iter_mut().for_each(|ty| self.pattern_type(ty, variables));
                arguments.iter_mut().for_each(|argument| self.pattern(argument, variables));
            }
            PatternKind::Record(record) => {
                let omitted = self.record_names(record);
                record
                    .fields
                    .iter_mut()
                    .for_each(|field| self.pattern(&mut field.value, variables));
                for field in omitted {
                    let mut variable = Ident::new(key(field.name), field.span);
                    self.variable(&mut variable, variables, None);
                    let value = Pattern::variable(variable.name, field.span);
                    record.fields.push(FieldValue { field, value });
                }
            }
            PatternKind::Tuple(patterns) | PatternKind::List(patterns) => {
                patterns.iter_mut().for_each(|inner| self.pattern(inner, variables));
            }
            PatternKind::As(ident, inner) => {
                self.variable(ident, variables, Some(Warning::UnusedMatches));
                self.pattern(inner, variables);
            }
            PatternKind::Lazy(inner) | PatternKind::Bang(inner) => self.pattern(inner, variables),
            PatternKind::View(function, inner) => {
                self.expr(function);
                self.pattern(inner, variables);
            }
            PatternKind::Signature(inner, ty) => {
                self.pattern_type(ty, variables);
                self.pattern(inner, variables);
            }
            PatternKind::Unresolved(phrase) => {
                let rename =
                    |this: &mut Self, operand: &mut Pattern| this.pattern(operand, variables);
                pattern.kind = self.resolve(std::mem::take(phrase), rename).0.kind;
            }
        }
    }

    fn variable(&mut self, ident: &mut Ident, variables: Variables, unused: Option<Warning>) {
        match variables {
            Variables::Fresh(group) => self.bind(ident, group, unused),
            Variables::TopLevel => ident.name = self.scope.global(ident.name),
            Variables::Local => {
                if let Some(local) = self.locals.since(Mark::default(), ident.name) {
                    ident.name = local.name;
                    local.unused = unused.and(local.unused);
                }
            }
        }
    }

    /// A pattern binding cannot bring type variables into scope.
    fn pattern_type(&mut self, PatternType { binds, ty }: &mut PatternType, variables: Variables) {
        if let Variables::Fresh(_) = variables {
            *binds = self.bind_free_variables([&*ty]);
        }
        self.type_with_wildcards(ty);
    }
}

/// The variables of a pattern that is not renamed yet, from left to right.
pub(super) fn pattern_variables(
    pattern: &Pattern,
    scope: &Scope,
    imports: &dyn Imports,
) -> Vec<Binder> {
    let mut found = Vec::new();
    let fields_of = |constructor| match scope.candidates(constructor, imports).first() {
        Some(candidate) => {
            let parts = candidate.entity.parts.iter().copied();
            parts.filter(|&field| scope.find(field, imports).is_some()).collect()
        }
        None => Vec::new(),
    };
    collect(pattern, &fields_of, &mut found);
    found.into_iter().map(Binder::new).collect()
}

fn collect(pattern: &Pattern, fields_of: &dyn Fn(Name) -> Vec<Name>, found: &mut Vec<Ident>) {
    match &pattern.kind {
        PatternKind::Wildcard | PatternKind::Literal(_) => {}
        PatternKind::Variable(ident) => found.push(*ident),
        PatternKind::Constructor { arguments: patterns, .. }
        | PatternKind::Tuple(patterns)
        | PatternKind::List(patterns) => patterns.iter().for_each(|p| collect(p, fields_of, found)),
        PatternKind::Record(record) => {
            record.fields.iter().for_each(|field| collect(&field.value, fields_of, found));
            if let Some(dots) = record.wildcard {
                let is_given =
                    |name: &Name| record.fields.iter().any(|f| f.field.name.text() == name.text());
                let omitted =
                    fields_of(record.constructor.name).into_iter().filter(|f| !is_given(f));
                found.extend(omitted.map(|field| Ident::new(key(field), dots)));
            }
        }
        PatternKind::As(ident, inner) => {
            found.push(*ident);
            collect(inner, fields_of, found);
        }
        PatternKind::Lazy(inner)
        | PatternKind::Bang(inner)
        | PatternKind::View(_, inner)
        | PatternKind::Signature(inner, _) => collect(inner, fields_of, found),
        PatternKind::Unresolved(phrase) => {
            for element in phrase {
                if let Infix::Operand(operand) = element {
                    collect(operand, fields_of, found);
                }
            }
        }
    }
}
