// What notebooks/README.md lists: the lessons in order, and the lesson of each numbered result.
export const SYLLABUS = "notebooks/README.md";

export interface Lesson {
  number: string;
  title: string;
  /** The notebook's name. */
  file: string;
}

export interface Result {
  name: string;
  file: string;
  /** Such as `theorem-1` or `follow-up-theorem-8-7`. Rewording the heading does not change it. */
  anchor: string;
}

const LESSON_ROW = /^\| \[(\d+) ([^\]]+)\]\(([\w-]+\.ipynb)\)/gm;
const RESULT_ROW = /^\| ([A-Z][^|]*?) +\| \[(\d+)\]\(([\w-]+\.ipynb)\)/gm;

export function lessonsIn(syllabus: string): Lesson[] {
  return Array.from(
    syllabus.matchAll(LESSON_ROW),
    ([, number, title, file]) => ({ number, title, file }),
  );
}

/** The results, and the syllabus with each one's row linked to its anchor. */
export function linkResults(syllabus: string): { results: Result[]; linked: string } {
  const results: Result[] = [];
  const sections = syllabus.split(/^(?=## )/m).map((section) => {
    const prefix = /^## .*follow-up/.test(section) ? "follow-up-" : "";
    return section.replace(RESULT_ROW, (_, name, number, file) => {
      const anchor = prefix + name.toLowerCase().replace(/\W+/g, "-");
      results.push({ name, file, anchor });
      return `| [${name}](${file}#${anchor}) | [${number}](${file})`;
    });
  });
  return { results, linked: sections.join("") };
}
