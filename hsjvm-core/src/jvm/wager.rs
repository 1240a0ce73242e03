//! The part of a thunk's class that tries its attempt first. See Note [Optimism].

use super::assembler::{Assembler, Invoke, Type};
use super::class_file::{ClassFile, FINAL, Member, STATIC};
use super::opcode::*;
use super::record::Record;
use super::runtime;
use super::signature::Signature;
use crate::names::Symbol;

fn state(class: Symbol) -> Member {
    Member::new(class, "WAGER", "Lhsjvm/runtime/Wager;")
}

/// Takes the captures, and returns a value or a new thunk.
pub fn maker(record: &Record, attempt: &Signature) -> Member {
    Member::new(record.class(), "make", attempt.method.descriptor.as_str())
}

pub fn count_as_forced(asm: &mut Assembler<'_>, class: Symbol) {
    asm.get_static(state(class));
    asm.op(DUP);
    asm.get_field(runtime::forced());
    asm.long(1);
    asm.op(LADD);
    asm.put_field(runtime::forced());
}

pub fn define(class: &mut ClassFile, record: &Record, attempt: &Signature) {
    let state = state(class.name);
    class.field(STATIC | FINAL, state);
    class.method(STATIC, Member::new(class.name, "<clinit>", "()V"), |asm| {
        asm.class_op(NEW, runtime::wager());
        asm.op(DUP);
        asm.invoke(Invoke::Special, runtime::plain_constructor(runtime::wager()));
        asm.put_static(state);
        asm.op(RETURN);
    });
    class.method(STATIC, maker(record, attempt), |asm| make(asm, record, attempt, state));
}

fn make(asm: &mut Assembler<'_>, record: &Record, attempt: &Signature, state: Member) {
    let (mut captures, mut slots, mut reserve) = (Vec::new(), Vec::new(), 0);
    for field in &record.fields {
        slots.push(reserve);
        if let Some((_, rep)) = *field {
            captures.push(Type::of(rep));
            reserve += Type::of(rep).width();
        }
    }
    let push = &mut |asm: &mut Assembler<'_>, index: usize| {
        asm.load(Type::of(attempt.parameters[index]), slots[index]);
    };
    let settle = |asm: &mut Assembler<'_>, outcome| {
        asm.get_static(state);
        asm.load(Type::Long, reserve);
        asm.invoke(Invoke::Virtual, outcome);
    };
    let (thrown, lost, suspend) = (asm.label(), asm.label(), asm.label());
    asm.get_static(state);
    asm.get_field(runtime::credit());
    asm.long(0);
    asm.op(LCMP);
    asm.branch(IFLE, suspend);
    asm.get_static(state);
    asm.invoke(Invoke::Virtual, runtime::begin_wager());
    asm.store(Type::Long, reserve);

    // An unchecked index, say, may be guarded by a test that only comes before the thunk's use.
    let start = asm.position();
    attempt.push_arguments(asm, push);
    asm.call(attempt.method);
    asm.catch_since(start, thrown);
    asm.op(DUP);
    asm.branch(IFNULL, lost);
    settle(asm, runtime::win());
    asm.op(ARETURN);

    // C1 compiles no method in which a branch leads to a handler.
    let frame = [&captures[..], &[Type::Long]].concat();
    asm.bind(thrown, frame.clone(), Some(Type::Object));
    asm.op(NOP);
    asm.bind(lost, frame, Some(Type::Object));
    asm.op(POP);
    settle(asm, runtime::lose());
    asm.bind(suspend, captures, None);
    asm.get_static(state);
    asm.invoke(Invoke::Virtual, runtime::note_thunk());
    record.build(asm, push);
    asm.op(ARETURN);
    // Inlined, a first loss would deoptimise each waiting frame. See Note [Profiles].
    asm.forbid_inlining();
}
