//! Runs the programs under `cases/`. README.md describes their format.

use crate::support::{Project, copy_tree, java, run_with, text_of};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

include!(concat!(env!("OUT_DIR"), "/cases.rs"));

fn runs(case: &str, level: u8) {
    let case = Path::new(case);
    let sidecars = if case.is_dir() { case.join("Main") } else { case.into() };
    expect_output(&lay_out(case), &sidecars, level);
}

/// Builds and runs a project, and compares what it does with what `<sidecars>.stdout` and the
/// comments of its main file say.
pub fn expect_output(project: &Project, sidecars: &Path, level: u8) {
    project.build(&[&format!("-O{level}")]).expect_success();
    let main = ["haskell/Main.hs", "haskell/Main.lhs"].map(|path| fs::read(project.path(path)));
    let main = text_of(&main.into_iter().flatten().next().unwrap());
    let directive = |name: &str| {
        main.lines().find_map(|line| Some(line.strip_prefix(&format!("-- {name}: "))?.trim_end()))
    };

    let mut command = java();
    command.current_dir(project.path("")).args(directive("heap").map(|size| format!("-Xmx{size}")));
    command.env("LC_ALL", "C.UTF-8").args(["-jar", "app.jar"]);
    command.args(shell_words(directive("args").unwrap_or("")));
    let input = fs::read(sidecars.with_extension("stdin")).unwrap_or_default();
    let ran = run_with(&mut command, &input, Duration::from_secs(180))
        .expect_status(directive("exit").map_or(0, |status| status.parse().unwrap()))
        .expect_stderr(directive("stderr").unwrap_or(""));

    let is_from_jvm =
        |line: &str| ["WARNING:", "OpenJDK", "\tat "].iter().any(|it| line.starts_with(it));
    assert!(!ran.stderr.lines().any(is_from_jvm), "the JVM printed:\n{}", ran.stderr);
    let expected = text_of(&fs::read(sidecars.with_extension("stdout")).unwrap());
    for (number, (got, wanted)) in (1..).zip(ran.stdout.lines().zip(expected.lines())) {
        assert_eq!(got, wanted, "on line {number} of the output");
    }
    assert_eq!(ran.stdout, expected);
}

fn rejected(case: &str) {
    let project = lay_out(Path::new(case));
    let stderr = project.build(&["-O0", "--quiet"]).expect_status(1).stderr;
    let (path, line) = first_place(&stderr).unwrap_or_else(|| panic!("no place in:\n{stderr}"));
    let source = text_of(&fs::read(project.path(path)).unwrap());
    let blamed = source.lines().nth(line - 1).and_then(|line| line.split_once("-- error:"));
    let (_, words) = blamed.unwrap_or_else(|| panic!("the line is not marked:\n{stderr}"));

    let is_quoted = |line: &&str| {
        line.split_once('|').is_some_and(|(margin, _)| margin.trim().parse::<u32>().is_ok())
    };
    let message: Vec<_> = stderr.lines().filter(|line| !is_quoted(line)).collect();
    for word in words.split_whitespace() {
        assert!(message.iter().any(|line| line.contains(word)), "`{word}` is not in:\n{stderr}");
    }
}

/// The file and line with which a message starts.
fn first_place(message: &str) -> Option<(&str, usize)> {
    let mut parts = message.split(':');
    Some((parts.next()?, parts.next()?.parse().ok()?))
}

fn lay_out(case: &Path) -> Project {
    let project = Project::new();
    if case.is_dir() {
        copy_tree(case, &project.path("haskell"));
    } else {
        let main = PathBuf::from("haskell/Main").with_extension(case.extension().unwrap());
        project.write(main.to_str().unwrap(), fs::read(case).unwrap());
    }
    project
}

/// Splits at spaces outside quotes.
fn shell_words(text: &str) -> Vec<String> {
    let (mut words, mut word, mut quote) = (Vec::new(), None::<String>, None);
    for character in text.chars() {
        match (quote, character) {
            (None, ' ') => words.extend(word.take()),
            (None, '\'' | '"') => {
                quote = Some(character);
                word.get_or_insert_default();
            }
            (Some(open), _) if open == character => quote = None,
            _ => word.get_or_insert_default().push(character),
        }
    }
    words.into_iter().chain(word).collect()
}
