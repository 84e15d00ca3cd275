// The one importer of the workbook writer. Its reader is not used, because it fills in the whole
// rectangle up to the last styled cell.
export { writeXlsx } from "npm:hucre@1.0.0/xlsx";
