//! Statements: of `do` blocks, list comprehensions and guards.

use crate::known::types as known;
use crate::span::Span;
use crate::syntax::ast::{self, StatementKind};
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Cause, Expected, Reason};
use crate::typed::{EvidenceId, Expr, Pattern, Qualifier, Statement};
use crate::types::Type;

impl Checker<'_> {
    pub(super) fn check_do(
        &mut self,
        statements: &[ast::Statement],
        last: &ast::Expr,
        span: Span,
        expected: Expected,
    ) -> Expr {
        let outer = self.implication;
        // A block of nothing but `let`s needs no monad.
        let mut block_monad = None;
        let mut checked = Vec::with_capacity(statements.len());
        for statement in statements {
            let (pattern, action) = match &statement.kind {
                StatementKind::Let(bindings) => {
                    checked.push(Statement::Let(self.check_local_bindings(bindings)));
                    continue;
                }
                StatementKind::Bind(pattern, action) => (Some(pattern), action),
                StatementKind::Expr(action) => (None, action),
            };
            let (m, monad) =
                *block_monad.get_or_insert_with(|| self.monad_of(statement.span, span, expected));
            let result = self.fresh_meta();
            let ty = Type::app(self.metas.resolve(m), result);
            let source = Cause::Scrutinee(action.span);
            let action = self.check(action, Expected::new(ty, Cause::Statement));
            checked.push(match pattern {
                None => Statement::Then { action, monad },
                Some(written) => {
                    let before = self.implication;
                    let pattern = self.check_pattern(written, Expected::new(result, source));
                    // The failure happens outside what the pattern brings into scope.
                    let after = std::mem::replace(&mut self.implication, before);
                    let fail = self.can_fail(&pattern).then(|| {
                        let class = known::monad_fail_class();
                        self.want_class(class, m, written.span, Reason::FailablePattern)
                    });
                    self.implication = after;
                    Statement::Bind { pattern, action, monad, fail, span: written.span }
                }
            });
        }
        let last = self.check(last, expected);
        self.implication = outer;
        Expr::Do(checked, Box::new(last))
    }

    fn monad_of(&mut self, first: Span, block: Span, expected: Expected) -> (Type, EvidenceId) {
        let (monad, result) = (self.fresh_meta(), self.fresh_meta());
        self.unify(Type::app(monad, result), expected, Span::new(block.start, first.end));
        (monad, self.want_class(known::monad_class(), monad, first, Reason::DoBlock))
    }

    fn can_fail(&self, pattern: &Pattern) -> bool {
        match pattern {
            Pattern::Wildcard | Pattern::Var(_) | Pattern::Lazy(..) => false,
            Pattern::As(_, inner)
            | Pattern::Bang(inner)
            | Pattern::View(_, inner)
            | Pattern::Instantiate(_, inner) => self.can_fail(inner),
            Pattern::Tuple(components) => components.iter().any(|it| self.can_fail(it)),
            Pattern::Constructor(it) => {
                let siblings = || {
                    let data_type = self.env.constructor(it.name)?.data_type;
                    Some(self.env.type_constructor(data_type)?.as_data()?.constructors.len())
                };
                siblings() != Some(1) || it.arguments.iter().any(|it| self.can_fail(it))
            }
            _ => true,
        }
    }

    pub(super) fn check_comprehension(
        &mut self,
        result: &ast::Expr,
        branches: &[Vec<ast::Statement>],
        span: Span,
        expected: Expected,
    ) -> Expr {
        let outer = self.implication;
        let element = self.list_element(span, expected);
        let qualifiers = match branches {
            [only] => self.check_qualifiers(only),
            _ => {
                let check = |branch: &Vec<_>| {
                    let qualifiers = self.check_qualifiers(branch);
                    // Zipping carries variables out of a branch, but no evidence.
                    self.implication = outer;
                    qualifiers
                };
                vec![Qualifier::Parallel(branches.iter().map(check).collect())]
            }
        };
        let result = self.check(result, element);
        self.implication = outer;
        Expr::Comprehension(Box::new(result), qualifiers)
    }

    fn check_qualifiers(&mut self, qualifiers: &[ast::Statement]) -> Vec<Qualifier> {
        let generate = |this: &mut Self, list: &ast::Expr| {
            let element = this.fresh_meta();
            (this.check(list, Expected::new(Type::list(element), Cause::Generator)), element)
        };
        qualifiers.iter().map(|it| self.check_qualifier(it, generate)).collect()
    }

    pub(super) fn check_guards(&mut self, guards: &[ast::Statement]) -> Vec<Qualifier> {
        guards.iter().map(|guard| self.check_qualifier(guard, Self::infer)).collect()
    }

    /// `source` checks the right of a `<-`, and gives the type for the pattern on its left.
    fn check_qualifier(
        &mut self,
        qualifier: &ast::Statement,
        source: fn(&mut Self, &ast::Expr) -> (Expr, Type),
    ) -> Qualifier {
        match &qualifier.kind {
            StatementKind::Expr(test) => Qualifier::Test(self.check_condition(test)),
            StatementKind::Let(bindings) => Qualifier::Let(self.check_local_bindings(bindings)),
            StatementKind::Bind(pattern, value) => {
                let cause = Cause::Scrutinee(value.span);
                let (value, ty) = source(self, value);
                Qualifier::Bind(self.check_pattern(pattern, Expected::new(ty, cause)), value)
            }
        }
    }
}
