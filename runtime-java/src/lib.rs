//! The compiled Java runtime that hsjvm links into each jar.
