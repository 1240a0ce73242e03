//! The modules of a build, and who imports whom.

use super::sources::{self, File, Home, LIBRARY, Roots, Sources};
use super::thread;
use crate::error::{Error, Result};
use hsjvm_core::diagnostic::Diagnostic;
use hsjvm_core::names::{HashMap, Symbol, builtin};
use hsjvm_core::pipeline::{Language, Optimisation, Role, Unit};
use hsjvm_core::syntax::ast::{Header, ModuleName};
use hsjvm_core::{library, spelling, syntax};
use std::borrow::Cow;
use std::cell::RefCell;
use std::fs;
use std::path::PathBuf;

/// Modules, each after those that it imports.
pub struct Graph<'a> {
    pub nodes: Vec<Node<'a>>,
    /// The indices of the nodes, in the order of their identities.
    pub sorted: Vec<usize>,
}

pub struct Node<'a> {
    pub file: File,
    pub text: Cow<'static, str>,
    /// The files that CPP includes, by the paths that the module writes.
    pub included: Vec<(String, String)>,
    pub identity: Symbol,
    pub role: Role,
    /// Whether the build was asked for this module, and did not merely find it imported.
    pub is_root: bool,
    /// Each import, under the name that the module writes.
    pub imports: Vec<(Symbol, usize)>,
    /// The imports, and the library modules that generated code refers to.
    pub needs: Vec<usize>,
    /// What is wrong with the header or with an import.
    pub errors: Vec<Diagnostic>,
    language: &'a Language,
    optimisation: Cow<'a, Optimisation>,
}

impl Node<'_> {
    pub fn unit(&self) -> Unit<'_> {
        Unit {
            identity: self.identity,
            role: self.role,
            path: &self.file.relative_path,
            text: &self.text,
            included: &self.included,
            language: self.language,
            optimisation: &self.optimisation,
        }
    }

    /// Also reads the files that the module includes.
    fn read_header(&mut self) -> Result<std::result::Result<Header, Vec<Diagnostic>>> {
        let included = RefCell::new(Vec::new());
        let include = |written: &str| {
            let text = syntax::decode(&fs::read(self.file.sibling(written)?).ok()?).ok()?;
            included.borrow_mut().push((written.to_owned(), text.clone()));
            Some(text)
        };
        let header = thread::catch(|| self.unit().header(&include));
        self.included = included.into_inner();
        let module = self.file.module.to_string();
        header.map_err(|message| Error::Internal { module, pass: "header parser", message })
    }
}

impl<'a> Graph<'a> {
    pub fn load(
        sources: &'a Sources,
        roots: &Roots,
        optimisation: &'a Optimisation,
    ) -> Result<Graph<'a>> {
        let mut loader = Loader {
            sources,
            optimisation,
            nodes: Vec::new(),
            loaded: HashMap::default(),
            resolved: HashMap::default(),
            path: Vec::new(),
        };
        let entry = roots.entry.iter().map(|file| (file, Role::Entry));
        for (file, role) in entry.chain(roots.others.iter().map(|file| (file, role_of(file)))) {
            let index = loader.load(file, role)?;
            loader.nodes[index].is_root = true;
        }
        optimise_for_promises(&mut loader.nodes);
        let mut sorted: Vec<_> = (0..loader.nodes.len()).collect();
        sorted.sort_by_key(|&index| loader.nodes[index].identity);
        Ok(Graph { nodes: loader.nodes, sorted })
    }

    /// The files that CPP includes.
    pub fn included_files(&self) -> impl Iterator<Item = PathBuf> {
        self.nodes
            .iter()
            .flat_map(|node| node.included.iter().filter_map(|it| node.file.sibling(&it.0)))
    }

    /// The modules that one needs, directly or not, in the order of their identities.
    pub fn closure(&self, index: usize) -> Vec<usize> {
        let mut is_needed = vec![false; self.nodes.len()];
        let mut pending = vec![index];
        while let Some(next) = pending.pop() {
            for &needed in &self.nodes[next].needs {
                if !std::mem::replace(&mut is_needed[needed], true) {
                    pending.push(needed);
                }
            }
        }
        self.sorted.iter().copied().filter(|&other| is_needed[other]).collect()
    }
}

/// A `NOALLOC` pragma must get the same verdict in every build. So its module, and all that the
/// module imports, are fully optimised whatever the settings say.
fn optimise_for_promises(nodes: &mut [Node]) {
    let mut is_forced = vec![false; nodes.len()];
    for (index, node) in nodes.iter_mut().enumerate().rev() {
        if is_forced[index] || node.role != Role::Library && has_noalloc_pragma(&node.text) {
            let lint = node.optimisation.lint;
            node.optimisation = Cow::Owned(Optimisation { level: 2, disabled: Vec::new(), lint });
            node.needs.iter().for_each(|&needed| is_forced[needed] = true);
        }
    }
}

fn has_noalloc_pragma(text: &str) -> bool {
    let mut pragmas = text.split("{-#").skip(1).filter_map(|rest| rest.split_whitespace().next());
    pragmas.any(|word| word.eq_ignore_ascii_case("NOALLOC"))
}

fn role_of(file: &File) -> Role {
    if file.home == LIBRARY { Role::Library } else { Role::Ordinary }
}

/// The library modules that hold what the code generated for a module refers to.
fn support_modules(role: Role) -> &'static [&'static str] {
    match role {
        Role::Library => &[],
        Role::Ordinary => &["Prelude"],
        Role::Entry => &["Prelude", "Hsjvm.Program"],
    }
}

type Key = (Home, Symbol);

/// Follows imports depth first.
struct Loader<'a> {
    sources: &'a Sources,
    optimisation: &'a Optimisation,
    nodes: Vec<Node<'a>>,
    loaded: HashMap<Key, usize>,
    /// What an import in a package means, where that module is already loaded.
    resolved: HashMap<Key, usize>,
    /// The modules being loaded, each imported by the one before.
    path: Vec<Key>,
}

impl Loader<'_> {
    fn load(&mut self, file: &File, role: Role) -> Result<usize> {
        let key = (file.home, file.module);
        if let Some(&index) = self.loaded.get(&key) {
            return Ok(index);
        }
        let mut node = Node {
            file: file.clone(),
            text: file.read()?,
            included: Vec::new(),
            identity: self.sources.identity(file),
            role,
            is_root: false,
            imports: Vec::new(),
            needs: Vec::new(),
            errors: Vec::new(),
            language: &self.sources.package(file.home).language,
            optimisation: Cow::Borrowed(self.optimisation),
        };
        let header = node.read_header()?;
        self.path.push(key);
        match header {
            Ok(header) => self.follow_imports(&mut node, &header)?,
            Err(errors) => node.errors = errors,
        }
        self.path.pop();
        self.loaded.insert(key, self.nodes.len());
        self.nodes.push(node);
        Ok(self.nodes.len() - 1)
    }

    fn follow_imports(&mut self, node: &mut Node, header: &Header) -> Result<()> {
        node.errors.extend(check_name(node, header));
        for &name in support_modules(node.role) {
            for file in self.sources.find_in(LIBRARY, name.into()) {
                node.needs.push(self.load(&file, Role::Library)?);
            }
        }
        for import in header.imports.iter().filter(|it| it.module.text != builtin::module()) {
            match self.import(node.file.home, import.module)? {
                Ok(index) => {
                    node.imports.push((import.module.text, index));
                    node.needs.push(index);
                }
                Err(error) => node.errors.push(error),
            }
        }
        node.needs.sort_unstable();
        node.needs.dedup();
        Ok(())
    }

    fn import(
        &mut self,
        from: Home,
        name: ModuleName,
    ) -> Result<std::result::Result<usize, Diagnostic>> {
        if let Some(&index) = self.resolved.get(&(from, name.text)) {
            return Ok(Ok(index));
        }
        let file = match &self.sources.resolve(from, name.text)[..] {
            [file] => file.clone(),
            [] => return Ok(Err(self.missing(from, name))),
            files => {
                return Ok(Err(Diagnostic::error(name.span, sources::ambiguity(name.text, files))));
            }
        };
        if let Some(start) = self.path.iter().position(|&key| key == (file.home, file.module)) {
            return Ok(Err(cycle(name, &self.path[start..])));
        }
        let index = self.load(&file, role_of(&file))?;
        self.resolved.insert((from, name.text), index);
        Ok(Ok(index))
    }

    fn missing(&self, from: Home, ModuleName { text, span }: ModuleName) -> Diagnostic {
        let error = Diagnostic::error(span, format!("cannot find the module `{text}`"));
        if let Some(package) = library::unshipped_package(text.as_str()) {
            return error.note(format!("its package, `{package}`, is not shipped with hsjvm"));
        }
        let known = self.sources.importable();
        let near =
            spelling::near_misses(text.as_str(), known.iter().map(|(name, _)| name.as_str()));
        let error = match near.first() {
            Some(name) => error.hint(format!("did you mean `{name}`?")),
            None => error,
        };
        let file = format!("{}.hs", text.as_str().replace('.', "/"));
        let folders = self.sources.package(from).folders.iter();
        let paths: Vec<_> = folders.map(|it| format!("`{}`", it.join(&file).display())).collect();
        error.note(format!(
            "there is no file {}, and no package that is shipped with hsjvm has it",
            paths.join(" or "),
        ))
    }
}

/// The module that starts a program may be called `Main` wherever it lies, and a lone file may
/// declare any name.
fn check_name(node: &Node, header: &Header) -> Option<Diagnostic> {
    let (declared, expected) = (header.name.text, node.file.module);
    let is_lone = !node.file.relative_path.starts_with("Main.") && expected.as_str() == "Main";
    if declared == expected || node.role == Role::Entry && (is_lone || declared.as_str() == "Main")
    {
        return None;
    }
    let path = &node.file.relative_path;
    let (problem, hint) = if header.has_module_line {
        let right_path = declared.as_str().replace('.', "/");
        (
            format!("it declares `{declared}`"),
            format!("write `module {expected}`, or move the file to `{right_path}.hs`"),
        )
    } else {
        ("it has no `module` line".into(), format!("start it with `module {expected} where`"))
    };
    let message = format!("the file `{path}` must hold the module `{expected}`, but {problem}");
    Some(Diagnostic::error(header.name.span, message).hint(hint))
}

/// `members` starts with the module that `name` imports, and ends with the importer.
fn cycle(name: ModuleName, members: &[Key]) -> Diagnostic {
    let importer = members[members.len() - 1].1;
    let chain: Vec<_> = members.iter().map(|(_, module)| format!("`{module}`")).collect();
    let message = match members {
        [_] => format!("import cycle: `{importer}` imports itself"),
        _ => format!("import cycle: `{importer}` imports {}", chain.join(", which imports ")),
    };
    Diagnostic::error(name.span, message)
        .hint("move what these modules need from each other into one that imports none of them")
}
