import { serveTasks } from './serve-tasks.js';
import { loadRuntime } from './session.js';

// The entry point of the process in which `checkRuntime` tries the native library.

serveTasks(async () => void loadRuntime());
