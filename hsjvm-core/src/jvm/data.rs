//! The classes of data constructors.
//!
//! Note [Constructor classes]
//!
//! Loading a class costs more than running most programs' use of it, so a class stands for a
//! layout, and types share it. In a type with few constructors the tag is part of the layout: a
//! `case` tests the class, and objects need no tag field. In a larger type the tag is a field, for
//! a jump table.

use super::assembler::{Assembler, Type};
use super::class_file::{Class, Member, PUBLIC, TooLarge};
use super::opcode::*;
use super::record::{Record, letter};
use super::runtime::{self, CODE_PACKAGE};
use crate::ila::value::{Constructor, Rep};
use crate::ilb::term::RUNTIME_NULLARIES;
use crate::names::{HashMap, HashSet, Symbol};
use std::rc::Rc;

/// Layouts with more fields than this get a number for a name.
const LONGEST_SPELT: usize = 12;

pub fn has_tag_field(constructor: Constructor) -> bool {
    constructor.family_size > RUNTIME_NULLARIES
}

/// The number that a constructor boxes, if it is one of the runtime's boxes.
fn boxed(constructor: Constructor) -> Option<Member> {
    if !constructor.is_box() {
        None
    } else if constructor == Constructor::int() {
        Some(runtime::long_value())
    } else if constructor == Constructor::char() {
        Some(runtime::char_value())
    } else if constructor == Constructor::double() {
        Some(runtime::double_value())
    } else {
        (constructor == Constructor::float()).then(runtime::float_value)
    }
}

#[derive(Default)]
pub struct Layouts {
    by_constructor: HashMap<Constructor, Rc<Record>>,
    /// The position in `classes`, by the tag unless that is a field, and the fields' letters.
    by_shape: HashMap<(Option<u32>, String), usize>,
    classes: Vec<(Option<u32>, Rc<Record>)>,
    /// The classes from which selector thunks select.
    selected: HashSet<Symbol>,
}

impl Layouts {
    pub fn record(&mut self, constructor: Constructor) -> Rc<Record> {
        if let Some(record) = self.by_constructor.get(&constructor) {
            return record.clone();
        }
        let record = self.lay_out(constructor);
        self.by_constructor.insert(constructor, record.clone());
        record
    }

    fn lay_out(&mut self, constructor: Constructor) -> Rc<Record> {
        let tag = (!has_tag_field(constructor)).then_some(constructor.tag);
        let discriminant = tag.is_none().then_some(constructor.tag as i32);
        let letters: String = constructor.fields.iter().map(|&rep| letter(rep)).collect();
        if letters.is_empty() {
            return Rc::new(Record::new(runtime::tagged(), Some(constructor.tag as i32), &[]));
        }
        if tag == Some(1) && letters == "oo" {
            let mut record = Record::new(runtime::cons(), None, &constructor.fields);
            for ((field, _), name) in record.fields.iter_mut().flatten().zip(["head", "tail"]) {
                field.name = Symbol::new(name);
            }
            return Rc::new(record);
        }
        let position = *self.by_shape.entry((tag, letters.clone())).or_insert(self.classes.len());
        let family = tag.map_or("Tagged".to_owned(), |tag| format!("Data{tag}"));
        let shape = if letters.len() > LONGEST_SPELT { position.to_string() } else { letters };
        let class = Symbol::new(&format!("{CODE_PACKAGE}{family}_{shape}"));
        let record = Rc::new(Record::new(class, discriminant, &constructor.fields));
        if position == self.classes.len() {
            self.classes.push((tag, record.clone()));
        }
        record
    }

    pub fn class(&mut self, constructor: Constructor) -> Symbol {
        boxed(constructor).map_or_else(|| self.record(constructor).class(), |field| field.class)
    }

    /// Notes that `Data.field` must work for a constructor.
    pub fn select_from(&mut self, constructor: Constructor) {
        let class = self.class(constructor);
        self.selected.insert(class);
    }

    pub fn construction(&mut self, constructor: Constructor) -> Construction {
        match boxed(constructor) {
            None => Construction::Record(self.record(constructor)),
            Some(field) if field == runtime::char_value() => Construction::Char,
            Some(_) => Construction::Number(constructor.fields[0]),
        }
    }

    /// Replaces the object on the stack, which has been cast to its class, with one of its fields.
    pub fn get_field(&mut self, asm: &mut Assembler<'_>, constructor: Constructor, index: u32) {
        let field = boxed(constructor);
        asm.get_field(field.unwrap_or_else(|| self.record(constructor).field(index as usize)));
        if field == Some(runtime::char_value()) {
            asm.op(I2L);
        }
    }

    pub fn classes(&self) -> Result<Vec<Class>, TooLarge> {
        self.classes.iter().map(|(tag, record)| self.define(*tag, record)).collect()
    }

    fn define(&self, tag: Option<u32>, record: &Record) -> Result<Class, TooLarge> {
        let superclass = if tag.is_some() { runtime::data() } else { runtime::tagged() };
        let mut class = super::code_class(record.class(), superclass);
        record.fields.iter().flatten().for_each(|&(field, _)| class.field(0, field));
        record.define_constructor(&mut class, None);
        if let Some(tag) = tag {
            class.method(PUBLIC, runtime::data_tag(), |asm| {
                asm.int(tag as i32);
                asm.op(IRETURN);
            });
        }
        if self.selected.contains(&record.class()) {
            class.method(PUBLIC, runtime::data_field(), |asm| field_by_index(asm, record));
        }
        class.finish()
    }
}

/// How a constructor's objects are made.
pub enum Construction {
    Record(Rc<Record>),
    Char,
    Number(Rep),
}

impl Construction {
    /// Leaves a new object on the stack. `push` pushes the field at an index.
    pub fn build<'a>(
        &self,
        asm: &mut Assembler<'a>,
        push: &mut dyn FnMut(&mut Assembler<'a>, usize),
    ) {
        match self {
            Construction::Record(record) => record.build(asm, push),
            Construction::Char => {
                push(asm, 0);
                asm.op(L2I);
                asm.call(runtime::box_char());
            }
            Construction::Number(rep) => {
                push(asm, 0);
                runtime::to_reference(asm, *rep);
            }
        }
    }
}

fn field_by_index(asm: &mut Assembler<'_>, record: &Record) {
    let is_reference = |&index: &usize| record.fields[index].is_some_and(|it| it.1.is_reference());
    let indices = (0..record.fields.len()).filter(is_reference);
    let cases: Vec<_> = indices.map(|index| (index as i32, asm.label())).collect();
    let Some(&(_, last)) = cases.last() else { return };
    asm.load(Type::Int, 1);
    asm.switch(&cases, last);
    for (index, label) in cases {
        asm.bind(label, vec![Type::Class(record.class())], None);
        asm.load(Type::Object, 0);
        asm.get_field(record.field(index as usize));
        asm.op(ARETURN);
    }
}
