//! What constructors and closures have in common: objects that are built from a list of values.

use super::assembler::{Assembler, Invoke, Type};
use super::class_file::{ClassFile, Member};
use super::opcode::{DUP, NEW, RETURN};
use super::runtime;
use crate::ila::value::Rep;
use crate::names::Symbol;

/// A JVM method has 255 slots for parameters, and a number may take two.
pub const MOST_PARAMETERS: usize = 120;

/// Compiled by itself, with a write barrier for each, a constructor of more references is too large
/// for C2 to inline. The barriers would then stay.
const MOST_REFERENCES: usize = 7;

/// How to build one kind of object.
#[derive(Clone, Debug)]
pub struct Record {
    pub constructor: Member,
    /// The constructor's first argument, if objects of several kinds share the class.
    pub discriminant: Option<i32>,
    /// Whether there are too many fields for a constructor, so that each is stored afterwards.
    is_wide: bool,
    /// Where each value goes. A token goes nowhere.
    pub fields: Vec<Option<(Member, Rep)>>,
}

/// The letter that stands for a representation in the names of classes and fields.
pub fn letter(rep: Rep) -> char {
    match rep {
        Rep::Long => 'j',
        Rep::Double => 'd',
        Rep::Float => 'f',
        _ => 'o',
    }
}

impl Record {
    /// Fields are numbered within each type, so that records with different values can share them.
    pub fn new(class: Symbol, discriminant: Option<i32>, values: &[Rep]) -> Record {
        let mut descriptor = String::from(if discriminant.is_some() { "(I" } else { "(" });
        let references = values.iter().filter(|rep| rep.is_reference()).count();
        let is_wide = values.len() > MOST_PARAMETERS || references > MOST_REFERENCES;
        let mut counts = [0; 128];
        let mut field = |rep: Rep| {
            let ty = Type::of(rep).descriptor();
            if !is_wide {
                descriptor.push_str(ty);
            }
            let count = &mut counts[letter(rep) as usize];
            *count += 1;
            (Member::new(class, &format!("{}{}", letter(rep), *count - 1), ty), rep)
        };
        let fields = values.iter().map(|&rep| (rep != Rep::Token).then(|| field(rep))).collect();
        descriptor.push_str(")V");
        Record {
            constructor: Member::new(class, "<init>", &descriptor),
            discriminant,
            is_wide,
            fields,
        }
    }

    pub fn class(&self) -> Symbol {
        self.constructor.class
    }

    /// A field that is not a token.
    pub fn field(&self, index: usize) -> Member {
        self.fields[index].expect("a token is neither read nor tied").0
    }

    /// Leaves a new object on the stack. `push` pushes the value at an index.
    pub fn build<'a>(
        &self,
        asm: &mut Assembler<'a>,
        push: &mut dyn FnMut(&mut Assembler<'a>, usize),
    ) {
        asm.class_op(NEW, self.class());
        asm.op(DUP);
        if let Some(discriminant) = self.discriminant {
            asm.int(discriminant);
        }
        if self.is_wide {
            asm.invoke(Invoke::Special, self.constructor);
        }
        for (index, field) in self.fields.iter().enumerate() {
            match *field {
                None => {}
                Some((field, _)) if self.is_wide => {
                    asm.op(DUP);
                    push(asm, index);
                    asm.put_field(field);
                }
                Some(_) => push(asm, index),
            }
        }
        if !self.is_wide {
            asm.invoke(Invoke::Special, self.constructor);
        }
    }

    /// Defines the constructor. It stores the discriminant in `home`, or else passes it up.
    pub fn define_constructor(&self, class: &mut ClassFile, home: Option<Member>) {
        let superclass = class.superclass;
        class.method(0, self.constructor, |asm| {
            asm.load(Type::Object, 0);
            if self.discriminant.is_some() && home.is_none() {
                asm.load(Type::Int, 1);
                asm.invoke(Invoke::Special, Member { class: superclass, ..runtime::new_tagged() });
            } else {
                asm.invoke(Invoke::Special, runtime::plain_constructor(superclass));
            }
            let discriminant = home.map(|home| (home, Type::Int));
            let mut slot = 1 + usize::from(self.discriminant.is_some() && home.is_none());
            let passed = if self.is_wide { &[] } else { &self.fields[..] };
            let passed = passed.iter().flatten().map(|&(field, rep)| (field, Type::of(rep)));
            for (field, ty) in discriminant.into_iter().chain(passed) {
                asm.load(Type::Object, 0);
                asm.load(ty, slot);
                asm.put_field(field);
                slot += ty.width();
            }
            asm.op(RETURN);
        });
    }
}
