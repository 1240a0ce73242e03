//! `foreign import java` and `foreign export java`. See Note [Stubs].

use super::Desugarer;
use super::marshal::{rep_of, runtime_call};
use crate::diagnostic::Diagnostic;
use crate::ila::term::{Attributes, Expr, Pattern};
use crate::ila::value::{Constructor, Rep, Var};
use crate::interop::{Conversion, Import, JavaType, Primitive, Signature};
use crate::known::desugar as known;
use crate::names::Name;
use crate::symbol;
use crate::typed::{ForeignExport, ForeignImport, Target};

/// Ends an action with `result`, or else just is `result`.
fn finish(token: Option<Var>, result: Expr) -> Expr {
    match token {
        Some(token) => Expr::Con(Constructor::step(Rep::Lazy), vec![Expr::Var(token), result]),
        None => result,
    }
}

impl Desugarer<'_> {
    pub(super) fn java_import(&mut self, declaration: &ForeignImport) {
        match self.interop.import(&declaration.entity, declaration.ty) {
            Ok(import) => {
                let body = self.call_java(&import);
                let attributes =
                    self.attributes(Target::Binding(declaration.name), Some(declaration.span));
                self.emit(declaration.name, attributes, body);
            }
            Err(problem) => self.diagnostics.push(problem.at(declaration.span)),
        }
    }

    fn call_java(&mut self, import: &Import) -> Expr {
        let Import { signature, stub, guard } = import;
        let mut parameters = self.lazies(signature.parameters.len());
        let operand = |ty: &JavaType| self.fresh(rep_of(ty), symbol!("java"));
        let operands: Vec<Var> = stub.parameters.iter().map(operand).collect();
        let token = signature.is_action.then(|| self.token());
        let call = self.stub_call(stub, Expr::variables(&operands), token);
        let (outcome, next) = (self.fresh(rep_of(&stub.result), symbol!("java")), self.token());
        let mut body = if stub.outer_type().1 == JavaType::Void {
            call.then(next, finish(Some(next), Expr::constant(Constructor::unit())))
        } else if signature.is_action {
            let (value, result) =
                (self.haskell_value(&signature.result, outcome), self.evaluated());
            let done = value.then(result, finish(Some(next), Expr::Var(result)));
            self.unpack(call, Constructor::step(outcome.rep), vec![next, outcome], done)
        } else {
            call.then(outcome, self.haskell_value(&signature.result, outcome))
        };
        if let Some(guard) = guard {
            let nothing = finish(token, self.maybe(None));
            let test = self.stub_call(guard, Expr::variables(&operands), None);
            body = test.case(self.long(), vec![(Pattern::Long(0), nothing)], Some(body));
        }
        for (index, conversion) in signature.parameters.iter().enumerate().rev() {
            body = self
                .java_value(conversion, Expr::Var(parameters[index]))
                .then(operands[index], body);
        }
        parameters.extend(token);
        Expr::lambda(parameters, body)
    }

    pub(super) fn java_exports(&mut self) {
        let mut describer = None;
        for ForeignExport { entity, value, ty, span } in &self.module.foreign_exports {
            match self.interop.export(entity, *ty) {
                Ok(export) => {
                    describer = Some(export.describer);
                    self.begin(export.binding);
                    let function = self.expression(value);
                    let body = self.callable_from_java(&export.signature, function);
                    let line = self.context.source.line_number(span.start);
                    let attributes = Attributes { exported: true, line, ..Attributes::default() };
                    self.emit(export.binding, attributes, body);
                }
                Err(problem) => self.diagnostics.push(problem.at(*span)),
            }
        }
        if let Some(describer) = describer
            && !self.diagnostics.iter().any(Diagnostic::is_error)
        {
            self.describer(describer);
            for class in self.interop.data_classes().to_vec() {
                self.data_converters(&class);
            }
        }
    }

    /// Defines a function by which Java gets the message of what Haskell code has thrown.
    fn describer(&mut self, name: Name) {
        self.begin(name);
        let (thrown, failure) = (self.lazy(), self.stored(known::failure()));
        let message = self.project(Expr::Var(thrown), failure, failure.fields.len() - 1);
        let parameters = vec![Conversion::Object(JavaType::object())];
        let signature = Signature { parameters, result: Conversion::String, is_action: false };
        let body = self.callable_from_java(&signature, Expr::lambda(vec![thrown], message));
        self.emit(name, Attributes { exported: true, ..Attributes::default() }, body);
    }

    /// A function from an `Object[]` of Java arguments to an action that yields the Java result.
    pub(super) fn callable_from_java(&mut self, signature: &Signature, function: Expr) -> Expr {
        let (array, token, returned) = (self.lazy(), self.token(), self.evaluated());
        let values: Vec<Var> = signature.parameters.iter().map(|_| self.evaluated()).collect();
        let call = function.apply(Expr::variables(&values));
        let result = signature.result.wrapped();
        let mut body = if signature.is_action {
            let (next, outcome) = (self.token(), self.lazy());
            let converted = self.java_value(&result, Expr::Var(outcome));
            let done = converted.then(returned, finish(Some(next), Expr::Var(returned)));
            let run = call.apply(vec![Expr::Var(token)]);
            self.unpack(run, Constructor::step(Rep::Lazy), vec![next, outcome], done)
        } else {
            self.java_value(&result, call).then(returned, finish(Some(token), Expr::Var(returned)))
        };
        let types = [JavaType::object(), JavaType::Primitive(Primitive::Int)];
        for (index, conversion) in signature.parameters.iter().enumerate().rev() {
            let (java, position) = (self.evaluated(), Expr::long(index as i64));
            let converted =
                self.haskell_value(&conversion.wrapped(), java).then(values[index], body);
            let operands = vec![Expr::Var(array), position];
            body =
                runtime_call("argument", &types, &types[0], operands, None).then(java, converted);
        }
        Expr::lambda(vec![array, token], body)
    }
}
