//! The committed classes match their sources. Versions of javac differ in their bytes, so this
//! compares the checksum that `regenerate` recorded for each source.

use std::fs;
use std::path::Path;

/// What POSIX `cksum` prints.
fn cksum(bytes: &[u8]) -> u32 {
    let length = bytes.len().to_le_bytes();
    let significant = length.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
    let shift = |crc: u32, _| (crc << 1) ^ if crc >> 31 == 1 { 0x04c1_1db7 } else { 0 };
    let add = |crc: u32, &byte: &u8| (0..8).fold(crc ^ (u32::from(byte) << 24), shift);
    !bytes.iter().chain(&length[..significant]).fold(0, add)
}

#[test]
fn every_source_has_been_compiled_since_its_last_edit() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut sources = Vec::new();
    for entry in fs::read_dir(root.join("java/hsjvm/runtime")).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let mut text = fs::read(&path).unwrap();
        text.retain(|&byte| byte != b'\r');
        let recorded = fs::read_to_string(root.join(format!("classes/{name}.cksum")));
        assert_eq!(
            recorded.unwrap_or_default().trim(),
            cksum(&text).to_string(),
            "{name}.java has changed: run runtime-java/regenerate"
        );
        sources.push(name);
    }
    for (class, _) in hsjvm_runtime::CLASSES {
        let outer = class.split('$').next().unwrap();
        assert!(sources.iter().any(|source| source == outer), "{class} has no source");
    }
}
