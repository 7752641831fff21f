// The parts that `--without` can switch off, each by the constants that do so, and the inputs on which each can matter.
import type { Demand } from '../../src/solver/demand';
import { SCHEDULE } from '../../src/solver/tuning';
import type { Constants } from './variant';

interface Group {
  title: string;
  isFor: (demand: Demand) => boolean;
  /** The most inputs to solve. */
  most: number;
  iterations: number;
  parts: Record<string, Constants>;
}

/** About the work of 3 s and of 0.3 s on a busy machine. */
const [USUAL, SHORT] = [8_000_000, 100_000];

const hasFew = ({ bookingCount }: Demand) => bookingCount <= SCHEDULE.fewBookings;
const isLoose = ({ freeShare }: Demand) => freeShare >= SCHEDULE.slideFromFreeShare;
function hasOutlier({ areas, freeShare }: Demand) {
  const [first, , third] = areas.map(([largest]) => largest).sort((a, b) => b - a);
  return first > 1.25 * third && freeShare < 0.08;
}

export const GROUPS: Group[] = [
  {
    title: 'Sliding',
    isFor: (demand) => !hasFew(demand) && isLoose(demand),
    most: 24,
    iterations: USUAL,
    parts: {
      trade: { SLIDE_TRADE_SHARE: 0 },
      join: { SLIDE_JOIN_SHARE: 0 },
      extend: { SLIDE_EXTEND_SHARE: 0 },
      'slide-widths': { SLIDE_WIDTH_FRACTION: 0 },
      reroute: { REROUTE_FRACTION_TIGHT: 1e-9, REROUTE_FRACTION_LOOSE: 1e-9, REROUTE_FRACTION_LOOSE_HASTY: 1e-9 },
      refit: { REFIT_FRACTION_TIGHT: 1e-9, REFIT_FRACTION_LOOSE: 1e-9, REFIT_FRACTION_LOOSE_HASTY: 1e-9 },
      race: { 'RACE.maxSize': 1.0001 },
    },
  },
  {
    title: 'Linking',
    isFor: (demand) => !hasFew(demand) && !isLoose(demand),
    most: 20,
    iterations: USUAL,
    parts: {
      'copy-row': { LINK_COPY_CHANCE: 1e-9, LINK_COPY_CHANCE_HASTY: 1e-9 },
      balance: { LINK_BALANCING_MOVES: 0 },
      'link-widths': { LINK_WIDTH_TRIES: 0 },
    },
  },
  {
    title: 'Under 1.2% of free area',
    isFor: (demand) => !hasFew(demand) && demand.freeShare < 0.012,
    most: 24,
    iterations: USUAL,
    parts: {
      rows: { LINK_JOIN_CHANCE: 0, LINK_TOGGLE_BESIDE_CHANCE: 0 },
      'tree-polish': { 'SCHEDULE.polishShare.min': 0, 'SCHEDULE.polishShare.max': 0 },
    },
  },
  {
    title: 'Few bookings',
    isFor: hasFew,
    most: 20,
    iterations: USUAL,
    parts: {
      trees: { 'SCHEDULE.treeFromWallsADay': 1e9 },
      rebuild: { TREE_REBUILD_CHANCE: 0 },
      'line-shift': { TREE_SHIFT_WORK: 0 },
    },
  },
  {
    title: 'An outlying day',
    isFor: (demand) => !hasFew(demand) && hasOutlier(demand),
    most: 12,
    iterations: USUAL,
    parts: { outliers: { 'WIDTHS.maxOutliers': 0 } },
  },
  {
    title: 'Very short solves of large inputs',
    isFor: ({ dayCount, bookingCount }) => dayCount * bookingCount >= 600,
    most: 60,
    iterations: SHORT,
    parts: {
      haste: { 'HASTE.from': 1, 'HASTE.full': 0.5 },
      'hard-day': { SLIDE_HARD_DAY_FROM: 1e9 },
      'widen-short': { SLIDE_WIDEN_SHORT_CHANCE: 0 },
      'short-strip': { LINK_SHORT_STRIP_CHANCE: 1e-9, LINK_SHORT_STRIP_CHANCE_HASTY: 1e-9 },
      'similar-swap': { LINK_SIMILAR_CHANCE_HASTY: 0 },
      'wall-down': { LINK_WALL_MOVE_CHANCE: 0 },
      repair: { REPAIR_FROM: 2 },
    },
  },
];
