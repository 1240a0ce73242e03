//! Syntax that stands for other syntax, so that no later stage needs to know of it.

use super::Builder;
use super::declaration::Parts;
use super::expression::rhs_span;
use crate::extension::Extension;
use crate::known::syntax as known;
use crate::names::{Name, Namespace, Symbol, builtin};
use crate::span::Span;
use crate::symbol;
use crate::syntax::ast::*;
use crate::syntax::error::Fault;
use crate::syntax::token::Token;

/// A variable that no source can mention.
fn hidden_variable(number: usize) -> Name {
    Name::source(Namespace::Value, None, Symbol::new(&format!("argument {}", number + 1)))
}

impl Builder<'_> {
    pub(super) fn cases_clause(&mut self, patterns: Vec<Expr>, rhs: Rhs) -> Clause {
        let end = rhs_span(&rhs);
        let span = patterns.first().map_or(end, |first| first.span.to(end));
        Clause { patterns: self.patterns(patterns), rhs, span }
    }

    /// `\cases p q -> e` is `\x y -> case (x, y) of (p, q) -> e`.
    pub(super) fn lambda_cases(&mut self, backslash: Token, block: Parts<Clause>) -> Expr {
        let span = backslash.span.to(block.span);
        let name = Ident::new(Name::source(Namespace::Value, None, symbol!("\\cases")), span);
        let mut clauses = Vec::new();
        block.items.into_iter().for_each(|clause| self.add_clause(name, &mut clauses, clause));
        let arity = match clauses.first().map(|first| first.patterns.len()) {
            Some(1) => return Expr::new(ExprKind::LambdaCase(clauses), span),
            Some(arity) => arity,
            None => {
                self.report(span, Fault::Expected("at least one clause after `\\cases`"));
                0
            }
        };
        for clause in &mut clauses {
            let patterns = std::mem::take(&mut clause.patterns);
            let kind =
                if arity == 0 { PatternKind::Wildcard } else { PatternKind::Tuple(patterns) };
            clause.patterns.push(Pattern::new(kind, clause.span));
        }
        if arity == 0 {
            return Expr::case(Expr::constructor(builtin::unit(), span), clauses);
        }
        let variables = || (0..arity).map(hidden_variable);
        let tuple = ExprKind::Tuple(variables().map(|x| Expr::variable(x, span)).collect());
        let parameters = variables().map(|x| Pattern::variable(x, span)).collect();
        Expr::lambda(parameters, Expr::case(Expr::new(tuple, span), clauses))
    }

    /// Haskell 98's `n + k` is `(\x -> if x >= k then [x - k] else []) -> [n]`.
    pub(super) fn successor_pattern(
        &mut self,
        phrase: &[Infix<Expr>],
        span: Span,
    ) -> Option<Pattern> {
        let [Infix::Operand(n), Infix::Operator(plus), Infix::Operand(k)] = phrase else {
            return None;
        };
        let (ExprKind::Variable(variable), "+", ExprKind::Literal(Literal::Integer(_))) =
            (&n.kind, plus.name.as_str(), &k.kind)
        else {
            return None;
        };
        self.require(Extension::NPlusKPatterns, "a pattern of the form `n + k`", span);
        let x = hidden_variable(0);
        let with_k = |name| Expr::variable(name, span).apply([Expr::variable(x, span), k.clone()]);
        let list = |elements| Box::new(Expr::new(ExprKind::List(elements), span));
        let (test, rest) = (with_k(known::at_least()), with_k(known::minus()));
        let body = Expr::new(ExprKind::If(test.into(), list(vec![rest]), list(Vec::new())), span);
        let view = Expr::lambda(vec![Pattern::variable(x, span)], body);
        let variable = self.binder(Ident::new(*variable, n.span));
        let result = PatternKind::List(vec![Pattern::variable(variable.name, n.span)]);
        Some(Pattern::new(PatternKind::View(view.into(), Pattern::new(result, span).into()), span))
    }
}
