// The package's `promptheon/agent` entry. Whatever is named here is public, and must keep working.

/** Tools take zod schemas, and this copy is always the version that the loop expects. */
export { z } from 'zod';
export type { Cache } from '../base/cache.js';
export { UserError } from '../base/errors.js';
export { askForJson, type JsonRequest, UnusableReplyError } from './ask-for-json.js';
export type { AgentEvent, FinishReason } from './events.js';
export type {
  CallResult,
  ChatModel,
  Message,
  ModelRemark,
  ModelRequest,
  ModelTurn,
  ToolCall,
  ToolDeclaration,
  Usage,
} from './model.js';
export type { PreparedCall } from './prepared.js';
export { withReplay } from './replay.js';
export { type AgentOptions, runAgent } from './run-agent.js';
export { defineTool, type Tool, type ToolResult } from './tool.js';
export { NO_USAGE } from './usage.js';
