//! Guesses what each variable holds, from the way in which it is used.
//!
//! Note [Expectations]
//!
//! `Thunk` has subclasses, so a test for it takes seven instructions and two dependent loads. A
//! test for a final class, or for one object, takes a single instruction. So where the value is
//! going to be matched as a list, say, evaluation first asks whether it is a `Cons` or `[]`.
//! Types are gone by now, and a wrong guess only costs that time.

use crate::ila::primitive::{Operation, Primitive, Special};
use crate::ila::value::Constructor;
use crate::ilb::term::{Atom, Block, CodeId, Exit, Key, Op, Program, Value, Var};
use crate::jvm::Expected;
use crate::names::HashMap;
use std::rc::Rc;

type Place = (CodeId, Var);

#[derive(Default)]
struct Uses {
    /// The constructors as which each variable is matched or read. A function has none.
    direct: HashMap<Place, Vec<Constructor>>,
    /// The variables whose values reach each variable.
    sources: HashMap<Place, Vec<Place>>,
    /// The keys of `direct`, in the order of the code.
    order: Vec<Place>,
}

pub fn infer(program: &Program, hot: &[bool]) -> HashMap<Place, Expected> {
    let mut uses = Uses::default();
    for (index, code) in program.codes.iter().enumerate().filter(|&(index, _)| hot[index]) {
        let mut points = HashMap::default();
        code.body.walk(&mut |block| uses.block(CodeId(index as u32), block, &mut points));
    }
    let families = uses.families();
    let mut expected = HashMap::default();
    for place in &uses.order {
        let family = uses.direct[place].first().map(|member| families[member].clone());
        expected.insert(*place, family.map_or(Expected::Function, Expected::Data));
    }
    let mut pending = uses.order;
    while let Some(place) = pending.pop() {
        for source in uses.sources.remove(&place).unwrap_or_default() {
            if !expected.contains_key(&source) {
                expected.insert(source, expected[&place].clone());
                pending.push(source);
            }
        }
    }
    expected
}

impl Uses {
    fn block<'p>(&mut self, id: CodeId, block: &'p Block, points: &mut HashMap<Var, &'p [Var]>) {
        for statement in &block.statements {
            self.value(id, statement.target, &statement.value);
        }
        match &block.exit {
            Exit::Call(callee) => self.pass(id, &block.operands, *callee),
            Exit::Apply => self.note(id, block.operands[0], None),
            Exit::Switch(arms, _) => {
                for (key, _) in arms {
                    if let Key::Con(constructor) = *key {
                        self.note(id, block.operands[0], Some(constructor));
                    }
                }
            }
            Exit::Join(join) => {
                points.extend(join.points.iter().map(|it| (it.label, &it.parameters[..])))
            }
            Exit::Jump(label) => {
                for (&argument, &parameter) in block.operands.iter().zip(points[label]) {
                    self.flow(id, argument, (id, parameter));
                }
            }
            Exit::Return | Exit::Raise | Exit::Unreachable => {}
        }
    }

    fn value(&mut self, id: CodeId, target: Var, Value { op, operands }: &Value) {
        match op {
            Op::Eval | Op::Peek => self.flow(id, operands[0], (id, target)),
            Op::Field(constructor, _) => self.note(id, operands[0], Some(*constructor)),
            Op::Apply(_) => self.note(id, operands[0], None),
            Op::Call(code, _) | Op::Closure(code) | Op::Wager { thunk: code, .. } => {
                self.pass(id, operands, *code);
            }
            Op::Operate(Operation::Primitive(Primitive::Special(Special::IsSmallInteger))) => {
                self.note(id, operands[0], Some(Constructor::int()));
            }
            Op::Operate(Operation::Foreign(call)) if call.is_on_integers() => {
                operands.iter().for_each(|&it| self.note(id, it, Some(Constructor::int())));
            }
            _ => {}
        }
    }

    fn note(&mut self, id: CodeId, atom: Atom, constructor: Option<Constructor>) {
        let Atom::Var(var) = atom else { return };
        let seen = self.direct.entry((id, var)).or_insert_with(|| {
            self.order.push((id, var));
            Vec::new()
        });
        constructor.into_iter().for_each(|constructor| add_sibling(seen, constructor));
    }

    fn pass(&mut self, id: CodeId, arguments: &[Atom], callee: CodeId) {
        for (position, &argument) in (0..).zip(arguments) {
            self.flow(id, argument, (callee, Var(position)));
        }
    }

    fn flow(&mut self, id: CodeId, atom: Atom, destination: Place) {
        if let Atom::Var(var) = atom {
            self.sources.entry(destination).or_default().push((id, var));
        }
    }

    /// For each constructor, those with which it shares a variable anywhere. Those with fields
    /// come first, being the commoner.
    fn families(&self) -> HashMap<Constructor, Rc<[Constructor]>> {
        let mut families = HashMap::<Constructor, Vec<Constructor>>::default();
        for seen in self.order.iter().map(|place| &self.direct[place]) {
            for &member in seen {
                let family = families.entry(member).or_insert_with(|| vec![member]);
                seen.iter().for_each(|&sibling| add_sibling(family, sibling));
            }
        }
        let arrange = |(member, mut family): (Constructor, Vec<Constructor>)| {
            family.sort_by_key(|it| (it.fields.is_empty(), std::cmp::Reverse(it.tag)));
            (member, family.into())
        };
        families.into_iter().map(arrange).collect()
    }
}

/// One member speaks for a family whose tags are fields.
fn add_sibling(family: &mut Vec<Constructor>, new: Constructor) {
    let fits = |old: &Constructor| old.family_size == new.family_size && old.tag != new.tag;
    if family.is_empty() || !crate::jvm::has_tag_field(new) && family.iter().all(fits) {
        family.push(new);
    }
}
