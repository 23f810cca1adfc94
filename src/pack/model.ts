import type { Access, LanguageId, Sources, TypeModel } from '../engines/index.ts';

/** A quiz as it is written in a file, and as `pack import` and `drill --json` print it. */
export interface QuizDocument {
  readonly title: string;
  readonly questions: readonly Question[];
}

export interface Question {
  readonly id: string;
  readonly title?: string;
  readonly topics?: readonly string[];
  readonly language?: LanguageId;
  /** Markdown. */
  readonly prompt: string;
  readonly files?: Sources;
  readonly options: readonly Option[];
  readonly explanation?: string;
}

export interface Option {
  readonly text: string;
  readonly correct?: boolean;
  readonly why?: string;
  readonly misconception?: string;
  readonly claim?: Claim;
}

/** Every part that is given must hold. */
export interface Claim {
  readonly fill?: string;
  readonly compiles?: boolean;
  readonly rejects?: readonly string[];
  readonly prints?: string;
  readonly throws?: string;
}

export interface TypeRule {
  readonly access?: Access;
  readonly constructors?: Access | Readonly<Record<string, Access>>;
  readonly fields?: Readonly<Record<string, Access>>;
  readonly methods?: Readonly<Record<string, Access>>;
  readonly kind?: TypeModel['kind'];
  readonly final?: boolean;
  readonly sealed?: readonly string[];
  readonly finalFields?: boolean | readonly string[];
  readonly hiddenTypes?: 'forbidden';
  readonly privacy?: 'hard' | 'soft';
}

export interface Rules {
  readonly rules: Readonly<Record<string, TypeRule>>;
  readonly packages: Readonly<Record<string, Access>>;
  readonly exports: Readonly<Record<string, readonly string[]>>;
}

export interface Kata extends Rules {
  /** `pack/name`. */
  readonly id: string;
  readonly name: string;
  readonly folder: string;
  readonly title: string;
  readonly language: LanguageId;
  readonly level: number;
  readonly topics: readonly string[];
  readonly hints: readonly string[];
  readonly timeLimitMs: number;
  readonly runDisabledTests: boolean;
}

/** Enough of a quiz to list it and schedule its questions. `readQuiz` gives the rest. */
export interface Quiz {
  /** `pack/name`. */
  readonly id: string;
  readonly name: string;
  readonly file: string;
  readonly title: string;
  readonly questions: readonly QuestionOutline[];
}

export interface QuestionOutline {
  readonly id: string;
  readonly topics: readonly string[];
  readonly language?: LanguageId;
}

export interface Chapter {
  /** `pack/name`, as are the ids it lists. */
  readonly id: string;
  readonly name: string;
  readonly title: string;
  readonly language?: LanguageId;
  readonly hasLesson: boolean;
  readonly quizzes: readonly string[];
  readonly katas: readonly string[];
}

export interface Misconception {
  readonly belief: string;
  readonly truth: string;
}

export interface Pack {
  readonly name: string;
  readonly title: string;
  readonly version: string;
  readonly folder: string;
  readonly order: readonly string[];
  readonly chapters: readonly Chapter[];
  readonly topics: Readonly<Record<string, string>>;
  readonly misconceptions: Readonly<Record<string, Misconception>>;
  readonly katas: readonly Kata[];
  readonly quizzes: readonly Quiz[];
}
