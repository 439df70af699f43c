// A course page that embeds the site.
import { scratch } from "./outside.js";
import { serve } from "./server.js";

/** Shows a course page that holds this HTML, and gives its frame. */
export async function embed(t, page, html) {
  const course = await serve(scratch({ "index.html": `<!doctype html><link rel="icon" href="data:,">${html}` }));
  t.after(course.close);
  await page.goto(course.url);
  return page.frameLocator("iframe");
}

/** The snippet in the Share dialog. */
export const snippetOf = (page) => page.getByLabel("Embed in a course page").inputValue();
