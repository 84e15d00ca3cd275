import { escapeMarkup } from "./safe_text.ts";

/** A finished chart. */
export interface Picture {
  /** What this result is. */
  kind: "picture";
  /** A standalone SVG document. */
  svg: string;
  /** What it shows, in words. */
  alt: string;
}

/** Uses an <img> with a data URL, because an untrusted notebook strips inline SVG. */
export function pictureHtml({ svg, alt }: Picture): string {
  const data = btoa(
    Array.from(new TextEncoder().encode(svg), (byte) => String.fromCharCode(byte)).join(""),
  );
  return `<img src="data:image/svg+xml;base64,${data}" alt="${
    escapeMarkup(alt)
  }" style="max-width:100%">`;
}
