//! Arity analysis and eta expansion: gives a function all the parameters that it can take
//! without repeating work.
//!
//! ```text
//! run x = case x of { A -> \s -> a; B -> run y }    becomes    run x s = case x of { .. }
//! ```
//!
//! Work may move under a lambda only if that is one-shot. A function's action is taken to run
//! once for each call, as in GHC. See Note [One-shot lambdas].

use super::facts::Shape;
use super::program::Program;
use crate::anf::Supply;
use crate::anf::term::{Atom, Binding, Expr, Lambda};
use crate::ila::primitive::{Effect, Operation};
use crate::ila::value::{Inline, Rep, Var};
use crate::names::{HashMap, Name};
use crate::symbol;

/// Only a type that is an endless function can be expanded further.
const HIGHEST_ARITY: u32 = 40;
const MOST_ITERATIONS: u32 = 6;

/// How an expression behaves as it is given arguments. Bit `i` of a mask is about the state after
/// `i` of them.
#[derive(Clone, Copy, PartialEq)]
struct Arity {
    /// How many arguments it is known to be able to take.
    depth: u32,
    /// Where it does work that a partial application would share.
    work: u64,
    one_shot: u64,
    token: u64,
    diverges: bool,
}

impl Arity {
    const DIVERGING: Arity = Arity { depth: 0, work: 0, one_shot: 0, token: 0, diverges: true };
    const COSTLY: Arity = Arity { work: !0, diverges: false, ..Arity::DIVERGING };
    /// Cheap to evaluate, and otherwise unknown.
    const OPAQUE: Arity = Arity { work: !1, ..Arity::COSTLY };

    fn after(mut self, is_work: bool) -> Arity {
        self.work |= u64::from(is_work && !self.diverges);
        self
    }

    fn under_parameters(self, count: u32, one_shot: u64, token: u64) -> Arity {
        if self.depth + count > HIGHEST_ARITY {
            return Arity::OPAQUE;
        }
        Arity {
            depth: self.depth + count,
            work: self.work << count,
            one_shot: self.one_shot << count | one_shot,
            token: self.token << count | token,
            diverges: self.diverges,
        }
    }

    fn under(self, parameters: &[Var]) -> Arity {
        let mask = |test: fn(&Var) -> bool| {
            parameters.iter().rev().fold(0, |mask, it| mask << 1 | u64::from(test(it)))
        };
        self.under_parameters(
            parameters.len() as u32,
            mask(|it| it.one_shot),
            mask(|it| it.rep == Rep::Token),
        )
    }

    fn applied_to(self, count: usize) -> Arity {
        let count = (count as u32).min(HIGHEST_ARITY + 1);
        Arity {
            depth: self.depth.saturating_sub(count),
            work: ((self.work as i64) >> count) as u64
                | u64::from(self.work & ((1 << count) - 1) != 0),
            one_shot: self.one_shot >> count,
            token: self.token >> count,
            diverges: self.diverges,
        }
    }

    /// Branches have one type, so a lambda in any of them speaks for all, unless they `refine`.
    fn or(self, other: Arity, refines: bool) -> Arity {
        let is_bottom = |arity: Arity| arity.diverges && arity.depth == 0;
        let agreed = refines && !is_bottom(self) && !is_bottom(other);
        Arity {
            depth: if agreed { self.depth.min(other.depth) } else { self.depth.max(other.depth) },
            work: self.work | other.work,
            one_shot: self.one_shot | other.one_shot,
            token: self.token | other.token,
            diverges: self.diverges && other.diverges,
        }
    }

    /// How many arguments it can take at once. Every caller supplies `certain` of them.
    fn expansion(self, certain: u32) -> u32 {
        let has_worked = |level: u32| self.work & ((2 << level) - 1) != 0;
        let is_safe =
            |&level: &u32| level < certain || !has_worked(level) || self.one_shot >> level & 1 == 1;
        (0..self.depth).take_while(is_safe).count() as u32
    }
}

/// Returns whether any function gained a parameter.
pub(super) fn expand(program: &mut Program<'_>, group: &mut [Binding]) -> bool {
    let mut globals: HashMap<Name, Arity> =
        group.iter().map(|it| (it.name, optimistic(&it.body))).collect();
    let mut analyses: Vec<Analysis> = group.iter().map(Analysis::new).collect();
    for iteration in 0..=MOST_ITERATIONS {
        let (mut is_stable, mut is_recursive) = (true, false);
        if iteration == MOST_ITERATIONS {
            globals.clear();
        }
        for (binding, analysis) in group.iter().zip(&mut analyses) {
            let mut analyser =
                Analyser { program, globals: &globals, analysis, used_assumption: false };
            let arity = analyser.top_level(binding);
            is_recursive |= analyser.used_assumption;
            if let Some(assumed) = globals.get_mut(&binding.name) {
                is_stable &= std::mem::replace(assumed, arity) == arity;
            }
        }
        if is_stable || !is_recursive {
            break;
        }
    }
    let mut changed = false;
    for (binding, analysis) in group.iter_mut().zip(analyses) {
        changed |= binding.edit(|body, supply| analysis.apply(body, supply));
        if let Expr::Lambda(_) = binding.body {
            program.revise(binding.name, |facts| facts.shape = Shape::of(binding));
        }
    }
    changed
}

/// How many arguments a function's result is known to take.
pub(super) fn further_arguments(program: &mut Program<'_>, binding: &Binding) -> u32 {
    let Expr::Lambda(lambda) = &binding.body else { return 0 };
    let (globals, analysis) = (&HashMap::default(), &mut Analysis::new(binding));
    let result = Analyser { program, globals, analysis, used_assumption: false }.expr(&lambda.body);
    if lambda.is_action() { 0 } else { result.depth }
}

/// The first guess for a recursive function: that its calls are cheap.
fn optimistic(value: &Expr) -> Arity {
    match value {
        Expr::Lambda(lambda) => Arity::DIVERGING.under(&lambda.parameters),
        _ => Arity::OPAQUE,
    }
}

/// The findings for one top-level binding.
struct Analysis {
    arities: Vec<Option<Arity>>,
    /// The fewest arguments that each variable is ever given.
    fewest_arguments: Vec<u32>,
    /// By the id of a thunk, or of a lambda's first parameter: the body's arity, cut to what is
    /// to be added.
    additions: HashMap<u32, Arity>,
    /// The same for a top-level action that is not yet a lambda.
    top_level: Option<Arity>,
}

impl Analysis {
    fn new(binding: &Binding) -> Analysis {
        let mut fewest_arguments = vec![u32::MAX; binding.variables as usize];
        binding.body.walk(&mut |expr| {
            let mut supplied =
                if let Expr::App(_, arguments) = expr { arguments.len() as u32 } else { 0 };
            expr.for_each_atom(|atom| {
                if let Atom::Var(var) = atom {
                    fewest_arguments[var.index()] = fewest_arguments[var.index()].min(supplied);
                }
                supplied = 0;
            });
        });
        let arities = vec![None; binding.variables as usize];
        Analysis { arities, fewest_arguments, additions: HashMap::default(), top_level: None }
    }

    fn apply(self, body: &mut Expr, supply: &mut Supply) -> bool {
        if !self.additions.is_empty() {
            body.rewrite(&mut |expr| {
                expr.for_each_definition_mut(|binder, value| {
                    if let Some(&addition) = self.additions.get(&binder.id) {
                        *value = Expr::lambda(
                            apply_to_new_parameters(value, addition, supply),
                            value.take(),
                        );
                    }
                });
                if let Expr::Lambda(lambda) = expr
                    && let Some(&addition) = self.additions.get(&lambda.parameters[0].id)
                {
                    lambda.parameters.extend(apply_to_new_parameters(
                        &mut lambda.body,
                        addition,
                        supply,
                    ));
                }
            });
        }
        if let Some(addition) = self.top_level {
            *body = Expr::lambda(apply_to_new_parameters(body, addition, supply), body.take());
        }
        self.top_level.is_some() || !self.additions.is_empty()
    }
}

fn apply_to_new_parameters(body: &mut Expr, addition: Arity, supply: &mut Supply) -> Vec<Var> {
    let parameter = |level: u32| {
        let rep = if addition.token >> level & 1 == 1 { Rep::Token } else { Rep::Lazy };
        Var { one_shot: addition.one_shot >> level & 1 == 1, ..supply.fresh(rep, symbol!("eta")) }
    };
    let parameters: Vec<Var> = (0..addition.depth).map(parameter).collect();
    let function = supply.fresh(Rep::Lazy, symbol!("f"));
    *body = Expr::let_in(
        function,
        body.take(),
        Expr::App(Atom::Var(function), Atom::of_all(&parameters)),
    );
    parameters
}

struct Analyser<'a, 'p> {
    program: &'a mut Program<'p>,
    globals: &'a HashMap<Name, Arity>,
    analysis: &'a mut Analysis,
    used_assumption: bool,
}

impl Analyser<'_, '_> {
    /// A top-level action becomes a function, so that it does not hold on to what it has run.
    fn top_level(&mut self, binding: &Binding) -> Arity {
        let arity = self.expr(&binding.body);
        if let Expr::Lambda(_) = binding.body {
            return arity;
        }
        let depth = arity.expansion(0);
        let is_expandable =
            !matches!(binding.body, Expr::Atom(_)) && binding.attributes.inline != Inline::Never;
        let is_action = depth > 0 && arity.token >> (depth - 1) & 1 == 1;
        self.analysis.top_level = (is_expandable && is_action).then_some(Arity { depth, ..arity });
        Arity::OPAQUE
    }

    fn atom(&mut self, atom: Atom) -> Arity {
        match atom {
            Atom::Var(var) => self.analysis.arities[var.index()].unwrap_or(Arity::OPAQUE),
            Atom::Global(name) if self.globals.contains_key(&name) => {
                self.used_assumption = true;
                self.globals[&name]
            }
            Atom::Global(name) => {
                let facts = self.program.facts(name);
                let (count, result) = (facts.arity() as u32, Arity::COSTLY);
                match facts.shape {
                    _ if facts.diverges => Arity::DIVERGING,
                    Shape::Function { action, .. } if count <= HIGHEST_ARITY => {
                        let token = u64::from(action) << (count - 1);
                        result.under_parameters(count, token, token)
                    }
                    Shape::Selector(_) | Shape::Instance(_) => {
                        Arity::OPAQUE.under_parameters(count, 0, 0)
                    }
                    _ => Arity::OPAQUE,
                }
            }
            Atom::Literal(_) | Atom::Con(_) => Arity::OPAQUE,
        }
    }

    fn expr(&mut self, expr: &Expr) -> Arity {
        match expr {
            Expr::Atom(atom) => self.atom(*atom),
            Expr::Constant(_) | Expr::Con(..) => Arity::OPAQUE,
            Expr::App(callee, arguments) => self.atom(*callee).applied_to(arguments.len()),
            Expr::Prim(Operation::Foreign(_), _) => Arity::COSTLY,
            Expr::Prim(operation, _) => match operation.effect() {
                Effect::Cheap | Effect::Pure => Arity::OPAQUE,
                Effect::Raises => Arity::DIVERGING,
                Effect::Memory | Effect::World => Arity::COSTLY,
            },
            Expr::Lambda(lambda) => self.lambda(lambda, 0),
            Expr::Let(binding) => {
                let is_work = self.binding(binding.binder, &binding.value);
                self.expr(&binding.body).after(is_work)
            }
            Expr::LetRec(group) => {
                let is_work = self.group(&group.bindings);
                self.expr(&group.body).after(is_work)
            }
            Expr::Case(case) => {
                let is_work = self.expr(&case.scrutinee).work & 1 == 1;
                let refines = case.refines_types();
                case.branches()
                    .fold(Arity::DIVERGING, |all, it| all.or(self.expr(it), refines))
                    .after(is_work)
            }
            Expr::Join(join) if join.recursive => {
                let mut all = Arity::DIVERGING;
                expr.for_each_child(|child| all = all.or(self.expr(child), true));
                all.after(true)
            }
            Expr::Join(join) => {
                self.analysis.arities[join.points[0].label.index()] =
                    Some(self.expr(&join.points[0].code));
                self.expr(&join.body)
            }
            Expr::Jump(label, _) => {
                self.analysis.arities[label.index()].unwrap_or(Arity::DIVERGING)
            }
        }
    }

    fn lambda(&mut self, lambda: &Lambda, fewest_arguments: u32) -> Arity {
        let (body, count) = (self.expr(&lambda.body), lambda.parameters.len() as u32);
        let is_expandable =
            !lambda.is_worker() && !lambda.is_action() && count + body.depth <= HIGHEST_ARITY;
        let depth =
            if is_expandable { body.expansion(fewest_arguments.saturating_sub(count)) } else { 0 };
        if depth > 0 {
            self.analysis.additions.insert(lambda.parameters[0].id, Arity { depth, ..body });
        } else {
            self.analysis.additions.remove(&lambda.parameters[0].id);
        }
        let work = if body.diverges { 0 } else { (body.work >> depth | 1) << depth };
        Arity { work, ..body }.under(&lambda.parameters)
    }

    /// A thunk that is only ever called, and has no work to share, becomes a function.
    fn thunk(&mut self, binder: Var, value: &Expr) -> Arity {
        let arity = self.expr(value);
        let free = Arity { one_shot: 0, ..arity }.expansion(0);
        let depth = free.min(self.analysis.fewest_arguments[binder.index()]);
        if depth > 0 && !matches!(value, Expr::Atom(_)) && !arity.diverges {
            self.analysis.additions.insert(binder.id, Arity { depth, ..arity });
        } else {
            self.analysis.additions.remove(&binder.id);
        }
        arity
    }

    /// Records the binder's arity. Returns whether its value is work that must not be repeated.
    fn binding(&mut self, binder: Var, value: &Expr) -> bool {
        let arity = match value {
            Expr::Lambda(lambda) => {
                self.lambda(lambda, self.analysis.fewest_arguments[binder.index()])
            }
            _ => self.thunk(binder, value),
        };
        self.analysis.arities[binder.index()] = Some(Arity { work: arity.work & !1, ..arity });
        arity.work & 1 == 1
    }

    /// A group that is met again starts from its last result, so nested loops stay cheap.
    fn group(&mut self, bindings: &[(Var, Expr)]) -> bool {
        for (binder, value) in bindings {
            self.analysis.arities[binder.index()].get_or_insert_with(|| optimistic(value));
        }
        for _ in 0..MOST_ITERATIONS {
            let (mut is_work, mut is_stable) = (false, true);
            for (binder, value) in bindings {
                let assumed = self.analysis.arities[binder.index()];
                is_work |= self.binding(*binder, value);
                is_stable &= assumed == self.analysis.arities[binder.index()];
            }
            if is_stable {
                return is_work;
            }
        }
        for (binder, value) in bindings {
            bindings
                .iter()
                .for_each(|(it, _)| self.analysis.arities[it.index()] = Some(Arity::OPAQUE));
            self.binding(*binder, value);
        }
        true
    }
}
