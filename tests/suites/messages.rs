//! Compares the compiler's messages with those that stand below each source in `messages/`.

use crate::support::Project;
use std::{env, fs};

const DIVIDER: &str = "==== messages\n";

include!(concat!(env!("OUT_DIR"), "/messages.rs"));

fn check(path: &str) {
    let snapshot = fs::read_to_string(path).unwrap();
    let (source, expected) = snapshot.split_once(DIVIDER).unwrap_or((&snapshot, ""));
    let flags = source.lines().find_map(|line| line.strip_prefix("-- flags: ")).unwrap_or("");
    let project = Project::new();
    project.write("Main.hs", source);
    let arguments = ["check", "--quiet", "Main.hs"].into_iter().chain(flags.split_whitespace());
    let ran = project.hsjvm(&arguments.collect::<Vec<_>>());

    let status = if ran.stderr.contains(": error: ") { 1 } else { 0 };
    let messages = format!("{}\n", ran.expect_status(status).stderr.trim_end());
    if env::var_os("BLESS").is_some() {
        fs::write(path, format!("{source}{DIVIDER}{messages}")).unwrap();
    } else {
        assert!(messages == expected, "{path} now gets this (BLESS=1 accepts it):\n{messages}");
    }
}
