//! Closure conversion and lambda lifting.
//!
//! Note [Lifting local functions]
//!
//! Every local function becomes closed code that takes its free variables as leading parameters,
//! so a call with enough arguments is direct, and a closure is built only if the function escapes.
//!
//! ```text
//! let go n = .. a b c .. (go (n + 1)) ..
//! ```
//!
//! Lifting has a price here: the thunk for `go (n + 1)` must capture `a`, `b` and `c` instead of
//! just `go`. Where closures would grow like that, the free variables are put in one bundle, which
//! is then all that the function needs.

use super::captures::Captures;
use super::{Lowering, Target};
use crate::anf::term::{self as anf, Expr, Lambda, MOST_LIFTED};
use crate::ila::value::{self, Constructor, ConstructorKind, Layout, Rep};
use crate::ilb::term::{Atom, Code, CodeId, Op, Statement, Value, Var, tie_knots};
use crate::ilb::usage::Use;
use crate::names::{HashSet, Name, Namespace, Symbol, builtin};
use crate::symbol;
use std::rc::Rc;

/// The most free variables that closures will capture on a function's behalf.
const MOST_CAPTURED_FOR_CALLEE: usize = 2;

pub struct LocalFunction {
    pub code: CodeId,
    pub arity: usize,
    /// The ILA-ANF variables that a call passes before its arguments.
    pub needs: Rc<[u32]>,
}

/// The ILA-ANF id invented for a bundle, and its layout.
type Bundle = (u32, Constructor);

impl Lowering {
    pub(super) fn top_level(&mut self, body: &Expr) -> Atom {
        match body {
            Expr::Lambda(lambda) => self.anonymous_function(lambda),
            Expr::Con(constructor, fields) => {
                let fields = self.atoms(fields);
                self.make_static(Op::Construct(*constructor), fields)
            }
            Expr::Constant(constant) => self.make_static(Op::Constant(constant.clone()), vec![]),
            Expr::Atom(nullary @ anf::Atom::Con(_)) => self.atom(nullary),
            _ => {
                let code = self.closed_code(self.owner.text(), &Captures::default(), None, body);
                self.make_static(Op::Closure(code), Vec::new())
            }
        }
    }

    /// Builds a constructor or function, which is static if it holds no variable.
    pub(super) fn value(&mut self, op: Op, operands: Vec<Atom>) -> Atom {
        if operands.iter().any(|atom| atom.var().is_some()) {
            self.emit(Rep::Value, op, operands)
        } else {
            self.make_static(op, operands)
        }
    }

    pub(super) fn anonymous_function(&mut self, lambda: &Lambda) -> Atom {
        let captures = self.linked_captures(lambda.parameters[0].index());
        let code = self.closed_code(symbol!("lambda"), &captures, Some(lambda), &lambda.body);
        self.value(Op::Closure(code), captures.operands)
    }

    pub(super) fn let_binding(&mut self, binder: &value::Var, value: &Expr) {
        if !self.usage[binder.index()].used {
            return;
        }
        let atom = match value {
            Expr::Lambda(_) if self.usage[binder.index()].called => {
                return self.group(&[(binder, value)]);
            }
            Expr::Lambda(lambda) => self.anonymous_function(lambda),
            Expr::Atom(atom) => self.atom(atom),
            Expr::Constant(constant) => self.make_static(Op::Constant(constant.clone()), vec![]),
            Expr::Con(constructor, fields) => {
                let fields = self.atoms(fields);
                self.value(Op::Construct(*constructor), fields)
            }
            _ => {
                let Value { op, operands } = self.selector(value).unwrap_or_else(|| {
                    let captures = self.linked_captures(binder.index());
                    self.thunk(binder, captures, value)
                });
                self.emit(Rep::Lazy, op, operands)
            }
        };
        self.bind(binder.id, atom);
    }

    pub(super) fn recursive_group(&mut self, bindings: &[(value::Var, Expr)]) {
        self.group(&bindings.iter().map(|(binder, value)| (binder, value)).collect::<Vec<_>>());
    }

    fn group(&mut self, bindings: &[(&value::Var, &Expr)]) {
        let mut functions = Vec::new();
        let mut objects = Vec::new();
        // Selectors go last, so that their source exists and they can find each other.
        let (selectors, others): (Vec<_>, Vec<_>) =
            bindings.iter().partition(|(_, value)| value.selection().is_some());
        for (binder, value) in others.into_iter().chain(selectors) {
            match value {
                Expr::Lambda(lambda) => functions.push((binder, &**lambda)),
                Expr::Constant(_) => self.let_binding(binder, value),
                _ => {
                    let rep = if matches!(value, Expr::Con(..)) { Rep::Value } else { Rep::Lazy };
                    objects.push((self.declare(&value::Var { rep, ..*binder }), binder, value));
                }
            }
        }
        let closures = self.local_functions(&functions);
        let start = self.statements.len();
        for (target, binder, value) in objects {
            let value = match value {
                Expr::Con(con, fields) => {
                    Value { op: Op::Construct(*con), operands: self.atoms(fields) }
                }
                _ => self.selector(value).unwrap_or_else(|| {
                    self.thunk(binder, self.captures(&self.usage[binder.index()].free), value)
                }),
            };
            self.statements.push(Statement { target, value });
        }
        let objects = self.statements.drain(start..).chain(closures).collect();
        self.statements.extend(tie_knots(objects, &mut self.variables));
    }

    /// Lifts functions that may call each other. Returns the closures and the bundle to allocate.
    fn local_functions(&mut self, functions: &[(&value::Var, &Lambda)]) -> Vec<Statement> {
        if functions.is_empty() {
            return Vec::new();
        }
        let free = |lambda: &Lambda| self.usage[lambda.parameters[0].index()].free.iter().copied();
        let mut free: Vec<Use> = functions.iter().flat_map(|(_, lambda)| free(lambda)).collect();
        free.sort_unstable();
        free.dedup();
        // The functions themselves are not bound yet, so this asks what else they need.
        let closed = self.captures(&free).operands.is_empty();
        let mut codes = Vec::with_capacity(functions.len());
        let mut escaping = Vec::new();
        for &(binder, lambda) in functions {
            let code = self.reserve_code(binder.hint, lambda.parameters.len());
            codes.push(code);
            if self.usage[binder.index()].escapes && closed {
                let atom = self.make_static(Op::Closure(code), Vec::new());
                self.bind(binder.id, atom);
            } else if self.usage[binder.index()].escapes {
                escaping.push((self.declare(&value::Var { rep: Rep::Value, ..*binder }), code));
            }
        }
        let captures = self.captures(&free);
        let captured = functions.iter().any(|(it, _)| self.usage[it.index()].called_by_closure);
        let most = if captured { MOST_CAPTURED_FOR_CALLEE } else { MOST_LIFTED };
        let called = functions.len() > escaping.len() || captured || functions.len() > 1;
        let bundle = (called && captures.operands.len() > most).then(|| self.bundle(&captures));
        let needs: Rc<[u32]> = match &bundle {
            Some((id, _)) => Rc::new([*id]),
            None => captures.representatives.as_slice().into(),
        };
        for (&(binder, lambda), &code) in functions.iter().zip(&codes) {
            let (arity, needs) = (lambda.parameters.len(), needs.clone());
            self.functions.insert(binder.id, LocalFunction { code, arity, needs });
        }
        for (&(_, lambda), &code) in functions.iter().zip(&codes) {
            self.fill_code(code, &captures, bundle, Some(lambda), &lambda.body);
        }
        let passed: Vec<Atom> = needs.iter().map(|&id| self.atoms[id as usize]).collect();
        let closure = |(target, code)| Statement::new(target, Op::Closure(code), passed.clone());
        let mut objects: Vec<Statement> = escaping.into_iter().map(closure).collect();
        if let (Some((_, layout)), Some(target)) = (bundle, passed.first().and_then(Atom::var)) {
            objects.push(Statement::new(target, Op::Construct(layout), captures.operands));
        }
        objects
    }

    /// Declares a variable for a bundle of the captures.
    fn bundle(&mut self, captures: &Captures) -> Bundle {
        let id = self.atoms.len() as u32;
        self.atoms.push(Atom::Void);
        self.declare(&value::Var::new(id, Rep::Value, symbol!("bundle")));
        let text = Symbol::new(&format!("Bundle{}#", captures.operands.len()));
        let layout = Layout {
            name: Name::global(Namespace::Value, builtin::module(), text),
            tag: 0,
            family_size: 1,
            fields: captures.reps.clone(),
            kind: ConstructorKind::Data,
        };
        (id, Constructor::new(layout))
    }

    fn thunk(&mut self, binder: &value::Var, captures: Captures, value: &Expr) -> Value {
        let code = self.closed_code(binder.hint, &captures, None, value);
        Value { op: Op::Closure(code), operands: captures.operands }
    }

    /// A selector that has siblings. See Note [Selector rings] in `Selector.java`.
    fn selector(&self, value: &Expr) -> Option<Value> {
        let (source, constructor, index) = value.selection()?;
        let atom @ Atom::Var(_) = self.atoms[source.index()] else { return None };
        if self.usage[source.index()].selectors < 2 {
            return None;
        }
        // A sibling must still be as it was made, so nothing may have run since.
        let allocates = |it: &&Statement| it.value.op.allocates();
        let selects =
            |it: &&Statement| matches!(it.value.op, Op::Select(..)) && it.value.operands[0] == atom;
        let sibling = self.statements.iter().rev().take(64).take_while(allocates).find(selects);
        let operands = [atom].into_iter().chain(sibling.map(|it| Atom::Var(it.target))).collect();
        Some(Value { op: Op::Select(constructor, index), operands })
    }

    fn reserve_code(&mut self, hint: Symbol, arity: usize) -> CodeId {
        self.captures.push(0);
        let parameters = vec![Rep::Lazy; arity];
        self.program.add_code(Code::new(self.owner, self.line, hint, parameters, Rep::Value))
    }

    fn closed_code(
        &mut self,
        hint: Symbol,
        captures: &Captures,
        lambda: Option<&Lambda>,
        body: &Expr,
    ) -> CodeId {
        let code = self.reserve_code(hint, lambda.map_or(0, |it| it.parameters.len()));
        self.fill_code(code, captures, None, lambda, body);
        code
    }

    /// Builds code whose leading parameters are the captures, or else their bundle.
    fn fill_code(
        &mut self,
        id: CodeId,
        captures: &Captures,
        bundle: Option<Bundle>,
        lambda: Option<&Lambda>,
        body: &Expr,
    ) {
        let leading = match bundle {
            Some(_) => vec![Rep::Value],
            None => captures.reps.clone(),
        };
        let parameters = lambda.map_or(&[][..], |lambda| &lambda.parameters);
        let arity = (leading.len() + parameters.len()) as u32;
        self.captures[id.index()] = leading.len() as u32;
        let own = bundle.map(|it| (it, self.captures(&self.usage[parameters[0].index()].free)));
        let outer = std::mem::replace(&mut self.variables, leading);
        let body = self.block(|this| {
            for parameter in parameters {
                this.declare(parameter);
            }
            match &own {
                Some((bundle, needed)) => this.unbundle(captures, *bundle, needed),
                None => {
                    captures.names.iter().for_each(|&(id, atom)| this.bind(id, atom));
                }
            }
            this.tail(body, Target::Return)
        });
        let code = &mut self.program.codes[id.index()];
        code.variables = std::mem::replace(&mut self.variables, outer);
        code.result = lambda.map_or(Rep::Value, |lambda| lambda.result);
        (code.arity, code.body) = (arity, body);
    }

    /// Loads those fields of the first parameter that one function of a group needs.
    fn unbundle(&mut self, captures: &Captures, (id, layout): Bundle, needed: &Captures) {
        let bundle = Atom::Var(Var(0));
        let needed: HashSet<u32> = needed.names.iter().map(|&(id, _)| id).collect();
        let mut fields = vec![None; layout.fields.len()];
        for &(id, atom) in captures.names.iter().filter(|(id, _)| needed.contains(id)) {
            let Atom::Var(Var(index)) = atom else { continue };
            let position = index as usize;
            let field = *fields[position].get_or_insert_with(|| {
                self.emit(layout.fields[position], Op::Field(layout, index), vec![bundle])
            });
            self.bind(id, field);
        }
        self.bind(id, bundle);
    }
}
