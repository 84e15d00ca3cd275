import { SiteError } from "./files.ts";
import type { Result } from "./syllabus.ts";

/**
 * The anchors that each heading of a lesson takes. A result is stated under the heading that names
 * it or, if none does, in the first section that does.
 */
export function placeResults(prose: string, results: Result[]): (heading: string) => string[] {
  const sections = prose.split(/^## /m).slice(1)
    .map((text) => ({ heading: text.split("\n")[0], text: text.replace(/\s+/g, " ") }));
  const places = results.map(({ name, anchor }) => {
    const mention = new RegExp(`${name.replaceAll(".", "\\.")}(?!\\.?\\d)`);
    const section = sections.find(({ heading }) => mention.test(heading.split(":")[0])) ??
      sections.find(({ text }) => mention.test(text));
    if (!section) throw new SiteError(`The syllabus puts ${name} here, but no section names it.`);
    return { heading: section.heading, anchor };
  });
  return (heading) =>
    places.filter((place) => place.heading === heading).map(({ anchor }) => anchor);
}
