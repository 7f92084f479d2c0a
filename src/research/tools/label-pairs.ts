import { z } from 'zod';
import { UnusableReplyError } from '../../agent/ask-for-json.js';
import { addUsage } from '../../agent/usage.js';
import type { Relation } from '../../lore/relation.js';
import { ModelError } from '../../models/chat/errors.js';
import { counted } from '../../text/counted.js';
import { type Labeller, labelMentions } from '../labelling/label-mentions.js';
import { unlinkedMentions } from '../labelling/unlinked-mentions.js';
import { wordList } from './filter-arguments.js';
import { defineLookup, type Lookup } from './lookup.js';
import { relationLine } from './reports.js';

const MOST_DEITIES = 40;

export function labelPairs(labeller: Labeller): Lookup<{ deities?: string[] }, Relation[]> {
  return defineLookup({
    name: 'label_pairs',
    description: 'Adds edges (rivals, deeds) among the deities found. Costs a model call.',
    isSecondStep: true,
    schema: z.object({ deities: wordList.optional() }),

    describe: () => 'Reading passages that name two of them together, for relations not yet known',

    async find(args, workspace, signal) {
      const { library } = workspace;
      const chosen =
        args.deities?.map((name) => workspace.deity(name)) ??
        [...workspace.found].flatMap((id) => library.entry(id) ?? []);
      const mentions = await unlinkedMentions(library, [...new Set(chosen)].slice(0, MOST_DEITIES));
      try {
        const { relations, usage } = await labelMentions(labeller, mentions, signal);
        workspace.toolUsage = addUsage(workspace.toolUsage, usage);
        workspace.labelled.push(...relations);
        return relations;
      } catch (error) {
        if (error instanceof ModelError || error instanceof UnusableReplyError) {
          workspace.toolUsage = addUsage(workspace.toolUsage, error.usage);
        }
        throw error;
      }
    },

    report(relations, workspace) {
      workspace.add(relations.flatMap(({ source, target }) => [source, target]));
      const display = `Added ${counted(relations.length, 'relation')} whose quote is in the passage.`;
      return { text: [...relations.map((relation) => relationLine(relation, workspace)), display].join('\n'), display };
    },
  });
}
