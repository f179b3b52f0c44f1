//! Mutation fuzzing of the parsers that this project wrote. It needs no special compiler or flags.
//!
//! Each test runs a few hundred seeded inputs. `FUZZ_SECONDS=60 cargo test fuzz::layout -- --nocapture`
//! keeps one going for that much CPU time, and `FUZZ_SEED` varies the inputs. An input that gives a new mix of
//! messages joins the corpus, which leads the search into the parsers' corners.

use freightfront::engine::Rng;
use freightfront::files::read::{self, File, Options};
use freightfront::files::write;
use freightfront::problems::examples::Example;
use freightfront::{Diagnostic, Instance, Kind, Plan, Row, Scenario, Table};
use std::collections::BTreeSet;
use std::io::{Cursor, Read, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{env, fs, thread};
use zip::write::SimpleFileOptions;

const QUICK_RUNS: u64 = 600;
const LONGEST_INPUT: usize = 4_000;
/// The processor seconds without an answer that count as a hang. The other tests' count too, so it is generous.
const HANG: u64 = 300;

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

/// Files that name no table. `|` parts two files.
const LOOSE: &[&str] = &[
    "Shop,\"Lat, Lon\",Boxes,Hours,,Van,Capacity\nDepot,\"31.81, 117.24\",,,,Blue,9\nA,\"31.84, 117.32\",6,1-3pm\n",
    "车辆载重,8\n编号,坐标,,类型,货物量（kg）,时间窗,\n0,20,20,仓库,0,0,400\n1,32,25,客户,6,100,130\n\n车型,容量,每公里运费(元)\n大,9,2\n",
    "x,y,load,vehicle_capacity\n0,0,0,9\n3,4,5,9\n6,8,7,9\n|0,6,12\n6,0,inf\n12,9,0\n",
    "Depot,Yard,Lat,51.41,Lon,-2.56\nLeave at,5:00,Vans,3\n\nShop,GPS,Boxes,Deliver by\nA,51.4 -2.5,6,2025-09-18 09:00\n\nAllow 10 min a stop; $2 per km，每小时20公里\n",
    "Place,Role,Lat,Lon,Stock,Need,Urgency (1 most)\nS,Supply,13.6,123.1,50\nA,Town,13.4,123.4,,20,1\n|,Big,Small\nCapacity,9,7\nCount,2,3\nSpeed,4,5\n",
    "id,name,x,y\n0,Yard,0,0\n1,A,3,4\n|id,quantity\n1,5\n|minutes,Yard,A\nYard,0,6\nA,6,0\n",
];

const PRINS: &[&str] =
    &["3\n2\n\n0 0\n9 9\n\n1 2\n3 4\n5 6\n\n70\n\n140\n140\n\n11\n12\n13\n\n900\n800\n\n100\n\n0\n"];

const CVRPLIB: &[&str] = &[
    "NAME : a\nTYPE : CVRP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 10\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n\
     3 6 8\nDEMAND_SECTION\n1 0\n2 4\n3 5\nDEPOT_SECTION\n1\n-1\nEOF\n",
    "NAME: b\nTYPE: CVRP\nDIMENSION: 3\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_ROW\n\
     EDGE_WEIGHT_SECTION\n5\n7 2\nDEMAND_SECTION\n1 0\n2 4\n3 5\nDEPOT_SECTION\n1\n-1\n",
];

const FLEETS: &[&str] = &[
    "NAME: c\nTYPE: HFVRPTW\nDIMENSION: 3\nVEHICLES: 2\nDISTANCE: 90\nSERVICE_TIME: 2\nVEHICLES_MAX_DURATION: 99\n\
     EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 6 8\nDEMAND_SECTION\n1 0\n2 4\n3 5\n\
     TIME_WINDOW_SECTION\n1 0 90\n2 5 50\n3 0 70\nCAPACITY_SECTION\n1 9\n2 5\nVEHICLES_FIXED_COST_SECTION\n1 100\n2 0\n\
     VEHICLES_DEPOT_SECTION\n1 1\n2 1\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 2 3\n2 3\nDISPLAY_DATA_SECTION\n1 0 0\n2 1 1\n\
     3 2 2\nDEPOT_SECTION\n1\nEOF\n",
];

const SOLOMON: &[&str] = &[
    "A\n\nVEHICLE\nNUMBER CAPACITY\n3 16\n\nCUSTOMER\nCUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n\n\
     0 20 20 0 0 400 0\n1 32 25 6 100 130 10\n2 8 29 9 40 70 10\n",
];

const CORDEAU: &[&str] = &[
    "2 3 2 2\n0 16\n0 16\n1 32 25 0 6 1 2 1 2\n2 8 29 0 9 1 2 1 2\n3 20 20 0 0 0 0\n4 40 5 0 0 0 0\n",
    "6 1 2 1\n500 16\n1 32 25 5 6 1 1 1 10 90\n2 8 29 5 9 1 1 1 0 200\n3 20 20 0 0 0 0 0 1000\n",
];

const FORMULAS: &[&str] = &[
    "-2^2 + x**2/(y - 1.5e2)",
    "（x＋１）÷２ × y² − 2⁻¹",
    "SQRT(v[3])*Abs(y) + ln(e) + cos(PI())",
    "if(x ≥ 3, min(x, y, 0), round(max(v[1], w[x])))",
    "sum(i, 1, n, prod(j, i, 3, w[i]*v[j])) <= 9",
    "1 <= x + y = 4",
];

const DECISIONS: &[&str] = &[
    "Bids\nid,price (-),quality ↑,pH (best 6-8)\nA,1,2,7\nB,3,1,9\nweights,0.5,30%,1\n",
    "年份,成本,收益,,working\n类型,极小型,正向,,1\n2020,1,2,,3\n2021,3,5,,4\n\n合计,4,7\n",
    "criterion,A,B,direction,weight\nprice,1,2,min,2\nspeed,4,3,max,1\n",
    "1;2,5;3\n2;5;6\n3;1;1\n",
];

/// A sheet, and after `|` the code of its number format.
const XLSX: &[&str] = &[
    r#"<cols><col min="2" max="3" hidden="1"/></cols><sheetData><row r="1"><c r="A1" t="str"><v>id</v></c><c r="B1" t="inlineStr"><is><t>demand</t></is></c></row><row r="2" hidden="1"><c r="A2" s="1"><v>7</v></c><c r="B2" s="1"><f>1+2</f><v>0</v></c></row><row><c t="e"><v>#N/A</v></c><c s="2"><v>0.7</v></c></row></sheetData><mergeCells><mergeCell ref="B2:B3"/></mergeCells>|[$€-2] #,##0.0&quot; kg&quot;;[Red]\-000%"#,
    r#"<sheetData><row r="1"><c r="A1" t="str"><v>id</v></c><c r="B1" t="str"><v>deadline</v></c></row><row r="2"><c r="A2"><v>1</v></c><c r="B2" s="1"><v>1.25</v></c></row></sheetData>|[h]:mm"#,
];

const ODS: &[&str] = &[
    r#"<table:table table:name="cities"><table:table-column table:visibility="collapse" table:number-columns-repeated="2"/><table:table-row><table:table-cell><text:p>id</text:p></table:table-cell><table:table-cell><text:p>de<text:s text:c="2"/>mand</text:p></table:table-cell></table:table-row><table:table-row table:number-rows-repeated="2" table:visibility="filter"><table:table-cell table:number-rows-spanned="2" office:value-type="percentage" office:value="0.7"><text:p>70%</text:p></table:table-cell><table:covered-table-cell/><table:table-cell table:formula="of:=1" table:number-columns-repeated="3" office:value-type="time" office:time-value="PT1H30M5S"/><table:table-cell office:value-type="float" office:value="5"><text:p>5 kg</text:p></table:table-cell></table:table-row></table:table>"#,
];

fn mutated(corpus: &[Vec<u8>], rng: &mut Rng) -> Vec<u8> {
    let mut bytes = corpus[rng.below(corpus.len())].clone();
    for _ in 0..=rng.below(4) {
        let start = rng.below(bytes.len() + 1);
        let span = start..bytes.len().min(start + [0, 0, 1, 1, 3, 12, 60][rng.below(7)]);
        let other = &corpus[rng.below(corpus.len())];
        let inserted = match rng.below(12) {
            // Binary records keep their places only if the length stays.
            10 | 11 => span.clone().map(|_| [0, 1, 255, rng.below(256) as u8][rng.below(4)]).collect(),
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

/// Where the system does not tell, the time since `started`.
fn cpu_seconds(started: Instant) -> u64 {
    const TICKS: u64 = 100;
    let used = || {
        let status = fs::read_to_string("/proc/self/stat").ok()?;
        status.split(' ').skip(13).take(2).map(|ticks| ticks.parse::<u64>().ok()).sum::<Option<u64>>()
    };
    used().map_or(started.elapsed().as_secs(), |ticks| ticks / TICKS)
}

/// `target` returns a summary of what the parser did.
fn fuzz(name: &str, mut corpus: Vec<Vec<u8>>, target: fn(&[u8]) -> String) {
    let setting = |name| env::var(name).ok().map(|value| value.parse::<u64>().unwrap());
    let (seconds, mut rng) = (setting("FUZZ_SECONDS"), Rng::new(setting("FUZZ_SEED").unwrap_or(1)));
    let ((inputs, queue), (answers, summaries)) = (mpsc::channel::<Vec<u8>>(), mpsc::channel());
    thread::spawn(move || queue.iter().try_for_each(|input| answers.send(target(&input))));
    let (started, mut seen, mut runs) = (Instant::now(), BTreeSet::new(), 0);
    while seconds.map_or(runs < QUICK_RUNS, |seconds| cpu_seconds(started) < seconds) {
        let batch: Vec<Vec<u8>> = (0..200).map(|_| mutated(&corpus, &mut rng)).collect();
        // If the target has died, its answers show on which input.
        batch.iter().for_each(|input| drop(inputs.send(input.clone())));
        for input in batch {
            let mut silent_since = None;
            let summary = loop {
                match summaries.recv_timeout(Duration::from_secs(1)) {
                    Ok(summary) => break summary,
                    Err(RecvTimeoutError::Timeout) => {
                        let now = cpu_seconds(started);
                        let silence = now - *silent_since.get_or_insert(now);
                        assert!(silence < HANG, "{name} hangs on b\"{}\"", input.escape_ascii());
                    }
                    Err(RecvTimeoutError::Disconnected) => {
                        panic!("{name} fails on b\"{}\"", input.escape_ascii())
                    }
                }
            };
            corpus.extend(seen.insert(summary).then_some(input));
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
        let remarks = read::tidy(spec, &columns, &mut rows, read::Notation::default());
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
        load(&files, Some(&problem.generate(2, 1)))
    });
}

#[test]
fn guesses() {
    fuzz("guesses", seeds(LOOSE), |bytes| {
        let parts = bytes.split(|&byte| byte == b'|').zip(["a.csv", "b.csv", "c.csv"]);
        load(&parts.map(|(bytes, name)| file(name, bytes)).collect::<Vec<_>>(), None)
    });
}

#[test]
fn prins() {
    fuzz("prins", seeds(PRINS), |bytes| load(&[file("a.dat", bytes)], None));
}

#[test]
fn cvrplib() {
    fuzz("cvrplib", [seeds(CVRPLIB), seeds(FLEETS)].concat(), |bytes| load(&[file("a.vrp", bytes)], None));
}

#[test]
fn solomon() {
    fuzz("solomon", seeds(SOLOMON), |bytes| load(&[file("a.txt", bytes)], None));
}

#[test]
fn cordeau() {
    fuzz("cordeau", seeds(CORDEAU), |bytes| load(&[file("p01", bytes)], None));
}

#[test]
fn formulas() {
    fuzz("formulas", seeds(FORMULAS), |bytes| {
        let typed = String::from_utf8_lossy(bytes);
        let tables = [
            ("variables", "id,low,high,count\nx,-9,9,\ny,-9,9,\nv,-9,9,3"),
            ("objectives", "id,formula\nf,x\ng,y"),
            ("constraints", "formula\nx <= 9"),
            ("data", "w,n\n10,3\n20,\n30,"),
        ];
        let mut scenario = Scenario::new(Kind::Formulas);
        tables.iter().for_each(|(name, text)| scenario.put(Table::from_canonical_csv(name, text)));
        let table = if typed.contains('=') { "constraints" } else { "objectives" };
        scenario.table_mut(table).unwrap().set(0, "formula", &typed);
        let plan = Plan::from_json(r#"{"x": [3, -2, 1, 2, 4]}"#.into()).unwrap();
        let signs: BTreeSet<char> = typed.chars().filter(|c| "[(^<,".contains(*c)).collect();
        match Instance::build(&scenario) {
            Ok(instance) => format!("{signs:?}{}", instance.evaluate(&plan).broken.len()),
            Err(faults) => format!("{signs:?}{}", kinds(&faults.0)),
        }
    });
}

#[test]
fn decision_tables() {
    fuzz("decision tables", seeds(DECISIONS), |bytes| {
        match read::decision_table(&file("bids.csv", bytes), &Options::default()) {
            Ok(table) => kinds(&table.remarks),
            Err(faults) => kinds(&faults.0[..1]),
        }
    });
}

fn stored(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        let options = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
        archive.start_file(*name, options).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn load_workbook(name: &str, bytes: &[u8]) -> String {
    load(&[file(name, bytes)], Some(&Kind::Relief.generate(2, 1)))
}

#[test]
fn xlsx() {
    fuzz("xlsx", seeds(XLSX), |bytes| {
        let text = String::from_utf8_lossy(bytes);
        let (sheet, code) = text.split_once('|').unwrap_or((&text, "0"));
        let styles = format!(
            r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="{code}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="9"/></cellXfs></styleSheet>"#
        );
        let relation = |kind: &str, target: &str| {
            format!(
                r#"<Relationships><Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}" Target="{target}"/></Relationships>"#
            )
        };
        let parts = [
            ("[Content_Types].xml", "<Types/>"),
            ("_rels/.rels", &relation("officeDocument", "xl/workbook.xml")),
            ("xl/_rels/workbook.xml.rels", &relation("worksheet", "worksheets/sheet1.xml")),
            ("xl/workbook.xml", r#"<workbook><sheets><sheet name="cities" r:id="a"/></sheets></workbook>"#),
            ("xl/styles.xml", &styles),
            ("xl/worksheets/sheet1.xml", &format!("<worksheet>{sheet}</worksheet>")),
        ];
        load_workbook("a.xlsx", &stored(&parts))
    });
}

#[test]
fn ods() {
    fuzz("ods", seeds(ODS), |bytes| {
        let content = format!("<office:spreadsheet>{}</office:spreadsheet>", String::from_utf8_lossy(bytes));
        load_workbook("a.ods", &stored(&[("mimetype", ""), ("content.xml", &content)]))
    });
}

#[test]
fn xls() {
    let mut records = Vec::new();
    let mut sample = cfb::CompoundFile::open(Cursor::new(include_bytes!("inputs/formats.xls"))).unwrap();
    sample.open_stream("Workbook").unwrap().read_to_end(&mut records).unwrap();
    fuzz("xls", vec![records], |records| {
        let mut book =
            cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
        book.create_stream("Workbook").unwrap().write_all(records).unwrap();
        load_workbook("a.xls", book.into_inner().get_ref())
    });
}
