//! The natural Java form of each Haskell type.

use super::bridge::{DataClass, Form, Variant};
use super::conversion::{Conversion, Scalar, ScalarType, Signature};
use super::java_type::Primitive;
use super::{Checker, Problem, identifier};
use crate::known::desugar as known;
use crate::library;
use crate::names::{Name, Symbol, builtin};
use crate::types::{Shape, Substitution, Type};

/// A newtype may wrap a list of itself.
const DEPTH_LIMIT: usize = 50;

/// Where a type stands.
#[derive(Clone, Copy)]
pub(super) struct Site<'s> {
    /// For an export, the package of its data classes, with its last slash.
    pub package: Option<&'s str>,
    pub depth: usize,
}

fn scalar(name: Name) -> Option<Scalar> {
    let module = name.module()?.as_str();
    if !module.starts_with("Hsjvm.") && !matches!(module, "Data.Int" | "Data.Word") {
        return None;
    }
    let (haskell, java) = match name.as_str() {
        "Bool" => (ScalarType::Bool, Primitive::Boolean),
        "Char" => (ScalarType::Char, Primitive::Int),
        "Int" | "Int64" => (ScalarType::Signed, Primitive::Long),
        "Int32" => (ScalarType::Signed, Primitive::Int),
        "Int16" => (ScalarType::Signed, Primitive::Short),
        "Int8" => (ScalarType::Signed, Primitive::Byte),
        "Word" | "Word64" => (ScalarType::Unsigned, Primitive::Long),
        "Word32" => (ScalarType::Unsigned, Primitive::Int),
        "Word16" => (ScalarType::Unsigned, Primitive::Char),
        "Word8" => (ScalarType::Unsigned, Primitive::Byte),
        "Float" => (ScalarType::Float, Primitive::Float),
        "Double" => (ScalarType::Double, Primitive::Double),
        _ => return None,
    };
    Some(Scalar { haskell, java })
}

/// The library's data types keep their constructors to themselves, bar one.
fn is_abstract(name: Name) -> bool {
    let in_library = name.module().is_some_and(|module| library::find(module.as_str()).is_some());
    in_library && name.as_str() != "Ordering"
}

fn no_java_form(ty: Type, note: &str) -> Problem {
    Problem::new(format!("the type `{ty}` has no Java form")).note(note)
}

impl Checker<'_> {
    pub(super) fn signature(&mut self, ty: Type, site: Site<'_>) -> Result<Signature, Problem> {
        let (parameters, mut result) = self.environment.normalise(ty).split_funs();
        let mut is_action = false;
        if let Shape::Con(name, &[inner]) = result.shape()
            && name == known::io_type()
        {
            (is_action, result) = (true, inner);
        }
        let parameters = parameters.into_iter().map(|parameter| self.value(parameter, site));
        let parameters = parameters.collect::<Result<_, _>>()?;
        let result = match result.head() == Some(builtin::unit_type()) {
            true => Conversion::Unit,
            false => self.value(result, site)?,
        };
        Ok(Signature { parameters, result, is_action })
    }

    fn value(&mut self, ty: Type, site: Site<'_>) -> Result<Conversion, Problem> {
        let site = Site { depth: site.depth + 1, ..site };
        if site.depth > DEPTH_LIMIT {
            return Err(no_java_form(ty, "it contains itself; declare it with `data`"));
        }
        let (name, arguments) = match ty.shape() {
            Shape::Con(name, arguments) if name != known::io_type() => (name, arguments),
            Shape::Con(..) | Shape::Fun(..) if site.package.is_none() => {
                return Ok(Conversion::Callback(Box::new(self.signature(ty, site)?), None));
            }
            Shape::Con(..) | Shape::Fun(..) => {
                return Err(no_java_form(ty, "only an import can take a function or an action"));
            }
            _ => return Err(no_java_form(ty, "a foreign type has no type variables")),
        };
        if let Some(scalar) = scalar(name) {
            return Ok(Conversion::Scalar(scalar));
        }
        Ok(match *arguments {
            [] if name == known::integer_type() => Conversion::Integer,
            [] if name == known::text_type() => Conversion::Text,
            [] if name == known::bytes_type() => Conversion::Bytes,
            [element] if name == builtin::list_type() => match element.head() {
                Some(name) if name == known::char_type() => Conversion::String,
                _ => Conversion::List(Box::new(self.value(element, site)?.wrapped())),
            },
            [inner] if name == known::maybe_type() => match self.value(inner, site)?.wrapped() {
                Conversion::Nullable(_) => return Err(no_java_form(ty, "Java has only one null")),
                inner => Conversion::Nullable(Box::new(inner)),
            },
            [class] if name == known::object_type() => {
                let Shape::Str(class) = class.shape() else {
                    return Err(no_java_form(ty, "the class must be a string literal"));
                };
                let resolved = self.classes.resolve(class.as_str()).map_err(Problem::new)?;
                if !resolved.is_reference() {
                    return Err(no_java_form(ty, "a primitive is not an object"));
                }
                Conversion::Object(resolved)
            }
            _ => return self.declared(ty, name, arguments, site),
        })
    }

    fn declared(
        &mut self,
        ty: Type,
        name: Name,
        arguments: &[Type],
        site: Site<'_>,
    ) -> Result<Conversion, Problem> {
        let declared = self.environment.type_constructor(name);
        let data = declared.as_deref().and_then(|it| it.as_data());
        let Some(data) = data.filter(|data| !data.constructors.is_empty()) else {
            return Err(no_java_form(ty, "a Java object has the type `JObject \"its.Class\"`"));
        };
        if let Some(inner) = data.representation {
            return self.value(Substitution::zip(&data.parameters, arguments).apply(inner), site);
        }
        let package = match site.package {
            _ if name == builtin::unit_type() => {
                return Err(no_java_form(ty, "it can only be a result"));
            }
            _ if builtin::tuple_size(name).is_some() => {
                return Err(no_java_form(ty, "declare a record in place of the tuple"));
            }
            None => return Err(no_java_form(ty, "only an export can use a data type")),
            Some(_) if !arguments.is_empty() => {
                return Err(no_java_form(ty, "an exported data type has no parameters"));
            }
            Some(_) if is_abstract(name) => {
                return Err(no_java_form(ty, "convert it to a list, or to a type of your own"));
            }
            Some(package) => package,
        };
        let class_for =
            |name: Name| Symbol::new(&format!("{package}{}", identifier(name.as_str())));
        let class = class_for(name);
        if self.claim_class(class, name)? {
            let constructors = data.constructors.iter();
            let constructors: Vec<_> =
                constructors.filter_map(|&name| self.environment.constructor(name)).collect();
            let form = match &constructors[..] {
                all if all.iter().all(|it| it.fields.is_empty()) => Form::Enumeration,
                [_] => Form::Record,
                _ => Form::Sealed,
            };
            let mut variants = Vec::new();
            for constructor in constructors {
                if !constructor.binders.is_empty() || !constructor.context.is_empty() {
                    return Err(no_java_form(ty, "one of its constructors is existential"));
                }
                let java_name = match form {
                    Form::Enumeration => identifier(constructor.name.as_str()).as_str().into(),
                    Form::Record => class,
                    Form::Sealed => class_for(constructor.name),
                };
                if form == Form::Sealed {
                    self.claim_class(java_name, constructor.name)?;
                }
                let mut components = Vec::new();
                for (index, field) in constructor.fields.iter().enumerate() {
                    let unnamed = || format!("field{}", index + 1);
                    let label = field.label.map_or_else(unnamed, |it| identifier(it.as_str()));
                    let conversion = self.value(field.ty, Site { depth: 0, ..site })?;
                    components.push((label.as_str().into(), conversion));
                }
                super::check_width(components.iter().map(|(_, conversion)| conversion))?;
                variants.push(Variant { constructor: constructor.name, java_name, components });
            }
            self.bridge.data_classes.push(DataClass { class, form, variants });
        }
        Ok(Conversion::Data(class))
    }

    /// Reserves a Java class for a type or a constructor. Returns whether that is news.
    fn claim_class(&mut self, class: Symbol, owner: Name) -> Result<bool, Problem> {
        match self.class_owners.insert(class, owner) {
            None => Ok(true),
            Some(earlier) if earlier == owner => Ok(false),
            Some(earlier) => Err(Problem::new(format!(
                "`{earlier:?}` and `{owner:?}` would both be the Java class `{}`",
                super::JavaType::class(class)
            ))
            .hint("rename one of them")),
        }
    }
}
