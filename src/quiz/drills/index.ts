export { type DrillGrid, type DrillKind, drillGrid, drillKinds } from './kinds.ts';
export { type Drill, type DrillOptions, drills } from './stream.ts';
