//! Builds workers, wrappers and the cases that replace strict lets.

use super::analysis::Findings;
use super::results::Boxed;
use super::{Demand, Need};
use crate::anf::Supply;
use crate::anf::term::{Atom, Expr, Lambda};
use crate::ila::term::Pattern;
use crate::ila::value::{Constructor, Inline, Literal, Rep, Uses, Var};
use crate::names::{HashMap, Symbol};
use crate::symbol;

/// How to split one function or join point.
pub(super) struct Plan {
    pub(super) demands: Vec<Demand>,
    pub(super) result: Option<Boxed>,
}

/// Turns `let x = e in body` into `case e of x' -> let x = x' in body`.
pub(super) fn evaluate_strict_lets(
    body: &mut Expr,
    findings: &Findings,
    supply: &mut Supply,
) -> bool {
    let is_any = findings.strict_lets.contains(&true);
    if is_any {
        body.rewrite(&mut |expr| {
            if let Expr::Let(binding) = expr
                && findings.strict_lets[binding.binder.index()]
            {
                let evaluated = supply.copy(Var { rep: Rep::Value, ..binding.binder });
                let value = std::mem::replace(&mut binding.value, Expr::var(evaluated));
                binding.binder.inline = Inline::Default;
                *expr = Expr::evaluate(value, evaluated, expr.take());
            }
        });
    }
    is_any
}

/// Splits local functions and join points, and makes their saturated calls go to the workers.
pub(super) fn split_locals(
    body: &mut Expr,
    mut plans: HashMap<Var, Plan>,
    supply: &mut Supply,
) -> bool {
    let mut workers = HashMap::<Var, (Var, Plan)>::default();
    let mut consider = |name: Var, parameters: &[Var]| {
        if let Some(plan) = plans.remove(&name).filter(|plan| plan.is_useful(parameters)) {
            let worker = supply.copy(Var { rep: Rep::Value, uses: Uses::Many, ..name });
            workers.insert(name, (worker, plan));
        }
    };
    body.walk(&mut |expr| match expr {
        Expr::Join(join) => join.points.iter().for_each(|it| consider(it.label, &it.parameters)),
        _ => expr.for_each_definition(|binder, value| {
            if let Expr::Lambda(lambda) = value {
                consider(binder, &lambda.parameters);
            }
        }),
    });
    if !workers.is_empty() {
        body.rewrite(&mut |expr| redirect(expr, &workers, supply));
    }
    !workers.is_empty()
}

fn redirect(expr: &mut Expr, workers: &HashMap<Var, (Var, Plan)>, supply: &mut Supply) {
    match expr {
        Expr::Jump(label, arguments) => {
            let Some((worker, plan)) = workers.get(label) else { return };
            *expr = plan.unpack(arguments, supply, |arguments, _| Expr::Jump(*worker, arguments));
        }
        Expr::App(Atom::Var(callee), arguments) => {
            let is_saturated = |(_, plan): &&(Var, Plan)| arguments.len() >= plan.demands.len();
            let Some((worker, plan)) = workers.get(callee).filter(is_saturated) else { return };
            let surplus = arguments.split_off(plan.demands.len());
            *expr = plan.call(Atom::Var(*worker), arguments, supply);
            if !surplus.is_empty() {
                let function = supply.fresh(Rep::Value, symbol!("f"));
                *expr =
                    Expr::evaluate(expr.take(), function, Expr::App(Atom::Var(function), surplus));
            }
        }
        Expr::Join(join) => {
            for point in &mut join.points {
                if let Some((worker, plan)) = workers.get(&point.label) {
                    point.label = *worker;
                    point.parameters = plan.repack(&point.parameters, &mut point.code, supply);
                }
            }
        }
        _ => {
            let mut made = Vec::new();
            expr.for_each_definition_mut(|binder, value| {
                if let (Some((worker, plan)), Expr::Lambda(lambda)) = (workers.get(&binder), value)
                {
                    made.push((*worker, plan.split(lambda, Atom::Var(*worker), supply)));
                }
            });
            match expr {
                Expr::LetRec(group) => group.bindings.append(&mut made),
                _ => made
                    .into_iter()
                    .for_each(|(worker, code)| *expr = Expr::let_in(worker, code, expr.take())),
            }
        }
    }
}

impl Plan {
    pub(super) fn is_useful(&self, parameters: &[Var]) -> bool {
        let improves = |(demand, parameter): (&Demand, &Var)| {
            demand.need == Need::Absent && parameter.hint != symbol!("void")
                || demand.unboxed().is_some()
                || demand.strict && parameter.rep == Rep::Lazy
        };
        self.result.is_some() || self.demands.iter().zip(parameters).any(improves)
    }

    /// Makes `lambda` the wrapper of `worker`, and returns the worker's code.
    pub(super) fn split(&self, lambda: &mut Lambda, worker: Atom, supply: &mut Supply) -> Expr {
        let mut body = lambda.body.take();
        let mut result = lambda.result;
        if let Some(boxed) = self.result {
            body = open_result(body, boxed, supply);
            result = boxed.constructor.fields[0];
        }
        let mut parameters = self.repack(&lambda.parameters, &mut body, supply);
        if parameters.is_empty() {
            parameters.push(supply.fresh(Rep::Long, symbol!("void")));
        }
        lambda.parameters.iter_mut().for_each(|parameter| *parameter = supply.copy(*parameter));
        lambda.body = self.call(worker, &Atom::of_all(&lambda.parameters), supply);
        Expr::Lambda(Box::new(Lambda { parameters, result, body }))
    }

    fn call(&self, worker: Atom, arguments: &[Atom], supply: &mut Supply) -> Expr {
        self.unpack(arguments, supply, |mut arguments, supply| {
            if arguments.is_empty() {
                arguments.push(Atom::long(0));
            }
            let call = Expr::App(worker, arguments);
            match self.result {
                Some(boxed) => box_result(call, boxed, supply),
                None => call,
            }
        })
    }

    /// Evaluates and opens `arguments`, round the code that `finish` makes of what is inside.
    fn unpack(
        &self,
        arguments: &[Atom],
        supply: &mut Supply,
        finish: impl FnOnce(Vec<Atom>, &mut Supply) -> Expr,
    ) -> Expr {
        let (mut opened, mut cases) = (Vec::new(), Vec::new());
        for (&argument, demand) in arguments.iter().zip(&self.demands) {
            open_argument(argument, demand, &mut opened, &mut cases, supply);
        }
        cases.into_iter().rev().fold(finish(opened, supply), |body, (atom, binder, pattern)| {
            match pattern {
                Some(pattern) => Expr::unpack(Expr::Atom(atom), binder, pattern, body),
                None => Expr::evaluate(Expr::Atom(atom), binder, body),
            }
        })
    }

    /// Returns the worker's parameters, and makes `body` rebuild the original ones from them.
    fn repack(&self, originals: &[Var], body: &mut Expr, supply: &mut Supply) -> Vec<Var> {
        let (mut parameters, mut rebuilt) = (Vec::new(), Vec::new());
        for (&original, demand) in originals.iter().zip(&self.demands) {
            let atom = rebuild(original, demand, &mut parameters, &mut rebuilt, supply);
            rebuilt.push((original, Expr::Atom(atom)));
        }
        while let Some((binder, value)) = rebuilt.pop() {
            let is_let = binder.rep == Rep::Lazy || value.is_value();
            *body = if is_let {
                Expr::let_in(binder, value, body.take())
            } else {
                Expr::evaluate(value, binder, body.take())
            };
        }
        parameters
    }
}

fn fields_of(constructor: Constructor, hint: Symbol, supply: &mut Supply) -> Vec<Var> {
    constructor.fields.iter().map(|&rep| supply.fresh(rep, hint)).collect()
}

type Opening = (Atom, Var, Option<Pattern>);

fn open_argument(
    atom: Atom,
    demand: &Demand,
    opened: &mut Vec<Atom>,
    cases: &mut Vec<Opening>,
    supply: &mut Supply,
) {
    let hint = if let Atom::Var(var) = atom { var.hint } else { symbol!("argument") };
    if let Some((constructor, demands)) = demand.unboxed() {
        let fields = fields_of(constructor, hint, supply);
        cases.push((
            atom,
            supply.fresh(Rep::Value, hint),
            Some(Pattern::Con(constructor, fields.clone())),
        ));
        for (field, demand) in fields.into_iter().zip(demands) {
            open_argument(Atom::Var(field), demand, opened, cases, supply);
        }
    } else if demand.strict && atom.rep() == Rep::Lazy {
        let evaluated = supply.fresh(Rep::Value, hint);
        cases.push((atom, evaluated, None));
        opened.push(Atom::Var(evaluated));
    } else if demand.need != Need::Absent {
        opened.push(atom);
    }
}

/// An atom for a value like `model`, made from new parameters.
fn rebuild(
    model: Var,
    demand: &Demand,
    parameters: &mut Vec<Var>,
    rebuilt: &mut Vec<(Var, Expr)>,
    supply: &mut Supply,
) -> Atom {
    if demand.need == Need::Absent {
        return match model.rep {
            Rep::Long => Atom::long(0),
            Rep::Double => Atom::Literal(Literal::double(0.0)),
            Rep::Float => Atom::Literal(Literal::float(0.0)),
            _ => Atom::Con(Constructor::unit()),
        };
    }
    let rep = if demand.strict && model.rep == Rep::Lazy { Rep::Value } else { model.rep };
    let var = supply.copy(Var { rep, ..model });
    match demand.unboxed() {
        None => parameters.push(var),
        Some((constructor, demands)) => {
            let field =
                |(&rep, demand)| rebuild(Var { rep, ..model }, demand, parameters, rebuilt, supply);
            let fields = constructor.fields.iter().zip(demands).map(field).collect();
            rebuilt.push((var, Expr::Con(constructor, fields)));
        }
    }
    Atom::Var(var)
}

/// `case action of Step token result -> continuation(token, result)`
fn after_step(
    action: Expr,
    result: Var,
    supply: &mut Supply,
    continuation: impl FnOnce(Atom) -> Expr,
) -> Expr {
    let token = supply.fresh(Rep::Token, symbol!("s"));
    let pattern = Pattern::Con(Constructor::step(result.rep), vec![token, result]);
    Expr::unpack(
        action,
        supply.fresh(Rep::Step, symbol!("step")),
        pattern,
        continuation(Atom::Var(token)),
    )
}

fn step(token: Atom, result: Var, rep: Rep) -> Expr {
    Expr::Con(Constructor::step(rep), vec![token, Atom::Var(result)])
}

fn open_result(body: Expr, Boxed { constructor, in_step }: Boxed, supply: &mut Supply) -> Expr {
    let hint = symbol!("result");
    let (number, whole) =
        (supply.fresh(constructor.fields[0], hint), supply.fresh(Rep::Value, hint));
    let pattern = Pattern::Con(constructor, vec![number]);
    if !in_step {
        return Expr::unpack(body, whole, pattern, Expr::var(number));
    }
    let boxed = supply.fresh(Rep::Lazy, hint);
    after_step(body, boxed, supply, |token| {
        Expr::unpack(Expr::var(boxed), whole, pattern, step(token, number, number.rep))
    })
}

fn box_result(call: Expr, Boxed { constructor, in_step }: Boxed, supply: &mut Supply) -> Expr {
    let number = supply.fresh(constructor.fields[0], symbol!("result"));
    let in_box = Expr::Con(constructor, vec![Atom::Var(number)]);
    if !in_step {
        return Expr::evaluate(call, number, in_box);
    }
    let boxed = supply.fresh(Rep::Value, number.hint);
    after_step(call, number, supply, |token| {
        Expr::let_in(boxed, in_box, step(token, boxed, Rep::Lazy))
    })
}
