//! What the optimiser made of one function, in words.

use super::{HeapUse, Places, Survey};
use crate::anf::term::{Atom, Binding, Expr, Lambda, Module};
use crate::ila::value::Rep;
use crate::names::{Name, Namespace, Symbol};
use crate::optimise::facts::{Imports, Summary};
use crate::span::SourceFile;

/// `None` if the module has no top-level binding of that name.
pub fn explain(
    function: &str,
    module: &Module,
    summary: &Summary,
    imports: &dyn Imports,
    places: &Places,
    source: &SourceFile,
) -> Option<String> {
    let survey = Survey::new(module, imports);
    let name = Name::global(Namespace::Value, module.name, Symbol::new(function));
    let binding = survey.entries.get(&name)?.binding;
    let worker = survey.entries.get(&name.prefixed("$w")).map_or(binding, |entry| entry.binding);
    let mut rows = vec![("arity", arity(binding))];
    if let Expr::Lambda(lambda) = &binding.body {
        let demands = summary.get(&name).map_or(&[][..], |facts| &facts.get().demands);
        let given = demands.iter().zip(&lambda.parameters).filter(|(_, it)| it.rep != Rep::Token);
        let uses: Vec<&str> = given.map(|(demand, _)| demand.description()).collect();
        rows.extend((!uses.is_empty()).then(|| ("strictness", uses.join(", "))));
    }
    if let Expr::Lambda(lambda) = &worker.body {
        rows.push(("signature", signature(lambda)));
    }
    rows.push(("recursion", recursion(&survey, name).to_owned()));
    let findings = survey.source_allocations(worker.name);
    for (index, finding) in findings.iter().enumerate() {
        let at = source.position(places.locate(finding, binding, source).start);
        let text = format!("{}:{}:{}: {}", source.path, at.line, at.column, finding.allocation);
        rows.push((if index == 0 { "heap" } else { "" }, text));
    }
    match survey.heap_use(worker.name) {
        HeapUse::AlwaysThrows => rows.push(("heap", "always throws".to_owned())),
        _ if findings.is_empty() => rows.push(("heap", "allocates nothing".to_owned())),
        _ => {}
    }
    let rows = rows.iter().map(|(title, text)| format!("  {title:<12}{text}\n"));
    Some(format!("{}.{function}\n{}", module.name, rows.collect::<String>()))
}

fn arity(binding: &Binding) -> String {
    let Expr::Lambda(lambda) = &binding.body else {
        return "0 (a value, computed at most once)".to_owned();
    };
    let dictionaries = (binding.attributes.dictionaries as usize).min(lambda.parameters.len());
    let values = lambda.parameters[dictionaries..].iter().filter(|it| it.rep != Rep::Token).count();
    match dictionaries {
        0 => values.to_string(),
        1 => format!("{values}, after 1 dictionary"),
        _ => format!("{values}, after {dictionaries} dictionaries"),
    }
}

fn signature(lambda: &Lambda) -> String {
    let show = |rep| match rep {
        Rep::Lazy => Some("lazy"),
        Rep::Value => Some("value"),
        Rep::Long => Some("long"),
        Rep::Double => Some("double"),
        Rep::Float => Some("float"),
        Rep::Token | Rep::Step => None,
    };
    let parameters: Vec<&str> = lambda.parameters.iter().filter_map(|it| show(it.rep)).collect();
    let action = if lambda.is_action() { "action of " } else { "" };
    format!("({}) -> {action}{}", parameters.join(", "), show(lambda.result).unwrap_or("value"))
}

fn recursion(survey: &Survey, function: Name) -> &'static str {
    let mut calls = Calls::default();
    for entry in survey.entries.values().filter(|it| survey.is_part_of(it.binding.name, function)) {
        calls.within(&entry.binding.body, &[Atom::Global(entry.binding.name)], &[]);
    }
    match (calls.loops, calls.recurses) {
        (true, false) => "a loop",
        (true, true) => "a loop, and calls of itself that are not in tail position",
        (false, true) => "calls of itself that are not in tail position",
        (false, false) => "none of its own",
    }
}

/// How a function, and the functions inside it, call themselves.
#[derive(Default)]
struct Calls {
    loops: bool,
    recurses: bool,
}

impl Calls {
    /// `group` holds the functions that `value` is defined with, and `outer` those around it.
    fn within(&mut self, value: &Expr, group: &[Atom], outer: &[Atom]) {
        let enclosing = [outer, group].concat();
        match value {
            Expr::Lambda(lambda) => self.expr(&lambda.body, group, &enclosing),
            _ => self.expr(value, &[], &enclosing),
        }
    }

    /// A call of one of `jumps` here is a tail call of the innermost function.
    fn expr(&mut self, expr: &Expr, jumps: &[Atom], enclosing: &[Atom]) {
        match expr {
            Expr::App(callee, _) if jumps.contains(callee) => self.loops = true,
            Expr::App(callee, _) => self.recurses |= enclosing.contains(callee),
            Expr::Lambda(_) => self.within(expr, &[], enclosing),
            Expr::Let(binding) => {
                self.within(&binding.value, &[], enclosing);
                self.expr(&binding.body, jumps, enclosing);
            }
            Expr::LetRec(it) => {
                let group: Vec<Atom> = it.bindings.iter().map(|it| Atom::Var(it.0)).collect();
                it.bindings.iter().for_each(|(_, value)| self.within(value, &group, enclosing));
                self.expr(&it.body, jumps, enclosing);
            }
            Expr::Case(case) => {
                self.expr(&case.scrutinee, &[], enclosing);
                case.branches().for_each(|branch| self.expr(branch, jumps, enclosing));
            }
            _ => {
                self.loops |= matches!(expr, Expr::Join(join) if join.recursive);
                expr.for_each_child(|child| self.expr(child, jumps, enclosing));
            }
        }
    }
}
