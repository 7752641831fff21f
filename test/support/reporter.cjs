// Mocha's usual output, plus a line of counts in the file that `npm test` adds up.
const { appendFileSync } = require('node:fs');
const { reporters } = require('mocha');

module.exports = class extends reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    runner.once('end', () => {
      const tally = process.env.EVENT_HALL_TALLY;
      if (tally) appendFileSync(tally, `${JSON.stringify(runner.stats)}\n`);
    });
  }
};
