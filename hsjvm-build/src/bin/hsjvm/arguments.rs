//! The command line of the commands that compile.

use crate::output::{Failure, Format};
use hsjvm_build::Build;
use std::collections::VecDeque;
use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// The words that are still to be read.
pub struct Arguments(VecDeque<OsString>);

impl Arguments {
    pub fn new(words: Vec<OsString>) -> Arguments {
        Arguments(words.into())
    }

    pub fn next(&mut self) -> Option<OsString> {
        self.0.pop_front()
    }

    /// The value of `option` if `word` is that option: either `--name value` or `--name=value`,
    /// and for a short option `-n value` or `-nvalue`.
    pub fn value(&mut self, word: &str, option: &str) -> Result<Option<OsString>, Failure> {
        match word.strip_prefix(option) {
            Some("") => match self.next() {
                None => Err(Failure::Usage(format!("`{option}` needs a value"))),
                value => Ok(value),
            },
            Some(rest) if option.starts_with("--") => Ok(rest.strip_prefix('=').map(Into::into)),
            rest => Ok(rest.map(Into::into)),
        }
    }
}

pub struct Invocation {
    pub build: Build,
    pub output: Option<PathBuf>,
    pub format: Format,
    pub has_level: bool,
    pub program_arguments: Vec<OsString>,
    has_main: bool,
    targets: Vec<PathBuf>,
}

const WITH_VALUES: &[&str] = &[
    "-o",
    "--output",
    "-X",
    "-D",
    "-j",
    "--jobs",
    "--main",
    "--resources",
    "--manifest",
    "--classpath",
    "--cache-dir",
    "--message-format",
    "--color",
    "--dump",
];

impl Invocation {
    pub fn parse(mut arguments: Arguments) -> Result<Invocation, Failure> {
        let mut invocation = Invocation {
            build: Build::new(),
            output: None,
            format: Format::default(),
            has_level: false,
            program_arguments: Vec::new(),
            has_main: false,
            targets: Vec::new(),
        };
        invocation.build.progress(true);
        if let Some(folder) = default_cache_dir() {
            invocation.build.cache_dir(folder);
        }
        while let Some(word) = arguments.next() {
            match word.to_str() {
                Some("--") => invocation.program_arguments.extend(arguments.0.drain(..)),
                Some(option) if option.starts_with('-') => {
                    invocation.option(option, &mut arguments)?
                }
                _ => invocation.targets.push(word.into()),
            }
        }
        if invocation.targets.is_empty() {
            return Err(Failure::Usage("name a folder or a file of Haskell source".into()));
        }
        Ok(invocation)
    }

    fn option(&mut self, word: &str, arguments: &mut Arguments) -> Result<(), Failure> {
        for option in WITH_VALUES {
            if let Some(value) = arguments.value(word, option)? {
                return self.option_with_value(option, value);
            }
        }
        self.has_level |= word.starts_with("-O");
        match word {
            "-O0" => self.build.opt_level(0),
            "-O" | "-O1" => self.build.opt_level(1),
            "-O2" => self.build.opt_level(2),
            "-q" | "--quiet" => self.build.progress(false),
            "--bundle" => self.build.bundle_classpath(true),
            "--lint" => self.build.lint(true),
            _ if word == "-w" || word.starts_with("-W") => self.build.warning_flag(word),
            _ => match word.strip_prefix("-fno-") {
                Some(pass) => self.build.disable_pass(pass),
                None => return Err(Failure::Usage(format!("there is no option `{word}`"))),
            },
        };
        Ok(())
    }

    fn option_with_value(&mut self, option: &str, value: OsString) -> Result<(), Failure> {
        let text = &*value.to_string_lossy();
        let refusal = || Failure::Usage(format!("`{text}` is not a value of `{option}`"));
        let (name, definition) = text.split_once('=').map_or((text, None), |(a, b)| (a, Some(b)));
        let build = &mut self.build;
        self.has_main |= option == "--main";
        match (option, text) {
            ("-o" | "--output", _) => self.output = Some(PathBuf::from(&value)),
            ("--message-format", "human" | "json") => self.format.is_json = text == "json",
            ("--color", "always" | "never") => self.format.has_colour = text == "always",
            ("--color", "auto") => self.format.has_colour = Format::default().has_colour,
            ("-X", _) => _ = build.extension(text),
            ("-D", _) => _ = build.define(name, definition),
            ("-j" | "--jobs", _) => _ = build.jobs(text.parse().map_err(|_| refusal())?),
            ("--main", _) => _ = build.main_module(text),
            ("--resources", _) => _ = build.resource_dir(&value),
            ("--manifest", _) => _ = build.manifest_entry(name, definition.ok_or_else(refusal)?),
            ("--classpath", _) => env::split_paths(&value).for_each(|it| _ = build.classpath(it)),
            ("--cache-dir", _) => _ = build.cache_dir(&value),
            ("--dump", _) => _ = build.dump(text),
            _ => return Err(refusal()),
        }
        Ok(())
    }

    pub fn refuse_program_arguments(&self) -> Result<(), Failure> {
        match self.program_arguments[..] {
            [] => Ok(()),
            _ => Err(Failure::Usage("only `run` takes arguments after `--`".into())),
        }
    }

    /// The last target, which names a function.
    pub fn take_function(&mut self) -> Result<String, Failure> {
        match self.targets.pop() {
            Some(name) if !self.targets.is_empty() => Ok(name.to_string_lossy().into_owned()),
            _ => Err(Failure::Usage("`explain` needs a source, and then Module.function".into())),
        }
    }

    /// Makes a tree without `Main` an error, and not a library.
    pub fn require_main(&mut self) {
        if !self.has_main {
            self.build.main_module("Main");
        }
    }

    pub fn select_for_jar(&mut self) {
        for target in &self.targets {
            if is_source_file(target) {
                self.build.main_file(target);
            } else {
                self.build.source_dir(target);
            }
        }
    }

    /// As for a jar, but a target may also be the name of a module.
    pub fn select_for_check(&mut self) {
        let is_name = |target: &mut PathBuf| {
            let text = target.to_string_lossy();
            text.starts_with(char::is_uppercase) && !target.exists() && !is_source_file(target)
        };
        let names: Vec<_> = self.targets.extract_if(.., is_name).collect();
        for name in names {
            self.build.module(&name.to_string_lossy());
            if !self.has_main {
                self.build.library();
            }
        }
        self.select_for_jar();
    }
}

fn is_source_file(path: &Path) -> bool {
    path.is_file() || !path.exists() && path.extension().is_some_and(|it| it == "hs" || it == "lhs")
}

/// `HSJVM_CACHE_DIR`, or else the platform's place for caches.
fn default_cache_dir() -> Option<PathBuf> {
    let folder = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let caches = || folder("XDG_CACHE_HOME").or(folder("LOCALAPPDATA"));
    let caches = || caches().or_else(|| Some(folder("HOME")?.join(".cache")));
    folder("HSJVM_CACHE_DIR").or_else(|| Some(caches()?.join("hsjvm")))
}
