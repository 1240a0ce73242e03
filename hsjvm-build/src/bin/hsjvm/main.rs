//! The `hsjvm` command: a thin layer over [`hsjvm_build::Build`].

mod arguments;
mod dist;
mod init;
mod output;

use arguments::{Arguments, Invocation};
use hsjvm_build::Build;
use output::Failure;
use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{self, Command, ExitCode, ExitStatus};
use std::{env, fs, io};

const USAGE: &str = include_str!("usage.txt");

fn main() -> ExitCode {
    let mut words = env::args_os().skip(1);
    let command = words.next().unwrap_or_default();
    let words: Vec<_> = words.collect();
    let mut options = words.iter().take_while(|word| *word != "--");
    let wants_help = options.any(|word| word == "--help" || word == "-h");
    let outcome = match command.to_string_lossy().as_ref() {
        "help" | "--help" | "-h" => print(USAGE),
        _ if wants_help => print(USAGE),
        "--version" | "-V" => print(concat!("hsjvm ", env!("CARGO_PKG_VERSION"), "\n")),
        "build" => compiling(words, build),
        "run" => compiling(words, run),
        "check" => compiling(words, check),
        "explain" => compiling(words, explain),
        "passes" => print(&(Build::passes().join("\n") + "\n")),
        "dist" => dist::run(words),
        "init" => init::run(&words),
        "" => Err(Failure::Usage("no command was given".into())),
        other => Err(Failure::Usage(format!("there is no command `{other}`"))),
    };
    outcome.unwrap_or_else(|failure| output::Format::default().fail(failure))
}

type Outcome = Result<ExitCode, Failure>;

fn print(text: &str) -> Outcome {
    let _ = io::stdout().write_all(text.as_bytes());
    Ok(ExitCode::SUCCESS)
}

/// Runs a command that compiles, and reports its failure in the format that it asked for.
fn compiling(words: Vec<OsString>, command: fn(Invocation) -> Outcome) -> Outcome {
    let invocation = Invocation::parse(Arguments::new(words))?;
    let format = invocation.format;
    Ok(command(invocation).unwrap_or_else(|failure| format.fail(failure)))
}

fn build(mut invocation: Invocation) -> Outcome {
    let jar = invocation.output.take().ok_or(Failure::Usage("`build` needs -o FILE.jar".into()))?;
    invocation.refuse_program_arguments()?;
    write_jar(&mut invocation, &jar)?;
    Ok(ExitCode::SUCCESS)
}

fn run(mut invocation: Invocation) -> Outcome {
    let temporary = Temporary(env::temp_dir().join(format!("hsjvm-run-{}.jar", process::id())));
    let jar = invocation.output.take().unwrap_or(temporary.0.clone());
    invocation.require_main();
    write_jar(&mut invocation, &jar)?;
    let java = match env::var_os("JAVA_HOME") {
        Some(home) if !home.is_empty() => Path::new(&home).join("bin").join("java"),
        _ => PathBuf::from("java"),
    };
    let status =
        Command::new(&java).arg("-jar").arg(jar).args(invocation.program_arguments).status();
    status.map(exit_code).map_err(|reason| {
        let advice = "install a JVM, 17 or later, or set JAVA_HOME";
        Failure::Other(format!("cannot start `{}`: {reason}; {advice}", java.display()))
    })
}

fn check(mut invocation: Invocation) -> Outcome {
    invocation.refuse_program_arguments()?;
    invocation.select_for_check();
    if !invocation.has_level {
        invocation.build.opt_level(0);
    }
    invocation.format.warn(&invocation.build.check()?.warnings);
    Ok(ExitCode::SUCCESS)
}

fn explain(mut invocation: Invocation) -> Outcome {
    invocation.refuse_program_arguments()?;
    let function = invocation.take_function()?;
    invocation.select_for_jar();
    print(&invocation.build.explain(&function)?)
}

fn write_jar(invocation: &mut Invocation, jar: &Path) -> Result<(), Failure> {
    invocation.select_for_jar();
    invocation.format.warn(&invocation.build.write_jar(jar)?.warnings);
    Ok(())
}

/// Passes on a child's status. One that a signal ended has no number.
fn exit_code(status: ExitStatus) -> ExitCode {
    ExitCode::from(status.code().map_or(1, |code| code as u8))
}

/// A file that is removed when this value is dropped.
struct Temporary(PathBuf);

impl Drop for Temporary {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}
