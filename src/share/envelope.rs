//! A value in a URL fragment: a tag, a version, a dot, then base64url of its deflated JSON and a CRC-32.

use crate::text::{Text, share as say};
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use serde::Serialize;
use serde::de::DeserializeOwned;

const VERSION: u32 = 1;
/// The most bytes that a link may unpack to.
pub const UNPACKED: usize = 8 << 20;

/// The tag is a word of letters that says what kind of link this is.
pub fn seal(tag: &str, value: &impl Serialize) -> String {
    seal_bytes(tag, &serde_json::to_vec(value).expect("links hold only text, numbers, lists and maps"))
}

pub fn open<T: DeserializeOwned>(tag: &str, fragment: &str) -> Result<T, Text> {
    // Read as text, as files are: a second kind of reader would double the page's JSON code.
    let json = String::from_utf8(open_bytes(tag, fragment)?).map_err(|_| say::BROKEN_LINK)?;
    serde_json::from_str(&json).map_err(|_| say::BROKEN_LINK)
}

fn seal_bytes(tag: &str, json: &[u8]) -> String {
    let mut packed = miniz_oxide::deflate::compress_to_vec(json, 9);
    packed.extend(crc32fast::hash(&packed).to_be_bytes());
    format!("{tag}{VERSION}.{}", BASE64.encode(packed))
}

fn open_bytes(tag: &str, fragment: &str) -> Result<Vec<u8>, Text> {
    let (version, data) =
        fragment.trim().strip_prefix(tag).and_then(|rest| rest.split_once('.')).ok_or(say::BROKEN_LINK)?;
    match version.parse() {
        Ok(VERSION) => {}
        Ok(newer) if newer > VERSION => return Err(say::newer_link(newer)),
        _ => return Err(say::BROKEN_LINK),
    }
    let bytes = BASE64.decode(data).map_err(|_| say::BROKEN_LINK)?;
    let whole =
        bytes.split_last_chunk().filter(|(packed, sum)| crc32fast::hash(packed).to_be_bytes() == **sum);
    decompress_to_vec_with_limit(whole.ok_or(say::BROKEN_LINK)?.0, UNPACKED).map_err(|fault| {
        match fault.status {
            TINFLStatus::HasMoreOutput => say::link_too_large(UNPACKED >> 20),
            _ => say::BROKEN_LINK,
        }
    })
}
