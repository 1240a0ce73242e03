//! Haskell data types as Java enums, records and sealed interfaces.

use super::{locals, marshal, method, verified};
use crate::interop::{DataClass, Form, JavaType, Variant, method_type};
use crate::jvm::assembler::{Invoke, Type};
use crate::jvm::class_file::{
    ABSTRACT, BigEndian, Class, ClassFile, ENUM, Entry, FINAL, INTERFACE, Member, PRIVATE, PUBLIC,
    STATIC, TooLarge, attribute,
};
use crate::jvm::opcode::*;
use crate::jvm::runtime;
use crate::names::Symbol;
use crate::symbol;

pub(crate) fn data_classes(data: &DataClass) -> Result<Vec<Class>, TooLarge> {
    match data.form {
        Form::Enumeration => Ok(vec![enumeration(data)?]),
        Form::Record => Ok(vec![record(&data.variants[0], None)?]),
        Form::Sealed => {
            let records = data.variants.iter().map(|variant| record(variant, Some(data.class)));
            records.chain([sealed_interface(data)]).collect()
        }
    }
}

fn sealed_interface(data: &DataClass) -> Result<Class, TooLarge> {
    let mut class = ClassFile::new(PUBLIC | ABSTRACT | INTERFACE, data.class, runtime::object());
    class.attribute(symbol!("PermittedSubclasses"), |out, pool| {
        out.put16(data.variants.len() as u16);
        data.variants.iter().for_each(|it| out.put16(pool.index(Entry::Class(it.java_name))));
    });
    class.finish()
}

fn enumeration(data: &DataClass) -> Result<Class, TooLarge> {
    let (name, parent) = (data.class, symbol!("java/lang/Enum"));
    let (ty, string) = (JavaType::class(name), JavaType::class("java/lang/String"));
    let mut class = ClassFile::new(PUBLIC | FINAL | ENUM, name, parent);
    let generic = JavaType::Class(parent, vec![ty.clone()]).signature();
    class.attribute(symbol!("Signature"), |out, pool| {
        out.put16(pool.index(Entry::Utf8(generic.as_str().into())))
    });
    let constant =
        |variant: &Variant| Member::new(name, variant.java_name.as_str(), &ty.descriptor());
    let constants: Vec<Member> = data.variants.iter().map(constant).collect();
    constants.iter().for_each(|&it| class.field(PUBLIC | STATIC | FINAL | ENUM, it));

    let constructor = Member::new(name, "<init>", "(Ljava/lang/String;I)V");
    class.method(PRIVATE, constructor, |asm| {
        asm.load(Type::Object, 0);
        asm.load(Type::Object, 1);
        asm.load(Type::Int, 2);
        asm.invoke(Invoke::Special, Member { class: parent, ..constructor });
        asm.op(RETURN);
    });
    class.method(STATIC, Member::new(name, "<clinit>", "()V"), |asm| {
        for (ordinal, &constant) in (0..).zip(&constants) {
            asm.class_op(NEW, name);
            asm.op(DUP);
            asm.text(constant.name.as_str());
            asm.int(ordinal);
            asm.invoke(Invoke::Special, constructor);
            asm.put_static(constant);
        }
        asm.op(RETURN);
    });
    let all = JavaType::Array(Box::new(ty.clone()));
    class.method(PUBLIC | STATIC, method(name, "values", &[], &all), |asm| {
        asm.array_of(name, &constants, |asm, &constant| asm.get_static(constant));
        asm.op(ARETURN);
    });
    class.method(PUBLIC | STATIC, method(name, "valueOf", &[string], &ty), |asm| {
        asm.class_op(LDC_W, name);
        asm.load(Type::Object, 0);
        asm.call(Member::new(
            parent,
            "valueOf",
            "(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Enum;",
        ));
        asm.cast(&ty);
        asm.op(ARETURN);
    });
    class.finish()
}

fn record(variant: &Variant, interface: Option<Symbol>) -> Result<Class, TooLarge> {
    let (name, parent) = (variant.java_name, symbol!("java/lang/Record"));
    let mut class = ClassFile::new(PUBLIC | FINAL, name, parent);
    class.interfaces.extend(interface);
    let types: Vec<JavaType> = variant.components.iter().map(|(_, it)| it.java_type()).collect();
    let field = |((label, _), ty): (&(Symbol, _), &JavaType)| {
        Member::new(name, label.as_str(), &ty.descriptor())
    };
    let fields: Vec<Member> = variant.components.iter().zip(&types).map(field).collect();
    class.attribute(symbol!("Record"), |out, pool| {
        out.put16(fields.len() as u16);
        for (field, ty) in fields.iter().zip(&types) {
            out.put16(pool.index(Entry::Utf8(field.name)));
            out.put16(pool.index(Entry::Utf8(field.descriptor)));
            out.put16(1);
            let signature = pool.index(Entry::Utf8(ty.signature().as_str().into()));
            attribute(out, pool, symbol!("Signature"), &signature.to_be_bytes());
        }
    });
    let signature = method_type(&types, &JavaType::Void, JavaType::signature);
    let member = method(name, "<init>", &types, &JavaType::Void);
    class.generic_method(PUBLIC, member, &signature, |asm| {
        asm.initialise(parent);
        for (&field, (ty, slot)) in fields.iter().zip(locals(&types, 1)) {
            asm.load(Type::Object, 0);
            asm.load(verified(ty), slot);
            asm.put_field(field);
        }
        asm.op(RETURN);
    });
    for (&field, ty) in fields.iter().zip(&types) {
        class.field(PRIVATE | FINAL, field);
        let signature = method_type(&[], ty, JavaType::signature);
        let member = method(name, field.name.as_str(), &[], ty);
        class.generic_method(PUBLIC, member, &signature, |asm| {
            asm.load(Type::Object, 0);
            asm.get_field(field);
            asm.finish_with(ty);
        });
    }
    object_methods(&mut class, &fields, &types);
    class.finish()
}

/// `equals`, `hashCode` and `toString`. Unlike Java's own, they look inside a `byte[]`.
fn object_methods(class: &mut ClassFile, fields: &[Member], types: &[JavaType]) {
    let (name, arrays) = (class.name, symbol!("java/util/Arrays"));
    let components = Member::new(name, "components$", "()[Ljava/lang/Object;");
    class.method(PRIVATE, components, |asm| {
        asm.array_of(runtime::object(), fields.iter().zip(types), |asm, (&field, ty)| {
            asm.load(Type::Object, 0);
            asm.get_field(field);
            asm.wrap(ty);
        });
        asm.op(ARETURN);
    });
    class.method(PUBLIC, Member::new(name, "equals", "(Ljava/lang/Object;)Z"), |asm| {
        let unrelated = asm.label();
        asm.load(Type::Object, 1);
        asm.class_op(INSTANCEOF, name);
        asm.branch(IFEQ, unrelated);
        for slot in 0..2 {
            asm.load(Type::Object, slot);
            asm.class_op(CHECKCAST, name);
            asm.invoke(Invoke::Virtual, components);
        }
        asm.call(Member::new(arrays, "deepEquals", "([Ljava/lang/Object;[Ljava/lang/Object;)Z"));
        asm.op(IRETURN);
        asm.bind(unrelated, Vec::new(), None);
        asm.int(0);
        asm.op(IRETURN);
    });
    class.method(PUBLIC, Member::new(name, "hashCode", "()I"), |asm| {
        asm.load(Type::Object, 0);
        asm.invoke(Invoke::Virtual, components);
        asm.call(Member::new(arrays, "deepHashCode", "([Ljava/lang/Object;)I"));
        asm.op(IRETURN);
    });
    class.method(PUBLIC, Member::new(name, "toString", "()Ljava/lang/String;"), |asm| {
        let simple_name = name.as_str().rsplit('/').take(1);
        let words: Vec<&str> =
            simple_name.chain(fields.iter().map(|it| it.name.as_str())).collect();
        asm.text(&words.join(" "));
        asm.load(Type::Object, 0);
        asm.invoke(Invoke::Virtual, components);
        asm.call(marshal(
            "showRecord",
            "(Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/String;",
        ));
        asm.op(ARETURN);
    });
}
