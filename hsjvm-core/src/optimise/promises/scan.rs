//! Finds what one binding allocates, leaving out the paths that end in an exception.

use std::fmt;

use super::{HeapUse, Survey, source_name};
use crate::anf::term::{Atom, Binding, Case, Expr, Join, MOST_LIFTED};
use crate::ila::primitive::{ArrayOperation, Operation, Primitive, Special};
use crate::ila::value::{Constant, Constructor, Rep, Var};
use crate::names::{HashMap, HashSet, Name, Symbol};
use crate::symbol;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Finding {
    pub allocation: Allocation,
    /// The offset of the nearest source expression, or 0.
    pub site: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Allocation {
    Thunk,
    Closure,
    Constructor(Constructor),
    String,
    Array,
    Reference,
    Call(Name),
    /// With the name of the callee, which may be one that the compiler chose.
    UnknownCall(Symbol),
    ForeignCall(Symbol),
}

impl fmt::Display for Allocation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Allocation::Thunk => write!(out, "allocates a thunk"),
            Allocation::Closure => write!(out, "allocates a closure"),
            Allocation::Constructor(it) if it.name.as_str().ends_with('#') => {
                write!(out, "allocates a box (`{}`)", it.name.as_str().trim_end_matches('#'))
            }
            Allocation::Constructor(it) => write!(out, "allocates a constructor (`{}`)", it.name),
            Allocation::String => write!(out, "allocates a string"),
            Allocation::Array => write!(out, "allocates an array"),
            Allocation::Reference => write!(out, "allocates a mutable reference"),
            Allocation::Call(it) => write!(out, "calls `{}`, which may allocate", source_name(*it)),
            Allocation::UnknownCall(_) => {
                write!(out, "calls an unknown function, which may allocate")
            }
            Allocation::ForeignCall(it) => {
                write!(out, "calls the Java method `{it}`, which may allocate")
            }
        }
    }
}

/// The findings, and whether the binding always throws.
pub(super) fn scan(survey: &Survey, binding: &Binding) -> (Vec<Finding>, bool) {
    let mut scan = Scan {
        survey,
        fewest_arguments: fewest_arguments(binding),
        functions: HashMap::default(),
        throwing_labels: HashSet::default(),
        found: Vec::new(),
    };
    let throws = match &binding.body {
        Expr::Lambda(lambda) => scan.expr(&lambda.body, lambda.parameters[0].site),
        body => scan.expr(body, 0),
    };
    (scan.found, throws)
}

/// For each variable, the fewest arguments with which it occurs.
fn fewest_arguments(binding: &Binding) -> Vec<usize> {
    let mut fewest = vec![usize::MAX; binding.variables as usize];
    binding.body.walk(&mut |expr| {
        // The callee is visited first.
        let mut given = if let Expr::App(_, arguments) = expr { arguments.len() } else { 0 };
        expr.for_each_atom(|atom| {
            if let Atom::Var(var) = atom {
                fewest[var.index()] = fewest[var.index()].min(given);
            }
            given = 0;
        });
    });
    fewest
}

struct Scan<'a> {
    survey: &'a Survey<'a>,
    fewest_arguments: Vec<usize>,
    functions: HashMap<Var, LocalFunction>,
    throwing_labels: HashSet<Var>,
    found: Vec<Finding>,
}

struct LocalFunction {
    arity: usize,
    /// The variables that it needs, directly or through the local functions that it calls.
    needs: Vec<Var>,
}

/// The methods that return `bool` say whether the expression always throws.
impl Scan<'_> {
    fn note(&mut self, allocation: Allocation, site: u32) {
        self.found.push(Finding { allocation, site });
    }

    fn expr(&mut self, expr: &Expr, site: u32) -> bool {
        let start = self.found.len();
        let throws = match expr {
            Expr::Atom(Atom::Global(name)) => {
                self.survey.arity(*name) == 0
                    && self.survey.heap_use(*name) == HeapUse::AlwaysThrows
            }
            Expr::Atom(_) => false,
            Expr::Constant(constant) if matches!(**constant, Constant::String(_)) => {
                self.note(Allocation::String, site);
                false
            }
            Expr::Constant(_) | Expr::Con(..) | Expr::Lambda(_) => {
                self.value(expr, site);
                false
            }
            Expr::App(callee, arguments) => self.call(callee, arguments.len(), site),
            Expr::Prim(operation, _) => self.operation(operation, site),
            Expr::Let(it) => {
                self.bindings(&[(&it.binder, &it.value)], site);
                self.expr(&it.body, site)
            }
            Expr::LetRec(group) => {
                let bindings: Vec<_> = group.bindings.iter().map(|it| (&it.0, &it.1)).collect();
                self.bindings(&bindings, site);
                self.expr(&group.body, site)
            }
            Expr::Case(case) => self.case(case, site),
            Expr::Join(join) => self.join(join, site),
            Expr::Jump(label, _) => self.throwing_labels.contains(label),
        };
        if throws {
            self.found.truncate(start);
        }
        throws
    }

    /// A constructor or a function that holds no variable is static.
    fn value(&mut self, value: &Expr, site: u32) {
        match value {
            Expr::Atom(_) | Expr::Constant(_) => {}
            Expr::Con(constructor, fields) => {
                if !constructor.is_step() && fields.iter().any(|it| matches!(it, Atom::Var(_))) {
                    self.note(Allocation::Constructor(*constructor), site);
                }
            }
            Expr::Lambda(lambda) => {
                if !value.free_variables().is_empty() {
                    self.note(Allocation::Closure, nearest(&lambda.parameters[0], site));
                }
            }
            _ => self.note(Allocation::Thunk, site),
        }
    }

    /// A function that is only ever called with all its arguments needs no closure.
    fn bindings(&mut self, bindings: &[(&Var, &Expr)], site: u32) {
        let mut called = Vec::new();
        for &(binder, value) in bindings {
            match value {
                Expr::Lambda(it)
                    if self.fewest_arguments[binder.index()] >= it.parameters.len() =>
                {
                    called.push((binder, value, it));
                }
                _ => self.value(value, nearest(binder, site)),
            }
        }
        let mut needs = Vec::new();
        let mut seen: HashSet<Var> = called.iter().map(|&(&binder, ..)| binder).collect();
        for free in called.iter().flat_map(|(_, value, _)| value.free_variables()) {
            let behind = self.functions.get(&free).map_or(&[free][..], |it| &it.needs).to_vec();
            needs.extend(behind.into_iter().filter(|it| it.rep != Rep::Token && seen.insert(*it)));
        }
        for &(binder, _, lambda) in &called {
            if needs.len() > MOST_LIFTED {
                self.note(Allocation::Closure, nearest(binder, site));
                needs.clear();
            }
            let function = LocalFunction { arity: lambda.parameters.len(), needs: needs.clone() };
            self.functions.insert(*binder, function);
        }
        for (binder, _, lambda) in called {
            self.expr(&lambda.body, nearest(binder, site));
        }
    }

    fn call(&mut self, callee: &Atom, arguments: usize, site: u32) -> bool {
        let arity = match callee {
            Atom::Global(name) => self.survey.arity(*name),
            Atom::Var(var) => self.functions.get(var).map_or(0, |function| function.arity),
            _ => 0,
        };
        if arguments < arity {
            self.note(Allocation::Closure, site);
            return false;
        }
        if arguments > arity {
            let name = match callee {
                Atom::Var(var) => var.hint,
                Atom::Global(name) => name.text(),
                _ => symbol!("_"),
            };
            self.note(Allocation::UnknownCall(name), site);
        }
        let &Atom::Global(name) = callee else { return false };
        if arity > 0 {
            self.note(Allocation::Call(name), site);
        }
        self.survey.heap_use(name) == HeapUse::AlwaysThrows
    }

    fn operation(&mut self, operation: &Operation, site: u32) -> bool {
        match operation {
            Operation::Primitive(Primitive::Special(Special::Raise | Special::RaiseIo)) => {
                return true;
            }
            Operation::Primitive(Primitive::Special(Special::NewRef)) => {
                self.note(Allocation::Reference, site);
            }
            Operation::Primitive(Primitive::Array(_, ArrayOperation::New)) => {
                self.note(Allocation::Array, site);
            }
            Operation::Primitive(_) => {}
            Operation::Foreign(call) => {
                let class = call.class.as_str();
                let is_known = class.starts_with("hsjvm/runtime/") || class == "java/lang/Math";
                let is_arithmetic =
                    call.parameters.iter().chain(&call.result).all(|it| it.is_number());
                if !(is_known && is_arithmetic) {
                    self.note(Allocation::ForeignCall(call.method), site);
                }
            }
        }
        false
    }

    fn case(&mut self, case: &Case, site: u32) -> bool {
        let site = nearest(&case.binder, site);
        let scrutinee_throws = self.expr(&case.scrutinee, site);
        let throwing = case.branches().filter(|branch| self.expr(branch, site)).count();
        // A scrutinee that never returns may be an endless loop.
        scrutinee_throws || (throwing > 0 && throwing == case.branch_count())
    }

    fn join(&mut self, join: &Join, site: u32) -> bool {
        for point in &join.points {
            if self.expr(&point.code, nearest(&point.label, site)) {
                self.throwing_labels.insert(point.label);
            }
        }
        self.expr(&join.body, site)
    }
}

/// Code that came from another module has no sites, and is blamed on what surrounds it.
fn nearest(binder: &Var, outer: u32) -> u32 {
    if binder.site == 0 { outer } else { binder.site }
}
