import { Refusal, refuseIf } from './refusals.js';

const LARGEST_REQUEST = 25 * 1024 * 1024;

/** Reads JSON, or a multipart form with `payload_json` and `files[n]`. */
export async function readBody(bytes, contentType = '') {
  refuseIf(bytes.length > LARGEST_REQUEST, 40005);
  if (bytes.length === 0) return { body: {}, uploads: [] };
  if (contentType.startsWith('application/json')) return { body: parseJson(bytes.toString()), uploads: [] };
  refuseIf(!contentType.startsWith('multipart/form-data'), 50035, `content type "${contentType}"`);

  const form = await new Response(bytes, { headers: { 'content-type': contentType } }).formData();
  const uploads = [];
  for (const [field, file] of form) {
    if (field === 'payload_json') continue;
    const index = /^files\[(\d+)\]$/.exec(field)?.[1];
    refuseIf(!index || typeof file === 'string', 50035, `form field "${field}"`);
    uploads.push({ index, name: file.name, bytes: Buffer.from(await file.arrayBuffer()) });
  }
  return { body: parseJson(form.get('payload_json') ?? '{}'), uploads };
}

function parseJson(text) {
  try {
    // The docs number new attachments 0, 1, … though the OpenAPI file wants strings.
    const withTextId = (attachment) => ({ ...attachment, id: String(attachment.id) });
    return JSON.parse(text, (key, value) => (key === 'attachments' && value ? value.map(withTextId) : value));
  } catch {
    throw new Refusal(50109);
  }
}
