import { Ajv } from 'ajv';
import { readSharedJson, withoutShared } from './shared.js';

/** The routes that the adapter serves, with their operation ids. */
const ROUTES = [
  ['get', '/collections', 'get_collections'],
  ['get', '/aliases', 'get_collections_aliases'],
  ['post', '/collections/aliases', 'update_aliases'],
  ['get', '/collections/{collection_name}/exists', 'collection_exists'],
  ['put', '/collections/{collection_name}', 'create_collection'],
  ['delete', '/collections/{collection_name}', 'delete_collection'],
  ['put', '/collections/{collection_name}/index', 'create_field_index'],
  ['put', '/collections/{collection_name}/points', 'upsert_points'],
  ['post', '/collections/{collection_name}/points', 'get_points'],
  ['post', '/collections/{collection_name}/points/payload', 'set_payload'],
  ['post', '/collections/{collection_name}/points/scroll', 'scroll_points'],
  ['post', '/collections/{collection_name}/points/query', 'query_points'],
  ['post', '/collections/{collection_name}/points/query/batch', 'query_batch_points'],
];

export function findRoute(requestMethod, pathname) {
  for (const [method, path, operation] of ROUTES) {
    const match = new RegExp(`^${path.replace('{collection_name}', '([^/]+)')}$`).exec(pathname);
    if (match && method === requestMethod.toLowerCase()) return { method, path, operation, name: match[1] };
  }
  return undefined;
}

let loaded;

/** What is wrong with a request by the OpenAPI file, if that is there. Unknown fields are refused too. */
export function checkAgainstSpec({ method, path, operation }, query, body) {
  if (withoutShared) return undefined;
  loaded ??= loadSpec();
  const described = loaded.paths[path]?.[method];
  if (described?.operationId !== operation) return `${method} ${path} is not ${operation} in the OpenAPI file`;
  const unknown = [...query.keys()].find((key) => !described.parameters?.some(({ name }) => name === key));
  if (unknown) return `Unknown query parameter ${unknown}`;
  const reference = described.requestBody?.content['application/json'].schema.$ref;
  const validate = reference && loaded.ajv.getSchema(`spec${reference}`);
  return !validate || validate(body)
    ? undefined
    : `Format error in JSON body: ${loaded.ajv.errorsText(validate.errors)}`;
}

function loadSpec() {
  const { paths, components } = readSharedJson('specs/qdrant-openapi-v1.19.json');
  for (const schema of Object.values(components.schemas)) {
    if (schema.properties && !schema.oneOf && !schema.anyOf) schema.additionalProperties ??= false;
  }
  // The file writes "or null" as a schema with no type, which JSON Schema would read as "or anything".
  const strictly = (_, value) => (value?.nullable === true && !value.type ? { type: 'null' } : value);
  const schema = JSON.parse(JSON.stringify({ components }), strictly);
  return { paths, ajv: new Ajv({ strict: false, validateFormats: false }).addSchema(schema, 'spec') };
}
