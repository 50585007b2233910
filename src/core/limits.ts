/** Sizes past which Heatwire refuses at once, so that no file can exhaust the machine. */
export const limits = {
  fileBytes: 10_000_000,
  fileDepth: 100,
  nodes: 20_000,
  subgraphDepth: 32,
  equationLength: 2_000,
  equationDepth: 100,
  tubes: 200_000,
  studyPoints: 1_000_000,
  loopIterations: 200,
  /** Node evaluations in one cycle, summed over all of its nested loops. */
  loopWork: 1_000_000,
} as const;
