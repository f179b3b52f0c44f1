//! The worker that reads and writes workbooks and archives. The page loads it only when it is first needed.

use freightfront::export;
use freightfront::files::read::{self, File, Reading};
use freightfront::files::write;
use freightfront::wire::{self, Bytes, FileReply, FileTask};

fn main() {
    wire::serve(|task: FileTask| wire::post(&run_task(task)));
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
