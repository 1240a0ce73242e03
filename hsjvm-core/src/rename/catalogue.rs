//! Which modules export a name. They have not been compiled, so their text has to tell.

use super::{Imports, Scope, declare, key};
use crate::extension::Options;
use crate::names::{HashMap, HashSet, Name, Symbol};
use crate::syntax::ast::{Export, Header, Item, Selection};
use crate::syntax::{self, Source};

pub struct Catalogue {
    /// Those meant for users, the likeliest first.
    public: Vec<Symbol>,
    listings: HashMap<Symbol, Listing>,
}

/// A module's export list.
#[derive(Default)]
struct Listing {
    /// Whether it exports all that it declares.
    own: bool,
    names: HashSet<Symbol>,
    /// The types and classes that are listed with `(..)`.
    opened: HashSet<Symbol>,
    /// The modules that it exports whole.
    modules: Vec<Symbol>,
}

/// A module that declares the name, and the type or class to which it belongs there.
type Declaration = (Symbol, Option<Symbol>);

fn is_specific_to_ghc(module: &Symbol) -> bool {
    module.as_str().starts_with("GHC.")
}

fn source(text: &str) -> Source<'_> {
    Source { text, literate: false, options: Options::default(), defines: &[], include: &|_| None }
}

impl Catalogue {
    pub fn new(imports: &dyn Imports) -> Catalogue {
        let listing = |(module, text)| {
            Some((module, Listing::new(&syntax::parse_header(source(text)).ok()?)))
        };
        let listings: HashMap<_, _> =
            imports.importable_modules().into_iter().filter_map(listing).collect();
        let mut public: Vec<Symbol> = listings.keys().copied().collect();
        public.retain(|module| !module.as_str().starts_with("Hsjvm."));
        public.sort_by_key(|&module| {
            let name = module.as_str();
            (name.matches('.').count(), name.len(), module)
        });
        Catalogue { public, listings }
    }

    pub fn exporters(&self, name: Name, imports: &dyn Imports) -> Vec<Symbol> {
        let declarations = self.declarations(key(name), imports);
        let exports = |&module: &Symbol| {
            self.exports(module, name.text(), &declarations, &mut HashSet::default())
        };
        let mut found: Vec<_> = self.public.iter().copied().filter(exports).collect();
        if !found.iter().all(is_specific_to_ghc) {
            found.retain(|module| !is_specific_to_ghc(module));
        }
        found
    }

    fn exports(
        &self,
        module: Symbol,
        name: Symbol,
        declarations: &[Declaration],
        visited: &mut HashSet<Symbol>,
    ) -> bool {
        let Some(listing) = self.listings.get(&module).filter(|_| visited.insert(module)) else {
            return false;
        };
        let is_implied = |&(home, parent): &Declaration| {
            listing.own && home == module || parent.is_some_and(|it| listing.opened.contains(&it))
        };
        listing.names.contains(&name)
            || declarations.iter().any(is_implied)
            || listing.modules.iter().any(|&other| self.exports(other, name, declarations, visited))
    }

    /// Parses only those modules that might declare the name without listing it.
    fn declarations(&self, key: Name, imports: &dyn Imports) -> Vec<Declaration> {
        let declaration = |(module, text): (Symbol, &str)| {
            let listing = self.listings.get(&module)?;
            let may_be_implied = listing.own || !listing.opened.is_empty();
            if listing.names.contains(&key.text()) || !may_be_implied || !has_word(text, key) {
                return None;
            }
            let (mut parsed, mut scope) =
                (syntax::parse(source(text)).ok()?, Scope::new(module, module));
            declare::declare(&mut parsed, &mut scope, imports, &mut Vec::new());
            Some((module, scope.own(key)?.entity.parent.map(Name::text)))
        };
        imports.importable_modules().into_iter().filter_map(declaration).collect()
    }
}

/// Whether `name` stands in `text` where a declaration could have it.
fn has_word(text: &str, name: Name) -> bool {
    text.match_indices(name.as_str()).any(|(start, word)| {
        let (before, after) = (&text[..start], &text[start + word.len()..]);
        let is_whole =
            !before.ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphanumeric);
        let is_signed = after.trim_start_matches([' ', ')']).starts_with([':', ',']);
        is_whole && (name.is_constructor() || is_signed || before.ends_with('\n'))
    })
}

impl Listing {
    fn new(header: &Header) -> Listing {
        let mut listing = Listing { own: header.exports.is_none(), ..Listing::default() };
        for export in header.exports.iter().flatten() {
            match export {
                Export::Item(item) => listing.add(item),
                Export::Module(exported) => {
                    listing.own |= exported.text == header.name.text;
                    for import in &header.imports {
                        match &import.selection {
                            _ if import.alias.unwrap_or(import.module).text != exported.text => {}
                            Selection::Only(items) => items.iter().for_each(|it| listing.add(it)),
                            _ => listing.modules.push(import.module.text),
                        }
                    }
                }
            }
        }
        listing
    }

    fn add(&mut self, item: &Item) {
        self.names.extend(item.members.iter().chain([&item.name]).map(|ident| ident.name.text()));
        if item.all_members {
            self.opened.insert(item.name.name.text());
        }
    }
}
