//! Warnings about clauses that are never reached, and values that no clause matches.
//!
//! The check follows every path of a decision tree. Views and guards that it cannot decide are
//! taken to be able both to match and to fail.

use super::Desugarer;
use super::guard::is_always_true;
use super::literal::Known;
use crate::diagnostic::Diagnostic;
use crate::extension::Warning;
use crate::names::{HashMap, Name, Namespace, builtin};
use crate::span::Span;
use crate::typed::{Literal, MatchKind, Matches, Pattern, Pragma, Qualifier, Rhs};
use crate::types::{Environment, Type, unify_types};
use num_bigint::BigInt;

/// How many missing cases a warning lists.
const EXAMPLES_SHOWN: usize = 4;
/// The tree can be exponential. The check gives up quietly after this many steps for each clause.
const STEPS_PER_CLAUSE: usize = 2_000;
/// A longer string is not taken apart into characters.
const LONGEST_STRING: usize = 40;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Head {
    Constructor(Name),
    Char(u32),
    Integer(BigInt),
}

/// A pattern, reduced to what matters for coverage.
enum Shape {
    Any,
    Is { head: Head, arguments: Vec<Shape>, scrutinee: Option<Type> },
    Undecidable,
}

impl Shape {
    fn new(head: Head, arguments: Vec<Shape>) -> Shape {
        Shape::Is { head, arguments, scrutinee: None }
    }

    fn list(elements: impl DoubleEndedIterator<Item = Shape>) -> Shape {
        let nil = Shape::new(Head::Constructor(builtin::nil()), Vec::new());
        elements
            .rfold(nil, |tail, it| Shape::new(Head::Constructor(builtin::cons()), vec![it, tail]))
    }
}

#[derive(Clone)]
struct Row<'s> {
    clause: usize,
    /// The leftmost is last.
    shapes: Vec<&'s Shape>,
    may_fail: bool,
}

/// One decision on the way down the tree. A path lists them in prefix order.
enum Step {
    Anything,
    Built(Head, usize),
}

struct Checker<'a> {
    environment: &'a Environment<'a>,
    pragmas: &'a [Pragma],
    reached: Vec<bool>,
    path: Vec<Step>,
    missing: Vec<String>,
    steps_left: usize,
}

impl Checker<'_> {
    /// Explores the values that `rows` have still to match, of which there are `width`.
    fn explore(&mut self, mut rows: Vec<Row<'_>>, width: usize) {
        self.steps_left = self.steps_left.saturating_sub(rows.len() + 1);
        if self.steps_left == 0 {
            return;
        }
        let settled = |row: &Row<'_>| row.shapes.iter().all(|it| matches!(it, Shape::Any));
        let leading = rows.iter().take_while(|row| settled(row)).count();
        for row in rows.drain(..leading) {
            self.reached[row.clause] = true;
            if !row.may_fail {
                return;
            }
        }
        if rows.is_empty() {
            return self.record_missing(width);
        }
        let mut branches: Vec<(&Head, usize, Vec<Row<'_>>)> = Vec::new();
        let (mut positions, mut others) = (HashMap::<&Head, usize>::default(), Vec::new());
        let mut matched_type = None;
        for mut row in rows {
            let first = row.shapes.pop();
            if let Some(Shape::Is { head, arguments, scrutinee }) = first {
                matched_type = matched_type.or(*scrutinee);
                let position = *positions.entry(head).or_insert(branches.len());
                if position == branches.len() {
                    let earlier = others.iter().map(|row| widened(row, arguments.len())).collect();
                    branches.push((head, arguments.len(), earlier));
                }
                row.shapes.extend(arguments.iter().rev());
                branches[position].2.push(row);
            } else {
                row.may_fail |= matches!(first, Some(Shape::Undecidable));
                branches.iter_mut().for_each(|(_, arity, rows)| rows.push(widened(&row, *arity)));
                others.push(row);
            }
        }
        let heads: Vec<&Head> = branches.iter().map(|branch| branch.0).collect();
        let has_synonym = heads.iter().any(|head| self.synonym(head).is_some());
        let absent = self.absent(&heads, &|head| positions.contains_key(head), matched_type);
        for (head, arity, rows) in branches {
            self.descend(Step::Built(head.clone(), arity), rows, width - 1 + arity);
        }
        if has_synonym {
            // A set of synonyms that is said to be complete may still leave values to these.
            others.iter().for_each(|row| self.reached[row.clause] = true);
        }
        let Some(absent) = absent else { return self.descend(Step::Anything, others, width - 1) };
        for (name, arity) in absent.into_iter().take(EXAMPLES_SHOWN + 1) {
            let rows = others.iter().map(|row| widened(row, arity)).collect();
            self.descend(Step::Built(Head::Constructor(name), arity), rows, width - 1 + arity);
        }
    }

    fn descend(&mut self, step: Step, rows: Vec<Row<'_>>, width: usize) {
        self.path.push(step);
        self.explore(rows, width);
        self.path.pop();
    }

    fn synonym(&self, head: &Head) -> Option<Name> {
        match *head {
            Head::Constructor(name) if self.environment.constructor(name).is_none() => Some(name),
            _ => None,
        }
    }

    /// The constructors, with their arities, that `heads` leave out. `None` if they are countless.
    fn absent(
        &self,
        heads: &[&Head],
        is_present: &dyn Fn(&Head) -> bool,
        matched_type: Option<Type>,
    ) -> Option<Vec<(Name, usize)>> {
        let has = |&name: &Name| is_present(&Head::Constructor(name));
        let completes = |it: &Pragma| matches!(it, Pragma::Complete(set) if set.iter().all(has));
        // Another module's `COMPLETE` pragmas are not known, so its synonyms count as complete.
        let is_complete = |synonym: Name| {
            synonym.module() != Some(self.environment.module())
                || self.pragmas.iter().any(completes)
        };
        if heads.iter().filter_map(|head| self.synonym(head)).any(is_complete) {
            return Some(Vec::new());
        }
        let sibling = heads.iter().find_map(|head| match head {
            Head::Constructor(name) => self.environment.constructor(*name),
            _ => None,
        })?;
        let declared = self.environment.type_constructor(sibling.data_type)?;
        let absent = declared.as_data()?.constructors.iter().filter(|name| !has(name));
        let is_possible =
            |result| matched_type.is_none_or(|it| !unify_types(&[it], &[result]).is_apart());
        let possible = absent
            .filter_map(|&name| self.environment.constructor(name))
            .filter(|constructor| is_possible(constructor.result));
        Some(possible.map(|it| (it.name, it.fields.len())).take(EXAMPLES_SHOWN + 1).collect())
    }

    fn record_missing(&mut self, width: usize) {
        if self.missing.len() > EXAMPLES_SHOWN {
            return;
        }
        let mut shown = vec![("_".to_owned(), false); width];
        for step in self.path.iter().rev() {
            let pattern = match step {
                Step::Anything => ("_".to_owned(), false),
                Step::Built(head, arity) => {
                    let arguments = shown.split_off(shown.len() - arity);
                    show(head, arguments.into_iter().rev().collect())
                }
            };
            shown.push(pattern);
        }
        self.missing.push(match &shown[..] {
            [(only, _)] => only.clone(),
            _ => shown.iter().rev().map(atomic).collect::<Vec<_>>().join(" "),
        });
    }
}

fn widened<'s>(row: &Row<'s>, arity: usize) -> Row<'s> {
    let mut row = row.clone();
    row.shapes.extend(std::iter::repeat_n(&Shape::Any, arity));
    row
}

/// The text of a pattern, and whether it needs parentheses as an argument.
type Shown = (String, bool);

fn atomic((text, compound): &Shown) -> String {
    if *compound { format!("({text})") } else { text.clone() }
}

fn show(head: &Head, arguments: Vec<Shown>) -> Shown {
    match (head, &arguments[..]) {
        (Head::Char(code), _) => (format!("{:?}", char::from_u32(*code).unwrap_or('?')), false),
        (Head::Integer(value), _) => (value.to_string(), *value < BigInt::ZERO),
        (Head::Constructor(name), []) => (name.to_string(), false),
        (Head::Constructor(name), _) if builtin::tuple_size(*name).is_some() => {
            let components: Vec<&str> = arguments.iter().map(|it| it.0.as_str()).collect();
            (format!("({})", components.join(", ")), false)
        }
        (Head::Constructor(name), [left, right]) if *name == builtin::cons() => {
            (format!("{} : {}", atomic(left), right.0), true)
        }
        (Head::Constructor(name), [left, right]) if name.is_operator() => {
            (format!("{} {name} {}", atomic(left), atomic(right)), true)
        }
        (Head::Constructor(name), _) => {
            let arguments: Vec<String> = arguments.iter().map(atomic).collect();
            (format!("{name} {}", arguments.join(" ")), true)
        }
    }
}

impl<'a> Desugarer<'a> {
    fn wants(&self, warning: Warning) -> bool {
        !self.derived && self.context.options.warnings.has(warning)
    }

    pub(super) fn check_clauses(&mut self, matches: &Matches) {
        let (incomplete, flag, place) = match matches.kind {
            MatchKind::Lambda => (Warning::IncompleteUniPatterns, "incomplete-uni-patterns", None),
            MatchKind::Case => (Warning::IncompletePatterns, "incomplete-patterns", None),
            MatchKind::Function(it) => {
                (Warning::IncompletePatterns, "incomplete-patterns", Some(it))
            }
        };
        let overlaps = matches.clauses.len() > 1 && self.wants(Warning::OverlappingPatterns);
        if matches.clauses.is_empty() || !(overlaps || self.wants(incomplete)) {
            return;
        }
        let clauses = matches.clauses.iter().map(|it| (&it.patterns[..], self.may_fall(&it.rhs)));
        let clauses: Vec<_> = clauses.collect();
        let Some(checker) = self.explore_clauses(&clauses) else { return };
        for (clause, _) in matches.clauses.iter().zip(&checker.reached).filter(|it| !it.1) {
            let message = "this pattern match is redundant";
            let warning = Diagnostic::warning("overlapping-patterns", clause.span, message);
            self.diagnostics.push(warning.label("earlier clauses overlap all that it matches"));
        }
        let subject = place.map_or("this match".to_owned(), |name| format!("`{name}`"));
        self.report_missing(flag, &subject, matches.span, &checker.missing);
    }

    pub(super) fn check_irrefutable(&mut self, pattern: &Pattern, span: Span) {
        if self.wants(Warning::IncompleteUniPatterns)
            && let Some(checker) = self.explore_clauses(&[(std::slice::from_ref(pattern), false)])
        {
            self.report_missing("incomplete-uni-patterns", "this binding", span, &checker.missing);
        }
    }

    fn report_missing(&mut self, flag: &str, subject: &str, span: Span, missing: &[String]) {
        let Some(first) = missing.first() else { return };
        let message = format!("the patterns of {subject} are not exhaustive");
        let mut cases: Vec<_> =
            missing.iter().take(EXAMPLES_SHOWN).map(|case| format!("`{case}`")).collect();
        cases.extend((missing.len() > EXAMPLES_SHOWN).then(|| "and more".to_owned()));
        let note = match first.is_empty() {
            true => "all of the guards may fail".to_owned(),
            false => format!("not matched: {}", cases.join(", ")),
        };
        self.diagnostics.push(Diagnostic::warning(flag, span, message).note(note));
    }

    /// `None` if the check gave up.
    fn explore_clauses(&mut self, clauses: &[(&[Pattern], bool)]) -> Option<Checker<'a>> {
        let shapes: Vec<Vec<Shape>> = clauses.iter().map(|clause| self.shapes(clause.0)).collect();
        let rows = shapes.iter().enumerate().map(|(clause, shapes)| Row {
            clause,
            shapes: shapes.iter().rev().collect(),
            may_fail: clauses[clause].1,
        });
        let mut checker = Checker {
            environment: self.context.environment,
            pragmas: &self.module.pragmas,
            reached: vec![false; clauses.len()],
            path: Vec::new(),
            missing: Vec::new(),
            steps_left: STEPS_PER_CLAUSE * clauses.len(),
        };
        checker.explore(rows.collect(), shapes[0].len());
        (checker.steps_left > 0).then_some(checker)
    }

    fn may_fall(&mut self, rhs: &Rhs) -> bool {
        let mut always_holds = |guard: &Qualifier| match guard {
            Qualifier::Test(test) => is_always_true(test),
            Qualifier::Bind(pattern, _) => self.always_matches(pattern),
            Qualifier::Let(_) | Qualifier::Parallel(_) => true,
        };
        !rhs.alternatives.iter().any(|alternative| alternative.guards.iter().all(&mut always_holds))
    }

    fn always_matches(&mut self, pattern: &Pattern) -> bool {
        let checked = self.explore_clauses(&[(std::slice::from_ref(pattern), false)]);
        checked.is_some_and(|checker| checker.missing.is_empty())
    }

    fn shapes(&mut self, patterns: &[Pattern]) -> Vec<Shape> {
        patterns.iter().map(|pattern| self.shape(pattern)).collect()
    }

    fn shape(&mut self, pattern: &Pattern) -> Shape {
        let leaf = |head| Shape::new(head, Vec::new());
        match pattern {
            Pattern::Wildcard | Pattern::Var(_) | Pattern::Lazy(..) => Shape::Any,
            Pattern::As(_, inner) | Pattern::Bang(inner) => self.shape(inner),
            Pattern::Literal(Literal::Int(value)) => leaf(Head::Integer((*value).into())),
            Pattern::Literal(Literal::Integer(value)) => leaf(Head::Integer(value.clone())),
            Pattern::Literal(Literal::Char(code)) => leaf(Head::Char(*code)),
            Pattern::Literal(Literal::String(text)) if text.len() <= LONGEST_STRING => {
                Shape::list(text.iter().map(|&code| leaf(Head::Char(code))))
            }
            Pattern::Equal(value, _) => match self.known_number(value) {
                Some(Known::Int(value)) => leaf(Head::Integer(value.into())),
                Some(Known::Integer(value)) => leaf(Head::Integer(value)),
                _ => Shape::Undecidable,
            },
            Pattern::Constructor(it) => Shape::Is {
                head: Head::Constructor(it.name),
                arguments: self.shapes(&it.arguments),
                scrutinee: it.scrutinee,
            },
            Pattern::Tuple(parts) => {
                let name = builtin::tuple(Namespace::Value, parts.len());
                Shape::new(Head::Constructor(name), self.shapes(parts))
            }
            Pattern::List(elements) => Shape::list(self.shapes(elements).into_iter()),
            Pattern::View(_, inner) | Pattern::Instantiate(_, inner)
                if self.always_matches(inner) =>
            {
                Shape::Any
            }
            _ => Shape::Undecidable,
        }
    }
}
