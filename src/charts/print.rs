//! A chart at the size that it will have on paper.

use super::Chart;
use super::drawing::FONT_SIZE;
use crate::scenario::schema::Range;
use crate::text::Lang;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PrintSize {
    /// The width and the height, in millimetres.
    pub sides: [f64; 2],
    /// In points.
    pub font: f64,
}

impl Default for PrintSize {
    /// As wide as the text of an A4 page.
    fn default() -> Self {
        PrintSize { sides: [160.0, 100.0], font: 9.0 }
    }
}

impl PrintSize {
    pub const SIDE: Range = Range::new(40.0, 1_000.0);
    pub const FONT: Range = Range::new(5.0, 36.0);
}

impl Chart {
    /// An SVG file, made taller if its rows need that.
    pub fn printed(&self, PrintSize { sides, font }: PrintSize, lang: Lang) -> String {
        const MILLIMETRES_TO_A_POINT: f64 = 25.4 / 72.0;
        let to_a_pixel = font * MILLIMETRES_TO_A_POINT / FONT_SIZE;
        let [width, height] = [sides[0] / to_a_pixel, (sides[1] / to_a_pixel).max(self.least_height())];
        let on_paper =
            format!(r#"width="{:.1}mm" height="{:.1}mm""#, width * to_a_pixel, height * to_a_pixel);
        self.svg([width, height], lang).replacen(
            &format!(r#"width="{width:.0}" height="{height:.0}""#),
            &on_paper,
            1,
        )
    }
}
