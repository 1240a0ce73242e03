//! Renames expressions, statements and clauses.

use super::error::Problem;
use super::fixity::{Operand, Operator, binds_tighter};
use super::{Entity, Renamer, Sort, key};
use crate::names::{HashMap, Name, builtin};
use crate::span::Span;
use crate::symbol;
use crate::syntax::ast::*;
use crate::syntax::qualifier;

impl Operand for Expr {
    fn rename_operator(renamer: &mut Renamer, operator: &mut Ident) -> Option<Fixity> {
        if operator.name.text() == builtin::cons().text() {
            operator.name = builtin::cons();
        }
        renamer.value(&mut operator.name, operator.span)
    }

    fn binary(left: Expr, Ident { name, span }: Ident, right: Expr) -> Expr {
        let whole = left.span.to(right.span);
        let operator = if name.is_constructor() { Expr::constructor } else { Expr::variable };
        let arguments = vec![Argument::Value(left), Argument::Value(right)];
        Expr::new(ExprKind::Apply(Box::new(operator(name, span)), arguments), whole)
    }

    fn negated(self, minus: Span) -> Expr {
        let span = minus.to(self.span);
        Expr::new(ExprKind::Negate(Box::new(self)), span)
    }
}

impl Renamer<'_> {
    pub(super) fn expr(&mut self, expr: &mut Expr) {
        match &mut expr.kind {
            ExprKind::Variable(name) if self.is_hole(*name, expr.span) => {
                expr.kind = ExprKind::Hole(name.text());
            }
            ExprKind::Variable(name) | ExprKind::Constructor(name) => {
                if self.value(name, expr.span).is_none() {
                    expr.kind = ExprKind::Unbound;
                    self.unbound += 1;
                }
            }
            ExprKind::Literal(_)
            | ExprKind::Hole(_)
            | ExprKind::Unbound
            | ExprKind::Projection(_) => {}
            ExprKind::Apply(function, arguments) => {
                self.expr(function);
                for argument in arguments {
                    match argument {
                        Argument::Value(value) => self.expr(value),
                        Argument::Type(ty) => self.type_with_wildcards(ty),
                    }
                }
            }
            ExprKind::Negate(operand) | ExprKind::GetField(operand, _) => self.expr(operand),
            ExprKind::LeftSection { operand, operator } => {
                self.section(operator, operand, Associativity::Left);
            }
            ExprKind::RightSection { operator, operand } => {
                self.section(operator, operand, Associativity::Right);
            }
            ExprKind::Lambda(patterns, body) => self.scoped(|this| {
                this.parameters(patterns);
                this.expr(body);
            }),
            ExprKind::LambdaCase(clauses) => self.clauses(clauses),
            ExprKind::Let(bindings, body) => self.scoped(|this| {
                this.local_bindings(bindings);
                this.expr(body);
            }),
            ExprKind::If(test, yes, no) => [test, yes, no].into_iter().for_each(|e| self.expr(e)),
            ExprKind::MultiWayIf(alternatives) => self.alternatives(alternatives),
            ExprKind::Case(scrutinee, clauses) => {
                self.expr(scrutinee);
                self.clauses(clauses);
            }
            ExprKind::Do(statements, last) => self.statements_then(statements, last),
            ExprKind::Tuple(exprs) | ExprKind::List(exprs) => {
                exprs.iter_mut().for_each(|e| self.expr(e))
            }
            ExprKind::TupleSection(slots) => slots.iter_mut().flatten().for_each(|e| self.expr(e)),
            ExprKind::Sequence { from, then, to } => {
                std::iter::once(from).chain(then).chain(to).for_each(|e| self.expr(e));
            }
            ExprKind::Comprehension(element, branches) => match &mut branches[..] {
                [statements] => self.statements_then(statements, element),
                _ => self.parallel_comprehension(branches, element),
            },
            ExprKind::Construct(record) => self.construction(record),
            ExprKind::Update(subject, fields) => {
                self.expr(subject);
                self.field_names(fields, None);
                fields.iter_mut().for_each(|field| self.expr(&mut field.value));
            }
            ExprKind::Signature(inner, ty) => self.scoped(|this| {
                this.signature(ty);
                this.enter_signature(ty);
                this.expr(inner);
            }),
            ExprKind::Unresolved(_) => _ = self.unresolved(expr),
        }
    }

    fn is_hole(&mut self, name: Name, span: Span) -> bool {
        matches!(name.as_str().as_bytes(), [b'_', ..])
            && qualifier(name).is_none()
            && self.locals.mention(name).is_none()
            && self.try_global(name, span).is_none()
    }

    /// Renames any expression, and gives its outermost operator if no parentheses surround it.
    fn unresolved(&mut self, expr: &mut Expr) -> Option<Operator> {
        let form = match std::mem::replace(&mut expr.kind, ExprKind::Hole(symbol!("_"))) {
            ExprKind::Unresolved(form) => *form,
            resolved => {
                expr.kind = resolved;
                self.expr(expr);
                return None;
            }
        };
        let (what, operator) = match form {
            UnresolvedExpr::Infix(phrase) => {
                let root;
                (*expr, root) = self.resolve(phrase, Self::expr);
                return root;
            }
            UnresolvedExpr::Parenthesised(mut inner) => {
                self.expr(&mut inner);
                expr.kind = inner.kind;
                return None;
            }
            UnresolvedExpr::As(..) => ("an as-pattern", None),
            UnresolvedExpr::View(..) => ("a view pattern", None),
            UnresolvedExpr::Lazy(_) => ("a lazy pattern", Some("~")),
            UnresolvedExpr::Bang(_) => ("a bang pattern", Some("!")),
        };
        self.report(expr.span, Problem::PatternInExpression { what, operator });
        None
    }

    /// The operand must be what `side` of the operator would take without the parentheses.
    fn section(&mut self, operator: &mut Expr, operand: &mut Expr, side: Associativity) {
        let (ExprKind::Variable(name) | ExprKind::Constructor(name)) = &mut operator.kind else {
            return;
        };
        let fixity = self.value(name, operator.span);
        let outer = Operator { name: Some(*name), span: operator.span, fixity };
        if let Some(inner) = self.unresolved(operand)
            && inner.fixity.and(fixity).is_some()
        {
            let (left, right) =
                if side == Associativity::Left { (inner, outer) } else { (outer, inner) };
            if binds_tighter(left, right) != Some(side) {
                self.report(outer.span, Problem::BadSection { outer, inner });
            }
        }
    }

    pub(super) fn clauses(&mut self, clauses: &mut [Clause]) {
        for clause in clauses {
            self.scoped(|this| {
                this.parameters(&mut clause.patterns);
                this.rhs(&mut clause.rhs);
            });
        }
    }

    /// Leaves the `where` bindings in scope.
    pub(super) fn rhs(&mut self, rhs: &mut Rhs) {
        self.local_bindings(&mut rhs.bindings);
        self.alternatives(&mut rhs.alternatives);
    }

    fn alternatives(&mut self, alternatives: &mut [Guarded]) {
        for Guarded { guards, body } in alternatives {
            self.statements_then(guards, body);
        }
    }

    fn statements_then(&mut self, statements: &mut [Statement], last: &mut Expr) {
        self.scoped(|this| {
            this.statements(statements);
            this.expr(last);
        });
    }

    fn statements(&mut self, statements: &mut [Statement]) {
        for statement in statements {
            match &mut statement.kind {
                StatementKind::Bind(pattern, action) => {
                    self.expr(action);
                    self.parameters(std::slice::from_mut(pattern));
                }
                StatementKind::Let(bindings) => self.local_bindings(bindings),
                StatementKind::Expr(expr) => self.expr(expr),
            }
        }
    }

    /// No branch sees the variables of another, and the element sees them all.
    fn parallel_comprehension(&mut self, branches: &mut [Vec<Statement>], element: &mut Expr) {
        let start = self.locals.mark();
        let mut bound = Vec::new();
        for statements in branches {
            self.statements(statements);
            bound.push(std::iter::from_fn(|| self.locals.pop_above(start)).collect::<Vec<_>>());
        }
        self.scoped(|this| {
            for branch in bound {
                for local in &branch {
                    if let Some(first) = this.locals.since(start, key(local.name)).map(|l| l.span) {
                        this.report(
                            local.span,
                            Problem::Duplicate { what: "bound", name: local.name, first },
                        );
                    }
                }
                for local in branch.into_iter().rev() {
                    this.locals.push(local.name, local.span, local.unused);
                }
            }
            this.expr(element);
        });
    }

    /// `C {..}` takes those fields that have a local variable of their name.
    fn construction(&mut self, record: &mut Record<Expr>) {
        let omitted = self.record_names(record);
        record.fields.iter_mut().for_each(|field| self.expr(&mut field.value));
        for field in omitted {
            if let Some((local, _)) = self.locals.mention(key(field.name)) {
                record.fields.push(FieldValue { field, value: Expr::variable(local, field.span) });
            }
        }
    }

    /// Renames the constructor and the fields' names, and gives the fields that `..` stands for.
    pub(super) fn record_names<T>(&mut self, record: &mut Record<T>) -> Vec<Ident> {
        let Ident { name, span } = &mut record.constructor;
        let builtin = Entity::new(*name, Sort::Constructor { arity: 0 });
        let constructor =
            if name.module().is_some() { Some(&builtin) } else { self.global(name, *span) };
        let given = self.field_names(&mut record.fields, constructor);
        let (Some(dots), Some(constructor)) = (record.wildcard.take(), constructor) else {
            return Vec::new();
        };
        if matches!(constructor.sort, Sort::Constructor { arity: 1.. }) {
            self.report(dots, Problem::WildcardWithoutFields(constructor.name));
        }
        let omitted = constructor.parts.iter().filter(|field| !given.contains_key(field));
        omitted
            .filter_map(|&field| self.find(field))
            .map(|field| Ident::new(field.name, dots))
            .collect()
    }

    fn field_names<T>(
        &mut self,
        fields: &mut [FieldValue<T>],
        constructor: Option<&Entity>,
    ) -> HashMap<Name, Span> {
        let mut given = HashMap::default();
        for FieldValue { field, .. } in fields {
            self.field(field, constructor);
            if let Some(first) = given.insert(field.name, field.span) {
                self.report(
                    field.span,
                    Problem::Duplicate { what: "given", name: field.name, first },
                );
            }
        }
        given
    }
}
