//! Reads the declarations in a class file.

use super::java_type::JavaType;
use crate::names::Symbol;

const MAGIC: u32 = 0xCAFE_BABE;

/// Access flags.
#[derive(Clone, Copy)]
pub struct Flags(u16);

impl Flags {
    pub fn is_public(self) -> bool {
        self.0 & 0x0001 != 0
    }

    pub fn is_static(self) -> bool {
        self.0 & 0x0008 != 0
    }

    pub fn is_final(self) -> bool {
        self.0 & 0x0010 != 0
    }

    pub fn is_interface(self) -> bool {
        self.0 & 0x0200 != 0
    }

    pub fn is_abstract(self) -> bool {
        self.0 & 0x0400 != 0
    }

    pub fn is_synthetic(self) -> bool {
        self.0 & 0x1000 != 0
    }
}

pub struct Class {
    pub flags: Flags,
    /// The superclass, and then the interfaces.
    pub parents: Vec<Symbol>,
    /// Only the public ones, as with `methods`.
    pub fields: Vec<Member>,
    pub methods: Vec<Member>,
}

#[derive(Clone)]
pub struct Member {
    pub flags: Flags,
    pub name: Symbol,
    pub parameters: Vec<JavaType>,
    /// For a field, its type.
    pub result: JavaType,
}

enum Constant<'a> {
    Text(&'a [u8]),
    Class(u16),
    Other,
}

struct Reader<'a> {
    rest: &'a [u8],
    pool: Vec<Constant<'a>>,
}

/// `None` if the file is damaged.
pub fn read(bytes: &[u8]) -> Option<Class> {
    let mut reader = Reader { rest: bytes, pool: vec![Constant::Other] };
    if reader.u32()? != MAGIC {
        return None;
    }
    let _version = reader.u32()?;
    reader.constant_pool()?;
    let (flags, _this, superclass) = (Flags(reader.u16()?), reader.u16()?, reader.u16()?);
    let mut parents = Vec::from_iter(reader.class_name(superclass));
    for _ in 0..reader.u16()? {
        let interface = reader.u16()?;
        parents.push(reader.class_name(interface)?);
    }
    Some(Class { flags, parents, fields: reader.members()?, methods: reader.members()? })
}

/// The bytes that follow the tag of a constant other than text, and the slots that it takes.
pub fn constant_size(tag: u8) -> Option<(usize, usize)> {
    Some(match tag {
        7 | 8 | 16 | 19 | 20 => (2, 1),
        15 => (3, 1),
        3 | 4 | 9..=12 | 17 | 18 => (4, 1),
        5 | 6 => (8, 2),
        _ => return None,
    })
}

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> Option<&'a [u8]> {
        self.rest.split_off(..length)
    }

    fn u16(&mut self) -> Option<u16> {
        Some(u16::from_be_bytes(self.take(2)?.try_into().ok()?))
    }

    fn u32(&mut self) -> Option<u32> {
        Some(u32::from_be_bytes(self.take(4)?.try_into().ok()?))
    }

    fn constant_pool(&mut self) -> Option<()> {
        let count = usize::from(self.u16()?);
        while self.pool.len() < count {
            match self.take(1)?[0] {
                1 => {
                    let length = self.u16()?;
                    let text = self.take(length.into())?;
                    self.pool.push(Constant::Text(text));
                }
                7 => {
                    let name = self.u16()?;
                    self.pool.push(Constant::Class(name));
                }
                tag => {
                    let (size, slots) = constant_size(tag)?;
                    self.take(size)?;
                    self.pool.extend((0..slots).map(|_| Constant::Other));
                }
            }
        }
        Some(())
    }

    /// Modified UTF-8 differs from UTF-8 only in characters that no import can name.
    fn text(&self, index: u16) -> Option<std::borrow::Cow<'a, str>> {
        match self.pool.get(usize::from(index))? {
            Constant::Text(bytes) => Some(String::from_utf8_lossy(bytes)),
            _ => None,
        }
    }

    fn class_name(&self, index: u16) -> Option<Symbol> {
        match self.pool.get(usize::from(index))? {
            Constant::Class(name) => Some(Symbol::new(&self.text(*name)?)),
            _ => None,
        }
    }

    fn members(&mut self) -> Option<Vec<Member>> {
        let mut members = Vec::new();
        for _ in 0..self.u16()? {
            let (flags, name, descriptor) = (Flags(self.u16()?), self.u16()?, self.u16()?);
            let signature = self.signature_attribute()?;
            if !flags.is_public() {
                continue;
            }
            let (mut parameters, mut result) = self.member_type(descriptor)?;
            if let Some((generic, generic_result)) = signature.and_then(|it| self.member_type(it))
                && generic.len() == parameters.len()
            {
                parameters =
                    generic.into_iter().zip(parameters).map(|it| it.0.erased_as(it.1)).collect();
                result = generic_result.erased_as(result);
            }
            members.push(Member {
                flags,
                name: Symbol::new(&self.text(name)?),
                parameters,
                result,
            });
        }
        Some(members)
    }

    /// Reads a list of attributes, and returns the constant that its `Signature` points to.
    fn signature_attribute(&mut self) -> Option<Option<u16>> {
        let mut signature = None;
        for _ in 0..self.u16()? {
            let (name, length) = (self.u16()?, self.u32()?);
            let content = self.take(length as usize)?;
            if self.text(name)? == "Signature" {
                signature = Some(u16::from_be_bytes(content.try_into().ok()?));
            }
        }
        Some(signature)
    }

    fn member_type(&self, index: u16) -> Option<(Vec<JavaType>, JavaType)> {
        let text = self.text(index)?;
        match text.contains('(') {
            true => JavaType::read_method(&text),
            false => Some((Vec::new(), JavaType::read(&mut &*text)?)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn public_members_are_read_and_no_prefix_of_a_file_is_accepted() {
        let bytes = hsjvm_runtime::class("Int").unwrap();
        let class = read(bytes).unwrap();
        assert_eq!(class.parents, [Symbol::new("java/lang/Object")]);
        assert_eq!(class.fields[0].result.to_string(), "long");
        assert!(class.methods.iter().any(|method| method.name.as_str() == "<init>"));
        assert!((0..bytes.len() - 2).all(|length| read(&bytes[..length]).is_none()));
    }
}
