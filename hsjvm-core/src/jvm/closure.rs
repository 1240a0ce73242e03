//! The classes of function closures and thunks.
//!
//! Note [Closure classes]
//!
//! A closure's class only holds its captures and passes them to its code, a static method. Hot code
//! gets a class to itself, so that HotSpot can tell it from others at a call site and inline it.
//! The rest share classes, with a number in each object to say which code is meant, because loading
//! a class costs as much as a hundred thousand calls.

use super::assembler::{Assembler, Invoke, Type};
use super::class_file::{Class, ClassFile, FINAL, Member, PUBLIC, STATIC, TooLarge};
use super::opcode::*;
use super::record::{MOST_PARAMETERS, Record};
use super::runtime::{self, CODE_PACKAGE, DEPTH_LIMIT};
use super::signature::Signature;
use super::{Threading, wager};
use crate::ila::value::Rep;
use crate::ilb::term::{CodeId, WIDEST_APPLY};
use crate::names::{HashMap, HashSet, Symbol};
use std::rc::Rc;

/// How many captures the members of one shared class may have between them, counting one more for
/// each member. It keeps the class's methods small enough to be compiled.
const SHARED_CAPACITY: usize = 300;

/// Code with its number of captures.
type Key = (CodeId, usize);

struct Entry {
    code: CodeId,
    /// The number of arguments still to come: 0 for a thunk.
    arity: usize,
    record: Rc<Record>,
    /// What is tried before such a thunk is made. See Note [Optimism].
    attempt: Option<CodeId>,
}

struct ClosureClass {
    name: Symbol,
    entries: Vec<Entry>,
    /// How much of [`SHARED_CAPACITY`] is used.
    load: usize,
    /// Whether it holds its only object in a static field.
    singleton: bool,
}

pub struct Closures<'a> {
    signatures: &'a [Signature],
    hot: &'a [bool],
    records: HashMap<Key, (usize, Rc<Record>)>,
    classes: Vec<ClosureClass>,
    /// The shared class that is being filled, for thunks or functions of each rough size.
    open: HashMap<(bool, u32, bool), usize>,
}

impl<'a> Closures<'a> {
    pub fn new(signatures: &'a [Signature], hot: &'a [bool]) -> Closures<'a> {
        let (records, open) = Default::default();
        Closures { signatures, hot, records, classes: Vec::new(), open }
    }

    pub fn record(&mut self, code: CodeId, captures: usize) -> Rc<Record> {
        if let Some((_, record)) = self.records.get(&(code, captures)) {
            return record.clone();
        }
        let parameters = &self.signatures[code.index()].parameters;
        let (captured, arity) = (&parameters[..captures], parameters.len() - captures);
        let own = self.hot[code.index()] || arity > WIDEST_APPLY || captures > MOST_PARAMETERS;
        let index = if own { self.add_class(arity) } else { self.shared_class(captured, arity) };
        let class = &mut self.classes[index];
        let discriminant = (!own).then_some(class.entries.len() as i32);
        let record = Rc::new(Record::new(class.name, discriminant, captured));
        class.load += 1 + captures;
        class.entries.push(Entry { code, arity, record: record.clone(), attempt: None });
        self.records.insert((code, captures), (index, record.clone()));
        record
    }

    /// The record of a hot thunk, whose class gets a wager on `attempt`.
    pub fn wagered(&mut self, thunk: CodeId, attempt: CodeId, captures: usize) -> Rc<Record> {
        let record = self.record(thunk, captures);
        assert!(record.discriminant.is_none(), "a wager needs a class of its own");
        self.classes[self.records[&(thunk, captures)].0].entries[0].attempt = Some(attempt);
        record
    }

    /// The static field for a function without captures, if it has a class of its own. There it is
    /// made only when it is needed.
    pub fn singleton(&mut self, code: CodeId) -> Option<Member> {
        let record = self.record(code, 0);
        let class = &mut self.classes[self.records[&(code, 0)].0];
        class.singleton = record.discriminant.is_none() && class.entries[0].arity > 0;
        class.singleton.then(|| instance_field(class.name))
    }

    fn shared_class(&mut self, captured: &[Rep], arity: usize) -> usize {
        let size = (captured.len().max(3) + 1).next_power_of_two().ilog2();
        let key = (arity == 0, size, captured.iter().any(|rep| rep.is_number()));
        match self.open.get(&key) {
            Some(&index) if self.classes[index].load < SHARED_CAPACITY => index,
            _ => {
                let index = self.add_class(arity);
                self.open.insert(key, index);
                index
            }
        }
    }

    fn add_class(&mut self, arity: usize) -> usize {
        let kind = if arity == 0 { "T" } else { "F" };
        let name = Symbol::new(&format!("{CODE_PACKAGE}{kind}{}", self.classes.len()));
        self.classes.push(ClosureClass { name, entries: Vec::new(), load: 0, singleton: false });
        self.classes.len() - 1
    }

    pub fn classes(&self, threading: Threading) -> Result<Vec<Class>, TooLarge> {
        self.classes.iter().map(|class| class.define(self.signatures, threading)).collect()
    }
}

fn instance_field(class: Symbol) -> Member {
    Member::new(class, "IT", Type::Object.descriptor())
}

impl ClosureClass {
    fn define(&self, signatures: &[Signature], threading: Threading) -> Result<Class, TooLarge> {
        let first = &self.entries[0];
        let superclass = match first.arity {
            0 => runtime::thunk(),
            1..=WIDEST_APPLY => runtime::function(),
            _ => runtime::wide(),
        };
        let mut class = super::code_class(self.name, superclass);
        self.define_fields(&mut class);
        match first.arity {
            0 => self.define_thunk(&mut class, signatures, threading),
            1..=WIDEST_APPLY => self.define_function(&mut class, signatures),
            _ => first.define_wide(&mut class, &signatures[first.code.index()]),
        }
        if let Some(attempt) = first.attempt {
            wager::define(&mut class, &first.record, &signatures[attempt.index()]);
        }
        if self.singleton {
            class.field(PUBLIC | STATIC | FINAL, instance_field(self.name));
            class.method(STATIC, Member::new(self.name, "<clinit>", "()V"), |asm| {
                first.record.build(asm, &mut |_, _| {});
                asm.put_static(instance_field(self.name));
                asm.op(RETURN);
            });
        }
        class.finish()
    }

    /// The field that says which entry an object is, if the class is shared.
    fn discriminant(&self) -> Option<Member> {
        self.entries[0].record.discriminant.map(|_| Member::new(self.name, "code", "I"))
    }

    fn define_fields(&self, class: &mut ClassFile) {
        let home = self.discriminant();
        home.into_iter().for_each(|field| class.field(FINAL, field));
        let mut defined = HashSet::default();
        for entry in &self.entries {
            if defined.insert(entry.record.constructor) {
                entry.record.define_constructor(class, home);
            }
            for &(field, _) in entry.record.fields.iter().flatten() {
                if defined.insert(field) {
                    class.field(0, field);
                }
            }
        }
    }

    /// Emits `body` for the entry that `this` is, of those that are `wanted`. If some are not,
    /// control goes on past all the bodies for them.
    fn dispatch<'a>(
        &self,
        asm: &mut Assembler<'a>,
        frame: &[Type],
        wanted: impl Fn(&Entry) -> bool,
        body: &mut dyn FnMut(&mut Assembler<'a>, &Entry),
    ) {
        let (Some(discriminant), [_, _, ..]) = (self.discriminant(), &self.entries[..]) else {
            return body(asm, &self.entries[0]);
        };
        let chosen = (0..).zip(&self.entries).filter(|(_, entry)| wanted(entry));
        let cases: Vec<_> = chosen.map(|(number, _)| (number, asm.label())).collect();
        let others = (cases.len() < self.entries.len()).then(|| asm.label());
        asm.load(Type::Object, 0);
        asm.get_field(discriminant);
        asm.switch(&cases, others.unwrap_or(cases[0].1));
        for (number, label) in cases {
            asm.bind(label, frame.to_vec(), None);
            body(asm, &self.entries[number as usize]);
        }
        if let Some(others) = others {
            asm.bind(others, frame.to_vec(), None);
        }
    }

    fn define_thunk(&self, class: &mut ClassFile, signatures: &[Signature], threading: Threading) {
        let signature = |entry: &Entry| &signatures[entry.code.index()];
        class.method(PUBLIC, runtime::compute(), |asm| {
            self.dispatch(asm, &[Type::Class(self.name)], |_| true, &mut |asm, entry| {
                entry.compute(asm, signature(entry));
                asm.op(ARETURN);
            });
        });
        if let (None, Threading::Single) = (self.discriminant(), threading) {
            let entry = &self.entries[0];
            class.method(PUBLIC, runtime::run(), |asm| entry.run(asm, signature(entry)));
        }
    }

    fn define_function(&self, class: &mut ClassFile, signatures: &[Signature]) {
        class.method(PUBLIC, runtime::arity(), |asm| self.arity(asm));
        for arity in 1..=WIDEST_APPLY {
            let applies = |entry: &Entry| entry.arity == arity;
            if !self.entries.iter().any(applies) {
                continue;
            }
            let frame = super::function::apply_frame(self.name, arity);
            let bounces = |it: &Entry| signatures[it.code.index()].convention.takes_depth;
            class.method(PUBLIC, runtime::apply(arity), |asm| {
                if self.entries.iter().any(|entry| applies(entry) && bounces(entry)) {
                    bounce_if_deep(asm, &frame, arity);
                }
                self.dispatch(asm, &frame, applies, &mut |asm, entry| {
                    entry.apply(asm, &signatures[entry.code.index()]);
                });
                if !self.entries.iter().all(applies) {
                    super::function::forward(asm, arity);
                    asm.invoke(Invoke::Special, runtime::apply(arity));
                    asm.op(ARETURN);
                }
            });
        }
    }

    /// In a shared class, the arities are the characters of a string.
    fn arity(&self, asm: &mut Assembler<'_>) {
        let arities: Vec<u16> = self.entries.iter().map(|entry| entry.arity as u16).collect();
        match self.discriminant() {
            Some(discriminant) => {
                asm.string(&arities);
                asm.load(Type::Object, 0);
                asm.get_field(discriminant);
                let string = Symbol::new("java/lang/String");
                asm.invoke(Invoke::Virtual, Member::new(string, "charAt", "(I)C"));
            }
            None => asm.int(arities[0].into()),
        }
        asm.op(IRETURN);
    }
}

fn bounce_if_deep(asm: &mut Assembler<'_>, frame: &[Type], arity: usize) {
    let shallow = asm.label();
    asm.load(Type::Int, 1);
    asm.int(DEPTH_LIMIT);
    asm.branch(IF_ICMPLE, shallow);
    asm.load(Type::Object, 0);
    (0..arity).for_each(|index| asm.load(Type::Object, 2 + index));
    asm.invoke(Invoke::Virtual, runtime::defer(arity));
    asm.op(ARETURN);
    asm.bind(shallow, frame.to_vec(), None);
}

impl Entry {
    fn push_capture(&self, asm: &mut Assembler<'_>, index: usize) {
        asm.load(Type::Object, 0);
        asm.get_field(self.record.field(index));
    }

    fn references(&self) -> impl Iterator<Item = Member> {
        let fields = self.record.fields.iter().flatten();
        fields.filter(|(_, rep)| rep.is_reference()).map(|&(field, _)| field)
    }

    /// A running thunk holds nothing, or it would hold the head of any list that it walks.
    fn compute(&self, asm: &mut Assembler<'_>, signature: &Signature) {
        if self.attempt.is_some() {
            wager::count_as_forced(asm, self.record.class());
        }
        signature.push_arguments(asm, &mut |asm, index| self.push_capture(asm, index));
        for field in self.references() {
            asm.load(Type::Object, 0);
            asm.op(ACONST_NULL);
            asm.put_field(field);
        }
        if signature.convention.takes_depth {
            asm.int(0);
        }
        asm.call(signature.method);
    }

    /// Follows the protocol of Note [Thunk states] round the code itself, which saves a call.
    fn run(&self, asm: &mut Assembler<'_>, signature: &Signature) {
        let (start, failed) = (asm.position(), asm.label());
        asm.load(Type::Object, 0);
        asm.op(DUP);
        asm.put_field(runtime::thunk_state());
        self.compute(asm, signature);
        if signature.convention.may_suspend {
            asm.load(Type::Object, 0);
            asm.call(runtime::chase());
        }
        asm.catch_since(start, failed);
        asm.store(Type::Object, 1);
        asm.load(Type::Object, 0);
        asm.load(Type::Object, 1);
        asm.put_field(runtime::thunk_state());
        asm.load(Type::Object, 1);
        asm.op(ARETURN);
        let failure = Type::Class(runtime::throwable());
        asm.bind(failed, vec![Type::Class(self.record.class())], Some(failure));
        asm.load(Type::Object, 0);
        asm.call(runtime::fail());
        asm.op(ATHROW);
        asm.forbid_inlining();
    }

    fn apply(&self, asm: &mut Assembler<'_>, signature: &Signature) {
        let captures = self.record.fields.len();
        signature.push_arguments(asm, &mut |asm, index| match index.checked_sub(captures) {
            None => self.push_capture(asm, index),
            Some(argument) => asm.load(Type::Object, 2 + argument),
        });
        if self.references().next().is_some() {
            asm.clear(0);
        }
        for (argument, rep) in signature.parameters[captures..].iter().enumerate() {
            if rep.is_reference() {
                asm.clear(2 + argument);
            }
        }
        call_with_depth(asm, signature);
    }

    fn define_wide(&self, class: &mut ClassFile, signature: &Signature) {
        class.method(PUBLIC, runtime::wide_count(), |asm| {
            asm.int(self.arity as i32);
            asm.op(IRETURN);
        });
        class.method(PUBLIC, runtime::apply_all(), |asm| {
            let captures = self.record.fields.len();
            signature.push_arguments(asm, &mut |asm, index| match index.checked_sub(captures) {
                None => self.push_capture(asm, index),
                Some(argument) => {
                    asm.load(Type::Object, 2);
                    asm.int(argument as i32);
                    asm.op(AALOAD);
                }
            });
            asm.clear(0);
            asm.clear(2);
            call_with_depth(asm, signature);
        });
    }
}

fn call_with_depth(asm: &mut Assembler<'_>, signature: &Signature) {
    if signature.convention.takes_depth {
        asm.load(Type::Int, 1);
    }
    asm.call(signature.method);
    asm.op(ARETURN);
}
