//! Moves a jar's own classes into a package that no other jar has, so that several jars, made by
//! any versions of hsjvm, can share a class path.

use crate::interop::class_file::constant_size;
use crate::jvm::class_file::Class;
use crate::names::HashSet;

const ROOT: &str = "hsjvm/";
const FAILURE: &str = "runtime/ExportFailure";
/// What [`FAILURE`] becomes. All jars have the same class of this name.
const SHARED: &str = "HaskellException";

const UTF8: u8 = 1;
const STRING: u8 = 8;
/// Where the size of the constant pool is.
const POOL: usize = 8;

/// Renames the classes in a name, a descriptor or a signature.
fn rename(text: &[u8], package: &str) -> Vec<u8> {
    let (mut renamed, mut rest) = (Vec::with_capacity(text.len()), text);
    while let Some((&first, later)) = rest.split_first() {
        let starts_name = matches!(renamed.last(), None | Some(b'L'));
        let Some(inner) = rest.strip_prefix(ROOT.as_bytes()).filter(|_| starts_name) else {
            renamed.push(first);
            rest = later;
            continue;
        };
        renamed.extend(ROOT.bytes());
        rest = inner;
        if let Some(after) = inner.strip_prefix(FAILURE.as_bytes()) {
            renamed.extend(SHARED.bytes());
            rest = after;
        } else if !inner.starts_with(SHARED.as_bytes()) {
            renamed.extend(package.bytes().chain([b'/']));
        }
    }
    renamed
}

pub fn name(name: &str, package: &str) -> String {
    String::from_utf8_lossy(&rename(name.as_bytes(), package)).into_owned()
}

/// The class must be well formed, and no string literal may share its text with a name.
pub fn class(class: &Class, package: &str) -> Class {
    let word = |bytes: &[u8]| usize::from(u16::from_be_bytes([bytes[0], bytes[1]]));
    let (header, mut rest) = class.bytes.split_at(POOL + 2);
    let (mut constants, mut literals, mut index) = (Vec::new(), HashSet::default(), 1);
    while index < word(&header[POOL..]) {
        let (size, slots) = constant_size(rest[0]).unwrap_or_else(|| (2 + word(&rest[1..]), 1));
        literals.extend((rest[0] == STRING).then(|| word(&rest[1..])));
        constants.push((index, &rest[..=size]));
        (index, rest) = (index + slots, &rest[1 + size..]);
    }
    let mut bytes = header.to_vec();
    for (index, constant) in constants {
        if constant[0] == UTF8 && !literals.contains(&index) {
            let text = rename(&constant[3..], package);
            bytes.push(UTF8);
            bytes.extend((text.len() as u16).to_be_bytes());
            bytes.extend(text);
        } else {
            bytes.extend(constant);
        }
    }
    bytes.extend(rest);
    Class { name: name(&class.name, package), bytes }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_whole_names_move() {
        let descriptor = "(J[Lhsjvm/runtime/Int;Lmyhsjvm/A;)Lhsjvm/runtime/ExportFailure;";
        assert_eq!(
            name(descriptor, "p"),
            "(J[Lhsjvm/p/runtime/Int;Lmyhsjvm/A;)Lhsjvm/HaskellException;"
        );
    }

    #[test]
    fn a_moved_class_is_still_well_formed() {
        let bytes = hsjvm_runtime::class("Cons").unwrap().to_vec();
        let moved = class(&Class { name: "hsjvm/runtime/Cons".into(), bytes }, "p");
        let read = crate::interop::class_file::read(&moved.bytes).unwrap();
        assert_eq!(moved.name, "hsjvm/p/runtime/Cons");
        assert_eq!(read.parents[0].as_str(), "hsjvm/p/runtime/Data");
    }
}
