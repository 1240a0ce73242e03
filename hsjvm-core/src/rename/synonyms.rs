//! Renames pattern synonyms, and derives the builder of one that is declared with `=`.

use num_bigint::Sign;

use super::Renamer;
use super::error::Problem;
use super::patterns::Variables;
use crate::extension::Extension;
use crate::names::HashMap;
use crate::span::Span;
use crate::symbol;
use crate::syntax::ast::*;

impl Renamer<'_> {
    /// Renames all but the builder.
    pub(super) fn synonym(&mut self, binder: &Binder, synonym: &mut PatternSynonym) {
        if synonym.invertible {
            match invert(&synonym.pattern, &synonym.parameters) {
                Ok(body) => {
                    let variable =
                        |parameter: &Ident| Pattern::variable(parameter.name, parameter.span);
                    let patterns = synonym.parameters.iter().map(variable).collect();
                    synonym.builder = Some(vec![Clause::plain(patterns, body)]);
                }
                Err(span) => self.report(span, Problem::NotInvertible(binder.name.name)),
            }
        }
        binder.signature.iter().for_each(|ty| self.enter_signature(ty));
        let start = self.locals.mark();
        self.pattern(&mut synonym.pattern, Variables::Fresh(start));
        let mut seen = HashMap::default();
        for Ident { name, span } in &mut synonym.parameters {
            if let Some(first) = seen.insert(*name, *span) {
                self.report(*span, Problem::Duplicate { what: "bound", name: *name, first });
            }
            match self.locals.since(start, *name) {
                Some(local) => (*name, local.unused) = (local.name, None),
                None => self.report(*span, Problem::UnboundParameter(*name)),
            }
        }
        for field in &mut synonym.fields {
            field.name = self.scope.global(field.name);
        }
    }

    pub(super) fn synonym_builder(&mut self, binding: &mut Binding) {
        if let BindingKind::PatternSynonym(synonym) = &mut binding.kind
            && let Some(clauses) = &mut synonym.builder
        {
            self.scoped(|this| {
                binding.binders[0].signature.iter().for_each(|ty| this.enter_signature(ty));
                this.clauses(clauses);
            });
        }
    }

    /// Without the extension, `pattern P x = ...` defines a function named `pattern`.
    pub(super) fn is_intended_synonym(&mut self, binding: &Binding) -> bool {
        let BindingKind::Function(clauses) = &binding.kind else { return false };
        let Ident { name, span } = binding.binders[0].name;
        if name.text() == symbol!("pattern")
            && let Some(PatternKind::Constructor { constructor, .. }) =
                clauses[0].patterns.first().map(|first| &first.kind)
            && constructor.name.module().is_none()
            && self.try_global(constructor.name, constructor.span).is_none()
        {
            self.require(Extension::PatternSynonyms, "a pattern synonym", span);
            return true;
        }
        false
    }

    pub(super) fn refuse_recursive_synonym(&mut self, group: &BindingGroup) {
        let is_synonym =
            |binding: &&Binding| matches!(binding.kind, BindingKind::PatternSynonym(_));
        if group.recursive
            && let Some(synonym) = group.bindings.iter().find(is_synonym)
        {
            let Ident { name, span } = synonym.binders[0].name;
            self.report(span, Problem::RecursiveSynonym(name));
        }
    }
}

/// The expression that builds what `pattern` matches, or the place of a part that has none.
fn invert(pattern: &Pattern, parameters: &[Ident]) -> Result<Expr, Span> {
    let span = pattern.span;
    let invert = |pattern: &Pattern| invert(pattern, parameters);
    let all = |patterns: &[Pattern]| patterns.iter().map(invert).collect::<Result<Vec<_>, _>>();
    let kind = match &pattern.kind {
        PatternKind::Variable(variable) if parameters.iter().any(|p| p.name == variable.name) => {
            ExprKind::Variable(variable.name)
        }
        PatternKind::Literal(literal) => literal_expression(literal.clone(), span),
        PatternKind::Constructor { constructor, arguments, .. } => {
            Expr::constructor(constructor.name, constructor.span).apply(all(arguments)?).kind
        }
        PatternKind::Record(record) => {
            let fields = record.fields.iter().map(|FieldValue { field, value }| {
                Ok(FieldValue { field: *field, value: invert(value)? })
            });
            let fields = fields.collect::<Result<_, Span>>()?;
            let (constructor, wildcard) = (record.constructor, record.wildcard);
            ExprKind::Construct(Box::new(Record { constructor, fields, wildcard }))
        }
        PatternKind::Tuple(components) => ExprKind::Tuple(all(components)?),
        PatternKind::List(elements) => ExprKind::List(all(elements)?),
        PatternKind::Bang(inner) | PatternKind::Signature(inner, _) => return invert(inner),
        PatternKind::Unresolved(phrase) => {
            let phrase = phrase.iter().map(|element| match element {
                Infix::Operand(operand) => invert(operand).map(Infix::Operand),
                Infix::Operator(operator) => Ok(Infix::Operator(*operator)),
                Infix::Negate(span) => Ok(Infix::Negate(*span)),
            });
            ExprKind::Unresolved(Box::new(UnresolvedExpr::Infix(phrase.collect::<Result<_, _>>()?)))
        }
        _ => return Err(span),
    };
    Ok(Expr::new(kind, span))
}

fn literal_expression(mut literal: Literal, span: Span) -> ExprKind {
    match &mut literal {
        Literal::Integer(value) | Literal::Fractional { mantissa: value, .. }
            if value.sign() == Sign::Minus =>
        {
            *value = -std::mem::take(value);
            ExprKind::Negate(Box::new(Expr::new(ExprKind::Literal(literal), span)))
        }
        _ => ExprKind::Literal(literal),
    }
}
