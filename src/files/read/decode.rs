//! Bytes to text, in whatever encoding they were saved.

use super::words;
use crate::scenario::Diagnostic;
use crate::text::read as say;
use chardetng::EncodingDetector;
use encoding_rs::{Encoding, GB18030, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

/// Bytes that a guess looks at.
const SAMPLE: usize = 1 << 16;
/// With fewer non-ASCII bytes than this, statistics cannot tell the code pages apart.
const TELLING: usize = 64;

/// The text, with a note if its encoding was a guess. `label` names the encoding of a file with no byte-order mark.
pub(super) fn text<'a>(
    bytes: &'a [u8],
    label: Option<&str>,
) -> Result<(Cow<'a, str>, Option<Diagnostic>), Diagnostic> {
    let known = |label: &str| {
        Encoding::for_label(label.as_bytes()).ok_or_else(|| Diagnostic::error(say::unknown_encoding(label)))
    };
    let chosen = label.map(known).transpose()?;
    let (marked, mark_length) = Encoding::for_bom(bytes).unzip();
    let bytes = &bytes[mark_length.unwrap_or(0)..];
    let certain =
        marked.or(chosen).or_else(|| wide(bytes)).or_else(|| str::from_utf8(bytes).ok().map(|_| UTF_8));
    let encoding = certain.unwrap_or_else(|| guess(bytes));
    let (text, damaged) = encoding.decode_without_bom_handling(bytes);
    let start = || text.chars().take(1000);
    if start().filter(|c| c.is_control() && !c.is_whitespace()).count() * 20 >= start().count().max(40) {
        return Err(Diagnostic::error(say::NOT_A_TABLE));
    }
    if damaged {
        let before = text.split('\u{fffd}').next().unwrap_or_default();
        let row = before.matches('\n').count().max(before.matches('\r').count()) + 1;
        return Err(Diagnostic::error(say::damaged_text(encoding.name())).rows([row as u32]));
    }
    let sample =
        || text.split([',', ';', '\t', '\r', '\n']).find(|cell| !cell.is_ascii()).unwrap_or_default();
    let note = certain.is_none().then(|| say::guessed_encoding(encoding.name(), words::excerpt(sample())));
    Ok((text, note.map(Diagnostic::note)))
}

/// UTF-16 without a mark shows in the zero half of each digit and separator.
fn wide(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(SAMPLE)].chunks_exact(2);
    let zeros = |half: usize| pairs.clone().filter(|pair| pair[half] == 0 && pair[1 - half] != 0).count();
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(half, _)| zeros(half) * 4 > pairs.len() && zeros(half) > 4 * zeros(1 - half))
        .map(|(_, encoding)| encoding)
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let start = Encoding::ascii_valid_up_to(bytes).saturating_sub(16);
    let sample = &bytes[start..bytes.len().min(start + SAMPLE)];
    let mut detector = EncodingDetector::new();
    detector.feed(sample, start + sample.len() == bytes.len());
    let likeliest = detector.guess(None, false);
    let high = sample.iter().filter(|byte| !byte.is_ascii()).count();
    let stray: usize = sample.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    // The everyday Chinese characters are pairs of bytes from 0xA1 up.
    let paired = sample
        .split(u8::is_ascii)
        .all(|run| run.len().is_multiple_of(2) && run.iter().all(|&byte| byte > 0xa0));
    // The "öß" of "Größe" is such a pair too, but it stands inside a Latin word.
    let inside = |window: &&[u8]| {
        window[0].is_ascii_alphabetic() && window[1] > 0xa0 && window[3].is_ascii_lowercase()
    };
    if paired && high < TELLING && sample.windows(4).filter(inside).count() * 2 < high {
        GB18030
    } else if !paired && stray * 5 <= high {
        UTF_8
    } else if likeliest == GBK {
        GB18030
    } else if high < TELLING && sample.split(u8::is_ascii).all(|run| run.len() < 4) {
        WINDOWS_1252
    } else {
        likeliest
    }
}
