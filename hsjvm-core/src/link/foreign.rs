//! Gathers the modules' bridges to Java into the classes of one jar.

use super::load::Linked;
use super::{Error, Options, depth};
use crate::interop::{Action, Bridge, DataClass, Export, JavaType};
use crate::jvm::class_file::{Class, Member, TooLarge};
use crate::jvm::interop::{self, Root};
use crate::names::{HashSet, Name, Symbol};
use std::collections::BTreeMap;
use xxhash_rust::xxh3::xxh3_64;

fn exports(bridges: &[Bridge]) -> impl Iterator<Item = &Export> {
    bridges.iter().flat_map(|bridge| &bridge.exports)
}

impl Options {
    /// Provides for all that the modules import from Java and export to it.
    pub fn with_bridges(mut self, mut bridges: Vec<Bridge>) -> Options {
        bridges.sort_by_key(|bridge| bridge.glue_class);
        self.roots.extend(exports(&bridges).flat_map(|it| [it.binding, it.describer]));
        self.roots.sort();
        self.roots.dedup();
        let mut stubs = bridges.iter().flat_map(|bridge| &bridge.stubs);
        let has_callbacks = stubs.any(|stub| matches!(stub.action, Action::Implement(_)));
        self.guests |= has_callbacks || !self.roots.is_empty();
        Options { bridges, ..self }
    }
}

/// The package for the own classes of a jar with exports. Two jars that would get the same one
/// could not share a class path anyway.
pub fn private_package(bridges: &[Bridge]) -> Option<String> {
    let first = exports(bridges).map(|export| export.class).min()?;
    Some(format!("jar{:012x}", xxh3_64(first.as_str().as_bytes()) >> 16))
}

pub fn classes(linked: &Linked, options: &Options) -> Result<Vec<Class>, Error> {
    let root = |name: Name| {
        let index = options.roots.binary_search(&name).expect("each export is a root");
        let getter =
            Member::new("hsjvm/Roots".into(), &format!("root{index}"), "()Ljava/lang/Object;");
        Root { getter, shallow: depth::is_shallow(&linked.program, linked.roots[index]) }
    };
    let too_large = |TooLarge| Error("the foreign declarations outgrow a Java class".to_owned());
    let mut classes = Vec::new();
    for bridge in &options.bridges {
        classes.extend(interop::glue_classes(bridge).map_err(too_large)?);
    }
    for (class, exports) in exports_by_class(&options.bridges)? {
        let exports: Vec<&Export> = exports.into_values().collect();
        classes.push(interop::export_class(class, &exports, &root).map_err(too_large)?);
    }
    for data in distinct_data(&options.bridges) {
        classes.extend(interop::data_classes(data).map_err(too_large)?);
    }
    let mut names = HashSet::default();
    match classes.iter().find(|class| !names.insert(class.name.to_lowercase())) {
        Some(class) => Err(Error(format!(
            "the exports need two different Java classes named `{}`; rename a type or an export",
            JavaType::class(class.name.as_str())
        ))),
        None => Ok(classes),
    }
}

fn exports_by_class(
    bridges: &[Bridge],
) -> Result<BTreeMap<Symbol, BTreeMap<Symbol, &Export>>, Error> {
    let mut classes = BTreeMap::<Symbol, BTreeMap<Symbol, &Export>>::new();
    for export in exports(bridges) {
        if let Some(other) = classes.entry(export.class).or_default().insert(export.method, export)
        {
            let module = |it: &Export| it.binding.module().map_or("", Symbol::as_str);
            let (class, method) = (JavaType::class(export.class), export.method);
            let (first, second) = (module(other), module(export));
            return Err(Error(format!("both `{first}` and `{second}` export `{class}.{method}`")));
        }
    }
    Ok(classes)
}

/// Several modules may export the same type.
fn distinct_data(bridges: &[Bridge]) -> Vec<&DataClass> {
    let mut all: Vec<&DataClass> = bridges.iter().flat_map(|it| &it.data_classes).collect();
    all.sort_by_key(|data| data.class);
    all.dedup();
    all
}
