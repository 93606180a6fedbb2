//! Measures a whole process tree, since `python` or `node` may be only a launcher.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use kmp_judge::Usage;
use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, System};

const READ_INTERVAL: Duration = Duration::from_millis(10);
/// Looking for descendants reads every process of the machine. So the interval starts short, for
/// launchers, and doubles up to the longest.
const FIRST_SEARCH: Duration = Duration::from_millis(20);
const MAX_SEARCH_INTERVAL: Duration = Duration::from_millis(320);
/// A longer gap between two readings means that the judge was suspended, or the machine asleep.
const MAX_GAP: Duration = Duration::from_millis(250);

pub(super) struct Meter {
    system: System,
    /// The process and its descendants, while they live, each with its processor time.
    tree: HashMap<Pid, Duration>,
    root: Pid,
    usage: Usage,
    last_read: Instant,
    next_search: Duration,
}

impl Meter {
    pub(super) fn new(root: u32) -> Self {
        let root = Pid::from_u32(root);
        Self {
            system: System::new(),
            tree: HashMap::from([(root, Duration::ZERO)]),
            root,
            usage: Usage::default(),
            last_read: Instant::now(),
            next_search: FIRST_SEARCH,
        }
    }

    pub(super) fn read(&mut self) -> Usage {
        let gap = self.last_read.elapsed();
        if gap < READ_INTERVAL {
            return self.usage;
        }
        self.last_read += gap;
        self.usage.wall += gap.min(MAX_GAP);
        if self.usage.wall >= self.next_search {
            self.next_search = self.usage.wall + self.usage.wall.min(MAX_SEARCH_INTERVAL);
            self.find_descendants();
        }
        self.refresh_tree();
        self.usage
    }

    fn refresh_tree(&mut self) {
        let pids = Vec::from_iter(self.tree.keys().copied());
        let wanted = ProcessRefreshKind::nothing()
            .without_tasks()
            .with_memory()
            .with_cpu();
        self.system
            .refresh_processes_specifics(ProcessesToUpdate::Some(&pids), true, wanted);
        self.tree
            .retain(|pid, _| self.system.process(*pid).is_some());
        let mut resident = 0;
        for (pid, counted) in &mut self.tree {
            if let Some(process) = self.system.process(*pid) {
                let processor = Duration::from_millis(process.accumulated_cpu_time()).max(*counted);
                self.usage.processor += processor - std::mem::replace(counted, processor);
                resident += process.memory();
            }
        }
        self.usage.resident_mib = resident >> 20;
    }

    fn find_descendants(&mut self) {
        let wanted = ProcessRefreshKind::nothing().without_tasks();
        self.system
            .refresh_processes_specifics(ProcessesToUpdate::All, true, wanted);
        let mut parents = Vec::from_iter(self.tree.keys().copied());
        while let Some(parent) = parents.pop() {
            let born = self
                .system
                .process(parent)
                .map_or(0, sysinfo::Process::start_time);
            for (&pid, process) in self.system.processes() {
                // Windows reuses the number of a parent that has ended, so an older process is none.
                let is_child = process.parent() == Some(parent) && process.start_time() >= born;
                if is_child && process.thread_kind().is_none() && !self.tree.contains_key(&pid) {
                    self.tree.insert(pid, Duration::ZERO);
                    parents.push(pid);
                }
            }
        }
    }

    /// For those that have left the process's group.
    pub(super) fn kill_descendants(&mut self) {
        self.tree.remove(&self.root);
        self.refresh_tree();
        for (pid, _) in self.tree.drain() {
            self.system.process(pid).map(sysinfo::Process::kill);
        }
    }
}
