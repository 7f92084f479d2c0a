/** Links to a section by its heading; the lead has none, and gives the page. */
export function sectionUrl(pageUrl: string, heading: string): string {
  if (!heading) return pageUrl;
  const anchor = encodeURIComponent(heading.replace(/\p{Surrogate}/gu, '').replaceAll(' ', '_'));
  // Bare brackets would end a Markdown link early.
  return `${pageUrl}#${anchor.replaceAll('(', '%28').replaceAll(')', '%29')}`;
}
