//! Whether a Haskell type can stand for a Java one, and how well.

use super::bridge::FunctionalMethod;
use super::classes::Classes;
use super::conversion::{Conversion, Scalar, ScalarType, Signature};
use super::java_type::{JavaType, Primitive};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    ToJava,
    FromJava,
}

/// Among overloads, the one with the lowest total cost wins.
pub(super) type Cost = u32;

/// Passing a value as one of its supertypes.
const WIDENING: Cost = 2;
const WRAPPING: Cost = 4;

const LIST_TYPES: [&str; 3] = ["java/util/List", "java/util/Collection", "java/lang/Iterable"];

impl Direction {
    fn reversed(self) -> Direction {
        match self {
            Direction::ToJava => Direction::FromJava,
            Direction::FromJava => Direction::ToJava,
        }
    }
}

/// A `Char` is a `char` for preference, since an `int` parameter seldom means a code point.
fn scalar_forms(scalar: Scalar) -> Vec<(Scalar, Cost)> {
    match scalar.haskell {
        ScalarType::Char => vec![(Scalar { java: Primitive::Char, ..scalar }, 0), (scalar, 1)],
        _ => vec![(scalar, 0)],
    }
}

impl Classes<'_> {
    /// Adapts the natural form of a Haskell type to `java`.
    pub(super) fn fit(
        &mut self,
        natural: &Conversion,
        java: &JavaType,
        direction: Direction,
    ) -> Option<(Conversion, Cost)> {
        match (natural, java) {
            (Conversion::Unit, JavaType::Void) => Some((Conversion::Unit, 0)),
            (Conversion::Unit, _) => {
                (direction == Direction::FromJava).then_some((Conversion::Unit, WIDENING))
            }
            (Conversion::Scalar(it) | Conversion::Wrapped(it), JavaType::Primitive(primitive)) => {
                let form = scalar_forms(*it).into_iter().find(|form| form.0.java == *primitive)?;
                Some((Conversion::Scalar(form.0), form.1))
            }
            (_, JavaType::Void | JavaType::Primitive(_)) => None,
            (Conversion::Scalar(scalar) | Conversion::Wrapped(scalar), _) => {
                scalar_forms(*scalar).into_iter().find_map(|(form, cost)| {
                    let distance =
                        self.distance(&JavaType::class(form.java.wrapper()), java, direction)?;
                    Some((Conversion::Wrapped(form), cost + distance + WRAPPING))
                })
            }
            (Conversion::Nullable(inner), _) => {
                let (inner, cost) = self.fit(inner, java, direction)?;
                Some((Conversion::Nullable(Box::new(inner)), cost))
            }
            (Conversion::List(element), JavaType::Array(java)) => {
                let (element, cost) = self.fit(element, java, direction)?;
                // An array of a type variable is made with the type that its elements really have.
                let is_generic = matches!(**java, JavaType::Variable(_));
                let ty = if is_generic { element.java_type() } else { (**java).clone() };
                Some((Conversion::Array(ty.erasure(), Box::new(element.wrapped())), cost + 1))
            }
            (Conversion::List(element), JavaType::Class(name, arguments))
                if self.holds_elements(java, name.as_str(), direction) =>
            {
                let unknown = JavaType::Variable(Box::new(JavaType::object()));
                let java = if let [only] = &arguments[..] { only } else { &unknown };
                let (element, cost) = self.fit(element, java, direction)?;
                Some((Conversion::List(Box::new(element)), cost.saturating_sub(WRAPPING)))
            }
            (Conversion::Callback(signature, _), JavaType::Class(interface, _))
                if direction == Direction::ToJava =>
            {
                let method = self.functional_method(*interface)?;
                let (parameters, result) = (method.parameters, method.result);
                let (fitted, cost) =
                    self.fit_all(signature, &parameters, &result, direction.reversed())?;
                let method = FunctionalMethod {
                    interface: *interface,
                    name: method.name,
                    parameters,
                    result,
                };
                Some((Conversion::Callback(Box::new(fitted), Some(Box::new(method))), cost))
            }
            (Conversion::Callback(..), _) => None,
            _ => Some((natural.clone(), self.distance(&natural.java_type(), java, direction)?)),
        }
    }

    /// Fits a function whose arguments travel in `direction`.
    pub(super) fn fit_all(
        &mut self,
        natural: &Signature,
        parameters: &[JavaType],
        result: &JavaType,
        direction: Direction,
    ) -> Option<(Signature, Cost)> {
        if natural.parameters.len() != parameters.len() {
            return None;
        }
        let (result, mut total) = self.fit(&natural.result, result, direction.reversed())?;
        let mut fitted = Vec::new();
        for (parameter, java) in natural.parameters.iter().zip(parameters) {
            let (conversion, cost) = self.fit(parameter, java, direction)?;
            fitted.push(conversion);
            // As in Java, the arguments choose the overload. The result only breaks ties.
            total += 100 * cost;
        }
        Some((Signature { parameters: fitted, result, is_action: natural.is_action }, total))
    }

    fn holds_elements(&mut self, java: &JavaType, name: &str, direction: Direction) -> bool {
        match direction {
            Direction::ToJava => LIST_TYPES.contains(&name),
            Direction::FromJava => self.is_subtype(java, &JavaType::class("java/lang/Iterable")),
        }
    }

    /// A value that Java types with a variable is taken on trust, and cast at run time.
    fn distance(&mut self, ours: &JavaType, java: &JavaType, direction: Direction) -> Option<Cost> {
        if ours.erasure() == java.erasure() {
            return Some(0);
        }
        let is_narrower = self.is_subtype(ours, java);
        let fits = match direction {
            Direction::ToJava => is_narrower,
            Direction::FromJava => {
                self.is_subtype(java, ours) || is_narrower && matches!(java, JavaType::Variable(_))
            }
        };
        fits.then_some(WIDENING)
    }
}
