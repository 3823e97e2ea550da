import type { OptionValue } from 'highs';

/** HiGHS's own options. */
export type Tuning = Record<string, OptionValue>;

/** For small models, where HiGHS should get to branching rather than prepare for a long solve. */
export const SHORT_SOLVE: Tuning = {
  mip_allow_restart: false,
  mip_detect_symmetry: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_pscost_minreliable: 0,
};

/** Probing a pool's columns takes many times as long as the solve that it prepares. */
export const NO_PRESOLVE: Tuning = { presolve: 'off' };

/** These heuristics solve neighbourhoods of their own, which is wasted on a model that is one. */
export const NO_SUB_MODELS: Tuning = {
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};
