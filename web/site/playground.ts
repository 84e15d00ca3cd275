// The playground as one HTML file, with its styles, its script and the library inside.
import { join } from "node:path";
import { command, ROOT } from "../../tools/command.ts";

export const ENTRIES = {
  page: "web/playground/ui/main.ts",
  worker: "web/playground/work/worker.ts",
};

/**
 * Bundles `entry` for a <script> element. Escaping "</script" and "<!--" is safe, because a bundle
 * has them only in strings and regular expressions.
 */
async function bundled(entry: string): Promise<string> {
  const flags = ["--quiet", "--minify", "--platform=browser", "--format=iife"];
  const code = await command(Deno.execPath(), ["bundle", ...flags, entry]);
  return code.replace(/<(?=\/script|!--)/gi, "\\x3c");
}

/** Joins the style sheets. Their order matters, since later rules override earlier ones. */
async function styles(): Promise<string> {
  const sheets = ["base", "frame", "case", "results", "review", "widths"]
    .map((name) => Deno.readTextFile(join(ROOT, `web/playground/styles/${name}.css`)));
  return (await Promise.all(sheets)).join("\n");
}

async function hashOf(script: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(script));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

export async function buildPlayground(): Promise<string> {
  const [script, worker, style] = await Promise.all([
    bundled(ENTRIES.page),
    bundled(ENTRIES.worker),
    styles(),
  ]);
  // The policy allows no hosts, so the browser itself blocks every network request.
  const policy = [
    "default-src 'none'",
    `script-src ${await hashOf(script)}`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Fair division playground</title>
<link rel="icon" href="data:,">
<style>
${style}</style>
</head>
<body>
<noscript>The playground works everything out in your browser, and needs JavaScript to do so.</noscript>
<script type="text/plain" id="worker">${worker}</script>
<script>${script}</script>
</body>
</html>
`;
}
