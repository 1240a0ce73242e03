//! Static objects: top-level constructors, functions, thunks and literals.
//!
//! Each is a static final field, which HotSpot treats as a constant. They are grouped in small
//! classes, so that only the groups that a run touches are built. An object refers only to earlier
//! ones, so no two initialisers wait for each other.

use super::assembler::{Assembler, Invoke, Type};
use super::class_file::{Class, FINAL, Member, PUBLIC, STATIC, TooLarge};
use super::opcode::*;
use super::runtime::{self, CODE_PACKAGE};
use super::{Classes, Context};
use crate::ila::value::Constant;
use crate::ilb::term::{Atom, Op, Program, Value};
use crate::names::Symbol;

/// How many objects and fields one class builds.
const GROUP_SIZE: usize = 400;

pub struct Static {
    pub field: Member,
    pub is_thunk: bool,
    /// Whether the field is in a group, and not in the object's own class.
    grouped: bool,
}

pub fn place(program: &Program, classes: &mut Classes<'_>) -> Vec<Static> {
    let (mut groups, mut filled, mut count) = (0, GROUP_SIZE, 0);
    let mut group = runtime::object();
    let mut place = |value: &Value| {
        let is_thunk = program.is_thunk(value);
        if let (Op::Closure(code), []) = (&value.op, &value.operands[..])
            && let Some(field) = classes.closures.singleton(*code)
        {
            return Static { field, is_thunk, grouped: false };
        }
        if filled >= GROUP_SIZE {
            group = Symbol::new(&format!("{CODE_PACKAGE}Statics{groups}"));
            (groups, filled, count) = (groups + 1, 0, 0);
        }
        filled += 1 + value.operands.len();
        count += 1;
        let field = Member::new(group, &format!("s{count}"), Type::Object.descriptor());
        Static { field, is_thunk, grouped: true }
    };
    program.statics.iter().map(&mut place).collect()
}

pub fn define(
    values: &[Value],
    context: &Context<'_>,
    classes: &mut Classes<'_>,
) -> Result<Vec<Class>, TooLarge> {
    let grouped: Vec<_> = context.statics.iter().zip(values).filter(|it| it.0.grouped).collect();
    let define_group = |group: &[(&Static, &Value)]| {
        let name = group[0].0.field.class;
        let mut class = super::code_class(name, runtime::object());
        group.iter().for_each(|(it, _)| class.field(PUBLIC | STATIC | FINAL, it.field));
        class.method(STATIC, Member::new(name, "<clinit>", "()V"), |asm| {
            for (it, value) in group {
                build(asm, value, context, classes);
                asm.put_static(it.field);
            }
            asm.op(RETURN);
        });
        class.finish()
    };
    grouped.chunk_by(|a, b| a.0.field.class == b.0.field.class).map(define_group).collect()
}

fn build(asm: &mut Assembler<'_>, value: &Value, context: &Context<'_>, classes: &mut Classes<'_>) {
    let push = &mut |asm: &mut Assembler<'_>, index| push(asm, value.operands[index], context);
    match &value.op {
        Op::Construct(constructor) => classes.layouts.construction(*constructor).build(asm, push),
        Op::Closure(code) => classes.closures.record(*code, value.operands.len()).build(asm, push),
        Op::Constant(constant) => self::constant(asm, constant, runtime::suspend_string()),
        other => unreachable!("{other:?} is not static"),
    }
}

/// Pushes an atom that is no variable.
pub fn push(asm: &mut Assembler<'_>, atom: Atom, context: &Context<'_>) {
    match atom {
        Atom::Literal(literal) => asm.literal(literal),
        Atom::Nullary(tag) => asm.get_static(runtime::nullary(tag)),
        Atom::Static(id) => asm.get_static(context.statics[id.index()].field),
        Atom::Void => asm.op(ACONST_NULL),
        Atom::Var(_) | Atom::Spilled(..) | Atom::Global(_) => unreachable!("{atom} is not static"),
    }
}

/// Pushes a literal. `from_string` makes a list of a string spelt as `Literal.java` describes.
pub fn constant(asm: &mut Assembler<'_>, constant: &Constant, from_string: Member) {
    match constant {
        Constant::String(code_points) => {
            let mut units = Vec::with_capacity(code_points.len());
            for &code in code_points {
                if code >= 0xffff {
                    units.extend([0xffff, (code >> 16) as u16]);
                }
                units.push(code as u16);
            }
            asm.string(&units);
            asm.call(from_string);
        }
        Constant::BigInteger(value) => {
            asm.class_op(NEW, runtime::big_integer());
            asm.op(DUP);
            asm.string(&value.to_str_radix(16).encode_utf16().collect::<Vec<_>>());
            asm.int(16);
            asm.invoke(Invoke::Special, runtime::new_big_integer());
        }
    }
}
