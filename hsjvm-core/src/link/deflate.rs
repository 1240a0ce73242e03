//! DEFLATE (RFC 1951) with the fixed codes and one candidate for each match, and CRC-32.
//!
//! Class files are small and repetitive, so this gets most of what a thorough compressor would,
//! and it is quick even when it is not optimised.

const WINDOW: usize = 32_768;
const SHORTEST_MATCH: usize = 3;
const LONGEST_MATCH: usize = 258;
const END_OF_BLOCK: usize = 256;

/// The fixed code of each literal or length, with its bits reversed for output, and its width.
static CODES: [(u32, u32); 288] = {
    let mut codes = [(0, 0); 288];
    let mut symbol = 0;
    while symbol < 288 {
        let (code, width) = match symbol {
            0..144 => (0x30 + symbol, 8),
            144..256 => (0x190 + symbol - 144, 9),
            256..280 => (symbol - 256, 7),
            _ => (0xc0 + symbol - 280, 8),
        };
        codes[symbol as usize] = (u32::reverse_bits(code) >> (32 - width), width);
        symbol += 1;
    }
    codes
};

static CRC_TABLE: [u32; 256] = {
    let mut table = [0; 256];
    let mut byte = 0;
    while byte < 256 {
        let (mut crc, mut bit) = (byte as u32, 0);
        while bit < 8 {
            crc = (crc >> 1) ^ if crc & 1 == 1 { 0xedb8_8320 } else { 0 };
            bit += 1;
        }
        table[byte] = crc;
        byte += 1;
    }
    table
};

pub fn crc32(bytes: &[u8]) -> u32 {
    let (mut crc, mut index) = (!0, 0);
    while index < bytes.len() {
        crc = (crc >> 8) ^ CRC_TABLE[(crc as u8 ^ bytes[index]) as usize];
        index += 1;
    }
    !crc
}

struct Bits {
    bytes: Vec<u8>,
    pending: u64,
    count: u32,
}

impl Bits {
    #[inline(always)]
    fn put(&mut self, bits: u32, width: u32) {
        self.pending |= (bits as u64) << self.count;
        self.count += width;
        if self.count >= 32 {
            self.bytes.extend_from_slice(&(self.pending as u32).to_le_bytes());
            self.pending >>= 32;
            self.count -= 32;
        }
    }

    #[inline(always)]
    fn symbol(&mut self, symbol: usize) {
        self.put(CODES[symbol].0, CODES[symbol].1);
    }

    /// Lengths come in four codes to each power of two, and distances in two.
    fn repeat(&mut self, length: usize, distance: usize) {
        let split = |value: u32, leading: u32| {
            let extra = (value | 1).ilog2().saturating_sub(leading);
            ((extra << leading) + (value >> extra), value & ((1 << extra) - 1), extra)
        };
        let (code, rest, width) = match length {
            LONGEST_MATCH => (28, 0, 0),
            _ => split((length - SHORTEST_MATCH) as u32, 2),
        };
        self.symbol(257 + code as usize);
        self.put(rest, width);
        let (code, rest, width) = split(distance as u32 - 1, 1);
        self.put(code.reverse_bits() >> 27, 5);
        self.put(rest, width);
    }
}

pub fn deflate(input: &[u8]) -> Vec<u8> {
    let mut out = Bits { bytes: Vec::with_capacity(input.len()), pending: 0, count: 0 };
    // The last block, with the fixed codes.
    out.put(0b011, 3);
    let hash_bits = (input.len() | 256).ilog2().min(14) + 1;
    // One more than the last position of each hash of three bytes.
    let latest = &mut vec![0; 1 << hash_bits][..];
    let mut position = 0;
    while position < input.len() {
        let (mut length, mut earlier) = (0, 0);
        if position + SHORTEST_MATCH <= input.len() {
            let three = (input[position] as u32) << 16
                | (input[position + 1] as u32) << 8
                | input[position + 2] as u32;
            let hash = (three.wrapping_mul(0x9e37_79b1) >> (32 - hash_bits)) as usize;
            earlier = latest[hash];
            latest[hash] = position + 1;
        }
        if earlier > 0 && position + 1 - earlier <= WINDOW {
            while length < LONGEST_MATCH
                && position + length < input.len()
                && input[earlier - 1 + length] == input[position + length]
            {
                length += 1;
            }
        }
        if length >= SHORTEST_MATCH {
            out.repeat(length, position + 1 - earlier);
            position += length;
        } else {
            out.symbol(input[position] as usize);
            position += 1;
        }
    }
    out.symbol(END_OF_BLOCK);
    out.bytes.extend_from_slice(&out.pending.to_le_bytes()[..out.count.div_ceil(8) as usize]);
    out.bytes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_checksum_has_its_standard_check_value() {
        assert_eq!(crc32(b"123456789"), 0xcbf4_3926);
    }

    #[test]
    fn a_run_is_a_literal_and_a_match() {
        assert_eq!(deflate(b""), [0x03, 0x00]);
        assert_eq!(deflate(b"aaaaaaaaaa"), [0x4b, 0x84, 0x03, 0x00]);
    }
}
