export type GeminiRequest = ReturnType<typeof readRequest>;

const textOf = (content) => content?.parts.flatMap((part) => (part.thought ? [] : (part.text ?? []))).join('\n') ?? '';

/** A request as a script wants to read it. */
export function readRequest(model: string, body) {
  const { contents } = body;
  const all = contents.map((content, at) => resultsOf(content, contents[at - 1]));
  const isPrepared = (at) => textOf(contents[at]).startsWith('This tool call was made for you in advance.');
  const rounds = all.filter((round, at) => round.length > 0 && !isPrepared(at));
  const said = contents.filter((content) => content.role !== 'model' && resultsOf(content).length === 0).map(textOf);
  return {
    model,
    body,
    system: textOf(body.systemInstruction) as string,
    /** What the user said, in order: earlier questions, the question, then any feedback of the loop. */
    said: said as string[],
    tools: (body.tools ?? []).flatMap((tool) => tool.functionDeclarations ?? []).map(({ name }) => name) as string[],
    requiredTool: body.toolConfig?.functionCallingConfig?.allowedFunctionNames?.[0] as string | undefined,
    wantsJson: body.generationConfig?.responseMimeType === 'application/json',
    /** The results that came with the question. */
    prepared: all.filter((_, at) => isPrepared(at)).flat() as { name: string; args: unknown; text: string }[],
    /** How many turns of calls have been answered so far. */
    step: rounds.length as number,
    /** Every later tool result in order, also those of another model's calls, which arrive as text. */
    results: rounds.flat() as { name: string; args: unknown; text: string; isError: boolean }[],
  };
}

function resultsOf(content, previous?) {
  const calls = previous?.parts.flatMap((part) => part.functionCall ?? []) ?? [];
  return content.parts.flatMap(({ functionResponse, text = '' }, at) => {
    const told = /\n(\{"tool":.*\})$/.exec(text)?.[1];
    if (!functionResponse && !told) return [];
    const { tool, args, output, error } = told
      ? JSON.parse(told)
      : { tool: functionResponse.name, args: calls[at]?.args, ...functionResponse.response };
    return [{ name: tool, args, text: output ?? error, isError: error !== undefined }];
  });
}
