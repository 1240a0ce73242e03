//! `hsjvm_build::Build`, called as a build script calls it.

use crate::support::{Project, java, run};
use hsjvm_build::{Build, Error};
use std::path::Path;

fn build(project: &Project) -> Build {
    let mut build = Build::new();
    build.source_dir(project.path("haskell")).out_dir(project.path("out"));
    build.cache_dir(&project.cache).opt_level(0).lint(true);
    build
}

/// Has the JDK read a jar's manifest and one of its files.
fn inspect(project: &Project, jar: &Path, file: &str) -> String {
    project.write(
        "Inspect.java",
        r#"class Inspect {
            public static void main(String[] arguments) throws Exception {
                var jar = new java.util.jar.JarFile(arguments[0]);
                jar.getManifest().getMainAttributes()
                    .forEach((name, value) -> System.out.println(name + "=" + value));
                jar.getInputStream(jar.getEntry(arguments[1])).transferTo(System.out);
            }
        }"#,
    );
    let jar = jar.strip_prefix(project.path("")).unwrap();
    run(java().current_dir(project.path("")).arg("Inspect.java").arg(jar).arg(file))
        .expect_success()
        .stdout
}

#[test]
fn several_jars_come_from_one_tree_and_one_cache() {
    let project = Project::with_main("import Shared\nmain = print shared").with_private_cache();
    project.module("Shared", "module Shared where\nshared = 'a'");
    project
        .module("Tools.Next", "module Tools.Next where\nimport Shared\nmain = print (succ shared)");

    let first = build(&project).try_compile("app").unwrap();
    let second = build(&project).main_module("Tools.Next").try_compile("next").unwrap();
    assert_eq!(first.compiled, ["Shared", "Main"]);
    assert_eq!(second.compiled, ["Tools.Next"]);
    assert!(["Shared", "Prelude"].iter().all(|name| second.reused.iter().any(|it| it == name)));
    assert_eq!(second.jar, project.path("out/next.jar"));
    assert_eq!(project.output_of(first.jar) + &project.output_of(second.jar), "'a'\n'b'\n");
}

#[test]
fn folders_extensions_and_macros_apply() {
    let project = Project::with_main("import Extra\nmain = print (pick GREETING, FLAG)");
    project.write("more/Extra.hs", "module Extra where\npick = \\case { [] -> '?'; c : _ -> c }");
    let mut build = build(&project);
    build.source_dir(project.path("more")).extension("CPP").extension("LambdaCase");
    let report =
        build.define("GREETING", "\"hi\"").define("FLAG", None).try_compile("app").unwrap();
    assert_eq!(project.output_of(report.jar), "('h',1)\n");
}

#[test]
fn a_library_jar_has_its_resources_and_manifest_entries_and_no_main_class() {
    let project = Project::new();
    project.module("Tools", "module Tools where\ndouble x = x * 2");
    project.write("assets/text/a.txt", "from the folder");
    project.write("b.txt", "from the file");
    let long = "word ".repeat(40) + "end";
    let mut build = build(&project);
    build.resource_dir(project.path("assets")).resource("other/b.txt", project.path("b.txt"));
    let jar = build.manifest_entry("Description", &long).try_compile("tools").unwrap().jar;

    let seen = inspect(&project, &jar, "text/a.txt");
    assert!(
        seen.contains(&format!("Description={long}\n")) && !seen.contains("Main-Class"),
        "{seen}"
    );
    assert!(seen.ends_with("from the folder"));
    assert!(inspect(&project, &jar, "other/b.txt").ends_with("from the file"));
}

#[test]
fn warnings_are_reported_for_cached_modules_too_and_can_be_fatal() {
    let project = Project::with_main("f _ = 1\nf 0 = 2\nmain = print (f 1)").with_private_cache();
    for compiled in [1, 0] {
        let report = build(&project).try_compile("app").unwrap();
        assert_eq!(report.compiled.len(), compiled);
        assert_eq!(report.warnings.iter().map(|it| it.line()).collect::<Vec<_>>(), [2]);
    }
    let Err(Error::Haskell(messages)) = build(&project).warnings_as_errors(true).try_compile("app")
    else {
        panic!("the warning should fail the build");
    };
    assert_eq!((messages[0].path(), messages[0].line()), (&*project.path("haskell/Main.hs"), 2));
    assert!(!project.path("out/app.jar").exists());
}

#[test]
fn an_error_reads_well_even_through_unwrap() {
    let error = build(&Project::with_main("main = missing")).try_compile("app").unwrap_err();
    assert!(format!("{error:?}").contains("\n1 | main = missing\n"));
}

#[test]
fn a_wrong_setting_is_a_typed_error() {
    let project = Project::with_main("main = pure ()");
    let misuses: [fn(&mut Build) -> &mut Build; 6] = [
        |build| build.opt_level(3),
        |build| build.extension("Lambdacase"),
        |build| build.define("NOT A NAME", None),
        |build| build.manifest_entry("Two", "lines\nof text"),
        |build| build.resource("../outside", "Cargo.toml"),
        |build| build.resource("META-INF/MANIFEST.MF", "Cargo.toml"),
    ];
    for misuse in misuses {
        let outcome = misuse(&mut build(&project)).try_compile("app");
        assert!(matches!(outcome, Err(Error::Setting(_))), "{outcome:?}");
    }
    assert!(matches!(build(&project).main_module("Absent").check(), Err(Error::Sources(_))));
    assert!(matches!(build(&project).resource("a", "absent").check(), Err(Error::Io { .. })));
}

#[test]
fn documented_uses_compile_and_misuses_do_not() {
    let cases = trybuild::TestCases::new();
    cases.pass("ui/use-*.rs");
    cases.compile_fail("ui/misuse-*.rs");
}
