//! The actions that build expressions and statements.

use super::declaration::{Decl, Parts};
use super::{Builder, pushed};
use crate::extension::Extension;
use crate::names::{Name, Namespace, builtin};
use crate::span::Span;
use crate::symbol;
use crate::syntax::ast::*;
use crate::syntax::error::Fault;
use crate::syntax::token::Token;

/// Operands and operators, as written. It is never empty.
pub type Phrase = Vec<Infix<Expr>>;

/// What stands between a record's braces.
pub enum Field {
    Value(FieldValue<Expr>),
    Wildcard(Span),
}

fn unresolved(expr: UnresolvedExpr, span: Span) -> Expr {
    Expr::new(ExprKind::Unresolved(Box::new(expr)), span)
}

pub fn phrase_span<T>(phrase: &[Infix<T>], span_of: fn(&T) -> Span) -> Span {
    let span = |element: &Infix<T>| match element {
        Infix::Operand(operand) => span_of(operand),
        Infix::Operator(Ident { span, .. }) | Infix::Negate(span) => *span,
    };
    span(&phrase[0]).to(span(&phrase[phrase.len() - 1]))
}

impl Builder<'_> {
    pub(super) fn name(&self, Ident { name, span }: Ident) -> Expr {
        if !name.is_constructor() {
            Expr::variable(name, span)
        } else if name.text() == builtin::cons().text() {
            Expr::constructor(builtin::cons(), span)
        } else {
            Expr::constructor(name, span)
        }
    }

    pub(super) fn literal(&self, token: Token) -> Expr {
        Expr::new(ExprKind::Literal(self.literals[token.literal as usize].clone()), token.span)
    }

    pub(super) fn hole(&self, token: Token) -> Expr {
        Expr::new(ExprKind::Hole(symbol!("_")), token.span)
    }

    pub(super) fn phrase(&self, mut phrase: Phrase) -> Expr {
        match phrase.pop() {
            Some(Infix::Operand(only)) if phrase.is_empty() => only,
            last => {
                phrase.extend(last);
                let span = phrase_span(&phrase, |operand| operand.span);
                unresolved(UnresolvedExpr::Infix(phrase), span)
            }
        }
    }

    /// Applies the last operand of `phrase`.
    pub(super) fn apply(&mut self, mut phrase: Phrase, argument: Argument) -> Phrase {
        let Some(Infix::Operand(mut function)) = phrase.pop() else {
            unreachable!("a closed phrase ends in an operand")
        };
        let end = match &argument {
            Argument::Value(value) => self.check_block_argument(value),
            Argument::Type(ty) => {
                self.require(Extension::TypeApplications, "a type argument", ty.span);
                ty.span
            }
        };
        let span = self.check_block_argument(&function).to(end);
        if let ExprKind::Apply(_, arguments) = &mut function.kind {
            arguments.push(argument);
            function.span = span;
        } else {
            function = Expr::new(ExprKind::Apply(Box::new(function), vec![argument]), span);
        }
        pushed(phrase, Infix::Operand(function))
    }

    pub(super) fn apply_last(&mut self, phrase: Phrase, argument: Expr) -> Expr {
        let phrase = self.apply(phrase, Argument::Value(argument));
        self.phrase(phrase)
    }

    fn check_block_argument(&mut self, expr: &Expr) -> Span {
        let what = match expr.kind {
            ExprKind::Do(..) => "a `do` block in an application without parentheses",
            ExprKind::Case(..) => "a `case` in an application without parentheses",
            ExprKind::Let(..) => "a `let` in an application without parentheses",
            ExprKind::Lambda(..) | ExprKind::LambdaCase(_) => {
                "a lambda in an application without parentheses"
            }
            ExprKind::If(..) | ExprKind::MultiWayIf(_) => {
                "an `if` in an application without parentheses"
            }
            _ => return expr.span,
        };
        self.require(Extension::BlockArguments, what, expr.span);
        expr.span
    }

    pub(super) fn typed(&self, phrase: Phrase, ty: Type) -> Expr {
        let expr = self.phrase(phrase);
        let span = expr.span.to(ty.span);
        Expr::new(ExprKind::Signature(Box::new(expr), Box::new(ty)), span)
    }

    pub(super) fn lambda(&mut self, backslash: Token, parameters: Vec<Expr>, body: Expr) -> Expr {
        let span = backslash.span.to(body.span);
        Expr::new(ExprKind::Lambda(self.patterns(parameters), Box::new(body)), span)
    }

    pub(super) fn let_in(&mut self, keyword: Token, block: Parts<Decl>, body: Expr) -> Expr {
        let span = keyword.span.to(body.span);
        Expr::new(ExprKind::Let(self.local_bindings(block.items), Box::new(body)), span)
    }

    pub(super) fn conditional(&self, keyword: Token, test: Expr, yes: Expr, no: Expr) -> Expr {
        let span = keyword.span.to(no.span);
        Expr::new(ExprKind::If(Box::new(test), Box::new(yes), Box::new(no)), span)
    }

    pub(super) fn multi_way_if(&mut self, keyword: Token, arms: Vec<Guarded>, end: Token) -> Expr {
        self.require(Extension::MultiWayIf, "an `if` with guards", keyword.span);
        Expr::new(ExprKind::MultiWayIf(arms), keyword.span.to(end.span))
    }

    pub(super) fn case(&mut self, keyword: Token, scrutinee: Expr, block: Parts<Clause>) -> Expr {
        let span = keyword.span.to(block.span);
        Expr::new(ExprKind::Case(Box::new(scrutinee), self.alternatives(block, span)), span)
    }

    pub(super) fn lambda_case(&mut self, backslash: Token, block: Parts<Clause>) -> Expr {
        self.require(Extension::LambdaCase, "`\\case`", backslash.span);
        let span = backslash.span.to(block.span);
        Expr::new(ExprKind::LambdaCase(self.alternatives(block, span)), span)
    }

    fn alternatives(&mut self, block: Parts<Clause>, span: Span) -> Vec<Clause> {
        if block.items.is_empty() {
            self.require(Extension::EmptyCase, "a `case` without alternatives", span);
        }
        block.items
    }

    pub(super) fn alternative(&mut self, phrase: Phrase, rhs: Rhs) -> Clause {
        let pattern = self.pattern(self.phrase(phrase));
        Clause { span: pattern.span.to(rhs_span(&rhs)), patterns: vec![pattern], rhs }
    }

    pub(super) fn rhs(&mut self, alternatives: Vec<Guarded>, block: Option<Parts<Decl>>) -> Rhs {
        let bindings = block.map(|block| self.local_bindings(block.items));
        Rhs { alternatives, bindings: bindings.unwrap_or_default() }
    }

    pub(super) fn do_block(&mut self, keyword: Token, block: Parts<Statement>) -> Expr {
        let mut statements = block.items;
        match statements.pop() {
            Some(Statement { kind: StatementKind::Expr(last), .. }) => {
                let span = keyword.span.to(block.span);
                return Expr::new(ExprKind::Do(statements, Box::new(last)), span);
            }
            Some(last) => self.report(last.span, Fault::DoEndsInBinding),
            None => self.report(keyword.span, Fault::EmptyDo),
        }
        self.hole(keyword)
    }

    pub(super) fn bind(&mut self, pattern: Expr, action: Expr) -> Statement {
        let span = pattern.span.to(action.span);
        Statement { kind: StatementKind::Bind(self.pattern(pattern), action), span }
    }

    pub(super) fn let_statement(&mut self, keyword: Token, block: Parts<Decl>) -> Statement {
        let span = keyword.span.to(block.span);
        Statement { kind: StatementKind::Let(self.local_bindings(block.items)), span }
    }

    /// `()`, `(e)`, `(e, e)`, `(,)` or `(e,)`.
    pub(super) fn parenthesised(
        &mut self,
        open: Token,
        mut slots: Vec<Option<Expr>>,
        close: Token,
    ) -> Expr {
        let span = open.span.to(close.span);
        if slots.len() == 1 {
            return match slots.pop().flatten() {
                Some(inner) => unresolved(UnresolvedExpr::Parenthesised(inner), span),
                None => Expr::constructor(builtin::unit(), span),
            };
        }
        let kind = match slots.iter().flatten().count() {
            0 => ExprKind::Constructor(builtin::tuple(Namespace::Value, slots.len())),
            all if all == slots.len() => ExprKind::Tuple(slots.into_iter().flatten().collect()),
            _ => {
                self.require(Extension::TupleSections, "a tuple with a missing component", span);
                ExprKind::TupleSection(slots)
            }
        };
        Expr::new(kind, span)
    }

    /// `(e op)` or `(-)`.
    pub(super) fn left_section(&mut self, open: Token, mut phrase: Phrase, close: Token) -> Expr {
        let span = open.span.to(close.span);
        if let Some(Infix::Operator(operator)) = phrase.pop() {
            let (operand, operator) = (self.phrase(phrase).into(), self.name(operator).into());
            return Expr::new(ExprKind::LeftSection { operand, operator }, span);
        }
        if !phrase.is_empty() {
            self.report(close.span, Fault::Expected("an expression after `-`"));
        }
        Expr::variable(Name::source(Namespace::Value, None, symbol!("-")), span)
    }

    /// `(op e)` or `(op)`.
    pub(super) fn right_section(
        &mut self,
        open: Token,
        operator: Ident,
        operand: Option<Expr>,
        close: Token,
    ) -> Expr {
        let span = open.span.to(close.span);
        let Some(operand) = operand else {
            if !operator.name.is_operator() {
                self.report(close.span, Fault::Expected("an expression"));
            }
            return self.name(Ident { span, ..operator });
        };
        let (operator, operand) = (self.name(operator).into(), operand.into());
        Expr::new(ExprKind::RightSection { operator, operand }, span)
    }

    pub(super) fn sequence(
        &mut self,
        open: Token,
        mut elements: Vec<Expr>,
        to: Option<Expr>,
        close: Token,
    ) -> Expr {
        if let Some(third) = elements.get(2) {
            self.report(third.span, Fault::Misplaced("a third element", "before `..`"));
        }
        let from = Box::new(elements.remove(0));
        let (then, to) = (elements.pop().map(Box::new), to.map(Box::new));
        Expr::new(ExprKind::Sequence { from, then, to }, open.span.to(close.span))
    }

    pub(super) fn comprehension(
        &mut self,
        open: Token,
        element: Expr,
        branches: Vec<Vec<Statement>>,
        close: Token,
    ) -> Expr {
        if let Some(second) = branches.get(1) {
            self.require(Extension::ParallelListComp, "a second `|` in a list", second[0].span);
        }
        Expr::new(ExprKind::Comprehension(Box::new(element), branches), open.span.to(close.span))
    }

    pub(super) fn field(&mut self, name: Expr, value: Option<Expr>) -> Field {
        let field = match name.kind {
            ExprKind::Variable(field) => Ident::new(field, name.span),
            _ => self.expected_name("the name of a field", name.span),
        };
        let value = value.unwrap_or_else(|| {
            self.require(Extension::NamedFieldPuns, "a field without `=`", field.span);
            Expr::variable(Name::source(Namespace::Value, None, field.name.text()), field.span)
        });
        Field::Value(FieldValue { field, value })
    }

    pub(super) fn record(&mut self, subject: Expr, parts: Option<Vec<Field>>, end: Token) -> Expr {
        let span = subject.span.to(end.span);
        let (mut fields, mut wildcard) = (Vec::new(), None);
        for part in parts.into_iter().flatten() {
            if let Some(dots) = wildcard {
                self.report(dots, Fault::Misplaced("`..`", "before another field"));
            }
            match part {
                Field::Value(field) => fields.push(field),
                Field::Wildcard(dots) => {
                    self.require(Extension::RecordWildCards, "`..` in a record", dots);
                    wildcard = Some(dots);
                }
            }
        }
        if let ExprKind::Constructor(name) = subject.kind {
            let record = Record { constructor: Ident::new(name, subject.span), fields, wildcard };
            return Expr::new(ExprKind::Construct(Box::new(record)), span);
        }
        if let Some(dots) = wildcard {
            self.report(dots, Fault::Misplaced("`..`", "in a record update"));
        } else if fields.is_empty() {
            self.report(span, Fault::EmptyUpdate);
        }
        Expr::new(ExprKind::Update(Box::new(subject), fields), span)
    }

    pub(super) fn label(&self, token: Token) -> Label {
        Label { text: self.ident(token).name.text(), span: token.span }
    }

    pub(super) fn get_field(&self, record: Expr, label: Label) -> Expr {
        let span = record.span.to(label.span);
        Expr::new(ExprKind::GetField(Box::new(record), label), span)
    }

    pub(super) fn projection(&self, open: Token, labels: Vec<Label>, close: Token) -> Expr {
        Expr::new(ExprKind::Projection(labels), open.span.to(close.span))
    }

    pub(super) fn as_pattern(&self, name: Ident, pattern: Expr) -> Expr {
        let span = name.span.to(pattern.span);
        unresolved(UnresolvedExpr::As(name, pattern), span)
    }

    pub(super) fn bang(&self, mark: Token, pattern: Expr) -> Expr {
        let span = mark.span.to(pattern.span);
        unresolved(UnresolvedExpr::Bang(pattern), span)
    }

    pub(super) fn lazy(&self, mark: Token, pattern: Expr) -> Expr {
        let span = mark.span.to(pattern.span);
        unresolved(UnresolvedExpr::Lazy(pattern), span)
    }

    pub(super) fn view(&self, function: Expr, pattern: Expr) -> Expr {
        let span = function.span.to(pattern.span);
        unresolved(UnresolvedExpr::View(function, pattern), span)
    }
}

/// The place of the last body, without any `where`.
pub fn rhs_span(rhs: &Rhs) -> Span {
    rhs.alternatives[rhs.alternatives.len() - 1].body.span
}
