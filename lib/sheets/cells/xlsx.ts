// The one importer of the workbook library. It is loaded only when a workbook is read or written.
export { type Cell, readXlsx, type Sheet, writeXlsx } from "npm:hucre@1.0.0/xlsx";
