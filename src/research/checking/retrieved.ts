import { remembered } from '../../base/remembered.js';
import type { Library } from '../../search/library/library.js';
import type { Workspace } from '../workspace.js';
import { type Backing, backingOfSource, together } from './backing.js';
import { type ReadSentence, readRoles } from './roles/reading.js';

/** All that the tools returned for a question, as the check reads it. Each source is read once. */
export interface Retrieved {
  library: Library;
  ids: string[];
  backingOf(ids: string[]): Backing;
  sentencesOf(ids: string[]): ReadSentence[];
  /** What a tool said beside a source's words, such as its heading or the tie that it is evidence of. */
  glossOf(id: string): string;
}

export function readRetrieved(workspace: Workspace): Retrieved {
  const { library, sources } = workspace;
  const backingOf = remembered((id: string): Backing => backingOfSource(id, workspace));
  const sentencesOf = remembered((id: string): ReadSentence[] => {
    const { title = '', quote = '' } = sources.get(id) ?? {};
    return readRoles(quote, library, workspace.entryTitled(title));
  });
  return {
    library,
    ids: sources.ids(),
    backingOf: (ids) => together([...new Set(ids)].map((id) => backingOf(id))),
    sentencesOf: (ids) => [...new Set(ids)].flatMap((id) => sentencesOf(id)),
    glossOf: (id) => sources.glossesOf(id).join('. '),
  };
}
