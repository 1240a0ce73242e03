//! Reads single files out of a jar.

use super::deflate::crc32;
use super::inflate::inflate;
use super::jar;
use crate::names::HashMap;
use std::ops::Range;

pub struct Archive {
    bytes: Vec<u8>,
    files: HashMap<String, File>,
}

struct File {
    data: Range<usize>,
    is_compressed: bool,
    size: usize,
    crc: u32,
}

/// A jar, or a file in it, is not well formed.
#[derive(Debug, PartialEq, Eq)]
pub struct Damaged;

impl Archive {
    pub fn new(bytes: Vec<u8>) -> Result<Archive, Damaged> {
        let file = |entry: jar::Entry<'_>| {
            let start = entry.data.as_ptr().addr() - bytes.as_ptr().addr();
            let data = start..start + entry.data.len();
            let (is_compressed, size, crc) = (entry.method != 0, entry.size, entry.crc);
            (entry.name.to_owned(), File { data, is_compressed, size, crc })
        };
        let files = jar::entries(&bytes).ok_or(Damaged)?.into_iter().map(file).collect();
        Ok(Archive { bytes, files })
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn read(&self, path: &str) -> Result<Option<Vec<u8>>, Damaged> {
        let Some(file) = self.files.get(path) else { return Ok(None) };
        let data = &self.bytes[file.data.clone()];
        let contents =
            if file.is_compressed { inflate(data, file.size) } else { Some(data.to_vec()) };
        contents.filter(|contents| crc32(contents) == file.crc).map(Some).ok_or(Damaged)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_the_linker_writes_reads_back() {
        let text = b"to be or not to be ".repeat(500);
        let resources = vec![("a/long".into(), text.clone()), ("short".into(), vec![7])];
        let options = crate::link::Options { resources, ..Default::default() };
        let archive = Archive::new(jar::write("", &[], &options).unwrap()).unwrap();
        assert_eq!(archive.read("a/long"), Ok(Some(text)));
        assert_eq!(archive.read("short"), Ok(Some(vec![7])));
        assert_eq!(archive.read("absent"), Ok(None));
    }
}
