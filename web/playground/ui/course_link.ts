// The link back to the course. The playground may have been copied without the course, and cannot
// fetch a file to check. So it looks for a marker that the course's pages put in localStorage.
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
