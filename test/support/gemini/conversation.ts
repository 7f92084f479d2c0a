import { createHash } from 'node:crypto';

const callsOf = (content) => content?.parts?.filter((part) => part.functionCall) ?? [];
const responsesOf = (content) => content?.parts?.flatMap((part) => part.functionResponse ?? []) ?? [];

/** A signature holds for one call of one model. */
export function createSigner() {
  const recorded = new Map();
  const sign = (model, { name, args }) =>
    createHash('sha256')
      .update(JSON.stringify([model, name, args]))
      .digest('base64');
  return {
    sign,
    remember(model, chunks) {
      for (const { functionCall, thoughtSignature } of chunks.flatMap((chunk) =>
        callsOf(chunk.candidates?.[0].content),
      )) {
        const own = sign(model, functionCall);
        if (thoughtSignature && thoughtSignature !== own) recorded.set(thoughtSignature, own);
      }
    },
    holds: (model, { functionCall, thoughtSignature }) =>
      (recorded.get(thoughtSignature) ?? thoughtSignature) === sign(model, functionCall),
  };
}

/** The rules that the OpenAPI file cannot express. Gives the first that is broken. */
export function checkConversation(model, body, signer) {
  const { contents = [] } = body;
  if (contents.length === 0) return 'contents is not specified.';
  if (contents.at(-1).role === 'model') return 'Please ensure that the request ends with a user turn.';
  const faults = contents.map((content, at) => checkContent(model, content, contents[at - 1], signer));
  return faults.find(Boolean) ?? checkConfig(body);
}

function checkContent(model, content, previous, signer) {
  if (!['user', 'model', undefined].includes(content.role)) return 'Please use a valid role: user, model.';
  if (!content.parts?.length) return 'contents.parts must not be empty.';

  const [first] = callsOf(content);
  if (first && previous?.role !== 'user') return 'A function call turn must come right after a user turn.';
  if (first && !first.thoughtSignature) return 'Function call is missing a thought_signature in functionCall parts.';
  if (first && !signer.holds(model, first)) return 'Corrupted thought signature.';

  const asked = callsOf(previous).map((part) => part.functionCall);
  const answered = responsesOf(content);
  if (asked.length !== answered.length)
    return 'The number of function response parts must equal that of function call parts.';
  const matches = asked.every(({ name, id }, at) => answered[at].name === name && answered[at].id === id);
  return matches ? undefined : 'A function response does not match the name and id of its call.';
}

function checkConfig({ tools = [], toolConfig, generationConfig: config = {} }) {
  const declarations = tools.flatMap((tool) => tool.functionDeclarations ?? []);
  const names = declarations.map(({ name }) => name);
  const { mode, allowedFunctionNames: allowed = [] } = toolConfig?.functionCallingConfig ?? {};
  if (names.some((name) => !/^[a-zA-Z_][\w.:-]{0,63}$/.test(name))) return 'Invalid function name.';
  if (new Set(names).size < names.length) return 'Duplicate function declaration found.';
  if (declarations.some((one) => one.parameters && one.parametersJsonSchema)) return 'Give one schema of parameters.';
  if (allowed.some((name) => !names.includes(name))) return 'allowed_function_names must be declared functions.';
  if (allowed.length > 0 && !['ANY', 'VALIDATED'].includes(mode)) return 'allowed_function_names needs the mode ANY.';
  if (config.responseJsonSchema && config.responseMimeType !== 'application/json')
    return 'A schema needs a JSON MIME type.';
  const { thinkingBudget, thinkingLevel } = config.thinkingConfig ?? {};
  if (thinkingBudget !== undefined || thinkingLevel === 'MINIMAL') return 'This thinking setting is not supported.';
  return undefined;
}
