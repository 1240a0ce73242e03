//! Compiled modules on disk.
//!
//! Note [The cache needs no lock]
//! An entry is named by the hashes of what was compiled, is written whole by a rename, and starts
//! with a checksum. A reader thus finds a complete entry or treats it as absent, whatever other
//! builds, crashes or full disks have done. The imports are not part of the name: an entry
//! records what it used of them, and the reader checks that.

use crate::files;
use hsjvm_core::pipeline::Unit;
use std::collections::HashMap;
use std::fs;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, SystemTime};
use xxhash_rust::xxh3::xxh3_64_with_seed;

const ENDING: &str = ".hsjvm";
const HOUR: Duration = Duration::from_secs(60 * 60);

/// An entry that no build has used for this long is removed.
const LIFETIME: Duration = Duration::from_secs(30 * 24 * HOUR.as_secs());

/// How many versions of one module, with the same settings, are kept.
const VERSIONS_KEPT: usize = 4;

pub struct Cache {
    folder: Option<PathBuf>,
    has_grown: AtomicBool,
}

pub struct Key {
    settings: u64,
    content: u128,
}

impl Key {
    pub fn of(unit: &Unit) -> Key {
        Key { settings: unit.settings_hash(), content: unit.content_hash() }
    }

    /// Depends on the key too, so that an entry under the wrong name is refused.
    fn checksum(&self, payload: &[u8]) -> [u8; 8] {
        xxh3_64_with_seed(payload, self.content as u64).to_le_bytes()
    }
}

impl Cache {
    /// Without a folder, the cache keeps nothing.
    pub fn new(folder: Option<&PathBuf>) -> Cache {
        Cache { folder: folder.cloned(), has_grown: AtomicBool::new(false) }
    }

    fn path(&self, key: &Key) -> Option<PathBuf> {
        let name = format!("{:016x}-{:032x}{ENDING}", key.settings, key.content);
        Some(self.folder.as_ref()?.join(name))
    }

    pub fn read(&self, key: &Key) -> Option<Vec<u8>> {
        let path = self.path(key)?;
        let mut bytes = fs::read(&path).ok()?;
        let (checksum, payload) = bytes.split_first_chunk()?;
        if *checksum != key.checksum(payload) {
            return None;
        }
        // An entry's time is that of its last use.
        let _ = fs::File::options()
            .write(true)
            .open(path)
            .and_then(|it| it.set_modified(SystemTime::now()));
        bytes.drain(..checksum.len());
        Some(bytes)
    }

    /// A cache that cannot be written only makes the next build slower.
    pub fn write(&self, key: &Key, payload: &[u8]) {
        if let Some(path) = self.path(key) {
            let _ = files::write_atomically(&path, &[&key.checksum(payload), payload].concat());
            self.has_grown.store(true, Ordering::Relaxed);
        }
    }

    /// Removes old entries, surplus versions, and what killed builds left half written.
    pub fn prune(&self) {
        let folder = self.folder.as_ref().filter(|_| self.has_grown.load(Ordering::Relaxed));
        let Some(Ok(listing)) = folder.map(fs::read_dir) else { return };
        let mut entries: Vec<_> = listing.flatten().filter_map(Entry::new).collect();
        entries.sort_by_key(|entry| entry.age);
        let mut versions = HashMap::new();
        for entry in &entries {
            let is_surplus = if entry.is_unfinished {
                entry.age > HOUR
            } else {
                let count = versions.entry(entry.settings).or_insert(0);
                *count += 1;
                *count > VERSIONS_KEPT || entry.age > LIFETIME
            };
            if is_surplus {
                let _ = fs::remove_file(&entry.path);
            }
        }
    }
}

struct Entry {
    path: PathBuf,
    settings: u64,
    age: Duration,
    is_unfinished: bool,
}

impl Entry {
    /// Files that the cache did not make are not entries, and so are never removed.
    fn new(file: fs::DirEntry) -> Option<Entry> {
        let name = file.file_name().into_string().ok()?;
        let (hashes, rest) = name.split_once(ENDING)?;
        let settings = u64::from_str_radix(hashes.split_once('-')?.0, 16).ok()?;
        let age = file.metadata().ok()?.modified().ok()?.elapsed().unwrap_or_default();
        let is_unfinished = rest.ends_with(files::UNFINISHED);
        (rest.is_empty() || is_unfinished).then(|| Entry {
            path: file.path(),
            settings,
            age,
            is_unfinished,
        })
    }
}
