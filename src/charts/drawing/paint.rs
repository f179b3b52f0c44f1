//! Puts a drawing on a plotters backend: a canvas in the page, SVG in exports.

use super::{Drawing, FONT_FAMILY, FONT_SIZE, Figure, Setting, Stage, Stroke, Theme, View, estimate_width};
use crate::charts::{Chart, Earth};
use crate::text::Lang;
use plotters::prelude::{Color, DrawingBackend, FontTransform, IntoFont, SVGBackend};
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// A street map goes between the two.
#[derive(Clone, Copy)]
pub enum Layer {
    Backdrop,
    Marks,
}

impl Drawing {
    /// `ratio` is the backend's pixels to a CSS pixel. Says whether the backend took every stroke.
    pub fn paint(&self, backend: &mut impl DrawingBackend, layer: Layer, theme: Theme, ratio: f64) -> bool {
        let (backdrop, marks) = self.strokes.split_at(self.backdrop);
        [backdrop, marks][layer as usize]
            .iter()
            .all(|stroke| stroke.paint(backend, theme, ratio, FONT_SIZE * ratio))
    }
}

impl Stroke {
    fn paint(&self, backend: &mut impl DrawingBackend, theme: Theme, ratio: f64, font_size: f64) -> bool {
        let pixel = |at: &[f64; 2]| ((at[0] * ratio).round() as i32, (at[1] * ratio).round() as i32);
        let length = |size: f64| (size * ratio).round().max(1.0) as u32;
        let colour = theme.colour(self.ink).mix(self.opacity);
        let painted = match &self.figure {
            Figure::Path { points, width } => {
                let style = colour.stroke_width(length(*width));
                match points.as_slice() {
                    // A line is snapped to the pixel grid, which keeps thin rules crisp.
                    [from, to] if style.stroke_width % 2 == 1 => {
                        backend.draw_line(pixel(from), pixel(to), &style)
                    }
                    _ => backend.draw_path(points.iter().map(pixel), &style),
                }
            }
            Figure::Polygon(points) => backend.fill_polygon(points.iter().map(pixel), &colour),
            Figure::Circle { at, radius, outline } => {
                let style = colour.stroke_width(length(outline.unwrap_or(1.0)));
                backend.draw_circle(pixel(at), length(*radius), &style, outline.is_none())
            }
            Figure::Words { at, words, setting } => {
                let (side, turn) = match setting {
                    Setting::From => (HPos::Left, FontTransform::None),
                    Setting::Centred | Setting::OnInk => (HPos::Center, FontTransform::None),
                    Setting::UpTo => (HPos::Right, FontTransform::None),
                    Setting::Upright => (HPos::Right, FontTransform::Rotate270),
                };
                let colour =
                    if *setting == Setting::OnInk { theme.on(self.ink) } else { theme.colour(self.ink) };
                let style = (FONT_FAMILY, font_size).into_font().transform(turn).color(&colour);
                backend.draw_text(words, &style.pos(Pos::new(side, VPos::Center)), pixel(at))
            }
        };
        painted.is_ok()
    }
}

impl Chart {
    /// An SVG file in the light theme, made taller than `size` if its rows need that.
    pub fn svg(&self, size: [f64; 2], lang: Lang) -> String {
        self.svg_over(None, size, lang)
    }

    pub fn svg_over(&self, earth: Option<&Earth>, [width, height]: [f64; 2], lang: Lang) -> String {
        // Plotters takes whole coordinates, so the picture is drawn large and shown small.
        const FINE: f64 = 10.0;
        // The SVG backend divides font sizes by this.
        const FONT_SCALE: f64 = 1.24;
        let size = [width, height.max(self.least_height())];
        let drawing =
            self.lay_out(Stage { size, lang, view: View::default(), earth, measure: &estimate_width });
        let [fine_width, fine_height] = drawing.size.map(|side| (side * FINE) as u32);
        let mut svg = String::new();
        let mut backend = SVGBackend::with_string(&mut svg, (fine_width, fine_height));
        for stroke in &drawing.strokes {
            stroke.paint(&mut backend, Theme::Light, FINE, FONT_SIZE * FINE * FONT_SCALE);
        }
        drop(backend);
        let shown = format!(r#"width="{:.0}" height="{:.0}" stroke-linejoin="round""#, size[0], size[1]);
        svg.replacen(&format!(r#"width="{fine_width}" height="{fine_height}""#), &shown, 1)
    }
}
