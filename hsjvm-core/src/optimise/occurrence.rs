//! Occurrence analysis: records on each binder how it is used, removes dead bindings, splits
//! groups into their components, and chooses loop breakers.

use super::cost;
use crate::analysis::dependency::{Component, components};
use crate::anf::term::{Atom, Case, Expr, Join, JoinPoint, Lambda, LetRec};
use crate::ila::primitive::{Effect, Operation};
use crate::ila::value::{Inline, Rep, Uses, Var};

/// In a larger cycle every binding is a loop breaker, since choosing them is quadratic.
const LARGEST_CYCLE_TO_CUT: usize = 24;

pub(super) fn analyse(expr: &mut Expr, variables: u32) {
    let unused = Tally { uses: Uses::Dead, depth: 0, member: None };
    Analyser { tallies: vec![unused; variables as usize], depth: 0, mentions: Vec::new() }
        .expr(expr);
}

#[derive(Clone, Copy)]
struct Tally {
    uses: Uses,
    /// How many lambdas and loops enclose the binder.
    depth: u32,
    /// For a member of a group: the group's level in `mentions`, and its place in the group.
    member: Option<(u32, u32)>,
}

struct Analyser {
    tallies: Vec<Tally>,
    depth: u32,
    /// For each enclosing group, the members that its current part mentions.
    mentions: Vec<Vec<usize>>,
}

/// Note [One-shot lambdas]
///
/// A thunk may move into a lambda only if the lambda runs at most once. Fusion marks lambdas that
/// do. A lambda over just a token is not trusted here, since an action such as the `act` of
/// `forever act` runs many times. Only eta expansion assumes that a function's action runs once.
pub(super) fn runs_once(lambda: &Lambda) -> bool {
    lambda.parameters[0].rep != Rep::Token && lambda.parameters.iter().all(|it| it.one_shot)
}

impl Analyser {
    fn enter(&mut self, binders: &[Var]) {
        for binder in binders {
            self.tallies[binder.index()].depth = self.depth;
        }
    }

    fn leave(&self, binders: &mut [Var]) {
        for binder in binders {
            binder.uses = self.tallies[binder.index()].uses;
        }
    }

    fn is_dead(&self, var: Var) -> bool {
        matches!(self.tallies[var.index()].uses, Uses::Dead)
    }

    fn mention(&mut self, var: &Var, is_called: bool) {
        let tally = &mut self.tallies[var.index()];
        tally.uses = match tally.uses {
            Uses::Dead if tally.depth == self.depth => Uses::Once,
            Uses::Dead if is_called => Uses::OnceInLambda,
            _ => Uses::Many,
        };
        if let Some((level, index)) = tally.member {
            self.mentions[level as usize].push(index as usize);
        }
    }

    fn atoms(&mut self, atoms: &[Atom]) {
        for atom in atoms {
            if let Atom::Var(var) = atom {
                self.mention(var, false);
            }
        }
    }

    fn scope(&mut self, binders: &mut [Var], body: &mut Expr, may_repeat: bool) {
        self.depth += may_repeat as u32;
        self.enter(binders);
        self.expr(body);
        self.leave(binders);
        self.depth -= may_repeat as u32;
    }

    fn expr(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Atom(Atom::Var(var)) => self.mention(var, false),
            Expr::Atom(_) | Expr::Constant(_) => {}
            Expr::App(callee, arguments) => {
                if let Atom::Var(var) = callee {
                    self.mention(var, true);
                }
                self.atoms(arguments);
            }
            Expr::Jump(label, arguments) => {
                self.mention(label, true);
                self.atoms(arguments);
            }
            Expr::Con(_, atoms) | Expr::Prim(_, atoms) => self.atoms(atoms),
            Expr::Lambda(lambda) => {
                let may_repeat = !runs_once(lambda);
                self.scope(&mut lambda.parameters, &mut lambda.body, may_repeat);
            }
            Expr::Let(binding) => {
                self.scope(std::slice::from_mut(&mut binding.binder), &mut binding.body, false);
                if self.is_dead(binding.binder) {
                    *expr = binding.body.take();
                } else {
                    self.expr(&mut binding.value);
                }
            }
            Expr::LetRec(group) => *expr = self.let_rec(group),
            Expr::Join(join) if join.recursive => *expr = self.loops(join),
            Expr::Join(join) => {
                let point = &mut join.points[0];
                self.scope(std::slice::from_mut(&mut point.label), &mut join.body, false);
                if self.is_dead(point.label) {
                    *expr = join.body.take();
                } else {
                    self.scope(&mut point.parameters, &mut point.code, false);
                }
            }
            // Floating inwards leaves lets in scrutinees.
            Expr::Case(case) if matches!(case.scrutinee, Expr::Let(_) | Expr::LetRec(_)) => {
                let body = case.scrutinee.let_body_mut().map(Expr::take).expect("a let has a body");
                let mut binding = std::mem::replace(&mut case.scrutinee, body);
                binding.let_body_mut().into_iter().for_each(|body| *body = expr.take());
                *expr = binding;
                self.expr(expr);
            }
            Expr::Case(case) => {
                self.branches(case);
                if !is_redundant(case) {
                    return self.expr(&mut case.scrutinee);
                }
                let only_branch = case.branches_mut().next().map(Expr::take);
                *expr = only_branch.expect("a redundant case has one branch");
            }
        }
    }

    fn branches(&mut self, case: &mut Case) {
        self.tallies[case.binder.index()].depth = self.depth;
        for alternative in &mut case.alternatives {
            self.scope(alternative.pattern.variables_mut(), &mut alternative.body, false);
        }
        if let Some(default) = &mut case.default {
            self.expr(default);
        }
        case.binder.uses = self.tallies[case.binder.index()].uses;
    }

    /// Analyses `body` and each member that it reaches. Returns what each live member mentions.
    fn group(
        &mut self,
        binders: &[Var],
        body: &mut Expr,
        mut member: impl FnMut(&mut Self, usize),
    ) -> Vec<Option<Vec<usize>>> {
        let level = self.mentions.len();
        self.enter(binders);
        for (index, binder) in binders.iter().enumerate() {
            self.tallies[binder.index()].member = Some((level as u32, index as u32));
        }
        self.mentions.push(Vec::new());
        self.expr(body);
        let mut edges = vec![None; binders.len()];
        let mut pending = std::mem::take(&mut self.mentions[level]);
        while let Some(index) = pending.pop() {
            if edges[index].is_none() {
                member(self, index);
                let mentioned = std::mem::take(&mut self.mentions[level]);
                pending.extend(&mentioned);
                edges[index] = Some(mentioned);
            }
        }
        self.mentions.pop();
        edges
    }

    fn let_rec(&mut self, group: &mut LetRec) -> Expr {
        let mut binders: Vec<Var> = group.bindings.iter().map(|(binder, _)| *binder).collect();
        let bindings = &mut group.bindings;
        let edges =
            self.group(&binders, &mut group.body, |this, index| this.expr(&mut bindings[index].1));
        self.leave(&mut binders);
        let mut result = group.body.take();
        for component in live_components(&edges).into_iter().rev() {
            result = if component.recursive {
                let mut order = Vec::new();
                cut_cycle(&component.members, &edges, bindings, &mut binders, &mut order);
                let members = order.into_iter().map(|it| (binders[it], bindings[it].1.take()));
                Expr::let_rec(members.collect(), result)
            } else {
                let only = component.members[0];
                Expr::let_in(binders[only], bindings[only].1.take(), result)
            };
        }
        result
    }

    fn loops(&mut self, join: &mut Join) -> Expr {
        let labels: Vec<Var> = join.points.iter().map(|point| point.label).collect();
        let points = &mut join.points;
        let edges = self.group(&labels, &mut join.body, |this, index| {
            let point = &mut points[index];
            this.scope(&mut point.parameters, &mut point.code, true);
        });
        let mut result = join.body.take();
        for component in live_components(&edges).into_iter().rev() {
            let members = component.members.iter().map(|&index| JoinPoint {
                label: Var { uses: self.tallies[labels[index].index()].uses, ..labels[index] },
                parameters: std::mem::take(&mut points[index].parameters),
                code: points[index].code.take(),
            });
            result = Expr::join(component.recursive, members.collect(), result);
        }
        result
    }
}

/// Whether a case neither chooses, nor names anything that is used, nor can fail.
fn is_redundant(case: &Case) -> bool {
    let is_dead = |var: &Var| matches!(var.uses, Uses::Dead);
    is_dead(&case.binder)
        && case.branch_count() == 1
        && !case.refines_types()
        && case.alternatives.iter().all(|it| it.pattern.variables().iter().all(is_dead))
        && match &case.scrutinee {
            Expr::Atom(atom) => atom.rep() != Rep::Lazy,
            Expr::Prim(Operation::Primitive(primitive), _) => {
                matches!(primitive.effect(), Effect::Cheap | Effect::Pure)
            }
            _ => false,
        }
}

fn live_components(edges: &[Option<Vec<usize>>]) -> Vec<Component> {
    let mut all = components(edges.len(), |index| edges[index].iter().flatten().copied());
    all.retain(|component| edges[component.members[0]].is_some());
    all
}

/// Marks loop breakers until the other members of `cycle` can be ordered, each after those that
/// it mentions, and appends all of them to `order`.
fn cut_cycle(
    cycle: &[usize],
    edges: &[Option<Vec<usize>>],
    bindings: &[(Var, Expr)],
    binders: &mut [Var],
    order: &mut Vec<usize>,
) {
    if cycle.len() == 1 || cycle.len() > LARGEST_CYCLE_TO_CUT {
        cycle.iter().for_each(|&index| binders[index].uses = Uses::LoopBreaker);
        return order.extend(cycle);
    }
    let by_appeal = |&index: &usize| appeal_of_inlining(binders[index], &bindings[index].1);
    let breaker = cycle.iter().copied().min_by_key(by_appeal).expect("a cycle has members");
    let rest: Vec<usize> = cycle.iter().copied().filter(|&index| index != breaker).collect();
    let within_rest = |at: usize| {
        edges[rest[at]].iter().flatten().filter_map(|to| rest.iter().position(|it| it == to))
    };
    for component in components(rest.len(), within_rest) {
        let members: Vec<usize> = component.members.iter().map(|&at| rest[at]).collect();
        if component.recursive {
            cut_cycle(&members, edges, bindings, binders, order);
        } else {
            order.extend(members);
        }
    }
    binders[breaker].uses = Uses::LoopBreaker;
    order.push(breaker);
}

fn appeal_of_inlining(binder: Var, value: &Expr) -> u8 {
    match (binder.inline, value, binder.uses) {
        (Inline::Never, ..) => 0,
        (_, Expr::Atom(_), _) => 5,
        (Inline::Always, ..) => 4,
        (_, _, Uses::Once) | (_, Expr::Lambda(_), Uses::OnceInLambda) => 3,
        (_, Expr::Lambda(_), _) if cost::size(value, 20) <= 20 => 2,
        _ => 1,
    }
}
