//! Haskell libraries that travel as crates.
//!
//! Cargo hands a `links` crate's metadata to its direct dependents only. So each crate writes a
//! file that describes itself and every package below it, and passes on that file's path.

use crate::driver::Package;
use crate::error::{Error, Result};
use crate::files;
use crate::settings::Settings;
use hsjvm_core::codec;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// The name, folders, extensions and macros of a package.
type Description = (String, Vec<String>, Vec<String>, Vec<(String, String)>);

/// Packages, each with the names of those that it depends on, and listed after them.
type Listing = Vec<(Description, Vec<String>)>;

/// The packages that this crate's dependencies offer, each after those that it depends on.
pub fn of_dependencies() -> Result<Vec<Package>> {
    let package = |((name, folders, extensions, defines), dependencies): (Description, _)| {
        let folders = folders.into_iter().map(PathBuf::from).collect();
        let language = crate::settings::language(&extensions, &defines)?;
        Ok(Package { name, folders, language, dependencies })
    };
    inherited()?.into_iter().map(package).collect()
}

/// Tells dependent crates about this crate's package.
pub fn offer(settings: &Settings, out_dir: &Path) -> Result<()> {
    let (Some(_), Ok(name)) = (env::var_os("CARGO_MANIFEST_LINKS"), env::var("CARGO_PKG_NAME"))
    else {
        let problem = "a crate that exports Haskell modules needs a `links` key: \
                       add `links = \"<a name of its own>\"` to [package] in Cargo.toml";
        return Err(Error::Setting(problem.into()));
    };
    settings.language()?;
    let folders =
        settings.folders().iter().map(|folder| absolute(folder)).collect::<Result<_>>()?;
    let mut listing = inherited()?;
    let dependencies = listing.iter().map(|((name, ..), _)| name.clone()).collect();
    let description = (name, folders, settings.extensions.clone(), settings.defines.clone());
    listing.push((description, dependencies));

    let path = out_dir.join("hsjvm-packages");
    files::write_atomically(&path, &codec::to_bytes(&listing))
        .map_err(Error::io("write", &path))?;
    println!("cargo::metadata=hsjvm_packages={}", path.display());
    Ok(())
}

fn absolute(folder: &Path) -> Result<String> {
    let path = fs::canonicalize(folder).map_err(Error::io("find the folder", folder))?;
    Ok(path.to_string_lossy().into_owned())
}

fn inherited() -> Result<Listing> {
    let mut all = Listing::new();
    let is_offer = |name: &str| name.starts_with("DEP_") && name.ends_with("_HSJVM_PACKAGES");
    for (variable, path) in super::variables(is_offer) {
        let bytes = fs::read(&path).map_err(Error::io("read", Path::new(&path)))?;
        let listing: Listing = codec::from_bytes(&bytes).map_err(|_| {
            Error::Setting(format!("{variable} comes from an incompatible version of hsjvm-build"))
        })?;
        for package in listing {
            if !all.contains(&package) {
                all.push(package);
            }
        }
    }
    Ok(all)
}
