//! Damages real programs at random. The compiler may refuse them, but it must not crash.

use crate::support::Random;
use std::fs;
use std::path::PathBuf;

const FOLDERS: [&str; 3] = ["cases/extensions", "cases/haskell2010", "cases/rejected"];

#[rustfmt::skip]
const SPLINTERS: &[&[u8]] = &[
    b"(", b")", b"[", b"]", b"{", b"}", b",", b";", b"`", b"'", b"\"", b"\\", b"|", b"@", b"!",
    b"~", b"_", b"-", b"..", b"::", b"=", b"->", b"<-", b"=>", b"{-", b"-}", b"{-#", b"#-}", b"\n",
    b"\t", b"\n#if ", b"\n#define ", b"\n#else", b"let", b"in", b"where", b"do", b"of",
    b"forall a.", b"deriving", b"0x", b"1e", b"()", b"[]", b"undefined", b"\xCE\xBB", b"\xE9",
    b"\0",
];

/// The end-to-end cases that are single files, in a fixed order.
pub fn corpus() -> Vec<(PathBuf, Vec<u8>)> {
    let entries = FOLDERS.iter().flat_map(|folder| fs::read_dir(folder).unwrap());
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "hs"));
    paths.sort();
    paths.into_iter().map(|path| (path.clone(), fs::read(path).unwrap())).collect()
}

/// Most edits keep the words whole, so that the later stages get to see the result too.
pub fn mutate(source: &[u8], random: &mut Random) -> Vec<u8> {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || !byte.is_ascii();
    let mut pieces: Vec<&[u8]> = match random.below(5) {
        0 => source.split_inclusive(|&byte| byte == b'\n').collect(),
        _ => source.chunk_by(|a, b| is_word(a) && is_word(b)).collect(),
    };
    for _ in 0..=random.below(2) {
        let at = random.below(pieces.len());
        let sort = |piece: &[u8]| (is_word(&piece[0]), piece[0].is_ascii_uppercase());
        let mut anywhere = (0..50).map(|_| pieces[random.below(pieces.len())]);
        let alike = anywhere.find(|&other| other != pieces[at] && sort(other) == sort(pieces[at]));
        match (random.below(12), alike) {
            (0, _) => pieces.truncate(at + 1),
            (1 | 2, _) => pieces[at] = b" ",
            (3 | 4, Some(other)) => pieces.splice(at..at, [other, b" "]).for_each(drop),
            (5..10, Some(other)) => pieces[at] = other,
            _ => pieces.insert(at, SPLINTERS[random.below(SPLINTERS.len())]),
        }
    }
    pieces.concat()
}
