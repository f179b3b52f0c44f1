//! The worker that reads and writes workbooks and archives. The page loads it only when it is first needed.

use freightfront::export;
use freightfront::files::read::{self, File, Reading};
use freightfront::files::write;
use freightfront::wire::{self, Bytes, Chore, Done};

fn main() {
    wire::serve(|chore: Chore| wire::post(&carry_out(chore)));
}

fn carry_out(chore: Chore) -> Done {
    let unpacked = |files: Vec<(String, Bytes)>| {
        files.into_iter().map(|(name, bytes)| File { name, bytes: bytes.0.to_vec() })
    };
    let written = match chore {
        Chore::Read { files, current, options } => {
            return Done::Read(read::read(&unpacked(files).collect::<Vec<_>>(), Some(&current), &options));
        }
        Chore::Generate(problem, size, seed) => {
            let scenario = problem.generate(size as usize, seed.into());
            return Done::Read(Ok(Reading { scenario, remarks: Vec::new() }));
        }
        Chore::Xlsx(scenario) => write::xlsx(&scenario),
        Chore::Zip(scenario) => write::zip(&scenario),
        Chore::Template(problem, lang) => write::template(problem, lang),
        Chore::Workbook(sheets, lang) => export::workbook(&sheets, lang),
    };
    Done::Written(written.map(|bytes| Bytes(bytes.as_slice().into())))
}
