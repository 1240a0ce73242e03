//! The terms of ILB.
//!
//! Code is a tree of blocks: straight-line statements and then one exit. Nothing nests inside a
//! statement, and every evaluation, call and allocation is one statement.

use super::liveness::VarSet;
use crate::ila::primitive::Operation;
use crate::ila::value::{Constant, Constructor, Literal, Rep};
use crate::names::{Name, Symbol};
use crate::{codec_enum, codec_struct};
use std::sync::Arc;

/// The most arguments that one unknown call passes.
pub const WIDEST_APPLY: usize = 8;

/// Constructors without fields are the same objects in every type. The runtime has this many.
pub const RUNTIME_NULLARIES: u32 = 4;

macro_rules! indices {
    ($($(#[$doc:meta])* $type:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $type(pub u32);

        impl $type {
            #[inline(always)]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        codec_struct!($type(index));
    )*};
}

indices! {
    /// A variable or label of one [`Code`].
    Var;
    /// A position in [`Program::codes`].
    CodeId;
    /// A position in [`Program::statics`].
    StaticId;
}

/// Code and static objects that refer to each other by position: first those of one binding, and
/// after linking those of a whole jar.
#[derive(Clone, Debug, Default)]
pub struct Program {
    pub codes: Vec<Code>,
    /// Each is a `Construct`, a `Closure` or a `Constant`, and no operand is a variable.
    pub statics: Vec<Value>,
}

/// A top-level binding.
#[derive(Clone, Debug)]
pub struct Binding {
    pub program: Program,
    pub value: Atom,
    /// The other binding that this merely renames. [`Binding::value`] serves in a cycle of those.
    pub alias: Option<Name>,
}

/// A closed function. What a closure captures, it passes as leading arguments.
#[derive(Clone, Debug)]
pub struct Code {
    /// The top-level binding that this came from, and its line.
    pub owner: Name,
    pub line: u32,
    pub hint: Symbol,
    /// The parameters are the first variables.
    pub arity: u32,
    /// The representation of each variable. A label's is `Token`.
    pub variables: Vec<Rep>,
    /// A number, or `Value` for any reference.
    pub result: Rep,
    pub body: Block,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Atom {
    Var(Var),
    Literal(Literal),
    /// A constructor without fields, by a tag below [`RUNTIME_NULLARIES`].
    Nullary(u32),
    Static(StaticId),
    /// Another binding. The linker resolves these.
    Global(Name),
    /// An element of a frame. See Note [Spilling] and Note [Linked closures].
    Spilled(Var, u32, Rep),
    /// A token, or a field that a `Tie` will fill.
    Void,
}

#[derive(Clone, Debug)]
pub struct Statement {
    /// A `Token` variable if there is no result.
    pub target: Var,
    pub value: Value,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Value {
    pub op: Op,
    pub operands: Vec<Atom>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Eval,
    Field(Constructor, u32),
    Construct(Constructor),
    /// A function of the code's remaining parameters, or a thunk if the operands leave none.
    Closure(CodeId),
    /// A thunk for a field of the first operand. A second operand is a sibling whose ring it joins.
    Select(Constructor, u32),
    /// Stores the second operand in a field of the first, to close a cycle of new objects.
    Tie(Knot, u32),
    /// An evaluated literal; but a static string is a thunk.
    Constant(Arc<Constant>),
    Call(CodeId, Demand),
    /// Calls the first operand, which may be a thunk, and of any arity.
    Apply(Demand),
    Operate(Operation),
    NewFrame(u32),
    /// Stores the second operand in the first, a frame.
    Spill(u32),
    /// A closure of `thunk`, or the result of `attempt`. See Note [Optimism].
    Wager {
        thunk: CodeId,
        attempt: CodeId,
    },
    /// The operand's value if it has been evaluated, and otherwise null.
    Peek,
}

/// What kind of object a `Tie` stores into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Knot {
    Data(Constructor),
    /// With its number of captures.
    Closure(CodeId, u32),
    Selector,
}

/// What the caller does with a call's result, which may be a thunk or a bounce.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Demand {
    Evaluate,
    /// The callee is an action: finish it, but leave its result as it is.
    Run,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub statements: Vec<Statement>,
    pub exit: Exit,
    /// The exit's operands.
    pub operands: Vec<Atom>,
    /// What is live on entry, once [`super::liveness::annotate`] has run.
    pub live: VarSet,
}

#[derive(Clone, Debug)]
pub enum Exit {
    /// Returns the operand, even if it is a thunk.
    Return,
    Call(CodeId),
    Apply,
    Jump(Var),
    /// Tests the operand, which is evaluated. The last block is the default.
    Switch(Vec<(Key, Block)>, Box<Block>),
    Join(Box<Join>),
    Raise,
    Unreachable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    Long(i64),
    Con(Constructor),
}

#[derive(Clone, Debug)]
pub struct Join {
    pub recursive: bool,
    pub points: Vec<Point>,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Point {
    pub label: Var,
    pub parameters: Vec<Var>,
    pub code: Block,
}

impl Program {
    pub fn add_code(&mut self, code: Code) -> CodeId {
        self.codes.push(code);
        CodeId(self.codes.len() as u32 - 1)
    }

    pub fn add_static(&mut self, value: Value) -> StaticId {
        self.statics.push(value);
        StaticId(self.statics.len() as u32 - 1)
    }

    /// Visits every atom, and every mention of code.
    pub fn visit(&mut self, atom: &mut dyn FnMut(&mut Atom), code: &mut dyn FnMut(&mut CodeId)) {
        for Code { body, .. } in &mut self.codes {
            body.walk_mut(&mut |block| {
                block.atoms_mut(atom);
                block.codes_mut(code);
            });
        }
        for value in &mut self.statics {
            value.operands.iter_mut().for_each(&mut *atom);
            value.op.code_mut().into_iter().for_each(&mut *code);
        }
    }

    /// Whether an atom may be a thunk, in code with these variables.
    pub fn is_lazy(&self, variables: &[Rep], atom: Atom) -> bool {
        match atom {
            Atom::Var(var) => variables[var.index()] == Rep::Lazy,
            Atom::Spilled(_, _, rep) => rep == Rep::Lazy,
            Atom::Static(id) => self.is_thunk(&self.statics[id.index()]),
            _ => false,
        }
    }

    /// Whether an object is born unevaluated.
    pub fn is_thunk(&self, value: &Value) -> bool {
        match &value.op {
            Op::Closure(code) => self.codes[code.index()].arity as usize == value.operands.len(),
            Op::Constant(constant) => matches!(**constant, Constant::String(_)),
            _ => false,
        }
    }
}

impl Code {
    /// Code with these parameters, whose body is yet to be set.
    pub fn new(owner: Name, line: u32, hint: Symbol, parameters: Vec<Rep>, result: Rep) -> Code {
        let (arity, body) = (parameters.len() as u32, Block::unreachable());
        Code { owner, line, hint, arity, variables: parameters, result, body }
    }

    #[inline(always)]
    pub fn parameters(&self) -> &[Rep] {
        &self.variables[..self.arity as usize]
    }

    pub fn take_body(&mut self) -> Block {
        std::mem::replace(&mut self.body, Block::unreachable())
    }
}

/// Adds a variable to those of a [`Code`].
pub fn fresh(variables: &mut Vec<Rep>, rep: Rep) -> Var {
    variables.push(rep);
    Var(variables.len() as u32 - 1)
}

/// Allocates objects that may refer to each other. Their variables must be the newest, and in
/// ascending order, so that an operand which is no older than its object does not exist yet.
pub fn tie_knots(mut objects: Vec<Statement>, variables: &mut Vec<Rep>) -> Vec<Statement> {
    let mut ties = Vec::new();
    for Statement { target, value } in &mut objects {
        let knot = match value.op {
            Op::Construct(constructor) => Knot::Data(constructor),
            Op::Closure(code) => Knot::Closure(code, value.operands.len() as u32),
            _ => Knot::Selector,
        };
        for (index, operand) in value.operands.iter_mut().enumerate() {
            if operand.var().is_some_and(|var| var >= *target) {
                let operands = vec![Atom::Var(*target), std::mem::replace(operand, Atom::Void)];
                let done = fresh(variables, Rep::Token);
                ties.push(Statement::new(done, Op::Tie(knot, index as u32), operands));
            }
        }
    }
    objects.append(&mut ties);
    objects
}

impl Atom {
    /// The variable that this reads.
    #[inline(always)]
    pub fn var(&self) -> Option<Var> {
        match self {
            Atom::Var(var) | Atom::Spilled(var, ..) => Some(*var),
            _ => None,
        }
    }
}

impl Statement {
    pub fn new(target: Var, op: Op, operands: Vec<Atom>) -> Statement {
        Statement { target, value: Value { op, operands } }
    }
}

impl Op {
    /// Whether this only makes an object, and so may move or go.
    #[inline(always)]
    pub fn allocates(&self) -> bool {
        matches!(self, Op::Construct(_) | Op::Closure(_) | Op::Select(..))
    }

    /// The code that this names.
    #[inline(always)]
    pub fn code_mut(&mut self) -> Option<&mut CodeId> {
        match self {
            Op::Closure(code) | Op::Call(code, _) | Op::Tie(Knot::Closure(code, _), _) => {
                Some(code)
            }
            _ => None,
        }
    }
}

impl Block {
    pub fn new(statements: Vec<Statement>, exit: Exit, operands: Vec<Atom>) -> Block {
        Block { statements, exit, operands, live: VarSet::default() }
    }

    pub fn unreachable() -> Block {
        Block::new(Vec::new(), Exit::Unreachable, Vec::new())
    }

    /// Visits the blocks directly inside this one.
    pub fn children<'a>(&'a self, visit: &mut dyn FnMut(&'a Block)) {
        match &self.exit {
            Exit::Switch(arms, default) => {
                arms.iter().for_each(|(_, arm)| visit(arm));
                visit(default);
            }
            Exit::Join(join) => {
                visit(&join.body);
                join.points.iter().for_each(|point| visit(&point.code));
            }
            _ => {}
        }
    }

    pub fn children_mut(&mut self, visit: &mut dyn FnMut(&mut Block)) {
        match &mut self.exit {
            Exit::Switch(arms, default) => {
                arms.iter_mut().for_each(|(_, arm)| visit(arm));
                visit(default);
            }
            Exit::Join(join) => {
                visit(&mut join.body);
                join.points.iter_mut().for_each(|point| visit(&mut point.code));
            }
            _ => {}
        }
    }

    /// Visits this block and then all inside it.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Block)) {
        visit(self);
        self.children(&mut |child| child.walk(visit));
    }

    pub fn walk_mut(&mut self, visit: &mut dyn FnMut(&mut Block)) {
        visit(self);
        self.children_mut(&mut |child| child.walk_mut(visit));
    }

    /// Visits the operands of the statements and of the exit, but not those of inner blocks.
    pub fn atoms_mut(&mut self, visit: &mut dyn FnMut(&mut Atom)) {
        for statement in &mut self.statements {
            statement.value.operands.iter_mut().for_each(&mut *visit);
        }
        self.operands.iter_mut().for_each(visit);
    }

    /// Visits the code that the statements and the exit name, but not inner blocks.
    pub fn codes_mut(&mut self, visit: &mut dyn FnMut(&mut CodeId)) {
        for statement in &mut self.statements {
            if let Some(code) = statement.value.op.code_mut() {
                visit(code);
            }
        }
        if let Exit::Call(code) = &mut self.exit {
            visit(code);
        }
    }

    /// Renames every variable and label, here and in inner blocks.
    pub fn rename(&mut self, rename: &mut dyn FnMut(Var) -> Var) {
        self.walk_mut(&mut |block| {
            for statement in &mut block.statements {
                statement.target = rename(statement.target);
            }
            block.atoms_mut(&mut |atom| {
                if let Atom::Var(var) | Atom::Spilled(var, ..) = atom {
                    *var = rename(*var);
                }
            });
            match &mut block.exit {
                Exit::Jump(label) => *label = rename(*label),
                Exit::Join(join) => {
                    for point in &mut join.points {
                        point.label = rename(point.label);
                        point.parameters.iter_mut().for_each(|var| *var = rename(*var));
                    }
                }
                _ => {}
            }
        });
    }
}

codec_struct!(Program { codes, statics });
codec_struct!(Binding { program, value, alias });
codec_struct!(Code { owner, line, hint, arity, variables, result, body });
codec_enum!(Atom {
    0 => Var(var),
    1 => Literal(literal),
    2 => Nullary(tag),
    3 => Static(id),
    4 => Global(name),
    5 => Spilled(frame, index, rep),
    6 => Void,
});
codec_struct!(Statement { target, value });
codec_struct!(Value { op, operands });
codec_enum!(Op {
    0 => Eval,
    1 => Field(constructor, index),
    2 => Construct(constructor),
    3 => Closure(code),
    4 => Select(constructor, index),
    5 => Tie(knot, index),
    6 => Constant(constant),
    7 => Call(code, demand),
    8 => Apply(demand),
    9 => Operate(operation),
    10 => NewFrame(size),
    11 => Spill(index),
    12 => Wager { thunk, attempt },
    13 => Peek,
});
codec_enum!(Knot { 0 => Data(constructor), 1 => Closure(code, captures), 2 => Selector });
codec_enum!(Demand { 0 => Evaluate, 1 => Run });
codec_struct!(Block { statements, exit, operands, live });
codec_enum!(Exit {
    0 => Return,
    1 => Call(code),
    2 => Apply,
    3 => Jump(label),
    4 => Switch(arms, default),
    5 => Join(join),
    6 => Raise,
    7 => Unreachable,
});
codec_enum!(Key { 0 => Long(value), 1 => Con(constructor) });
codec_struct!(Join { recursive, points, body });
codec_struct!(Point { label, parameters, code });
