// A workbook made in the test, so that its cells can be read there.

import { execFileSync } from "node:child_process";

const ZIP = `
import io, json, sys, zipfile
packed = io.BytesIO()
with zipfile.ZipFile(packed, "w") as archive:
    for name, text in json.load(sys.stdin.buffer).items():
        archive.writestr(name, text)
sys.stdout.buffer.write(packed.getvalue())`;
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATED = `${SCHEMAS}/officeDocument/2006/relationships`;

function worksheet(rows) {
  const cell = (value, at) => (typeof value === "number" ? `<c r="${at}"><v>${value}</v></c>` : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`);
  const row = (values, line) => `<row r="${line}">${values.map((value, at) => cell(value, String.fromCharCode(65 + at) + line)).join("")}</row>`;
  return `<worksheet xmlns="${MAIN}"><sheetData>${rows.map((values, at) => row(values, at + 1)).join("")}</sheetData></worksheet>`;
}

function relationships(type, targets) {
  const links = targets.map((target, at) => `<Relationship Id="r${at}" Type="${RELATED}/${type}" Target="${target}"/>`);
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join("")}</Relationships>`;
}

/** An xlsx file to upload, from each sheet's rows by its name. It takes 26 columns, and does not escape text. */
export function workbook(name, sheets) {
  const paths = Object.keys(sheets).map((_, at) => `worksheets/sheet${at + 1}.xml`);
  const listed = Object.keys(sheets).map((sheet, at) => `<sheet name="${sheet}" sheetId="${at + 1}" r:id="r${at}"/>`);
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"/>`,
    "_rels/.rels": relationships("officeDocument", ["xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATED}"><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships("worksheet", paths),
    ...Object.fromEntries(Object.values(sheets).map((rows, at) => [`xl/${paths[at]}`, worksheet(rows)])),
  };
  return { name, mimeType: "application/octet-stream", buffer: execFileSync("python3", ["-c", ZIP], { input: JSON.stringify(parts) }) };
}
