//! The Java classes that imports are checked against.

use super::class_file::{self, Class, Member};
use super::java_type::{JavaType, Primitive};
use crate::names::{HashMap, Symbol};
use std::rc::Rc;
use xxhash_rust::xxh3::xxh3_64;

/// The JDK and the jars of a build.
pub trait ClassPath {
    /// The class file for an internal name such as `java/lang/Long`. An error is a sentence that
    /// says why the search failed.
    fn class_file(&self, name: &str) -> Result<Option<Vec<u8>>, String>;
}

/// A hash of what a class path says about a name.
pub(super) fn fingerprint(answer: &Result<Option<Vec<u8>>, String>) -> u64 {
    match answer {
        Ok(Some(bytes)) => xxh3_64(bytes),
        Ok(None) => 0,
        Err(_) => 1,
    }
}

pub(super) struct Classes<'a> {
    path: &'a dyn ClassPath,
    loaded: HashMap<Symbol, Result<Option<Rc<Class>>, String>>,
    /// Each class that was asked for, with the fingerprint of the answer.
    pub consulted: Vec<(Symbol, u64)>,
}

impl<'a> Classes<'a> {
    pub fn new(path: &'a dyn ClassPath) -> Classes<'a> {
        Classes { path, loaded: HashMap::default(), consulted: Vec::new() }
    }

    pub fn load(&mut self, name: Symbol) -> Result<Option<Rc<Class>>, String> {
        let entry = self.loaded.entry(name).or_insert_with(|| {
            let answer = self.path.class_file(name.as_str());
            self.consulted.push((name, fingerprint(&answer)));
            let damaged = || format!("the class file of `{}` is damaged", JavaType::class(name));
            answer?
                .map(|bytes| class_file::read(&bytes).map(Rc::new).ok_or_else(damaged))
                .transpose()
        });
        entry.clone()
    }

    /// The type that Java source spells as `text`, such as `int[]` or `java.util.Map.Entry`.
    pub fn resolve(&mut self, text: &str) -> Result<JavaType, String> {
        let text = text.trim();
        if let Some(element) = text.strip_suffix("[]") {
            return Ok(JavaType::Array(Box::new(self.resolve(element)?)));
        }
        if let Some(primitive) = Primitive::from_keyword(text) {
            return Ok(JavaType::Primitive(primitive));
        }
        let mut name = text.replace('.', "/");
        loop {
            match self.load(name.as_str().into())? {
                Some(class) if class.flags.is_public() => {
                    return Ok(JavaType::class(name.as_str()));
                }
                Some(_) => return Err(format!("the class `{text}` is not public")),
                None => {}
            }
            let Some(slash) = name.rfind('/') else { break };
            name.replace_range(slash..=slash, "$");
        }
        if !text.contains('.') && self.load(format!("java/lang/{text}").as_str().into())?.is_some()
        {
            return Err(format!("there is no class `{text}`; write `java.lang.{text}`"));
        }
        Err(format!("there is no class `{text}` in the JDK or on the class path"))
    }

    /// A class and all that it extends or implements, nearest first. Missing ones are left out.
    pub fn lineage(&mut self, name: Symbol) -> Vec<(Symbol, Rc<Class>)> {
        let (mut names, mut found) = (vec![name], Vec::new());
        let mut next = 0;
        while let Some(&name) = names.get(next) {
            next += 1;
            let Ok(Some(class)) = self.load(name) else { continue };
            for parent in &class.parents {
                if !names.contains(parent) {
                    names.push(*parent);
                }
            }
            found.push((name, class));
        }
        found
    }

    pub fn is_subtype(&mut self, sub: &JavaType, sup: &JavaType) -> bool {
        match (sub.erasure(), sup.erasure()) {
            (sub, sup) if sub == sup => true,
            (sub, sup) if sup == JavaType::object() => sub.is_reference(),
            (JavaType::Array(sub), JavaType::Array(sup)) => self.is_subtype(&sub, &sup),
            (JavaType::Class(sub, _), JavaType::Class(sup, _)) => {
                self.lineage(sub).iter().any(|(name, _)| *name == sup)
            }
            _ => false,
        }
    }

    /// The public methods of a class, without those that are overridden.
    pub fn methods(&mut self, name: Symbol) -> Vec<Member> {
        let (mut methods, mut seen) = (Vec::<Member>::new(), HashMap::default());
        for (owner, class) in self.lineage(name) {
            let is_inherited = |method: &Member| {
                method.name.as_str() != "<init>"
                    && !(class.flags.is_interface() && method.flags.is_static())
            };
            for method in class.methods.iter().filter(|it| owner == name || is_inherited(it)) {
                let key = (
                    method.name,
                    method.parameters.iter().map(JavaType::erasure).collect::<Vec<_>>(),
                );
                let position = *seen.entry(key).or_insert(methods.len());
                match methods.get_mut(position) {
                    None => methods.push(method.clone()),
                    // A bridge is only of use if the method that it stands for is out of reach.
                    Some(earlier) if earlier.flags.is_synthetic() && owner == name => {
                        *earlier = method.clone();
                    }
                    Some(_) => {}
                }
            }
        }
        methods
    }

    /// The one abstract method of a functional interface.
    pub fn functional_method(&mut self, name: Symbol) -> Option<Member> {
        self.load(name).ok()?.filter(|class| class.flags.is_interface())?;
        let inherent = self.methods("java/lang/Object".into());
        let is_inherent = |method: &Member| {
            inherent.iter().any(|it| it.name == method.name && it.parameters == method.parameters)
        };
        let methods = self.methods(name).into_iter();
        let mut wanted = methods.filter(|it| it.flags.is_abstract() && !is_inherent(it));
        wanted.next().filter(|_| wanted.next().is_none())
    }
}
