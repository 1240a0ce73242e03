//! The class-file format, as far as hsjvm writes it.

use super::assembler::Assembler;
use crate::names::{HashMap, Symbol};
use crate::symbol;

/// Java 17.
const MAJOR_VERSION: u16 = 61;

pub const PUBLIC: u16 = 0x0001;
pub const PRIVATE: u16 = 0x0002;
pub const STATIC: u16 = 0x0008;
pub const FINAL: u16 = 0x0010;
pub const INTERFACE: u16 = 0x0200;
pub const ABSTRACT: u16 = 0x0400;
pub const ENUM: u16 = 0x4000;
const SUPER: u16 = 0x0020;

/// A finished class.
#[derive(Clone, Debug)]
pub struct Class {
    /// The internal name, such as `hsjvm/code/Code0`.
    pub name: String,
    pub bytes: Vec<u8>,
}

/// A method or constant pool has outgrown the format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLarge;

/// A field or a method.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Member {
    pub class: Symbol,
    pub name: Symbol,
    pub descriptor: Symbol,
}

impl Member {
    pub fn new(class: Symbol, name: &str, descriptor: &str) -> Member {
        Member { class, name: Symbol::new(name), descriptor: Symbol::new(descriptor) }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Entry {
    Utf8(Symbol),
    Integer(i32),
    Float(u32),
    Long(i64),
    Double(u64),
    Class(Symbol),
    Field(Member),
    Method(Member),
    InterfaceMethod(Member),
    NameAndType(Symbol, Symbol),
}

pub trait BigEndian {
    fn put16(&mut self, value: u16);
    fn put32(&mut self, value: u32);
}

impl BigEndian for Vec<u8> {
    #[inline(always)]
    fn put16(&mut self, value: u16) {
        self.push((value >> 8) as u8);
        self.push(value as u8);
    }

    #[inline(always)]
    fn put32(&mut self, value: u32) {
        self.put16((value >> 16) as u16);
        self.put16(value as u16);
    }
}

#[derive(Default)]
pub struct Pool {
    bytes: Vec<u8>,
    /// The number of slots in use. Indices start from 1.
    size: usize,
    indices: HashMap<Entry, u16>,
}

impl Pool {
    pub fn index(&mut self, entry: Entry) -> u16 {
        if let Some(&index) = self.indices.get(&entry) {
            return index;
        }
        let index = match entry {
            Entry::Utf8(text) if text.as_str().is_ascii() => self.utf8(text.as_str().as_bytes()),
            Entry::Utf8(text) => self.utf8(&modified_utf8(text.as_str().encode_utf16())),
            Entry::Integer(value) => self.add(3, &value.to_be_bytes()),
            Entry::Float(bits) => self.add(4, &bits.to_be_bytes()),
            Entry::Long(value) => self.add(5, &value.to_be_bytes()),
            Entry::Double(bits) => self.add(6, &bits.to_be_bytes()),
            Entry::Class(name) => {
                let name = self.index(Entry::Utf8(name));
                self.add(7, &name.to_be_bytes())
            }
            Entry::Field(member) => self.member(9, member),
            Entry::Method(member) => self.member(10, member),
            Entry::InterfaceMethod(member) => self.member(11, member),
            Entry::NameAndType(name, descriptor) => {
                self.pair(12, Entry::Utf8(name), Entry::Utf8(descriptor))
            }
        };
        self.indices.insert(entry, index);
        index
    }

    /// A string constant of at most 21,845 units. It shares its text with no name, so that
    /// relocation can rewrite names and leave strings alone.
    pub fn string(&mut self, units: &[u16]) -> u16 {
        let text = self.utf8(&modified_utf8(units.iter().copied()));
        self.add(8, &text.to_be_bytes())
    }

    fn member(&mut self, tag: u8, member: Member) -> u16 {
        self.pair(
            tag,
            Entry::Class(member.class),
            Entry::NameAndType(member.name, member.descriptor),
        )
    }

    fn pair(&mut self, tag: u8, first: Entry, second: Entry) -> u16 {
        let both = u32::from(self.index(first)) << 16 | u32::from(self.index(second));
        self.add(tag, &both.to_be_bytes())
    }

    fn utf8(&mut self, bytes: &[u8]) -> u16 {
        let index = self.add(1, &(bytes.len() as u16).to_be_bytes());
        self.bytes.extend_from_slice(bytes);
        index
    }

    fn add(&mut self, tag: u8, contents: &[u8]) -> u16 {
        let index = self.size + 1;
        self.size += if matches!(tag, 5 | 6) { 2 } else { 1 };
        self.bytes.push(tag);
        self.bytes.extend_from_slice(contents);
        index as u16
    }
}

/// The JVM's encoding, in which NUL takes two bytes and each surrogate three.
fn modified_utf8(units: impl Iterator<Item = u16>) -> Vec<u8> {
    let mut bytes = Vec::new();
    for unit in units {
        let continuation = |shift: u16| 0x80 | (unit >> shift & 0x3f) as u8;
        match unit {
            1..0x80 => bytes.push(unit as u8),
            0 | 0x80..0x800 => bytes.extend([0xc0 | (unit >> 6) as u8, continuation(0)]),
            _ => bytes.extend([0xe0 | (unit >> 12) as u8, continuation(6), continuation(0)]),
        }
    }
    bytes
}

/// A class under construction.
pub struct ClassFile {
    pub name: Symbol,
    pub superclass: Symbol,
    pub interfaces: Vec<Symbol>,
    access: u16,
    pool: Pool,
    fields: Table,
    methods: Table,
    attributes: Table,
    too_large: bool,
}

#[derive(Default)]
struct Table {
    count: usize,
    bytes: Vec<u8>,
}

impl Table {
    fn begin(&mut self, pool: &mut Pool, access: u16, member: Member, attributes: u16) {
        self.count += 1;
        self.bytes.put16(access);
        self.bytes.put16(pool.index(Entry::Utf8(member.name)));
        self.bytes.put16(pool.index(Entry::Utf8(member.descriptor)));
        self.bytes.put16(attributes);
    }
}

impl ClassFile {
    pub fn new(access: u16, name: Symbol, superclass: Symbol) -> ClassFile {
        ClassFile {
            name,
            superclass,
            interfaces: Vec::new(),
            access: if access & INTERFACE == 0 { access | SUPER } else { access },
            pool: Pool::default(),
            fields: Table::default(),
            methods: Table::default(),
            attributes: Table::default(),
            too_large: false,
        }
    }

    pub fn field(&mut self, access: u16, field: Member) {
        self.fields.begin(&mut self.pool, access, field, 0);
    }

    pub fn abstract_method(&mut self, method: Member) {
        self.methods.begin(&mut self.pool, PUBLIC | ABSTRACT, method, 0);
    }

    pub fn method(&mut self, access: u16, method: Member, body: impl FnOnce(&mut Assembler<'_>)) {
        self.methods.begin(&mut self.pool, access, method, 1);
        self.code(access, method, body);
    }

    /// A method whose `signature` has the type arguments that its descriptor leaves out.
    pub fn generic_method(
        &mut self,
        access: u16,
        method: Member,
        signature: &str,
        body: impl FnOnce(&mut Assembler<'_>),
    ) {
        self.methods.begin(&mut self.pool, access, method, 2);
        let text = self.pool.index(Entry::Utf8(signature.into())).to_be_bytes();
        attribute(&mut self.methods.bytes, &mut self.pool, symbol!("Signature"), &text);
        self.code(access, method, body);
    }

    /// Adds an attribute of the class itself.
    pub fn attribute(&mut self, name: Symbol, write: impl FnOnce(&mut Vec<u8>, &mut Pool)) {
        let mut contents = Vec::new();
        write(&mut contents, &mut self.pool);
        self.attributes.count += 1;
        attribute(&mut self.attributes.bytes, &mut self.pool, name, &contents);
    }

    fn code(&mut self, access: u16, method: Member, body: impl FnOnce(&mut Assembler<'_>)) {
        let receiver = usize::from(access & STATIC == 0);
        let mut assembler = Assembler::new(&mut self.pool, receiver, method.descriptor);
        body(&mut assembler);
        match assembler.finish() {
            Ok(code) => attribute(&mut self.methods.bytes, &mut self.pool, symbol!("Code"), &code),
            Err(TooLarge) => self.too_large = true,
        }
    }

    /// Whether anything added so far has outgrown the format.
    pub fn is_too_large(&self) -> bool {
        self.too_large || self.pool.size > 65_500 || self.fields.count > 65_535
    }

    pub fn finish(mut self) -> Result<Class, TooLarge> {
        if self.is_too_large() {
            return Err(TooLarge);
        }
        let mut rest = Vec::new();
        rest.put16(self.access);
        rest.put16(self.pool.index(Entry::Class(self.name)));
        rest.put16(self.pool.index(Entry::Class(self.superclass)));
        rest.put16(self.interfaces.len() as u16);
        for &interface in &self.interfaces {
            rest.put16(self.pool.index(Entry::Class(interface)));
        }
        for table in [&self.fields, &self.methods, &self.attributes] {
            rest.put16(table.count as u16);
            rest.extend_from_slice(&table.bytes);
        }
        let mut bytes = Vec::with_capacity(10 + self.pool.bytes.len() + rest.len());
        bytes.put32(0xcafe_babe);
        bytes.put32(MAJOR_VERSION.into());
        bytes.put16(self.pool.size as u16 + 1);
        bytes.extend_from_slice(&self.pool.bytes);
        bytes.extend_from_slice(&rest);
        Ok(Class { name: self.name.to_string(), bytes })
    }
}

pub fn attribute(out: &mut Vec<u8>, pool: &mut Pool, name: Symbol, contents: &[u8]) {
    out.put16(pool.index(Entry::Utf8(name)));
    out.put32(contents.len() as u32);
    out.extend_from_slice(contents);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nul_and_surrogates_take_the_jvm_encoding() {
        let encoded = modified_utf8("a\0é😀".encode_utf16());
        assert_eq!(encoded, b"a\xc0\x80\xc3\xa9\xed\xa0\xbd\xed\xb8\x80");
    }

    #[test]
    fn a_long_takes_two_slots_and_is_stored_once() {
        let mut pool = Pool::default();
        let indices = [Entry::Long(7), Entry::Integer(7), Entry::Long(7)].map(|it| pool.index(it));
        assert_eq!(indices, [1, 3, 1]);
    }
}
