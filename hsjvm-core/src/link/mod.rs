//! Linking: from the code of all modules to the bytes of a jar.

mod calls;
mod constants;
mod conventions;
mod deduplicate;
mod deflate;
mod depth;
mod expectations;
mod foreign;
mod graph;
mod inflate;
mod inlining;
mod jar;
mod load;
mod loops;
mod manifest;
mod optimism;
mod prune;
mod relocate;
mod runtime;
mod unzip;

pub use unzip::{Archive, Damaged};

use crate::ilb::{self, split};
use crate::interop::Bridge;
use crate::jvm::{self, Overflow, Plan};
use crate::names::Name;
use graph::Graph;

/// What goes into a jar besides the modules' code.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The jar's name without its extension. It gives the `Automatic-Module-Name`.
    pub name: String,
    /// The program's `main`, or `None` for a library.
    pub main: Option<Name>,
    /// Bindings for other classes to use: `hsjvm.Roots.root0()` gives the first, and so on.
    pub roots: Vec<Name>,
    /// What the modules import from Java and export to it. Set it by [`Options::with_bridges`].
    pub bridges: Vec<Bridge>,
    /// Whether threads that Java has started may call Haskell.
    pub guests: bool,
    /// Whether the modules were optimised. See Note [Profiles].
    pub is_optimised: bool,
    /// Whether to run cheap thunks before they are needed. See Note [Optimism].
    pub is_optimistic: bool,
    /// Files to add, by their path in the jar.
    pub resources: Vec<(String, Vec<u8>)>,
    /// Main attributes of the manifest, such as `Class-Path`. They replace those of the linker.
    pub manifest: Vec<(String, String)>,
    /// The bytes of jars whose entries are copied in, each with a name for messages.
    pub bundled_jars: Vec<(String, Vec<u8>)>,
}

/// Why a jar could not be made, in a sentence for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(pub String);

/// Makes a jar. Its bytes do not depend on the order of `modules`, which must include
/// `Hsjvm.Program` if there is a `main`.
pub fn link(modules: &[&ilb::Module], options: &Options) -> Result<Vec<u8>, Error> {
    let linked = whole_program(modules, options)?;
    let foreign = foreign::classes(&linked, options)?;
    let generated = generate(linked, options)?;
    let mut classes = generated.classes;
    classes.extend(foreign);
    runtime::add_needed(&mut classes, generated.threading)?;
    let mut main_class = options.main.map(|_| generated.main_class.to_string());
    if let Some(package) = foreign::private_package(&options.bridges) {
        classes = classes.iter().map(|class| relocate::class(class, &package)).collect();
        main_class = main_class.map(|name| relocate::name(&name, &package));
    }
    jar::write(&manifest::text(options, main_class.as_deref())?, &classes, options)
}

/// The code that a jar would hold, for tests of the linker.
pub fn linked_code(
    modules: &[&ilb::Module],
    options: &Options,
) -> Result<ilb::term::Program, Error> {
    whole_program(modules, options).map(|linked| linked.program)
}

/// The code that the jar needs, and no more, ready for code generation.
fn whole_program(modules: &[&ilb::Module], options: &Options) -> Result<load::Linked, Error> {
    let mut linked = load::load(modules, options)?;
    calls::resolve(&mut linked.program);
    deduplicate::merge_equal_code(&mut linked);
    constants::localise(&mut linked);
    loops::merge_tail_cycles(&mut linked.program);
    prune::prune(&mut linked);
    let has_threads = runtime::threading(&linked.program, options.guests) > jvm::Threading::Single;
    if options.is_optimistic && !has_threads {
        optimism::place_wagers(&mut linked.program);
    }
    split::split_large_code(&mut linked.program);
    Ok(linked)
}

fn generate(linked: load::Linked, options: &Options) -> Result<jvm::Generated, Error> {
    let load::Linked { program, main, roots } = linked;
    let hot = Graph::new(&program).hot_code(&program);
    let threading = runtime::threading(&program, options.guests);
    let may_test = options.is_optimised && threading == jvm::Threading::Single;
    let tests_for_thunks: Vec<bool> = hot.iter().map(|&is_hot| is_hot && may_test).collect();
    let plan = Plan {
        conventions: conventions::infer(&program),
        heavy: inlining::heavy_code(&program, &hot),
        hot,
        expected: expectations::infer(&program, &tests_for_thunks),
        tests_for_thunks,
        threading,
        main,
        roots,
    };
    jvm::generate(program, &plan).map_err(|Overflow(owner)| {
        let place = owner.map_or("the program".to_owned(), |name| format!("`{name:?}`"));
        Error(format!(
            "{place} is too large for the JVM: one function, call, constructor or closure may \
             have about 2,000 arguments, fields or free variables"
        ))
    })
}
