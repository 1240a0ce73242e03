//! Record construction, update and field access.

use std::sync::Arc;

use super::matches::lambda;
use crate::known::types as known;
use crate::names::{HashMap, Name, Symbol, builtin};
use crate::span::Span;
use crate::syntax::ast;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Cause, Expected, Reason};
use crate::typecheck::error::TypeError;
use crate::typed::Expr;
use crate::types::{Constructor, Field, Shape, Type, ValueSort, free_vars, match_types};

type FieldValues = [ast::FieldValue<ast::Expr>];

fn has_field(fields: &[Field], label: Name) -> bool {
    fields.iter().any(|field| field.label == Some(label))
}

impl Checker<'_> {
    fn declared_fields(&self, constructor: Name) -> Vec<Field> {
        let of_synonym = || Some(self.env.pattern_synonym(constructor)?.fields.clone());
        let of_data = self.env.constructor(constructor).map(|it| it.fields.clone());
        of_data.or_else(of_synonym).unwrap_or_default()
    }

    pub(super) fn check_construction(
        &mut self,
        record: &ast::Record<ast::Expr>,
        span: Span,
        expected: Expected,
    ) -> Expr {
        let ast::Ident { name: constructor, span: name_span } = record.constructor;
        let ty = self.constructor_type(constructor, name_span);
        let (evidence, mut ty) = self.instantiate(ty, name_span, Reason::Use(constructor));
        let mut fields = self.declared_fields(constructor);
        for field in &mut fields {
            (field.ty, ty) = match ty.shape() {
                Shape::Fun(parameter, result) => (parameter, result),
                _ => (Type::error(), Type::error()),
            };
        }
        self.unify(ty, expected, span);
        let values: HashMap<Name, &ast::Expr> =
            record.fields.iter().map(|it| (it.field.name, &it.value)).collect();
        let (mut arguments, mut missing) = (Vec::new(), Vec::new());
        for field in fields {
            arguments.push(match field.label.and_then(|label| values.get_key_value(&label)) {
                Some((&label, value)) => {
                    self.check_polymorphic(value, Expected::new(field.ty, Cause::Field(label)))
                }
                None => {
                    missing.push(field);
                    Expr::MissingField { label: field.label, span }
                }
            });
        }
        let strict = missing.iter().any(|field| field.strict);
        missing.retain(|field| field.strict == strict);
        if !missing.is_empty() {
            let fields = missing.iter().filter_map(|field| field.label).collect();
            self.fail(span, TypeError::MissingFields { constructor, fields, strict });
        }
        Expr::Var(constructor).with_evidence(&evidence).apply(arguments).at(span)
    }

    pub(super) fn check_update(
        &mut self,
        record: &ast::Expr,
        updates: &FieldValues,
        span: Span,
        expected: Expected,
    ) -> Expr {
        let labels: Vec<Name> = updates.iter().map(|update| update.field.name).collect();
        let has_all = |fields: &[Field]| labels.iter().all(|&label| has_field(fields, label));
        match self.env.value(labels[0]).map(|value| value.sort) {
            Some(ValueSort::Field { data_type }) => {
                let declared = self.env.type_constructor(data_type);
                let all = declared.iter().filter_map(|it| it.as_data());
                let constructors: Vec<_> = (all.flat_map(|data| &data.constructors))
                    .filter_map(|&name| self.env.constructor(name))
                    .filter(|constructor| has_all(&constructor.fields))
                    .collect();
                if !constructors.is_empty() {
                    return self.update_data(record, updates, &constructors, span, expected);
                }
            }
            Some(ValueSort::PatternField { synonym }) => {
                let fields = self.declared_fields(synonym);
                if has_all(&fields) {
                    let rebuilt = self.rebuild(record, updates, synonym, &fields, span);
                    return self.check(&rebuilt, expected);
                }
            }
            _ => {}
        }
        self.fail(span, TypeError::NoConstructorWithFields(labels));
        self.unify(Type::error(), expected, span);
        Expr::Var(builtin::unit())
    }

    fn update_data(
        &mut self,
        record: &ast::Expr,
        updates: &FieldValues,
        constructors: &[Arc<Constructor>],
        span: Span,
        expected: Expected,
    ) -> Expr {
        let first = &constructors[0];
        let kept = self.variables_kept_by_update(constructors, updates);
        let before = self.fresh_metas(&first.binders);
        let mut after = before.clone();
        for binder in first.binders.iter().filter(|binder| !kept.contains(&binder.name)) {
            after.insert(binder.name, self.fresh_meta());
        }
        let shape = self.updated_type(first);
        self.unify(after.apply(shape), expected, span);
        let cause = Cause::Update(updates[0].field.name);
        let record = self.check(record, Expected::new(before.apply(shape), cause));
        let visible = shape.free_vars();
        let mut fields = Vec::with_capacity(updates.len());
        for ast::FieldValue { field, value } in updates {
            let declared = first.fields.iter().find(|it| it.label == Some(field.name));
            let mut ty = declared.map_or(Type::error(), |it| it.ty);
            if ty.free_vars().iter().any(|variable| !visible.contains(variable)) {
                self.fail(field.span, TypeError::ExistentialUpdate(field.name));
                ty = Type::error();
            }
            let expected = Expected::new(after.apply(ty), Cause::Field(field.name));
            fields.push((field.name, self.check_polymorphic(value, expected)));
        }
        let constructors = constructors.iter().map(|it| it.name).collect();
        Expr::Update { record: Box::new(record), constructors, fields, span }
    }

    /// The constructor's result, except that an index which it fixes outright may be anything:
    /// the update matches on the constructor, and so learns that index.
    fn updated_type(&mut self, constructor: &Constructor) -> Type {
        if constructor.result.head() != Some(constructor.data_type) {
            return constructor.result;
        }
        let is_used = |index: Type| {
            let variables = index.free_vars();
            let mut mentioned = constructor.fields.iter().flat_map(|field| field.ty.free_vars());
            matches!(index.shape(), Shape::Var(_)) || mentioned.any(|it| variables.contains(&it))
        };
        constructor.result.map_children(&mut |it| if is_used(it) { it } else { self.fresh_meta() })
    }

    /// The variables, as the first constructor names them, whose types an update cannot change:
    /// those in the fields that it keeps, in stored evidence and in refined indices.
    fn variables_kept_by_update(
        &self,
        constructors: &[Arc<Constructor>],
        updates: &FieldValues,
    ) -> Vec<Symbol> {
        let first = &constructors[0];
        let indices = first.result.split_apps().1;
        let is_refined = |index: &&Type| {
            !matches!(index.shape(), Shape::Var(_))
                || indices.iter().filter(|other| other == index).count() > 1
        };
        let mut kept: Vec<Type> = indices.iter().filter(is_refined).copied().collect();
        let is_updated = |it: &Field| updates.iter().any(|new| it.label == Some(new.field.name));
        for constructor in constructors {
            let Some(renaming) = match_types(&[constructor.result], &[first.result]) else {
                return first.result.free_vars();
            };
            let others = constructor.fields.iter().filter(|field| !is_updated(field));
            let types = others.map(|field| field.ty).chain(constructor.context.iter().copied());
            let variables = free_vars(&types.collect::<Vec<_>>());
            kept.extend(variables.into_iter().filter_map(|variable| renaming.get(variable)));
        }
        free_vars(&kept)
    }

    /// An update through a pattern synonym: `case record of P a b -> P new b`.
    fn rebuild(
        &mut self,
        record: &ast::Expr,
        updates: &FieldValues,
        synonym: Name,
        fields: &[Field],
        span: Span,
    ) -> ast::Expr {
        let (mut patterns, mut values) = (Vec::new(), Vec::new());
        for field in fields {
            let old = self.fresh_name("field");
            let new = updates.iter().find(|update| field.label == Some(update.field.name));
            patterns.push(ast::Pattern::variable(old, span));
            values.push(new.map_or(ast::Expr::variable(old, span), |new| new.value.clone()));
        }
        let pattern = ast::Pattern::constructor(synonym, patterns, span);
        let body = ast::Expr::constructor(synonym, span).apply(values);
        ast::Expr::case(record.clone(), vec![ast::Clause::plain(vec![pattern], body)])
    }

    pub(super) fn check_get_field(
        &mut self,
        record: &ast::Expr,
        label: ast::Label,
        expected: Expected,
    ) -> Expr {
        let (record, ty) = self.infer(record);
        let (selected, ty) = self.get_field(record, ty, label);
        self.unify(ty, expected, label.span);
        selected
    }

    pub(super) fn check_projection(
        &mut self,
        labels: &[ast::Label],
        span: Span,
        expected: Expected,
    ) -> Expr {
        let (record, record_type) = (self.fresh_name("record"), self.fresh_meta());
        let (selected, ty) =
            labels.iter().fold((Expr::Var(record), record_type), |from, &label| {
                self.get_field(from.0, from.1, label)
            });
        self.unify(Type::fun(record_type, ty), expected, span);
        lambda(record, selected, span)
    }

    fn get_field(&mut self, record: Expr, ty: Type, label: ast::Label) -> (Expr, Type) {
        let (field, start) = (self.fresh_meta(), self.wanted.len());
        let constraint = Type::con(known::has_field_class(), &[Type::str(label.text), ty, field]);
        let evidence = self.want(constraint, label.span, Reason::Field(label.text));
        // The record's type is usually known, and the field's type then guides what follows.
        self.solve_from(start);
        (Expr::Var(known::get_field()).apply(vec![Expr::Evidence(evidence), record]), field)
    }
}
