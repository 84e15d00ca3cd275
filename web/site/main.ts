// Builds the site: deno task site [FOLDER]
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../tools/command.ts";
import { buildCourse } from "./course.ts";
import { SiteError } from "./files.ts";
import { checkFolder, writeSite } from "./folder.ts";
import { asComment, playgroundNotices } from "./licences.ts";
import { buildPlayground } from "./playground.ts";

const USAGE = "Usage: deno task site [FOLDER]\nFOLDER is the project's site/ unless you name one.";

function chosenFolder([given, ...rest]: string[]): string {
  if (given === undefined) return join(ROOT, "site");
  if (given === "" || given.startsWith("-") || rest.length > 0) {
    throw new SiteError(`Expected one folder, and found ${JSON.stringify(Deno.args)}.\n${USAGE}`);
  }
  // A task runs in the project's top folder. INIT_CWD is the folder that the user ran it from.
  return resolve(Deno.env.get("INIT_CWD") ?? ".", given);
}

if (Deno.args.some((arg) => arg === "--help" || arg === "-h")) {
  console.log(USAGE);
  Deno.exit();
}
try {
  const folder = chosenFolder(Deno.args);
  checkFolder(folder);
  // Bundling comes first, as it fetches the packages whose licences are then read.
  const playground = await buildPlayground();
  const notices = await playgroundNotices();
  const files = (await buildCourse(notices)).set(
    "playground.html",
    playground + asComment(notices),
  );
  writeSite(folder, files);
  console.log(`Built ${files.size} files. Open ${pathToFileURL(join(folder, "index.html"))}`);
} catch (error) {
  if (!(error instanceof SiteError)) throw error;
  console.error(error.message);
  Deno.exit(2);
}
