import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { formatProblem } from '../../../src/core/text/format';
import { generate } from '../../../src/core/generator/generate';
import { root } from '../../support/paths';

/** The start of the SHA-256 of what the official generator writes. */
const OFFICIAL = [
  { seed: 0n, options: {}, hash: '1c5c8e74ea7d534e' },
  { seed: 1n, options: {}, hash: 'e726fa421bf631b8' },
  { seed: 677n, options: {}, hash: '2de733f77af451b4' },
  { seed: 4294967296n, options: {}, hash: '11ccdd95e9821aa6' },
  { seed: 9007199254740993n, options: {}, hash: '1a270313dd357e39' },
  { seed: 18446744073709551615n, options: {}, hash: 'bf6a43edd9e7de57' },
  { seed: 7n, options: { D: 50 }, hash: '686844b60a2c84f9' },
  { seed: 7n, options: { N: 5 }, hash: 'c1e5ad31d0571c74' },
  { seed: 7n, options: { E: 2501 }, hash: '0d23f17bbfbe27ee' },
  { seed: 12345n, options: { D: 5, N: 50, E: 250000 }, hash: '3094dad5c8535742' },
  { seed: 3n, options: { E: 0 }, hash: '42ceb6e0737f55cc' },
];

describe('the generator', () => {
  for (const { seed, options, hash } of OFFICIAL) {
    it(`matches the official one on seed ${seed} with ${JSON.stringify(options)}`, () => {
      const text = formatProblem(generate(seed, options));
      assert.equal(createHash('sha256').update(text).digest('hex').slice(0, 16), hash);
    });
  }

  it("keeps to the contest's ranges on any seed", () => {
    const property = fc.property(fc.bigInt(0n, 2n ** 64n - 1n), (seed) => {
      const { dayCount, bookingCount, areas } = generate(seed);
      for (const count of [dayCount, bookingCount]) assert.ok(count >= 5 && count <= 50);
      assert.equal(areas.length, dayCount);
      for (const day of areas) {
        assert.equal(day.length, bookingCount);
        assert.ok(day.every((area, booking) => area >= (day[booking - 1] ?? 1)));
        assert.ok(day.reduce((sum, area) => sum + area) <= 1_000_000);
      }
    });
    fc.assert(property, { seed: 31, numRuns: 50 });
  });

  it('refuses what it cannot make', () => {
    assert.throws(() => generate(-1n), /A seed must be/);
    assert.throws(() => generate(2n ** 64n), /A seed must be/);
    assert.throws(() => generate(0n, { D: 0 }), /D must be/);
    assert.throws(() => generate(0n, { N: 1.5 }), /N must be/);
    assert.throws(() => generate(0n, { D: 5000, N: 2000 }), /D × N must be/);
    assert.throws(() => generate(0n, { N: 50, E: 666_634 }), /E must be a whole number from 0 to 666633/);
  });

  it('ends on the emptiest hall that it accepts', () => {
    assert.equal(generate(0n, { D: 3, N: 50, E: 666_633 }).areas.flat().length, 150);
  });

  it('made the examples', () => {
    for (const [name, seed] of Object.entries({ small: 9n, medium: 7n, tight: 1n })) {
      assert.equal(readFileSync(join(root, `examples/in/${name}.txt`), 'utf8'), formatProblem(generate(seed)));
    }
  });
});
