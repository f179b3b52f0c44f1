//! The worker that reads and writes workbooks and archives. It runs the page's own program, so that the two share
//! one download of all that they have in common.

use crate::widgets::fetched;
use freightfront::export;
use freightfront::files::read::{self, File, Reading};
use freightfront::files::write;
use freightfront::wire::{self, Bytes, FileReply, FileTask};
use wasm_split_helpers::SplitLoaderError;

pub async fn start() {
    if fetched(serve()).await.is_err() {
        wire::post_not_loaded();
    }
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(files, fallible))]
fn serve() -> Result<(), SplitLoaderError> {
    wire::serve(|task: FileTask| wire::post(&run_task(task)));
    Ok(())
}

fn run_task(task: FileTask) -> FileReply {
    let unpacked = |files: Vec<(String, Bytes)>| -> Vec<File> {
        files.into_iter().map(|(name, bytes)| File { name, bytes: bytes.0.to_vec() }).collect()
    };
    let written = match task {
        FileTask::Read { files, current, options } => {
            return FileReply::Read(read::read(&unpacked(files), Some(&current), &options));
        }
        FileTask::Review { files, current, options } => {
            return FileReply::Review(read::review(&unpacked(files), Some(&current), &options));
        }
        FileTask::Generate(problem, size, seed) => {
            let scenario = problem.generate(size as usize, seed.into());
            return FileReply::Read(Ok(Reading { scenario, remarks: Vec::new() }));
        }
        FileTask::DecisionTable(name, bytes, options) => {
            return FileReply::DecisionTable(read::decision_table(
                &File { name, bytes: bytes.0.to_vec() },
                &options,
            ));
        }
        FileTask::Instances(name, files) => {
            return FileReply::Instances(read::instances(&name, &unpacked(files), &Default::default()));
        }
        FileTask::Archive(files) => write::archive(unpacked(files)),
        FileTask::Xlsx(scenario) => write::xlsx(&scenario),
        FileTask::Zip(scenario) => write::zip(&scenario),
        FileTask::Template(problem, lang) => write::template(problem, lang),
        FileTask::Workbook(sheets, lang) => export::workbook(&sheets, lang),
    };
    FileReply::Written(written.map(|bytes| Bytes(bytes.as_slice().into())))
}
