//! The reference interpreter for ILA-ANF. It is written to be plainly right, not to be quick:
//! environments are linked lists, and nothing is freed before the run ends.

use crate::primitives;
use hsjvm_core::anf::term::{Atom, Binding, Case, Expr, JoinPoint, Lambda};
use hsjvm_core::ila::term::Pattern;
use hsjvm_core::ila::value::{Constant, Constructor, Literal, Rep, Var};
use hsjvm_core::names::{HashMap, Name};
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// Runaway recursion ends here, before the interpreter's own stack does.
const MAX_DEPTH: u32 = 50_000;

/// Why a run ended without a value.
#[derive(Clone, Debug, PartialEq)]
pub enum Stop {
    /// Which exception is not told, since a pure expression may raise any that it could.
    Raised,
    OutOfFuel,
    /// The program did what no well-formed one does.
    Stuck(String),
}

pub type Outcome<T> = Result<T, Stop>;

/// How often `work` was called, by the number of its site.
pub type Work = BTreeMap<i64, u64>;

#[derive(Clone, Copy, Debug)]
pub enum Value {
    Number(Literal),
    Token,
    /// An index into the heap.
    Object(usize),
}

#[derive(Clone)]
pub enum Object<'a> {
    Thunk(&'a Expr, Environment),
    /// A thunk that is being evaluated, or a value that is being built.
    Hole,
    Evaluated(Value),
    Data(Constructor, Vec<Value>),
    /// With the arguments that it has so far.
    Function(&'a Lambda, Environment, Vec<Value>),
    /// Join points, with the environment in which they run.
    Labels(&'a [JoinPoint], Environment),
    BigInteger(BigInt),
    Cell(Value),
}

/// The index of the latest link.
type Environment = Option<usize>;

struct Link {
    id: u32,
    value: Value,
    rest: Environment,
}

pub struct Machine<'a> {
    program: &'a dyn Fn(Name) -> Option<&'a Binding>,
    globals: HashMap<Name, Value>,
    links: Vec<Link>,
    pub heap: Vec<Object<'a>>,
    pub work: Work,
    fuel: u64,
    depth: u32,
}

enum Step<'a> {
    Return(Value),
    Continue(&'a Expr, Environment),
}

pub fn stuck<T>(why: impl Into<String>) -> Outcome<T> {
    Err(Stop::Stuck(why.into()))
}

/// Evaluates a global of type `Int`, in at most `fuel` steps.
pub fn run<'a>(
    program: &'a dyn Fn(Name) -> Option<&'a Binding>,
    name: Name,
    fuel: u64,
) -> Outcome<(i64, Work)> {
    let (globals, links, heap, work) = Default::default();
    let mut machine = Machine { program, globals, links, heap, work, fuel, depth: 0 };
    let global = machine.global(name)?;
    let result = machine.force(global)?;
    match machine.data(result) {
        Some((_, &[Value::Number(Literal::Long(number))])) => Ok((number, machine.work)),
        _ => stuck("the result is no Int"),
    }
}

impl<'a> Machine<'a> {
    pub fn allocate(&mut self, object: Object<'a>) -> Value {
        self.heap.push(object);
        Value::Object(self.heap.len() - 1)
    }

    pub fn object(&self, value: Value) -> Option<&Object<'a>> {
        if let Value::Object(index) = value { Some(&self.heap[index]) } else { None }
    }

    pub fn data(&self, value: Value) -> Option<(Constructor, &[Value])> {
        match self.object(value)? {
            Object::Data(constructor, fields) => Some((*constructor, fields)),
            _ => None,
        }
    }

    /// Checks what the back end takes on trust: that a value is held as its representation says.
    fn check(&self, rep: Rep, value: Value, place: &dyn std::fmt::Display) -> Outcome<()> {
        let is_step = self.data(value).is_some_and(|(constructor, _)| constructor.is_step());
        let fits = match (rep, value) {
            (_, Value::Number(number)) => rep == number.rep(),
            // An unknown call passes its token like any other argument.
            (_, Value::Token) => matches!(rep, Rep::Token | Rep::Lazy),
            (Rep::Value, Value::Object(index)) => {
                !is_step && !matches!(self.heap[index], Object::Thunk(..) | Object::Evaluated(_))
            }
            (_, Value::Object(_)) => rep == if is_step { Rep::Step } else { Rep::Lazy },
        };
        if fits { Ok(()) } else { stuck(format!("`{place}` is {rep:?}, but gets something else")) }
    }

    fn bind(&mut self, var: &Var, value: Value, rest: Environment) -> Outcome<Environment> {
        self.check(var.rep, value, &format_args!("{}_{}", var.hint, var.id))?;
        Ok(self.link(var, value, rest))
    }

    fn link(&mut self, var: &Var, value: Value, rest: Environment) -> Environment {
        self.links.push(Link { id: var.id, value, rest });
        Some(self.links.len() - 1)
    }

    fn bind_all(
        &mut self,
        vars: &[Var],
        values: &[Value],
        env: Environment,
    ) -> Outcome<Environment> {
        if vars.len() != values.len() {
            return stuck("the numbers of variables and of values differ");
        }
        vars.iter().zip(values).try_fold(env, |env, (var, &value)| self.bind(var, value, env))
    }

    fn variable(&self, var: &Var, mut env: Environment) -> Outcome<Value> {
        while let Some(index) = env {
            let link = &self.links[index];
            if link.id == var.id {
                return Ok(link.value);
            }
            env = link.rest;
        }
        stuck(format!("`{}_{}` is not bound", var.hint, var.id))
    }

    fn global(&mut self, name: Name) -> Outcome<Value> {
        if let Some(&value) = self.globals.get(&name) {
            return Ok(value);
        }
        let Some(binding) = (self.program)(name) else {
            return stuck(format!("`{name:?}` is not defined"));
        };
        let (index, value) = (self.heap.len(), self.allocate(Object::Hole));
        self.globals.insert(name, value);
        self.heap[index] = self.suspend(&binding.body, None)?;
        Ok(value)
    }

    fn atom(&mut self, atom: &Atom, env: Environment) -> Outcome<Value> {
        match atom {
            Atom::Var(var) => self.variable(var, env),
            Atom::Global(name) => self.global(*name),
            Atom::Literal(literal) => Ok(Value::Number(*literal)),
            Atom::Con(constructor) => Ok(self.allocate(Object::Data(*constructor, Vec::new()))),
        }
    }

    fn atoms(&mut self, atoms: &[Atom], env: Environment) -> Outcome<Vec<Value>> {
        atoms.iter().map(|atom| self.atom(atom, env)).collect()
    }

    /// What a `let` allocates.
    fn suspend(&mut self, expr: &'a Expr, env: Environment) -> Outcome<Object<'a>> {
        Ok(match expr {
            Expr::Lambda(lambda) => Object::Function(lambda, env, Vec::new()),
            Expr::Con(constructor, atoms) => {
                let fields = self.atoms(atoms, env)?;
                for (&rep, &field) in constructor.fields.iter().zip(&fields) {
                    self.check(rep, field, &constructor.name)?;
                }
                Object::Data(*constructor, fields)
            }
            _ => Object::Thunk(expr, env),
        })
    }

    fn force(&mut self, value: Value) -> Outcome<Value> {
        let Value::Object(index) = value else { return Ok(value) };
        match self.heap[index] {
            Object::Thunk(expr, env) => {
                self.heap[index] = Object::Hole;
                let result = self.evaluate(expr, env)?;
                self.check(Rep::Value, result, &"the result of a thunk")?;
                self.heap[index] = Object::Evaluated(result);
                Ok(result)
            }
            Object::Evaluated(result) => Ok(result),
            Object::Hole => stuck("a value depends on itself"),
            _ => Ok(value),
        }
    }

    fn evaluate(&mut self, mut expr: &'a Expr, mut env: Environment) -> Outcome<Value> {
        self.depth += 1;
        while self.depth < MAX_DEPTH {
            self.fuel = self.fuel.checked_sub(1).ok_or(Stop::OutOfFuel)?;
            match self.step(expr, env)? {
                Step::Return(value) => {
                    self.depth -= 1;
                    return Ok(value);
                }
                Step::Continue(next, inner) => (expr, env) = (next, inner),
            }
        }
        Err(Stop::OutOfFuel)
    }

    fn step(&mut self, expr: &'a Expr, mut env: Environment) -> Outcome<Step<'a>> {
        Ok(match expr {
            Expr::Atom(atom) => {
                let value = self.atom(atom, env)?;
                Step::Return(self.force(value)?)
            }
            Expr::Constant(constant) => Step::Return(self.constant(constant)),
            Expr::Lambda(_) | Expr::Con(..) => {
                let object = self.suspend(expr, env)?;
                Step::Return(self.allocate(object))
            }
            Expr::App(callee, arguments) => {
                let (callee, arguments) = (self.atom(callee, env)?, self.atoms(arguments, env)?);
                return self.apply(callee, &arguments);
            }
            Expr::Prim(operation, atoms) => {
                let arguments = self.atoms(atoms, env)?;
                for (rep, &argument) in operation.signature().parameters.into_iter().zip(&arguments)
                {
                    self.check(rep, argument, operation)?;
                }
                Step::Return(primitives::run(self, operation, &arguments)?)
            }
            Expr::Let(binding) => {
                let object = self.suspend(&binding.value, env)?;
                let value = self.allocate(object);
                Step::Continue(&binding.body, self.bind(&binding.binder, value, env)?)
            }
            Expr::LetRec(group) => {
                let first = self.heap.len();
                for (binder, _) in &group.bindings {
                    let hole = self.allocate(Object::Hole);
                    env = self.link(binder, hole, env);
                }
                for (index, (binder, value)) in (first..).zip(&group.bindings) {
                    self.heap[index] = self.suspend(value, env)?;
                    self.check(binder.rep, Value::Object(index), &binder.hint)?;
                }
                Step::Continue(&group.body, env)
            }
            Expr::Case(case) => return self.case(case, env),
            Expr::Join(join) => {
                let (outer, index, labels) = (env, self.heap.len(), self.allocate(Object::Hole));
                env =
                    join.points.iter().fold(env, |env, point| self.link(&point.label, labels, env));
                self.heap[index] =
                    Object::Labels(&join.points, if join.recursive { env } else { outer });
                Step::Continue(&join.body, env)
            }
            Expr::Jump(label, arguments) => {
                let (labels, arguments) = (self.variable(label, env)?, self.atoms(arguments, env)?);
                let Some(&Object::Labels(points, env)) = self.object(labels) else {
                    return stuck("a jump to something that is no join point");
                };
                let point = points.iter().find(|point| point.label == *label).unwrap();
                Step::Continue(&point.code, self.bind_all(&point.parameters, &arguments, env)?)
            }
        })
    }

    fn apply(&mut self, callee: Value, arguments: &[Value]) -> Outcome<Step<'a>> {
        let callee = self.force(callee)?;
        let Some(Object::Function(lambda, env, mut all)) = self.object(callee).cloned() else {
            return stuck("a call of something that is no function");
        };
        all.extend(arguments);
        if all.len() < lambda.parameters.len() {
            return Ok(Step::Return(self.allocate(Object::Function(lambda, env, all))));
        }
        let (taken, rest) = all.split_at(lambda.parameters.len());
        let env = self.bind_all(&lambda.parameters, taken, env)?;
        if rest.is_empty() {
            return Ok(Step::Continue(&lambda.body, env));
        }
        let result = self.evaluate(&lambda.body, env)?;
        self.apply(result, rest)
    }

    fn case(&mut self, case: &'a Case, env: Environment) -> Outcome<Step<'a>> {
        let value = self.evaluate(&case.scrutinee, env)?;
        let env = self.bind(&case.binder, value, env)?;
        for alternative in &case.alternatives {
            match (&alternative.pattern, value, self.data(value)) {
                (Pattern::Long(wanted), Value::Number(Literal::Long(found)), _) => {
                    if *wanted == found {
                        return Ok(Step::Continue(&alternative.body, env));
                    }
                }
                (Pattern::Con(wanted, vars), _, Some((found, fields))) => {
                    if wanted.name == found.name {
                        let env = self.bind_all(vars, &Vec::from(fields), env)?;
                        return Ok(Step::Continue(&alternative.body, env));
                    }
                }
                _ => return stuck("a pattern meets a value of another type"),
            }
        }
        match &case.default {
            Some(default) => Ok(Step::Continue(default, env)),
            None => stuck(format!("no branch matches `{}_{}`", case.binder.hint, case.binder.id)),
        }
    }

    fn constant(&mut self, constant: &Constant) -> Value {
        match constant {
            Constant::BigInteger(number) => self.allocate(Object::BigInteger(number.clone())),
            Constant::String(text) => {
                let nil = self.allocate(Object::Data(Constructor::nil(), Vec::new()));
                text.iter().rev().fold(nil, |tail, &code| {
                    let code = Value::Number(Literal::Long(code.into()));
                    let head = self.allocate(Object::Data(Constructor::char(), vec![code]));
                    self.allocate(Object::Data(Constructor::cons(), vec![head, tail]))
                })
            }
        }
    }
}
