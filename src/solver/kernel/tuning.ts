// The searches' tuned constants. A heat is a temperature in mean strip widths (for trees: in sides of a mean room).
// A weight is the price of a unit of missing area, in a hall of side 1000. A pressure's rise and fall are exponents
// over the whole cooling. A hope is how much of a possible gain is counted on before a move is dropped half priced.
// Shares are relative to each other; chances and the numbers ending in _MOVES are fractions of 1.

/** What a unit of missing area really costs. */
export const SHORTFALL_RATE: f64 = 100;

// The sliding search. Pairs glide from the tight value to the loose one between these shares of free area.
export const TIGHT_FREE_SHARE: f64 = 0.03;
export const LOOSE_FREE_SHARE: f64 = 0.18;
export const SLIDE_FIRST_HEAT_TIGHT: f64 = 2.2;
export const SLIDE_FIRST_HEAT_LOOSE: f64 = 0.9;
export const SLIDE_LAST_HEAT_TIGHT: f64 = 0.035;
export const SLIDE_LAST_HEAT_LOOSE: f64 = 0.025;
export const SLIDE_FIRST_WEIGHT_TIGHT: f64 = 0.06;
export const SLIDE_FIRST_WEIGHT_LOOSE: f64 = 0.025;
export const SLIDE_LAST_WEIGHT: f64 = 0.3;
/** The last part of the cooling, in which the weight is driven to the real rate. */
export const SLIDE_HARDENING: f64 = 0.08;
export const SLIDE_PRESSURE_RISE_TIGHT: f64 = 220;
export const SLIDE_PRESSURE_RISE_LOOSE: f64 = 80;
export const SLIDE_PRESSURE_FALL: f64 = 60;
/** In walls: the most that one short day counts for in an outlook, since another method could mend it. */
export const SLIDE_DEAREST_DAY: f64 = 6;
/** Cells beyond the bookings, which let a cut stay on a day that does not need it. */
export const SPARE_CELLS: i32 = 2;
export const SLIDE_HOPE: f64 = 0.7;
export const SLIDE_WIDTH_HOPE: f64 = 0.3;
export const SLIDE_WIDTH_MOVES: f64 = 0.035;
export const SLIDE_ADD_MOVES: f64 = 0.15;
export const SLIDE_NEW_CUT_CHANCE: f64 = 0.5;
export const SLIDE_ONE_DAY_CHANCE: f64 = 0.2;
export const SLIDE_WHOLE_LIFE_CHANCE: f64 = 0.28;
/** The most area that a step moves, in hall sides. */
export const SLIDE_STEP: f64 = 3;
export const SLIDE_STEP_WHOLE_LIFE_CHANCE: f64 = 0.8;
export const SLIDE_STEP_SHARE: f64 = 1.2;
export const SLIDE_ANYWHERE_SHARE: f64 = 1;
export const SLIDE_MIRROR_SHARE: f64 = 0.3;
export const SLIDE_REMOVE_SHARE: f64 = 1.2;
export const SLIDE_TRADE_SHARE: f64 = 2.3;
export const SLIDE_JOIN_SHARE: f64 = 1.6;
export const SLIDE_EXTEND_SHARE: f64 = 1;
export const REFIT_MOVES_TIGHT: f64 = 0.7;
export const REFIT_MOVES_LOOSE: f64 = 0.2;
/** Moves for each booking in a visit to a day, and the factor on that when the day is short. */
export const REFIT_VISIT: f64 = 3.5;
export const REFIT_HARD_DAY_EFFORT: f64 = 2;

// The linking search.
export const LINK_FIRST_HEAT: f64 = 1.7;
export const LINK_LAST_HEAT: f64 = 0.07;
export const LINK_FIRST_WEIGHT: f64 = 0.14;
export const LINK_LAST_WEIGHT: f64 = 0.3;
export const LINK_PRESSURE_RISE: f64 = 150;
export const LINK_LATE_RISE: f64 = 18;
export const LINK_PRESSURE_FALL: f64 = 90;
export const LINK_DEAREST_DAY: f64 = 3;
/** Walls may come down only from this progress on. Sooner, hard days would stop pushing the widths into shape. */
export const LINK_MERGE_FROM: f64 = 0.5;
/** From this progress on the widths stand, and a day that fits keeps fitting. */
export const LINK_LATE_FROM: f64 = 0.6;
export const LINK_VISIT: f64 = 3;
export const LINK_LATE_VISIT: f64 = 8;
export const LINK_HARD_DAY_EFFORT: f64 = 3;
/** Tries for each strip after a sweep there and back, and the factor on their temperature. */
export const LINK_WIDTH_TRIES: f64 = 2.5;
export const LINK_WIDTH_HEAT: f64 = 2;
export const LINK_REORDER_MOVES: f64 = 0.1;
export const LINK_WALL_MOVES: f64 = 0.005;
export const LINK_FLIP_CHANCE: f64 = 0.4;
export const LINK_PART_CHANCE: f64 = 0.07;
export const LINK_AIM_CHANCE: f64 = 0.3;
export const LINK_GIFT_CHANCE: f64 = 0.25;
export const LINK_NEAR_CHANCE: f64 = 0.5;
export const LINK_NEAR_RANKS: i32 = 8;
export const LINK_REPAIRS: i32 = 3;
export const LINK_HOPE: f64 = 0.6;
export const LINK_STAY_CHANCE: f64 = 0.9;
export const LINK_JOIN_CHANCE: f64 = 0.5;
/** The highest row that a room joins, in widths of its strip. */
export const LINK_JOIN_REACH: f64 = 1.3;

// The tree search.
export const TREE_FIRST_HEAT: f64 = 1.1;
export const TREE_LAST_HEAT: f64 = 0.16;
export const TREE_FIRST_WEIGHT: f64 = 0.15;
export const TREE_LAST_WEIGHT: f64 = 0.5;
export const TREE_PRESSURE_RISE: f64 = 50;
export const TREE_PRESSURE_FALL: f64 = 30;
/** From this progress on a day that fits keeps fitting. */
export const TREE_MUST_FIT: f64 = 0.6;
export const TREE_VISIT: f64 = 5;
/** In walls. */
export const TREE_HOPE: f64 = 1;
export const TREE_SHIFT_HOPE: f64 = 0.3;
/** Swaps have a share of 1. */
export const TREE_MOVE_SHARE: f64 = 1;
export const TREE_TURN_SHARE: f64 = 0.3;
export const TREE_REBUILD_SHARE: f64 = 0.4;
/** Days that line shifts look at, for each other move; and their longest step, in hall sides. */
export const TREE_SHIFT_WORK: f64 = 0.12;
export const TREE_SHIFT_REACH: f64 = 0.02;
export const TREE_WIDEN_CHANCE: f64 = 0.5;
export const TREE_ROOM_CHANCE: f64 = 0.5;
export const TREE_NEAR_CHANCE: f64 = 0.4;
export const TREE_SHORTER_CHANCE: f64 = 0.7;
export const TREE_REBUILD_SHORTER_CHANCE: f64 = 0.85;
export const TREE_REBUILD_NOISE: f64 = 2;
export const TREE_EXACT_TURNS: i32 = 1;
export const TREE_LIKE_TRIES: i32 = 4;
export const TREE_PART_TRIES: i32 = 6;
