//! Names that are part of the language's syntax or type system, and that no source declares.

use super::{Name, Namespace, Symbol};
use crate::{known_names, symbol};

/// The sourceless module to which these names belong.
pub fn module() -> Symbol {
    symbol!("Hsjvm.Builtin")
}

known_names! {
    "Hsjvm.Builtin" {
        list_type = Type "[]";
        function_type = Type "->";
        unit_type = Type "()";
        type_kind = Type "Type";
        constraint_kind = Type "Constraint";
        symbol_kind = Type "Symbol";
        nat_kind = Type "Nat";
        equality = Type "~";
        coercible = Type "Coercible";
        nil = Value "[]";
        cons = Value ":";
        unit = Value "()";
    }
}

/// The type or the constructor of tuples with `size` components. Size 0 is unit. Size 1 has no
/// syntax, and serves generated code.
pub fn tuple(namespace: Namespace, size: usize) -> Name {
    let text = match size {
        0 => symbol!("()"),
        1 => symbol!("(_)"),
        2 => symbol!("(,)"),
        _ => Symbol::new(&format!("({})", ",".repeat(size - 1))),
    };
    Name::global(namespace, module(), text)
}

/// The inverse of [`tuple`].
pub fn tuple_size(name: Name) -> Option<usize> {
    match name.as_str().as_bytes() {
        b"()" => Some(0),
        b"(_)" => Some(1),
        text @ [b'(', b',', .., b')'] => Some(text.len() - 1),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tuple_names_tell_their_size() {
        for size in 0..5 {
            assert_eq!(tuple_size(tuple(Namespace::Value, size)), Some(size));
        }
        assert_eq!(tuple(Namespace::Value, 0), unit());
        assert_eq!(tuple_size(cons()), None);
    }
}
