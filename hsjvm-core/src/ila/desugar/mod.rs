//! Desugaring: from the type checker's tree to ILA.

mod binding;
mod comprehension;
mod coverage;
mod data;
mod declaration;
mod evidence;
mod expression;
mod failure;
mod foreign;
mod guard;
mod java;
mod literal;
mod marshal;
mod matching;

use super::layout::Layouts;
use super::term::{self, Attributes, Expr, Pattern};
use super::value::{Constructor, Inline, Rep, Var};
use crate::deoverload::Placer;
use crate::diagnostic::Diagnostic;
use crate::extension::Options;
use crate::interop::{self, Bridge, ClassPath};
use crate::names::{HashMap, HashSet, Name, Namespace, Symbol};
use crate::span::{SourceFile, Span};
use crate::symbol;
use crate::typed::{self, EvidenceId, Pragma, Target};
use crate::types::Environment;

/// What desugaring needs to know besides the module's terms.
pub struct Context<'a> {
    pub environment: &'a Environment<'a>,
    pub source: &'a SourceFile,
    pub options: Options,
    /// The names that the module exports.
    pub exports: &'a HashSet<Name>,
}

pub struct Desugared {
    /// Of no use if a diagnostic is an error.
    pub module: term::Module,
    pub bridge: Bridge,
    pub diagnostics: Vec<Diagnostic>,
}

/// The binding that is the `main` of `module`, with any evidence that it needs.
pub fn entry_point(module: Symbol) -> Name {
    Name::global(Namespace::Value, module, symbol!("$main"))
}

pub fn desugar(
    module: &typed::Module,
    context: &Context<'_>,
    class_path: &dyn ClassPath,
) -> Desugared {
    let mut desugarer = Desugarer::new(module, context, class_path);
    desugarer.declarations();
    let module = term::Module { name: context.environment.module(), bindings: desugarer.output };
    Desugared { module, bridge: desugarer.interop.finish(), diagnostics: desugarer.diagnostics }
}

struct Desugarer<'a> {
    module: &'a typed::Module,
    context: &'a Context<'a>,
    layouts: Layouts<'a>,
    placer: Placer<'a>,
    interop: interop::Checker<'a>,
    /// What each given, and each piece of evidence that has a name, stands for.
    dictionaries: HashMap<EvidenceId, Expr>,
    /// What each name in scope stands for, unless it is the global of that name. Names are
    /// unique, so an entry can outlive its scope.
    variables: HashMap<Name, binding::Meaning>,
    /// See Note [Finding recursion].
    reaches: Vec<usize>,
    /// The join points that some code jumps to.
    reached_labels: HashSet<Var>,
    literal_types: HashMap<Name, Option<literal::Primitive>>,
    requests: HashMap<Target, Requests>,
    next_variable: u32,
    /// Whether the code at hand is derived, and so not the user's.
    derived: bool,
    /// The top-level binding at hand, after which the helpers that it needs are named.
    owner: Name,
    helpers_of_owner: u32,
    output: Vec<term::Binding>,
    diagnostics: Vec<Diagnostic>,
}

/// What pragmas ask for one binding.
#[derive(Clone, Copy, Default)]
struct Requests {
    inline: Inline,
    fused: Option<Name>,
    no_alloc: bool,
}

impl<'a> Desugarer<'a> {
    fn new(
        module: &'a typed::Module,
        context: &'a Context<'a>,
        class_path: &'a dyn ClassPath,
    ) -> Desugarer<'a> {
        Desugarer {
            module,
            context,
            layouts: Layouts::new(context.environment),
            placer: Placer::new(&module.evidence),
            interop: interop::Checker::new(context.environment, class_path),
            dictionaries: HashMap::default(),
            variables: HashMap::default(),
            reaches: Vec::new(),
            reached_labels: HashSet::default(),
            literal_types: HashMap::default(),
            requests: requests(&module.pragmas),
            next_variable: 0,
            derived: false,
            owner: entry_point(context.environment.module()),
            helpers_of_owner: 0,
            output: Vec::new(),
            diagnostics: Vec::new(),
        }
    }

    /// Starts on the top-level binding `owner`.
    fn begin(&mut self, owner: Name) {
        self.define_shared_dictionaries();
        self.owner = owner;
        self.helpers_of_owner = 0;
        self.next_variable = 0;
        self.reaches.clear();
        self.variables = HashMap::default();
    }

    /// A new top-level name, which no edit outside the binding at hand changes.
    fn helper_name(&mut self) -> Name {
        self.helpers_of_owner += 1;
        self.owner.prefixed(&format!("$h{}$", self.helpers_of_owner))
    }

    fn emit(&mut self, name: Name, attributes: Attributes, body: Expr) {
        self.output.push(term::Binding { name, attributes, body });
    }

    fn attributes(&self, target: Target, span: Option<Span>) -> Attributes {
        let Requests { inline, fused, no_alloc } = self.requests_for(target);
        let exported = match target {
            Target::Binding(name) => self.is_exported(name),
            Target::Method { .. } => true,
        };
        let line = span.map_or(0, |span| self.context.source.line_number(span.start));
        Attributes { exported, inline, fused, no_alloc, line, ..Attributes::default() }
    }

    fn requests_for(&self, target: Target) -> Requests {
        self.requests.get(&target).copied().unwrap_or_default()
    }

    /// Other modules reach invented names, such as those of default methods, without importing
    /// them. Generated code does the same with the library's internals.
    fn is_exported(&self, name: Name) -> bool {
        self.context.exports.contains(&name)
            || name.as_str().starts_with('$')
            || self.context.environment.module().as_str().starts_with("Hsjvm.")
    }

    fn fresh(&mut self, rep: Rep, hint: Symbol) -> Var {
        self.next_variable += 1;
        Var::new(self.next_variable - 1, rep, hint)
    }

    fn lazy(&mut self) -> Var {
        self.fresh(Rep::Lazy, symbol!("x"))
    }

    fn lazies(&mut self, count: usize) -> Vec<Var> {
        (0..count).map(|_| self.lazy()).collect()
    }

    fn evaluated(&mut self) -> Var {
        self.fresh(Rep::Value, symbol!("v"))
    }

    fn fields_of(&mut self, constructor: Constructor) -> Vec<Var> {
        let hint = symbol!("x");
        constructor.fields.iter().map(|&rep| self.fresh(rep, hint)).collect()
    }

    /// Gives `value` a variable, unless it is one, for the sake of `body`.
    fn named(&mut self, value: Expr, body: impl FnOnce(&mut Self, Var) -> Expr) -> Expr {
        match value {
            Expr::Var(variable) => body(self, variable),
            value => {
                let variable = self.lazy();
                Expr::let_in(variable, value, body(self, variable))
            }
        }
    }

    fn if_then_else(&mut self, condition: Expr, yes: Expr, no: Expr) -> Expr {
        let branch = |constructor, body| (Pattern::Con(constructor, Vec::new()), body);
        let branches = vec![branch(Constructor::false_(), no), branch(Constructor::true_(), yes)];
        condition.case(self.evaluated(), branches, None)
    }

    /// Takes apart a value of a type that has only one constructor.
    fn unpack(&mut self, value: Expr, only: Constructor, fields: Vec<Var>, body: Expr) -> Expr {
        let rep = if only.is_step() { Rep::Step } else { Rep::Value };
        value.case(self.fresh(rep, symbol!("v")), vec![(Pattern::Con(only, fields), body)], None)
    }

    fn project(&mut self, value: Expr, only: Constructor, index: usize) -> Expr {
        let fields = self.fields_of(only);
        let field = Expr::Var(fields[index]);
        self.unpack(value, only, fields, field)
    }
}

fn requests(pragmas: &[Pragma]) -> HashMap<Target, Requests> {
    let mut all = HashMap::<Target, Requests>::default();
    for pragma in pragmas {
        match *pragma {
            Pragma::Inline(target) => all.entry(target).or_default().inline = Inline::Always,
            Pragma::NoInline(target) => all.entry(target).or_default().inline = Inline::Never,
            Pragma::NoAlloc { name, .. } => {
                all.entry(Target::Binding(name)).or_default().no_alloc = true;
            }
            Pragma::Fused { name, form } => {
                all.entry(Target::Binding(name)).or_default().fused = Some(form);
            }
            // Every overloaded function can be specialised in other modules, with no pragma.
            Pragma::Inlinable(_) | Pragma::Complete(_) | Pragma::Specialise { .. } => {}
        }
    }
    all
}
