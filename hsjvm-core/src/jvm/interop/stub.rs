//! Calls from Haskell to Java. See Note [Stubs].

use super::{entry, locals, marshal, method, verified};
use crate::interop::{Action, JavaType, MemberName, Primitive, Stub, Treatment};
use crate::jvm::assembler::{Assembler, Invoke};
use crate::jvm::class_file::{Class, ClassFile, FINAL, Member, PUBLIC, STATIC, TooLarge};
use crate::jvm::opcode::*;
use crate::jvm::runtime;
use crate::names::Symbol;

const OBJECT_TO_OBJECT: &str = "(Ljava/lang/Object;)Ljava/lang/Object;";

pub(super) fn classes(name: Symbol, stubs: &[Stub]) -> Result<Vec<Class>, TooLarge> {
    let mut glue = ClassFile::new(PUBLIC | FINAL, name, runtime::object());
    let mut classes = Vec::new();
    for (index, stub) in stubs.iter().enumerate() {
        let mut created = matches!(stub.action, Action::Construct).then(|| class_of(&stub.result));
        if let Action::Implement(functional) = &stub.action {
            let callback = Symbol::new(&format!("{name}${index}"));
            classes.push(entry::callback_class(callback, functional)?);
            created = Some(callback);
        }
        let (parameters, result) = stub.outer_type();
        let member = method(name, &Stub::method_name(index), &parameters, &result);
        glue.method(PUBLIC | STATIC, member, |asm| {
            if let Some(class) = created {
                asm.class_op(NEW, class);
                asm.op(DUP);
            }
            locals(&stub.parameters, 0).for_each(|(ty, slot)| argument(asm, ty, slot));
            match created {
                Some(class) => {
                    let constructor = method(class, "<init>", &stub.parameters, &JavaType::Void);
                    asm.invoke(Invoke::Special, constructor);
                }
                None => act(asm, stub),
            }
            treat_result(asm, stub);
            asm.finish_with(&result);
        });
    }
    classes.push(glue.finish()?);
    Ok(classes)
}

fn class_of(ty: &JavaType) -> Symbol {
    ty.internal_name().as_str().into()
}

fn argument(asm: &mut Assembler<'_>, ty: &JavaType, slot: usize) {
    asm.load(verified(ty), slot);
    match ty {
        JavaType::Primitive(Primitive::Byte) => asm.op(I2B),
        JavaType::Primitive(_) => {}
        _ => {
            asm.call(marshal("toNull", OBJECT_TO_OBJECT));
            asm.cast(ty);
        }
    }
}

fn act(asm: &mut Assembler<'_>, stub: &Stub) {
    let Stub { parameters, result, .. } = stub;
    let call = |it: &MemberName, parameters| method(it.owner, it.name.as_str(), parameters, result);
    let field =
        |it: &MemberName, ty: &JavaType| Member::new(it.owner, it.name.as_str(), &ty.descriptor());
    match &stub.action {
        Action::CallStatic(it) => {
            let kind = if it.in_interface { Invoke::InterfaceStatic } else { Invoke::Static };
            asm.invoke(kind, call(it, parameters));
        }
        Action::CallInstance(it) => {
            let kind = if it.in_interface { Invoke::Interface } else { Invoke::Virtual };
            asm.invoke(kind, call(it, &parameters[1..]));
        }
        Action::GetStatic(it) => asm.get_static(field(it, result)),
        Action::PutStatic(it) => asm.put_static(field(it, &parameters[0])),
        Action::GetField(it) => asm.get_field(field(it, result)),
        Action::PutField(it) => asm.put_field(field(it, &parameters[1])),
        Action::InstanceOf(ty) => asm.class_op(INSTANCEOF, class_of(ty)),
        Action::NewArray => match result {
            JavaType::Array(element) if element.is_reference() => {
                asm.class_op(ANEWARRAY, class_of(element))
            }
            _ => asm.new_array(result.descriptor().as_bytes()[1]),
        },
        Action::GetElement => asm.op(element_access(result).0),
        Action::SetElement => asm.op(element_access(&parameters[2]).1),
        Action::ArrayLength => asm.op(ARRAYLENGTH),
        // Loading the argument has cast it, and the other two create an object.
        Action::Cast | Action::Construct | Action::Implement(_) => {}
    }
}

/// The instructions that load and store an element of this type.
fn element_access(element: &JavaType) -> (Opcode, Opcode) {
    match element {
        JavaType::Primitive(Primitive::Boolean | Primitive::Byte) => (BALOAD, BASTORE),
        JavaType::Primitive(Primitive::Char) => (CALOAD, CASTORE),
        JavaType::Primitive(Primitive::Short) => (SALOAD, SASTORE),
        JavaType::Primitive(Primitive::Int) => (IALOAD, IASTORE),
        JavaType::Primitive(Primitive::Long) => (LALOAD, LASTORE),
        JavaType::Primitive(Primitive::Float) => (FALOAD, FASTORE),
        JavaType::Primitive(Primitive::Double) => (DALOAD, DASTORE),
        _ => (AALOAD, AASTORE),
    }
}

fn treat_result(asm: &mut Assembler<'_>, stub: &Stub) {
    match &stub.treatment {
        _ if stub.result == JavaType::Void => {}
        Treatment::Discard => asm.pop(verified(&stub.result)),
        Treatment::Return if stub.result.is_reference() => {
            asm.call(marshal("fromNull", OBJECT_TO_OBJECT))
        }
        Treatment::Return => {}
        Treatment::Require(complaint) => {
            asm.text(complaint);
            asm.call(marshal(
                "required",
                "(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/Object;",
            ));
        }
    }
}
