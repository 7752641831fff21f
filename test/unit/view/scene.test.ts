import assert from 'node:assert/strict';
import { segmentLength } from '../../../src/core/plan/partitions';
import { dayCost, dayDifference, openingDay } from '../../../src/view/draw/layout';
import { roomAt, sceneBefore, sceneOf } from '../../../src/view/draw/scene';
import { BETTER, INVALID, layoutFrom, OUTPUT, PROBLEM, withLines } from '../../support/smallCase';

const sceneFrom = (text, day) => sceneOf(PROBLEM, layoutFrom(text).days, day);

describe('a layout', () => {
  it("carries the report's figures", () => {
    const layout = layoutFrom(OUTPUT);
    assert.equal(layout.score, 7401);
    assert.deepEqual(layout.days.map(dayCost), [0, 800, 5000, 0, 1600]);
    assert.equal(openingDay(layout), 2);
  });

  it('differs from another day by day, except around an invalid day', () => {
    const against = (text) => [0, 1, 2, 3, 4].map((day) => dayDifference(layoutFrom(OUTPUT), layoutFrom(text), day));
    assert.deepEqual(against(BETTER), [0, 0, 4200, -800, 0]);
    assert.deepEqual(against(INVALID), [0, undefined, undefined, 0, 0]);
  });

  it('opens on its first invalid day, else where it loses most, else on its most costly', () => {
    const [output, better] = [layoutFrom(OUTPUT), layoutFrom(BETTER)];
    assert.deepEqual(
      [
        openingDay(layoutFrom(INVALID), better),
        openingDay(better),
        openingDay(better, output),
        openingDay(output, output),
      ],
      [1, 4, 3, 2],
    );
  });

  it('lists errors with their lines, and no short rooms', () => {
    assert.deepEqual(layoutFrom(OUTPUT).findings, []);
    assert.deepEqual(
      layoutFrom(INVALID).findings.map(({ line }) => line),
      [6, 7, 8],
    );
  });
});

describe('a scene', () => {
  it('shows as changed exactly the length that the day pays for', () => {
    layoutFrom(OUTPUT).days.forEach(({ partitionCost }, day) => {
      const { added, removed } = sceneFrom(OUTPUT, day).partitions;
      assert.equal(
        [...added, ...removed].reduce((sum, segment) => sum + segmentLength(segment), 0),
        partitionCost,
      );
    });
  });

  it("marks on yesterday what today takes down, and not yesterday's own changes", () => {
    const changesBefore = (day) => {
      const { added, removed } = sceneBefore(PROBLEM, layoutFrom(OUTPUT).days, day, sceneFrom(OUTPUT, day)).partitions;
      return [added, removed];
    };
    assert.deepEqual(changesBefore(1), [[], [{ top: 200, left: 0, bottom: 200, right: 400 }]]);
    assert.deepEqual(changesBefore(2), [[], []]);
  });

  it('holds the shared area of an overlap, and an inverted room the right way up', () => {
    const scene = sceneFrom(INVALID, 1);
    assert.deepEqual(scene.overlaps, [{ top: 0, left: 400, bottom: 250, right: 500 }]);
    assert.deepEqual(scene.rooms[3].shape, { top: 300, left: 400, bottom: 1000, right: 800 });
    assert.equal(scene.rooms[3].wellFormed, false);
  });

  it('keeps a room that leaves the hall inside the picture', () => {
    const scene = sceneFrom(withLines(OUTPUT, { 0: '-5 999 99999999999 1200' }), 0);
    assert.deepEqual(scene.rooms[0].shape, { top: 0, left: 999, bottom: 1000, right: 1000 });
  });

  it('does not take the partitions of missing rooms for changes', () => {
    const { partitions, changesKnown } = sceneFrom(OUTPUT.split('\n').slice(0, 7).join('\n'), 1);
    assert.deepEqual([partitions.added, partitions.removed, changesKnown], [[], [], false]);
  });

  it('finds a room one unit wide, and none on free floor', () => {
    const scene = sceneFrom(OUTPUT, 0);
    assert.equal(roomAt(scene, { i: 500, j: 999.5 }).booking, 0);
    assert.equal(roomAt(scene, { i: 500, j: 998.5 }), undefined);
  });
});
