//! The classes that stand between Haskell and Java: stubs, callbacks, exports and their data.

mod data;
mod entry;
mod stub;

pub(crate) use data::data_classes;
pub(crate) use entry::export_class;

use super::assembler::{Assembler, Invoke, Type};
use super::class_file::{Class, Member, TooLarge};
use super::opcode::*;
use crate::interop::{Bridge, JavaType, Primitive, method_type};
use crate::names::Symbol;
use crate::symbol;

/// What the linker has settled for a binding that Java calls.
#[derive(Clone, Copy)]
pub(crate) struct Root {
    /// The static method that gives its value.
    pub getter: Member,
    /// Whether it can run on the caller's stack. See Note [Borrowing a stack] in the runtime.
    pub shallow: bool,
}

/// The glue class of a module, and the classes of its callbacks.
pub(crate) fn glue_classes(bridge: &Bridge) -> Result<Vec<Class>, TooLarge> {
    bridge.glue_class.map_or(Ok(Vec::new()), |name| stub::classes(name, &bridge.stubs))
}

fn method(class: Symbol, name: &str, parameters: &[JavaType], result: &JavaType) -> Member {
    Member::new(class, name, &method_type(parameters, result, JavaType::descriptor))
}

fn marshal(name: &str, descriptor: &str) -> Member {
    Member::new(symbol!("hsjvm/runtime/Marshal"), name, descriptor)
}

fn verified(ty: &JavaType) -> Type {
    match ty {
        JavaType::Primitive(Primitive::Long) => Type::Long,
        JavaType::Primitive(Primitive::Double) => Type::Double,
        JavaType::Primitive(Primitive::Float) => Type::Float,
        JavaType::Primitive(_) => Type::Int,
        _ => Type::Object,
    }
}

/// Each parameter with its local, when the first is in `slot`.
fn locals(parameters: &[JavaType], mut slot: usize) -> impl Iterator<Item = (&JavaType, usize)> {
    parameters.iter().map(move |ty| {
        slot += verified(ty).width();
        (ty, slot - verified(ty).width())
    })
}

impl Assembler<'_> {
    fn text(&mut self, text: &str) {
        self.string(&text.encode_utf16().collect::<Vec<_>>());
    }

    fn cast(&mut self, ty: &JavaType) {
        if ty.erasure() != JavaType::object() {
            self.class_op(CHECKCAST, ty.internal_name().as_str().into());
        }
    }

    fn finish_with(&mut self, result: &JavaType) {
        match result {
            JavaType::Void => self.op(RETURN),
            _ => self.return_value(verified(result)),
        }
    }

    /// Turns a value of this type into an object.
    fn wrap(&mut self, ty: &JavaType) {
        if let JavaType::Primitive(primitive) = ty {
            let wrapper = primitive.wrapper();
            self.call(method(
                wrapper,
                "valueOf",
                std::slice::from_ref(ty),
                &JavaType::class(wrapper),
            ));
        }
    }

    /// Turns an object into a value of this type.
    fn unwrap(&mut self, ty: &JavaType) {
        match ty {
            JavaType::Void => self.op(POP),
            JavaType::Primitive(primitive) => {
                let name = format!("{}Value", primitive.keyword());
                self.class_op(CHECKCAST, primitive.wrapper());
                self.invoke(Invoke::Virtual, method(primitive.wrapper(), &name, &[], ty));
            }
            _ => self.cast(ty),
        }
    }

    /// Makes an array of objects, each of which `push` supplies.
    fn array_of<T>(
        &mut self,
        element: Symbol,
        items: impl IntoIterator<Item = T>,
        mut push: impl FnMut(&mut Self, T),
    ) {
        let items: Vec<T> = items.into_iter().collect();
        self.int(items.len() as i32);
        self.class_op(ANEWARRAY, element);
        for (index, item) in items.into_iter().enumerate() {
            self.op(DUP);
            self.int(index as i32);
            push(self, item);
            self.op(AASTORE);
        }
    }

    /// Calls the constructor of a superclass that takes nothing.
    fn initialise(&mut self, superclass: Symbol) {
        self.load(Type::Object, 0);
        self.invoke(Invoke::Special, Member::new(superclass, "<init>", "()V"));
    }
}
