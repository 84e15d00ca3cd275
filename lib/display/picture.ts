import { Buffer } from "node:buffer";
import { escapeMarkup } from "./safe_text.ts";

/** A finished chart. */
export interface Picture {
  /** A standalone SVG document. */
  svg: string;
  /** What it shows, in words. */
  alt: string;
}

/** An untrusted notebook strips inline SVG, and keeps an image with a data address. */
export function pictureHtml({ svg, alt }: Picture): string {
  const data = Buffer.from(svg).toString("base64");
  return `<img src="data:image/svg+xml;base64,${data}" alt="${
    escapeMarkup(alt)
  }" style="max-width:100%">`;
}
