/// <reference lib="dom" />
// The page's entry point.
import { whenUnkept } from "./address.ts";
import { showDialogs } from "./dialog_view.ts";
import { render } from "./html.ts";
import { openAddress, openFiles } from "./opening.ts";
import { pageView } from "./page_view.ts";
import { paste } from "./paste.ts";
import { drawWith, lanes, refresh, set } from "./store.ts";

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  // Without this, the browser would navigate to the dropped file.
  event.preventDefault();
  document.body.toggleAttribute("data-dropping", event.type === "dragover");
  if (event.type === "drop") openFiles(event.dataTransfer.files);
}

drawWith(() => {
  render(pageView(), document.body);
  showDialogs();
});
whenUnkept(({ message }) =>
  set({ problem: `The address does not hold this case, so a reload would lose it. ${message}` })
);
for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, onDrag);
document.addEventListener("paste", paste);
addEventListener("hashchange", openAddress);
addEventListener("resize", refresh);
lanes.answer.warm();
refresh();
openAddress();
