//! The runtime's `Function` and `Partial`: calls whose number of arguments is not the arity.
//!
//! They are generated because each method lets go of `this` and its arguments as it passes them on,
//! which Java source cannot say.

use super::assembler::{Assembler, Invoke, Type};
use super::class_file::{ABSTRACT, Class, ClassFile, FINAL, Member, PUBLIC, TooLarge};
use super::opcode::*;
use super::record::Record;
use super::runtime;
use crate::ila::value::Rep;
use crate::ilb::term::WIDEST_APPLY;
use crate::names::Symbol;
use std::ops::Range;

/// The locals of an `apply` method.
pub fn apply_frame(class: Symbol, count: usize) -> Vec<Type> {
    [Type::Class(class), Type::Int].into_iter().chain(vec![Type::Object; count]).collect()
}

/// Moves the receiver, the depth and the arguments of an `apply` method to the stack.
pub fn forward(asm: &mut Assembler<'_>, count: usize) {
    take(asm, 0);
    asm.load(Type::Int, 1);
    take_arguments(asm, 0..count);
}

fn take(asm: &mut Assembler<'_>, slot: usize) {
    asm.load(Type::Object, slot);
    asm.clear(slot);
}

fn take_arguments(asm: &mut Assembler<'_>, arguments: Range<usize>) {
    arguments.for_each(|argument| take(asm, 2 + argument));
}

/// A partial application holds a function and one argument. More arguments make a chain.
fn partial_record() -> Record {
    Record::new(runtime::partial(), None, &[Rep::Value, Rep::Lazy])
}

fn with_argument() -> Member {
    Member::new(runtime::function(), "with", "(Ljava/lang/Object;)Lhsjvm/runtime/Function;")
}

pub fn function_class(eval: Member) -> Result<Class, TooLarge> {
    let mut class = ClassFile::new(PUBLIC | ABSTRACT, runtime::function(), runtime::object());
    class.method(PUBLIC, runtime::plain_constructor(class.name), |asm| {
        asm.load(Type::Object, 0);
        asm.invoke(Invoke::Special, runtime::plain_constructor(runtime::object()));
        asm.op(RETURN);
    });
    class.abstract_method(runtime::arity());
    class.method(FINAL, with_argument(), |asm| {
        partial_record().build(asm, &mut |asm, index| asm.load(Type::Object, index));
        // The cast spares the verifier from loading `Partial` in programs that make none.
        asm.class_op(CHECKCAST, runtime::function());
        asm.op(ARETURN);
    });
    for count in 1..=WIDEST_APPLY {
        class.method(PUBLIC, runtime::apply(count), |asm| mismatched_call(asm, count, eval));
        class.method(PUBLIC | FINAL, runtime::defer(count), |asm| defer(asm, count));
    }
    class.finish()
}

fn mismatched_call(asm: &mut Assembler<'_>, count: usize, eval: Member) {
    let frame = apply_frame(runtime::function(), count);
    if count > 1 {
        let cases: Vec<_> = (1..count).map(|arity| (arity as i32, asm.label())).collect();
        let too_few = asm.label();
        asm.load(Type::Object, 0);
        asm.invoke(Invoke::Virtual, runtime::arity());
        asm.switch(&cases, too_few);
        for (arity, (_, label)) in (1..).zip(cases) {
            asm.bind(label, frame.clone(), None);
            take(asm, 0);
            asm.int(0);
            take_arguments(asm, 0..arity);
            asm.invoke(Invoke::Virtual, runtime::apply(arity));
            asm.call(eval);
            asm.class_op(CHECKCAST, runtime::function());
            asm.load(Type::Int, 1);
            take_arguments(asm, arity..count);
            asm.invoke(Invoke::Virtual, runtime::apply(count - arity));
            asm.op(ARETURN);
        }
        asm.bind(too_few, frame, None);
    }
    asm.load(Type::Object, 0);
    for argument in 0..count {
        asm.load(Type::Object, 2 + argument);
        asm.invoke(Invoke::Virtual, with_argument());
    }
    asm.op(ARETURN);
}

fn defer(asm: &mut Assembler<'_>, count: usize) {
    asm.load(Type::Object, 0);
    asm.int(count as i32);
    asm.class_op(ANEWARRAY, runtime::object());
    for argument in 0..count {
        asm.op(DUP);
        asm.int(argument as i32);
        asm.load(Type::Object, 1 + argument);
        asm.op(AASTORE);
    }
    asm.call(runtime::defer_call());
    asm.op(ARETURN);
}

/// A partial application adds its argument to each call, and leaves the counting to its function.
/// It needs fewer than the widest call passes, so that one is split by the inherited method.
pub fn partial_class() -> Result<Class, TooLarge> {
    let record = partial_record();
    let mut class = ClassFile::new(FINAL, runtime::partial(), runtime::function());
    record.fields.iter().flatten().for_each(|&(field, _)| class.field(FINAL, field));
    record.define_constructor(&mut class, None);
    let push_function = |asm: &mut Assembler<'_>| {
        asm.load(Type::Object, 0);
        asm.get_field(record.field(0));
        asm.class_op(CHECKCAST, runtime::function());
    };
    class.method(PUBLIC, runtime::arity(), |asm| {
        push_function(asm);
        asm.invoke(Invoke::Virtual, runtime::arity());
        asm.int(1);
        asm.op(ISUB);
        asm.op(IRETURN);
    });
    for count in 1..WIDEST_APPLY {
        class.method(PUBLIC, runtime::apply(count), |asm| {
            push_function(asm);
            asm.load(Type::Int, 1);
            take(asm, 0);
            asm.get_field(record.field(1));
            take_arguments(asm, 0..count);
            asm.invoke(Invoke::Virtual, runtime::apply(count + 1));
            asm.op(ARETURN);
        });
    }
    class.finish()
}
