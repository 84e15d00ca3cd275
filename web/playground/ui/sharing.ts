// The ways in which something leaves the page: as a link on the clipboard, or as a file.
import { set } from "./store.ts";

const ONLY_HERE =
  "It works only on this computer. Anyone else needs a copy of this page, and can paste the link into it.";

/** Whether the page's address means nothing on another computer. */
export function isLocal(): boolean {
  return location.protocol === "file:" ||
    /^(?:localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
}

/** `seen` says what the link gives away. The toast stays until it is dismissed, as it is long. */
export async function copyLink(fragment: Promise<string>, seen: string): Promise<void> {
  const about = `${isLocal() ? ONLY_HERE : ""} ${seen}`;
  try {
    const link = location.href.split("#")[0] + await fragment;
    const toast = await Promise.resolve().then(() => navigator.clipboard.writeText(link)).then(
      () => ({ text: `Link copied. ${about}` }),
      () => ({ text: `The browser did not let the page copy. Copy this link. ${about}`, link }),
    );
    set({ toast });
  } catch (error) {
    set({ toast: { text: (error as Error).message } });
  }
}

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
}
