//! The layout rule: the braces and semicolons that indentation implies.
//!
//! Note [The parse-error rule]
//! Haskell closes an implicit block at any token that the parser could not otherwise accept:
//!
//! ```text
//! (case x of y -> y, 2)        means        (case x of { y -> y }, 2)
//! ```
//!
//! An LALRPOP parser gives no such feedback. So layout follows brackets, keywords and guards, and
//! closes blocks ahead of time at the tokens that certainly end them. If the parser still fails at
//! a token inside an implicit block, it asks for a *forced close* there and parses that top-level
//! declaration again.

use super::error::{Fault, SyntaxError};
use super::lexer::Lexer;
use super::token::{Kind, Token};
use crate::extension::{Extension, Extensions};
use crate::span::Span;

/// A bound on the depth of any syntax tree, so that every later stage can use plain recursion.
const MAX_DEPTH: usize = 25_000;

/// A token as the parser gets it.
#[derive(Clone, Copy)]
pub struct Placed {
    pub token: Token,
    /// The index of this token, or for an implied one, of the token that implied it.
    pub index: usize,
    pub implied: bool,
    /// Whether a forced close can stand before it.
    pub inside_implicit_block: bool,
    /// The index of the first token of the block's item that it belongs to, or that it ends.
    pub item: usize,
}

/// The tokens of one top-level declaration.
pub struct Declaration {
    pub tokens: Vec<Placed>,
    /// The index of the token after it.
    pub end: usize,
    pub too_deep: Option<SyntaxError>,
}

#[derive(Clone, Copy, PartialEq)]
enum Block {
    Let,
    Where,
    Do,
    Of,
    /// The guards of a multi-way `if`, which get no semicolons.
    Guards,
}

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Top,
    Implicit(Block),
    /// Written braces, which may be a record's.
    Braces(Option<Block>),
    /// Anything else that a certain token ends, as `)` ends `(`, and `then` ends `if`.
    Until(Kind),
}

/// How far the current item of a block has come.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    LeftSide,
    Guard,
    GuardedBody,
    Body,
}

#[derive(Clone, Copy)]
struct Context {
    sort: Sort,
    /// The column of the innermost implicit block; 0 inside written braces.
    indent: u32,
    item: usize,
    part: Part,
    /// The levels of nesting that the tokens since the last separator can add.
    levels: usize,
    /// The depth of the deepest context that ended since the last separator.
    deepest_child: usize,
    /// The depth of the deepest phrase before the last separator.
    deepest_phrase: usize,
}

struct Layout<'a, 'text> {
    lexer: &'a mut Lexer<'text>,
    extensions: Extensions,
    index: usize,
    current: Context,
    enclosing: Vec<Context>,
    output: Vec<Placed>,
    /// The block that the previous token announced.
    opening: Option<Block>,
    /// The block that the last token of the output closed.
    just_closed: Option<Block>,
    previous: Kind,
}

/// Lays out the declaration whose first token is at `start`, in a module whose declarations stand
/// at column `indent`. `forced` holds the index of a token for each forced close, in order.
pub fn declaration(
    lexer: &mut Lexer,
    extensions: Extensions,
    start: usize,
    indent: u32,
    mut forced: &[usize],
) -> Declaration {
    let mut layout = Layout {
        lexer,
        extensions,
        index: start,
        current: Context::new(Sort::Top, indent, start),
        enclosing: Vec::new(),
        output: Vec::new(),
        opening: None,
        just_closed: None,
        previous: Kind::Semicolon,
    };
    loop {
        let token = layout.lexer.token(layout.index);
        if layout.index > start && !layout.indent(token) {
            break;
        }
        while let [first, rest @ ..] = forced
            && *first == layout.index
        {
            layout.pop();
            forced = rest;
        }
        layout.close_blocks_ended_by(token.kind);
        if matches!(token.kind, Kind::Semicolon | Kind::CloseBrace)
            && layout.enclosing.is_empty()
            && layout.index > start
        {
            break;
        }
        layout.accept(token);
        layout.index += 1;
    }
    let span = layout.output[0].token.span;
    let too_deep = (layout.current.depth() > MAX_DEPTH)
        .then(|| Fault::Limit("levels of nesting in a declaration", MAX_DEPTH).at(span));
    Declaration { end: layout.index, tokens: layout.output, too_deep }
}

impl Context {
    fn new(sort: Sort, indent: u32, item: usize) -> Context {
        let part = Part::LeftSide;
        Context { sort, indent, item, part, levels: 0, deepest_child: 0, deepest_phrase: 0 }
    }

    fn depth(&self) -> usize {
        self.deepest_phrase.max(self.levels + self.deepest_child)
    }

    fn end_phrase(&mut self) {
        (self.deepest_phrase, self.levels, self.deepest_child) = (self.depth(), 0, 0);
    }

    fn start_item(&mut self, item: usize) {
        (self.item, self.part) = (item, Part::LeftSide);
        self.end_phrase();
    }
}

impl Layout<'_, '_> {
    /// Emits what the position of `token` implies. Tells whether the declaration goes on.
    fn indent(&mut self, token: Token) -> bool {
        let at_end = matches!(token.kind, Kind::End);
        let column = if at_end { 0 } else { token.column };
        if let Some(block) = self.opening
            && token.kind != Kind::OpenBrace
        {
            self.opening = None;
            let fits = column > self.current.indent
                || column == self.current.indent && self.may_share_column(block);
            self.imply(Kind::OpenBrace);
            self.push(Sort::Implicit(block), column, self.index);
            if fits && !at_end {
                return true;
            }
            self.pop();
        }
        if !token.starts_line && !at_end {
            return true;
        }
        // A conditional's `then` and `else` may line up with its `if`.
        let continues_conditional = |layout: &Self| {
            matches!(token.kind, Kind::Then | Kind::Else)
                && layout.current.sort == Sort::Until(token.kind)
        };
        while at_end || column <= self.current.indent {
            let aligned = !at_end && column == self.current.indent;
            match self.current.sort {
                Sort::Top => return false,
                Sort::Implicit(Block::Guards) if aligned && token.kind == Kind::Bar => break,
                Sort::Implicit(block) if aligned && block != Block::Guards => {
                    self.imply(Kind::Semicolon);
                    self.current.start_item(self.index);
                    break;
                }
                Sort::Until(_) if aligned && column > 1 && continues_conditional(self) => break,
                _ => self.pop(),
            }
        }
        true
    }

    /// Older programs start a nested `do` block in the column of the enclosing one.
    fn may_share_column(&self, block: Block) -> bool {
        block == Block::Do
            && (matches!(self.current.sort, Sort::Implicit(Block::Do | Block::Let))
                || self.extensions.has(Extension::NondecreasingIndentation))
    }

    /// See Note [The parse-error rule].
    fn close_blocks_ended_by(&mut self, kind: Kind) {
        if !matches!(self.current.sort, Sort::Implicit(_)) {
            return;
        }
        let index = self.index;
        let is = |context: &Context, block| context.sort == Sort::Implicit(block);
        match kind {
            Kind::CloseParen
            | Kind::CloseBracket
            | Kind::CloseBrace
            | Kind::ClosePragma
            | Kind::DotDot
            | Kind::Then
            | Kind::Else
            | Kind::Of => self.close_while(|_| true),
            Kind::Comma => self.close_while(|context| {
                is(context, Block::Do) || matches!(context.part, Part::Body | Part::GuardedBody)
            }),
            Kind::Bar => self.close_while(|context| {
                is(context, Block::Do) || context.part == Part::Body && !is(context, Block::Where)
            }),
            Kind::Where => self.close_while(|context| {
                is(context, Block::Do) || is(context, Block::Guards) || context.item == index
            }),
            Kind::VarSym | Kind::ConSym | Kind::Dot | Kind::Star | Kind::Backquote => {
                self.close_while(|context| context.item == index);
            }
            Kind::In if self.just_closed != Some(Block::Let) => {
                self.close_while(|context| !is(context, Block::Let));
                if is(&self.current, Block::Let) {
                    self.pop();
                }
            }
            _ => {}
        }
    }

    fn close_while(&mut self, ends: impl Fn(&Context) -> bool) {
        while matches!(self.current.sort, Sort::Implicit(_)) && ends(&self.current) {
            self.pop();
        }
    }

    /// Emits a token of the source, and follows the structure that it opens or ends.
    fn accept(&mut self, mut token: Token) {
        let kind = token.kind;
        if matches!(kind, Kind::CloseBrace) && !matches!(self.current.sort, Sort::Braces(_)) {
            token.kind = Kind::Stray;
        }
        self.emit(token, false);
        self.count_levels(kind);
        match self.current.sort {
            Sort::Until(end) if end == kind => self.pop(),
            Sort::Braces(_) if kind == Kind::CloseBrace => self.pop(),
            Sort::Implicit(block) => self.follow_item(block, kind),
            _ => {}
        }
        match kind {
            Kind::OpenParen => self.until(Kind::CloseParen),
            Kind::OpenBracket => self.until(Kind::CloseBracket),
            Kind::NamesPragma
            | Kind::SpecialisePragma
            | Kind::CompletePragma
            | Kind::MinimalPragma => self.until(Kind::ClosePragma),
            Kind::OpenBrace => {
                let block = self.opening.take();
                self.push(Sort::Braces(block), 0, self.index + 1);
            }
            Kind::If if matches!(self.peek(), Kind::Bar | Kind::OpenBrace) => {
                self.opening = Some(Block::Guards);
            }
            Kind::If => self.until(Kind::Then),
            Kind::Then => self.until(Kind::Else),
            Kind::Backslash if !matches!(self.peek(), Kind::Case | Kind::Cases) => {
                self.until(Kind::RightArrow)
            }
            Kind::Case if self.previous != Kind::Backslash => self.until(Kind::Of),
            Kind::Case | Kind::Cases | Kind::Of => self.opening = Some(Block::Of),
            Kind::Let => self.opening = Some(Block::Let),
            Kind::Where => self.opening = Some(Block::Where),
            Kind::Do => self.opening = Some(Block::Do),
            _ => {}
        }
        self.previous = kind;
    }

    fn follow_item(&mut self, block: Block, kind: Kind) {
        let arrow_starts_body = matches!(block, Block::Of | Block::Guards);
        let starts_body = match kind {
            Kind::Semicolon => return self.current.start_item(self.index + 1),
            Kind::Bar => return self.current.part = Part::Guard,
            Kind::RightArrow => arrow_starts_body,
            Kind::Equals => !arrow_starts_body,
            _ => false,
        };
        match self.current.part {
            Part::LeftSide if starts_body => self.current.part = Part::Body,
            Part::Guard if starts_body => self.current.part = Part::GuardedBody,
            _ => {}
        }
    }

    /// Any token may add a level to the tree, except a separator or a first operand.
    fn count_levels(&mut self, kind: Kind) {
        let is_operand = |kind| matches!(kind, Kind::VarId | Kind::ConId | Kind::Literal);
        match kind {
            Kind::Comma | Kind::Semicolon | Kind::Bar => self.current.end_phrase(),
            Kind::CloseParen | Kind::CloseBracket | Kind::Then | Kind::Backquote => {}
            _ if is_operand(kind) && !is_operand(self.previous) => {}
            _ => self.current.levels += 1,
        }
    }

    fn peek(&mut self) -> Kind {
        self.lexer.token(self.index + 1).kind
    }

    fn until(&mut self, end: Kind) {
        self.push(Sort::Until(end), self.current.indent, self.current.item);
    }

    fn push(&mut self, sort: Sort, indent: u32, item: usize) {
        self.enclosing.push(std::mem::replace(&mut self.current, Context::new(sort, indent, item)));
    }

    fn pop(&mut self) {
        match self.current.sort {
            Sort::Implicit(block) => {
                self.imply(Kind::CloseBrace);
                self.just_closed = Some(block);
            }
            Sort::Braces(block) => self.just_closed = block,
            Sort::Top | Sort::Until(_) => {}
        }
        if let Some(mut parent) = self.enclosing.pop() {
            parent.deepest_child = parent.deepest_child.max(self.current.depth());
            self.current = parent;
        }
    }

    /// Emits a token that takes no room, directly after the previous one.
    fn imply(&mut self, kind: Kind) {
        let mut token = self.output[self.output.len() - 1].token;
        (token.kind, token.span) = (kind, Span::new(token.span.end, token.span.end));
        self.emit(token, true);
    }

    fn emit(&mut self, token: Token, implied: bool) {
        let inside_implicit_block = matches!(self.current.sort, Sort::Implicit(_));
        let (index, item) = (self.index, self.current.item);
        self.output.push(Placed { token, index, implied, inside_implicit_block, item });
        self.just_closed = None;
    }
}
