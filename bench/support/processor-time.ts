import { readdirSync, readFileSync } from 'node:fs';

const NANOSECONDS = 1e6;

/** What some work costs this process and its living children. Theirs is read from /proc, so it needs Linux. */
export async function processorMsOf(work) {
  const [children, own] = [childrenMs(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(own);
  return (user + system) / 1000 + childrenMs() - children;
}

function childrenMs() {
  const threadsOf = (pid) => readdirSync(`/proc/${pid}/task`).map((thread) => `/proc/${pid}/task/${thread}`);
  const isChild = (pid) => fieldsOf(`/proc/${pid}/stat`, ') ')[1] === `${process.pid}`;
  const children = readdirSync('/proc').filter((name) => /^\d+$/.test(name) && isChild(name));
  return children
    .flatMap(threadsOf)
    .reduce((sum, thread) => sum + Number(fieldsOf(`${thread}/schedstat`)[0] ?? 0) / NANOSECONDS, 0);
}

/** Empty for a process that has ended meanwhile. */
function fieldsOf(path, after = '\0') {
  try {
    return readFileSync(path, 'utf8').split(after).at(-1).split(' ');
  } catch {
    return [];
  }
}
