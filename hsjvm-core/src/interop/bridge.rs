//! What a module needs on the Java side of the border. The linker turns it into classes.
//!
//! Note [Stubs]
//! Haskell code only ever calls static methods that take and return numbers and `Object`s. So each
//! Java operation that a module uses gets a stub: a static method of the module's glue class that
//! casts the arguments and runs one instruction. The JIT inlines it. No Haskell value may be null,
//! so stubs exchange null for the unit value, in both directions.

use super::classes::{ClassPath, fingerprint};
use super::conversion::{Conversion, Signature};
use super::java_type::JavaType;
use crate::names::{Name, Symbol};
use crate::{codec_enum, codec_struct};

#[derive(Clone, Debug, Default)]
pub struct Bridge {
    /// The internal name of the class that holds the stubs, if there are any.
    pub glue_class: Option<Symbol>,
    pub stubs: Vec<Stub>,
    pub exports: Vec<Export>,
    pub data_classes: Vec<DataClass>,
    /// The classes that the imports were checked against, each with a fingerprint.
    pub(super) consulted: Vec<(Symbol, u64)>,
}

impl Bridge {
    /// Whether checking the imports again would give the same result.
    pub fn agrees_with(&self, path: &dyn ClassPath) -> bool {
        self.consulted
            .iter()
            .all(|(name, old)| fingerprint(&path.class_file(name.as_str())) == *old)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Stub {
    pub action: Action,
    /// A receiver comes first.
    pub parameters: Vec<JavaType>,
    pub result: JavaType,
    pub treatment: Treatment,
}

/// What a stub does with the result of its action.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Treatment {
    Return,
    Discard,
    /// Throws an exception with this message if it is null.
    Require(String),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    CallStatic(MemberName),
    CallInstance(MemberName),
    Construct,
    GetStatic(MemberName),
    PutStatic(MemberName),
    GetField(MemberName),
    PutField(MemberName),
    Cast,
    InstanceOf(JavaType),
    NewArray,
    GetElement,
    SetElement,
    ArrayLength,
    /// Wraps a Haskell function as an object of the stub's result type, a functional interface.
    Implement(FunctionalMethod),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MemberName {
    pub owner: Symbol,
    pub in_interface: bool,
    pub name: Symbol,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FunctionalMethod {
    pub interface: Symbol,
    pub name: Symbol,
    pub parameters: Vec<JavaType>,
    pub result: JavaType,
}

impl Stub {
    pub fn new(action: Action, parameters: Vec<JavaType>, result: JavaType) -> Stub {
        Stub { action, parameters, result, treatment: Treatment::Return }
    }

    pub fn method_name(index: usize) -> String {
        format!("stub{index}")
    }

    /// The parameters and the result as Haskell code sees them.
    pub fn outer_type(&self) -> (Vec<JavaType>, JavaType) {
        use super::java_type::Primitive::{Byte, Char, Int, Short};
        let outer = |ty: &JavaType| match ty {
            JavaType::Primitive(Byte | Char | Short) => JavaType::Primitive(Int),
            JavaType::Primitive(_) | JavaType::Void => ty.clone(),
            _ => JavaType::object(),
        };
        let is_discarded = self.treatment == Treatment::Discard;
        let result = if is_discarded { JavaType::Void } else { outer(&self.result) };
        (self.parameters.iter().map(outer).collect(), result)
    }
}

/// A static method that calls Haskell.
#[derive(Clone, Debug)]
pub struct Export {
    pub class: Symbol,
    pub method: Symbol,
    pub signature: Signature,
    /// A function from an `Object[]` of the arguments to an action that yields the Java result.
    pub binding: Name,
    /// A function of the same kind, from an evaluated Haskell exception to its message.
    pub describer: Name,
}

/// The Java form of a Haskell data type.
#[derive(Clone, Debug, PartialEq)]
pub struct DataClass {
    pub class: Symbol,
    pub form: Form,
    pub variants: Vec<Variant>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Enumeration,
    Record,
    /// A sealed interface, with a record for each variant.
    Sealed,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Variant {
    pub constructor: Name,
    /// The name of its constant, or the internal name of its record.
    pub java_name: Symbol,
    pub components: Vec<(Symbol, Conversion)>,
}

codec_struct!(Bridge { glue_class, stubs, exports, data_classes, consulted });
codec_struct!(Stub { action, parameters, result, treatment });
codec_enum!(Treatment { 0 => Return, 1 => Discard, 2 => Require(message) });
codec_enum!(Action {
    0 => CallStatic(member),
    1 => CallInstance(member),
    2 => Construct,
    3 => GetStatic(member),
    4 => PutStatic(member),
    5 => GetField(member),
    6 => PutField(member),
    7 => Cast,
    8 => InstanceOf(ty),
    9 => NewArray,
    10 => GetElement,
    11 => SetElement,
    12 => ArrayLength,
    13 => Implement(method),
});
codec_struct!(MemberName { owner, in_interface, name });
codec_struct!(FunctionalMethod { interface, name, parameters, result });
codec_struct!(Export { class, method, signature, binding, describer });
codec_struct!(DataClass { class, form, variants });
codec_enum!(Form { 0 => Enumeration, 1 => Record, 2 => Sealed });
codec_struct!(Variant { constructor, java_name, components });
