import type { ChatModel } from '../agent/model.js';
import { createGeminiModel } from '../models/chat/gemini-model.js';
import { createOpenAiModel } from '../models/chat/openai-model.js';
import type { ModelTrouble } from '../models/chat/trouble.js';
import type { Settings } from './settings.js';

/** In the order to try them. */
export function chatModels({ gemini, llm }: Settings, warn?: (warning: string) => void): ChatModel[] {
  const onTrouble = (trouble: ModelTrouble): void => warn?.(troubleText(trouble));
  const geminiModels = gemini?.models.map((model) => createGeminiModel({ ...gemini, model, onTrouble })) ?? [];
  return llm ? [...geminiModels, createOpenAiModel({ ...llm, onTrouble })] : geminiModels;
}

/** For the host, who may have to pass the service's own words on. */
export function troubleText({ message, reason }: ModelTrouble): string {
  return reason ? `${message} It said: ${reason}` : message;
}
