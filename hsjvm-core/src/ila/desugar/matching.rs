//! The pattern-match compiler.
//!
//! Note [Matching without duplication]
//! Rows are matched one column at a time. The rows are cut into runs whose first patterns are of
//! one sort, and each run becomes one `case`. When no row of a run matches, the code jumps to a
//! join point that tries the next run:
//!
//! ```text
//! f []     ys = a        join next = case ys of [] -> b; _ -> jump fail
//! f xs     [] = b        in case xs of [] -> a; _ -> jump next
//! ```
//!
//! A value may be examined more than once, but each row ends up in just one place. So the code is
//! linear in the source, and a pattern's variables can simply be aliases of the scrutinees.

use super::Desugarer;
use super::declaration::matcher;
use super::literal::{Known, literal};
use crate::ila::layout::Representation;
use crate::ila::term::{self, Expr};
use crate::ila::value::{Constructor, Rep, Var};
use crate::known::desugar as known;
use crate::names::{HashMap, Name};
use crate::symbol;
use crate::typed::{ConstructorPattern, EvidenceId, Literal, Pattern};

/// Makes the code of the row with this index. It may fall through by jumping to the label.
type Leaf<'l, 'a> = &'l mut dyn FnMut(&mut Desugarer<'a>, usize, Var) -> Expr;

/// A pattern, or a part of one that has no node of its own.
#[derive(Clone, Copy)]
enum Part<'t> {
    Is(&'t Pattern),
    /// The tail of a list pattern.
    Elements(&'t [Pattern]),
}

struct Row<'t> {
    index: usize,
    /// The leftmost is last, as it is among the columns.
    parts: Vec<Part<'t>>,
}

/// A row whose first pattern has been taken off and reduced to the test that it makes.
struct Opened<'t> {
    row: Row<'t>,
    /// The variables that stand for the whole value.
    names: Vec<Name>,
    forced: bool,
    test: Test<'t>,
}

enum Test<'t> {
    Nothing,
    Constructor(Shape<'t>),
    /// The value is this box around this number.
    Number(Constructor, i64),
    Condition(Expr),
    /// Goes on by matching the result of an expression.
    View(Expr, &'t Pattern),
    Synonym(&'t ConstructorPattern),
}

struct Shape<'t> {
    constructor: Constructor,
    boxes: Vec<Option<Constructor>>,
    givens: &'t [EvidenceId],
    arguments: Vec<Part<'t>>,
}

impl<'t> Test<'t> {
    fn plain(constructor: Constructor, arguments: Vec<Part<'t>>) -> Test<'t> {
        Test::Constructor(Shape { constructor, boxes: Vec::new(), givens: &[], arguments })
    }

    fn list(elements: &'t [Pattern]) -> Test<'t> {
        match elements {
            [] => Test::plain(Constructor::nil(), Vec::new()),
            [first, rest @ ..] => {
                Test::plain(Constructor::cons(), vec![Part::Is(first), Part::Elements(rest)])
            }
        }
    }
}

impl Opened<'_> {
    /// Whether `next` can join the run that this row starts.
    fn admits(&self, next: &Opened<'_>) -> bool {
        match (&self.test, &next.test) {
            (Test::Nothing, Test::Nothing) => self.forced || !next.forced,
            (Test::Constructor(_), Test::Constructor(_)) | (Test::Number(..), Test::Number(..)) => {
                true
            }
            (Test::Synonym(first), Test::Synonym(second)) => {
                first.name == second.name && first.required.is_empty() && !next.forced
            }
            _ => false,
        }
    }
}

/// Sorts items into groups by key, keeping the order of first appearance.
fn group_by<K: Copy + Eq + std::hash::Hash, T>(items: Vec<(K, T)>) -> Vec<(K, Vec<T>)> {
    let mut positions = HashMap::<K, usize>::default();
    let mut groups: Vec<(K, Vec<T>)> = Vec::new();
    for (key, item) in items {
        let position = *positions.entry(key).or_insert(groups.len());
        if position == groups.len() {
            groups.push((key, Vec::new()));
        }
        groups[position].1.push(item);
    }
    groups
}

/// The values that are still to be matched, and what to do when a row matches them all.
struct Job<'l, 'a> {
    columns: Vec<Var>,
    leaf: Leaf<'l, 'a>,
}

impl<'a> Desugarer<'a> {
    pub(super) fn match_rows<'t>(
        &mut self,
        scrutinees: &[Var],
        rows: impl Iterator<Item = &'t [Pattern]>,
        fail: Var,
        leaf: Leaf<'_, 'a>,
    ) -> Expr {
        let row = |(index, patterns): (usize, &'t [Pattern])| Row {
            index,
            parts: patterns.iter().rev().map(Part::Is).collect(),
        };
        let rows = rows.enumerate().map(row).collect();
        let columns = scrutinees.iter().rev().copied().collect();
        self.match_columns(&mut Job { columns, leaf }, rows, fail)
    }

    pub(super) fn match_one(
        &mut self,
        scrutinee: Var,
        pattern: &Pattern,
        fail: Var,
        body: &mut dyn FnMut(&mut Self) -> Expr,
    ) -> Expr {
        let mut job = Job { columns: vec![scrutinee], leaf: &mut |this, _, _| body(this) };
        self.match_columns(&mut job, vec![Row { index: 0, parts: vec![Part::Is(pattern)] }], fail)
    }

    /// Whether matching `pattern` is sure to start by evaluating the value.
    pub(super) fn forces(&mut self, pattern: &Pattern) -> bool {
        match pattern {
            Pattern::Bang(_) | Pattern::Literal(_) | Pattern::Tuple(_) | Pattern::List(_) => true,
            Pattern::As(_, inner) => self.forces(inner),
            Pattern::Equal(value, _) => self.known_number(value).is_some(),
            Pattern::Constructor(it) => match self.layouts.constructor(it.name).as_deref() {
                Some(Representation::Erased) => self.forces(&it.arguments[0]),
                Some(Representation::Stored(_)) => true,
                None => false,
            },
            _ => false,
        }
    }

    fn match_columns(&mut self, job: &mut Job<'_, 'a>, rows: Vec<Row<'_>>, fail: Var) -> Expr {
        let Some(column) = job.columns.pop() else {
            return self.in_turn(rows, fail, |this, row, next| (job.leaf)(this, row.index, next));
        };
        let mut lazy_bindings = Vec::new();
        let mut runs: Vec<Vec<Opened<'_>>> = Vec::new();
        for row in rows {
            let opened = self.open(row, column, &mut lazy_bindings);
            match runs.last_mut() {
                Some(run) if run[0].admits(&opened) => run.push(opened),
                _ => runs.push(vec![opened]),
            }
        }
        let body =
            self.in_turn(runs, fail, |this, run, next| this.match_run(job, column, run, next));
        job.columns.push(column);
        Expr::let_rec(lazy_bindings, body)
    }

    /// Tries each item until one does not fall through. Those after it get no code.
    fn in_turn<T>(
        &mut self,
        items: Vec<T>,
        fail: Var,
        mut attempt: impl FnMut(&mut Self, T, Var) -> Expr,
    ) -> Expr {
        let mut earlier = Vec::new();
        let mut items = items.into_iter().peekable();
        let last = loop {
            let Some(item) = items.next() else { break self.jump(fail) };
            if items.peek().is_none() {
                break attempt(self, item, fail);
            }
            let label = self.label();
            let body = attempt(self, item, label);
            if !self.reached_labels.remove(&label) {
                break body;
            }
            earlier.push((label, body));
        };
        earlier.into_iter().rfold(last, |code, (label, body)| Expr::Join {
            label,
            parameters: Vec::new(),
            code: Box::new(code),
            body: Box::new(body),
        })
    }

    fn open<'t>(
        &mut self,
        mut row: Row<'t>,
        column: Var,
        lazy_bindings: &mut Vec<(Var, Expr)>,
    ) -> Opened<'t> {
        let mut names = Vec::new();
        let mut forced = false;
        let mut pattern = match row.parts.pop().expect("a pattern for each column") {
            Part::Is(pattern) => pattern,
            Part::Elements(rest) => {
                return Opened { row, names, forced, test: Test::list(rest) };
            }
        };
        let value = || Expr::Var(column);
        let test = loop {
            pattern = match pattern {
                Pattern::Wildcard => break Test::Nothing,
                Pattern::Var(name) => {
                    names.push(*name);
                    break Test::Nothing;
                }
                Pattern::As(name, inner) => {
                    names.push(*name);
                    self.alias(*name, value());
                    inner
                }
                Pattern::Bang(inner) => {
                    forced = true;
                    inner
                }
                Pattern::Lazy(inner, span) => {
                    lazy_bindings.extend(self.lazy_pattern(inner, column, *span));
                    break Test::Nothing;
                }
                Pattern::Literal(expected) => break literal_test(expected, column),
                Pattern::Equal(expected, eq) => {
                    if let Some(Known::Int(number)) = self.known_number(expected) {
                        break Test::Number(Constructor::int(), number);
                    }
                    let operands = vec![value(), self.expression(expected)];
                    break Test::Condition(self.method(known::equals(), *eq, operands));
                }
                Pattern::Tuple(parts) => {
                    let arguments = parts.iter().map(Part::Is).collect();
                    break Test::plain(Constructor::tuple(parts.len()), arguments);
                }
                Pattern::List(elements) => break Test::list(elements),
                Pattern::View(function, inner) => {
                    break Test::View(self.expression(function).apply(vec![value()]), inner);
                }
                Pattern::Instantiate(evidence, inner) => {
                    break Test::View(value().apply(self.all_evidence(evidence)), inner);
                }
                Pattern::Constructor(it) => match self.layouts.constructor(it.name).as_deref() {
                    None => break Test::Synonym(it),
                    Some(Representation::Erased) => &it.arguments[0],
                    Some(Representation::Stored(stored)) => {
                        break Test::Constructor(Shape {
                            constructor: stored.constructor,
                            boxes: stored.boxes.clone(),
                            givens: &it.givens,
                            arguments: it.arguments.iter().map(Part::Is).collect(),
                        });
                    }
                },
            };
        };
        Opened { row, names, forced, test }
    }

    fn match_run(
        &mut self,
        job: &mut Job<'_, 'a>,
        column: Var,
        run: Vec<Opened<'_>>,
        fail: Var,
    ) -> Expr {
        let is_switch = matches!(run[0].test, Test::Constructor(_) | Test::Number(..));
        let evaluates = column.rep != Rep::Value && (is_switch || run[0].forced);
        let whole = if evaluates { self.fresh(Rep::Value, column.hint) } else { column };
        for &name in run.iter().flat_map(|opened| &opened.names) {
            self.alias(name, Expr::Var(whole));
        }
        if !is_switch {
            let body = self.match_without_switch(job, column, run, fail);
            return if evaluates { Expr::Var(column).then(whole, body) } else { body };
        }
        let (mut shapes, mut numbers, mut boxed) = (Vec::new(), Vec::new(), None);
        for Opened { row, test, .. } in run {
            match test {
                Test::Constructor(shape) => shapes.push((shape.constructor, (row, shape))),
                Test::Number(constructor, number) => {
                    boxed = Some(constructor);
                    numbers.push((number, row));
                }
                _ => unreachable!("a run has one sort of test"),
            }
        }
        let (alternatives, default) = match boxed {
            Some(boxed) => (vec![self.number_branch(job, boxed, numbers, fail)], None),
            None => {
                let family_size = shapes[0].0.family_size as usize;
                let groups = group_by(shapes).into_iter();
                let branches: Vec<_> = groups.map(|it| self.branch(job, it.1, fail)).collect();
                let default = (branches.len() < family_size).then(|| self.jump(fail));
                (branches, default)
            }
        };
        let binder = if evaluates { whole } else { self.evaluated() };
        Expr::Var(column).case(binder, alternatives, default)
    }

    fn match_without_switch(
        &mut self,
        job: &mut Job<'_, 'a>,
        column: Var,
        mut run: Vec<Opened<'_>>,
        fail: Var,
    ) -> Expr {
        if let Test::Synonym(synonym) = run[0].test {
            return self.match_synonym(job, column, synonym, run, fail);
        }
        let test = std::mem::replace(&mut run[0].test, Test::Nothing);
        let mut rows: Vec<Row<'_>> = run.into_iter().map(|opened| opened.row).collect();
        match test {
            Test::Condition(condition) => {
                let (yes, no) = (self.match_columns(job, rows, fail), self.jump(fail));
                self.if_then_else(condition, yes, no)
            }
            Test::View(value, pattern) => self.scrutinise(value, pattern, |this, viewed| {
                rows[0].parts.push(Part::Is(pattern));
                job.columns.push(viewed);
                let body = this.match_columns(job, rows, fail);
                job.columns.pop();
                body
            }),
            _ => self.match_columns(job, rows, fail),
        }
    }

    fn number_branch(
        &mut self,
        job: &mut Job<'_, 'a>,
        boxed: Constructor,
        rows: Vec<(i64, Row<'_>)>,
        fail: Var,
    ) -> (term::Pattern, Expr) {
        let [number, binder] = [(); 2].map(|()| self.fresh(Rep::Long, symbol!("n")));
        let branch =
            |(value, rows)| (term::Pattern::Long(value), self.match_columns(job, rows, fail));
        let branches = group_by(rows).into_iter().map(branch).collect();
        let switch = Expr::Var(number).case(binder, branches, Some(self.jump(fail)));
        (term::Pattern::Con(boxed, vec![number]), switch)
    }

    /// The branch for rows that all start with the same constructor.
    fn branch<'t>(
        &mut self,
        job: &mut Job<'_, 'a>,
        group: Vec<(Row<'t>, Shape<'t>)>,
        fail: Var,
    ) -> (term::Pattern, Expr) {
        let first = &group[0].1;
        let (constructor, given_count) = (first.constructor, first.givens.len());
        let mut fields = self.fields_of(constructor);
        let (mut reboxed, mut columns) = (Vec::new(), Vec::new());
        for (position, field) in fields.iter_mut().enumerate().skip(given_count) {
            let mut parts = group.iter().map(|(_, shape)| shape.arguments[position - given_count]);
            if let Part::Is(Pattern::Var(name)) = first.arguments[position - given_count] {
                field.hint = name.text();
            }
            if parts.all(|part| matches!(part, Part::Is(Pattern::Wildcard))) {
                columns.push(None);
            } else if let Some(&Some(boxed)) = first.boxes.get(position) {
                let column = self.fresh(Rep::Lazy, field.hint);
                reboxed.push((column, Expr::Con(boxed, vec![Expr::Var(*field)])));
                columns.push(Some(column));
            } else {
                columns.push(Some(*field));
            }
        }
        if given_count > 0 {
            self.placer.open_scope();
        }
        let mut rows = Vec::with_capacity(group.len());
        for (mut row, shape) in group {
            self.bind_givens(shape.givens, &fields);
            let examined = shape.arguments.into_iter().zip(&columns).filter(|it| it.1.is_some());
            row.parts.extend(examined.map(|(part, _)| part).rev());
            rows.push(row);
        }
        let outer_columns = job.columns.len();
        job.columns.extend(columns.iter().rev().flatten());
        let mut body = self.match_columns(job, rows, fail);
        job.columns.truncate(outer_columns);
        if given_count > 0 {
            body = Expr::let_rec(self.close_scope(), body);
        }
        let body = reboxed.into_iter().rfold(body, |body, it| Expr::let_in(it.0, it.1, body));
        (term::Pattern::Con(constructor, fields), body)
    }

    /// See Note [Matchers].
    fn match_synonym(
        &mut self,
        job: &mut Job<'_, 'a>,
        column: Var,
        first: &ConstructorPattern,
        run: Vec<Opened<'_>>,
        fail: Var,
    ) -> Expr {
        let constructor = Constructor::tuple(first.givens.len() + first.arguments.len());
        let group = run.into_iter().filter_map(|Opened { row, test, .. }| {
            let Test::Synonym(it) = test else { return None };
            let arguments = it.arguments.iter().map(Part::Is).collect();
            Some((row, Shape { constructor, boxes: Vec::new(), givens: &it.givens, arguments }))
        });
        let matched = self.branch(job, group.collect(), fail);
        let cell = self.lazies(2);
        let matched = Expr::Var(cell[0]).case(self.evaluated(), vec![matched], None);
        let outcomes = vec![
            (term::Pattern::Con(Constructor::nil(), Vec::new()), self.jump(fail)),
            (term::Pattern::Con(Constructor::cons(), cell), matched),
        ];
        let matcher = Expr::call(matcher(first.name), self.all_evidence(&first.required));
        matcher.apply(vec![Expr::Var(column)]).case(self.evaluated(), outcomes, None)
    }
}

fn literal_test<'t>(expected: &Literal, column: Var) -> Test<'t> {
    let compare = |eq| Test::Condition(Expr::call(eq, vec![Expr::Var(column), literal(expected)]));
    match expected {
        Literal::Int(number) => Test::Number(Constructor::int(), *number),
        Literal::Char(code) => Test::Number(Constructor::char(), i64::from(*code)),
        Literal::String(text) if text.is_empty() => Test::list(&[]),
        Literal::String(_) => compare(known::eq_string()),
        Literal::Integer(_) => compare(known::eq_integer()),
    }
}
