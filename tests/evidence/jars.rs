//! Compares the interpreter with real runs, of many programs in one executable.

use crate::compiler::{SUPPORT, WORK, module_text};
use crate::generator::RESULTS;
use crate::interpreter::Stop;
use crate::properties::{Property, Subject, Verdict};
use crate::support::{Project, java, run};
use std::fmt::Write;
use std::process::Command;

const MAIN: &str = r#"
report :: String -> Int -> IO ()
report name result = do
  outcome <- try (evaluate result) :: IO (Either SomeException Int)
  putStrLn (name ++ " " ++ either (const "raises") show outcome)

main :: IO ()
main = do
"#;

/// What builds a project and runs it.
#[derive(Clone, Copy, Debug)]
pub enum Compiler {
    Hsjvm { level: u8 },
    Ghc,
}

/// Programs in modules `P0`, `P1` and so on, and a `Main` that prints their results.
pub struct Batch {
    project: Project,
    expected: String,
}

impl Batch {
    pub fn new(texts: &[String]) -> Verdict<Batch> {
        let project = Project::new();
        project.module("Support", SUPPORT);
        project.module("Work", WORK);
        let (mut imports, mut body, mut expected) = (String::new(), String::new(), String::new());
        for (index, text) in texts.iter().enumerate() {
            let module = format!("P{index}");
            project.module(&module, module_text(&module, text));
            writeln!(imports, "import qualified {module}").unwrap();
            for (result, outcome) in RESULTS.iter().zip(Subject::new(text)?.expected) {
                let shown = match outcome {
                    Ok((value, _)) => value.to_string(),
                    Err(Stop::Raised) => "raises".into(),
                    Err(_) => continue,
                };
                writeln!(body, "  report \"{index} {result}\" {module}.{result}").unwrap();
                writeln!(expected, "{index} {result} {shown}").unwrap();
            }
        }
        project
            .module("Main", format!("import Control.Exception\n{imports}{MAIN}{body}  pure ()\n"));
        Ok(Batch { project, expected })
    }

    /// On failure, also gives the index of the first program that differs, if there is one.
    pub fn check(&self, compiler: Compiler) -> (Verdict, Option<usize>) {
        let project = &self.project;
        let (built, mut program) = match compiler {
            Compiler::Hsjvm { level } => {
                let mut java = java();
                java.arg("-jar").arg(project.path("app.jar"));
                (project.build(&["--quiet", "-w", &format!("-O{level}")]), java)
            }
            Compiler::Ghc => {
                let mut ghc = Command::new("ghc");
                ghc.current_dir(project.path("haskell")).args(["-O0", "-w", "Main.hs"]);
                ghc.args(["-XBangPatterns", "-XScopedTypeVariables", "-XTupleSections"]);
                (run(ghc.arg("-XTypeApplications")), Command::new(project.path("haskell/Main")))
            }
        };
        if built.status != Some(0) {
            return (Property::Compiles.violated(built.stderr), None);
        }
        let ran = run(&mut program);
        let found = ran.stdout.lines().chain(std::iter::repeat("nothing"));
        match self.expected.lines().zip(found).find(|(expected, found)| expected != found) {
            None => (Ok(()), None),
            Some((expected, found)) => {
                let detail = format!("expected `{expected}`, but got `{found}`\n{}", ran.stderr);
                let index = expected.split(' ').next().and_then(|index| index.parse().ok());
                (Property::JarAgrees.violated(detail), index)
            }
        }
    }
}
