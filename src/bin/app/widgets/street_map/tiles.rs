//! Fetches the tiles that one map has in view, and paints those that have come.

use super::Server;
use crate::browser::log_failure;
use freightfront::charts::drawing::{Patch, Theme, Tile, Viewport};
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlImageElement};

/// A view must rest this long before its tiles are asked for, so that none is fetched in passing.
const REST: Duration = Duration::from_millis(200);
const KEPT: usize = 300;
/// How many zooms up a missing tile's stand-in may be.
const COARSER: u32 = 3;

#[derive(Clone, Copy)]
pub struct Tiles {
    /// No tile of the view could be fetched.
    pub(super) have_failed: RwSignal<bool>,
    arrived: Trigger,
    /// By address, oldest first.
    images: StoredValue<Vec<(String, HtmlImageElement)>, LocalStorage>,
    on_arrival: StoredValue<JsValue, LocalStorage>,
}

fn is_whole(image: &HtmlImageElement) -> bool {
    image.complete() && image.natural_width() > 0
}

impl Tiles {
    pub fn new() -> Self {
        let arrived = Trigger::new();
        // One painting serves all the tiles that come within a frame. The map may be gone by then.
        let is_due = StoredValue::new(false);
        let repaint =
            move || is_due.try_update_value(std::mem::take).into_iter().for_each(|_| arrived.notify());
        let on_arrival = Closure::<dyn Fn()>::new(move || {
            if is_due.try_update_value(|is_due| std::mem::replace(is_due, true)) == Some(false) {
                request_animation_frame(repaint);
            }
        });
        Tiles {
            have_failed: RwSignal::new(false),
            arrived,
            images: StoredValue::new_local(Vec::new()),
            on_arrival: StoredValue::new_local(on_arrival.into_js_value()),
        }
    }

    fn image(self, address: &str) -> Option<HtmlImageElement> {
        self.images.read_value().iter().find(|(other, _)| other == address).map(|(_, image)| image.clone())
    }

    fn request(self, address: String) {
        let Ok(image) = HtmlImageElement::new() else { return };
        let on_arrival = self.on_arrival.get_value();
        image.set_onload(Some(on_arrival.unchecked_ref()));
        image.set_onerror(Some(on_arrival.unchecked_ref()));
        image.set_src(&address);
        self.images.update_value(|images| {
            images.drain(..images.len().saturating_sub(KEPT));
            images.push((address, image));
        });
    }

    /// For the effect that paints the map, which then runs again as tiles arrive.
    pub fn paint(self, context: &CanvasRenderingContext2d, viewport: &Viewport, theme: Theme, ratio: f64) {
        let server = Server::chosen();
        if !server.is_on {
            // Those that failed are then tried again next time.
            return self.images.set_value(Vec::new());
        }
        self.arrived.track();
        let (tiles, mut missing, mut failed) = (viewport.tiles(), Vec::new(), 0);
        let mut stand_ins: Vec<Tile> = Vec::new();
        for tile in &tiles {
            let address = tile.address(server.template());
            match self.image(&address) {
                Some(image) if is_whole(&image) => continue,
                Some(image) => failed += usize::from(image.complete()),
                None => missing.push(address),
            }
            let coarser = (1..=COARSER.min(tile.zoom)).map(|up| Tile {
                zoom: tile.zoom - up,
                x: tile.x >> up,
                y: tile.y >> up,
            });
            let mut ready = coarser.filter(|tile| {
                self.image(&tile.address(server.template())).is_some_and(|image| is_whole(&image))
            });
            stand_ins.extend(ready.next().filter(|tile| !stand_ins.contains(tile)));
        }
        self.have_failed.set(failed > 0 && failed == tiles.len());
        let fetch = move || missing.into_iter().for_each(|address| self.request(address));
        if let Ok(timer) = set_timeout_with_handle(fetch, REST) {
            on_cleanup(move || timer.clear());
        }
        let mut is_any_drawn = false;
        for tile in stand_ins.into_iter().chain(tiles) {
            let Some(image) = self.image(&tile.address(server.template())).filter(is_whole) else { continue };
            for patch in viewport.patches(tile) {
                log_failure("draw a tile", draw(context, &image, patch, ratio));
                is_any_drawn = true;
            }
        }
        log_failure("draw a tile", context.reset_transform());
        if is_any_drawn {
            // A street map's colours would compete with the routes'.
            context.set_fill_style_str(if theme == Theme::Dark { "#1a2029c4" } else { "#ffffff66" });
            let [width, height] = viewport.plot().high.map(|side| side * ratio);
            context.fill_rect(0.0, 0.0, width, height);
        }
    }
}

fn draw(
    context: &CanvasRenderingContext2d,
    image: &HtmlImageElement,
    patch: Patch,
    ratio: f64,
) -> Result<(), JsValue> {
    // Patches overlap by this share, or seams would show between them.
    const OVERLAP: f64 = 0.006;
    let [[x, y], right, below] = patch.corners.map(|corner| corner.map(|part| part * ratio));
    context.set_transform(right[0] - x, right[1] - y, below[0] - x, below[1] - y, x, y)?;
    let [left, top, side] =
        [patch.from[0], patch.from[1], patch.side].map(|share| share * f64::from(image.natural_width()));
    let grown = 1.0 + OVERLAP;
    context.draw_image_with_html_image_element_and_sw_and_sh_and_dx_and_dy_and_dw_and_dh(
        image, left, top, side, side, 0.0, 0.0, grown, grown,
    )
}
