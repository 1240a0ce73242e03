//! A Cargo workspace outside this checkout, built offline against the packaged crates.
//!
//! Cargo compiles the compiler afresh for it, so the steps share one workspace and form one test.

use crate::support::{Project, Ran, run, run_with};
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

const CRATES: [&str; 4] = ["hsjvm-runtime", "hsjvm-core", "hsjvm-build", "hsjvm-host"];

#[test]
fn an_outside_workspace_builds_from_the_packaged_crates() {
    let host = Project::new();
    unpack_crates(&host);
    lay_out_workspace(&host);

    let first = cargo(&host, &["run", "--bin", "app"]).expect_success();
    assert_eq!(first.stdout, "hello from units, through geometry, in metres\n");
    assert!(!script_ran(&host));

    reruns_exactly_when_haskell_changes(&host);
    features_become_macros(&host);
    warnings_show_even_when_cached(&host);
    dist_copies_the_jars(&host);
    errors_read_well(&host);
    assert!(!host.path("app/target").exists() && !host.path("app/app.jar").exists());
}

fn cargo(host: &Project, arguments: &[&str]) -> Ran {
    let mut cargo = Command::new(env!("CARGO"));
    in_workspace(host, cargo.args(arguments).arg("--offline"))
}

fn in_workspace(host: &Project, command: &mut Command) -> Ran {
    command.current_dir(host.path("")).env("CARGO_TARGET_DIR", host.path("target"));
    command.env("CARGO_INCREMENTAL", "0").env("CARGO_TERM_COLOR", "never");
    run_with(
        command.env_remove("HSJVM_CACHE_DIR").env_remove("OUT_DIR"),
        b"",
        Duration::from_secs(1800),
    )
}

/// Builds, and says whether that ran the application's build script.
fn script_ran(host: &Project) -> bool {
    let stderr = cargo(host, &["build", "--verbose"]).expect_success().stderr;
    stderr.lines().any(|line| line.contains("build/app-") && line.ends_with("build-script-build`"))
}

fn unpack_crates(host: &Project) {
    let mut package = Command::new(env!("CARGO"));
    package.args(["package", "--offline", "--no-verify", "--allow-dirty", "--target-dir"]);
    package.arg(host.path("packaging")).args(CRATES.iter().flat_map(|name| ["-p", name]));
    run(&mut package).expect_success();
    for name in CRATES {
        let folder = host.path(&format!("vendor/{name}"));
        let archive = format!("packaging/package/{name}-{}.crate", env!("CARGO_PKG_VERSION"));
        fs::create_dir_all(&folder).unwrap();
        let mut tar = Command::new("tar");
        tar.arg("-xzf").arg(host.path(&archive)).arg("--strip-components=1").current_dir(&folder);
        run(&mut tar).expect_success();
        assert!(folder.join("LICENSE-MIT").exists(), "{name} ships without a licence");
    }
    // The same versions of the other crates are at hand offline.
    fs::copy(Path::new("../Cargo.lock"), host.path("Cargo.lock")).unwrap();
}

/// `app` depends on `geometry`, which depends on `units`. Each carries Haskell.
fn lay_out_workspace(host: &Project) {
    let patches = "hsjvm-build = { path = 'vendor/hsjvm-build' }
        hsjvm-core = { path = 'vendor/hsjvm-core' }
        hsjvm-runtime = { path = 'vendor/hsjvm-runtime' }";
    let members = "members = ['app']\nexclude = ['vendor']\nresolver = '3'";
    host.write("Cargo.toml", format!("[workspace]\n{members}\n[patch.crates-io]\n{patches}"));
    let add_crate = |name: &str, call: &str, rest: &str| {
        let package = format!("name = '{name}'\nversion = '1.0.0'\nedition = '2024'");
        let tool = format!("[build-dependencies]\nhsjvm-build = '{}'", env!("CARGO_PKG_VERSION"));
        host.write(&format!("{name}/Cargo.toml"), format!("{tool}\n[package]\n{package}\n{rest}"));
        let script = format!("fn main() {{ hsjvm_build::Build::new().{call}; }}");
        host.write(&format!("{name}/build.rs"), script);
    };

    add_crate("units", "extension(\"CPP\").export()", "links = 'units'\n[features]\nimperial = []");
    host.write("units/src/lib.rs", "");
    host.write(
        "units/haskell/Units.hs",
        "module Units where
origin = \"from units\"
#ifdef CARGO_FEATURE_IMPERIAL
unit = \"feet\"
#else
unit = \"metres\"
#endif
",
    );

    add_crate(
        "geometry",
        "export()",
        "links = 'geometry'
        [dependencies]
        units = { path = '../units' }
        [features]
        imperial = ['units/imperial']
        [package.metadata.hsjvm]
        source-dirs = ['hs']",
    );
    host.write("geometry/src/lib.rs", "");
    host.write("geometry/hs/Util.hs", "module Util where\nsuffix = \", through geometry\"");
    host.write(
        "geometry/hs/Geometry.hs",
        "module Geometry where\nimport Units\nimport Util\nroute = origin ++ suffix",
    );

    add_crate(
        "app",
        "compile(\"app\")",
        "[dependencies]
        geometry = { path = '../geometry' }
        [features]
        imperial = ['geometry/imperial']
        [package.metadata.hsjvm]
        extensions = ['CPP']
        defines = { GREETING = '\"hello\"' }",
    );
    host.write("app/haskell/Util.hs", "module Util where\nsuffix = \", in \"");
    host.write(
        "app/haskell/Main.hs",
        "import Geometry
import Units
import Util
main = putStrLn (GREETING ++ \" \" ++ route ++ suffix ++ unit)
",
    );
    host.write(
        "app/src/main.rs",
        r#"fn main() {
            let mut java = std::process::Command::new("java");
            java.env("LC_ALL", "C.UTF-8").args(["-jar", env!("HSJVM_JAR_APP")]).status().unwrap();
        }"#,
    );
}

fn reruns_exactly_when_haskell_changes(host: &Project) {
    host.write("app/README.md", "Not Haskell.");
    host.edit("app/src/main.rs", "fn main", "// Not Haskell.\nfn main");
    assert!(!script_ran(host), "after an edit to Rust");

    host.edit("app/haskell/Main.hs", "main =", "-- A comment.\nmain =");
    assert!(script_ran(host), "after an edit");
    host.write("app/haskell/Deep/New.hs", "module Deep.New where");
    assert!(script_ran(host), "after an addition");
    fs::rename(host.path("app/haskell/Deep/New.hs"), host.path("app/haskell/Deep/Old.hs")).unwrap();
    assert!(script_ran(host), "after a renaming");
    fs::remove_file(host.path("app/haskell/Deep/Old.hs")).unwrap();
    assert!(script_ran(host), "after a deletion");
    host.edit("units/haskell/Units.hs", "from units", "from afar");
    assert!(script_ran(host), "after an edit to a package");
    assert!(!script_ran(host), "after no change");
}

fn features_become_macros(host: &Project) {
    let ran = cargo(host, &["run", "--features", "imperial"]).expect_success();
    assert_eq!(ran.stdout, "hello from afar, through geometry, in feet\n");
}

fn warnings_show_even_when_cached(host: &Project) {
    host.edit("app/haskell/Util.hs", "suffix =", "f _ = 1\nf 0 = 2\nsuffix =");
    for _ in 0..2 {
        let ran = cargo(host, &["build"]).expect_success();
        ran.expect_stderr("warning: app@1.0.0: haskell/Util.hs:3:").expect_stderr("3 | f 0 = 2\n");
        host.edit("app/haskell/Main.hs", "comment.", "comment..");
    }
}

fn dist_copies_the_jars(host: &Project) {
    let mut dist = host.command(&["dist", "--offline", "--out-dir", "dist"]);
    in_workspace(host, dist.env("CARGO", env!("CARGO"))).expect_success();
    assert_eq!(host.output_of("dist/app.jar"), "hello from afar, through geometry, in metres\n");
}

fn errors_read_well(host: &Project) {
    host.edit("app/haskell/Util.hs", "f 0 = 2", "f 0 = missing");
    let ran = cargo(host, &["build"]).expect_status(101);
    let ran = ran.expect_stderr("haskell/Util.hs:3:7: error").expect_stderr("3 | f 0 = missing\n");
    assert!(!ran.stderr.contains("panicked") && !ran.stderr.contains("\\n"), "{}", ran.stderr);
}
