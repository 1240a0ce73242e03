//! Reads classes from a JDK's `lib/modules`, a file in the jimage format.
//!
//! The file is a header, an index and the resources. The index is a perfect hash table from paths
//! such as `/java.base/java/lang/Long.class` to locations, and a pool of strings.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

const MAGIC: u32 = 0xCAFE_DADA;
const HEADER_WORDS: usize = 7;
const HASH_MULTIPLIER: u32 = 0x0100_0193;

/// The attributes of a location, by the numbers that the file gives them.
const MODULE: usize = 1;
const PARENT: usize = 2;
const BASE: usize = 3;
const EXTENSION: usize = 4;
const OFFSET: usize = 5;
const COMPRESSED_SIZE: usize = 6;
const SIZE: usize = 7;

pub struct Image {
    file: Mutex<File>,
    /// The redirections, the offsets of locations, the locations and the strings.
    index: Vec<u8>,
    table_length: usize,
    strings_start: usize,
}

fn invalid(problem: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, problem)
}

/// The file has the byte order of the machine that it is for.
fn word(bytes: &[u8], index: usize) -> Option<u32> {
    Some(u32::from_ne_bytes(bytes.get(4 * index..4 * index + 4)?.try_into().ok()?))
}

fn hash(path: &str, seed: u32) -> usize {
    let step = |hash: u32, byte| hash.wrapping_mul(HASH_MULTIPLIER) ^ u32::from(byte);
    (path.bytes().fold(seed, step) & 0x7FFF_FFFF) as usize
}

fn read_exactly(file: &mut File, size: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    match file.take(size).read_to_end(&mut bytes)? as u64 == size {
        true => Ok(bytes),
        false => Err(invalid("it is cut short")),
    }
}

impl Image {
    pub fn open(path: &Path) -> io::Result<Image> {
        let mut file = File::open(path)?;
        let header = read_exactly(&mut file, 4 * HEADER_WORDS as u64)?;
        let [magic, version, table_length, locations_size, strings_size] =
            [0, 1, 4, 5, 6].map(|index| word(&header, index).unwrap_or(0) as usize);
        if magic != MAGIC as usize || version >> 16 != 1 || table_length == 0 {
            return Err(invalid("its format is unknown"));
        }
        let strings_start = 8 * table_length + locations_size;
        let index = read_exactly(&mut file, (strings_start + strings_size) as u64)?;
        Ok(Image { file: Mutex::new(file), index, table_length, strings_start })
    }

    /// The class file for an internal name, from whichever module holds its package.
    pub fn class(&self, name: &str) -> io::Result<Option<Vec<u8>>> {
        let Some((package, _)) = name.rsplit_once('/') else { return Ok(None) };
        let modules = self.resource(&format!("/packages/{}", package.replace('/', ".")))?;
        for entry in modules.iter().flat_map(|modules| modules.chunks(8)) {
            let module = word(entry, 1).and_then(|offset| self.string(offset.into()));
            if let Some(module) = module
                && let Some(class) = self.resource(&format!("/{module}/{name}.class"))?
            {
                return Ok(Some(class));
            }
        }
        Ok(None)
    }

    fn resource(&self, path: &str) -> io::Result<Option<Vec<u8>>> {
        let Some(location) = self.locate(path) else { return Ok(None) };
        if location[COMPRESSED_SIZE] != 0 {
            return Err(invalid("it is compressed; use a full JDK, not one made by jlink"));
        }
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        let resources_start = (4 * HEADER_WORDS + self.index.len()) as u64;
        file.seek(SeekFrom::Start(resources_start.saturating_add(location[OFFSET])))?;
        read_exactly(&mut file, location[SIZE]).map(Some)
    }

    fn locate(&self, path: &str) -> Option<[u64; 8]> {
        let redirection = word(&self.index, hash(path, HASH_MULTIPLIER) % self.table_length)?;
        let slot = match redirection as i32 {
            0 => return None,
            direct @ ..0 => !direct as usize,
            _ => hash(path, redirection) % self.table_length,
        };
        let offset = word(&self.index, self.table_length + slot)? as usize;
        let mut rest = self.index.get(8 * self.table_length + offset..)?;
        let mut location = [0; 8];
        // Each attribute is a byte that holds its number and its length, and then its value.
        while let Some(&first) = rest.split_off_first().filter(|&&first| first >> 3 != 0) {
            let value = rest.split_off(..usize::from(first & 7) + 1)?;
            if let Some(attribute) = location.get_mut(usize::from(first >> 3)) {
                *attribute = value.iter().fold(0, |value, &byte| value << 8 | u64::from(byte));
            }
        }
        (self.path_of(&location)? == path).then_some(location)
    }

    fn path_of(&self, location: &[u64; 8]) -> Option<String> {
        let parts = [("/", MODULE, "/"), ("", PARENT, "/"), ("", BASE, ""), (".", EXTENSION, "")];
        let mut path = String::new();
        for (before, attribute, after) in parts {
            let text = self.string(location[attribute])?;
            if !text.is_empty() {
                path.extend([before, text, after]);
            }
        }
        Some(path)
    }

    fn string(&self, offset: u64) -> Option<&str> {
        let rest = self.index.get(self.strings_start..)?.get(offset as usize..)?;
        std::str::from_utf8(rest.split(|&byte| byte == 0).next()?).ok()
    }
}
