import { expect, it } from 'vitest';
import { whyNotLoaded } from '../../src/base/native.js';

it.for([
  ['win32', 'arm64', 'MODULE_NOT_FOUND', /no build here for win32 on arm64: use the x64 build/],
  ['win32', 'x64', 'ERR_DLOPEN_FAILED', /Visual C\+\+ runtime.*vc_redist\.x64/],
  ['linux', 'x64', 'ERR_DLOPEN_FAILED', /\(the cause\).*glibc/],
  ['darwin', 'arm64', 'MODULE_NOT_FOUND', /install again/],
])('fits its advice to %s on %s, with %s', ([platform, arch, code, advice]) => {
  const error = Object.assign(new Error('the cause\nRequire stack:'), { code });
  expect(whyNotLoaded('a-library', error, { platform, arch })).toMatch(advice);
});
