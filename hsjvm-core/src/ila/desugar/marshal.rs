//! Code that converts values between their Haskell and Java forms.
//!
//! Conversion is eager and deep, so Haskell never sees a Java object change under it.

use super::Desugarer;
use crate::ila::foreign_call::ForeignCall;
use crate::ila::layout::Representation;
use crate::ila::primitive::{self, LongBinary, Operation, Special};
use crate::ila::term::{Attributes, Expr, Pattern};
use crate::ila::value::{Constructor, Rep, Var};
use crate::interop::{
    Action, Conversion, DataClass, Form, JavaType, MemberName, Primitive, Scalar, ScalarType, Stub,
    Variant, method_type,
};
use crate::known::desugar as known;
use crate::names::{Name, Namespace, Symbol};
use crate::symbol;
use std::sync::Arc;

const INT: JavaType = JavaType::Primitive(Primitive::Int);
const BOOLEAN: JavaType = JavaType::Primitive(Primitive::Boolean);

pub(super) fn rep_of(ty: &JavaType) -> Rep {
    match ty {
        JavaType::Primitive(Primitive::Double) => Rep::Double,
        JavaType::Primitive(Primitive::Float) => Rep::Float,
        JavaType::Primitive(_) => Rep::Long,
        _ => Rep::Value,
    }
}

fn static_call(
    (class, method): (Symbol, Symbol),
    parameters: &[JavaType],
    result: &JavaType,
    mut operands: Vec<Expr>,
    token: Option<Var>,
) -> Expr {
    operands.extend(token.map(Expr::Var));
    let call = ForeignCall {
        class,
        method,
        descriptor: method_type(parameters, result, JavaType::descriptor).as_str().into(),
        parameters: parameters.iter().map(rep_of).chain(token.map(|it| it.rep)).collect(),
        result: (*result != JavaType::Void).then(|| rep_of(result)),
    };
    Expr::Prim(Operation::Foreign(Arc::new(call)), operands)
}

/// Calls a method of the runtime's class of conversions.
pub(super) fn runtime_call(
    method: &str,
    parameters: &[JavaType],
    result: &JavaType,
    operands: Vec<Expr>,
    token: Option<Var>,
) -> Expr {
    let target = (symbol!("hsjvm/runtime/Marshal"), method.into());
    static_call(target, parameters, result, operands, token)
}

/// The same for a method from objects to an object.
fn convert(method: &str, operands: Vec<Expr>, token: Option<Var>) -> Expr {
    let object = JavaType::object();
    runtime_call(method, &vec![object.clone(); operands.len()], &object, operands, token)
}

fn member(owner: Symbol, name: &str) -> MemberName {
    MemberName { owner, in_interface: false, name: name.into() }
}

fn box_of(scalar: Scalar) -> Constructor {
    match scalar.haskell {
        ScalarType::Char => Constructor::char(),
        ScalarType::Float => Constructor::float(),
        ScalarType::Double => Constructor::double(),
        ScalarType::Bool | ScalarType::Signed | ScalarType::Unsigned => Constructor::int(),
    }
}

impl Desugarer<'_> {
    pub(super) fn long(&mut self) -> Var {
        self.fresh(Rep::Long, symbol!("n"))
    }

    pub(super) fn stub_call(
        &mut self,
        stub: &Stub,
        operands: Vec<Expr>,
        token: Option<Var>,
    ) -> Expr {
        let (parameters, result) = stub.outer_type();
        static_call(self.interop.stub(stub), &parameters, &result, operands, token)
    }

    /// Applies a pure action to one value.
    fn act(&mut self, action: Action, from: JavaType, to: JavaType, operand: Expr) -> Expr {
        self.stub_call(&Stub::new(action, vec![from], to), vec![operand], None)
    }

    /// The result of an action, run on the spot. What allocates something mutable must be an
    /// action, or two calls could share it.
    fn perform(&mut self, rep: Rep, action: impl FnOnce(&mut Self, Var) -> Expr) -> Expr {
        let (token, next, result) = (self.token(), self.token(), self.fresh(rep, symbol!("r")));
        let action = action(self, token);
        let run =
            self.unpack(action, Constructor::step(rep), vec![next, result], Expr::Var(result));
        Expr::special(Special::NewToken, Vec::new()).then(token, run)
    }

    fn perform_library(&mut self, function: Name, operand: Expr) -> Expr {
        self.perform(Rep::Lazy, |_, token| Expr::call(function, vec![operand, Expr::Var(token)]))
    }

    pub(super) fn maybe(&mut self, value: Option<Expr>) -> Expr {
        let name = if value.is_some() { known::just() } else { known::nothing() };
        let representation = self.representation(name);
        self.construct(&representation, Vec::from_iter(value))
    }

    pub(super) fn java_value(&mut self, conversion: &Conversion, value: Expr) -> Expr {
        match conversion {
            Conversion::Unit | Conversion::Object(_) => value,
            Conversion::Scalar(scalar) => self.java_scalar(*scalar, value),
            Conversion::Wrapped(scalar) => {
                let (number, wrapper) = (self.java_scalar(*scalar, value), scalar.java.wrapper());
                let wrap = Action::CallStatic(member(wrapper, "valueOf"));
                self.act(wrap, JavaType::Primitive(scalar.java), JavaType::class(wrapper), number)
            }
            Conversion::Integer => convert("javaInteger", vec![value], None),
            Conversion::String => convert("javaString", vec![value], None),
            Conversion::Text => Expr::call(known::text_to_java(), vec![value]),
            Conversion::Bytes => self.perform_library(known::bytes_to_java(), value),
            Conversion::Nullable(inner) => {
                let (content, just) = (self.lazy(), self.stored(known::just()));
                let present = self.java_value(inner, Expr::Var(content));
                let null = Expr::constant(Constructor::unit());
                value.case(
                    self.evaluated(),
                    vec![(Pattern::Con(just, vec![content]), present)],
                    Some(null),
                )
            }
            Conversion::List(element) => {
                let item = self.lazy();
                let each = Expr::lambda(vec![item], self.java_value(element, Expr::Var(item)));
                self.perform(Rep::Value, |_, token| {
                    convert("javaList", vec![value, each], Some(token))
                })
            }
            Conversion::Array(_, element) => {
                let list = self.java_value(&Conversion::List(element.clone()), value);
                self.java_array(conversion.java_type(), list)
            }
            Conversion::Callback(signature, method) => {
                let method = method.as_deref().expect("the import has been matched").clone();
                let function = self.named(value, |this, function| {
                    this.callable_from_java(signature, Expr::Var(function))
                });
                self.act(
                    Action::Implement(method),
                    JavaType::object(),
                    conversion.java_type(),
                    function,
                )
            }
            Conversion::Data(class) => Expr::call(self.converter("$java", *class), vec![value]),
        }
    }

    fn java_scalar(&mut self, scalar: Scalar, value: Expr) -> Expr {
        if scalar.haskell == ScalarType::Bool {
            return Expr::special(Special::Tag, vec![value]);
        }
        let number = self.project(value, box_of(scalar), 0);
        match (scalar.haskell, scalar.java) {
            (ScalarType::Char, Primitive::Char) => {
                runtime_call("codeUnit", &[INT], &INT, vec![number], None)
            }
            _ => number,
        }
    }

    fn java_array(&mut self, ty: JavaType, list: Expr) -> Expr {
        let elements = self.evaluated();
        let length =
            runtime_call("size", &[JavaType::object()], &INT, vec![Expr::Var(elements)], None);
        let allocate = Stub::new(Action::NewArray, vec![INT], ty);
        let empty = self.perform(Rep::Value, |this, token| {
            this.stub_call(&allocate, vec![length], Some(token))
        });
        list.then(elements, convert("fill", vec![empty, Expr::Var(elements)], None))
    }

    pub(super) fn haskell_value(&mut self, conversion: &Conversion, java: Var) -> Expr {
        let value = Expr::Var(java);
        match conversion {
            Conversion::Scalar(scalar) => self.haskell_scalar(*scalar, value),
            Conversion::Nullable(inner) => {
                let content = self.evaluated();
                let converted = self.haskell_object(inner, value.clone());
                let just = converted.then(content, self.maybe(Some(Expr::Var(content))));
                let is_null =
                    runtime_call("isNull", &[JavaType::object()], &BOOLEAN, vec![value], None);
                is_null.case(self.long(), vec![(Pattern::Long(0), just)], Some(self.maybe(None)))
            }
            _ => self.haskell_object(conversion, convert("present", vec![value], None)),
        }
    }

    /// Converts an object that is not null.
    fn haskell_object(&mut self, conversion: &Conversion, value: Expr) -> Expr {
        match conversion {
            Conversion::Scalar(scalar) | Conversion::Wrapped(scalar) => {
                let wrapper = scalar.java.wrapper();
                let unwrap = Action::CallInstance(member(
                    wrapper,
                    &format!("{}Value", scalar.java.keyword()),
                ));
                let number = self.act(
                    unwrap,
                    JavaType::class(wrapper),
                    JavaType::Primitive(scalar.java),
                    value,
                );
                self.haskell_scalar(*scalar, number)
            }
            Conversion::Integer => convert("haskellInteger", vec![value], None),
            Conversion::String => convert("haskellString", vec![value], None),
            Conversion::Text | Conversion::Bytes | Conversion::Object(_) => {
                let (ty, checked) = (conversion.java_type(), self.evaluated());
                let converted = match conversion {
                    Conversion::Text => {
                        Expr::call(known::text_from_java(), vec![Expr::Var(checked)])
                    }
                    Conversion::Bytes => {
                        self.perform_library(known::bytes_from_java(), Expr::Var(checked))
                    }
                    _ => Expr::Var(checked),
                };
                self.act(Action::Cast, ty.clone(), ty, value).then(checked, converted)
            }
            Conversion::List(element) | Conversion::Array(_, element) => {
                let (item, object) = (self.lazy(), self.evaluated());
                let each = Expr::Var(item).then(object, self.haskell_value(element, object));
                let operands = vec![value, Expr::lambda(vec![item], each)];
                self.perform(Rep::Value, |_, token| convert("haskellList", operands, Some(token)))
            }
            Conversion::Data(class) => {
                let (object, converter) = (self.evaluated(), self.converter("$haskell", *class));
                value.then(object, Expr::call(converter, vec![Expr::Var(object)]))
            }
            Conversion::Unit | Conversion::Nullable(_) | Conversion::Callback(..) => {
                unreachable!("no object converts to this")
            }
        }
    }

    fn haskell_scalar(&mut self, scalar: Scalar, number: Expr) -> Expr {
        let mask = |number, mask| {
            let and = Operation::Primitive(primitive::Primitive::LongBinary(LongBinary::And));
            Expr::Prim(and, vec![number, Expr::long(mask)])
        };
        let number = match (scalar.haskell, scalar.java) {
            (ScalarType::Bool, _) => {
                let no = (Pattern::Long(0), Expr::constant(Constructor::false_()));
                return number.case(
                    self.long(),
                    vec![no],
                    Some(Expr::constant(Constructor::true_())),
                );
            }
            (ScalarType::Char, Primitive::Int) => {
                runtime_call("codePoint", &[INT], &INT, vec![number], None)
            }
            (ScalarType::Unsigned, Primitive::Byte) => mask(number, 0xff),
            (ScalarType::Unsigned, Primitive::Int) => mask(number, 0xffff_ffff),
            _ => number,
        };
        Expr::Con(box_of(scalar), vec![number])
    }

    pub(super) fn stored(&mut self, constructor: Name) -> Constructor {
        match &*self.representation(constructor) {
            Representation::Stored(stored) => stored.constructor,
            Representation::Erased => unreachable!("a newtype crosses as what it wraps"),
        }
    }

    fn converter(&self, prefix: &str, class: Symbol) -> Name {
        let text = format!("{prefix}${}", class.as_str().replace('/', "$"));
        Name::global(Namespace::Value, self.context.environment.module(), text.as_str().into())
    }

    /// Defines the two functions that convert a data type, which may be recursive.
    pub(super) fn data_converters(&mut self, data: &DataClass) {
        let name = self.converter("$java", data.class);
        self.begin(name);
        let value = self.lazy();
        let branches = data.variants.iter().map(|it| self.java_variant(data, it)).collect();
        let body = Expr::Var(value).case(self.evaluated(), branches, None);
        self.emit(name, Attributes::default(), Expr::lambda(vec![value], body));

        let name = self.converter("$haskell", data.class);
        self.begin(name);
        let (value, object) = (self.lazy(), self.evaluated());
        let body = Expr::Var(value).then(object, self.haskell_data(data, object));
        self.emit(name, Attributes::default(), Expr::lambda(vec![value], body));
    }

    fn java_variant(&mut self, data: &DataClass, variant: &Variant) -> (Pattern, Expr) {
        let Representation::Stored(stored) = &*self.representation(variant.constructor) else {
            unreachable!("a newtype crosses as what it wraps")
        };
        let fields = self.fields_of(stored.constructor);
        let stub = if data.form == Form::Enumeration {
            let constant = member(data.class, variant.java_name.as_str());
            Stub::new(Action::GetStatic(constant), Vec::new(), JavaType::class(data.class))
        } else {
            let types = variant.components.iter().map(|(_, it)| it.java_type()).collect();
            Stub::new(Action::Construct, types, JavaType::class(variant.java_name))
        };
        let components = variant.components.iter().enumerate();
        let operands =
            components.map(|(index, (_, it))| self.java_value(it, stored.field(index, &fields)));
        let operands = operands.collect();
        (Pattern::Con(stored.constructor, fields), self.stub_call(&stub, operands, None))
    }

    fn haskell_data(&mut self, data: &DataClass, object: Var) -> Expr {
        let mut values: Vec<Expr> =
            data.variants.iter().map(|it| self.haskell_variant(it, object)).collect();
        let last = values.pop().expect("an exported type has a constructor");
        if data.form == Form::Enumeration {
            let ordinal = Action::CallInstance(member(data.class, "ordinal"));
            let ordinal = self.act(ordinal, JavaType::class(data.class), INT, Expr::Var(object));
            let branches = (0..).map(Pattern::Long).zip(values).collect();
            return ordinal.case(self.long(), branches, Some(last));
        }
        values.into_iter().zip(&data.variants).rfold(last, |otherwise, (value, variant)| {
            let test = Action::InstanceOf(JavaType::class(variant.java_name));
            let test = self.act(test, JavaType::object(), BOOLEAN, Expr::Var(object));
            test.case(self.long(), vec![(Pattern::Long(0), otherwise)], Some(value))
        })
    }

    fn haskell_variant(&mut self, variant: &Variant, object: Var) -> Expr {
        let values: Vec<Var> = variant.components.iter().map(|_| self.evaluated()).collect();
        let representation = self.representation(variant.constructor);
        let built = self.construct(&representation, Expr::variables(&values));
        variant.components.iter().zip(values).rfold(built, |body, ((name, conversion), value)| {
            let (owner, ty) = (variant.java_name, conversion.java_type());
            let component = self.fresh(rep_of(&ty), *name);
            let accessor = Action::CallInstance(member(owner, name.as_str()));
            let read = self.act(accessor, JavaType::class(owner), ty, Expr::Var(object));
            read.then(component, self.haskell_value(conversion, component).then(value, body))
        })
    }
}
