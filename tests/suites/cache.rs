//! What an edit recompiles, and what the cache survives.

use crate::support::{Project, Random, copy_tree, run};
use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::Stdio;
use std::thread;
use std::time::{Duration, SystemTime};

const SHAPES: &str = "haskell/Shapes.hs";
const ALL: [&str; 3] = ["Main", "Report", "Shapes"];
const NONE: [&str; 0] = [];

/// `Main` imports `Report`, which imports `Shapes`.
fn project() -> Project {
    let project = Project::with_main("import Report\nmain = putStrLn (report 3)\n");
    project.module(
        "Report",
        "module Report where
import Shapes
report :: Int -> String
report n = show (Square n, area (Square n))
{-# NOINLINE report #-}
",
    );
    project.module(
        "Shapes",
        "module Shapes where
data Shape = Square Int | Circle Int deriving Show
area :: Shape -> Int
area (Square side) = side * side
area (Circle radius) = 3 * radius * radius
spare :: Int -> Int
spare n = n + 1
",
    );
    project.with_private_cache()
}

fn built(level: &str) -> Project {
    let project = project();
    assert_eq!(project.build(&[level]).expect_success().compiled(), ALL);
    project
}

fn entries(project: &Project) -> Vec<PathBuf> {
    fs::read_dir(&project.cache).unwrap().map(|entry| entry.unwrap().path()).collect()
}

/// Builds, and returns the cache entries that the build added.
fn new_entries(project: &Project) -> Vec<PathBuf> {
    let before = entries(project);
    project.build(&["-O0"]).expect_success();
    entries(project).into_iter().filter(|entry| !before.contains(entry)).collect()
}

fn set_age(path: &PathBuf, days: u64) {
    let time = SystemTime::now() - Duration::from_secs(days * 24 * 60 * 60);
    File::options().write(true).open(path).unwrap().set_modified(time).unwrap();
}

#[test]
fn touching_a_file_recompiles_nothing() {
    let project = built("-O2");
    set_age(&project.path(SHAPES), 0);
    assert_eq!(project.build(&["-O2"]).expect_success().compiled(), NONE);
}

#[test]
fn a_comment_edit_recompiles_that_module_alone() {
    for level in ["-O0", "-O2"] {
        let project = built(level);
        project.edit(SHAPES, "data", "-- This moves every line below it.\ndata");
        assert_eq!(project.build(&[level]).expect_success().compiled(), ["Shapes"], "at {level}");
    }
}

#[test]
fn a_body_edit_at_o0_recompiles_that_module_alone() {
    let project = built("-O0");
    project.edit(SHAPES, "side * side", "side * side * 10");
    assert_eq!(project.build(&["-O0"]).expect_success().compiled(), ["Shapes"]);
    assert_eq!(project.output_of("app.jar"), "(Square 3,90)\n");
}

#[test]
fn at_o2_an_importer_recompiles_only_for_what_it_used() {
    let project = built("-O2");
    project.edit(SHAPES, "n + 1", "n + 2\nextra = 'x'\ndata Other = Other deriving Show");
    assert_eq!(project.build(&["-O2"]).expect_success().compiled(), ["Shapes"]);
    project.edit(SHAPES, "side * side", "side * side * 10");
    assert!(project.build(&["-O2"]).expect_success().compiled().contains(&"Report"));
    assert_eq!(project.output_of("app.jar"), "(Square 3,90)\n");
}

#[test]
fn a_new_export_that_makes_a_name_ambiguous_is_noticed() {
    let project = built("-O0");
    project.edit(SHAPES, "spare ::", "show = 'x'\nspare ::");
    project.build(&["-O0"]).expect_status(1).expect_stderr("Report.hs:4:12: error");
}

#[test]
fn a_new_instance_that_overlaps_the_chosen_one_is_noticed() {
    let project = built("-O0");
    let instance =
        "instance {-# OVERLAPPING #-} Show (Shape, Int) where show _ = \"mine\"\nspare ::";
    project.edit(SHAPES, "spare ::", instance);
    assert_eq!(project.output(&["-O0"]), "mine\n");
}

#[test]
fn options_are_part_of_the_key() {
    let project = built("-O0");
    for option in ["-O2", "-XStrict", "-DDEBUG", "-Wall"] {
        assert_eq!(project.build(&["-O0", option]).expect_success().compiled(), ALL, "{option}");
    }
    assert_eq!(project.build(&["-O0"]).expect_success().compiled(), NONE);
}

#[test]
fn an_included_file_is_part_of_the_key() {
    let project = Project::with_main("{-# LANGUAGE CPP #-}\n#include \"n.h\"\nmain = print N\n");
    for number in ["1", "2"] {
        project.write("haskell/n.h", format!("#define N {number}\n"));
        assert_eq!(project.output(&["-O0"]).trim(), number);
    }
}

#[test]
fn jars_are_the_same_across_folders_and_thread_counts() {
    let (first, mut second) = (built("-O2"), project());
    second.cache = second.path("empty cache");
    let compiled = second.build(&["-O2", "--jobs", "7"]).expect_success();
    assert!(compiled.compiled().contains(&"Prelude"));
    assert!(first.jar() == second.jar());
}

#[test]
fn a_damaged_entry_is_rebuilt_without_complaint() {
    let project = project();
    let (entries, jar) = (new_entries(&project), project.jar());
    let damages: [fn(&mut Vec<u8>); 4] = [
        Vec::clear,
        |bytes| bytes.truncate(bytes.len() / 2),
        |bytes| bytes.push(0),
        |bytes| bytes[40] ^= 1,
    ];
    for damage in damages {
        for entry in &entries {
            let mut bytes = fs::read(entry).unwrap();
            damage(&mut bytes);
            fs::write(entry, bytes).unwrap();
        }
        let stderr = project.build(&["-O0"]).expect_success().stderr;
        assert_eq!(stderr, "Compiling Shapes\nCompiling Report\nCompiling Main\n");
        assert!(project.jar() == jar);
    }
}

#[test]
fn an_entry_under_another_name_is_refused() {
    let project = project();
    let entries = new_entries(&project);
    fs::copy(&entries[0], &entries[1]).unwrap();
    assert_eq!(project.build(&["-O0"]).expect_success().compiled().len(), 1);
}

#[test]
fn builds_can_share_a_cache_at_once_and_be_killed() {
    let mut project = project();
    project.cache = project.path("empty cache");
    let build = |jar| project.command(&["build", "haskell", "-O0", "-o", jar]);
    let mut victim = build("killed.jar").stderr(Stdio::piped()).spawn().unwrap();
    BufReader::new(victim.stderr.take().unwrap()).lines().nth(3).unwrap().unwrap();
    victim.kill().and_then(|()| victim.wait()).unwrap();

    thread::scope(|scope| {
        for jar in ["one.jar", "two.jar"] {
            scope.spawn(move || run(&mut build(jar)).expect_success());
        }
    });
    assert!(
        fs::read(project.path("one.jar")).unwrap() == fs::read(project.path("two.jar")).unwrap()
    );
    assert_eq!(run(&mut build("one.jar")).expect_success().compiled(), NONE);
    assert_eq!(project.output_of("one.jar"), "(Square 3,9)\n");
}

#[test]
fn a_cache_that_cannot_be_written_does_not_fail_the_build() {
    let project = project();
    for entry in new_entries(&project) {
        fs::remove_file(&entry).and_then(|()| fs::create_dir(entry)).unwrap();
    }
    assert_eq!(project.output(&["-O0"]), "(Square 3,9)\n");
}

#[test]
fn a_failed_build_leaves_no_jar() {
    let project = built("-O0");
    project.edit(SHAPES, "side * side", "side * ");
    project.build(&["-O0"]).expect_status(1);
    assert!(!project.path("app.jar").exists());
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported_and_leaves_the_cache_usable() {
    let project = project();
    std::os::unix::fs::symlink("/dev/full", project.path("app.jar")).unwrap();
    project.build(&["-O0"]).expect_status(1).expect_stderr("cannot write `app.jar`: No space left");
    fs::remove_file(project.path("app.jar")).unwrap();
    assert_eq!(project.build(&["-O0"]).expect_success().compiled(), NONE);
}

#[test]
fn old_and_surplus_entries_are_pruned_and_other_files_are_not() {
    let project = project();
    let abandoned = new_entries(&project);
    let (half_written, foreign) =
        (abandoned[0].with_extension("hsjvm.1-0.unfinished"), project.cache.join("notes"));
    for path in [&half_written, &foreign] {
        fs::write(path, "").unwrap();
    }
    abandoned.iter().chain([&half_written, &foreign]).for_each(|path| set_age(path, 40));

    let before = entries(&project).len();
    for number in 0..12 {
        project.module("Main", format!("main = print {number}"));
        project.build(&["-O0"]).expect_success();
    }
    assert!(abandoned.iter().all(|entry| !entry.exists()));
    assert!(!half_written.exists() && foreign.exists());
    assert!(entries(&project).len() <= before, "the cache grows with every edit");
}

/// A program of five modules, as numbers that edits change.
struct Model {
    modules: [[usize; Model::CHOICES]; 5],
}

impl Model {
    const CHOICES: usize = 7;

    fn source(&self, index: usize) -> String {
        let [comments, constant, body, field, order, pragma, imported] = self.modules[index];
        let (import, earlier, earlier_value) = match index {
            0 => (String::new(), "id".into(), "()".into()),
            _ => {
                let other = if imported % 2 == 0 { index - 1 } else { imported % index };
                (format!("import M{other}"), format!("f{other}"), format!("make{other} n"))
            }
        };
        let comments = "-- A comment.\n".repeat(comments % 3);
        let body = ["n + k", "sum [k .. n `mod` 50]", "if even n then k else n `div` 2"][body % 3];
        let field = ["Int", "!Int", "Integer", "!Double"][field % 4];
        let constructors = match order % 2 {
            0 => format!("A{index} {field} | B{index}"),
            _ => format!("B{index} | A{index} {field}"),
        };
        let pragma = ["INLINE", "NOINLINE", "INLINABLE"][pragma % 3];
        format!(
            "module M{index} where
{import}
{comments}data T{index} = {constructors} deriving (Eq, Ord, Show)

make{index} :: Int -> T{index}
make{index} n = max B{index} (A{index} (fromIntegral n))

{{-# {pragma} f{index} #-}}
f{index} :: Int -> Int
f{index} n = {earlier} ({body}) + length (show ({earlier_value}))
  where k = {constant}
"
        )
    }
}

#[test]
fn after_random_edits_an_incremental_build_equals_a_clean_one() {
    for (seed, level) in [(1, "-O0"), (2, "-O2"), (3, "-O2")] {
        let main = "import M2\nimport M4\nmain = print (f4 7, make4 1, f2 8, make2 2)";
        let project = Project::with_main(main).with_private_cache();
        let (mut random, mut model) = (Random(seed), Model { modules: [[0; Model::CHOICES]; 5] });
        for step in 0..12 {
            model.modules[random.below(5)][random.below(Model::CHOICES)] += 1 + random.below(2);
            (0..5).for_each(|index| project.module(&format!("M{index}"), model.source(index)));
            project.build(&[level]).expect_success();

            let clean = Project::new().with_private_cache();
            copy_tree(&project.path("haskell"), &clean.path("haskell"));
            clean.build(&[level, "--jobs", "1"]).expect_success();
            assert!(project.jar() == clean.jar(), "seed {seed}, step {step}");
        }
    }
}
