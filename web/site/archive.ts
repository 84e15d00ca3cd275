// The project as one download, because a notebook does not run without the library.
import { join } from "node:path";
import { zipSync } from "npm:fflate@0.8.4";
import { ROOT } from "../../tools/command.ts";
import { projectFile, SOURCE_FOLDERS } from "./files.ts";
import { type Lesson, SYLLABUS } from "./syllabus.ts";

const TOP_FILES = ["README.md", "deno.json", "deno.lock", "mod.ts"];
const LESSON_DATA = ["follow-up-tables.json", "invented-estate.csv"];

function filesIn(folder: string): string[] {
  return Array.from(Deno.readDirSync(join(ROOT, folder)))
    .filter(({ name, isSymlink }) => !name.startsWith(".") && !isSymlink)
    .flatMap(({ name, isFile }) => isFile ? [`${folder}/${name}`] : filesIn(`${folder}/${name}`));
}

/** Takes only known files from notebooks/, where the last lesson has readers keep their cases. */
export function projectArchive(lessons: Lesson[]): Uint8Array {
  const folders = SOURCE_FOLDERS.filter((folder) => folder !== "notebooks");
  const paths = [
    ...TOP_FILES,
    SYLLABUS,
    ...[...lessons.map(({ file }) => file), ...LESSON_DATA].map((name) => `notebooks/${name}`),
    ...[...folders, "notebooks/figures", "notebooks/support"].flatMap(filesIn),
  ];
  return zipSync(
    Object.fromEntries(paths.sort().map((path) => [`wef/${path}`, projectFile(path)])),
    // With a fixed date, the same sources give the same bytes.
    { mtime: new Date(2000, 0) },
  );
}
