import type { Tool } from '../../agent/tool.js';
import type { LiveWiki } from '../../lore/live-wiki.js';
import type { Labeller } from '../labelling/label-mentions.js';
import type { Workspace } from '../workspace.js';
import { findPathTool } from './find-path.js';
import { getMembers } from './get-members.js';
import { getRelatives } from './get-relatives.js';
import { labelPairs } from './label-pairs.js';
import { toTool } from './lookup.js';
import { readDeity } from './read-deity.js';
import { readOn } from './read-on.js';
import { readWikipedia } from './read-wikipedia.js';
import { relateDeities } from './relate-deities.js';
import { searchDeities } from './search-deities.js';
import { searchPassages } from './search-passages.js';
import { searchWikipedia } from './search-wikipedia.js';

/** Every look-up of one question. Those that need a model or live Wikipedia are left out where there is none. */
export function toolbox(workspace: Workspace, labeller?: Labeller, liveWiki?: LiveWiki): Tool[] {
  return [
    toTool(searchDeities, workspace),
    toTool(searchPassages, workspace),
    toTool(readDeity, workspace),
    toTool(readOn, workspace),
    toTool(getRelatives, workspace),
    toTool(getMembers, workspace),
    toTool(findPathTool, workspace),
    toTool(relateDeities, workspace),
    ...(labeller ? [toTool(labelPairs(labeller), workspace)] : []),
    ...(liveWiki ? [toTool(searchWikipedia(liveWiki), workspace), toTool(readWikipedia(liveWiki), workspace)] : []),
  ];
}
