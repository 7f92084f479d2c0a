import type { Answer } from '../../research/answer.js';
import { REFERENCE_STYLES } from '../../research/grounding/reference.js';
import type { Say } from '../locale/catalogue.js';
import type { Message } from '../message.js';
import { button, buttonRow, customId } from './controls.js';
import { lineId, lineMenus, type PickedLine } from './line-menus.js';
import { pageOf } from './pages.js';
import { referenceParagraphs, styleMenu } from './references.js';
import { lineParagraphs, sourceParagraphs } from './sources.js';

export interface SourcesView extends PickedLine {
  answer: Answer;
  /** Of the saved answer. */
  key: string;
  page: number;
  /** Of the references to show. */
  style?: string;
  say: Say;
}

/** What Sources opens: every quote, or those of one line of the picture, or the references in one style. */
export function sourcesMessage(view: SourcesView): Message {
  const { answer, key, page, line, say } = view;
  const { graph } = answer.figure;
  const style = REFERENCE_STYLES.find((each) => each === view.style);
  const edges = line ? graph.edges.filter((edge) => lineId(edge) === line) : [];
  const turning = { key, page, say };
  const menus = [...lineMenus(graph, key, say, view), ...styleMenu(answer, key, say, style)];
  if (!style && edges.length === 0) {
    const { content, controls = [] } = pageOf(sourceParagraphs(answer, say), { ...turning, action: 'sources-page' });
    return { content, controls: [...controls, ...menus] };
  }
  const { content, controls: [turn] = [] } = style
    ? pageOf(referenceParagraphs(answer, style, say), { ...turning, action: 'cite', picked: style })
    : pageOf(
        edges.flatMap((edge) => lineParagraphs(graph, edge, say)),
        { ...turning, action: 'source-line', picked: line },
      );
  const back = button(say('allSources'), customId('sources-page', key, 0));
  return {
    content,
    controls: [turn ? { ...turn, components: [...turn.components, back] } : buttonRow(back), ...menus],
  };
}
