//! Bytecode for the table of primitives.

use super::assembler::{Invoke, Type};
use super::class_file::Member;
use super::method::Method;
use super::opcode::*;
use super::{Threading, runtime};
use crate::ila::primitive::{
    ArrayOperation, Comparison, Element, FloatingBinary, FloatingUnary, LongBinary, LongUnary,
    Number, Operation, Primitive, Special,
};
use crate::ila::value::Literal;
use crate::ilb::term::{Atom, Op, Value};
use crate::names::Symbol;
use crate::symbol;

/// Whether the operation yields 0 or 1 by way of a branch.
pub fn is_test(op: &Op) -> bool {
    matches!(
        op,
        Op::Operate(Operation::Primitive(
            Primitive::Compare(..)
                | Primitive::Special(
                    Special::SameReference | Special::IsSmallInteger | Special::IsReady
                )
        ))
    )
}

fn math(name: &str, descriptor: &str) -> Member {
    Member::new(symbol!("java/lang/Math"), name, descriptor)
}

/// The descriptor of an element type's arrays, and the instructions that load and store.
fn array_kind(element: Element) -> (Symbol, Opcode, Opcode) {
    match element {
        Element::Object => (runtime::object_array(), AALOAD, AASTORE),
        Element::Long => (symbol!("[J"), LALOAD, LASTORE),
        Element::Int => (symbol!("[I"), IALOAD, IASTORE),
        Element::Short => (symbol!("[S"), SALOAD, SASTORE),
        Element::Char => (symbol!("[C"), CALOAD, CASTORE),
        Element::Byte => (symbol!("[B"), BALOAD, BASTORE),
        Element::Double => (symbol!("[D"), DALOAD, DASTORE),
        Element::Float => (symbol!("[F"), FALOAD, FASTORE),
    }
}

impl Method<'_, '_, '_> {
    /// Returns the type of what the operation leaves on the stack.
    pub fn operate(&mut self, operation: &Operation, value: &Value) -> Option<Type> {
        let operands = &value.operands[..];
        let primitive = match operation {
            Operation::Foreign(call) => return self.foreign_call(call, operands),
            Operation::Primitive(primitive) => *primitive,
        };
        match primitive {
            _ if is_test(&value.op) => self.test_as_number(value),
            Primitive::LongBinary(operation) => self.long_binary(operation, operands),
            Primitive::LongUnary(operation) => self.long_unary(operation, operands[0]),
            Primitive::FloatingBinary(number, operation) => {
                self.push_all(operands);
                let (double, float) = match operation {
                    FloatingBinary::Add => (DADD, FADD),
                    FloatingBinary::Sub => (DSUB, FSUB),
                    FloatingBinary::Mul => (DMUL, FMUL),
                    FloatingBinary::Div => (DDIV, FDIV),
                };
                self.asm.op(if number == Number::Double { double } else { float });
                return Some(Type::of(number.rep()));
            }
            Primitive::FloatingUnary(number, operation) => {
                self.floating_unary(number, operation, operands[0]);
                return Some(Type::of(number.rep()));
            }
            Primitive::Convert(from, to) => {
                self.push(operands[0]);
                self.convert(from, to);
                return Some(Type::of(to.rep()));
            }
            Primitive::Array(element, operation) => {
                return self.array(element, operation, operands);
            }
            Primitive::Special(special) => return self.special(special, operands),
            Primitive::Compare(..) => unreachable!("a comparison is a test"),
        }
        Some(Type::Long)
    }

    fn push_all(&mut self, operands: &[Atom]) {
        operands.iter().for_each(|&operand| self.push(operand));
    }

    /// Pushes a long as an int.
    pub fn push_int(&mut self, atom: Atom) {
        match atom {
            Atom::Literal(Literal::Long(value)) => self.asm.int(value as i32),
            _ => {
                self.push(atom);
                self.asm.op(L2I);
            }
        }
    }

    /// Prepares a branch on a test, and returns the one that is taken if the test holds.
    pub fn test(&mut self, test: &Value) -> Opcode {
        self.push_all(&test.operands);
        match test.op {
            Op::Operate(Operation::Primitive(Primitive::Compare(number, comparison))) => {
                // A NaN must make the comparison fail, whichever way that goes.
                let nan_is_greater = matches!(comparison, Comparison::Lt | Comparison::Le);
                self.asm.op(match (number, nan_is_greater) {
                    (Number::Long, _) => LCMP,
                    (Number::Double, true) => DCMPG,
                    (Number::Double, false) => DCMPL,
                    (Number::Float, true) => FCMPG,
                    (Number::Float, false) => FCMPL,
                });
                match comparison {
                    Comparison::Eq => IFEQ,
                    Comparison::Ne => IFNE,
                    Comparison::Lt => IFLT,
                    Comparison::Le => IFLE,
                    Comparison::Gt => IFGT,
                    Comparison::Ge => IFGE,
                }
            }
            Op::Operate(Operation::Primitive(Primitive::Special(Special::SameReference))) => {
                IF_ACMPEQ
            }
            Op::Operate(Operation::Primitive(Primitive::Special(Special::IsReady))) => {
                self.peek(test.operands[0].var());
                IFNONNULL
            }
            _ => {
                self.asm.class_op(INSTANCEOF, runtime::int());
                IFNE
            }
        }
    }

    fn test_as_number(&mut self, test: &Value) {
        let (holds, done) = (self.asm.label(), self.asm.label());
        let branch = self.test(test);
        self.asm.branch(branch, holds);
        self.asm.long(0);
        self.asm.branch(GOTO, done);
        self.bind(holds);
        self.asm.long(1);
        self.asm.bind(done, self.locals.frame(), Some(Type::Long));
    }

    fn long_binary(&mut self, operation: LongBinary, operands: &[Atom]) {
        use LongBinary::*;
        let power_of_two = match operands[1] {
            Atom::Literal(Literal::Long(value)) if value > 0 && value & (value - 1) == 0 => {
                Some(value)
            }
            _ => None,
        };
        self.push(operands[0]);
        match (operation, power_of_two) {
            (Div, Some(divisor)) => self.asm.int(divisor.ilog2() as i32),
            (Mod, Some(divisor)) => self.asm.long(divisor - 1),
            (ShiftLeft | ShiftRight | ShiftRightUnsigned, _) => self.push_int(operands[1]),
            _ => self.push(operands[1]),
        }
        self.asm.op(match (operation, power_of_two) {
            (Div, None) => return self.asm.call(math("floorDiv", "(JJ)J")),
            (Mod, None) => return self.asm.call(math("floorMod", "(JJ)J")),
            (Add, _) => LADD,
            (Sub, _) => LSUB,
            (Mul, _) => LMUL,
            (Quot, _) => LDIV,
            (Rem, _) => LREM,
            (And | Mod, _) => LAND,
            (Or, _) => LOR,
            (Xor, _) => LXOR,
            (ShiftLeft, _) => LSHL,
            (ShiftRight | Div, _) => LSHR,
            (ShiftRightUnsigned, _) => LUSHR,
        });
    }

    fn long_unary(&mut self, operation: LongUnary, operand: Atom) {
        self.push(operand);
        let count = |name| Member::new(symbol!("java/lang/Long"), name, "(J)I");
        match operation {
            LongUnary::Id => return,
            LongUnary::Negate => return self.asm.op(LNEG),
            LongUnary::Not => {
                self.asm.long(-1);
                return self.asm.op(LXOR);
            }
            LongUnary::PopCount => self.asm.call(count("bitCount")),
            LongUnary::LeadingZeros => self.asm.call(count("numberOfLeadingZeros")),
            LongUnary::TrailingZeros => self.asm.call(count("numberOfTrailingZeros")),
            LongUnary::Narrow8 => [L2I, I2B].into_iter().for_each(|it| self.asm.op(it)),
            LongUnary::Narrow16 => [L2I, I2S].into_iter().for_each(|it| self.asm.op(it)),
            LongUnary::Narrow32 => self.asm.op(L2I),
        }
        self.asm.op(I2L);
    }

    fn floating_unary(&mut self, number: Number, operation: FloatingUnary, operand: Atom) {
        self.push(operand);
        let double = number == Number::Double;
        match operation {
            FloatingUnary::Negate => self.asm.op(if double { DNEG } else { FNEG }),
            FloatingUnary::Abs => self.asm.call(math("abs", if double { "(D)D" } else { "(F)F" })),
            FloatingUnary::Sqrt => {
                self.convert(number, Number::Double);
                self.asm.call(math("sqrt", "(D)D"));
                self.convert(Number::Double, number);
            }
        }
    }

    fn convert(&mut self, from: Number, to: Number) {
        self.asm.op(match (from, to) {
            (Number::Long, Number::Double) => L2D,
            (Number::Long, Number::Float) => L2F,
            (Number::Double, Number::Long) => D2L,
            (Number::Double, Number::Float) => D2F,
            (Number::Float, Number::Long) => F2L,
            (Number::Float, Number::Double) => F2D,
            _ => return,
        });
    }

    fn array(
        &mut self,
        element: Element,
        action: ArrayOperation,
        operands: &[Atom],
    ) -> Option<Type> {
        let (class, load, store) = array_kind(element);
        let narrow =
            matches!(element, Element::Int | Element::Short | Element::Char | Element::Byte);
        self.push(operands[0]);
        if action == ArrayOperation::New {
            self.new_array(class, operands.get(1).copied());
            return Some(Type::Object);
        }
        self.asm.class_op(CHECKCAST, class);
        if action == ArrayOperation::Length {
            self.asm.op(ARRAYLENGTH);
            self.asm.op(I2L);
            return Some(Type::Long);
        }
        self.push_int(operands[1]);
        if action == ArrayOperation::Write {
            if narrow {
                self.push_int(operands[2])
            } else {
                self.push(operands[2])
            }
            self.asm.op(store);
            return None;
        }
        self.asm.op(load);
        if narrow {
            self.asm.op(I2L);
        }
        Some(Type::of(element.rep()))
    }

    /// The length is on the stack. One beyond an int's range becomes one that is just too large,
    /// so that it ends as a heap overflow.
    fn new_array(&mut self, class: Symbol, filling: Option<Atom>) {
        self.asm.long(i32::MAX.into());
        self.asm.call(math("min", "(JJ)J"));
        self.asm.op(L2I);
        let Some(filling) = filling else {
            return self.asm.new_array(class.as_str().as_bytes()[1]);
        };
        self.asm.class_op(ANEWARRAY, runtime::object());
        self.asm.op(DUP);
        self.push(filling);
        let descriptor = "([Ljava/lang/Object;Ljava/lang/Object;)V";
        self.asm.call(Member::new(symbol!("java/util/Arrays"), "fill", descriptor));
    }

    fn special(&mut self, special: Special, operands: &[Atom]) -> Option<Type> {
        let alone = self.context.threading == Threading::Single;
        if special == Special::NewRef {
            self.asm.class_op(NEW, runtime::reference());
            self.asm.op(DUP);
        }
        self.push(operands[0]);
        match special {
            Special::NewRef => self.asm.invoke(Invoke::Special, runtime::new_reference()),
            Special::ReadRef => {
                self.asm.class_op(CHECKCAST, runtime::reference());
                if alone {
                    self.asm.get_field(runtime::contents());
                } else {
                    self.asm.call(runtime::read_shared());
                }
            }
            Special::WriteRef => {
                self.asm.class_op(CHECKCAST, runtime::reference());
                self.push(operands[1]);
                if alone {
                    self.asm.put_field(runtime::contents());
                } else {
                    self.asm.call(runtime::write_shared());
                }
                return None;
            }
            Special::Tag => {
                self.asm.class_op(CHECKCAST, runtime::data());
                self.asm.invoke(Invoke::Virtual, runtime::data_tag());
                self.asm.op(I2L);
                return Some(Type::Long);
            }
            _ => unreachable!("{special:?} is a test, or is gone from ILB"),
        }
        Some(Type::Object)
    }
}
