//! The zip format of a jar. Nothing in one depends on when or where it was made.

use super::deflate::{crc32, deflate};
use super::{Error, Options};
use crate::jvm::class_file::Class;
use crate::names::HashSet;

const MANIFEST: &str = "META-INF/MANIFEST.MF";
const LOCAL_HEADER: &[u8] = b"PK\x03\x04";
const CENTRAL_HEADER: &[u8] = b"PK\x01\x02";
const END: &[u8] = b"PK\x05\x06";
const STORED: u16 = 0;
const DEFLATED: u16 = 8;
const VERSION: u16 = 20;
const UTF8_NAMES: u16 = 1 << 11;

/// 1 February 1980, which is in the format's range in every time zone.
const DATE: u16 = 2 << 5 | 1;

/// A file in a jar, as it is stored there.
pub struct Entry<'a> {
    pub name: &'a str,
    pub method: u16,
    pub crc: u32,
    /// The size before compression.
    pub size: usize,
    pub data: &'a [u8],
}

pub fn write(manifest: &str, classes: &[Class], options: &Options) -> Result<Vec<u8>, Error> {
    let mut jar = Writer::default();
    jar.add(MANIFEST, manifest.as_bytes());
    for class in classes {
        jar.add(&format!("{}.class", class.name), &class.bytes);
    }
    for (path, bytes) in &options.resources {
        if jar.names.contains(path) {
            return Err(Error(format!("the resource `{path}` would be in the jar twice")));
        }
        jar.add(path, bytes);
    }
    for (name, bytes) in &options.bundled_jars {
        let entries = entries(bytes);
        for entry in entries.ok_or_else(|| Error(format!("`{name}` is not a readable jar")))? {
            if !jar.names.contains(entry.name) && !describes_its_jar(entry.name) {
                jar.copy(&entry);
            }
        }
    }
    jar.finish()
}

/// Whether an entry is true only of the jar that it came from, as a signature is.
fn describes_its_jar(name: &str) -> bool {
    let signature = [".SF", ".RSA", ".DSA", ".EC", "/INDEX.LIST"];
    name.ends_with("module-info.class")
        || name.starts_with("META-INF/") && signature.iter().any(|end| name.ends_with(end))
}

#[derive(Default)]
struct Writer {
    bytes: Vec<u8>,
    directory: Vec<u8>,
    names: HashSet<String>,
}

fn put(out: &mut Vec<u8>, halves: &[u16], words: &[u32]) {
    halves.iter().for_each(|half| out.extend_from_slice(&half.to_le_bytes()));
    words.iter().for_each(|word| out.extend_from_slice(&word.to_le_bytes()));
}

impl Writer {
    fn add(&mut self, name: &str, contents: &[u8]) {
        let deflated = deflate(contents);
        let (method, data) = if deflated.len() < contents.len() {
            (DEFLATED, &*deflated)
        } else {
            (STORED, contents)
        };
        self.copy(&Entry { name, method, crc: crc32(contents), size: contents.len(), data });
    }

    fn copy(&mut self, entry: &Entry<'_>) {
        let mut common = Vec::with_capacity(26);
        let sizes = [entry.crc, entry.data.len() as u32, entry.size as u32];
        put(&mut common, &[VERSION, UTF8_NAMES, entry.method, 0, DATE], &sizes);
        put(&mut common, &[entry.name.len() as u16, 0], &[]);
        self.directory.extend_from_slice(CENTRAL_HEADER);
        put(&mut self.directory, &[VERSION], &[]);
        self.directory.extend_from_slice(&common);
        put(&mut self.directory, &[0; 3], &[0, self.bytes.len() as u32]);
        self.directory.extend_from_slice(entry.name.as_bytes());
        for part in [LOCAL_HEADER, &common, entry.name.as_bytes(), entry.data] {
            self.bytes.extend_from_slice(part);
        }
        self.names.insert(entry.name.to_owned());
    }

    fn finish(mut self) -> Result<Vec<u8>, Error> {
        let count = u16::try_from(self.names.len()).ok().filter(|&count| count < u16::MAX);
        let (Some(count), Ok(start)) = (count, u32::try_from(self.bytes.len())) else {
            return Err(Error("a jar can hold at most 65,534 files and 4 GB".into()));
        };
        self.bytes.extend_from_slice(&self.directory);
        self.bytes.extend_from_slice(END);
        put(&mut self.bytes, &[0, 0, count, count], &[self.directory.len() as u32, start]);
        put(&mut self.bytes, &[0], &[]);
        Ok(self.bytes)
    }
}

/// The entries of a jar, or `None` if it is malformed.
pub fn entries(jar: &[u8]) -> Option<Vec<Entry<'_>>> {
    let number = |at: usize, width: usize| {
        let bytes = jar.get(at..at + width)?;
        Some(bytes.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte)))
    };
    let end = (0..=jar.len().checked_sub(22)?).rev().find(|&at| jar[at..].starts_with(END))?;
    let mut at = number(end + 16, 4)?;
    let mut entries = Vec::new();
    for _ in 0..number(end + 10, 2)? {
        let local = number(at + 42, 4)?;
        if !jar[at..].starts_with(CENTRAL_HEADER) || !jar.get(local..)?.starts_with(LOCAL_HEADER) {
            return None;
        }
        let name = jar.get(at + 46..)?.get(..number(at + 28, 2)?)?;
        let data = local + 30 + number(local + 26, 2)? + number(local + 28, 2)?;
        entries.push(Entry {
            name: std::str::from_utf8(name).ok()?,
            method: number(at + 10, 2)? as u16,
            crc: number(at + 16, 4)? as u32,
            size: number(at + 24, 4)?,
            data: jar.get(data..)?.get(..number(at + 20, 4)?)?,
        });
        at += 46 + name.len() + number(at + 30, 2)? + number(at + 32, 2)?;
    }
    Some(entries)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn jar(paths: &[&str], bundled_jars: Vec<(String, Vec<u8>)>) -> Result<Vec<u8>, Error> {
        let resources = paths.iter().map(|&path| (path.to_owned(), path.into())).collect();
        write("", &[], &Options { resources, bundled_jars, ..Options::default() })
    }

    #[test]
    fn bundling_keeps_the_first_of_each_file_and_no_signature() {
        let inner = jar(&["a", "b", "META-INF/KEY.SF"], Vec::new()).unwrap();
        let outer = jar(&["b"], vec![("inner".into(), inner)]).unwrap();
        let entries = entries(&outer).unwrap();
        assert_eq!(entries.iter().map(|it| it.name).collect::<Vec<_>>(), [MANIFEST, "b", "a"]);
        assert_eq!(entries[2].data, b"a");
    }

    #[test]
    fn a_truncated_jar_is_refused() {
        let whole = jar(&["a"], Vec::new()).unwrap();
        assert!((0..whole.len()).all(|length| entries(&whole[..length]).is_none()));
    }

    #[test]
    fn a_resource_cannot_replace_the_manifest() {
        assert!(jar(&[MANIFEST], Vec::new()).is_err());
    }
}
