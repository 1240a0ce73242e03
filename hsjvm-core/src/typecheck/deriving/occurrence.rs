//! Where the last parameter of a type occurs in the fields of its constructors.

use crate::analysis::StockClass;
use crate::names::{Symbol, builtin};
use crate::types::{Constructor, Shape, Type, free_vars};

/// The paths from a type to the parameter.
pub(super) enum Occurrence {
    Absent,
    Itself,
    /// In the last argument of this type constructor.
    Under(Type, Box<Occurrence>),
    Tuple(Vec<Occurrence>),
    Function(Box<Occurrence>, Box<Occurrence>),
}

/// Why a constructor rules out `Functor`, `Foldable` or `Traversable`.
#[derive(Clone, Copy)]
pub(super) enum Obstacle {
    Constrained,
    Contravariant,
    InFunction,
    NotLastArgument,
}

impl Obstacle {
    /// What the constructor does with the type's last parameter.
    pub fn description(self) -> &'static str {
        match self {
            Obstacle::Constrained => "constrains the last parameter",
            Obstacle::Contravariant => "uses the last parameter in the argument of a function",
            Obstacle::InFunction => "uses the last parameter in a function type",
            Obstacle::NotLastArgument => {
                "uses the last parameter other than as the last argument of a type"
            }
        }
    }
}

impl Occurrence {
    /// The occurrence in each field.
    pub fn in_fields(it: &Constructor, class: StockClass) -> Result<Vec<Occurrence>, Obstacle> {
        // A fold builds no value, so it does not mind what a constructor demands of the parameter.
        let is_fold = class == StockClass::Foldable;
        let last = it.result.split_app().map(|(front, last)| (front, last.shape()));
        let Some((front, Shape::Var(parameter))) = last else {
            let absent = it.fields.iter().map(|_| Occurrence::Absent);
            return if is_fold { Ok(absent.collect()) } else { Err(Obstacle::Constrained) };
        };
        if !is_fold && free_vars(&[&it.context[..], &[front]].concat()).contains(&parameter) {
            return Err(Obstacle::Constrained);
        }
        let search = Search { parameter, enters_functions: class == StockClass::Functor };
        it.fields.iter().map(|field| search.within(field.ty, true)).collect()
    }

    pub fn is_absent(&self) -> bool {
        matches!(self, Occurrence::Absent)
    }

    /// Adds the type constructors through which the paths lead.
    pub fn collect_containers(&self, containers: &mut Vec<Type>) {
        match self {
            Occurrence::Absent | Occurrence::Itself => {}
            Occurrence::Under(container, inner) => {
                containers.push(*container);
                inner.collect_containers(containers);
            }
            Occurrence::Tuple(parts) => {
                parts.iter().for_each(|it| it.collect_containers(containers))
            }
            Occurrence::Function(argument, result) => {
                argument.collect_containers(containers);
                result.collect_containers(containers);
            }
        }
    }
}

struct Search {
    parameter: Symbol,
    enters_functions: bool,
}

impl Search {
    fn occurs_in(&self, types: &[Type]) -> bool {
        free_vars(types).contains(&self.parameter)
    }

    fn within(&self, ty: Type, covariant: bool) -> Result<Occurrence, Obstacle> {
        let inside = |ty, covariant| self.within(ty, covariant).map(Box::new);
        match ty.shape() {
            _ if !self.occurs_in(&[ty]) => Ok(Occurrence::Absent),
            Shape::Var(_) if covariant => Ok(Occurrence::Itself),
            Shape::Var(_) => Err(Obstacle::Contravariant),
            Shape::Fun(from, to) if self.enters_functions => {
                Ok(Occurrence::Function(inside(from, !covariant)?, inside(to, covariant)?))
            }
            Shape::Fun(..) => Err(Obstacle::InFunction),
            Shape::Con(name, parts) if builtin::tuple_size(name).is_some() => {
                let parts = parts.iter().map(|&part| self.within(part, covariant));
                Ok(Occurrence::Tuple(parts.collect::<Result<_, _>>()?))
            }
            Shape::Forall(_, context, _) if self.occurs_in(context) => Err(Obstacle::Constrained),
            Shape::Forall(_, _, body) => self.within(body, covariant),
            _ => match ty.split_app() {
                Some((container, element)) if !self.occurs_in(&[container]) => {
                    Ok(Occurrence::Under(container, inside(element, covariant)?))
                }
                _ => Err(Obstacle::NotLastArgument),
            },
        }
    }
}
