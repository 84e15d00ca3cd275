// The ways in which something leaves the page: as a link on the clipboard, or as a file.
import { set } from "./store.ts";

const IS_LOCAL = location.protocol === "file:" ||
  /^(?:localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

/** A warning for a link that somebody else is to open. It is empty on a web host. */
export const REACH = IS_LOCAL
  ? "The link works only on this computer. Anyone else needs a copy of this page, and can paste the link into it."
  : "";

/** `about` says what the link gives away. The toast is long, so it stays until it is dismissed. */
export async function copyLink(fragment: Promise<string>, about: string): Promise<void> {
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

export function download(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
}
