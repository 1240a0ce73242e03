//! The library's foreign imports: primitives, hooks and methods of the runtime.

use super::Desugarer;
use crate::diagnostic::Diagnostic;
use crate::ila::foreign_call::ForeignCall;
use crate::ila::layout::{box_of, unwrap_newtypes};
use crate::ila::primitive::{Operation, Primitive, Special};
use crate::ila::term::{Expr, Pattern};
use crate::ila::value::{Constructor, Inline, Rep, Var};
use crate::known::desugar as known;
use crate::names::builtin;
use crate::symbol;
use crate::typed::{ForeignImport, Target};
use crate::types::{Environment, Shape, Type};
use std::sync::Arc;

/// The type of an import, seen through newtypes.
struct Declared {
    dictionaries: usize,
    parameters: Vec<Type>,
    is_action: bool,
    result: Type,
}

impl Declared {
    fn of(environment: &Environment<'_>, mut ty: Type) -> Declared {
        let mut dictionaries = 0;
        while let Shape::Forall(_, context, body) = ty.shape() {
            dictionaries += context.len();
            ty = body;
        }
        let unwrap = |ty| unwrap_newtypes(environment, ty);
        let (parameters, result) = ty.split_funs();
        let (is_action, result) = match unwrap(result).shape() {
            Shape::Con(name, &[result]) if name == known::io_type() => (true, result),
            _ => (false, result),
        };
        let parameters = parameters.into_iter().map(unwrap).collect();
        Declared { dictionaries, parameters, is_action, result: unwrap(result) }
    }
}

fn is_bool(ty: Type) -> bool {
    ty.head() == Some(known::bool_type())
}

/// How a value of this type is passed to or from the runtime.
fn passing(ty: Type) -> (Rep, &'static str) {
    const OBJECT: &str = "Ljava/lang/Object;";
    match box_of(ty) {
        Some(boxed) if boxed == Constructor::int() => (Rep::Long, "J"),
        Some(boxed) if boxed == Constructor::char() => (Rep::Long, "I"),
        Some(boxed) if boxed == Constructor::double() => (Rep::Double, "D"),
        Some(_) => (Rep::Float, "F"),
        None if is_bool(ty) => (Rep::Long, "Z"),
        None if matches!(ty.shape(), Shape::Var(_)) => (Rep::Lazy, OBJECT),
        None => (Rep::Value, OBJECT),
    }
}

fn runtime_call(entity: &str, declared: &Declared) -> Result<Operation, String> {
    let (class, method) = entity.rsplit_once('.').ok_or("it is not of the form `Class.method`")?;
    let (mut parameters, arguments): (Vec<Rep>, String) =
        declared.parameters.iter().map(|&ty| passing(ty)).unzip();
    parameters.extend(declared.is_action.then_some(Rep::Token));
    let is_void = declared.is_action && declared.result.head() == Some(builtin::unit_type());
    let (result, returned) = (!is_void).then(|| passing(declared.result)).unzip();
    Ok(Operation::Foreign(Arc::new(ForeignCall {
        class: format!("hsjvm/runtime/{class}").as_str().into(),
        method: method.into(),
        descriptor: format!("({arguments}){}", returned.unwrap_or("V")).as_str().into(),
        parameters,
        result,
    })))
}

/// The box in which a number of this representation has the type `ty`. A small `Integer` is an
/// `Int` box.
fn box_for(ty: Type, rep: Rep) -> Result<Constructor, String> {
    let integer = (ty.head() == Some(known::integer_type())).then(Constructor::int);
    let boxed = box_of(ty).or(integer).filter(|boxed| boxed.fields[0] == rep);
    boxed.ok_or_else(|| format!("`{ty}` does not fit its unboxed {rep:?}"))
}

impl Desugarer<'_> {
    pub(super) fn foreign_import(&mut self, import: &ForeignImport) {
        self.begin(import.name);
        if import.convention == symbol!("java") {
            return self.java_import(import);
        }
        let declared = Declared::of(self.context.environment, import.ty);
        let dictionaries = self.lazies(declared.dictionaries);
        let entity = import.entity.as_str();
        let body = match import.convention.as_str() {
            "prim" => self.hook(entity).map(Ok).unwrap_or_else(|| {
                let primitive = Primitive::parse(entity).ok_or("there is no such primitive")?;
                self.wrap_operation(Operation::Primitive(primitive), &declared)
            }),
            "runtime" => {
                runtime_call(entity, &declared).and_then(|it| self.wrap_operation(it, &declared))
            }
            convention => Err(format!("the convention `{convention}` is not supported")),
        };
        match body {
            Ok(body) => {
                let mut attributes =
                    self.attributes(Target::Binding(import.name), Some(import.span));
                if attributes.inline == Inline::Default {
                    attributes.inline = Inline::Always;
                }
                self.emit(import.name, attributes, Expr::lambda(dictionaries, body));
            }
            Err(reason) => {
                let message = format!("cannot import `{entity}`: {reason}");
                self.diagnostics.push(Diagnostic::error(import.span, message));
            }
        }
    }

    pub(super) fn token(&mut self) -> Var {
        self.fresh(Rep::Token, symbol!("s"))
    }

    /// The functions that have no Haskell definition, but are not single operations either.
    fn hook(&mut self, name: &str) -> Option<Expr> {
        let (x, y, result) = (self.lazy(), self.lazy(), self.lazy());
        let (token, next, value) = (self.token(), self.token(), self.evaluated());
        let step = Constructor::step(Rep::Lazy);
        let run = || Expr::Var(x).apply(vec![Expr::Var(token)]);
        let (parameters, body) = match name {
            "identity" => (vec![x], Expr::Var(x)),
            "seq" => (vec![x, y], Expr::Var(x).then(value, Expr::Var(y))),
            "io.return" => (vec![x, token], Expr::Con(step, Expr::variables(&[token, x]))),
            "io.evaluate" => {
                let done = Expr::Con(step, Expr::variables(&[token, value]));
                (vec![x, token], Expr::Var(x).then(value, done))
            }
            "io.bind" => {
                let rest = Expr::Var(y).apply(Expr::variables(&[result, next]));
                (vec![x, y, token], self.unpack(run(), step, vec![next, result], rest))
            }
            "io.run" => {
                let ran = self.unpack(run(), step, vec![next, result], Expr::Var(result));
                (vec![x], Expr::special(Special::NewToken, Vec::new()).then(token, ran))
            }
            _ => return None,
        };
        Some(Expr::lambda(parameters, body))
    }

    /// A function that evaluates and unboxes its arguments, operates, and boxes the result.
    fn wrap_operation(
        &mut self,
        operation: Operation,
        declared: &Declared,
    ) -> Result<Expr, String> {
        let signature = operation.signature();
        let (reps, has_effect) = match signature.parameters.split_last() {
            Some((Rep::Token, reps)) => (reps, true),
            _ => (&signature.parameters[..], false),
        };
        if reps.len() != declared.parameters.len() {
            return Err(format!("it takes {} arguments", reps.len()));
        }
        if has_effect && !declared.is_action {
            return Err("it has an effect, so its result must be in `IO`".to_owned());
        }
        let mut parameters = self.lazies(reps.len());
        let operand = |(&rep, &parameter)| match rep {
            Rep::Lazy => parameter,
            _ => self.fresh(rep, symbol!("v")),
        };
        let operands: Vec<Var> = reps.iter().zip(&parameters).map(operand).collect();
        let token = declared.is_action.then(|| self.token());
        let mut arguments = Expr::variables(&operands);
        arguments.extend(token.filter(|_| has_effect).map(Expr::Var));

        let call = Expr::Prim(operation, arguments);
        let next = if has_effect { Some(self.token()) } else { token };
        let result = signature.result.map(|rep| self.fresh(rep, symbol!("r")));
        let finish = self.yield_result(result, declared.result, next)?;
        let mut body = match (result, next) {
            (Some(result), Some(next)) if has_effect => {
                self.unpack(call, Constructor::step(result.rep), vec![next, result], finish)
            }
            (Some(outcome), _) | (None, Some(outcome)) => call.then(outcome, finish),
            (None, None) => return Err("it has no result".to_owned()),
        };
        for (index, &operand) in operands.iter().enumerate().rev() {
            body = self.unbox(parameters[index], declared.parameters[index], operand, body)?;
        }
        parameters.extend(token);
        Ok(Expr::lambda(parameters, body))
    }

    fn unbox(&mut self, from: Var, ty: Type, to: Var, body: Expr) -> Result<Expr, String> {
        let value = Expr::Var(from);
        Ok(match to.rep {
            Rep::Lazy => body,
            Rep::Value => value.then(to, body),
            Rep::Long if is_bool(ty) => Expr::special(Special::Tag, vec![value]).then(to, body),
            rep => self.unpack(value, box_for(ty, rep)?, vec![to], body),
        })
    }

    /// Boxes an operation's result, and returns it: as a step, if there is a token.
    fn yield_result(
        &mut self,
        result: Option<Var>,
        ty: Type,
        token: Option<Var>,
    ) -> Result<Expr, String> {
        let finish = |value| match token {
            Some(token) => Expr::Con(Constructor::step(Rep::Lazy), vec![Expr::Var(token), value]),
            None => value,
        };
        Ok(match result {
            None => finish(Expr::constant(Constructor::unit())),
            Some(result) if result.rep.is_reference() => finish(Expr::Var(result)),
            Some(result) if result.rep == Rep::Long && is_bool(ty) => Expr::Var(result).case(
                self.fresh(Rep::Long, symbol!("n")),
                vec![(Pattern::Long(0), finish(Expr::constant(Constructor::false_())))],
                Some(finish(Expr::constant(Constructor::true_()))),
            ),
            Some(result) => finish(Expr::Con(box_for(ty, result.rep)?, vec![Expr::Var(result)])),
        })
    }
}
