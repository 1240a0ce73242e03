//! The messages that programs write themselves, with `GHC.TypeLits.TypeError`.

use crate::known::types as known;
use crate::types::{Printer, Shape, Type};

/// The message of a `TypeError` in the type, if there is one.
pub(super) fn custom_message(ty: Type, printer: &mut Printer) -> Option<String> {
    if let Shape::Family(family, &[message, ..]) = ty.shape()
        && family == known::type_error()
    {
        return Some(render_message(message, printer));
    }
    let mut found = None;
    if ty.has_families() {
        ty.for_each_child(&mut |it| found = found.take().or_else(|| custom_message(it, printer)));
    }
    found
}

fn render_message(message: Type, printer: &mut Printer) -> String {
    match message.shape() {
        Shape::Str(text) => text.to_string(),
        Shape::Con(name, &[text]) if name == known::message_text() => render_message(text, printer),
        Shape::Con(name, &[ty]) if name == known::message_type() => printer.show(ty),
        Shape::Con(name, &[left, right]) if name == known::message_beside() => {
            render_message(left, printer) + &render_message(right, printer)
        }
        Shape::Con(name, &[above, below]) if name == known::message_above() => {
            render_message(above, printer) + "\n" + &render_message(below, printer)
        }
        _ => printer.show(message),
    }
}
