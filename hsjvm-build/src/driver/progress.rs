//! Tells the user which module is being compiled.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicUsize, Ordering};

const BAR_WIDTH: usize = 30;
const ERASE_LINE: &str = "\r\x1b[K";

/// One line for each module, and in a terminal a bar below those lines.
pub struct Progress {
    is_shown: bool,
    has_bar: bool,
    finished: AtomicUsize,
    total: usize,
}

impl Progress {
    pub fn new(is_shown: bool, total: usize) -> Progress {
        let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
        let has_bar = is_shown && io::stderr().is_terminal() && !is_dumb;
        Progress { is_shown, has_bar, finished: AtomicUsize::new(0), total }
    }

    pub fn start(&self, module: &str) {
        if self.has_bar {
            let (finished, total) = (self.finished.load(Ordering::Relaxed), self.total);
            let bar = "=".repeat(finished * BAR_WIDTH / total) + ">";
            show(&format!("{ERASE_LINE}Compiling {module}\n[{bar:BAR_WIDTH$}] {finished}/{total}"));
        } else if self.is_shown {
            show(&format!("Compiling {module}\n"));
        }
    }

    pub fn finish_one(&self) {
        self.finished.fetch_add(1, Ordering::Relaxed);
    }

    pub fn clear(&self) {
        if self.has_bar {
            show(ERASE_LINE);
        }
    }
}

/// A closed standard error is no reason to fail a build.
fn show(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
