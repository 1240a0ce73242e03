//! Compiles modules in memory, and keeps their ILA-ANF for the interpreter.

use crate::generator::{self, RESULTS};
use crate::interpreter::{self, Outcome, Work};
use hsjvm_core::anf::term::{Binding, Module};
use hsjvm_core::interface::Imports;
use hsjvm_core::interop::ClassPath;
use hsjvm_core::names::{HashMap, Name, Namespace, Symbol, builtin};
use hsjvm_core::optimise::{self, Level, Pass, Progress};
use hsjvm_core::pipeline::{self, Compiled, Language, Optimisation, Role, Trace, Unit};
use hsjvm_core::render::{self, Palette};
use hsjvm_core::span::SourceFile;
use hsjvm_core::{anf, library};
use std::sync::OnceLock;

pub const SUPPORT: &str = include_str!("haskell/Support.hs");
pub const WORK: &str = include_str!("haskell/Work.hs");

const COUNTED_WORK: &str = "module Work (work) where\n\
                            foreign import runtime \"Evidence.work\" work :: Int -> Int -> Int";

/// What most of the end-to-end cases need.
const COMMON_IMPORTS: &[&str] = &[
    "Prelude",
    "Data.Char",
    "Data.Coerce",
    "Data.Kind",
    "Data.Maybe",
    "Data.Proxy",
    "GHC.TypeLits",
];

/// What programs import, directly or not, at one level of optimisation.
pub struct Library {
    level: Level,
    modules: Vec<(Symbol, Compiled)>,
    /// Bindings as the desugarer made them.
    plain: HashMap<Name, Binding>,
    optimised: HashMap<Name, Binding>,
}

pub struct Program {
    pub compiled: Compiled,
    pub plain: Module,
    pub optimised: Module,
}

struct NoClasses;

impl ClassPath for NoClasses {
    fn class_file(&self, _name: &str) -> Result<Option<Vec<u8>>, String> {
        Ok(None)
    }
}

pub fn module_text(name: &str, body: &str) -> String {
    let exports = RESULTS.join(", ");
    format!("{{-# LANGUAGE AllowAmbiguousTypes #-}}\nmodule {name} ({exports}) where\n\n{body}")
}

impl Library {
    pub fn at(level: Level) -> &'static Library {
        static LIBRARIES: [OnceLock<Library>; 3] = [const { OnceLock::new() }; 3];
        LIBRARIES[level as usize].get_or_init(|| {
            let (modules, plain, optimised) = Default::default();
            let mut library = Library { level, modules, plain, optimised };
            for name in generator::IMPORTS.iter().chain(COMMON_IMPORTS) {
                library.load(Symbol::new(name));
            }
            library
        })
    }

    fn load(&mut self, name: Symbol) {
        if name == builtin::module() || self.modules.iter().any(|(loaded, _)| *loaded == name) {
            return;
        }
        let text = match name.as_str() {
            "Support" => SUPPORT,
            "Work" => COUNTED_WORK,
            shipped => library::find(shipped).unwrap().text,
        };
        let header = self.with_unit(name, text, |unit| unit.header(&|_| None).unwrap());
        header.imports.iter().for_each(|import| self.load(import.module.text));
        let Program { compiled, plain, optimised } = self.compile(name, text).unwrap();
        self.modules.push((name, compiled));
        self.modules.sort_by_key(|&(name, _)| name);
        self.plain.extend(plain.bindings.into_iter().map(|binding| (binding.name, binding)));
        self.optimised
            .extend(optimised.bindings.into_iter().map(|binding| (binding.name, binding)));
    }

    pub fn modules(&self) -> impl Iterator<Item = &Compiled> {
        self.modules.iter().map(|(_, compiled)| compiled)
    }

    fn with_unit<T>(&self, identity: Symbol, text: &str, work: impl FnOnce(&Unit) -> T) -> T {
        let (level, language) = (self.level as u8, &Language::default());
        let optimisation = &Optimisation { level, lint: true, ..Optimisation::default() };
        let (role, path) = (Role::Library, "Program.hs");
        work(&Unit { identity, role, path, text, included: &[], language, optimisation })
    }

    fn with_imports<T>(&self, work: impl FnOnce(&Imports) -> T) -> T {
        let all: Vec<_> = self.modules.iter().map(|(name, it)| (*name, &it.interface)).collect();
        work(&Imports::new(&all, &all, &Vec::new))
    }

    /// Fails with the first error's message.
    pub fn compile(&self, identity: Symbol, text: &str) -> Result<Program, String> {
        let mut trace = Trace::new(&[]).keeping_code();
        let compiled = self.with_unit(identity, text, |unit| {
            self.with_imports(|imports| pipeline::compile(unit, imports, &NoClasses, &mut trace))
        });
        let compiled = compiled.map_err(|diagnostics| {
            let error = diagnostics.iter().find(|diagnostic| diagnostic.is_error()).unwrap();
            render::text(&SourceFile::new(identity.to_string(), text.into()), error, Palette::PLAIN)
        })?;
        let [(_, plain), (_, optimised)] = trace.into_code().try_into().unwrap();
        Ok(Program { compiled, plain, optimised })
    }

    /// Optimises with the lint on after every pass.
    pub fn optimise(&self, plain: &Module, disabled: Vec<Pass>) -> Module {
        let options = optimise::Options { level: self.level, disabled, expose: true };
        let lint = &mut |progress: Progress| {
            if let Progress::Changed(pass, binding) = progress {
                anf::lint_binding(binding).unwrap_or_else(|fault| panic!("after {pass}: {fault}"));
            }
        };
        let (optimised, _) =
            self.with_imports(|imports| optimise::optimise(plain.clone(), imports, &options, lint));
        anf::lint(&optimised).unwrap();
        optimised
    }

    /// Runs a module that is not optimised against a library that is not either.
    pub fn run_plain(&self, module: &Module, result: &str, fuel: u64) -> Outcome<(i64, Work)> {
        run(&self.plain, module, result, fuel)
    }

    pub fn run_optimised(&self, module: &Module, result: &str, fuel: u64) -> Outcome<(i64, Work)> {
        run(&self.optimised, module, result, fuel)
    }
}

fn run(
    library: &HashMap<Name, Binding>,
    module: &Module,
    result: &str,
    fuel: u64,
) -> Outcome<(i64, Work)> {
    let own = |name| module.bindings.iter().find(|binding| binding.name == name);
    let result = Name::global(Namespace::Value, module.name, Symbol::new(result));
    interpreter::run(&|name| library.get(&name).or_else(|| own(name)), result, fuel)
}
