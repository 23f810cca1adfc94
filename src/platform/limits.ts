const MiB = 1024 * 1024;

/** Each is far above real use, and is there to make a refusal quick. docs/limits.md states them for users. */
export const limits = {
  sourceFileBytes: 1 * MiB,
  /** A quiz, or a question bank to import. */
  documentBytes: 8 * MiB,
  /** In one workspace, submission, or folder of a kata. */
  sourceFiles: 500,
  /** In one pack or archive. */
  packFiles: 20_000,
  /** Of folders, and of YAML. */
  nesting: 32,
  archiveBytes: 100 * MiB,
  unpackedBytes: 250 * MiB,
  /** What one run of the learner's code may print. The rest is dropped. */
  outputCharacters: 16_000,
} as const;
