//! Java and Rust call Haskell, and Haskell calls jars. `cases/java` has the calls into the JDK.

use crate::support::{Project, Ran, java, run};
use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// From Debian's `libcommons-lang3-java`.
const COMMONS_LANG: &str = "/usr/share/java/commons-lang3.jar";

fn shop() -> Project {
    let project = Project::new();
    project.module("Shop", include_str!("../interop/haskell/Shop.hs"));
    project
}

fn javac(project: &Project, class_path: &[&str], arguments: &[&str]) {
    let mut javac = Command::new("javac");
    javac.args(["--release", "17", "-Xlint:all", "-Werror", "-cp"]);
    run(javac
        .arg(env::join_paths(class_path).unwrap())
        .args(arguments)
        .current_dir(project.path("")))
    .expect_success();
}

fn run_class(mut java: Command, project: &Project, jars: &[&str], class: &str) -> String {
    let class_path = env::join_paths(jars.iter().chain(&["."])).unwrap();
    let ran = run(java.arg("-cp").arg(class_path).arg(class).current_dir(project.path("")));
    assert_eq!(ran.stderr, "");
    ran.expect_success().stdout
}

/// The usual JVM, and each of version 25 that is installed.
fn jvms() -> Vec<Command> {
    let homes = fs::read_dir("/usr/lib/jvm").into_iter().flatten().flatten();
    let newest = homes.filter(|home| home.file_name().to_string_lossy().contains("-25"));
    let launchers = newest.map(|home| home.path().join("bin/java")).filter(|it| it.exists());
    launchers.map(Command::new).chain([java()]).collect()
}

#[test]
fn java_calls_exports_on_its_own_stack_only_if_they_are_shallow() {
    let project = shop();
    project.write("Caller.java", include_str!("../interop/java/Caller.java"));
    for (level, threads) in [("-O0", " haskell\n"), ("-O2", "main haskell\n")] {
        project.build(&[level]).expect_success();
        javac(&project, &["app.jar"], &["Caller.java"]);
        for java in jvms() {
            let output = run_class(java, &project, &["app.jar"], "Caller");
            assert!(output.ends_with(threads), "the calls ran on: {output}");
        }
    }
}

#[test]
fn rust_calls_exports_and_a_changed_type_does_not_compile() {
    let project = shop();
    let jar = Path::new(env!("CARGO_TARGET_TMPDIR")).join("bindings/shop.jar");
    let mut build = hsjvm_build::Build::new();
    build.source_dir(project.path("haskell")).cache_dir(&project.cache).rust_bindings(true);
    build.write_jar(jar).unwrap();
    let cases = trybuild::TestCases::new();
    cases.pass("interop/rust/caller.rs");
    cases.compile_fail("interop/rust/outdated.rs");
}

#[test]
fn two_jars_share_a_class_path_and_one_exception() {
    let project = Project::new();
    for (package, body, level) in [("a", "show (n + 1)", "-O0"), ("b", "show (1 `div` n)", "-O2")] {
        let export = format!("foreign export java \"{package}.Api.f\" f :: Int -> String");
        project.module("Api", format!("module Api () where\n{export}\nf n = {body}"));
        project.build(&[level]).expect_success();
        project.write(&format!("{package}.jar"), project.jar());
    }
    project.write(
        "Both.java",
        "public class Both {
            public static void main(String[] arguments) {
                System.out.println(a.Api.f(1) + b.Api.f(1));
                try {
                    b.Api.f(0);
                } catch (hsjvm.HaskellException exception) {
                    System.out.println(exception.getMessage());
                }
            }
        }",
    );
    javac(&project, &["a.jar", "b.jar"], &["Both.java"]);
    for jars in [["a.jar", "b.jar"], ["b.jar", "a.jar"]] {
        assert_eq!(run_class(java(), &project, &jars, "Both"), "21\ndivide by zero\n");
    }
}

#[test]
fn a_third_party_jar_is_listed_or_bundled() {
    if !Path::new(COMMONS_LANG).exists() {
        return eprintln!("skipped: {COMMONS_LANG} is not installed");
    }
    let project = Project::with_main(
        "import Data.Int
foreign import java \"static org.apache.commons.lang3.StringUtils.abbreviate\"
  abbreviate :: String -> Int32 -> String
main = putStrLn (abbreviate \"abcdefghij\" 7)",
    );
    project.build(&[]).expect_status(1).expect_stderr("there is no class");
    project.write("lib.jar", fs::read(COMMONS_LANG).unwrap());
    assert_eq!(project.output(&["--classpath", "lib.jar"]), "abcd...\n");
    project.build(&["--classpath", "lib.jar", "--bundle"]).expect_success();
    fs::remove_file(project.path("lib.jar")).unwrap();
    assert_eq!(project.output_of("app.jar"), "abcd...\n");
}

#[test]
fn a_changed_class_is_checked_again() {
    let import = "foreign import java \"static field lib.Version.number\" number :: IO Int";
    let project = Project::with_main(format!("{import}\nmain = number >>= print"));
    let build = |declaration: &str| -> Ran {
        let class = format!("package lib; public class Version {{ public static {declaration}; }}");
        project.write("Version.java", class);
        javac(&project, &["."], &["-d", "classes", "Version.java"]);
        project.build(&["--classpath", "classes"])
    };
    build("long number = 1").expect_success();
    assert_eq!(project.output_of("app.jar"), "1\n");
    assert!(build("long number = 1").compiled().is_empty());
    build("String number = \"2\"").expect_status(1).expect_stderr("static java.lang.String number");
}

#[test]
fn only_java_imports_need_a_jdk() {
    let project =
        Project::with_main("foreign export java \"a.B.f\" not :: Bool -> Bool\nmain = pure ()");
    let nowhere = project.path("no jdk");
    let check = || run(project.command(&["check", "haskell"]).env("JAVA_HOME", &nowhere));
    check().expect_success();
    project.module(
        "Main",
        "foreign import java \"static java.lang.Math.random\" r :: IO Double\nmain = r",
    );
    check().expect_status(1).expect_stderr("needs a JDK");
}
