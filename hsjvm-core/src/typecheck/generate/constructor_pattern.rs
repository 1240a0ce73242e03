//! Matches on data constructors and pattern synonyms, which may bring existential variables,
//! equalities and dictionaries into scope.

use crate::names::Name;
use crate::span::Span;
use crate::syntax::ast;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Expected, Reason, Site, SiteSort};
use crate::typecheck::error::TypeError;
use crate::typed::{ConstructorPattern, Expr, Pattern};
use crate::types::{
    Binder, Constructor, DataType, Field, PatternSynonym, Shape, Substitution, Type, free_vars,
    match_types,
};

/// A constructor that has been matched, and whose arguments are next.
struct Opened {
    pattern: ConstructorPattern,
    fields: Vec<Field>,
    /// The variables that type arguments in the pattern stand for.
    binders: Vec<Binder>,
    substitution: Substitution,
}

impl Checker<'_> {
    pub(super) fn check_constructor_pattern(
        &mut self,
        constructor: ast::Ident,
        types: &[ast::PatternType],
        arguments: &[ast::Pattern],
        span: Span,
        matched: Expected,
    ) -> Pattern {
        let Some(mut opened) = self.open(constructor, span, matched) else {
            return self.abandon(arguments.iter());
        };
        self.check_type_arguments(constructor.name, types, &opened);
        if opened.fields.len() != arguments.len() {
            let (name, fields, given) = (constructor.name, opened.fields.len(), arguments.len());
            self.fail(span, TypeError::PatternArity { name, fields, given });
            return self.abandon(arguments.iter());
        }
        for (argument, field) in arguments.iter().zip(&opened.fields) {
            let ty = matched.part(opened.substitution.apply(field.ty));
            opened.pattern.arguments.push(self.check_pattern(argument, ty));
        }
        Pattern::Constructor(Box::new(opened.pattern))
    }

    pub(super) fn check_record_pattern(
        &mut self,
        record: &ast::Record<ast::Pattern>,
        span: Span,
        matched: Expected,
    ) -> Pattern {
        let Some(mut opened) = self.open(record.constructor, span, matched) else {
            return self.abandon(record.fields.iter().map(|field| &field.value));
        };
        let mut written = Vec::with_capacity(record.fields.len());
        for ast::FieldValue { field, value } in &record.fields {
            let position = opened.fields.iter().position(|it| it.label == Some(field.name));
            let position = position.expect("the renamer checks the fields of a record pattern");
            let ty = opened.substitution.apply(opened.fields[position].ty);
            written.push((position, self.check_pattern(value, matched.part(ty))));
        }
        opened.pattern.arguments = vec![Pattern::Wildcard; opened.fields.len()];
        // Fields are matched in the order written. A variable cannot tell, unless a view uses it.
        let is_inert = |it: &Pattern| matches!(it, Pattern::Var(_) | Pattern::Wildcard);
        let demanding = || written.iter().filter(|(_, pattern)| !is_inert(pattern));
        let has_view = demanding().any(|(_, pattern)| matches!(pattern, Pattern::View(..)));
        if written.is_sorted_by_key(|it| it.0)
            || (!has_view && demanding().is_sorted_by_key(|it| it.0))
        {
            written.into_iter().for_each(|(position, it)| opened.pattern.arguments[position] = it);
            return Pattern::Constructor(Box::new(opened.pattern));
        }
        self.match_in_written_order(opened.pattern, written)
    }

    /// `C {b = p, a = q}` becomes `C x ((\y -> (y, x)) -> (p, q))`.
    fn match_in_written_order(
        &mut self,
        mut pattern: ConstructorPattern,
        written: Vec<(usize, Pattern)>,
    ) -> Pattern {
        let last = written.iter().map(|(position, _)| *position).max().unwrap_or(0);
        let (mut values, mut patterns, mut last_name) = (Vec::new(), Vec::new(), None);
        for (position, inner) in written {
            let name = self.fresh_name("field");
            pattern.arguments[position] = Pattern::Var(name);
            last_name = if position == last { Some(name) } else { last_name };
            values.push(Expr::Var(name));
            patterns.push(inner);
        }
        if let Some(name) = last_name {
            let view = super::matches::lambda(name, Expr::Tuple(values), Span::default());
            pattern.arguments[last] =
                Pattern::View(Box::new(view), Box::new(Pattern::Tuple(patterns)));
        }
        Pattern::Constructor(Box::new(pattern))
    }

    /// Binds the variables of a faulty pattern, so that their uses cause no more errors.
    fn abandon<'p>(&mut self, arguments: impl Iterator<Item = &'p ast::Pattern>) -> Pattern {
        for argument in arguments {
            self.check_pattern(argument, Expected::plain(Type::error()));
        }
        Pattern::Wildcard
    }

    fn check_type_arguments(&mut self, name: Name, types: &[ast::PatternType], opened: &Opened) {
        let mut binders = opened.binders.iter().filter(|binder| binder.specified);
        for written in types {
            self.bind_type_variables(written);
            let Some(binder) = binders.next() else {
                self.fail(written.ty.span, TypeError::TooManyTypePatterns(name));
                continue;
            };
            let ty = self.type_argument(&written.ty, binder.kind);
            let actual = opened.substitution.apply(binder.var());
            self.unify(ty, Expected::plain(actual), written.ty.span);
        }
    }

    fn open(&mut self, it: ast::Ident, span: Span, matched: Expected) -> Option<Opened> {
        if let Some(constructor) = self.env.constructor(it.name) {
            let declared = self.env.type_constructor(constructor.data_type)?;
            return Some(self.open_constructor(&constructor, declared.as_data()?, span, matched));
        }
        let Some(synonym) = self.env.pattern_synonym(it.name) else {
            self.fail(it.span, TypeError::Undeclared(it.name));
            return None;
        };
        Some(self.open_synonym(&synonym, span, matched))
    }

    fn open_constructor(
        &mut self,
        constructor: &Constructor,
        data: &DataType,
        span: Span,
        matched: Expected,
    ) -> Opened {
        let arguments = match data.head.shape() {
            Shape::Con(name, arguments) if name == constructor.data_type => {
                let arguments = self.arguments_of(name, arguments.len(), span, matched);
                Substitution::zip(&data.parameters, &arguments)
            }
            _ => {
                let metas = self.fresh_metas(&data.parameters);
                self.unify(metas.apply(data.head), matched, span);
                for &parameter in &data.parameters {
                    self.watch_kind(metas.apply(parameter.var()), parameter, span);
                }
                metas
            }
        };
        let mut opened = Opened {
            pattern: empty_pattern(constructor.name),
            fields: constructor.fields.clone(),
            binders: constructor.binders.clone(),
            substitution: Substitution::new(),
        };
        if constructor.result == data.head
            && constructor.context.is_empty()
            && constructor.binders == data.parameters
        {
            return Opened { substitution: arguments, ..opened };
        }
        // An index that is a variable, met for the first time, is universal. Any other is refined.
        let mut refined = Vec::new();
        let indices = match_types(&[data.head], &[constructor.result]).unwrap_or_default();
        for &(parameter, index) in indices.entries() {
            let argument = arguments.apply(Type::var(parameter));
            match index.shape() {
                Shape::Var(variable) if opened.substitution.get(variable).is_none() => {
                    opened.substitution.insert(variable, argument);
                }
                _ => refined.push((argument, index)),
            }
        }
        if !refined.is_empty() {
            opened.pattern.scrutinee = Some(self.metas.zonk(matched.ty));
        }
        self.enter_match(&mut opened, &refined, &constructor.context, span);
        opened
    }

    fn open_synonym(&mut self, synonym: &PatternSynonym, span: Span, matched: Expected) -> Opened {
        let substitution = self.fresh_metas(&synonym.universals);
        self.unify(substitution.apply(synonym.result), matched, span);
        let mut pattern = empty_pattern(synonym.name);
        for constraint in substitution.apply_all(&synonym.required) {
            pattern.required.push(self.want(constraint, span, Reason::Use(synonym.name)));
        }
        let binders = [&synonym.universals[..], &synonym.existentials[..]].concat();
        let mut opened = Opened { pattern, fields: synonym.fields.clone(), binders, substitution };
        self.enter_match(&mut opened, &[], &synonym.provided, span);
        opened
    }

    /// Makes the variables that are still unknown rigid, and assumes what the match reveals.
    fn enter_match(
        &mut self,
        opened: &mut Opened,
        refined: &[(Type, Type)],
        context: &[Type],
        span: Span,
    ) {
        let is_unknown = |binder: &&Binder| opened.substitution.get(binder.name).is_none();
        let unknown: Vec<_> = opened.binders.iter().filter(is_unknown).copied().collect();
        let has_givens = !(refined.is_empty() && context.is_empty());
        // A variable that only kinds mention hides nothing.
        let hides_a_type = || {
            let fields: Vec<Type> = opened.fields.iter().map(|field| field.ty).collect();
            free_vars(&fields).iter().any(|&variable| unknown.iter().any(|it| it.name == variable))
        };
        if has_givens || (!unknown.is_empty() && hides_a_type()) {
            self.enter(Site { sort: SiteSort::Pattern(opened.pattern.name), span }, has_givens);
        }
        for Binder { name, kind, .. } in unknown {
            let skolem = self.fresh_skolem(name, opened.substitution.apply(kind));
            opened.substitution.insert(name, skolem);
        }
        let equality = |&(argument, index): &(Type, Type)| {
            Type::equality(argument, opened.substitution.apply(index))
        };
        self.assume(&refined.iter().map(equality).collect::<Vec<_>>());
        opened.pattern.givens = self.assume(&opened.substitution.apply_all(context));
    }
}

fn empty_pattern(name: Name) -> ConstructorPattern {
    let (required, givens, arguments) = (Vec::new(), Vec::new(), Vec::new());
    ConstructorPattern { name, required, givens, arguments, scrutinee: None }
}
