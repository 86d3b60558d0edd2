// CommonJS, because `require` can wait for the first call and still answer at once. The package is a hundred files, and
// the service, which predicts lives on its main thread and usually at the median, would read them all as it starts.

/** @type {typeof import('@stdlib/stats-base-dists-normal-quantile') | undefined} */
let quantile;

/** @param {number} probability */
exports.normalQuantile = (probability) => {
  if (probability === 0.5) return 0;
  quantile ??= require('@stdlib/stats-base-dists-normal-quantile');
  return quantile(probability, 0, 1);
};
