//! The type `Rep t` of a derived `Generic` instance: a sum of products, with metadata.

use crate::known::deriving as known;
use crate::names::{Name, Symbol};
use crate::symbol;
use crate::types::{Associativity, Constructor, Environment, Equation, Field, Type, match_types};

/// Splits two or more constructors, or fields, between the sides of a sum or a product.
pub fn halves<T>(items: &[T]) -> (&[T], &[T]) {
    items.split_at(items.len() / 2)
}

/// The equation for `Rep subject`, or the reason why there is none.
pub(super) fn representation(
    env: &Environment,
    data_type: Name,
    subject: Type,
) -> Result<Equation, String> {
    let declared = env.type_constructor(data_type);
    let data = declared.as_ref().and_then(|it| it.as_data()).expect("only data types derive");
    let mut constructors = Vec::new();
    for it in data.constructors.iter().filter_map(|&name| env.constructor(name)) {
        let is_simple = it.is_plain(data.head) && !it.fields.iter().any(|it| it.ty.has_foralls());
        let Some(arguments) = match_types(&[it.result], &[subject]).filter(|_| is_simple) else {
            return Err(format!("`{}` is not a Haskell 2010 constructor", it.name));
        };
        let fields = it.fields.iter().map(|field| selector(field, arguments.apply(field.ty)));
        constructors.push(constructor(&it, &fields.collect::<Vec<_>>()));
    }
    let name = data.head.head().unwrap_or(data_type);
    let home = data_type.module().unwrap_or(env.module());
    let [name, home, package] = [name.text(), home, symbol!("main")].map(Type::str);
    let is_newtype = boolean(data.representation.is_some());
    let metadata = Type::con(known::meta_data(), &[name, home, package, is_newtype]);
    let sum = balanced(known::sum_type(), known::void_type(), &constructors);
    let result = annotated(known::data_tag(), metadata, sum);
    Ok(Equation {
        family: known::representation(),
        arguments: vec![subject],
        result,
        guards: Vec::new(),
    })
}

fn constructor(it: &Constructor, fields: &[Type]) -> Type {
    let mut fixity = Type::constant(known::prefix());
    if it.infix {
        let side = Type::constant(match it.associativity {
            Associativity::Left => known::left_associative(),
            Associativity::Right => known::right_associative(),
            Associativity::None => known::not_associative(),
        });
        fixity = Type::con(known::infix(), &[side, Type::nat(it.precedence.into())]);
    }
    let is_record = boolean(it.fields.iter().any(|field| field.label.is_some()));
    let name = Type::str(it.name.text());
    let metadata = Type::con(known::meta_constructor(), &[name, fixity, is_record]);
    let product = balanced(known::product_type(), known::unit_type(), fields);
    annotated(known::constructor_tag(), metadata, product)
}

fn selector(field: &Field, ty: Type) -> Type {
    let just = |label: Symbol| Type::con(known::just(), &[Type::str(label)]);
    let label = field.label.map_or(Type::constant(known::nothing()), |label| just(label.text()));
    let [unpackedness, written, decided] = match field.strict {
        true => [known::no_source_unpackedness(), known::source_strict(), known::decided_strict()],
        false => {
            [known::no_source_unpackedness(), known::no_source_strictness(), known::decided_lazy()]
        }
    }
    .map(Type::constant);
    let metadata = Type::con(known::meta_selector(), &[label, unpackedness, written, decided]);
    let value = Type::con(known::field_type(), &[Type::constant(known::field_tag()), ty]);
    annotated(known::selector_tag(), metadata, value)
}

fn annotated(tag: Name, metadata: Type, inner: Type) -> Type {
    Type::con(known::metadata_type(), &[Type::constant(tag), metadata, inner])
}

fn balanced(operator: Name, empty: Name, parts: &[Type]) -> Type {
    match parts {
        [] => Type::constant(empty),
        [only] => *only,
        _ => {
            let (left, right) = halves(parts);
            Type::con(operator, &[left, right].map(|half| balanced(operator, empty, half)))
        }
    }
}

fn boolean(value: bool) -> Type {
    Type::constant(if value { known::true_constructor() } else { known::false_constructor() })
}
