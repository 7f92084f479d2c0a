/** The frame that the explorer's script fills, in its own file and in the web app alike. */
export const EXPLORER_MARKUP = `<div class="explorer" id="explorer"><div class="explorer-grid">
  <div class="explorer-tools">
    <div id="finder">
      <input id="search" type="search" placeholder="Find in this graph" aria-label="Find a name or role in this graph" autocomplete="off">
      <div id="matches" hidden></div>
    </div>
    <div id="filters" role="group" aria-label="What the graph shows"></div>
  </div>
  <div class="explorer-view">
    <div id="stage" role="img" aria-label="The graph. The list after it holds the same names and relations."></div>
    <div id="zoom">
      <button id="zoom-in" type="button" aria-label="Zoom in">+</button>
      <button id="zoom-out" type="button" aria-label="Zoom out">−</button>
      <button id="zoom-fit" type="button" aria-label="Fit everything in">Fit</button>
    </div>
  </div>
  <section id="details" aria-label="Details of the graph" tabindex="0">
    <noscript>The graph needs JavaScript.</noscript>
  </section>
</div></div>`;
