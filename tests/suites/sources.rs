//! Source trees and files as people make them.

use crate::support::Project;

#[test]
fn every_way_of_saving_a_file_gives_the_same_jar() {
    let text = "-- café\nmain = do\n  putStrLn \"λ\"\n  print 1\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let project = Project::with_main(text);
    assert_eq!(project.output(&["-O0"]), "λ\n1\n");
    let jar = project.jar();
    for (way, bytes) in [
        ("a byte-order mark", format!("\u{feff}{text}").into_bytes()),
        ("CRLF", text.replace('\n', "\r\n").into_bytes()),
        ("no last newline", text.trim_end().into()),
        ("a #! line", text.replace("-- café", "#!/usr/bin/env runghc").into_bytes()),
        ("UTF-16LE", utf16(u16::to_le_bytes)),
        ("UTF-16BE", utf16(u16::to_be_bytes)),
        ("Latin-1 in a comment", [b"-- caf\xe9", &text.as_bytes()["-- café".len()..]].concat()),
    ] {
        project.module("Main", bytes);
        project.build(&["-O0"]).expect_success();
        assert!(project.jar() == jar, "with {way}");
    }
}

#[test]
fn invalid_utf8_in_code_is_blamed_at_its_place() {
    let project = Project::with_main(b"\nmain = putStrLn \"caf\xe9\"\n");
    project.build(&["-O0"]).expect_status(1).expect_stderr("Main.hs:2:21").expect_stderr("UTF-8");
}

#[test]
fn a_module_name_must_agree_with_its_path() {
    let project = Project::with_main("import Text.Wrap\nmain = pure ()");
    project.module("Text.Wrap", "\nmodule Wrap where");
    project.build(&["-O0"]).expect_status(1).expect_stderr(
        "Wrap.hs:2:8: error: the file `Text/Wrap.hs` must hold the module `Text.Wrap`, \
         but it declares `Wrap`",
    );
}

#[test]
fn an_import_cycle_lists_its_modules() {
    let project = Project::with_main("import A\nmain = pure ()");
    for (name, import) in [("A", "B"), ("B", "C"), ("C", "A")] {
        project.module(name, format!("module {name} where\nimport {import}"));
    }
    let ran = project.build(&["-O0"]).expect_status(1).expect_stderr(
        "C.hs:2:8: error: import cycle: `C` imports `A`, which imports `B`, which imports `C`",
    );
    assert_eq!(ran.stderr.matches("error").count(), 1);
}

#[test]
fn errors_in_independent_modules_are_all_reported_and_importers_stay_quiet() {
    let project = Project::with_main("import A\nimport B\nmain = print (a, b, c)");
    project.module("A", "module A where\na = missing");
    project.module("B", "module B where\nb = not 'x'");
    let ran = project.build(&["-O0"]).expect_status(1);
    assert!(!ran.expect_stderr("A.hs:2:5").expect_stderr("B.hs:2:").stderr.contains("Main.hs"));
}

#[test]
fn a_module_in_two_files_is_refused() {
    let project = Project::with_main("import A\nmain = pure ()");
    project.module("A", "module A where");
    project.write("haskell/A.lhs", "> module A where");
    project.build(&["-O0"]).expect_status(1).expect_stderr("`A` is in more than one file");
}

#[test]
fn a_users_module_hides_the_librarys_from_user_code_only() {
    let project = Project::with_main(
        "import qualified Data.Char
import Data.Maybe
main = print (Data.Char.isSpace, fromMaybe, words \"a b\", read \" 1\" :: Int)",
    );
    project.module("Data.Char", "module Data.Char (module Data.Char) where\nisSpace = 'c'");
    project
        .module("Data.Maybe", "module Data.Maybe where\ndata M = M deriving Show\nfromMaybe = M");
    assert_eq!(project.output(&["-O2"]), "('c',M,[\"a\",\"b\"],1)\n");
}

#[test]
fn a_program_compiles_only_what_it_imports() {
    let project = Project::with_main("main = print 1").with_private_cache();
    project.module("Unused", "this is not Haskell");
    for clutter in ["#Main.hs#", "Main.hs~", ".Main.hs.swp", "Main copy.hs", ".git/A.hs"] {
        project.write(&format!("haskell/{clutter}"), "nor is this");
    }
    assert_eq!(project.build(&["-O0"]).expect_success().compiled(), ["Main"]);
}

#[test]
fn a_folder_that_is_missing_or_empty_is_named() {
    let project = Project::new();
    project.build(&[]).expect_status(1).expect_stderr("cannot read the folder `haskell`");
    project.write("haskell/main.hs", "main = pure ()");
    project.build(&[]).expect_status(1).expect_stderr("there is no Haskell module in `haskell`");
}

#[cfg(unix)]
#[test]
fn symbolic_links_are_followed_and_a_loop_is_an_error() {
    use std::os::unix::fs::symlink;
    let project = Project::with_main("import Shared.Name\nmain = putStrLn name");
    project.write("elsewhere/Name.hs", "module Shared.Name where\nname = \"linked\"");
    symlink("../elsewhere", project.path("haskell/Shared")).unwrap();
    symlink("someone@somewhere.1234", project.path("haskell/.#Main.hs")).unwrap();
    assert_eq!(project.output(&["-O0"]), "linked\n");

    symlink("../haskell", project.path("elsewhere/Again")).unwrap();
    project.build(&["-O0"]).expect_status(1).expect_stderr("Shared/Again` makes a loop");
}
