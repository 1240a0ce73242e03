//! Gets each module from the cache or from the pipeline, and gathers the outcomes.

use super::cache::{Cache, Key};
use super::graph::{Graph, Node};
use super::progress::Progress;
use super::sources::Sources;
use super::thread;
use crate::error::{Error, Result};
use crate::java::Java;
use crate::report::{Message, Report};
use crate::settings::Settings;
use hsjvm_core::codec;
use hsjvm_core::diagnostic::Diagnostic;
use hsjvm_core::interface::{Imports, Interface};
use hsjvm_core::pipeline::{self, Compiled, Trace};
use hsjvm_core::span::SourceFile;
use std::io::{self, Write};
use std::sync::{Arc, OnceLock};

enum Outcome {
    Compiled(Box<Compiled>),
    Reused(Box<Compiled>),
    Rejected(Vec<Diagnostic>),
    /// An import failed, so any message about this module would be noise.
    Skipped,
    Crashed {
        pass: &'static str,
        message: String,
    },
}

struct Finished {
    outcome: Outcome,
    dumps: Vec<(&'static str, String)>,
    explanation: Option<String>,
}

pub struct Compiler<'a> {
    graph: &'a Graph<'a>,
    sources: &'a Sources,
    cache: &'a Cache,
    java: &'a Java,
    settings: &'a Settings,
    progress: Progress,
    finished: Vec<OnceLock<Finished>>,
}

impl<'a> Compiler<'a> {
    pub fn new(
        graph: &'a Graph<'a>,
        sources: &'a Sources,
        cache: &'a Cache,
        java: &'a Java,
        settings: &'a Settings,
    ) -> Compiler<'a> {
        let progress = Progress::new(settings.progress, graph.nodes.len());
        let finished = graph.nodes.iter().map(|_| OnceLock::new()).collect();
        Compiler { graph, sources, cache, java, settings, progress, finished }
    }

    /// Builds one module, whose imports have finished.
    pub fn build(&self, index: usize) {
        let node = &self.graph.nodes[index];
        let dumps = if self.is_own(node) { &self.settings.dumps[..] } else { &[] };
        let mut trace = Trace::new(dumps);
        if let Some((module, function)) = &self.settings.subject
            && node.is_root
            && node.file.module.as_str() == module
        {
            trace.subject = Some(function.clone());
        }
        let may_reuse = dumps.is_empty() && trace.subject.is_none();
        let outcome = thread::catch(|| self.outcome(index, may_reuse, &mut trace))
            .unwrap_or_else(|message| Outcome::Crashed { pass: trace.pass(), message });
        let explanation = trace.explanation.take();
        self.finished[index].get_or_init(|| Finished {
            outcome,
            dumps: trace.into_dumps(),
            explanation,
        });
        self.progress.finish_one();
    }

    /// Whether the user wants to hear about this module.
    fn is_own(&self, node: &Node) -> bool {
        node.is_root || node.file.home == self.sources.host()
    }

    fn interface(&self, index: usize) -> Option<&Interface> {
        match &self.finished[index].get()?.outcome {
            Outcome::Compiled(module) | Outcome::Reused(module) => Some(&module.interface),
            _ => None,
        }
    }

    fn outcome(&self, index: usize, may_reuse: bool, trace: &mut Trace) -> Outcome {
        let node = &self.graph.nodes[index];
        if !node.errors.is_empty() {
            return Outcome::Rejected(node.errors.clone());
        }
        let with_interface = |(name, other)| Some((name, self.interface(other)?));
        let identified = |other: usize| (self.graph.nodes[other].identity, other);
        let direct: Option<Vec<_>> = node.imports.iter().copied().map(with_interface).collect();
        let closure = self.graph.closure(index).into_iter();
        let visible: Option<Vec<_>> = closure.map(identified).map(with_interface).collect();
        let (Some(direct), Some(visible)) = (direct, visible) else { return Outcome::Skipped };
        let importable = || self.sources.importable();
        let imports = Imports::new(&direct, &visible, &importable);

        let key = Key::of(&node.unit());
        if may_reuse
            && let Some(bytes) = self.cache.read(&key)
            && let Ok(module) = codec::from_bytes::<Box<Compiled>>(&bytes)
            && imports.agree_with(&module.usage)
            && module.bridge.agrees_with(self.java)
        {
            return Outcome::Reused(module);
        }
        self.progress.start(node.file.module.as_str());
        let bytes = match pipeline::compile(&node.unit(), &imports, self.java, trace) {
            Ok(module) => codec::to_bytes(&module),
            Err(diagnostics) => return Outcome::Rejected(diagnostics),
        };
        // The optimiser keeps a subject that it would otherwise remove.
        if trace.subject.is_none() {
            self.cache.write(&key, &bytes);
        }
        // Importers read the decoded form here too. That way a clean and an incremental build
        // cannot differ, not even in the order of a hash table.
        Outcome::Compiled(codec::from_bytes(&bytes).expect("a module should decode"))
    }

    /// The report and each node's module, or else all that went wrong.
    pub fn finish(self) -> Result<(Report, Vec<Compiled>)> {
        self.progress.clear();
        let own: Vec<_> = self.graph.nodes.iter().map(|node| self.is_own(node)).collect();
        let (mut report, mut modules, mut messages) = (Report::default(), Vec::new(), Vec::new());
        let mut crash = None;
        for ((node, is_own), finished) in self.graph.nodes.iter().zip(own).zip(self.finished) {
            let Finished { outcome, dumps, explanation } =
                finished.into_inner().expect("every job has run");
            let name = node.file.module.to_string();
            report.explanation = report.explanation.or(explanation);
            for (stage, text) in dumps {
                let _ = writeln!(io::stdout(), "-- {name}: {stage}\n\n{}\n", text.trim_end());
            }
            let (list, mut module) = match outcome {
                Outcome::Compiled(module) => (&mut report.compiled, module),
                Outcome::Reused(module) => (&mut report.reused, module),
                Outcome::Rejected(diagnostics) => {
                    messages.extend(located(node, diagnostics));
                    continue;
                }
                Outcome::Crashed { pass, message } => {
                    crash.get_or_insert(Error::Internal { module: name, pass, message });
                    continue;
                }
                Outcome::Skipped => continue,
            };
            list.push(name);
            if is_own && !module.warnings.is_empty() {
                messages.extend(located(node, std::mem::take(&mut module.warnings)));
            }
            modules.push(*module);
        }
        if let Some(crash) = crash {
            return Err(crash);
        }
        if messages.iter().any(Message::is_error) {
            messages.sort_by_key(|message| !message.is_error());
            return Err(Error::Haskell(messages));
        }
        Ok((Report { warnings: messages, ..report }, modules))
    }
}

fn located(node: &Node, mut diagnostics: Vec<Diagnostic>) -> impl Iterator<Item = Message> {
    let file = Arc::new(SourceFile::new(node.file.shown_path(), node.text.to_string()));
    diagnostics.sort_by_key(|diagnostic| diagnostic.primary.span.start);
    diagnostics.dedup();
    diagnostics.into_iter().map(move |diagnostic| Message { file: file.clone(), diagnostic })
}
