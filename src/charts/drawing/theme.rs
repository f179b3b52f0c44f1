//! The colours. `style/base.css` gives the page the same paper, text and accent.

use crate::charts::Ink;
use plotters::style::RGBColor;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

/// After Okabe and Ito's palette for colour-blind readers, with a shade for each theme.
const SERIES: [[u32; 2]; 8] = [
    [0x0072b2, 0x4ea8e8],
    [0xd98a00, 0xf0b030],
    [0x009e73, 0x2fc79b],
    [0x9a5bb5, 0xc79be0],
    [0x4aa8dd, 0xa5dcf5],
    [0xd55e00, 0xf5854a],
    [0x858a1e, 0xc5cb58],
    [0x8c5a44, 0xc99c86],
];

/// Stops of viridis, from yellow to violet in both themes. Each leaves out the end that would vanish into its paper.
const RAMP: [[u32; 2]; 5] = [
    [0xb5d92b, 0xfde725],
    [0x44bf70, 0x7ad151],
    [0x21918c, 0x22a884],
    [0x38598c, 0x3f8fc0],
    [0x440154, 0x8068c8],
];

impl Ink {
    /// The colour for a style sheet, following the theme.
    pub fn css(self) -> String {
        let [light, dark] = [Theme::Light, Theme::Dark].map(|theme| {
            let RGBColor(red, green, blue) = theme.colour(self);
            format!("#{red:02x}{green:02x}{blue:02x}")
        });
        format!("light-dark({light}, {dark})")
    }
}

impl Theme {
    pub(super) fn colour(self, ink: Ink) -> RGBColor {
        let channels = |shades: [u32; 2]| shades[self as usize].to_be_bytes();
        let [_, red, green, blue] = match ink {
            Ink::Text => channels([0x1b2430, 0xe8ecf1]),
            Ink::Muted => channels([0x5b6675, 0x9faab8]),
            Ink::Faint => channels([0xe4e8ed, 0x313a46]),
            Ink::Paper => channels([0xffffff, 0x1a2029]),
            Ink::Accent => channels([0xc2410c, 0xff9a5c]),
            Ink::Alert => channels([0xc4182f, 0xff7585]),
            Ink::Land => channels([0xf6f4ee, 0x242b34]),
            Ink::Water => channels([0xd9e8f2, 0x111c29]),
            Ink::River => channels([0xbcd6e8, 0x274059]),
            Ink::Series(index) => channels(SERIES[index % SERIES.len()]),
            Ink::Ramp(share) => {
                let place = share.clamp(0.0, 1.0) * (RAMP.len() - 1) as f64;
                let stop = (place as usize).min(RAMP.len() - 2);
                let [from, to] = [RAMP[stop], RAMP[stop + 1]].map(channels);
                let part = place - stop as f64;
                std::array::from_fn(|at| {
                    (f64::from(from[at]) * (1.0 - part) + f64::from(to[at]) * part) as u8
                })
            }
        };
        RGBColor(red, green, blue)
    }

    /// Black or white, whichever reads better on this ink.
    pub(super) fn on(self, ink: Ink) -> RGBColor {
        let RGBColor(red, green, blue) = self.colour(ink);
        let luma = 0.299 * f64::from(red) + 0.587 * f64::from(green) + 0.114 * f64::from(blue);
        if luma > 125.0 { RGBColor(0, 0, 0) } else { RGBColor(255, 255, 255) }
    }
}
