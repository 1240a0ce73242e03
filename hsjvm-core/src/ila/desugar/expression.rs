//! Expressions.

use super::Desugarer;
use super::failure::Failure;
use super::literal::literal;
use crate::ila::layout::Layouts;
use crate::ila::term::{Attributes, Expr};
use crate::ila::value::{Constructor, Inline};
use crate::known::desugar as known;
use crate::known::types::push_call_site;
use crate::typed::{self, Statement};

impl Desugarer<'_> {
    pub(super) fn expression(&mut self, expr: &typed::Expr) -> Expr {
        use typed::Expr as Typed;
        match expr {
            Typed::Var(_) | Typed::Apply(..) => self.application(expr, Vec::new()),
            Typed::Literal(value) => literal(value),
            Typed::Number(number, evidence) => self.number(number, *evidence),
            Typed::OverloadedString(text, evidence) => {
                self.method(known::from_string(), *evidence, vec![Expr::string(text.clone())])
            }
            Typed::Negate(operand, evidence) => match self.known_number(expr) {
                Some(number) => number.boxed(),
                None => {
                    let operand = self.expression(operand);
                    self.method(known::negate(), *evidence, vec![operand])
                }
            },
            Typed::Evidence(id) => self.evidence(*id),
            Typed::Abstract { givens, body } => {
                self.abstract_over(givens, |this, _| this.expression(body))
            }
            Typed::Dictionary { class, fields } => {
                Expr::Con(Layouts::dictionary(*class, fields.len()), self.expressions(fields))
            }
            Typed::Function(matches) => {
                let arity = matches.clauses.first().map_or(1, |clause| clause.patterns.len());
                let parameters = self.parameters(matches, arity);
                let body = self.clauses(&parameters, matches);
                Expr::lambda(parameters, body)
            }
            Typed::Case(scrutinee, matches) => {
                let scrutinee = self.expression(scrutinee);
                self.case(scrutinee, matches)
            }
            Typed::If(parts) => {
                let [condition, yes, no] = parts.each_ref().map(|part| self.expression(part));
                self.if_then_else(condition, yes, no)
            }
            Typed::MultiIf(alternatives, span) => {
                self.or_fail(Failure::MultiIf, *span, |this, fail| this.guarded(alternatives, fail))
            }
            Typed::Let(bindings, body) => {
                self.local_bindings(bindings, &mut |this| this.expression(body))
            }
            Typed::Do(statements, last) => self.statements(statements, last),
            Typed::Comprehension(element, qualifiers) => self.comprehension(element, qualifiers),
            Typed::List(elements) => {
                let nil = Expr::constant(Constructor::nil());
                self.expressions(elements).into_iter().rfold(nil, |tail, it| Expr::cons(it, tail))
            }
            Typed::Tuple(components) => Expr::tuple(self.expressions(components)),
            Typed::TupleSection(components) => self.tuple_section(components),
            Typed::RightSection { operator, operand } => {
                let (operator, operand) = (self.expression(operator), self.expression(operand));
                self.named(operator, |this, operator| {
                    this.named(operand, |this, right| {
                        let left = this.lazy();
                        let call = Expr::Var(operator).apply(Expr::variables(&[left, right]));
                        Expr::lambda(vec![left], call)
                    })
                })
            }
            Typed::Update { record, constructors, fields, span } => {
                self.update(record, constructors, fields, *span)
            }
            Typed::MissingField { label, span } => {
                self.failure(Failure::MissingField(*label), *span)
            }
            Typed::MissingMethod { method, span } => {
                self.failure(Failure::MissingMethod(*method), *span)
            }
            Typed::At(span, inner) => located(*span, self.expression(inner)),
        }
    }

    pub(super) fn expressions(&mut self, exprs: &[typed::Expr]) -> Vec<Expr> {
        exprs.iter().map(|expr| self.expression(expr)).collect()
    }

    /// Applies `head` to `pending`, which holds the last argument first.
    fn application<'t>(
        &mut self,
        mut head: &'t typed::Expr,
        mut pending: Vec<&'t typed::Expr>,
    ) -> Expr {
        let name = loop {
            match head {
                typed::Expr::Apply(function, arguments) => {
                    pending.extend(arguments.iter().rev());
                    head = function;
                }
                typed::Expr::At(_, inner) => head = inner,
                typed::Expr::Var(name) if *name == known::dollar() && pending.len() >= 2 => {
                    head = pending.remove(pending.len() - 1);
                }
                typed::Expr::Var(name) => break Some(*name),
                _ => break None,
            }
        };
        let mut arguments: Vec<Expr> = pending.iter().rev().map(|it| self.expression(it)).collect();
        let Some(name) = name else { return self.expression(head).apply(arguments) };
        if name == known::seq() && arguments.len() >= 2 {
            let (forced, result) = (arguments.remove(0), arguments.remove(0));
            return forced.then(self.evaluated(), result.apply(arguments));
        }
        if name == push_call_site()
            && let [_stack, site @ ..] = &pending[..]
            && site.iter().all(|part| matches!(part, typed::Expr::Literal(_)))
        {
            return self.call_site(arguments);
        }
        if !name.is_local()
            && name.is_constructor()
            && let Some(representation) = self.layouts.constructor(name)
        {
            return self.construct(&representation, arguments);
        }
        self.variable(name).apply(arguments)
    }

    /// Keeps a call site's position in a binding of its own, and so out of every unfolding. An
    /// edit that only moves the call then changes nothing that an importer has seen.
    fn call_site(&mut self, mut arguments: Vec<Expr>) -> Expr {
        let (name, stack) = (self.helper_name(), self.lazy());
        let outer = arguments.split_off(arguments.len() - 1);
        arguments.push(Expr::Var(stack));
        let push = Expr::lambda(vec![stack], Expr::call(push_call_site(), arguments));
        self.emit(name, Attributes { inline: Inline::Never, ..Attributes::default() }, push);
        Expr::call(name, outer)
    }

    fn tuple_section(&mut self, components: &[Option<typed::Expr>]) -> Expr {
        let variables = self.lazies(components.len());
        let (mut present, mut missing) = (Vec::new(), Vec::new());
        for (&variable, component) in variables.iter().zip(components) {
            match component {
                Some(component) => present.push((variable, self.expression(component))),
                None => missing.push(variable),
            }
        }
        Expr::let_rec(present, Expr::lambda(missing, Expr::tuple(Expr::variables(&variables))))
    }

    fn statements(&mut self, statements: &[Statement], last: &typed::Expr) -> Expr {
        let Some((first, rest)) = statements.split_first() else { return self.expression(last) };
        match first {
            Statement::Let(bindings) => {
                self.local_bindings(bindings, &mut |this| this.statements(rest, last))
            }
            Statement::Then { action, monad } => {
                let actions = vec![self.expression(action), self.statements(rest, last)];
                self.method(known::then(), *monad, actions)
            }
            Statement::Bind { pattern, action, monad, fail, span } => {
                let action = self.expression(action);
                let result = self.parameter(pattern);
                let body = self.or_else(
                    |this, next| {
                        this.match_one(result, pattern, next, &mut |it| it.statements(rest, last))
                    },
                    |this| match fail {
                        Some(fail) => {
                            let place = this.location(*span);
                            let text = format!("Pattern match failure in do expression at {place}");
                            this.method(known::fail(), *fail, vec![Expr::text(&text)])
                        }
                        None => this.failure(Failure::Irrefutable, *span),
                    },
                );
                self.method(known::bind(), *monad, vec![action, Expr::lambda(vec![result], body)])
            }
        }
    }
}

/// Atoms and lambdas stay bare, so that the code around them still sees what they are.
fn located(span: crate::span::Span, expr: Expr) -> Expr {
    match expr {
        Expr::Var(_) | Expr::Global(_) | Expr::Lambda(..) | Expr::At(..) => expr,
        Expr::Con(_, ref fields) if matches!(fields[..], [] | [Expr::Literal(_)]) => expr,
        _ => Expr::At(span, Box::new(expr)),
    }
}
