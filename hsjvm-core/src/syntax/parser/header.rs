//! The `module` line and the imports.

use super::Parser;
use super::types::type_name;
use crate::extension::Extension;
use crate::names::{Namespace, Symbol};
use crate::span::Span;
use crate::symbol;
use crate::syntax::ast::*;
use crate::syntax::error::{Fault, Found, SyntaxError, Unexpected};
use crate::syntax::qualifier;
use crate::syntax::token::{Kind, Token};

type Parsed<T> = Result<T, SyntaxError>;

impl Parser<'_> {
    pub fn header(&mut self) -> Header {
        let start = self.peek().span;
        let mut header = Header {
            name: ModuleName { text: symbol!("Main"), span: start },
            has_module_line: self.eat(Kind::Module),
            options: self.options,
            exports: None,
            imports: Vec::new(),
        };
        if header.has_module_line
            && let Err(error) = self.module_line(&mut header)
        {
            self.errors.push(error);
            self.skip_until(|token| token.kind == Kind::Where);
            self.eat(Kind::Where);
        }
        if !self.eat(Kind::OpenBrace) {
            self.first = Some(self.peek());
        }
        while self.at_item() && self.peek().kind == Kind::Import {
            match self.import() {
                Ok(import) => header.imports.push(import),
                Err(error) => {
                    self.errors.push(error);
                    let indent = self.indent();
                    self.skip_until(|t| t.kind == Kind::Semicolon || t.column <= indent);
                }
            }
        }
        let nothing = Selection::Only(Vec::new());
        self.imply(Extension::OverloadedRecordDot, symbol!("GHC.Records"), nothing, &mut header);
        self.imply(
            Extension::ImplicitPrelude,
            symbol!("Prelude"),
            Selection::Everything,
            &mut header,
        );
        header
    }

    /// Imports a module that an extension needs, unless the user does.
    fn imply(&self, extension: Extension, text: Symbol, selection: Selection, header: &mut Header) {
        if self.options.extensions.has(extension)
            && header.name.text != text
            && header.imports.iter().all(|import| import.module.text != text)
        {
            let span = header.name.span;
            let module = ModuleName { text, span };
            let import =
                Import { module, qualified: false, alias: None, selection, implicit: true, span };
            header.imports.insert(0, import);
        }
    }

    fn module_line(&mut self, header: &mut Header) -> Parsed<()> {
        header.name = self.module_name()?;
        if self.eat(Kind::OpenParen) {
            header.exports = Some(self.list(|parser| {
                if parser.eat(Kind::Module) {
                    parser.module_name().map(Export::Module)
                } else {
                    parser.item().map(Export::Item)
                }
            })?);
        }
        self.expect(Kind::Where, "`where`")
    }

    fn import(&mut self) -> Parsed<Import> {
        let start = self.advance().span;
        self.eat_word("safe");
        let mut qualified = self.eat_word("qualified");
        if self.eat(Kind::Literal) {
            self.require(Extension::PackageImports, "a package name in an import");
        }
        let module = self.module_name()?;
        if !qualified && self.eat_word("qualified") {
            self.require(Extension::ImportQualifiedPost, "`qualified` after the module's name");
            qualified = true;
        }
        let alias = if self.eat_word("as") { Some(self.module_name()?) } else { None };
        let selection = if self.eat_word("hiding") {
            self.expect(Kind::OpenParen, "`(`")?;
            Selection::Hiding(self.list(Self::imported_item)?)
        } else if self.eat(Kind::OpenParen) {
            Selection::Only(self.list(Self::imported_item)?)
        } else {
            Selection::Everything
        };
        if !self.at_boundary() && !matches!(self.peek().kind, Kind::Semicolon | Kind::CloseBrace) {
            return Err(self.unexpected("the end of the import"));
        }
        let span = start.to(self.last_span());
        Ok(Import { module, qualified, alias, selection, implicit: false, span })
    }

    fn module_name(&mut self) -> Parsed<ModuleName> {
        let Ident { name, span } = self.name(&[Kind::ConId], "a module name")?;
        Ok(ModuleName { text: Symbol::new(&name.to_string()), span })
    }

    /// The rest of a list whose `(` has been read. Spare commas are allowed.
    fn list<T>(&mut self, mut element: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut elements = Vec::new();
        while !self.eat(Kind::CloseParen) {
            if !self.eat(Kind::Comma) {
                elements.push(element(self)?);
                if !matches!(self.peek().kind, Kind::Comma | Kind::CloseParen) {
                    return Err(self.unexpected("`,` or `)`"));
                }
            }
        }
        Ok(elements)
    }

    fn imported_item(&mut self) -> Parsed<Item> {
        let item = self.item()?;
        match qualifier(item.name.name) {
            Some(_) => Err(Fault::Misplaced("a qualified name", "in an import").at(item.name.span)),
            None => Ok(item),
        }
    }

    fn item(&mut self) -> Parsed<Item> {
        let names_synonym = self.lexer.token(self.next + 1).kind == Kind::ConId;
        let is_pattern = self.eat(Kind::Pattern) || names_synonym && self.eat_word("pattern");
        if is_pattern {
            self.require(Extension::PatternSynonyms, "`pattern` in an import or export list");
        }
        let mut item =
            Item { name: self.entity(!is_pattern)?, all_members: false, members: vec![] };
        if item.name.name.namespace() == Namespace::Type && self.eat(Kind::OpenParen) {
            self.list(|parser| {
                if parser.eat(Kind::DotDot) {
                    item.all_members = true;
                } else {
                    item.members.push(parser.entity(false)?);
                }
                Ok(())
            })?;
        }
        Ok(item)
    }

    /// `x`, `X`, `(+)` or `type (+)`.
    fn entity(&mut self, capitals_are_types: bool) -> Parsed<Ident> {
        let marked_as_type = self.eat(Kind::Type);
        let mut ident;
        if self.eat(Kind::OpenParen) {
            let operators = [Kind::VarSym, Kind::ConSym, Kind::Minus, Kind::Dot, Kind::Star];
            ident = self.name(&operators, "an operator")?;
            self.expect(Kind::CloseParen, "`)`")?;
        } else {
            ident = self.name(&[Kind::VarId, Kind::ConId, Kind::Forall], "a name")?;
        }
        if marked_as_type || capitals_are_types && ident.name.is_constructor() {
            ident.name = type_name(qualifier(ident.name), ident.name.text());
        }
        Ok(ident)
    }

    fn name(&mut self, kinds: &[Kind], what: &str) -> Parsed<Ident> {
        let token = self.peek();
        match token.name {
            Some(name) if kinds.contains(&token.kind) && self.eat(token.kind) => {
                Ok(Ident { name, span: token.span })
            }
            _ => Err(self.unexpected(what)),
        }
    }

    /// Whether the next token's indentation starts another import or declaration.
    fn at_boundary(&mut self) -> bool {
        let token = self.peek();
        token.kind == Kind::End || token.starts_line && token.column <= self.indent()
    }

    fn advance(&mut self) -> Token {
        self.next += 1;
        self.lexer.token(self.next - 1)
    }

    fn last_span(&mut self) -> Span {
        self.lexer.token(self.next.saturating_sub(1)).span
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.peek().kind == kind && (kind == Kind::End || !self.at_boundary());
        self.next += usize::from(found);
        found
    }

    fn eat_word(&mut self, word: &str) -> bool {
        self.peek().word() == Some(word) && self.eat(Kind::VarId)
    }

    pub(super) fn expect(&mut self, kind: Kind, what: &str) -> Parsed<()> {
        if self.eat(kind) { Ok(()) } else { Err(self.unexpected(what)) }
    }

    fn skip_until(&mut self, stops: impl Fn(Token) -> bool) {
        while self.peek().kind != Kind::End && !stops(self.peek()) {
            self.next += 1;
        }
    }

    fn require(&mut self, extension: Extension, what: &'static str) {
        if !self.options.extensions.has(extension) {
            let span = self.last_span();
            self.errors.push(Fault::NeedsExtension(what, extension).at(span));
        }
    }

    fn unexpected(&mut self, expected: &str) -> SyntaxError {
        let token = self.peek();
        let (found, span) = match token.kind {
            Kind::End => (Found::EndOfFile, self.last_span()),
            _ if self.at_boundary() => (Found::NewLine, token.span),
            _ => (Found::Token, token.span),
        };
        let expected = vec![expected.to_owned()];
        Fault::Unexpected(Box::new(Unexpected { found, expected, clue: None })).at(span)
    }
}
