//! The instructions that hsjvm emits, with their effect on the height of the operand stack.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Opcode {
    pub byte: u8,
    pub growth: i8,
}

macro_rules! opcodes {
    ($($name:ident $byte:literal $growth:literal,)*) => {
        $(pub const $name: Opcode = Opcode { byte: $byte, growth: $growth };)*
    };
}

opcodes! {
    NOP 0x00 0, ACONST_NULL 0x01 1, LDC_W 0x13 1,
    IALOAD 0x2e -1, LALOAD 0x2f 0, FALOAD 0x30 -1, DALOAD 0x31 0,
    AALOAD 0x32 -1, BALOAD 0x33 -1, CALOAD 0x34 -1, SALOAD 0x35 -1,
    IASTORE 0x4f -3, LASTORE 0x50 -4, FASTORE 0x51 -3, DASTORE 0x52 -4,
    AASTORE 0x53 -3, BASTORE 0x54 -3, CASTORE 0x55 -3, SASTORE 0x56 -3,
    POP 0x57 -1, POP2 0x58 -2, DUP 0x59 1,
    IADD 0x60 -1, LADD 0x61 -2, FADD 0x62 -1, DADD 0x63 -2,
    ISUB 0x64 -1, LSUB 0x65 -2, FSUB 0x66 -1, DSUB 0x67 -2,
    LMUL 0x69 -2, FMUL 0x6a -1, DMUL 0x6b -2,
    LDIV 0x6d -2, FDIV 0x6e -1, DDIV 0x6f -2, LREM 0x71 -2,
    LNEG 0x75 0, FNEG 0x76 0, DNEG 0x77 0,
    LSHL 0x79 -1, LSHR 0x7b -1, LUSHR 0x7d -1, LAND 0x7f -2, LOR 0x81 -2, LXOR 0x83 -2,
    I2L 0x85 1, L2I 0x88 -1, L2F 0x89 -1, L2D 0x8a 0, F2L 0x8c 1, F2D 0x8d 1,
    D2L 0x8f 0, D2F 0x90 -1, I2B 0x91 0, I2C 0x92 0, I2S 0x93 0,
    LCMP 0x94 -3, FCMPL 0x95 -1, FCMPG 0x96 -1, DCMPL 0x97 -3, DCMPG 0x98 -3,
    IFEQ 0x99 -1, IFNE 0x9a -1, IFLT 0x9b -1, IFGE 0x9c -1, IFGT 0x9d -1, IFLE 0x9e -1,
    IF_ICMPEQ 0x9f -2, IF_ICMPLE 0xa4 -2, IF_ACMPEQ 0xa5 -2, IF_ACMPNE 0xa6 -2, GOTO 0xa7 0,
    IFNULL 0xc6 -1, IFNONNULL 0xc7 -1,
    IRETURN 0xac -1, LRETURN 0xad -2, FRETURN 0xae -1, DRETURN 0xaf -2, ARETURN 0xb0 -1,
    RETURN 0xb1 0,
    NEW 0xbb 1, ANEWARRAY 0xbd 0, ARRAYLENGTH 0xbe 0, ATHROW 0xbf -1,
    CHECKCAST 0xc0 0, INSTANCEOF 0xc1 0,
}

impl Opcode {
    /// The conditional branch that is taken when this one is not. They come in adjacent pairs.
    pub fn negated(self) -> Opcode {
        let first = if self.byte >= IFNULL.byte { IFNULL.byte } else { IFEQ.byte };
        Opcode { byte: first + ((self.byte - first) ^ 1), ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn branches_have_their_opposites() {
        for (one, other) in
            [(IFEQ, IFNE), (IFLT, IFGE), (IFGT, IFLE), (IF_ACMPEQ, IF_ACMPNE), (IFNULL, IFNONNULL)]
        {
            assert_eq!((one.negated(), other.negated()), (other, one));
        }
    }
}
