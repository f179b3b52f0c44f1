//! Land, lakes and rivers from Natural Earth, to lie behind a map. There are no borders and no names.
//!
//! `scripts/earth.py` writes the file: a zlib stream of LEB128 numbers. Each outline is its cover, its number of points,
//! and then each point's change from the one before, in longitude and latitude, zigzag-coded in 64ths of a degree.

use super::drawing::Rect;

const STEPS_PER_DEGREE: f64 = 64.0;
const UNPACKED: usize = 8 << 20;

#[derive(Debug)]
pub struct Earth {
    /// In the order of painting.
    pub(super) outlines: Vec<Outline>,
}

#[derive(Debug)]
pub(super) struct Outline {
    pub cover: Cover,
    pub points: Vec<[f64; 2]>,
    pub bounds: Rect,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cover {
    Land,
    Water,
    River,
}

impl Earth {
    /// The file's name on the site.
    pub const FILE: &str = "earth.bin";

    /// `None` if the bytes are not such a file.
    pub fn read(packed: &[u8]) -> Option<Earth> {
        let bytes = miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(packed, UNPACKED).ok()?;
        let mut numbers = bytes.split_inclusive(|byte| byte & 0x80 == 0).map(|digits| {
            digits.iter().rev().fold(0_u32, |number, digit| number << 7 | u32::from(digit & 0x7f))
        });
        let (mut outlines, mut steps) = (Vec::new(), [0.0; 2]);
        while let Some(cover) = numbers.next() {
            let (cover, mut points) =
                (*[Cover::Land, Cover::Water, Cover::River].get(cover as usize)?, Vec::new());
            for _ in 0..numbers.next()? {
                for step in &mut steps {
                    let zigzag = numbers.next()?;
                    *step += if zigzag % 2 == 0 { f64::from(zigzag / 2) } else { -f64::from(zigzag / 2 + 1) };
                }
                points.push(steps.map(|step| step / STEPS_PER_DEGREE));
            }
            outlines.push(Outline { cover, bounds: Rect::round(points.iter().copied())?, points });
        }
        Some(Earth { outlines })
    }
}
