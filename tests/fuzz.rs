//! Mutation fuzzing of the parsers that this project wrote. It needs no special compiler or flags.
//!
//! Each test runs a few hundred seeded inputs. `FUZZ_SECONDS=60 cargo test fuzz:: -- --nocapture`
//! keeps each going for that long, and `FUZZ_SEED` varies the inputs. An input that gives a new mix of
//! messages joins the corpus, which leads the search into the parsers' corners.

use freightfront::engine::Rng;
use freightfront::files::read::{self, File, Options};
use freightfront::files::write;
use freightfront::problems::examples::Example;
use freightfront::{Diagnostic, Instance, Kind, Row, Scenario};
use std::collections::BTreeSet;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{env, thread};

const QUICK_RUNS: u64 = 600;
const LONGEST_INPUT: usize = 1_500;
/// Generous, since the machine may be busy: a real hang never answers.
const HANG: Duration = Duration::from_secs(120);

#[rustfmt::skip]
const TOKENS: &[&str] = &[
    ",", ";", "\t", "\n", "\r", "\"", "'", " ", "\u{a0}", ".", "-", "+", "=", "%", ":", "/", "(", ")", "e", "0", "1", "9",
    "000", "1e308", "1e-320", "4294967296", "18446744073709551616", "-1", "NaN", "inf", "１", "．", "−", "İ", "万", "°", "′",
    "N", "W", "pm", "点", "¥", "$", "kg", "min", "(t)", "(-)", "单位：", "合计", "Total", "Note:", "sep=", "id", "name", "from",
    "to", "unit", "经纬度", "window", "problem", "\u{feff}", "\0", "EOF", "DIMENSION", "DEPOT_SECTION", "EXPLICIT",
];

const NUMBERS: &[&str] = &[
    "1,234.5",
    "1.234,5e3",
    "¥ 1 200/t",
    "70%",
    "8:30:15 pm",
    "114°18′36″E",
    "=\"12\"",
    "1.2万吨",
    "8点30分",
];

const LAYOUTS: &[&str] = &[
    "表3 需求点,,,单位：吨\n序号,城市,经纬度,需求量/kg\n1,武汉,\"114.3,30.5\",\"1,234\"\n,合计,,1234\n注：无\n",
    "id;Position;;Demand;;\n;lon;lat;low;mode;high\n;°;°;t;t;t\nA;121,5;31;1;2;3\n",
    "min\tPlant\tR1\nPlant\t0\t90\nR1\t60/90/120\t0\n",
    "name,value,unit\nproblem,relief,\nRoad speed (mph),50,\ndeadline,90,min\n",
    "id,x,y,window,water (units),Tea,unit\nR1,1,2,8:00-9:30,5,6,t\n",
    "1,2,3,4,5,6\n0,0,0,7,8,9\n7,8,9,0,0,0\n",
];

const PRINS: &[&str] =
    &["3\n2\n\n0 0\n9 9\n\n1 2\n3 4\n5 6\n\n70\n\n140\n140\n\n11\n12\n13\n\n900\n800\n\n100\n\n0\n"];

const CVRPLIB: &[&str] = &[
    "NAME : a\nTYPE : CVRP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 10\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n\
     3 6 8\nDEMAND_SECTION\n1 0\n2 4\n3 5\nDEPOT_SECTION\n1\n-1\nEOF\n",
    "NAME: b\nTYPE: CVRP\nDIMENSION: 3\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_ROW\n\
     EDGE_WEIGHT_SECTION\n5\n7 2\nDEMAND_SECTION\n1 0\n2 4\n3 5\nDEPOT_SECTION\n1\n-1\n",
];

fn mutated(corpus: &[Vec<u8>], rng: &mut Rng) -> Vec<u8> {
    let mut bytes = corpus[rng.below(corpus.len())].clone();
    for _ in 0..=rng.below(4) {
        let start = rng.below(bytes.len() + 1);
        let span = start..bytes.len().min(start + [0, 0, 1, 1, 3, 12, 60][rng.below(7)]);
        let other = &corpus[rng.below(corpus.len())];
        let inserted = match rng.below(10) {
            0 => vec![rng.below(256) as u8],
            1 | 2 => Vec::new(),
            3 => bytes[span.clone()].repeat(2 + rng.below(20)),
            4 => other[rng.below(other.len() + 1)..].iter().take(40).copied().collect(),
            _ => TOKENS[rng.below(TOKENS.len())].into(),
        };
        bytes.splice(span, inserted);
    }
    bytes.truncate(LONGEST_INPUT);
    bytes
}

/// The messages without the values that they quote.
fn kinds(remarks: &[Diagnostic]) -> String {
    let kind = |remark: &Diagnostic| {
        let message = remark.message.to_string();
        let unquoted = message.split(['“', '”']).step_by(2).flat_map(str::chars);
        unquoted.filter(char::is_ascii_alphabetic).take(14).collect::<String>()
    };
    remarks.iter().map(kind).collect::<BTreeSet<_>>().into_iter().collect()
}

/// `target` returns a summary of what the parser did.
fn fuzz(name: &str, mut corpus: Vec<Vec<u8>>, target: fn(&[u8]) -> String) {
    let setting = |name| env::var(name).ok().map(|value| value.parse::<u64>().unwrap());
    let (seconds, mut rng) = (setting("FUZZ_SECONDS"), Rng::new(setting("FUZZ_SEED").unwrap_or(1)));
    let ((inputs, queue), (answers, summaries)) = (mpsc::channel::<Vec<u8>>(), mpsc::channel());
    thread::spawn(move || queue.iter().try_for_each(|input| answers.send(target(&input))));
    let (started, mut seen, mut runs) = (Instant::now(), BTreeSet::new(), 0);
    while seconds.map_or(runs < QUICK_RUNS, |seconds| started.elapsed().as_secs() < seconds) {
        let batch: Vec<Vec<u8>> = (0..200).map(|_| mutated(&corpus, &mut rng)).collect();
        // If the target has died, its answers show on which input.
        batch.iter().for_each(|input| drop(inputs.send(input.clone())));
        for input in batch {
            match summaries.recv_timeout(HANG) {
                Ok(summary) => corpus.extend(seen.insert(summary).then_some(input)),
                Err(RecvTimeoutError::Timeout) => panic!("{name} hangs on b\"{}\"", input.escape_ascii()),
                Err(RecvTimeoutError::Disconnected) => {
                    panic!("{name} fails on b\"{}\"", input.escape_ascii())
                }
            }
            runs += 1;
        }
    }
    println!("{name}: {runs} inputs, {} kinds of outcome", seen.len());
    assert!(seen.len() > 5, "the inputs never got past the first check");
}

fn seeds(texts: &[&str]) -> Vec<Vec<u8>> {
    texts.iter().map(|text| text.as_bytes().to_vec()).collect()
}

/// Reads and checks a file. Either may refuse it, but never without an error.
fn load(files: &[File], current: Option<&Scenario>) -> String {
    match read::read(files, current, &Options::default()) {
        Ok(reading) => {
            assert!(!reading.remarks.iter().any(Diagnostic::is_error));
            let faults = Instance::build(&reading.scenario).err().unwrap_or_default();
            kinds(&reading.remarks) + &kinds(&faults.0[..faults.0.len().min(1)])
        }
        Err(faults) => {
            assert!(faults.0.iter().any(Diagnostic::is_error));
            kinds(&faults.0[..1])
        }
    }
}

fn file(name: &str, bytes: &[u8]) -> File {
    File { name: name.into(), bytes: bytes.into() }
}

#[test]
fn numbers() {
    fuzz("numbers", seeds(NUMBERS), |bytes| {
        let spec = Kind::Production.declaration().table("retailers").unwrap();
        let columns = ["lon", "x", "window_start", "Water"].map(String::from);
        let typed = String::from_utf8_lossy(bytes).into_owned();
        let mut rows = [Row { line: 2, cells: vec![typed.clone(); columns.len()] }];
        let remarks = read::tidy(spec, &columns, &mut rows, None);
        let is_read = |cell: &String| cell.parse::<f64>().is_ok_and(f64::is_finite);
        assert!(rows[0].cells.iter().all(|cell| is_read(cell) || typed.contains(cell)), "{rows:?}");
        let shape: BTreeSet<char> = typed.chars().filter(|c| !c.is_ascii_alphanumeric()).collect();
        let read: Vec<bool> = rows[0].cells.iter().map(is_read).collect();
        format!("{}{read:?}{:?}", kinds(&remarks), read.contains(&true).then_some(shape))
    });
}

#[test]
fn layout() {
    let tables = Example::all().flat_map(|example| write::folder(&example.scenario()));
    let first_rows =
        |file: File| file.bytes.split_inclusive(|&byte| byte == b'\n').take(4).flatten().copied().collect();
    fuzz("layout", tables.map(first_rows).chain(seeds(LAYOUTS)).collect(), |bytes| {
        let mut rng = Rng::new(bytes.iter().map(|&byte| u64::from(byte)).sum());
        let problem = Kind::LOGISTICS[rng.below(Kind::LOGISTICS.len())];
        let tables = problem.declaration().tables.iter().map(|spec| spec.name);
        let names: Vec<&str> = tables.chain(["data", "parameters", "traveltime"]).collect();
        let mut files = vec![file(&format!("{}.csv", names[rng.below(names.len())]), bytes)];
        if files[0].name == "traveltime.csv" {
            files.extend([file("other.csv", b"1,2,3,4,5,6"), file("retailsneed.csv", b"1,2,3\n4,5,6")]);
        }
        read::pasted_cells(&String::from_utf8_lossy(bytes));
        drop(read::decision_table(&files[0], &Options::default()));
        load(&files, Some(&problem.generate(2, 1)))
    });
}

#[test]
fn prins() {
    fuzz("prins", seeds(PRINS), |bytes| load(&[file("a.dat", bytes)], None));
}

#[test]
fn cvrplib() {
    fuzz("cvrplib", seeds(CVRPLIB), |bytes| load(&[file("a.vrp", bytes)], None));
}
