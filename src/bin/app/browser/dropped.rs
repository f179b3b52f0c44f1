//! The files in a drop, with those inside its folders.

use crate::text::plan::unreadable;
use crate::widgets::toast;
use freightfront::Diagnostics;
use freightfront::files::read::{check_sizes, is_readable};
use freightfront::scenario::limits;
use freightfront::wire::Bytes;
use js_sys::{Array, Function, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DataTransfer, File, FileList, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry};

/// Each file's name and bytes.
pub type Contents = Vec<(String, Bytes)>;

pub fn listed(list: Option<FileList>) -> Vec<File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect()
}

/// Stops just past the limit on files, for the reader to refuse.
pub fn files(transfer: &DataTransfer) -> impl Future<Output = Vec<File>> + use<> {
    // A drop shows its items only until its event has been handled.
    let (items, loose) = (transfer.items(), listed(transfer.files()));
    let entry = |index| items.get(index)?.webkit_get_as_entry().ok()?;
    let mut entries: Vec<FileSystemEntry> = (0..items.length()).filter_map(entry).collect();
    async move {
        if !entries.iter().any(FileSystemEntry::is_directory) {
            return loose;
        }
        let mut files = Vec::new();
        while let Some(entry) = entries.pop().filter(|_| files.len() <= limits::FILES) {
            if entry.name().starts_with('.') || entry.name() == "__MACOSX" {
                continue;
            } else if entry.is_directory() {
                entries.extend(children(entry.unchecked_ref()).await);
            } else {
                let entry: FileSystemFileEntry = entry.unchecked_into();
                let file = called_back(|done, failed| {
                    entry.file_with_callback_and_callback(done, failed);
                    Ok(())
                })
                .await;
                match file {
                    // Its folder tells the instances of a set apart.
                    Some(file) => files.push(
                        File::new_with_blob_sequence(
                            &Array::of1(&file),
                            entry.full_path().trim_start_matches('/'),
                        )
                        .unwrap_or_else(|_| file.unchecked_into()),
                    ),
                    None => toast::warn(unreadable(entry.name())),
                }
            }
        }
        files
    }
}

async fn children(folder: &FileSystemDirectoryEntry) -> Vec<FileSystemEntry> {
    let (reader, mut children) = (folder.create_reader(), Vec::new());
    loop {
        let batch = called_back(|done, failed| reader.read_entries_with_callback_and_callback(done, failed));
        match batch.await.map(|batch| Array::from(&batch)) {
            Some(batch) if batch.length() > 0 => {
                children.extend(batch.into_iter().map(JsCast::unchecked_into::<FileSystemEntry>))
            }
            Some(_) => return children,
            None => {
                toast::warn(unreadable(folder.name()));
                return children;
            }
        }
    }
}

/// `None` if the call failed, at once or later.
async fn called_back(mut start: impl FnMut(&Function, &Function) -> Result<(), JsValue>) -> Option<JsValue> {
    let mut started = Ok(());
    let promise = Promise::new(&mut |done, failed| started = start(&done, &failed));
    started.ok()?;
    JsFuture::from(promise).await.ok()
}

/// Of a file that the reader will pass over, only the name is taken.
pub async fn contents(files: &[File]) -> Result<Contents, Diagnostics> {
    let names: Vec<String> = files.iter().map(File::name).collect();
    let is_wanted = |name: &str| files.len() == 1 || is_readable(name);
    let size = |name: &str, file: &File| if is_wanted(name) { file.size() as u64 } else { 0 };
    check_sizes(names.iter().zip(files).map(|(name, file)| (name.as_str(), size(name, file))))?;
    let mut contents = Vec::new();
    for (name, file) in names.into_iter().zip(files) {
        let bytes = match is_wanted(&name) {
            true => {
                Uint8Array::new(&JsFuture::from(file.array_buffer()).await.map_err(|_| unreadable(&name))?)
            }
            false => Uint8Array::new_with_length(0),
        };
        contents.push((name, Bytes(bytes)));
    }
    Ok(contents)
}
