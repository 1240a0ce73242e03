//! Code generation: from a linked ILB program to classes.

pub mod assembler;
pub mod class_file;
mod closure;
mod data;
mod evaluation;
mod foreign;
mod function;
pub(crate) mod interop;
mod locals;
mod method;
pub mod opcode;
mod preload;
mod primitive;
mod record;
pub mod runtime;
mod signature;
mod statement;
mod statics;
mod wager;

pub(crate) use data::has_tag_field;
pub(crate) use evaluation::Expected;
pub(crate) use signature::Convention;

use crate::ilb::liveness;
use crate::ilb::term::{Atom, CodeId, Program, Var};
use crate::names::{HashMap, Name, Symbol};
use assembler::{Assembler, Type};
use class_file::{Class, ClassFile, FINAL, Member, PUBLIC, STATIC, TooLarge};
use closure::Closures;
use data::Layouts;
use signature::Signature;
use statics::Static;

/// What a program can do with threads. Each step costs it some speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Threading {
    Single,
    /// Several threads may share a thunk.
    Shared,
    /// A thread may be thrown to, so code polls for that.
    Interruptible,
}

/// What the linker has found out about a program.
pub(crate) struct Plan {
    pub conventions: Vec<Convention>,
    /// Whether closures of each code deserve their own class.
    pub hot: Vec<bool>,
    /// Whether each code must not be inlined. See Note [Ballast].
    pub heavy: Vec<bool>,
    /// Whether each code has its own tests for thunks. See Note [Profiles].
    pub tests_for_thunks: Vec<bool>,
    pub expected: HashMap<(CodeId, Var), Expected>,
    pub threading: Threading,
    /// The action that `java -jar` runs.
    pub main: Option<Atom>,
    /// The values that other classes will use.
    pub roots: Vec<Atom>,
}

pub(crate) struct Generated {
    pub classes: Vec<Class>,
    pub main_class: Symbol,
    pub threading: Threading,
}

/// Something has outgrown the class-file format, in this binding if that is known.
pub(crate) struct Overflow(pub Option<Name>);

impl From<TooLarge> for Overflow {
    fn from(_: TooLarge) -> Overflow {
        Overflow(None)
    }
}

/// What is fixed before any method is generated.
struct Context<'a> {
    signatures: &'a [Signature],
    tests_for_thunks: &'a [bool],
    expected: &'a HashMap<(CodeId, Var), Expected>,
    statics: Vec<Static>,
    threading: Threading,
}

/// The classes that come into being as code asks for them.
struct Classes<'a> {
    layouts: Layouts,
    closures: Closures<'a>,
}

impl Threading {
    fn eval(self) -> Member {
        if self == Threading::Single { runtime::eval_alone() } else { runtime::eval_shared() }
    }

    fn selector(self) -> Symbol {
        if self == Threading::Single { runtime::selector() } else { runtime::shared_selector() }
    }

    /// Tells the runtime's Java code which protocols to use. It must come before any Haskell.
    fn announce(self, asm: &mut Assembler<'_>) {
        for (level, flag) in [
            (Threading::Shared, runtime::threads_flag()),
            (Threading::Interruptible, runtime::interrupts_flag()),
        ] {
            if self >= level {
                asm.int(1);
                asm.put_static(flag);
            }
        }
    }
}

pub(crate) fn generate(mut program: Program, plan: &Plan) -> Result<Generated, Overflow> {
    let signatures = signature::signatures(&program, &plan.conventions);
    let closures = Closures::new(&signatures, &plan.hot);
    let mut classes = Classes { layouts: Layouts::default(), closures };
    let statics = statics::place(&program, &mut classes);
    let Plan { tests_for_thunks, expected, threading, .. } = plan;
    let context = Context {
        signatures: &signatures,
        tests_for_thunks,
        expected,
        statics,
        threading: *threading,
    };
    let main_class = signature::class_name(0);
    let mut class = code_class(main_class, runtime::object());
    if let Some(action) = plan.main {
        define_main(&mut class, action, &context);
    }
    let mut finished = Vec::new();
    for (index, (code, signature)) in program.codes.iter_mut().zip(&signatures).enumerate() {
        if signature.method.class != class.name {
            let next = code_class(signature.method.class, runtime::object());
            finished.push(std::mem::replace(&mut class, next).finish()?);
        }
        liveness::annotate(&mut code.body);
        class.method(STATIC, signature.method, |asm| {
            method::generate(asm, CodeId(index as u32), code, &context, &mut classes);
            if plan.heavy[index] {
                asm.forbid_inlining();
            }
        });
        if class.is_too_large() {
            return Err(Overflow(Some(code.owner)));
        }
    }
    finished.push(class.finish()?);
    finished.extend(statics::define(&program.statics, &context, &mut classes)?);
    finished.extend(classes.layouts.classes()?);
    finished.extend(classes.closures.classes(plan.threading)?);
    finished.extend([function::function_class(plan.threading.eval())?, function::partial_class()?]);
    if !plan.roots.is_empty() {
        finished.push(define_roots(&plan.roots, &context)?);
    }
    Ok(Generated { classes: finished, main_class, threading: plan.threading })
}

/// Starts a class in the package of generated code.
fn code_class(name: Symbol, superclass: Symbol) -> ClassFile {
    let mut class = ClassFile::new(PUBLIC | FINAL, name, superclass);
    preload::add_marker(&mut class);
    class
}

fn define_roots(roots: &[Atom], context: &Context<'_>) -> Result<Class, TooLarge> {
    let mut class = ClassFile::new(PUBLIC | FINAL, Symbol::new("hsjvm/Roots"), runtime::object());
    class.method(STATIC, Member::new(class.name, "<clinit>", "()V"), |asm| {
        context.threading.announce(asm);
        asm.op(opcode::RETURN);
    });
    for (index, &root) in roots.iter().enumerate() {
        let getter = Member::new(class.name, &format!("root{index}"), "()Ljava/lang/Object;");
        class.method(PUBLIC | STATIC, getter, |asm| {
            statics::push(asm, root, context);
            asm.op(opcode::ARETURN);
        });
    }
    class.finish()
}

fn define_main(class: &mut ClassFile, action: Atom, context: &Context<'_>) {
    let main = Member::new(class.name, "main", "([Ljava/lang/String;)V");
    class.method(PUBLIC | STATIC, main, |asm| {
        context.threading.announce(asm);
        asm.load(Type::Object, 0);
        statics::push(asm, action, context);
        asm.call(runtime::launch());
        asm.op(opcode::RETURN);
    });
}
