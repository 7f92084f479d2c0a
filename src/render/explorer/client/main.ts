import { byId } from './elements.js';
import { openExplorer } from './explorer.js';

// The script of the self-contained file.

openExplorer(JSON.parse(byId('data').textContent ?? ''));
