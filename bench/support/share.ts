/** A measure of how many rows pass. With `least`, it is a target, which no rows at all cannot meet. */
export function share(measure, rows, passes, least?) {
  const misses = rows.filter((row) => !passes(row)).map(({ title }) => title);
  const passed = rows.length - misses.length;
  const value = `${((100 * passed) / (rows.length || 1)).toFixed(1)}% (${passed}/${rows.length})`;
  return { measure, value, misses, ...(least && { target: `${least * 100}%`, met: passed / rows.length >= least }) };
}
