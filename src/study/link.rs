//! A study as a link: what it varies, a slash, and then its scenario and settings as a plan's link has them.

use super::{Design, Study, ranges};
use crate::share::{Shared, envelope};
use crate::text::{Text, share as say};

const TAG: &str = "study";

impl Study {
    /// What follows the `#lab/` of a link.
    pub fn to_fragment(&self) -> String {
        let own = envelope::seal(TAG, &(&self.design, ranges::seeds_text(&self.seeds), &self.preset));
        format!("{own}/{}", Shared::new(self.scenario.clone(), self.settings.clone()).to_fragment())
    }

    /// Takes a whole link, or what follows its `#lab/`. The study is still to be checked.
    pub fn from_link(link: &str) -> Result<Self, Text> {
        let fragment = link.rsplit_once("#lab/").map_or(link, |(_, fragment)| fragment);
        let (own, shared) = fragment.split_once('/').ok_or(say::BROKEN_LINK)?;
        let (design, seeds, preset): (Design, String, _) = envelope::open(TAG, own)?;
        let Shared { scenario, settings, .. } = Shared::from_link(shared)?;
        Ok(Study { scenario, design, settings, seeds: ranges::seeds(&seeds)?, preset })
    }
}
