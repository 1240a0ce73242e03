//! Assembles one method: instructions, labels, stack-map frames and the sizes of the frame.

use super::class_file::{BigEndian, Entry, Member, Pool, TooLarge, attribute};
use super::opcode::*;
use crate::ila::value::{Literal, Rep};
use crate::names::Symbol;
use crate::symbol;

/// The longest string constant, even if each unit takes three bytes.
const LONGEST_STRING: usize = 65_535 / 3;

/// HotSpot's `FreqInlineSize`.
const LONGEST_INLINED: usize = 325;

/// A type as the verifier sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    /// A local that may not be read.
    Top,
    Int,
    Float,
    Double,
    Long,
    Object,
    Class(Symbol),
}

impl Type {
    /// A token has no type of its own: where it must be passed, it is null.
    #[inline(always)]
    pub fn of(rep: Rep) -> Type {
        match rep {
            Rep::Long => Type::Long,
            Rep::Double => Type::Double,
            Rep::Float => Type::Float,
            _ => Type::Object,
        }
    }

    #[inline(always)]
    pub fn width(self) -> usize {
        if matches!(self, Type::Long | Type::Double) { 2 } else { 1 }
    }

    /// The position in each family of typed instructions, such as `iload` to `aload`.
    #[inline(always)]
    fn variant(self) -> u8 {
        match self {
            Type::Int => 0,
            Type::Long => 1,
            Type::Float => 2,
            Type::Double => 3,
            _ => 4,
        }
    }

    pub fn descriptor(self) -> &'static str {
        ["I", "J", "F", "D", "Ljava/lang/Object;"][self.variant() as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Invoke {
    Virtual,
    Special,
    Static,
    Interface,
    /// A static method of an interface.
    InterfaceStatic,
}

struct Frame {
    offset: usize,
    /// A long or a double is one entry.
    locals: Vec<Type>,
    stack: Option<Type>,
}

/// A jump's offset, to fill in once its target is known.
struct Fixup {
    instruction: usize,
    position: usize,
    target: Label,
    wide: bool,
}

pub struct Assembler<'a> {
    pool: &'a mut Pool,
    code: Vec<u8>,
    height: isize,
    max_stack: isize,
    max_locals: usize,
    labels: Vec<usize>,
    fixups: Vec<Fixup>,
    frames: Vec<Frame>,
    /// The start, end and handler of each range in which any exception is caught.
    handlers: Vec<(usize, usize, Label)>,
    line: Option<u32>,
}

/// The stack slots that a method descriptor's parameters take, and those of its result.
fn slots(descriptor: &str) -> (isize, isize) {
    let bytes = descriptor.as_bytes();
    let (mut index, mut parameters) = (1, 0);
    while bytes[index] != b')' {
        parameters += if matches!(bytes[index], b'J' | b'D') { 2 } else { 1 };
        while bytes[index] == b'[' {
            index += 1;
        }
        if bytes[index] == b'L' {
            while bytes[index] != b';' {
                index += 1;
            }
        }
        index += 1;
    }
    (parameters, width(bytes[index + 1]))
}

fn width(descriptor: u8) -> isize {
    match descriptor {
        b'V' => 0,
        b'J' | b'D' => 2,
        _ => 1,
    }
}

impl<'a> Assembler<'a> {
    pub(super) fn new(pool: &'a mut Pool, receiver: usize, descriptor: Symbol) -> Assembler<'a> {
        Assembler {
            pool,
            code: Vec::with_capacity(64),
            height: 0,
            max_stack: 0,
            max_locals: receiver + slots(descriptor.as_str()).0 as usize,
            labels: Vec::new(),
            fixups: Vec::new(),
            frames: Vec::new(),
            handlers: Vec::new(),
            line: None,
        }
    }

    pub fn set_line(&mut self, line: u32) {
        self.line = Some(line);
    }

    #[inline(always)]
    pub fn position(&self) -> usize {
        self.code.len()
    }

    #[inline(always)]
    fn emit(&mut self, byte: u8, growth: isize) {
        self.code.push(byte);
        self.height += growth;
        if self.height > self.max_stack {
            self.max_stack = self.height;
        }
    }

    #[inline(always)]
    pub fn op(&mut self, opcode: Opcode) {
        self.emit(opcode.byte, opcode.growth as isize);
    }

    fn pooled(&mut self, byte: u8, growth: isize, entry: Entry) {
        self.emit(byte, growth);
        self.code.put16(self.pool.index(entry));
    }

    /// `new`, `anewarray`, `checkcast` or `instanceof`.
    pub fn class_op(&mut self, opcode: Opcode, class: Symbol) {
        self.pooled(opcode.byte, opcode.growth as isize, Entry::Class(class));
    }

    /// Makes an array of the primitive type with this descriptor.
    pub fn new_array(&mut self, element: u8) {
        let position = b"ZCFDBSIJ".iter().position(|&it| it == element).unwrap_or(0);
        self.emit(0xbc, 0);
        self.code.push(4 + position as u8);
    }

    pub fn int(&mut self, value: i32) {
        match value {
            -1..=5 => self.emit((0x03 + value) as u8, 1),
            -128..=127 => {
                self.emit(0x10, 1);
                self.code.push(value as u8);
            }
            -32_768..=32_767 => {
                self.emit(0x11, 1);
                self.code.put16(value as u16);
            }
            _ => self.pooled(0x13, 1, Entry::Integer(value)),
        }
    }

    pub fn long(&mut self, value: i64) {
        match value {
            0 | 1 => self.emit(0x09 + value as u8, 2),
            -128..=127 => {
                self.int(value as i32);
                self.op(I2L);
            }
            _ => self.pooled(0x14, 2, Entry::Long(value)),
        }
    }

    pub fn literal(&mut self, literal: Literal) {
        match literal {
            Literal::Long(value) => self.long(value),
            Literal::Double(0) => self.emit(0x0e, 2),
            Literal::Double(bits) => self.pooled(0x14, 2, Entry::Double(bits)),
            Literal::Float(bits) => self.pooled(0x13, 1, Entry::Float(bits)),
        }
    }

    /// Pushes a Java string of any length.
    pub fn string(&mut self, units: &[u16]) {
        let (first, rest) = units.split_at(units.len().min(LONGEST_STRING));
        self.emit(0x13, 1);
        self.code.put16(self.pool.string(first));
        if !rest.is_empty() {
            self.string(rest);
            let descriptor = "(Ljava/lang/String;)Ljava/lang/String;";
            let concat = Member::new(symbol!("java/lang/String"), "concat", descriptor);
            self.invoke(Invoke::Virtual, concat);
        }
    }

    pub fn load(&mut self, ty: Type, slot: usize) {
        self.local(0x15, 0x1a, ty, slot, ty.width() as isize);
    }

    pub fn store(&mut self, ty: Type, slot: usize) {
        self.max_locals = self.max_locals.max(slot + ty.width());
        self.local(0x36, 0x3b, ty, slot, -(ty.width() as isize));
    }

    /// Takes back the store that began at `position`, which leaves its value on the stack.
    pub fn undo_store(&mut self, ty: Type, position: usize) {
        self.code.truncate(position);
        self.height += ty.width() as isize;
    }

    /// Makes a reference local let go of its object.
    pub fn clear(&mut self, slot: usize) {
        self.op(ACONST_NULL);
        self.store(Type::Object, slot);
    }

    fn local(&mut self, general: u8, short: u8, ty: Type, slot: usize, growth: isize) {
        if slot < 4 {
            self.emit(short + 4 * ty.variant() + slot as u8, growth);
        } else if slot < 256 {
            self.emit(general + ty.variant(), growth);
            self.code.push(slot as u8);
        } else {
            self.code.push(0xc4);
            self.emit(general + ty.variant(), growth);
            self.code.put16(slot as u16);
        }
    }

    pub fn pop(&mut self, ty: Type) {
        self.op(if ty.width() == 2 { POP2 } else { POP });
    }

    pub fn return_value(&mut self, ty: Type) {
        self.op([IRETURN, LRETURN, FRETURN, DRETURN, ARETURN][ty.variant() as usize]);
    }

    pub fn get_static(&mut self, field: Member) {
        self.pooled(0xb2, width(field.descriptor.as_str().as_bytes()[0]), Entry::Field(field));
    }

    pub fn put_static(&mut self, field: Member) {
        self.pooled(0xb3, -width(field.descriptor.as_str().as_bytes()[0]), Entry::Field(field));
    }

    pub fn get_field(&mut self, field: Member) {
        self.pooled(0xb4, width(field.descriptor.as_str().as_bytes()[0]) - 1, Entry::Field(field));
    }

    pub fn put_field(&mut self, field: Member) {
        self.pooled(0xb5, -width(field.descriptor.as_str().as_bytes()[0]) - 1, Entry::Field(field));
    }

    pub fn invoke(&mut self, kind: Invoke, method: Member) {
        let (parameters, result) = slots(method.descriptor.as_str());
        let growth = result - parameters;
        match kind {
            Invoke::Virtual => self.pooled(0xb6, growth - 1, Entry::Method(method)),
            Invoke::Special => self.pooled(0xb7, growth - 1, Entry::Method(method)),
            Invoke::Static => self.pooled(0xb8, growth, Entry::Method(method)),
            Invoke::InterfaceStatic => self.pooled(0xb8, growth, Entry::InterfaceMethod(method)),
            Invoke::Interface => {
                self.pooled(0xb9, growth - 1, Entry::InterfaceMethod(method));
                self.code.extend([parameters as u8 + 1, 0]);
            }
        }
    }

    /// Calls a static method.
    pub fn call(&mut self, method: Member) {
        self.invoke(Invoke::Static, method);
    }

    pub fn label(&mut self) -> Label {
        self.labels.push(usize::MAX);
        Label(self.labels.len() - 1)
    }

    /// Places a label, at which the locals and the operand stack have these types.
    pub fn bind(&mut self, label: Label, locals: Vec<Type>, stack: Option<Type>) {
        if let Some(last) = self.fixups.last()
            && last.target == label
            && last.instruction + 3 == self.code.len()
            && self.code[last.instruction] == GOTO.byte
            && self.frames.last().is_none_or(|frame| frame.offset <= last.instruction)
        {
            self.code.truncate(last.instruction);
            self.fixups.pop();
        }
        let offset = self.code.len();
        // Control falls from the earlier label to this one, so this frame suits both.
        self.frames.pop_if(|frame| frame.offset == offset);
        self.frames.push(Frame { offset, locals, stack });
        self.labels[label.0] = offset;
        self.height = stack.map_or(0, Type::width) as isize;
        self.max_stack = self.max_stack.max(self.height);
    }

    /// `goto` or a conditional branch.
    pub fn branch(&mut self, opcode: Opcode, target: Label) {
        let instruction = self.code.len();
        self.op(opcode);
        self.fixups.push(Fixup { instruction, position: instruction + 1, target, wide: false });
        self.code.put16(0);
    }

    /// Jumps on the int that is on the stack.
    pub fn switch(&mut self, cases: &[(i32, Label)], default: Label) {
        let mut cases = cases.to_vec();
        cases.sort_unstable_by_key(|&(key, _)| key);
        let (low, high) = (cases.first().map_or(0, |it| it.0), cases.last().map_or(0, |it| it.0));
        let dense = !cases.is_empty() && i64::from(high) - i64::from(low) < 2 * cases.len() as i64;
        let instruction = self.code.len();
        self.emit(if dense { 0xaa } else { 0xab }, -1);
        self.code.resize(self.code.len().next_multiple_of(4), 0);
        let jump = |this: &mut Self, target| {
            this.fixups.push(Fixup { instruction, position: this.code.len(), target, wide: true });
            this.code.put32(0);
        };
        jump(self, default);
        if dense {
            self.code.put32(low as u32);
            self.code.put32(high as u32);
            let mut cases = cases.iter().peekable();
            for key in low..=high {
                jump(self, cases.next_if(|case| case.0 == key).map_or(default, |case| case.1));
            }
        } else {
            self.code.put32(cases.len() as u32);
            for (key, target) in cases {
                self.code.put32(key as u32);
                jump(self, target);
            }
        }
    }

    /// Sends any exception from the code since `start` to `handler`.
    pub fn catch_since(&mut self, start: usize, handler: Label) {
        self.handlers.push((start, self.code.len(), handler));
    }

    /// Ends the method with enough dead code that HotSpot will not inline it. See Note [Ballast].
    pub fn forbid_inlining(&mut self) {
        if self.code.len() <= LONGEST_INLINED {
            let ballast = self.label();
            self.bind(ballast, Vec::new(), None);
            self.code.resize(self.code.len().max(LONGEST_INLINED), NOP.byte);
            self.op(ACONST_NULL);
            self.op(ATHROW);
        }
    }

    /// The contents of the `Code` attribute.
    pub(super) fn finish(mut self) -> Result<Vec<u8>, TooLarge> {
        if self.code.len() > 65_535 {
            return Err(TooLarge);
        }
        for fixup in &self.fixups {
            let offset = self.labels[fixup.target.0] as isize - fixup.instruction as isize;
            let bytes = (offset as i32).to_be_bytes();
            let bytes = if fixup.wide { &bytes[..] } else { &bytes[2..] };
            if !fixup.wide && i16::try_from(offset).is_err() {
                return Err(TooLarge);
            }
            self.code[fixup.position..][..bytes.len()].copy_from_slice(bytes);
        }
        let mut out = Vec::with_capacity(self.code.len() + 64);
        out.put16(self.max_stack as u16);
        out.put16(self.max_locals as u16);
        out.put32(self.code.len() as u32);
        out.extend_from_slice(&self.code);
        out.put16(self.handlers.len() as u16);
        for &(start, end, handler) in &self.handlers {
            for word in [start, end, self.labels[handler.0], 0] {
                out.put16(word as u16);
            }
        }
        out.put16(u16::from(!self.frames.is_empty()) + u16::from(self.line.is_some()));
        if !self.frames.is_empty() {
            let table = stack_map_table(&self.frames, self.pool);
            attribute(&mut out, self.pool, symbol!("StackMapTable"), &table);
        }
        if let Some(line) = self.line {
            let mut table = vec![0, 1, 0, 0];
            table.put16(u16::try_from(line).unwrap_or(u16::MAX));
            attribute(&mut out, self.pool, symbol!("LineNumberTable"), &table);
        }
        Ok(out)
    }
}

fn stack_map_table(frames: &[Frame], pool: &mut Pool) -> Vec<u8> {
    let mut out = Vec::new();
    out.put16(frames.len() as u16);
    let mut types = |out: &mut Vec<u8>, types: &[Type]| {
        for &ty in types {
            let (tag, class) = match ty {
                Type::Top => (0, None),
                Type::Int => (1, None),
                Type::Float => (2, None),
                Type::Double => (3, None),
                Type::Long => (4, None),
                Type::Object => (7, Some(symbol!("java/lang/Object"))),
                Type::Class(class) => (7, Some(class)),
            };
            out.push(tag);
            if let Some(class) = class {
                out.put16(pool.index(Entry::Class(class)));
            }
        }
    };
    let mut previous: Option<&Frame> = None;
    for frame in frames {
        let delta = previous.map_or(frame.offset, |it| frame.offset - it.offset - 1);
        let relative = previous.filter(|_| frame.stack.is_none()).map(|it| &it.locals);
        match relative {
            Some(locals) if *locals == frame.locals && delta < 64 => out.push(delta as u8),
            Some(locals)
                if locals.len().abs_diff(frame.locals.len()) <= 3
                    && locals.iter().zip(&frame.locals).all(|(old, new)| old == new) =>
            {
                // Chop, same and append frames are numbered by the change in length.
                out.push((251 + frame.locals.len() - locals.len()) as u8);
                out.put16(delta as u16);
                types(&mut out, frame.locals.get(locals.len()..).unwrap_or_default());
            }
            _ => {
                out.push(255);
                out.put16(delta as u16);
                out.put16(frame.locals.len() as u16);
                types(&mut out, &frame.locals);
                out.put16(frame.stack.as_slice().len() as u16);
                types(&mut out, frame.stack.as_slice());
            }
        }
        previous = Some(frame);
    }
    out
}
