/** On paper. An entry is a handout of one sheet, on which the family tree takes what room the words leave. */
export const PRINT_STYLE = `
.in-print { display: none; }
@page { margin: 12mm 14mm; }
@media print {
  :root:root:root { color-scheme: light; --background: #fff; --panel: #fff; --text: #111; --muted: #444; --accent: #7a3a0c; --rule: #ccc; --wash: #f3f3f3; }
  body { display: block; min-height: 0; font-size: 10.5pt; --gutter: 0px; }
  a { color: inherit !important; text-decoration: none; }
  .skip, .masthead, .share, .ask, .progress, .graph, .contents, .read-on, .sections, .in-place, .on-screen { display: none !important; }
  .in-print { display: block; }
  .spread, .column, .book { display: block; max-width: none; padding: 0; }
  .prose { font-size: 10.5pt; }
  .colophon { padding: 6pt 0 0; font-size: 8pt; }
  .colophon p + p { display: none; }
  .likeness figcaption { font-size: 6.5pt; overflow-wrap: anywhere; }

  body:has(.handout) .colophon, .handout .cite, .handout .note, .handout .drawer { display: none; }
  .handout { display: flex; flex-direction: column; height: 99vh; }
  .handout .grand { font-size: 30pt; }
  .handout .eyebrow { margin: 0; font-size: 8pt; }
  .handout .epithet { margin-top: 0; font-size: 12pt; }
  .handout .lead { padding: 0 !important; }
  .handout .prose { margin-top: 6pt; font-size: 10pt; line-height: 1.35; }
  .handout .likeness { width: 44mm; margin: 0 0 2mm 6mm; }
  .handout .likeness img { max-height: 48mm; }
  .handout .particulars { font-size: 9pt; line-height: 1.3; }
  .handout .particulars > * { padding-block: 2pt; font-size: inherit; }
  .handout .particulars :is(.fold, summary, .account, .run-in, .stacked, li) { display: inline; margin: 0; padding: 0; font-size: inherit; list-style: none; }
  .handout .particulars summary { color: var(--muted); }
  .handout .particulars summary::before { content: " and "; }
  .handout .particulars .account { display: block; }
  .handout .run-in li:not(:last-child)::after { content: ", "; }
  .handout .run-in li:has(bdi)::after { content: " " !important; }
  .handout .stacked li:not(:last-child)::after { content: "; "; }
  .handout .particulars .fold::details-content { display: none; }
  .handout .appendix { display: contents; }
  .handout .appendix > section { flex: none; }
  .handout .appendix > .family { position: relative; flex: 0 1 130mm; min-height: 0; margin: 3mm 0; }
  .handout .family img { position: absolute; width: 100%; height: 100%; object-fit: contain; }
  .handout .appendix h2 { margin: 2mm 0 1mm; font-size: 11pt; }
  .handout .appendix :is(p, .byline) { margin: 0; font-size: 7.5pt; line-height: 1.3; overflow-wrap: anywhere; }
}
`;
