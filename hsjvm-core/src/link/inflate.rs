//! Decompresses the DEFLATE format of RFC 1951, in which jars store their classes.

const LONGEST_CODE: usize = 15;
const END_OF_BLOCK: usize = 256;
/// The order in which a block lists the code lengths of its code lengths.
const LENGTH_ORDER: [usize; 19] =
    [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

struct Bits<'a> {
    bytes: &'a [u8],
    position: usize,
}

/// A canonical Huffman code.
struct Code {
    /// How many codes there are of each length.
    counts: [usize; LONGEST_CODE + 1],
    /// In the order of their codes.
    symbols: Vec<usize>,
}

impl Code {
    fn new(lengths: &[usize]) -> Code {
        let mut symbols: Vec<usize> = (0..lengths.len()).filter(|&it| lengths[it] != 0).collect();
        symbols.sort_by_key(|&symbol| lengths[symbol]);
        let mut counts = [0; LONGEST_CODE + 1];
        symbols.iter().for_each(|&symbol| counts[lengths[symbol]] += 1);
        Code { counts, symbols }
    }

    /// The codes of literals and of distances in a block that does not list its own.
    fn fixed() -> (Code, Code) {
        let literals = [&[8; 144][..], &[9; 112], &[7; 24], &[8; 8]].concat();
        (Code::new(&literals), Code::new(&[5; 30]))
    }
}

impl Bits<'_> {
    fn take(&mut self, count: usize) -> Option<usize> {
        let mut value = 0;
        for shift in 0..count {
            value |=
                usize::from(self.bytes.get(self.position / 8)? >> (self.position % 8) & 1) << shift;
            self.position += 1;
        }
        Some(value)
    }

    fn symbol(&mut self, code: &Code) -> Option<usize> {
        let (mut rank, mut shorter) = (0, 0);
        for &count in &code.counts[1..] {
            rank = 2 * rank + self.take(1)?;
            if rank < count {
                return Some(code.symbols[shorter + rank]);
            }
            (rank, shorter) = (rank - count, shorter + count);
        }
        None
    }

    /// A number whose symbols come in groups of `1 << group` with the same count of extra bits.
    fn ranged(&mut self, symbol: usize, group: usize) -> Option<usize> {
        let extra = (symbol >> group).saturating_sub(1);
        Some(((symbol - (extra << group)) << extra) + self.take(extra)?)
    }

    fn listed_codes(&mut self) -> Option<(Code, Code)> {
        let (literals, distances, listed) =
            (self.take(5)? + 257, self.take(5)? + 1, self.take(4)? + 4);
        let mut lengths = vec![0; LENGTH_ORDER.len()];
        for &symbol in &LENGTH_ORDER[..listed] {
            lengths[symbol] = self.take(3)?;
        }
        let code = Code::new(&std::mem::take(&mut lengths));
        while lengths.len() < literals + distances {
            let (length, count) = match self.symbol(&code)? {
                16 => (*lengths.last()?, self.take(2)? + 3),
                17 => (0, self.take(3)? + 3),
                18 => (0, self.take(7)? + 11),
                length => (length, 1),
            };
            lengths.extend(std::iter::repeat_n(length, count));
        }
        Some((Code::new(&lengths[..literals]), Code::new(&lengths[literals..])))
    }

    fn coded_block(&mut self, codes: &(Code, Code), out: &mut Vec<u8>, size: usize) -> Option<()> {
        while out.len() <= size {
            let length = match self.symbol(&codes.0)? {
                END_OF_BLOCK => return Some(()),
                byte @ ..END_OF_BLOCK => {
                    out.push(byte as u8);
                    continue;
                }
                285 => 258,
                symbol => self.ranged(symbol - 257, 2)? + 3,
            };
            let symbol = self.symbol(&codes.1).filter(|&symbol| symbol < 30)?;
            let start = out.len().checked_sub(self.ranged(symbol, 1)? + 1)?;
            (start..start + length).for_each(|index| out.push(out[index]));
        }
        None
    }

    fn stored_block(&mut self, out: &mut Vec<u8>) -> Option<()> {
        self.position = self.position.next_multiple_of(8);
        let (length, _complement) = (self.take(16)?, self.take(16)?);
        out.extend(self.bytes.get(self.position / 8..)?.get(..length)?);
        self.position += 8 * length;
        Some(())
    }
}

/// `None` unless `bytes` are well formed, and expand to exactly `size` bytes.
pub fn inflate(bytes: &[u8], size: usize) -> Option<Vec<u8>> {
    let (mut bits, mut out) = (Bits { bytes, position: 0 }, Vec::new());
    loop {
        let is_last = bits.take(1)? == 1;
        match bits.take(2)? {
            0 => bits.stored_block(&mut out)?,
            1 => bits.coded_block(&Code::fixed(), &mut out, size)?,
            2 => {
                let codes = bits.listed_codes()?;
                bits.coded_block(&codes, &mut out, size)?;
            }
            _ => return None,
        }
        if is_last {
            return (out.len() == size).then_some(out);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &[u8] = b"aaaabbbbaababbabaaaa";
    const FIXED: &[u8] = b"\x4b\x4c\x4a\x4e\x1c\x45\xa3\x88\xda\x08\x00";
    const LISTED: &[u8] = b"\x05\xc1\x01\x01\x00\x00\x00\x80\x90\xad\xfa\x3f\x22\xa0\x8a\x94\x60";

    #[test]
    fn each_kind_of_block_expands() {
        assert_eq!(inflate(b"\x01\x02\x00\xfd\xffhi", 2).unwrap(), b"hi");
        assert_eq!(inflate(FIXED, 600).unwrap(), b"abc".repeat(200));
        assert_eq!(inflate(LISTED, TEXT.len()).unwrap(), TEXT);
    }

    #[test]
    fn cut_data_and_a_wrong_size_are_refused() {
        assert!((0..LISTED.len()).all(|length| inflate(&LISTED[..length], TEXT.len()).is_none()));
        assert_eq!(inflate(FIXED, 599), None);
    }
}
