/** Holds the crawl benchmark's measurements to their targets. */
export function crawlRows({ first, answer, again, alone }) {
  const answerSeconds = (answer.at - first.startedAt) / 1000;
  return [
    ratio('first answer from the wiki', 'the whole first crawl', [answerSeconds, first.seconds], 's', 0.1),
    {
      work: 'requests before that answer',
      ours: String(answer.requests),
      target: 'at most 60',
      met: answer.requests <= 60,
    },
    ratio('first crawl of the test wiki', 'embedding its passages alone', [first.seconds, alone.seconds], 's'),
    ratio('requests of the first crawl', 'pages read', [first.requests, first.pagesRead], '', 0.2),
    ratio('peak memory of the first crawl, with its embedding processes', '1 GB', [first.peakMb, 1024], 'MB', 1),
    ratio('re-crawl with no change', 'the first crawl', [again.seconds, first.seconds], 's', 0.05),
    {
      work: 'pages fetched and passages embedded by that re-crawl',
      ours: `${again.pagesRead} and ${again.passagesEmbedded}`,
      target: '0 and 0',
      met: again.outcome === 'unchanged' && again.pagesRead + again.passagesEmbedded === 0,
    },
  ];
}

/** Without `most`, the ratio is only reported. */
export function ratio(work, baseline, [ours, base], unit, most?) {
  const show = (value) => `${value.toFixed(unit === 's' ? 1 : 0)} ${unit}`.trim();
  const verdict = most && { target: `at most ${most}×`, met: ours > 0 && ours / base <= most };
  return { work, baseline, ours: show(ours), base: show(base), ratio: ours / base, ...verdict };
}
