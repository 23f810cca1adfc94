export { ClassSummary } from './class-summary.ts';
export { type FormatName, formats } from './formats.ts';
export { Grader } from './grader.ts';
export { findSubmissions, Unpacker } from './submissions.ts';
