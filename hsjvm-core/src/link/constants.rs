//! Lets the collector free a top-level value that the program no longer needs.
//!
//! Note [Top-level values]
//!
//! A static field is a root for ever, so `odds = [1, 3 ..]` would keep all of itself that has been
//! seen. Instead, a top-level thunk that no recursive function mentions is allocated where the
//! program starts, and passed like any free variable through all that leads from there to its uses,
//! `main` included. Then it dies with its last use.

use super::graph::{Graph, is_users};
use super::load::Linked;
use crate::ila::value::Rep;
use crate::ilb::term::{
    Atom, Code, Exit, Knot, Op, Program, Statement, StaticId, Value, Var, fresh, tie_knots,
};

/// The most statics that become variables. Each may add a capture to many closures.
const MOST_LOCALISED: usize = 100;

pub fn localise(linked: &mut Linked) {
    let Some(Atom::Static(main)) = linked.main else { return };
    let Op::Closure(entry) = linked.program.statics[main.index()].op else { return };
    let graph = Graph::new(&linked.program);
    let chosen = choose(linked, &graph, main);
    if chosen.is_empty() {
        return;
    }
    let program = &mut linked.program;
    let mut needs = needs(&graph, &chosen);
    let rep = |id: &StaticId| {
        if program.is_thunk(&program.statics[id.index()]) { Rep::Lazy } else { Rep::Value }
    };
    let reps: Vec<Vec<Rep>> = needs.iter().map(|ids| ids.iter().map(rep).collect()).collect();
    let own_reps: Vec<Rep> = chosen.iter().map(rep).collect();
    needs[entry.index()].clear();
    for (index, code) in program.codes.iter_mut().enumerate() {
        if !needs[index].is_empty() {
            let count = needs[index].len() as u32;
            code.body.rename(&mut |var| Var(var.0 + count));
            code.variables.splice(0..0, reps[index].iter().copied());
            code.arity += count;
            Scope { statics: &needs[index], first: 0, needs: &needs }.rewrite(code);
        }
    }
    let code = &mut program.codes[entry.index()];
    let scope = Scope { statics: &chosen, first: code.variables.len() as u32, needs: &needs };
    scope.rewrite(code);
    let mut objects = Vec::new();
    for (id, rep) in chosen.iter().zip(own_reps) {
        let mut value = program.statics[id.index()].clone();
        scope.rewrite_value(&mut value);
        objects.push(Statement { target: fresh(&mut code.variables, rep), value });
    }
    code.body.statements.splice(0..0, tie_knots(objects, &mut code.variables));
}

/// The statics to localise, in ascending order: some thunks, and all that lead to them.
fn choose(linked: &Linked, graph: &Graph, main: StaticId) -> Vec<StaticId> {
    let program = &linked.program;
    let size = graph.edges.len();
    let mut reached = vec![false; size];
    let entries = linked.main.iter().chain(&linked.roots).filter_map(|&it| graph.node(it));
    graph.reach(entries.collect(), |_| true).into_iter().for_each(|node| reached[node] = true);
    let mut users = Graph { codes: graph.codes, edges: vec![Vec::new(); size] };
    for node in (0..size).filter(|&node| reached[node]) {
        graph.edges[node].iter().for_each(|&target| users.edges[target].push(node));
    }
    let is_candidate = |node| graph.as_static(node).is_some_and(|id| is_users_thunk(program, id));
    let mut pinned: Vec<usize> = linked.roots.iter().filter_map(|&it| graph.node(it)).collect();
    for component in graph.components() {
        let members = &component.members;
        if component.recursive && reached[members[0]] && !members.iter().any(|&it| is_candidate(it))
        {
            pinned.extend(members);
        }
    }
    let mut settled = vec![false; size];
    graph.reach(pinned, |_| true).into_iter().for_each(|node| settled[node] = true);
    let mut chosen = Vec::new();
    for node in graph.codes..size {
        if chosen.len() < MOST_LOCALISED && reached[node] && !settled[node] && is_candidate(node) {
            let leading = users.reach(vec![node], |user| !settled[user]);
            let statics = leading.iter().filter_map(|&user| graph.as_static(user));
            let statics: Vec<StaticId> = statics.filter(|&id| id != main).collect();
            if chosen.len() + statics.len() <= MOST_LOCALISED {
                leading.into_iter().for_each(|user| settled[user] = true);
                chosen.extend(statics);
            }
        }
    }
    chosen.sort_unstable();
    chosen
}

/// The library's top-level thunks are all small.
fn is_users_thunk(program: &Program, id: StaticId) -> bool {
    let value = &program.statics[id.index()];
    let Op::Closure(code) = value.op else { return false };
    program.is_thunk(value) && is_users(&program.codes[code.index()])
}

/// For each code, the chosen statics that it mentions or that code which it names needs.
fn needs(graph: &Graph, chosen: &[StaticId]) -> Vec<Vec<StaticId>> {
    let mut users = Graph { codes: graph.codes, edges: vec![Vec::new(); graph.edges.len()] };
    for code in 0..graph.codes {
        graph.edges[code].iter().for_each(|&target| users.edges[target].push(code));
    }
    let mut needs = vec![Vec::new(); graph.codes];
    for &id in chosen {
        for &code in &users.reach(vec![graph.codes + id.index()], |_| true)[1..] {
            needs[code].push(id);
        }
    }
    needs
}

/// Statics that are consecutive variables of some code.
struct Scope<'a> {
    statics: &'a [StaticId],
    first: u32,
    needs: &'a [Vec<StaticId>],
}

impl Scope<'_> {
    fn rewrite(&self, code: &mut Code) {
        code.body.walk_mut(&mut |block| {
            block.statements.iter_mut().for_each(|it| self.rewrite_value(&mut it.value));
            let callee =
                if let Exit::Call(callee) = block.exit { Some(callee.index()) } else { None };
            self.rewrite_operands(callee, &mut block.operands);
        });
    }

    fn rewrite_value(&self, value: &mut Value) {
        let callee = match &mut value.op {
            Op::Closure(code) | Op::Call(code, _) => Some(code.index()),
            Op::Tie(Knot::Closure(code, captures), index) => {
                let added = self.needs[code.index()].len() as u32;
                (*captures, *index) = (*captures + added, *index + added);
                None
            }
            _ => None,
        };
        self.rewrite_operands(callee, &mut value.operands);
    }

    fn rewrite_operands(&self, callee: Option<usize>, operands: &mut Vec<Atom>) {
        if let Some(callee) = callee {
            operands.splice(0..0, self.needs[callee].iter().map(|&id| Atom::Static(id)));
        }
        for atom in operands {
            if let Atom::Static(id) = atom
                && let Ok(position) = self.statics.binary_search(id)
            {
                *atom = Atom::Var(Var(self.first + position as u32));
            }
        }
    }
}
