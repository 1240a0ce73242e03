//! The heads of derived instances, and the choice of a strategy for each.

use super::declare::Declarer;
use super::error::{Problem, Result};
use super::generic;
use super::instance::associated_arguments;
use crate::extension::Extension;
use crate::known::deriving as known;
use crate::names::Name;
use crate::span::Span;
use crate::syntax::ast::{self, Strategy};
use crate::types::{
    AssociatedType, Binder, DataType, Definition, Equation, Fit, Instance, Shape, Substitution,
    Type, free_vars, match_types,
};

/// An instance whose methods the compiler writes.
pub struct Derivation {
    pub instance: Instance,
    /// Whether its context is still to be inferred, as that of a deriving clause is.
    pub infers_context: bool,
    pub implementation: Implementation,
    pub span: Span,
}

#[derive(Clone, Copy)]
pub enum Implementation {
    /// The methods follow the constructors of a [`DataType`].
    Stock { class: StockClass, data_type: Name },
    /// The methods are those of another type with the same representation.
    Coerced(Type),
    /// The methods are the class's defaults.
    Defaults,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StockClass {
    Eq,
    Ord,
    Show,
    Read,
    Enum,
    Bounded,
    Ix,
    Functor,
    Foldable,
    Traversable,
    Generic,
}

impl StockClass {
    fn named(class: Name) -> Option<StockClass> {
        let table = [
            (known::eq_class(), StockClass::Eq),
            (known::ord_class(), StockClass::Ord),
            (known::show_class(), StockClass::Show),
            (known::read_class(), StockClass::Read),
            (known::enum_class(), StockClass::Enum),
            (known::bounded_class(), StockClass::Bounded),
            (known::ix_class(), StockClass::Ix),
            (known::functor_class(), StockClass::Functor),
            (known::foldable_class(), StockClass::Foldable),
            (known::traversable_class(), StockClass::Traversable),
            (known::generic_class(), StockClass::Generic),
        ];
        table.into_iter().find(|entry| entry.0 == class).map(|entry| entry.1)
    }

    /// Whether the class is about the last parameter of a type constructor.
    pub fn is_functorial(self) -> bool {
        matches!(self, StockClass::Functor | StockClass::Foldable | StockClass::Traversable)
    }

    fn extension(self) -> Option<Extension> {
        match self {
            StockClass::Functor => Some(Extension::DeriveFunctor),
            StockClass::Foldable => Some(Extension::DeriveFoldable),
            StockClass::Traversable => Some(Extension::DeriveTraversable),
            StockClass::Generic => Some(Extension::DeriveGeneric),
            _ => None,
        }
    }
}

/// A deriving clause or declaration, before its strategy is chosen.
struct Request<'a> {
    instance: Instance,
    infers_context: bool,
    strategy: Option<&'a Strategy>,
    /// The type that the instance is for, with its definition, if it is a data type.
    subject: Option<(Name, DataType)>,
    span: Span,
}

impl Request<'_> {
    fn refuse(&self, reason: impl Into<String>, hint: Option<&'static str>) -> Problem {
        Problem::CannotDerive { head: self.instance.head(), reason: reason.into(), hint }
    }
}

impl Declarer<'_, '_, '_> {
    pub fn declare_deriving_clause(&mut self, data_type: Name, clause: &ast::Deriving) -> Result {
        let span = clause.class.span;
        let Some(data) = self.lookup(data_type).as_data().cloned() else { return Ok(()) };
        self.kinds.bind(self.env, &clause.variables)?;
        let class_kind = self.kinds.infer_instance(self.env, &clause.class)?;
        let class = self.converter().monotype(&clause.class)?;
        let parameter = match self.kinds.further_parameters(class_kind) {
            (parameters, end) if parameters.len() == 1 && end == Type::constraint() => {
                parameters[0]
            }
            _ => return Err(Problem::NotAUnaryClass(class).at(span)),
        };
        let Some((subject, _)) = drop_variables(data.head, parameter.split_funs().0.len()) else {
            return Err(Problem::DerivingKind { class, ty: data.head, kind: parameter }.at(span));
        };
        if self.env.kind_of(subject).fit(parameter) == Fit::Impossible {
            return Err(Problem::DerivingKind { class, ty: data.head, kind: parameter }.at(span));
        }
        let mut instance = self.bare_instance(Type::app(class, subject), span)?;
        let kept = free_vars(&[subject]);
        instance.binders = self.converter().binders(&clause.variables);
        instance.binders.extend(data.parameters.iter().filter(|it| kept.contains(&it.name)));
        let (strategy, subject) = (clause.strategy.as_ref(), Some((data_type, data)));
        self.derive(Request { instance, infers_context: true, strategy, subject, span })
    }

    pub fn declare_standalone_deriving(&mut self, source: &ast::StandaloneDeriving) -> Result {
        let instance = self.instance_head(&source.head)?;
        let subject =
            instance.arguments.last().and_then(|&ty| self.data_type_of(ty, &instance.binders));
        let (strategy, span) = (source.strategy.as_ref(), source.head.ty.span);
        self.derive(Request { instance, infers_context: false, strategy, subject, span })
    }

    /// The data type or data instance that `ty` belongs to. It may lack its last arguments.
    fn data_type_of(&self, ty: Type, binders: &[Binder]) -> Option<(Name, DataType)> {
        let (mut name, arguments) = ty.split_con()?;
        if matches!(self.env.type_constructor(name)?.definition, Definition::DataFamily) {
            let equations = self.env.equations(name);
            let matches = |it: &Equation| {
                let patterns = it.arguments.get(..arguments.len()).unwrap_or_default();
                match_types(patterns, &arguments).is_some()
                    && !self.env.are_apart_by_kind((&it.guards, patterns), (binders, &arguments))
            };
            name = equations.iter().find(|it| matches(it))?.result.head()?;
        }
        Some((name, self.lookup(name).as_data()?.clone()))
    }

    fn derive(&mut self, request: Request) -> Result {
        // Every type is `Typeable` already.
        if request.instance.class == known::typeable_class() {
            return Ok(());
        }
        let span = request.span;
        let implementation = match request.strategy {
            Some(Strategy::Via(via)) => Implementation::Coerced(self.via_type(&request, via)?),
            _ => self.choose(&request).map_err(|problem| problem.at(span))?,
        };
        self.check_bound_variables(&request, implementation)?;
        // The context that a clause infers from another instance covers what that one covers.
        if !(request.infers_context && matches!(implementation, Implementation::Coerced(_))) {
            self.check_coverage(&request.instance).map_err(|problem| problem.at(span))?;
        }
        self.add_instance(&request.instance, span)?;
        let declared = self.lookup(request.instance.class);
        for entry in declared.as_class().iter().flat_map(|class| &class.associated_types) {
            match implementation {
                Implementation::Coerced(source) => self.forward_family(&request, entry, source)?,
                Implementation::Stock { class: StockClass::Generic, data_type } => {
                    let equation =
                        generic::representation(self.env, data_type, request.instance.arguments[0]);
                    self.add_equation(
                        equation.map_err(|it| request.refuse(it, None).at(span))?,
                        span,
                    )?;
                }
                _ => self.use_default(&request.instance, entry, span)?,
            }
        }
        let Request { instance, infers_context, .. } = request;
        self.declared.derivations.push(Derivation {
            instance,
            infers_context,
            implementation,
            span,
        });
        Ok(())
    }

    fn via_type(&mut self, request: &Request, via: &ast::Type) -> Result<Type> {
        let Some(&subject) = request.instance.arguments.last() else {
            return Err(request.refuse("the class has no parameter", None).at(request.span));
        };
        let kind = self.kinds.outline(self.env.kind_of(subject));
        self.kinds.check(self.env, via, kind)?;
        self.converter().monotype(via)
    }

    /// A class argument or a `via` type may mention a parameter that the head has dropped.
    fn check_bound_variables(&self, request: &Request, implementation: Implementation) -> Result {
        let mut types = request.instance.arguments.clone();
        if let Implementation::Coerced(source) = implementation {
            types.push(source);
        }
        let is_bound = |name| request.instance.binders.iter().any(|binder| binder.name == name);
        match free_vars(&types).into_iter().find(|&name| !is_bound(name)) {
            Some(name) => {
                let reason = format!("it mentions `{name}`, which the instance must leave out");
                Err(request.refuse(reason, None).at(request.span))
            }
            None => Ok(()),
        }
    }

    /// Makes an associated type of the new instance equal to that of the instance for `source`.
    fn forward_family(
        &mut self,
        request: &Request,
        entry: &AssociatedType,
        source: Type,
    ) -> Result {
        if self.lookup(entry.family).as_family().is_none() {
            let reason = format!("the class has the associated data type `{}`", entry.family);
            return Err(request.refuse(reason, None).at(request.span));
        }
        let arguments = associated_arguments(entry, &request.instance.arguments);
        let forwarded = associated_arguments(entry, &request.instance.arguments_for(source));
        if arguments == forwarded {
            return Ok(());
        }
        let result = Type::family(entry.family, &forwarded);
        let guards = request.instance.binders.clone();
        self.add_equation(
            Equation { family: entry.family, arguments, result, guards },
            request.span,
        )
    }

    fn choose(&self, request: &Request) -> Result<Implementation, Problem> {
        let stock = StockClass::named(request.instance.class);
        let has_newtype = self.kinds.allows(Extension::GeneralizedNewtypeDeriving);
        let has_any_class = self.kinds.allows(Extension::DeriveAnyClass);
        let needs = |extension, feature| Err(Problem::NeedsExtension(extension, feature));
        let is_newtype = request.subject.as_ref().is_some_and(|it| it.1.representation.is_some());
        match (request.strategy, stock) {
            (Some(Strategy::Newtype), _) if has_newtype => coerced(request),
            (Some(Strategy::Newtype), _) => {
                needs(Extension::GeneralizedNewtypeDeriving, "the `newtype` strategy")
            }
            (Some(Strategy::AnyClass), _) | (None, None) if has_any_class => {
                Ok(Implementation::Defaults)
            }
            (Some(Strategy::AnyClass), _) => {
                needs(Extension::DeriveAnyClass, "the `anyclass` strategy")
            }
            (None, None) if is_newtype && has_newtype => coerced(request),
            (None, None) if is_newtype => needs(
                Extension::GeneralizedNewtypeDeriving,
                "deriving a class from the type that a newtype wraps",
            ),
            (_, None) => {
                let reason =
                    format!("`{}` is not one of the stock classes", request.instance.class);
                let hint = "write the instance by hand, or enable `DeriveAnyClass` to use the \
                    defaults of the class";
                Err(request.refuse(reason, Some(hint)))
            }
            (Some(_), Some(class)) => self.stock(request, class),
            (None, Some(class)) => {
                use StockClass::*;
                let prefers_newtype = match class {
                    Eq | Ord | Bounded | Ix => true,
                    Enum | Functor | Foldable => has_newtype,
                    Show | Read | Traversable | Generic => false,
                };
                match prefers_newtype.then(|| coerced(request)) {
                    Some(Ok(implementation)) => Ok(implementation),
                    _ => self.stock(request, class),
                }
            }
        }
    }

    fn stock(&self, request: &Request, class: StockClass) -> Result<Implementation, Problem> {
        if let Some(extension) = class.extension().filter(|&it| !self.kinds.allows(it)) {
            return Err(Problem::NeedsExtension(extension, "deriving this class"));
        }
        let Some((data_type, data)) = &request.subject else {
            return Err(request.refuse("its last argument is not a data type or a newtype", None));
        };
        let constructors: Vec<_> =
            data.constructors.iter().filter_map(|&name| self.env.constructor(name)).collect();
        let refined = constructors.iter().find(|it| !it.is_plain(data.head));
        if let Some(refined) = refined.filter(|_| request.infers_context && !class.is_functorial())
        {
            let reason = format!(
                "`{}` has existential variables, a context or a result of its own",
                refined.name
            );
            let hint = "use a standalone declaration: `deriving instance ... => ...`";
            return Err(request.refuse(reason, Some(hint)));
        }
        let with_fields = constructors.iter().find(|it| !it.fields.is_empty());
        let obstacle = match (with_fields, constructors.len()) {
            (_, 0) => Some(format!("`{}` has no constructors", data.head)),
            (Some(it), _) => Some(format!("the constructor `{}` has fields", it.name)),
            (None, _) => None,
        };
        let hint = match class {
            StockClass::Enum => {
                "only an enumeration, whose constructors have no fields, derives it"
            }
            StockClass::Bounded | StockClass::Ix if constructors.len() != 1 => {
                "only an enumeration, or a type with one constructor, derives it"
            }
            _ => return Ok(Implementation::Stock { class, data_type: *data_type }),
        };
        match obstacle {
            Some(reason) => Err(request.refuse(reason, Some(hint))),
            None => Ok(Implementation::Stock { class, data_type: *data_type }),
        }
    }
}

/// The `newtype` strategy: the methods are those of the wrapped type.
fn coerced(request: &Request) -> Result<Implementation, Problem> {
    let (Some((_, data)), Some(subject)) = (&request.subject, request.instance.arguments.last())
    else {
        return Err(request.refuse("its last argument is not a newtype", None));
    };
    let Some(representation) = data.representation else {
        return Err(request.refuse(format!("`{subject}` is not a newtype"), None));
    };
    let missing = data.head.split_apps().1.len() - subject.split_apps().1.len();
    match (drop_variables(data.head, missing), drop_variables(representation, missing)) {
        (Some((head, dropped)), Some((wrapped, also_dropped))) if dropped == also_dropped => {
            let substitution: Option<Substitution> = match_types(&[head], &[*subject]);
            Ok(Implementation::Coerced(substitution.unwrap_or_default().apply(wrapped)))
        }
        _ => {
            let reason = format!(
                "`{representation}` is not a type applied to the last parameters of `{}`",
                data.head
            );
            Err(request.refuse(reason, None))
        }
    }
}

/// Takes off the last `count` arguments, if each is a variable that occurs nowhere else.
fn drop_variables(mut ty: Type, count: usize) -> Option<(Type, Vec<Type>)> {
    let mut dropped = Vec::new();
    for _ in 0..count {
        let (function, argument) = ty.split_app()?;
        match argument.shape() {
            Shape::Var(name) if !function.free_vars().contains(&name) => dropped.push(argument),
            _ => return None,
        }
        ty = function;
    }
    Some((ty, dropped))
}
