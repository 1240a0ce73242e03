//! Runs one job for each module, in parallel, each after the jobs of its imports.

use super::graph::Graph;
use super::thread;
use crate::error::Result;
use std::collections::BinaryHeap;
use std::num::NonZero;
use std::sync::mpsc;

enum Event {
    Finished(usize),
    Token(std::io::Result<jobserver::Acquired>),
}

/// Every job but one needs a token from the jobserver, if there is one.
pub fn run(
    graph: &Graph,
    jobs: Option<usize>,
    jobserver: Option<jobserver::Client>,
    job: &(dyn Fn(usize) + Sync),
) -> Result<()> {
    let processors = || std::thread::available_parallelism().map_or(1, NonZero::get);
    let limit = jobs.unwrap_or_else(processors).max(1);
    let (sender, events) = mpsc::channel();
    let token_sender = sender.clone();
    let forward = move |token| drop(token_sender.send(Event::Token(token)));
    let broker = jobserver.and_then(|client| client.into_helper_thread(forward).ok());

    let mut queue = Queue::new(graph);
    let (mut running, mut requested, mut tokens) = (0, 0, Vec::new());
    std::thread::scope(|scope| {
        loop {
            let allowed = if broker.is_some() { limit.min(1 + tokens.len()) } else { limit };
            while running < allowed
                && let Some((_, index)) = queue.ready.pop()
            {
                let sender = sender.clone();
                thread::spawn(scope, graph.nodes[index].identity.as_str(), move || {
                    job(index);
                    let _ = sender.send(Event::Finished(index));
                })?;
                running += 1;
            }
            if running == 0 {
                return Ok(());
            }
            tokens.truncate(running - 1);
            while let Some(broker) = &broker
                && requested < queue.ready.len().min(limit - running)
            {
                broker.request_token();
                requested += 1;
            }
            match events.recv().expect("this thread holds a sender") {
                Event::Finished(index) => {
                    running -= 1;
                    queue.finish(index);
                }
                Event::Token(Ok(token)) => {
                    requested -= 1;
                    tokens.push(token);
                }
                // The request stays counted, so a broken jobserver is not asked for ever.
                Event::Token(Err(_)) => {}
            }
        }
    })
}

/// The modules that can start, the one with the most work waiting behind it first.
struct Queue {
    ready: BinaryHeap<(usize, usize)>,
    priorities: Vec<usize>,
    importers: Vec<Vec<usize>>,
    unfinished_imports: Vec<usize>,
}

impl Queue {
    fn new(graph: &Graph) -> Queue {
        let count = graph.nodes.len();
        let (mut priorities, mut importers) = (vec![0; count], vec![Vec::new(); count]);
        let mut ready = BinaryHeap::new();
        for (index, node) in graph.nodes.iter().enumerate().rev() {
            priorities[index] += node.text.len();
            for &needed in &node.needs {
                priorities[needed] = priorities[needed].max(priorities[index]);
                importers[needed].push(index);
            }
            if node.needs.is_empty() {
                ready.push((priorities[index], index));
            }
        }
        let unfinished_imports = graph.nodes.iter().map(|node| node.needs.len()).collect();
        Queue { ready, priorities, importers, unfinished_imports }
    }

    fn finish(&mut self, index: usize) {
        for &importer in &self.importers[index] {
            self.unfinished_imports[importer] -= 1;
            if self.unfinished_imports[importer] == 0 {
                self.ready.push((self.priorities[importer], importer));
            }
        }
    }
}
