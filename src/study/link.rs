//! A study as a link: what it varies, a slash, and then its scenario and settings as a plan's link has them.
//! A set goes on with its names, and then each further scenario.

use super::{Design, Member, Study, ranges};
use crate::run::Settings;
use crate::share::{Shared, envelope};
use crate::text::{Text, share as say};

const TAG: &str = "study";
const SET_TAG: &str = "set";

impl Study {
    /// What follows the `#lab/` of a link.
    pub fn to_fragment(&self) -> String {
        let mut parts = vec![
            envelope::seal(TAG, &(&self.design, ranges::seeds_text(&self.seeds), &self.preset)),
            Shared::new(self.scenario.clone(), self.settings.clone()).to_fragment(),
        ];
        if let [_, others @ ..] = &self.set[..] {
            parts.push(envelope::seal(SET_TAG, &Vec::from_iter(self.set.iter().map(|member| &member.name))));
            parts.extend(
                others
                    .iter()
                    .map(|other| Shared::new(other.scenario.clone(), Settings::default()).to_fragment()),
            );
        }
        parts.join("/")
    }

    /// Takes a whole link, or what follows its `#lab/`. The study is still to be checked.
    pub fn from_link(link: &str) -> Result<Self, Text> {
        let fragment = link.rsplit_once("#lab/").map_or(link, |(_, fragment)| fragment);
        let parts: Vec<&str> = fragment.split('?').next().unwrap_or(fragment).split('/').collect();
        let [own, shared, rest @ ..] = &parts[..] else { return Err(say::BROKEN_LINK) };
        let (design, seeds, preset): (Design, String, _) = envelope::open(TAG, own)?;
        let Shared { scenario, settings, .. } = Shared::from_link(shared)?;
        let study = Study { seeds: ranges::seeds(&seeds)?, preset, ..Study::new(scenario, design, settings) };
        let [names, others @ ..] = rest else { return Ok(study) };
        let names: Vec<String> = envelope::open(SET_TAG, names)?;
        if names.len() != others.len() + 1 {
            return Err(say::BROKEN_LINK);
        }
        let member =
            |(name, link): (String, &&str)| Ok(Member { name, scenario: Shared::from_link(link)?.scenario });
        Ok(study.on(names
            .into_iter()
            .zip([shared].into_iter().chain(others))
            .map(member)
            .collect::<Result<_, Text>>()?))
    }
}
