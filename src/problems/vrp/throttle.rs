//! Keeps bookkeeping to a fraction of the work. On a large instance nearly every move finds a better plan, and
//! writing each one out would leave no time to search.

use super::tuning;

#[derive(Default)]
pub(crate) struct Throttle {
    /// The work by which the bookkeeping so far is paid for.
    paid_at: u64,
}

impl Throttle {
    pub fn allows(&self, work: u64) -> bool {
        self.paid_at <= work + tuning::WORK / 4
    }

    /// Notes bookkeeping that took the count of work from `from` to `to`.
    pub fn charge(&mut self, from: u64, to: u64) {
        self.paid_at = self.paid_at.max(from) + tuning::WORK_PER_BOOKKEEPING * (to - from);
    }
}
