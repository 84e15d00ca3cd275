// Every file of the site but the playground.
import { Addresses, PROJECT_ARCHIVE, siteName } from "./addresses.ts";
import { projectArchive } from "./archive.ts";
import { assetFiles } from "./assets.ts";
import { type Files, projectFile, projectText, SiteError } from "./files.ts";
import { type Neighbour, type Page, pageHtml } from "./layout.ts";
import { lessonPage } from "./lesson_page.ts";
import { licencesPage, type Notice } from "./licences.ts";
import { lessonsIn, linkResults, SYLLABUS } from "./syllabus.ts";
import { indexPage, markdownPage, sourcePage } from "./text_pages.ts";

export async function buildCourse(playgroundNotices: Notice[]): Promise<Files> {
  const syllabus = projectText(SYLLABUS);
  const lessons = lessonsIn(syllabus);
  const { results, linked } = linkResults(syllabus);
  const addresses = new Addresses(results);
  const files = assetFiles()
    .set("licences.html", pageHtml(licencesPage(playgroundNotices)))
    .set(PROJECT_ARCHIVE, projectArchive(lessons));

  async function add(path: string, make: () => Page | Promise<Page>): Promise<void> {
    try {
      files.set(siteName(path), pageHtml(await make()));
    } catch (error) {
      throw error instanceof SiteError ? new SiteError(`${path}: ${error.message}`) : error;
    }
  }

  const home: Neighbour = { title: "Syllabus", address: siteName(SYLLABUS) };
  const stops = lessons.map(({ number, title, file }) => ({
    title: `${number} ${title}`,
    address: siteName(file),
  }));
  await add(SYLLABUS, () => ({ ...indexPage(linked, lessons, addresses), next: stops[0] }));
  for (const [k, lesson] of lessons.entries()) {
    const path = `notebooks/${lesson.file}`;
    const [previous, next] = [stops[k - 1] ?? home, stops[k + 1] ?? home];
    await add(
      path,
      async () => ({ ...await lessonPage(lesson, results, addresses), previous, next }),
    );
    files.set(lesson.file, projectFile(path));
  }

  // The set grows during this loop, because the pages added here can link to further files.
  for (const path of addresses.cited.add("README.md")) {
    if (files.has(siteName(path))) continue;
    if (path.endsWith(".ipynb")) {
      throw new SiteError(`${path} is cited, but is not in the syllabus.`);
    }
    if (path.endsWith(".md")) await add(path, () => markdownPage(path, addresses));
    else if (path.endsWith(".ts")) await add(path, () => sourcePage(path));
    else files.set(siteName(path), projectFile(path));
  }
  return files;
}
