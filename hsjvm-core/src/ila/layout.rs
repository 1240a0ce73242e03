//! How declared constructors and dictionaries are laid out at run time.

use super::value::{Constructor, ConstructorKind, Layout, Rep};
use crate::known::desugar as known;
use crate::names::{HashMap, Name};
use crate::types::{self, Environment, Shape, Substitution, Type, match_types};
use std::rc::Rc;

/// A newtype may wrap itself.
const NEWTYPE_DEPTH_LIMIT: usize = 100;

pub enum Representation {
    /// A newtype's constructor, which does nothing.
    Erased,
    Stored(Stored),
}

pub struct Stored {
    /// Its fields are the evidence for the context, and then the declared ones.
    pub constructor: Constructor,
    /// For each unboxed field, the box that Haskell code sees around it.
    pub boxes: Vec<Option<Constructor>>,
    pub declaration: std::sync::Arc<types::Constructor>,
}

pub struct Layouts<'a> {
    environment: &'a Environment<'a>,
    known: HashMap<Name, Option<Rc<Representation>>>,
}

impl<'a> Layouts<'a> {
    pub fn new(environment: &'a Environment<'a>) -> Layouts<'a> {
        Layouts { environment, known: HashMap::default() }
    }

    /// `None` if the name is not a data constructor's.
    pub fn constructor(&mut self, name: Name) -> Option<Rc<Representation>> {
        let environment = self.environment;
        self.known.entry(name).or_insert_with(|| represent(environment, name).map(Rc::new)).clone()
    }

    pub fn dictionary(class: Name, size: usize) -> Constructor {
        Constructor::new(Layout {
            name: class.prefixed("$C"),
            tag: 0,
            family_size: 1,
            fields: vec![Rep::Lazy; size],
            kind: ConstructorKind::Dictionary,
        })
    }
}

fn represent(environment: &Environment<'_>, name: Name) -> Option<Representation> {
    let declaration = environment.constructor(name)?;
    let owner = environment.type_constructor(declaration.data_type)?;
    let data = owner.as_data()?;
    if data.representation.is_some() {
        return Some(Representation::Erased);
    }
    let mut fields = vec![Rep::Lazy; declaration.context.len()];
    let mut boxes = vec![None; fields.len()];
    for field in &declaration.fields {
        let boxed = field.strict.then(|| box_of(unwrap_newtypes(environment, field.ty))).flatten();
        let reference = if field.strict { Rep::Value } else { Rep::Lazy };
        fields.push(boxed.map_or(reference, |boxed| boxed.fields[0]));
        boxes.push(boxed);
    }
    let refines = !declaration.context.is_empty()
        || match_types(&[declaration.result], &[data.head]).is_none();
    let constructor = Constructor::new(Layout {
        name,
        tag: declaration.tag,
        family_size: data.constructors.len() as u32,
        fields,
        kind: if refines { ConstructorKind::Refining } else { ConstructorKind::Data },
    });
    Some(Representation::Stored(Stored { constructor, boxes, declaration }))
}

/// The type that has the same values at run time, and is not a newtype.
pub fn unwrap_newtypes(environment: &Environment<'_>, mut ty: Type) -> Type {
    for _ in 0..NEWTYPE_DEPTH_LIMIT {
        match unwrap_newtype(environment, ty) {
            Some(inner) => ty = inner,
            None => break,
        }
    }
    ty
}

pub fn unwrap_newtype(environment: &Environment<'_>, ty: Type) -> Option<Type> {
    let Shape::Con(name, arguments) = ty.shape() else { return None };
    let declared = environment.type_constructor(name)?;
    let data = declared.as_data().filter(|data| data.parameters.len() == arguments.len())?;
    Some(Substitution::zip(&data.parameters, arguments).apply(data.representation?))
}

/// The box of a primitive type.
pub fn box_of(ty: Type) -> Option<Constructor> {
    match ty.head()? {
        name if name == known::int_type() => Some(Constructor::int()),
        name if name == known::char_type() => Some(Constructor::char()),
        name if name == known::double_type() => Some(Constructor::double()),
        name if name == known::float_type() => Some(Constructor::float()),
        _ => None,
    }
}
