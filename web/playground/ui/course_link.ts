// The way back to the course. The page may have been copied alone, and may ask for no file to find
// out, so it goes by the mark that the course's pages leave for their folder.
import { html, nothing, type View } from "./html.ts";

function isBesideCourse(): boolean {
  try {
    return localStorage.getItem(`course at ${new URL(".", location.href)}`) !== null;
  } catch {
    return false; // The browser forbids storage.
  }
}

const LINK = isBesideCourse()
  ? html`<a class="course" href="index.html">← The course</a>`
  : nothing;

export function courseLink(): View {
  return LINK;
}
