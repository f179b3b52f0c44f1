//! A set of small numbers that is quick to empty.

pub(crate) struct IndexSet {
    marked: Vec<bool>,
    pub list: Vec<usize>,
}

impl IndexSet {
    pub fn new(size: usize) -> Self {
        IndexSet { marked: vec![false; size], list: Vec::new() }
    }

    /// Says whether it is new.
    #[inline]
    pub fn insert(&mut self, index: usize) -> bool {
        let new = !std::mem::replace(&mut self.marked[index], true);
        if new {
            self.list.push(index);
        }
        new
    }

    pub fn contains(&self, index: usize) -> bool {
        self.marked[index]
    }

    pub fn clear(&mut self) {
        self.list.drain(..).for_each(|index| self.marked[index] = false);
    }
}
