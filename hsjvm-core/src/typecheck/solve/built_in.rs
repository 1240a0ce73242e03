//! The classes whose dictionaries the solver builds itself.

use super::{Givens, Memory};
use crate::known::types as known;
use crate::names::{Name, Namespace, Symbol};
use crate::span::Span;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Cause, Expected, Predicate, Reason};
use crate::typed::{Evidence, Expr, Literal};
use crate::types::{Shape, Type};

fn dictionary(class: Name, method: Expr) -> Evidence {
    Evidence::Built(Box::new(Expr::Dictionary { class, fields: vec![method] }))
}

impl Checker<'_> {
    pub(super) fn solve_built_in(
        &mut self,
        wanted: Predicate,
        span: Span,
        memory: &mut Memory,
    ) -> Option<Evidence> {
        let Shape::Con(class, arguments) = wanted.constraint.shape() else { return None };
        let method = match (arguments, arguments.first()?.shape()) {
            (&[ty], _) if class == known::typeable_class() => {
                self.type_representation(ty, wanted, span, memory)?
            }
            (_, Shape::Nat(value)) if class == known::known_nat_class() => {
                Expr::Literal(Literal::Integer(value.into()))
            }
            (_, Shape::Str(text)) if class == known::known_symbol_class() => {
                Expr::string(text.as_str())
            }
            (&[_, record, field], Shape::Str(label)) if class == known::has_field_class() => {
                let (selector, ty) = self.selector(record, label)?;
                let (evidence, ty) = self.instantiate(ty, span, wanted.reason);
                let Shape::Fun(from, to) = ty.shape() else { return None };
                let cause = Cause::Constraint(Reason::Field(label));
                self.unify(from, Expected::new(record, cause), span);
                self.unify(to, Expected::new(field, cause), span);
                // Instantiating may have added wanteds, which need another round.
                self.metas.progress += 1;
                Expr::Var(selector).with_evidence(&evidence)
            }
            _ => return None,
        };
        Some(dictionary(class, method))
    }

    fn type_representation(
        &mut self,
        ty: Type,
        wanted: Predicate,
        span: Span,
        memory: &mut Memory,
    ) -> Option<Expr> {
        let class = known::typeable_class();
        if let Some((function, argument)) = ty.split_app() {
            let method = self.only_method(class)?;
            let parts = [function, argument].map(|part| {
                let evidence = self.solve_subgoal(Type::con(class, &[part]), wanted, span, memory);
                Expr::Var(method).with_evidence(&[evidence])
            });
            return Some(Expr::Var(known::application_rep()).apply(parts.into()));
        }
        let (module, name) = match ty.shape() {
            Shape::Con(name, _) => {
                let tick = if name.namespace() == Namespace::Value { "'" } else { "" };
                (name.module()?.as_str(), format!("{tick}{name}"))
            }
            Shape::Nat(_) | Shape::Str(_) => ("", ty.plain().to_string()),
            _ => return None,
        };
        let arguments = vec![Expr::string(module), Expr::string(&name)];
        Some(Expr::Var(known::constructor_rep()).apply(arguments))
    }

    /// The selector for the record's field of this name, and its type, if `HasField` may use it.
    fn selector(&self, record: Type, label: Symbol) -> Option<(Name, Type)> {
        let selector = self.fields_of(record).into_iter().find(|field| field.text() == label)?;
        let ty = self.env.value(selector)?.ty?;
        (self.can_name(selector) && !ty.split_forall().2.has_foralls()).then_some((selector, ty))
    }

    /// The fields of a type's constructors.
    pub fn fields_of(&self, record: Type) -> Vec<Name> {
        let Shape::Con(name, arguments) = record.shape() else { return Vec::new() };
        let is_data = self.env.type_constructor(name).is_some_and(|it| it.as_data().is_some());
        let name =
            if is_data { Some(name) } else { self.data_instance(name, arguments).map(|it| it.0) };
        let declared = name.and_then(|name| self.env.type_constructor(name));
        let names = declared.iter().filter_map(|it| it.as_data()).flat_map(|it| &it.constructors);
        let constructors: Vec<_> = names.filter_map(|&name| self.env.constructor(name)).collect();
        constructors.iter().flat_map(|it| &it.fields).filter_map(|field| field.label).collect()
    }

    /// The nearest given call stack, or an empty one, with the call being made on top.
    pub(super) fn call_stack(
        &mut self,
        wanted: Predicate,
        span: Span,
        givens: &Givens,
    ) -> Evidence {
        let given = givens.dictionaries.iter().rfind(|it| it.constraint == wanted.constraint);
        let outer = match given {
            Some(given) => Expr::Var(known::call_stack_method()).with_evidence(&[given.evidence]),
            None => Expr::Var(known::empty_call_stack()),
        };
        let stack = match wanted.reason {
            Reason::Use(callee) if callee != known::call_stack_method() => {
                let (start, end) =
                    (self.source.position(span.start), self.source.position(span.end));
                let texts = [callee.as_str(), self.env.module().as_str(), &self.source.path];
                let numbers = [start.line, start.column, end.line, end.column];
                let numbers = numbers.map(|number| Expr::Literal(Literal::Int(number.into())));
                let arguments = texts.map(Expr::string).into_iter().chain(numbers).chain([outer]);
                Expr::Var(known::push_call_site()).apply(arguments.collect())
            }
            _ => outer,
        };
        dictionary(known::has_call_stack(), stack)
    }
}
