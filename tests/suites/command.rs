//! The `hsjvm` command.

use crate::support::Project;
use hsjvm_build::json::Json;
use std::fs;

#[test]
fn run_passes_on_arguments_and_the_exit_status() {
    let project = Project::new();
    project.write("Greeting.hs", "module Greeting where\ngreeting = \"hello\"");
    project.write(
        "my-script.hs",
        "import Greeting
import System.Environment
import System.Exit
main = getArgs >>= print . (greeting :) >> exitWith (ExitFailure 3)",
    );
    let ran = project.hsjvm(&["run", "my-script.hs", "-O0", "--", "-O2", "--help", "a b"]);
    assert_eq!(ran.expect_status(3).stdout, "[\"hello\",\"-O2\",\"--help\",\"a b\"]\n");
}

#[test]
fn run_needs_a_main() {
    let project = Project::new();
    project.module("Tools", "module Tools where");
    project.hsjvm(&["run", "haskell"]).expect_status(1).expect_stderr("no module `Main`");
    project.module("Main", "helper = ()");
    project.hsjvm(&["run", "haskell"]).expect_status(1).expect_stderr("does not export `main`");
}

#[test]
fn check_takes_a_tree_a_file_or_a_module_and_covers_the_whole_tree() {
    let project = Project::with_main("main = pure ()");
    project.module("Unused", "module Unused where\nx = y");
    project.hsjvm(&["check", "haskell/Main.hs"]).expect_success();
    project.hsjvm(&["check", "Data.List"]).expect_success();
    project.write("draft.hs", "module Some.Draft where\nx = 1");
    project.hsjvm(&["check", "draft.hs"]).expect_success();
    for target in ["haskell", "haskell/Unused.hs", "Unused"] {
        project.hsjvm(&["check", target]).expect_status(1).expect_stderr("Unused.hs:2:5");
    }
}

#[test]
fn every_stage_can_be_dumped_even_from_a_warm_cache() {
    let project = Project::with_main("answer = 42\nmain = print answer\n{-# NOINLINE answer #-}");
    for stage in ["parsed", "renamed", "types", "ila", "anf", "optimised", "ilb"] {
        let dump = project.build(&["-O2", "--dump", stage]).expect_success().stdout;
        assert!(
            dump.starts_with(&format!("-- Main: {stage}\n")) && dump.contains("answer"),
            "{dump}"
        );
    }
}

#[test]
fn messages_come_as_json_or_in_colour_on_request() {
    let project = Project::with_main("main = pure ()\nx = missing");
    let stdout = project.build(&["-O0", "--message-format", "json"]).expect_status(1).stdout;
    let message = Json::parse(&stdout).unwrap();
    assert_eq!(message["severity"].as_str(), Some("error"));
    assert!(message["file"].as_str().unwrap().ends_with("Main.hs"));
    assert_eq!(
        [&message["line"], &message["column"]],
        ["2", "5"].map(|n| Json::Number(n.into())).each_ref()
    );

    assert!(!project.build(&["-O0"]).stderr.contains('\x1b'));
    project.build(&["-O0", "--color=always"]).expect_stderr("\x1b[1;31merror:");
}

#[test]
fn a_wrong_command_line_or_setting_is_explained() {
    let project = Project::with_main("main = pure ()");
    for (arguments, status, message) in [
        ("", 2, "no command"),
        ("make", 2, "no command `make`"),
        ("build haskell", 2, "needs -o"),
        ("build haskell -o", 2, "`-o` needs a value"),
        ("check", 2, "name a folder"),
        ("check haskell -O3", 2, "no option `-O3`"),
        ("check haskell --jobs many", 2, "`many` is not a value of `--jobs`"),
        ("check haskell -XTemplateHaskell", 1, "`TemplateHaskell` is not supported"),
        ("check haskell -fno-magic", 1, "no optimiser pass `magic`"),
        ("check haskell --dump core", 1, "no stage `core`"),
        ("check absent.hs", 1, "cannot read `absent.hs`"),
        ("build haskell -o haskell/Main.hs", 1, "names a source file"),
        ("build haskell -O0 -o haskell", 1, "cannot write `haskell`"),
    ] {
        let arguments: Vec<_> = arguments.split_whitespace().collect();
        project.hsjvm(&arguments).expect_status(status).expect_stderr(message);
    }
}

#[test]
fn init_adds_a_program_and_overwrites_nothing() {
    let project = Project::new();
    project.hsjvm(&["init"]).expect_status(1).expect_stderr("Cargo.toml");
    project.write("Cargo.toml", "[package]\n");
    project.write("build.rs", "// mine");
    project.hsjvm(&["init"]).expect_success().expect_stderr("Kept the existing build.rs");
    assert_eq!(fs::read_to_string(project.path("build.rs")).unwrap(), "// mine");
    assert_eq!(project.output(&["-O0", "-Wall", "-Werror"]), "Hello from Haskell!\n");
}

#[test]
fn explain_finds_a_function_and_leaves_the_jar_as_it_was() {
    let project =
        Project::with_main("import Text.Sum\nmain = print (total 3)").with_private_cache();
    project.module(
        "Text.Sum",
        "module Text.Sum (total) where\ntotal :: Int -> Int\ntotal n = n <.> n\na <.> b = a * b + 1",
    );
    project.build(&["-O2"]).expect_success();
    let jar = project.jar();
    for (function, name) in [("Text.Sum.<.>", "<.>"), ("Main.main", "main")] {
        assert!(
            project.hsjvm(&["explain", "haskell", function]).expect_success().stdout.contains(name)
        );
    }
    assert!(project.build(&["-O2"]).expect_success().compiled().is_empty() && project.jar() == jar);

    let explain = |function| project.hsjvm(&["explain", "haskell", function]).expect_status(1);
    explain("Text.Sum.absent").expect_stderr("no top-level function `Text.Sum.absent`");
    explain("total").expect_stderr("does not have the form `Module.function`");
}
