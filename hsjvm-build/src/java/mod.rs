//! The Java around a build: the JDK and the class path that imports are checked against, and the
//! Rust bindings of the exports.

mod bindings;
mod image;

use crate::driver::Surroundings;
use crate::error::{Error, Result};
use crate::files;
use crate::settings::Settings;
use hsjvm_core::interop::{Bridge, ClassPath};
use hsjvm_core::link::{self, Archive};
use image::Image;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{env, fs, io};

/// Packages that the JDK does not export, so that a call into them would fail.
const INTERNAL_PACKAGES: [&str; 2] = ["jdk/internal/", "sun/"];

pub struct Java {
    /// Each jar with its contents, and each folder of classes.
    entries: Vec<(PathBuf, Option<Archive>)>,
    bundle: bool,
    /// Opened at the first import, so that other programs need no JDK.
    jdk: OnceLock<std::result::Result<Image, String>>,
}

impl Java {
    pub fn new(settings: &Settings, surroundings: &Surroundings) -> Result<Java> {
        let mut entries = Vec::new();
        for path in &settings.classpath {
            (surroundings.watch)(path);
            let damaged = |_| {
                Error::Setting(format!(
                    "`{}` is on the class path, but is not a jar",
                    path.display()
                ))
            };
            let archive = match path.is_dir() {
                true => None,
                false => Some(
                    Archive::new(fs::read(path).map_err(Error::io("read", path))?)
                        .map_err(damaged)?,
                ),
            };
            entries.push((std::path::absolute(path).map_err(Error::io("read", path))?, archive));
        }
        Ok(Java { entries, bundle: settings.bundle_classpath, jdk: OnceLock::new() })
    }

    /// Makes the class path reach the jar: as copies, or as a `Class-Path` in its manifest.
    pub fn supply(&self, options: &mut link::Options) -> Result<()> {
        if self.bundle {
            for (path, archive) in &self.entries {
                match archive {
                    Some(jar) => options
                        .bundled_jars
                        .push((path.display().to_string(), jar.bytes().to_vec())),
                    None => bundle_folder(path, &mut options.resources)?,
                }
            }
        } else if !self.entries.is_empty()
            && !options.manifest.iter().any(|(name, _)| name.eq_ignore_ascii_case("Class-Path"))
        {
            let urls: Vec<_> =
                self.entries.iter().map(|(path, jar)| url(path, jar.is_none())).collect();
            options.manifest.push(("Class-Path".to_owned(), urls.join(" ")));
        }
        Ok(())
    }

    /// Writes the Rust bindings of `jar` beside it.
    pub fn write_bindings(&self, bridges: &[&Bridge], jar: &Path) -> Result<()> {
        let apart = self.entries.iter().filter(|_| !self.bundle);
        let class_path: Vec<PathBuf> = apart.map(|(path, _)| path.clone()).collect();
        let jar = std::path::absolute(jar).map_err(Error::io("read", jar))?;
        let source = bindings::source(bridges, &jar, &class_path).map_err(Error::Link)?;
        let path = jar.with_extension("rs");
        files::write_atomically(&path, source.as_bytes()).map_err(Error::io("write", &path))
    }

    fn jdk_class(&self, name: &str) -> std::result::Result<Option<Vec<u8>>, String> {
        let is_internal = INTERNAL_PACKAGES.iter().any(|package| name.starts_with(package));
        if is_internal && !name.starts_with("sun/misc/") {
            return Ok(None);
        }
        let image = self.jdk.get_or_init(open_jdk).as_ref().map_err(String::clone)?;
        image.class(name).map_err(|error| format!("cannot read the JDK's classes: {error}"))
    }
}

impl ClassPath for Java {
    fn class_file(&self, name: &str) -> std::result::Result<Option<Vec<u8>>, String> {
        if let Some(class) = self.jdk_class(name)? {
            return Ok(Some(class));
        }
        let file = format!("{}.class", name.trim_start_matches('/'));
        for (path, archive) in &self.entries {
            let unreadable = || format!("cannot read `{file}` in `{}`", path.display());
            let found = match archive {
                Some(archive) => archive.read(&file).map_err(|_| unreadable())?,
                None => match fs::read(path.join(&file)) {
                    Err(error) if error.kind() == io::ErrorKind::NotFound => None,
                    read => Some(read.map_err(|_| unreadable())?),
                },
            };
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }
}

fn bundle_folder(folder: &Path, resources: &mut Vec<(String, Vec<u8>)>) -> Result<()> {
    for (name, path) in files::below(folder)? {
        resources.push((name, fs::read(&path).map_err(Error::io("read", &path))?));
    }
    Ok(())
}

fn open_jdk() -> std::result::Result<Image, String> {
    let home = env::var_os("JAVA_HOME").filter(|home| !home.is_empty()).map(PathBuf::from);
    let home = home
        .or_else(home_of_java_on_path)
        .ok_or("checking a Java import needs a JDK: set JAVA_HOME, or put `java` on the PATH")?;
    let modules = home.join("lib").join("modules");
    Image::open(&modules).map_err(|error| {
        format!(
            "checking a Java import needs a JDK, but `{}` cannot be read: {error}",
            modules.display()
        )
    })
}

fn home_of_java_on_path() -> Option<PathBuf> {
    let java = format!("java{}", env::consts::EXE_SUFFIX);
    let path = env::var_os("PATH")?;
    let launcher = env::split_paths(&path).find_map(|it| it.join(&java).canonicalize().ok())?;
    let home = launcher.parent()?.parent()?;
    if home.join("lib").join("modules").is_file() {
        Some(home.to_owned())
    } else {
        ask_for_home(&launcher)
    }
}

/// Some launchers only forward to the real one.
fn ask_for_home(launcher: &Path) -> Option<PathBuf> {
    let mut command = std::process::Command::new(launcher);
    let output = command.args(["-XshowSettings:properties", "-version"]).output().ok()?;
    let text = String::from_utf8_lossy(&output.stderr);
    text.lines().find_map(|line| line.trim().strip_prefix("java.home = ")).map(PathBuf::from)
}

/// The form of an absolute path that a manifest's `Class-Path` takes.
fn url(path: &Path, is_folder: bool) -> String {
    let path = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    let escape = |byte: u8| match byte.is_ascii_alphanumeric() || b"/:._-".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    let escaped: String = path.trim_matches('/').bytes().map(escape).collect();
    format!("file:/{escaped}{}", if is_folder { "/" } else { "" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn manifest_urls_have_no_spaces() {
        assert_eq!(url(Path::new("/a b/é.jar"), false), "file:/a%20b/%C3%A9.jar");
        assert_eq!(url(Path::new("/classes"), true), "file:/classes/");
    }
}
