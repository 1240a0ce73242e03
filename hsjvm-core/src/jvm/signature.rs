//! The static method that each piece of code becomes, and how arguments reach it.

use super::assembler::{Assembler, Type};
use super::class_file::Member;
use super::opcode::{AASTORE, ANEWARRAY, DUP};
use super::record::MOST_PARAMETERS;
use super::runtime::{self, CODE_PACKAGE};
use crate::ila::value::Rep;
use crate::ilb::split;
use crate::ilb::term::{Code, Program};
use crate::names::Symbol;

/// The estimated bytecode in one class. A byte of it adds at most one entry to the constant pool.
const CLASS_SIZE: usize = 48_000;

/// The longest name from the source that goes into a method's name, in characters.
const LONGEST_NAME: usize = 200;

/// What link-time analysis has found about calls to one piece of code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Convention {
    /// Whether the result may be a thunk of any kind.
    pub may_suspend: bool,
    pub may_bounce: bool,
    /// Whether the number of tail calls in a row is passed, as the last argument.
    pub takes_depth: bool,
    /// Whether it is in a cycle of known tail calls, and so bounces itself when the depth is high.
    pub checks_depth: bool,
}

pub struct Signature {
    pub method: Member,
    pub parameters: Vec<Rep>,
    pub result: Rep,
    pub convention: Convention,
}

/// Names the methods, and fills classes with them in order.
pub fn signatures(program: &Program, conventions: &[Convention]) -> Vec<Signature> {
    let (mut classes, mut filled) = (0, 0);
    let mut class = class_name(0);
    let mut signatures = Vec::with_capacity(program.codes.len());
    for (code, &convention) in program.codes.iter().zip(conventions) {
        let size = split::size(&code.body) + 8;
        if filled + size > CLASS_SIZE {
            (classes, filled) = (classes + 1, 0);
            class = class_name(classes);
        }
        filled += size;
        signatures.push(Signature::new(class, signatures.len(), code, convention));
    }
    signatures
}

pub fn class_name(index: usize) -> Symbol {
    Symbol::new(&format!("{CODE_PACKAGE}Code{index}"))
}

/// `Module:binding number`. `Traces.java` reads such names back.
fn method_name(code: &Code, number: usize) -> String {
    let module = code.owner.module().map_or("", Symbol::as_str);
    let mut name = String::with_capacity(48);
    for (text, separator) in [(module, ':'), (code.owner.as_str(), ' ')] {
        name.extend(text.chars().take(LONGEST_NAME).map(|character| match character {
            '.' => '·',
            ';' => '¦',
            '[' => '§',
            '/' => '÷',
            '<' => '«',
            '>' => '»',
            allowed => allowed,
        }));
        name.push(separator);
    }
    name + &number.to_string()
}

impl Signature {
    fn new(class: Symbol, number: usize, code: &Code, convention: Convention) -> Signature {
        let parameters = code.parameters().to_vec();
        let mut descriptor = String::from("(");
        if parameters.len() > MOST_PARAMETERS {
            descriptor.push_str(runtime::object_array().as_str());
        } else {
            let passed = parameters.iter().filter(|&&rep| rep != Rep::Token);
            descriptor.extend(passed.map(|&rep| Type::of(rep).descriptor()));
        }
        descriptor.push_str(if convention.takes_depth { "I)" } else { ")" });
        descriptor.push_str(Type::of(code.result).descriptor());
        let method = Member::new(class, &method_name(code, number), &descriptor);
        Signature { method, parameters, result: code.result, convention }
    }

    /// Whether there are too many arguments for a method, so that they travel in an array.
    pub fn is_packed(&self) -> bool {
        self.parameters.len() > MOST_PARAMETERS
    }

    /// Pushes all but the depth. `push` pushes the argument at an index.
    pub fn push_arguments<'a>(
        &self,
        asm: &mut Assembler<'a>,
        push: &mut dyn FnMut(&mut Assembler<'a>, usize),
    ) {
        if self.is_packed() {
            asm.int(self.parameters.len() as i32);
            asm.class_op(ANEWARRAY, runtime::object());
        }
        for (index, &rep) in self.parameters.iter().enumerate() {
            match rep {
                Rep::Token => {}
                _ if self.is_packed() => {
                    asm.op(DUP);
                    asm.int(index as i32);
                    push(asm, index);
                    runtime::to_reference(asm, rep);
                    asm.op(AASTORE);
                }
                _ => push(asm, index),
            }
        }
    }
}
