import { Ajv } from 'ajv';
import { readSharedJson, withoutShared } from '../shared.js';

let ajv;

/** What is wrong with a request body by the OpenAPI file, if that is there. Like the service, it refuses unknown fields. */
export function checkAgainstSpec(schema, body) {
  if (withoutShared) return undefined;
  ajv ??= loadSpec();
  const validate = ajv.getSchema(`spec#/components/schemas/${schema}`);
  if (validate(body)) return undefined;
  const [{ instancePath, message, params }] = validate.errors;
  return `Invalid JSON payload at ${instancePath || '/'}: ${message} ${JSON.stringify(params)}`;
}

function loadSpec() {
  const { schemas } = readSharedJson('specs/gemini-v1beta-openapi.json').components;
  for (const schema of Object.values(schemas)) if (schema.properties) schema.additionalProperties ??= false;
  return new Ajv({ strict: false, validateFormats: false }).addSchema({ components: { schemas } }, 'spec');
}
