//! Functions, lambdas and `case`: clauses of patterns and guarded right-hand sides.

use crate::names::Name;
use crate::span::Span;
use crate::syntax::ast;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Cause, Expected, Site};
use crate::typed::{Clause, EvidenceId, Expr, Guarded, MatchKind, Matches, Pattern, Rhs};
use crate::types::{Shape, Type};

impl Checker<'_> {
    /// Checks a function binding against a type. The variables of the outermost `forall` of the
    /// signature as `written` scope over it.
    pub fn check_function(
        &mut self,
        binding: &ast::Binding,
        ty: Type,
        written: Option<&ast::Type>,
        site: Site,
    ) -> Expr {
        let ast::BindingKind::Function(clauses) = &binding.kind else {
            unreachable!("only a function binding has clauses")
        };
        let outer = self.implication;
        let (givens, ty) = self.skolemise(ty, written, site);
        let (name, expected) = (binding.binders[0].name.name, Expected::new(ty, Cause::Site(site)));
        let function = self.check_equations(name, clauses, binding.span, expected);
        self.implication = outer;
        function.abstracted(givens)
    }

    pub(super) fn check_equations(
        &mut self,
        name: Name,
        clauses: &[ast::Clause],
        span: Span,
        expected: Expected,
    ) -> Expr {
        let arity = clauses.first().map_or(1, |clause| clause.patterns.len());
        let first = clauses.first().map_or(span, |clause| clause.span);
        self.check_abstraction(arity, first, expected, &mut |this, parameters, result| {
            let clauses = this.check_clauses(clauses, parameters, result, "equation");
            Matches { kind: MatchKind::Function(name), clauses, span }
        })
    }

    pub(super) fn check_lambda(
        &mut self,
        patterns: &[ast::Pattern],
        body: &ast::Expr,
        span: Span,
        expected: Expected,
    ) -> Expr {
        self.check_abstraction(patterns.len(), span, expected, &mut |this, parameters, result| {
            let patterns = this.check_patterns(patterns, parameters);
            let clause = Clause { patterns, rhs: Rhs::plain(this.check(body, result)), span };
            Matches { kind: MatchKind::Lambda, clauses: vec![clause], span }
        })
    }

    pub(super) fn check_lambda_case(
        &mut self,
        clauses: &[ast::Clause],
        span: Span,
        expected: Expected,
    ) -> Expr {
        self.check_abstraction(1, span, expected, &mut |this, parameters, result| {
            let clauses = this.check_clauses(clauses, parameters, result, "branch");
            Matches { kind: MatchKind::Case, clauses, span }
        })
    }

    pub(super) fn check_case(
        &mut self,
        scrutinee: &ast::Expr,
        clauses: &[ast::Clause],
        span: Span,
        expected: Expected,
    ) -> Expr {
        let (value, ty) = self.infer(scrutinee);
        let parameters = [Expected::new(ty, Cause::Scrutinee(scrutinee.span))];
        let clauses = self.check_clauses(clauses, &parameters, expected, "branch");
        Expr::Case(Box::new(value), Box::new(Matches { kind: MatchKind::Case, clauses, span }))
    }

    /// Takes `arity` parameters off the expected type, entering any quantifiers among them, and
    /// has `check` match on them.
    fn check_abstraction(
        &mut self,
        arity: usize,
        span: Span,
        expected: Expected,
        check: &mut dyn FnMut(&mut Self, &[Expected], Expected) -> Matches,
    ) -> Expr {
        let outer = self.implication;
        let (mut parameters, mut givens_after, mut rest) = (Vec::new(), Vec::new(), expected.ty);
        let site = match expected.cause {
            Cause::Site(site) => site,
            _ => Site::expectation(span),
        };
        for _ in 0..arity {
            let cause = Cause::Parameters { count: arity as u32, whole: expected.ty, site };
            let is_lambda_for_value =
                parameters.is_empty() && !matches!(expected.cause, Cause::Site(_));
            let function = if is_lambda_for_value { expected } else { Expected::new(rest, cause) };
            let (parameter, result) = self.split_function(function, span);
            let (givens, result) = self.skolemise(result, None, site);
            parameters.push(expected.part(parameter));
            givens_after.push(givens);
            rest = result;
        }
        let function = Expr::Function(Box::new(check(self, &parameters, expected.part(rest))));
        self.implication = outer;
        if givens_after.iter().all(Vec::is_empty) {
            return function;
        }
        self.interleave_givens(function, givens_after, span)
    }

    /// For a type such as `a -> C b => b -> c`, makes `\x -> \evidence -> \y -> function x y`.
    fn interleave_givens(
        &mut self,
        function: Expr,
        after: Vec<Vec<EvidenceId>>,
        span: Span,
    ) -> Expr {
        let names: Vec<Name> = after.iter().map(|_| self.fresh_name("argument")).collect();
        let call = function.apply(names.iter().map(|&name| Expr::Var(name)).collect());
        let parameters = names.into_iter().zip(after);
        parameters.rfold(call, |body, (name, givens)| lambda(name, body.abstracted(givens), span))
    }

    pub(super) fn split_function(&mut self, expected: Expected, span: Span) -> (Type, Type) {
        let is_hole = match self.metas.resolve(expected.ty).shape() {
            Shape::Fun(parameter, result) => return (parameter, result),
            Shape::Meta(meta) => self.metas.open(meta).is_hole,
            _ => false,
        };
        let level = self.level();
        let [parameter, result] = [(); 2].map(|()| self.metas.fresh(level, is_hole));
        self.unify(Type::fun(parameter, result), expected, span);
        (parameter, result)
    }

    fn check_clauses(
        &mut self,
        clauses: &[ast::Clause],
        parameters: &[Expected],
        mut result: Expected,
        noun: &'static str,
    ) -> Vec<Clause> {
        let (outer, mut checked) = (self.implication, Vec::with_capacity(clauses.len()));
        for clause in clauses {
            let later = self.for_siblings(result, noun, clause.rhs.alternatives[0].body.span);
            let patterns = self.check_patterns(&clause.patterns, parameters);
            let rhs = self.check_rhs(&clause.rhs, result);
            checked.push(Clause { patterns, rhs, span: clause.span });
            (self.implication, result) = (outer, later);
        }
        checked
    }

    pub(super) fn check_rhs(&mut self, rhs: &ast::Rhs, expected: Expected) -> Rhs {
        let bindings = self.check_local_bindings(&rhs.bindings);
        Rhs { bindings, alternatives: self.check_alternatives(&rhs.alternatives, expected) }
    }

    pub(super) fn check_alternatives(
        &mut self,
        alternatives: &[ast::Guarded],
        mut expected: Expected,
    ) -> Vec<Guarded> {
        let (outer, mut checked) = (self.implication, Vec::with_capacity(alternatives.len()));
        for alternative in alternatives {
            let later = self.for_siblings(expected, "branch", alternative.body.span);
            let guards = self.check_guards(&alternative.guards);
            checked.push(Guarded { guards, body: self.check(&alternative.body, expected) });
            (self.implication, expected) = (outer, later);
        }
        checked
    }
}

pub(super) fn lambda(parameter: Name, body: Expr, span: Span) -> Expr {
    let clause = Clause { patterns: vec![Pattern::Var(parameter)], rhs: Rhs::plain(body), span };
    Expr::Function(Box::new(Matches { kind: MatchKind::Lambda, clauses: vec![clause], span }))
}
