// Workbooks written part by part, for what no one library writes.
import { strToU8, zipSync } from "npm:fflate@0.8.4";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");

export const links = (...pairs) =>
  `<Relationships>${
    pairs.map(([type, target], k) =>
      `<Relationship Id="r${k}" Type="${RELATIONS}/${type}" Target="${target}"/>`
    ).join("")
  }</Relationships>`;

/** A cell is a number, a text, null, or `{ value, format, isStruck }`, or `{ type, xml }`. */
function cellXml(given, address, styles) {
  if (given === null) return "";
  const cell = typeof given === "object" ? given : { value: given };
  const { value, type = typeof value === "string" ? "inlineStr" : "n" } = cell;
  const xml = cell.xml ?? (type === "n" ? `<v>${value}</v>` : `<is><t>${escaped(value)}</t></is>`);
  return `<c r="${address}" s="${styles.push(cell) - 1}" t="${type}">${xml}</c>`;
}

function sheetXml({ rows, merges = [], before = "", moreRows = "" }, styles) {
  const data = rows.map((row, r) =>
    `<row r="${r + 1}">${
      row.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + (r + 1), styles)).join("")
    }</row>`
  );
  return `<worksheet>${before}<sheetData>${data.join("")}${moreRows}</sheetData><mergeCells>${
    merges.map((range) => `<mergeCell ref="${range}"/>`).join("")
  }</mergeCells></worksheet>`;
}

function stylesXml(styles) {
  const each = (xml) => styles.map(xml).join("");
  return `<styleSheet><numFmts>${
    each(({ format = "General" }, k) =>
      `<numFmt numFmtId="${164 + k}" formatCode="${escaped(format)}"/>`
    )
  }</numFmts><fonts><font><strike val="0"/></font><font><strike/></font></fonts><cellXfs>${
    each(({ isStruck }, k) => `<xf numFmtId="${164 + k}" fontId="${isStruck ? 1 : 0}"/>`)
  }</cellXfs></styleSheet>`;
}

/** The sheets are named S1, S2 and so on. `parts` adds parts, or replaces them. */
export function workbookOf(sheets, { parts = {}, settings = "", level = 6 } = {}) {
  const styles = [{}];
  const own = sheets.map((sheet, k) => [
    `xl/sheets/${k + 1}.xml`,
    sheet.isChart ? "<chartsheet/>" : sheetXml(sheet, styles),
  ]);
  const listed = sheets.map(({ state = "visible" }, k) =>
    `<sheet name="S${k + 1}" state="${state}" r:id="r${k}"/>`
  );
  const all = {
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook><sheets>${listed.join("")}</sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels": links(
      ...sheets.map(({ isChart }, k) => [isChart ? "chartsheet" : "worksheet", `/${own[k][0]}`]),
      ["styles", "styles.xml"],
      ["sharedStrings", "strings.xml"],
    ),
    "xl/styles.xml": stylesXml(styles),
    ...Object.fromEntries(own),
    ...parts,
  };
  const files = Object.entries(all).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level });
}
