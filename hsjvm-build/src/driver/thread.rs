//! Threads for the compiler: their stacks are deep, and a panic in them is an error.

use crate::error::{Error, Result};
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::thread::{self, Scope, ScopedJoinHandle};

/// The passes recurse over the program. Only the pages that they touch take up memory.
const STACK_SIZE: usize = if usize::BITS >= 64 { 1 << 30 } else { 1 << 27 };

pub fn spawn<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    name: &str,
    work: impl FnOnce() -> T + Send + 'scope,
) -> Result<ScopedJoinHandle<'scope, T>> {
    let builder = thread::Builder::new().name(name.into()).stack_size(STACK_SIZE);
    builder.spawn_scoped(scope, work).map_err(Error::io("start a thread for", Path::new(name)))
}

pub fn with_deep_stack<T: Send>(name: &str, work: impl FnOnce() -> T + Send) -> Result<T> {
    thread::scope(|scope| {
        Ok(spawn(scope, name, work)?.join().unwrap_or_else(|panic| panic::resume_unwind(panic)))
    })
}

/// Runs `work`, and returns the message of its panic if there is one.
pub fn catch<T>(work: impl FnOnce() -> T) -> std::result::Result<T, String> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let formatted = panic.downcast_ref::<String>().map(String::as_str);
        formatted.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message").to_owned()
    })
}
