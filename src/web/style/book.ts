/** The pages with no graph: an entry's whole text, and a comparison. */
export const BOOK_STYLE = `
.book { display: grid; gap: 0 56px; grid-template-columns: minmax(0, 42rem); justify-content: center; padding: 36px var(--gutter) 64px; }
.book .prose { line-height: 1.68; }
.book .prose h2 { margin: 36px 0 12px; scroll-margin: 16px; }
.book .prose p { margin-bottom: 16px; }
.book .glance p { margin: 0; padding: 6px 0; font-size: 16px; border-top: 1px solid var(--rule); }
.book footer { clear: both; margin-top: 20px; border-top: 1px solid var(--rule); }
#here { scroll-margin: 28vh; }
#here:empty { margin: 0; }
.contents { margin-top: 20px; font-size: 15.5px; }
.contents summary { padding: 4px 0; font-weight: 600; }
.contents summary::marker { color: var(--accent); }
.contents ol { margin: 4px 0 0; padding: 0; list-style: none; columns: 150px; }
.contents li { break-inside: avoid; }
.contents a { display: block; padding: 4px 0; line-height: 1.3; color: var(--muted); text-decoration: none; }
.contents a:hover { color: var(--accent); }
.likeness { float: right; width: min(38%, 220px); margin: 6px 0 10px 20px; }
.likeness img { display: block; width: 100%; max-height: 320px; object-fit: contain; object-position: top; border-radius: 10px; }
.likeness figcaption { margin-top: 4px; font-size: 13px; line-height: 1.3; }
.likeness a { color: var(--muted); }
.comparison table { width: 100%; margin: 18px 0 14px; table-layout: fixed; border-collapse: collapse; font-size: 16px; }
.comparison tr { border-bottom: 1px solid var(--rule); }
.comparison tr > * { position: relative; padding: 9px 12px 9px 0; text-align: left; vertical-align: top; }
.comparison tr > :first-child { width: 6.5em; font-size: 15px; font-weight: 400; color: var(--muted); }
.comparison thead th { font: 400 24px/1.2 var(--display); }
.comparison th small { display: block; margin-top: 4px; font: 15px/1.3 var(--body); color: var(--muted); }
.comparison mark { padding-inline: 4px; }
.comparison h2 { margin-top: 28px; }
@media (max-width: 559px) {
  .comparison tr { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .comparison tr > :first-child { grid-column: 1 / -1; width: auto; padding-bottom: 0; }
  .comparison thead td { padding: 0; }
}
@media (min-width: 1040px) {
  .book:has(.contents) { grid-template: "contents head" auto "contents text" 1fr "contents foot" auto / 220px minmax(0, 42rem); }
  .book .contents { grid-area: contents; position: sticky; top: 20px; align-self: start; max-height: calc(100vh - 40px); margin: 0; padding: 0 4px; overflow-y: auto; scrollbar-width: thin; }
}
`;
