//! Parents and children in one pool of reused slots.

use super::Score;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Origin {
    /// Was there before this generation.
    Parent,
    Child,
    /// A child that came out the same as a parent, or repeats another's score. It survives only if room is left.
    Repeat,
    Search,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Member {
    pub score: Score,
    /// 0 for the first front.
    pub rank: u32,
    pub crowding: f64,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub struct Population<G> {
    pub(super) members: Vec<Member>,
    /// One for each member, then spare slots whose storage the next children reuse.
    pub(super) genomes: Vec<G>,
}

impl<G> Default for Population<G> {
    fn default() -> Self {
        Population { members: Vec::new(), genomes: Vec::new() }
    }
}

impl<G: Clone> Population<G> {
    pub fn members(&self) -> &[Member] {
        &self.members
    }

    pub fn genomes(&self) -> &[G] {
        &self.genomes[..self.members.len()]
    }

    pub fn iter(&self) -> impl Iterator<Item = (&Member, &G)> + Clone {
        self.members.iter().zip(&self.genomes)
    }

    /// Adds a member that is not yet ranked.
    pub fn push(&mut self, genome: &G, score: Score, origin: Origin) {
        match self.genomes.get_mut(self.members.len()) {
            Some(slot) => slot.clone_from(genome),
            None => self.genomes.push(genome.clone()),
        }
        self.admit(score, origin);
    }

    /// Leaves every slot spare.
    pub(crate) fn clear(&mut self) {
        self.members.clear();
    }

    /// Makes a member of the first spare slot.
    pub(super) fn admit(&mut self, score: Score, origin: Origin) {
        self.members.push(Member { score, rank: u32::MAX, crowding: 0.0, origin });
    }

    /// Copies a member's genome into a spare slot.
    pub(super) fn copy(&mut self, member: usize, slot: usize) {
        if slot == self.genomes.len() {
            self.genomes.push(self.genomes[member].clone());
        } else {
            let (members, spare) = self.genomes.split_at_mut(slot);
            spare[0].clone_from(&members[member]);
        }
    }

    /// Keeps the marked members, in their order.
    pub(super) fn keep(&mut self, marked: &[bool]) {
        let mut kept = 0;
        for index in (0..marked.len()).filter(|&index| marked[index]) {
            self.members.swap(kept, index);
            self.genomes.swap(kept, index);
            kept += 1;
        }
        self.members.truncate(kept);
    }
}
