import { z } from 'zod';
import { UnusableReplyError } from '../../agent/ask-for-json.js';
import { addUsage } from '../../agent/usage.js';
import type { Relation } from '../../lore/relation.js';
import { ModelError } from '../../models/chat/errors.js';
import { type Labeller, labelMentions } from '../labelling/label-mentions.js';
import { unlinkedMentions } from '../labelling/unlinked-mentions.js';
import { wordList } from './lenient-arguments.js';
import { defineLookup, type Lookup } from './lookup.js';
import { knownEntries } from './read-name.js';
import { evidenceLine, relationInWords, relationLine } from './reports.js';

const MOST_DEITIES = 40;

export function labelPairs(labeller: Labeller): Lookup<{ deities?: string[] }, Relation[]> {
  return defineLookup({
    name: 'label_pairs',
    description:
      'Adds lines to the picture for ties that pages mention but the index lacks, such as rivalries and deeds. It costs a model call, so use it only when asked how several relate, in the same turn as finish.',
    failure: 'The model could not read those passages just now.',
    isSecondStep: true,
    schema: z.object({ deities: wordList.optional() }),

    describe: () => 'Reading passages that name two of them together, for relations not yet known',

    async find(args, workspace, signal) {
      const { library } = workspace;
      const chosen =
        (args.deities && knownEntries(args.deities, workspace, 'I left it out')) ??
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
      if (relations.length === 0) return { text: 'The passages state no further relation.' };
      const told = relations.map((relation) => relationInWords(relation, workspace)).join('; ');
      return {
        text: relations.map((relation) => relationLine(relation, workspace)).join('\n'),
        display: [`Found: ${told}.`, ...evidenceLine(relations[0])].join('\n'),
      };
    },
  });
}
