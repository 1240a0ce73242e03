//! Calls from Java to Haskell: exported methods and callbacks.

use super::{Root, locals, method, verified};
use crate::interop::{Export, FunctionalMethod, JavaType, method_type};
use crate::jvm::assembler::{Assembler, Type};
use crate::jvm::class_file::{Class, ClassFile, FINAL, Member, PRIVATE, PUBLIC, STATIC, TooLarge};
use crate::jvm::opcode::*;
use crate::jvm::runtime;
use crate::names::{Name, Symbol};
use crate::symbol;

const OBJECT: &str = "Ljava/lang/Object;";

fn calls(name: &str, further: &str) -> Member {
    Member::new(
        symbol!("hsjvm/runtime/Calls"),
        name,
        &format!("({OBJECT}[{OBJECT}{further}){OBJECT}"),
    )
}

/// A class through which Java threads can call in says so when it is loaded.
fn entry_class(access: u16, name: Symbol) -> ClassFile {
    let mut class = ClassFile::new(access | FINAL, name, runtime::object());
    class.method(STATIC, Member::new(name, "<clinit>", "()V"), |asm| {
        asm.call(Member::new(symbol!("hsjvm/runtime/Calls"), "expectGuests", "()V"));
        asm.op(RETURN);
    });
    class
}

fn pack_arguments(asm: &mut Assembler<'_>, parameters: &[JavaType], first_slot: usize) {
    asm.array_of(runtime::object(), locals(parameters, first_slot), |asm, (ty, slot)| {
        asm.load(verified(ty), slot);
        asm.wrap(ty);
    });
}

pub(crate) fn export_class(
    name: Symbol,
    exports: &[&Export],
    root: &dyn Fn(Name) -> Root,
) -> Result<Class, TooLarge> {
    let mut class = entry_class(PUBLIC, name);
    for export in exports {
        let (parameters, result) =
            (export.signature.java_parameters(), export.signature.result.java_type());
        let function = root(export.binding);
        let runner = match (function.shallow, export.signature.is_action) {
            (true, _) => "shallow",
            (false, true) => "deepAction",
            (false, false) => "deep",
        };
        let signature = method_type(&parameters, &result, JavaType::signature);
        let member = method(name, export.method.as_str(), &parameters, &result);
        class.generic_method(PUBLIC | STATIC, member, &signature, |asm| {
            asm.call(function.getter);
            pack_arguments(asm, &parameters, 0);
            asm.call(root(export.describer).getter);
            asm.call(calls(runner, OBJECT));
            asm.unwrap(&result);
            asm.finish_with(&result);
        });
    }
    class.finish()
}

pub(super) fn callback_class(
    name: Symbol,
    functional: &FunctionalMethod,
) -> Result<Class, TooLarge> {
    let FunctionalMethod { parameters, result, .. } = functional;
    let mut class = entry_class(0, name);
    class.interfaces.push(functional.interface);
    let function = Member::new(name, "function", OBJECT);
    class.field(PRIVATE | FINAL, function);
    class.method(0, method(name, "<init>", &[JavaType::object()], &JavaType::Void), |asm| {
        asm.initialise(runtime::object());
        asm.load(Type::Object, 0);
        asm.load(Type::Object, 1);
        asm.put_field(function);
        asm.op(RETURN);
    });
    class.method(PUBLIC, method(name, functional.name.as_str(), parameters, result), |asm| {
        asm.load(Type::Object, 0);
        asm.get_field(function);
        pack_arguments(asm, parameters, 1);
        asm.call(calls("callBack", ""));
        asm.unwrap(result);
        asm.finish_with(result);
    });
    class.finish()
}
