import { join } from "node:path";
import type { LinkInput } from "../../web/playground/link.ts";
import type { InstanceInput } from "../../mod.ts";
import { ROOT } from "../command.ts";

export type Output = { output_type: string } & Record<string, unknown>;

/** Marks the cell that shows a lesson's running example, which the site links to the playground. */
export interface Example {
  /** Code that gives the instance once the last cell has run: usually its variable's name. */
  expression: string;
  /** What it gave, as data. It is stored with the outputs, and goes stale as they do. */
  instance?: InstanceInput;
  /** The method, objective, requirement or budget that the playground opens with. */
  opens?: LinkInput;
}

export interface Cell {
  cell_type: "code" | "markdown";
  metadata?: { example?: Example };
  source: string[];
  execution_count?: number | null;
  outputs?: Output[];
}

export interface Notebook {
  cells: Cell[];
}

export const FOLDER: string = join(ROOT, "notebooks");

/** The notebooks whose names contain one of `parts`, or all of them. */
export function notebookNames(parts: readonly string[] = []): string[] {
  const names = Array.from(Deno.readDirSync(FOLDER), ({ name }) => name)
    .filter((name) =>
      name.endsWith(".ipynb") && (parts.length === 0 || parts.some((part) => name.includes(part)))
    );
  if (names.length === 0) throw new Error(`No notebook's name contains ${parts.join(" or ")}.`);
  return names.sort();
}

export function readNotebook(name: string): Notebook {
  return JSON.parse(Deno.readTextFileSync(join(FOLDER, name)));
}

export function sources({ cells }: Notebook, type: Cell["cell_type"]): string[] {
  return cells.filter((cell) => cell.cell_type === type).map((cell) => cell.source.join(""));
}

/** The code of the folded solutions, each in a block of its own so that its names stay private. */
export function solutions(notebook: Notebook): string[] {
  return sources(notebook, "markdown").filter((text) => text.includes("<details>"))
    .flatMap((text) => Array.from(text.matchAll(/```ts\n(.*?)```/gs), ([, code]) => `{\n${code}}`));
}
