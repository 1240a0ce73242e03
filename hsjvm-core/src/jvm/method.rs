//! The control flow of one method: its entry, blocks, switches, jumps and tail calls.

use super::assembler::{Assembler, Label, Type};
use super::data::has_tag_field;
use super::locals::{Locals, Slot};
use super::opcode::*;
use super::runtime::{self, DEPTH_LIMIT};
use super::signature::Signature;
use super::{Classes, Context, Threading};
use crate::ila::value::{Constructor, Rep};
use crate::ilb::liveness::{self, Labels, VarSet};
use crate::ilb::term::{Atom, Block, Code, CodeId, Exit, Join, Key, Statement, Var};
use crate::names::HashMap;

/// A switch on numbers with no more arms than this is a chain of comparisons.
const LONGEST_CHAIN: usize = 3;

pub struct Method<'a, 'pool, 'classes> {
    pub asm: &'a mut Assembler<'pool>,
    pub context: &'a Context<'a>,
    pub classes: &'a mut Classes<'classes>,
    pub code: &'a Code,
    pub locals: Locals<'a>,
    /// The variables that the current statement uses for the last time.
    pub dying: Vec<Var>,
    pub id: CodeId,
    /// The slot of the count of tail calls, if the method is given one.
    depth: Option<usize>,
    labels: Labels,
    /// By label. The method's own start, which is where it calls itself, has none.
    points: HashMap<Option<Var>, Point>,
}

struct Point {
    label: Label,
    /// `None` for one that is never used.
    parameters: Vec<Option<Var>>,
    needs: VarSet,
    /// The slots on arrival, once a jump has settled where the parameters go.
    arrival: Option<Vec<Slot>>,
    placed: bool,
}

/// Generates annotated code.
pub fn generate(
    asm: &mut Assembler<'_>,
    id: CodeId,
    code: &Code,
    context: &Context<'_>,
    classes: &mut Classes<'_>,
) {
    asm.set_line(code.line);
    let mut method = Method {
        asm,
        context,
        classes,
        code,
        locals: Locals::new(context, &code.variables),
        dying: Vec::new(),
        id,
        depth: None,
        labels: Labels::default(),
        points: HashMap::default(),
    };
    method.enter(&context.signatures[id.index()]);
    method.block(&code.body);
}

impl Method<'_, '_, '_> {
    fn enter(&mut self, signature: &Signature) {
        let code = self.code;
        let parameters: Vec<Var> = (0..code.arity).map(Var).collect();
        let passed = parameters.iter().filter(|var| code.variables[var.index()] != Rep::Token);
        if signature.is_packed() {
            self.locals.slots.push(Slot::Upper);
        } else {
            passed.clone().for_each(|&var| self.locals.assign(var, self.locals.slots.len()));
        }
        if signature.convention.takes_depth {
            self.depth = Some(self.locals.slots.len());
            self.locals.slots.push(Slot::Depth);
        }
        if signature.is_packed() {
            for &var in passed {
                self.asm.load(Type::Object, 0);
                self.asm.int(var.0 as i32);
                self.asm.op(AALOAD);
                runtime::from_reference(self.asm, code.variables[var.index()]);
                self.locals.define(self.asm, var);
            }
            self.locals.slots[0] = Slot::Stale;
        }
        if let (true, Some(depth)) = (signature.convention.checks_depth, self.depth) {
            self.bounce_if_deep(depth);
        }
        self.preload(signature.method.class);
        let (mut loops, mut calls) = (false, false);
        code.body.walk(&mut |block| {
            loops |= matches!(block.exit, Exit::Call(callee) if callee == self.id);
            calls |= matches!(block.exit, Exit::Call(_) | Exit::Apply)
                || block.statements.iter().any(|it| super::statement::is_call(&it.value.op));
        });
        if loops {
            self.locals.keep_only(&code.body.live);
            let mut start = self.point(&parameters, &code.body, VarSet::default());
            start.arrival = Some(self.locals.slots.clone());
            self.points.insert(None, start);
            self.place(None);
        }
        if calls {
            self.poll();
        }
    }

    /// Returns a bounce that will call this method again, with the same arguments.
    fn bounce_if_deep(&mut self, depth: usize) {
        let shallow = self.asm.label();
        self.asm.load(Type::Int, depth);
        self.asm.int(DEPTH_LIMIT);
        self.asm.branch(IF_ICMPLE, shallow);
        let record = self.classes.closures.record(self.id, self.code.arity as usize);
        record.build(self.asm, &mut |asm, at| self.locals.push(asm, Atom::Var(Var(at as u32))));
        self.asm.call(runtime::defer_thunk());
        self.asm.op(ARETURN);
        self.bind(shallow);
    }

    fn poll(&mut self) {
        if self.context.threading == Threading::Interruptible {
            self.asm.call(runtime::poll());
        }
    }

    pub fn bind(&mut self, label: Label) {
        self.asm.bind(label, self.locals.frame(), None);
    }

    fn block(&mut self, block: &Block) {
        self.locals.keep_only(&self.labels.expand(&block.live));
        let mut after_exit = VarSet::default();
        if let Exit::Switch(..) = block.exit {
            block.children(&mut |child| after_exit.add_all(&child.live));
            after_exit = self.labels.expand(&after_exit);
        }
        let test = self.fused_test(block, &after_exit);
        let statements = &block.statements[..block.statements.len() - usize::from(test.is_some())];
        let mut live = self.labels.expand(&liveness::at_exit(block));
        let operands = test.map_or(&block.operands, |test| &test.value.operands);
        live.add_atoms(operands);
        self.statements(statements, live);
        match &block.exit {
            Exit::Switch(arms, default) => {
                self.begin_exit(operands, &after_exit);
                self.switch(operands[0], test, arms, default);
            }
            Exit::Join(join) => self.join(join),
            Exit::Jump(label) => self.jump(Some(*label), operands),
            Exit::Call(callee) if *callee == self.id => self.jump(None, operands),
            exit => {
                self.begin_exit(operands, &after_exit);
                self.leave(exit, operands);
            }
        }
    }

    fn begin_exit(&mut self, operands: &[Atom], after: &VarSet) {
        let dying = operands.iter().filter_map(Atom::var).filter(|&var| !after.contains(var));
        self.dying = dying.collect();
        self.expire(operands);
    }

    /// The last statement, if it is a test whose only use is to choose between two arms.
    fn fused_test<'b>(&self, block: &'b Block, after: &VarSet) -> Option<&'b Statement> {
        let (Exit::Switch(arms, _), Some(last)) = (&block.exit, block.statements.last()) else {
            return None;
        };
        let fuses = matches!(arms[..], [(Key::Long(0 | 1), _)])
            && block.operands[0] == Atom::Var(last.target)
            && !after.contains(last.target)
            && super::primitive::is_test(&last.value.op);
        fuses.then_some(last)
    }

    fn leave(&mut self, exit: &Exit, operands: &[Atom]) {
        match exit {
            Exit::Return => self.push(operands[0]),
            Exit::Call(callee) => self.call(*callee, operands, true),
            Exit::Apply => self.apply(operands, true),
            Exit::Raise => {
                self.push(operands[0]);
                self.asm.call(runtime::exception_of());
                return self.asm.op(ATHROW);
            }
            _ => {
                self.asm.op(ACONST_NULL);
                return self.asm.op(ATHROW);
            }
        }
        self.asm.return_value(Type::of(self.code.result));
    }

    /// Pushes the callee's count of tail calls.
    pub fn push_depth(&mut self, tail: bool) {
        match self.depth {
            Some(slot) if tail => {
                self.asm.load(Type::Int, slot);
                self.asm.int(1);
                self.asm.op(IADD);
            }
            _ => self.asm.int(0),
        }
    }

    fn switch(&mut self, on: Atom, test: Option<&Statement>, arms: &[(Key, Block)], rest: &Block) {
        if let [(key, arm)] = arms {
            let otherwise = self.asm.label();
            let branch = match test {
                Some(test) if *key == Key::Long(1) => self.test(&test.value),
                Some(test) => self.test(&test.value).negated(),
                None => self.compare(on, *key),
            };
            self.asm.branch(branch.negated(), otherwise);
            let slots = self.locals.slots.clone();
            self.block(arm);
            return self.arm(otherwise, slots, rest);
        }
        self.locals.expiring.clear();
        let labels: Vec<Label> = arms.iter().map(|_| self.asm.label()).collect();
        let otherwise = self.asm.label();
        let keys = arms.iter().map(|(key, _)| match *key {
            Key::Con(constructor) => has_tag_field(constructor).then_some(constructor.tag as i32),
            Key::Long(value) => i32::try_from(value).ok().filter(|_| arms.len() > LONGEST_CHAIN),
        });
        match keys.zip(&labels).map(|(key, &label)| Some((key?, label))).collect::<Option<Vec<_>>>()
        {
            Some(cases) => {
                self.push_switch_key(on, arms[0].0, otherwise);
                self.asm.switch(&cases, otherwise);
            }
            None => {
                for ((key, _), &label) in arms.iter().zip(&labels) {
                    let branch = self.compare(on, *key);
                    self.asm.branch(branch, label);
                }
                self.asm.branch(GOTO, otherwise);
            }
        }
        let slots = self.locals.slots.clone();
        self.arm(otherwise, slots.clone(), rest);
        for ((_, arm), label) in arms.iter().zip(labels) {
            self.arm(label, slots.clone(), arm);
        }
    }

    fn arm(&mut self, label: Label, slots: Vec<Slot>, block: &Block) {
        self.locals.slots = slots;
        self.bind(label);
        self.block(block);
    }

    /// Pushes a tag, or a long as an int. One that does not fit goes to `otherwise`.
    fn push_switch_key(&mut self, on: Atom, example: Key, otherwise: Label) {
        self.push(on);
        if let Key::Con(_) = example {
            self.asm.class_op(CHECKCAST, runtime::tagged());
            return self.asm.get_field(runtime::tag_field());
        }
        self.asm.op(L2I);
        self.asm.op(I2L);
        self.push(on);
        self.asm.op(LCMP);
        self.asm.branch(IFNE, otherwise);
        self.push(on);
        self.asm.op(L2I);
    }

    /// Prepares a branch, and returns the one that is taken if the key matches.
    fn compare(&mut self, on: Atom, key: Key) -> Opcode {
        self.push(on);
        match key {
            Key::Long(value) => {
                self.asm.long(value);
                self.asm.op(LCMP);
                IFEQ
            }
            Key::Con(constructor) => self.compare_constructor(constructor),
        }
    }

    /// The same for the value that is on the stack.
    pub fn compare_constructor(&mut self, constructor: Constructor) -> Opcode {
        if has_tag_field(constructor) {
            self.asm.class_op(CHECKCAST, runtime::tagged());
            self.asm.get_field(runtime::tag_field());
            self.asm.int(constructor.tag as i32);
            IF_ICMPEQ
        } else if constructor.fields.is_empty() {
            self.asm.get_static(runtime::nullary(constructor.tag));
            IF_ACMPEQ
        } else {
            self.asm.class_op(INSTANCEOF, self.classes.layouts.class(constructor));
            IFNE
        }
    }

    fn point(&mut self, parameters: &[Var], code: &Block, needs: VarSet) -> Point {
        let used = |&var: &Var| {
            (code.live.contains(var) && self.code.variables[var.index()] != Rep::Token)
                .then_some(var)
        };
        let parameters = parameters.iter().map(used).collect();
        Point { label: self.asm.label(), parameters, needs, arrival: None, placed: false }
    }

    fn join(&mut self, join: &Join) {
        self.labels.enter(join);
        for point in &join.points {
            let needs = self.labels.needs(point.label).clone();
            let state = self.point(&point.parameters, &point.code, needs);
            self.points.insert(Some(point.label), state);
        }
        self.block(&join.body);
        // Points are placed as they are reached, so that one that never is leaves no dead code.
        loop {
            let is_due = |label| {
                let point: &Point = &self.points[&Some(label)];
                point.arrival.is_some() && !point.placed
            };
            let Some(point) = join.points.iter().find(|point| is_due(point.label)) else { break };
            self.place(Some(point.label));
            if join.recursive {
                self.poll();
            }
            self.block(&point.code);
        }
    }

    fn place(&mut self, key: Option<Var>) {
        let Some(point) = self.points.get_mut(&key) else { return };
        point.placed = true;
        self.locals.slots = point.arrival.clone().unwrap_or_default();
        let label = point.label;
        self.bind(label);
    }

    /// Moves the arguments through the stack, so that their order does not matter.
    fn jump(&mut self, key: Option<Var>, arguments: &[Atom]) {
        let mut point = self.points.remove(&key).expect("a jump should be within its join");
        let passed = point.parameters.iter().zip(arguments);
        let passed: Vec<(Var, Atom)> =
            passed.filter_map(|(it, &atom)| Some(((*it)?, atom))).collect();
        self.begin_exit(arguments, &point.needs);
        if point.arrival.is_none() {
            self.settle_parameters(&passed, &point.needs);
        }
        let mut moved = Vec::new();
        for &(parameter, atom) in &passed {
            let home = self.locals.home(parameter);
            if !matches!(atom, Atom::Var(var) if self.locals.home(var) == home) {
                self.push(atom);
                moved.push(parameter);
            }
        }
        for &parameter in moved.iter().rev() {
            self.asm.store(self.locals.type_of(parameter), self.locals.home(parameter));
        }
        self.locals.keep_only(&point.needs);
        for &(parameter, _) in &passed {
            self.locals.assign(parameter, self.locals.home(parameter));
        }
        let arrival = point.arrival.get_or_insert_with(|| self.locals.slots.clone());
        arrival.resize(arrival.len().max(self.locals.slots.len()), Slot::Free);
        for (slot, state) in self.locals.slots.iter().enumerate() {
            match (*state, arrival[slot]) {
                (Slot::Stale, Slot::Free) if point.placed => self.asm.clear(slot),
                (Slot::Stale, Slot::Free) => arrival[slot] = Slot::Stale,
                _ => {}
            }
        }
        self.asm.branch(GOTO, point.label);
        self.points.insert(key, point);
    }

    /// Gives each parameter a slot: where its first argument already is, if possible.
    fn settle_parameters(&mut self, passed: &[(Var, Atom)], needs: &VarSet) {
        let before = self.locals.slots.clone();
        self.locals.keep_only(needs);
        let mut homeless = Vec::new();
        for &(parameter, atom) in passed {
            let ty = self.locals.type_of(parameter);
            match atom {
                Atom::Var(var)
                    if self.code.variables[var.index()] != Rep::Token
                        && self.locals.is_vacant(self.locals.home(var), ty) =>
                {
                    self.locals.assign(parameter, self.locals.home(var));
                }
                _ => homeless.push((parameter, ty)),
            }
        }
        for (parameter, ty) in homeless {
            self.locals.assign(parameter, self.locals.vacancy(ty));
        }
        self.locals.slots = before;
    }
}
