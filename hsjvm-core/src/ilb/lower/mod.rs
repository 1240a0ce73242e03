//! From ILA-ANF to ILB: control flow here, and allocation in [`closures`].

mod captures;
mod closures;

use super::canonical;
use super::term::{
    Atom, Binding, Block, CodeId, Demand, Exit, Join, Key, Op, Point, Program, RUNTIME_NULLARIES,
    Statement, Value, Var, fresh,
};
use super::usage::{self, Usage};
use crate::anf::term::{self as anf, Case, Expr};
use crate::ila::primitive::{Operation, Primitive, Special};
use crate::ila::term::Pattern;
use crate::ila::value::{self, Constant, Rep};
use crate::names::{HashMap, Name};
use closures::LocalFunction;

pub fn binding(binding: &anf::Binding) -> Binding {
    let mut lowering = Lowering {
        owner: binding.name,
        line: binding.attributes.line,
        usage: usage::analyse(binding),
        program: Program::default(),
        captures: Vec::new(),
        functions: HashMap::default(),
        atoms: vec![Atom::Void; binding.variables as usize],
        shadowed: Vec::new(),
        variables: Vec::new(),
        statements: Vec::new(),
    };
    let value = lowering.top_level(&binding.body);
    canonical::reorder(&mut lowering.program, &lowering.captures);
    let alias = match binding.body {
        Expr::Atom(anf::Atom::Global(name)) => Some(name),
        _ => None,
    };
    Binding { program: lowering.program, value, alias }
}

struct Lowering {
    owner: Name,
    line: u32,
    usage: Vec<Usage>,
    program: Program,
    /// How many of each code's parameters are captures.
    captures: Vec<u32>,
    functions: HashMap<u32, LocalFunction>,
    /// What each ILA-ANF variable is in the code being built. Tokens stay `Void`.
    atoms: Vec<Atom>,
    /// Earlier entries of `atoms`, to restore when a scope ends.
    shadowed: Vec<(u32, Atom)>,
    /// Those of the code being built.
    variables: Vec<Rep>,
    /// Those of the block being built.
    statements: Vec<Statement>,
}

/// Where an expression's outcome goes.
#[derive(Clone, Copy)]
enum Target {
    Return,
    Jump(Var, Outcome),
}

/// What a `case` wants of its scrutinee. For a step, that is the result alone.
#[derive(Clone, Copy)]
struct Outcome {
    rep: Rep,
    demand: Demand,
}

const EVALUATED: Outcome = Outcome { rep: Rep::Value, demand: Demand::Evaluate };

/// An exit and its operands.
type Ending = (Exit, Vec<Atom>);

impl Lowering {
    fn bind(&mut self, id: u32, atom: Atom) {
        self.shadowed.push((id, std::mem::replace(&mut self.atoms[id as usize], atom)));
    }

    /// A new variable that stands for `binder`.
    fn declare(&mut self, binder: &value::Var) -> Var {
        let var = fresh(&mut self.variables, binder.rep);
        if binder.rep != Rep::Token {
            self.bind(binder.id, Atom::Var(var));
        }
        var
    }

    fn emit(&mut self, rep: Rep, op: Op, operands: Vec<Atom>) -> Atom {
        let target = fresh(&mut self.variables, rep);
        self.statements.push(Statement::new(target, op, operands));
        if rep == Rep::Token { Atom::Void } else { Atom::Var(target) }
    }

    fn make_static(&mut self, op: Op, operands: Vec<Atom>) -> Atom {
        Atom::Static(self.program.add_static(Value { op, operands }))
    }

    fn atom(&mut self, atom: &anf::Atom) -> Atom {
        match *atom {
            anf::Atom::Var(var) => self.atoms[var.index()],
            anf::Atom::Global(name) => Atom::Global(name),
            anf::Atom::Literal(literal) => Atom::Literal(literal),
            anf::Atom::Con(nullary) if nullary.tag < RUNTIME_NULLARIES => {
                Atom::Nullary(nullary.tag)
            }
            anf::Atom::Con(nullary) => self.make_static(Op::Construct(nullary), Vec::new()),
        }
    }

    fn atoms(&mut self, atoms: &[anf::Atom]) -> Vec<Atom> {
        atoms.iter().map(|atom| self.atom(atom)).collect()
    }

    /// Builds a block, whose bindings end with it.
    fn block(&mut self, build: impl FnOnce(&mut Self) -> Ending) -> Block {
        let (outer, scope) = (std::mem::take(&mut self.statements), self.shadowed.len());
        let (exit, operands) = build(self);
        while self.shadowed.len() > scope {
            let Some((id, atom)) = self.shadowed.pop() else { break };
            self.atoms[id as usize] = atom;
        }
        Block::new(std::mem::replace(&mut self.statements, outer), exit, operands)
    }

    /// Allocates the expression's leading `let`s, and returns the rest.
    fn allocate<'a>(&mut self, mut expr: &'a Expr) -> &'a Expr {
        loop {
            match expr {
                Expr::Let(binding) => {
                    self.let_binding(&binding.binder, &binding.value);
                    expr = &binding.body;
                }
                Expr::LetRec(group) => {
                    self.recursive_group(&group.bindings);
                    expr = &group.body;
                }
                _ => return expr,
            }
        }
    }

    fn tail(&mut self, expr: &Expr, target: Target) -> Ending {
        let expr = self.allocate(expr);
        if let Some(ending) = self.raise(expr) {
            return ending;
        }
        match (expr, target) {
            (Expr::Case(case), _) => self.case(case, target),
            (Expr::Join(join), _) => self.join(join, target),
            (Expr::Jump(label, arguments), _) => {
                let label = self.atoms[label.index()].var().expect("a label should be in scope");
                (Exit::Jump(label), self.atoms(arguments))
            }
            (_, Target::Jump(label, outcome)) => {
                (Exit::Jump(label), vec![self.compute(expr, outcome)])
            }
            (Expr::Atom(atom), Target::Return) => (Exit::Return, vec![self.atom(atom)]),
            (Expr::App(callee, arguments), Target::Return) => match self.call(callee, arguments) {
                (Some(code), operands) => (Exit::Call(code), operands),
                (None, operands) => (Exit::Apply, operands),
            },
            (_, Target::Return) => (Exit::Return, vec![self.compute(expr, EVALUATED)]),
        }
    }

    fn raise(&mut self, expr: &Expr) -> Option<Ending> {
        match expr {
            Expr::Prim(
                Operation::Primitive(Primitive::Special(Special::Raise | Special::RaiseIo)),
                arguments,
            ) => Some((Exit::Raise, self.atoms(&arguments[..1]))),
            _ => None,
        }
    }

    /// The outcome of an expression that has no control flow of its own.
    fn compute(&mut self, expr: &Expr, outcome: Outcome) -> Atom {
        match expr {
            Expr::Atom(atom) if outcome.rep == Rep::Value => self.evaluate(atom),
            Expr::Atom(atom) => self.atom(atom),
            Expr::Constant(constant) => match **constant {
                Constant::String(_) => {
                    self.emit(Rep::Value, Op::Constant(constant.clone()), vec![])
                }
                Constant::BigInteger(_) => self.make_static(Op::Constant(constant.clone()), vec![]),
            },
            Expr::App(callee, arguments) => {
                let (code, operands) = self.call(callee, arguments);
                let op = code.map_or(Op::Apply(outcome.demand), |it| Op::Call(it, outcome.demand));
                self.emit(outcome.rep, op, operands)
            }
            Expr::Con(step, fields) if step.is_step() => self.atom(&fields[1]),
            Expr::Con(constructor, fields) => {
                let fields = self.atoms(fields);
                self.value(Op::Construct(*constructor), fields)
            }
            Expr::Prim(operation, arguments) => {
                let signature = operation.signature();
                let effects = usize::from(signature.parameters.last() == Some(&Rep::Token));
                let operands = self.atoms(&arguments[..arguments.len() - effects]);
                match operation {
                    Operation::Primitive(Primitive::Special(Special::NewToken)) => Atom::Void,
                    _ => {
                        let rep = signature.result.unwrap_or(Rep::Token);
                        self.emit(rep, Op::Operate(operation.clone()), operands)
                    }
                }
            }
            Expr::Lambda(lambda) => self.anonymous_function(lambda),
            Expr::Let(_) | Expr::LetRec(_) | Expr::Case(_) | Expr::Join(_) | Expr::Jump(..) => {
                unreachable!("control flow is lowered by `tail`")
            }
        }
    }

    /// Evaluates an atom. Later uses of a variable get the value, and not the spent thunk.
    fn evaluate(&mut self, source: &anf::Atom) -> Atom {
        let atom = self.atom(source);
        let may_be_thunk = match atom {
            Atom::Static(id) => self.program.is_thunk(&self.program.statics[id.index()]),
            Atom::Global(_) => true,
            _ => self.local_rep(atom) == Some(Rep::Lazy),
        };
        if !may_be_thunk {
            return atom;
        }
        let value = self.emit(Rep::Value, Op::Eval, vec![atom]);
        if let (anf::Atom::Var(var), Some(_)) = (source, atom.var()) {
            self.bind(var.id, value);
        }
        value
    }

    /// The code to call if it is known, and the operands.
    fn call(&mut self, callee: &anf::Atom, arguments: &[anf::Atom]) -> (Option<CodeId>, Vec<Atom>) {
        let mut arguments = self.atoms(arguments);
        let function = match callee {
            anf::Atom::Var(var) => self.functions.get(&var.id),
            _ => None,
        };
        let callee = match function {
            Some(function) if arguments.len() >= function.arity => {
                let (code, surplus) = (function.code, arguments.split_off(function.arity));
                let needs = function.needs.iter().map(|&id| self.atoms[id as usize]);
                let operands = needs.chain(arguments).collect();
                if surplus.is_empty() {
                    return (Some(code), operands);
                }
                arguments = surplus;
                self.emit(Rep::Value, Op::Call(code, Demand::Evaluate), operands)
            }
            _ => self.atom(callee),
        };
        arguments.insert(0, callee);
        (None, arguments)
    }

    fn case(&mut self, case: &Case, target: Target) -> Ending {
        let outcome = match (case.binder.rep, case.alternatives.first()) {
            (Rep::Step, Some(step)) => {
                Outcome { rep: step.pattern.variables()[1].rep, demand: Demand::Run }
            }
            (Rep::Step | Rep::Token, _) => Outcome { rep: Rep::Token, demand: Demand::Run },
            (rep, _) => Outcome { rep, demand: Demand::Evaluate },
        };
        let scrutinee = self.allocate(&case.scrutinee);
        if let Some(ending) = self.raise(scrutinee) {
            return ending;
        }
        if !matches!(scrutinee, Expr::Case(_) | Expr::Join(_)) {
            let atom = self.compute(scrutinee, outcome);
            return self.branches(case, atom, target);
        }
        let label = fresh(&mut self.variables, Rep::Token);
        let parameter = fresh(&mut self.variables, outcome.rep);
        let atom = if outcome.rep == Rep::Token { Atom::Void } else { Atom::Var(parameter) };
        let body = self.block(|this| this.tail(scrutinee, Target::Jump(label, outcome)));
        let code = self.block(|this| this.branches(case, atom, target));
        let points = vec![Point { label, parameters: vec![parameter], code }];
        (Exit::Join(Box::new(Join { recursive: false, points, body })), Vec::new())
    }

    fn branches(&mut self, case: &Case, outcome: Atom, target: Target) -> Ending {
        self.bind(case.binder.id, outcome);
        let mut tested: Vec<&anf::Alternative> = case.alternatives.iter().collect();
        let last = match &case.default {
            Some(_) => None,
            None if tested.is_empty() => return (Exit::Unreachable, Vec::new()),
            // A class test also serves the cast that follows it, so leave out one without fields.
            None => {
                let bare = tested.iter().rposition(|it| it.pattern.variables().is_empty());
                Some(tested.remove(bare.unwrap_or(tested.len() - 1)))
            }
        };
        let otherwise = |this: &mut Self| match (last, &case.default) {
            (Some(last), _) => this.alternative(last, outcome, target),
            (None, Some(default)) => this.tail(default, target),
            (None, None) => (Exit::Unreachable, Vec::new()),
        };
        if tested.is_empty() {
            return otherwise(self);
        }
        let mut arms = Vec::with_capacity(tested.len());
        for alternative in tested {
            let key = match alternative.pattern {
                Pattern::Con(constructor, _) => Key::Con(constructor),
                Pattern::Long(value) => Key::Long(value),
            };
            arms.push((key, self.block(|this| this.alternative(alternative, outcome, target))));
        }
        (Exit::Switch(arms, Box::new(self.block(otherwise))), vec![outcome])
    }

    fn alternative(&mut self, chosen: &anf::Alternative, outcome: Atom, target: Target) -> Ending {
        match &chosen.pattern {
            Pattern::Con(step, fields) if step.is_step() => self.bind(fields[1].id, outcome),
            Pattern::Con(constructor, fields) => {
                for (index, field) in fields.iter().enumerate() {
                    if self.usage[field.index()].used {
                        let op = Op::Field(*constructor, index as u32);
                        let atom = self.emit(field.rep, op, vec![outcome]);
                        self.bind(field.id, atom);
                    }
                }
            }
            Pattern::Long(_) => {}
        }
        self.tail(&chosen.body, target)
    }

    fn join(&mut self, join: &anf::Join, target: Target) -> Ending {
        let mut labels = Vec::with_capacity(join.points.len());
        for point in &join.points {
            let label = fresh(&mut self.variables, Rep::Token);
            self.bind(point.label.id, Atom::Var(label));
            labels.push(label);
        }
        let body = self.block(|this| this.tail(&join.body, target));
        let mut points = Vec::with_capacity(labels.len());
        for (point, label) in join.points.iter().zip(labels) {
            let parameters = point.parameters.iter().map(|it| self.declare(it)).collect();
            let code = self.block(|this| this.tail(&point.code, target));
            points.push(Point { label, parameters, code });
        }
        (Exit::Join(Box::new(Join { recursive: join.recursive, points, body })), Vec::new())
    }
}
