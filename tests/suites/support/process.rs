//! Child processes that cannot hang a test.

use std::fs::File;
use std::io::{Read, Seek, Write};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, thread};

/// Only a hang should reach it, however busy the machine is.
const TIME_LIMIT: Duration = Duration::from_secs(300);

/// What a process left behind.
#[derive(Debug)]
pub struct Ran {
    /// `None` if a signal ended it.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    #[track_caller]
    pub fn expect_status(self, status: i32) -> Ran {
        assert_eq!(self.status, Some(status), "its standard error was:\n{}", self.stderr);
        self
    }

    #[track_caller]
    pub fn expect_success(self) -> Ran {
        self.expect_status(0)
    }

    #[track_caller]
    pub fn expect_stderr(self, text: &str) -> Ran {
        assert!(self.stderr.contains(text), "`{text}` is not in:\n{}", self.stderr);
        self
    }

    /// The modules that hsjvm said it compiled, sorted.
    pub fn compiled(&self) -> Vec<&str> {
        let lines = self.stderr.lines();
        let mut modules: Vec<_> = lines.filter_map(|it| it.strip_prefix("Compiling ")).collect();
        modules.sort_unstable();
        modules
    }
}

pub fn hsjvm() -> Command {
    Command::new(env!("CARGO_BIN_EXE_hsjvm-under-test"))
}

pub fn java() -> Command {
    Command::new(env::var_os("HSJVM_TEST_JAVA").unwrap_or("java".into()))
}

pub fn run(command: &mut Command) -> Ran {
    run_with(command, b"", TIME_LIMIT)
}

pub fn run_with(command: &mut Command, input: &[u8], limit: Duration) -> Ran {
    let [mut stdin, stdout, stderr] = [(); 3].map(|()| tempfile::tempfile().unwrap());
    stdin.write_all(input).and_then(|()| stdin.rewind()).unwrap();
    command.stdin(stdin).stdout(stdout.try_clone().unwrap()).stderr(stderr.try_clone().unwrap());
    let mut child = command.spawn().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let deadline = Instant::now() + limit;
    while child.try_wait().unwrap().is_none() && Instant::now() < deadline {
        thread::sleep(Duration::from_millis(5));
    }
    child.kill().unwrap();
    let status = child.wait().unwrap().code();
    assert!(Instant::now() < deadline, "{command:?} did not end in {limit:?}");
    Ran { status, stdout: contents(stdout), stderr: contents(stderr) }
}

/// Bytes that are not UTF-8 appear as escapes, so that they still take part in comparisons.
fn contents(mut file: File) -> String {
    let mut bytes = Vec::new();
    file.rewind().and_then(|()| file.read_to_end(&mut bytes)).unwrap();
    text_of(&bytes)
}

pub fn text_of(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks.map(|chunk| format!("{}{}", chunk.valid(), chunk.invalid().escape_ascii())).collect()
}
