import { existsSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { readSharedJson, sharedPath } from '../shared.js';
import { Refusal } from './refusals.js';

const SPEC = 'specs/discord-openapi.json';
let loaded;

/** Holds a body to the OpenAPI file's schema for its route, where that file is at hand. */
export function checkAgainstSpec(method, template, body) {
  if (!existsSync(sharedPath(SPEC))) return;
  loaded ??= load();
  const operation = loaded.paths[template]?.[method.toLowerCase()];
  if (!operation) throw new Error(`The stand-in serves ${method} ${template}, which Discord does not.`);
  const schema = operation.requestBody?.content['application/json']?.schema;
  if (!schema) return;

  const key = `${method} ${template}`;
  if (!loaded.validators.has(key)) {
    const located = JSON.parse(JSON.stringify(schema).replaceAll('"#/components', '"discord#/components'));
    loaded.validators.set(key, loaded.ajv.compile(located));
  }
  const validate = loaded.validators.get(key);
  if (validate(body ?? {})) return;
  const deepest = validate.errors.toSorted((a, b) => b.instancePath.length - a.instancePath.length).slice(0, 3);
  throw new Refusal(50035, loaded.ajv.errorsText(deepest));
}

function load() {
  const { paths, components } = readSharedJson(SPEC);
  const ajv = new Ajv2020({
    strict: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
    formats: { snowflake: true, nonce: true },
  });
  addFormats(ajv);
  // Discord takes any well-formed address, and its own links hold brackets and accents that RFC 3986 forbids.
  ajv.addFormat('uri', (address) => URL.canParse(address) && !/\s/.test(address));
  ajv.addSchema({ components }, 'discord');
  return { ajv, paths, validators: new Map() };
}
