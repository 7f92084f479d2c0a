import { toJSONSchema, type ZodType } from 'zod';
import { isRecord } from '../../text/find-json.js';

/** Keywords that zod writes and Gemini does not honour. Every reply is checked against the zod schema anyway. */
const UNSUPPORTED = [
  'minLength',
  'maxLength',
  'pattern',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'propertyNames',
  'default',
];

/** The schema in the part of JSON Schema that Gemini and the local servers all accept. */
export function portableJsonSchema(schema: ZodType): Record<string, unknown> {
  const { $schema: _, ...portable } = toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override: ({ jsonSchema: node }) => {
      if (node.const !== undefined) node.enum = [node.const];
      if (node.minimum === Number.MIN_SAFE_INTEGER) delete node.minimum;
      if (node.maximum === Number.MAX_SAFE_INTEGER) delete node.maximum;
      if (isRecord(node.additionalProperties) && Object.keys(node.additionalProperties).length === 0) {
        delete node.additionalProperties;
      }
      for (const keyword of [...UNSUPPORTED, 'const']) delete node[keyword];
    },
  });
  return portable;
}
