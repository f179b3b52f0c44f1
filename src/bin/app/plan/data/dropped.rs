//! The files in a drop, with those inside its folders.

use freightfront::scenario::limits;
use js_sys::{Array, Function, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DataTransfer, File, FileList, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry};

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
                let file =
                    called_back(|done, failed| entry.file_with_callback_and_callback(done, failed)).await;
                files.extend(file.map(JsCast::unchecked_into::<File>));
            }
        }
        files
    }
}

async fn children(folder: &FileSystemDirectoryEntry) -> Vec<FileSystemEntry> {
    let (reader, mut children) = (folder.create_reader(), Vec::new());
    let next =
        || called_back(|done, failed| drop(reader.read_entries_with_callback_and_callback(done, failed)));
    while let Some(batch) = next().await.map(|batch| Array::from(&batch)).filter(|batch| batch.length() > 0) {
        children.extend(batch.into_iter().map(JsCast::unchecked_into::<FileSystemEntry>));
    }
    children
}

async fn called_back(mut start: impl FnMut(&Function, &Function)) -> Option<JsValue> {
    let promise = Promise::new(&mut |done, failed| start(&done, &failed));
    JsFuture::from(promise).await.ok()
}
