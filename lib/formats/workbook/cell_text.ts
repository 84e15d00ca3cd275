// Names that a spreadsheet would alter, such as one that ends in a space, go in quotation marks
// with JSON's escapes. So they survive exactly, and a space typed by accident does no harm.

const FRAGILE = /^[\s"#]|\s$|[\p{C}\p{Zl}\p{Zp}]|_x[\da-f]{1,4}_/iu;

export function toCellText(text: string): string {
  if (!FRAGILE.test(text) && text === text.normalize("NFC")) return text;
  const escaped = (part: string): string =>
    part.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const quoted = JSON.stringify(text).replace(/[\p{C}\p{Zl}\p{Zp}]|_(?=x)/giu, escaped);
  return quoted === quoted.normalize("NFC") ? quoted : quoted.replace(/[^ -~]/g, escaped);
}

export function fromCellText(text: string): string {
  if (!/^".*"$/s.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
