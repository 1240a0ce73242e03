//! The backward analysis that finds how each function uses its arguments. See Note [Parts].

use super::parts::{Evaluated, Part, Parts};
use super::{Demand, Need, Outline};
use crate::anf::term::{Atom, Binding, Case, Expr};
use crate::ila::primitive::{Effect, Operation, Primitive, Special};
use crate::ila::term::Pattern;
use crate::ila::value::{Rep, Var};
use crate::names::{HashMap, Name};
use crate::optimise::program::Program;
use std::rc::Rc;

/// Unboxing may give a function this many parameters, or as many as it had.
const MOST_WORKER_PARAMETERS: usize = 12;
const MOST_ITERATIONS: u32 = 16;

/// What is known of one top-level binding.
pub(super) struct Findings {
    /// On its own parameters.
    pub(super) demands: Vec<Demand>,
    /// On those of its local functions and join points.
    pub(super) locals: HashMap<Var, Vec<Demand>>,
    /// By id, the lets whose values are sure to be evaluated.
    pub(super) strict_lets: Vec<bool>,
    pub(super) parts: Parts,
}

/// What a saturated call does.
#[derive(PartialEq)]
struct Signature {
    demands: Vec<Demand>,
    /// Among the function's free variables.
    evaluated: Evaluated,
}

impl Signature {
    /// The first guess for a recursive function.
    fn optimistic(arity: usize) -> Rc<Signature> {
        let absent = Demand { need: Need::Absent, ..Demand::LAZY };
        Rc::new(Signature { demands: vec![absent; arity], evaluated: Evaluated::EVERYTHING })
    }

    fn unknown(arity: usize) -> Rc<Signature> {
        Rc::new(Signature { demands: vec![Demand::LAZY; arity], evaluated: Evaluated::default() })
    }
}

/// What the analysis of one binding keeps between iterations.
struct State {
    parts: Parts,
    signatures: Vec<Option<(Var, Rc<Signature>)>>,
    strict_lets: Vec<bool>,
    demands: Vec<Demand>,
}

impl State {
    fn new(binding: &Binding) -> State {
        let count = binding.variables as usize;
        State {
            parts: Parts::new(binding.variables),
            signatures: vec![None; count],
            strict_lets: vec![false; count],
            demands: Vec::new(),
        }
    }

    fn into_findings(self) -> Findings {
        let locals = self
            .signatures
            .into_iter()
            .flatten()
            .map(|(var, it)| (var, it.demands.clone()))
            .collect();
        Findings { demands: self.demands, locals, strict_lets: self.strict_lets, parts: self.parts }
    }
}

pub(super) fn analyse_group(program: &mut Program<'_>, group: &[Binding]) -> Vec<Findings> {
    let guess = |binding: &Binding| match &binding.body {
        Expr::Lambda(lambda) => {
            Some((binding.name, Signature::optimistic(lambda.parameters.len())))
        }
        _ => None,
    };
    let mut assumed: HashMap<Name, Rc<Signature>> = group.iter().filter_map(guess).collect();
    let mut states: Vec<State> = group.iter().map(State::new).collect();
    for iteration in 0..=MOST_ITERATIONS {
        if iteration == MOST_ITERATIONS {
            assumed.clear();
        }
        let (mut is_stable, mut is_recursive) = (true, false);
        for (binding, state) in group.iter().zip(&mut states) {
            let mut analyser = Analyser {
                program,
                assumed: &assumed,
                state,
                whole: Need::Whole,
                used_assumption: false,
            };
            let signature = analyser.top_level(binding);
            is_recursive |= analyser.used_assumption;
            if let (Some(old), Some(new)) = (assumed.get_mut(&binding.name), signature) {
                is_stable &= *old == new;
                *old = new;
            }
        }
        if is_stable || !is_recursive {
            break;
        }
    }
    states.into_iter().map(State::into_findings).collect()
}

pub(super) fn analyse_alone(program: &mut Program<'_>, binding: &Binding) -> Findings {
    let (mut state, assumed) = (State::new(binding), &HashMap::default());
    Analyser { program, assumed, state: &mut state, whole: Need::Whole, used_assumption: false }
        .top_level(binding);
    state.into_findings()
}

struct Analyser<'a, 'p> {
    program: &'a mut Program<'p>,
    assumed: &'a HashMap<Name, Rc<Signature>>,
    state: &'a mut State,
    /// The need to record for a value that escapes here.
    whole: Need,
    used_assumption: bool,
}

/// A function or a join point: its name, parameters and code.
type Definition<'e> = (Var, &'e [Var], &'e Expr);

impl Analyser<'_, '_> {
    fn top_level(&mut self, binding: &Binding) -> Option<Rc<Signature>> {
        let Expr::Lambda(lambda) = &binding.body else {
            self.expr(&binding.body);
            return None;
        };
        let signature = self.function(&lambda.parameters, &lambda.body);
        self.state.demands.clone_from(&signature.demands);
        Some(signature)
    }

    fn function(&mut self, parameters: &[Var], body: &Expr) -> Rc<Signature> {
        parameters.iter().for_each(|&parameter| self.state.parts.follow(parameter));
        let mut evaluated = self.expr(body);
        let demand = |&parameter: &Var| match parameter.rep {
            Rep::Token => Demand::LAZY,
            _ => self.state.parts.demand(parameter, &evaluated),
        };
        let mut demands: Vec<Demand> = parameters.iter().map(demand).collect();
        let mut room = MOST_WORKER_PARAMETERS.saturating_sub(parameters.len());
        for demand in &mut demands {
            match room.checked_sub(demand.width().saturating_sub(1)) {
                Some(left) => room = left,
                None => demand.need = Need::Whole,
            }
        }
        self.state.parts.forget(&mut evaluated, parameters);
        Rc::new(Signature { demands, evaluated })
    }

    fn part(&self, atom: Atom) -> Option<Part> {
        if let Atom::Var(var) = atom { self.state.parts.of(var) } else { None }
    }

    fn escape(&mut self, atoms: &[Atom]) {
        for &atom in atoms {
            if let Some(part) = self.part(atom) {
                self.state.parts.need(part, self.whole);
            }
        }
    }

    fn evaluate(&mut self, atom: Atom, need: Need) -> Evaluated {
        let mut evaluated = Evaluated::default();
        if let Some(part) = self.part(atom) {
            self.state.parts.need(part, need);
            if atom.rep() == Rep::Lazy {
                evaluated.insert(part);
            }
        }
        evaluated.diverges =
            matches!(atom, Atom::Global(name) if self.program.facts(name).diverges_given(0));
        evaluated
    }

    fn expr(&mut self, expr: &Expr) -> Evaluated {
        match expr {
            Expr::Atom(atom) => self.evaluate(*atom, self.whole),
            Expr::Constant(_) => Evaluated::default(),
            Expr::App(callee, arguments) => self.call(*callee, arguments),
            Expr::Jump(label, arguments) => self.call(Atom::Var(*label), arguments),
            Expr::Con(_, fields) => {
                self.escape(fields);
                Evaluated::default()
            }
            Expr::Prim(operation, arguments) => {
                self.escape(arguments);
                // An `Integer` is matched as a box only once it is known to be small.
                if *operation == Operation::Primitive(Primitive::Special(Special::IsSmallInteger))
                    && let Some(part) = self.part(arguments[0])
                {
                    self.state.parts.keep_boxed(part);
                }
                if operation.effect() == Effect::Raises {
                    Evaluated::EVERYTHING
                } else {
                    Evaluated::default()
                }
            }
            Expr::Lambda(lambda) => {
                self.expr(&lambda.body);
                Evaluated::default()
            }
            Expr::Let(binding) => match &binding.value {
                Expr::Lambda(lambda) => {
                    self.define(&[(binding.binder, &lambda.parameters, &lambda.body)], false);
                    self.expr(&binding.body)
                }
                value => self.lazy_binding(binding.binder, value, &binding.body),
            },
            Expr::LetRec(group) => {
                let functions = group.bindings.iter().filter_map(|(binder, value)| match value {
                    Expr::Lambda(lambda) => Some((*binder, &lambda.parameters[..], &lambda.body)),
                    _ => None,
                });
                self.define(&functions.collect::<Vec<_>>(), true);
                for (_, value) in
                    group.bindings.iter().filter(|(_, it)| !matches!(it, Expr::Lambda(_)))
                {
                    self.expr(value);
                }
                self.expr(&group.body)
            }
            Expr::Join(join) => {
                let points = join.points.iter().map(|it| (it.label, &it.parameters[..], &it.code));
                self.define(&points.collect::<Vec<_>>(), join.recursive);
                self.expr(&join.body)
            }
            Expr::Case(case) => self.case(case),
        }
    }

    fn call(&mut self, callee: Atom, arguments: &[Atom]) -> Evaluated {
        let local = match callee {
            Atom::Var(var) => self.state.signatures[var.index()].as_ref().map(|(_, it)| it.clone()),
            Atom::Global(name) => {
                self.assumed.get(&name).cloned().inspect(|_| self.used_assumption = true)
            }
            _ => None,
        };
        if let Some(signature) = local {
            return self.pass(&signature.demands, arguments, signature.evaluated.clone());
        }
        let Atom::Global(name) = callee else {
            self.escape(arguments);
            return self.evaluate(callee, self.whole);
        };
        let facts = self.program.facts(name);
        if facts.diverges_given(arguments.len()) {
            self.escape(arguments);
            return Evaluated::EVERYTHING;
        }
        self.pass(&facts.demands, arguments, Evaluated::default())
    }

    fn pass(
        &mut self,
        demands: &[Demand],
        arguments: &[Atom],
        mut evaluated: Evaluated,
    ) -> Evaluated {
        if arguments.len() < demands.len() {
            self.escape(arguments);
            return Evaluated::default();
        }
        self.escape(&arguments[demands.len()..]);
        for (demand, &argument) in demands.iter().zip(arguments) {
            if let Some(part) = self.part(argument) {
                self.state.parts.impose(part, demand, self.whole, Some(&mut evaluated));
            }
        }
        evaluated
    }

    /// A group that is met again starts from its last result, so nested loops stay cheap.
    fn define(&mut self, group: &[Definition<'_>], is_recursive: bool) {
        for &(name, parameters, _) in group {
            self.state.signatures[name.index()]
                .get_or_insert_with(|| (name, Signature::optimistic(parameters.len())));
        }
        for _ in 0..MOST_ITERATIONS {
            let mut is_stable = true;
            for &(name, parameters, code) in group {
                let outside = self.whole;
                self.whole =
                    if self.ends_in_failure(code) { Need::WholeOnFailure } else { outside };
                let signature = Some((name, self.function(parameters, code)));
                self.whole = outside;
                is_stable &= self.state.signatures[name.index()] == signature;
                self.state.signatures[name.index()] = signature;
            }
            if is_stable || !is_recursive {
                return;
            }
        }
        for &(name, parameters, _) in group {
            self.state.signatures[name.index()] =
                Some((name, Signature::unknown(parameters.len())));
        }
        group.iter().for_each(|&(_, parameters, code)| drop(self.function(parameters, code)));
    }

    fn lazy_binding(&mut self, binder: Var, value: &Expr, body: &Expr) -> Evaluated {
        self.state.parts.follow(binder);
        let mut evaluated = self.expr(body);
        let demand = self.state.parts.demand(binder, &evaluated);
        self.state.parts.forget(&mut evaluated, &[binder]);
        match (value, &demand.outline) {
            (Expr::Con(built, fields), Outline::Product(matched, demands)) if built == matched => {
                self.pass(demands, fields, evaluated)
            }
            _ => {
                let is_strict = demand.strict && !evaluated.diverges && !value.is_value();
                self.state.strict_lets[binder.index()] = is_strict;
                let by_value = self.expr(value);
                if is_strict { evaluated.and(by_value) } else { evaluated }
            }
        }
    }

    fn case(&mut self, case: &Case) -> Evaluated {
        let (first, subject) = match case.scrutinee {
            Expr::Atom(atom) => (self.evaluate(atom, Need::Inspected), self.part(atom)),
            ref scrutinee => (self.expr(scrutinee), None),
        };
        if let Some(part) = subject {
            self.name_parts(part, case);
        }
        let (outside, refines) = (self.whole, u32::from(case.refines_types()));
        self.state.parts.refinements += refines;
        let mut rest = Evaluated::EVERYTHING;
        for branch in case.branches() {
            let is_failure = case.branch_count() > 1 && self.ends_in_failure(branch);
            self.whole = if is_failure { Need::WholeOnFailure } else { outside };
            rest = rest.or(self.expr(branch));
        }
        self.whole = outside;
        self.state.parts.refinements -= refines;
        // An effect may end the program or throw, and what follows it then never happens.
        let is_visible_effect = matches!(case.binder.rep, Rep::Step | Rep::Token)
            && match &case.scrutinee {
                Expr::Prim(operation, _) => operation.effect() == Effect::World,
                scrutinee => !matches!(scrutinee, Expr::Atom(_)),
            };
        if is_visible_effect { first } else { first.and(rest) }
    }

    fn name_parts(&mut self, subject: Part, case: &Case) {
        self.state.parts.name(case.binder, subject);
        if let Some(Pattern::Con(constructor, fields)) =
            case.alternatives.first().map(|it| &it.pattern)
            && let Some(first) = self.state.parts.matched_as(subject, *constructor)
        {
            (first..).zip(fields).for_each(|(part, &field)| self.state.parts.name(field, part));
        }
    }

    fn ends_in_failure(&mut self, mut expr: &Expr) -> bool {
        loop {
            expr = match expr {
                Expr::Let(binding) => &binding.body,
                Expr::Case(case) if case.branch_count() > 1 => return false,
                Expr::Case(case) => match case.branches().next() {
                    Some(only) => only,
                    None => return true,
                },
                Expr::Prim(operation, _) => return operation.effect() == Effect::Raises,
                Expr::App(Atom::Global(name), arguments) => {
                    return self.program.facts(*name).diverges_given(arguments.len());
                }
                _ => return false,
            };
        }
    }
}
