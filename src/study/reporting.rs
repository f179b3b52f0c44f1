//! How finished runs are reported. It changes no run, so it is no part of a study.

use super::statistics::{Quartiles, mean, median, standard_deviation};
use super::{Design, Study};
use crate::engine::Algorithm;
use crate::text::{Text, study as say};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Reporting {
    /// Cuts larger fronts to the size of the smallest before they are measured.
    pub equal_size: bool,
    /// These two are for a set of instances.
    pub centre: Centre,
    /// What the others are tested against; by default the first.
    pub against: Option<Algorithm>,
}

/// What stands for a sample in a table of instances.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Centre {
    #[default]
    Median,
    Mean,
    /// Of the runs, as the production paper reports.
    Best,
}

impl Centre {
    pub const ALL: [Centre; 3] = [Centre::Median, Centre::Mean, Centre::Best];

    pub fn name(self) -> &'static str {
        ["median", "mean", "best"][self as usize]
    }

    pub fn named(name: &str) -> Option<Centre> {
        Centre::ALL.into_iter().find(|centre| centre.name() == name)
    }

    pub fn title(self) -> Text {
        [say::MEDIAN_IQR, say::MEAN_SD, say::BEST_RUN][self as usize].clone()
    }

    pub(super) fn of(self, sample: &[f64], maximised: bool) -> Option<f64> {
        match self {
            Centre::Median => median(sample),
            Centre::Mean => mean(sample),
            Centre::Best => Quartiles::of(sample).map(|ends| if maximised { ends.most } else { ends.least }),
        }
    }

    pub(super) fn spread(self, sample: &[f64]) -> Option<f64> {
        match self {
            Centre::Median => Quartiles::of(sample).map(|quartiles| quartiles.upper - quartiles.lower),
            Centre::Mean => standard_deviation(sample),
            Centre::Best => None,
        }
    }
}

impl Reporting {
    /// What the page and a link start from: a comparison at equal size, or a preset as its paper reports it.
    pub fn usual(study: &Study) -> Self {
        let is_own = study.preset.is_none();
        Reporting {
            equal_size: is_own && matches!(study.design, Design::Compare(_)),
            centre: if is_own { Centre::Median } else { Centre::Best },
            against: None,
        }
    }

    /// What follows a study's link: `?size=full&centre=mean&against=nsga2`, or nothing for the usual.
    pub fn to_query(self, study: &Study) -> String {
        let usual = Reporting::usual(study);
        let pairs = [
            (self.equal_size != usual.equal_size)
                .then_some(("size", if self.equal_size { "equal" } else { "full" })),
            (self.centre != usual.centre).then_some(("centre", self.centre.name())),
            self.against.map(|against| ("against", against.name())),
        ];
        let pair = |(at, (key, value))| format!("{}{key}={value}", if at == 0 { '?' } else { '&' });
        pairs.into_iter().flatten().enumerate().map(pair).collect()
    }

    pub fn from_link(link: &str, study: &Study) -> Self {
        let query = link
            .rsplit('#')
            .next()
            .and_then(|fragment| fragment.split_once('?'))
            .map_or("", |(_, query)| query);
        let value = |key: &str| query.split('&').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='));
        let usual = Reporting::usual(study);
        Reporting {
            equal_size: value("size").map_or(usual.equal_size, |size| size == "equal"),
            centre: value("centre").and_then(Centre::named).unwrap_or(usual.centre),
            against: value("against").and_then(|name| name.parse().ok()),
        }
    }
}
