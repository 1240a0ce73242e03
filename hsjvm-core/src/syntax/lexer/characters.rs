//! The classes of characters that Haskell's lexical syntax tells apart.

use crate::syntax::decode::INVALID;

#[inline(always)]
pub fn continues_identifier(c: char) -> bool {
    match c {
        'a'..='z' | 'A'..='Z' | '0'..='9' | '_' | '\'' => true,
        '\0'..='\x7f' => false,
        _ => c.is_alphanumeric() || is_combining(c),
    }
}

#[inline(always)]
pub fn starts_identifier(c: char) -> bool {
    match c {
        'a'..='z' | 'A'..='Z' | '_' => true,
        '\0'..='\x7f' => false,
        _ => c.is_alphabetic(),
    }
}

/// Upper case or title case.
#[inline(always)]
pub fn is_capital(c: char) -> bool {
    match c {
        'A'..='Z' => true,
        '\0'..='\x7f' => false,
        _ => c.is_uppercase() || c.to_lowercase().next() != Some(c),
    }
}

#[inline(always)]
pub fn is_symbol(c: char) -> bool {
    match c {
        '!' | '#' | '$' | '%' | '&' | '*' | '+' | '.' | '/' | '<' | '=' | '>' | '?' | '@' => true,
        '\\' | '^' | '|' | '-' | '~' | ':' => true,
        '\0'..='\x7f' | INVALID => false,
        // Quotation marks and brackets.
        '«' | '»' | '‘'..='‟' | '‹' | '›' | '⟦'..='⟯' | '⦃'..='⦘' | '〈'..='】' => {
            false
        }
        // Invisible formatting.
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' => false,
        '\u{2060}'..='\u{206F}' | '\u{FEFF}' => false,
        _ => !(continues_identifier(c) || c.is_whitespace() || c.is_control()),
    }
}

fn is_combining(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36F}' | '\u{1AB0}'..='\u{1AFF}' | '\u{1DC0}'..='\u{1DFF}')
        || matches!(c, '\u{20D0}'..='\u{20FF}' | '\u{FE00}'..='\u{FE0F}' | '\u{FE20}'..='\u{FE2F}')
}
