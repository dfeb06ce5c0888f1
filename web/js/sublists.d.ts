/** The page's interface for scripts. Bad input rejects with an `Error` that names the cause. */
interface Sublists {
  /** Resolves when the first picture is drawn. */
  readonly ready: Promise<void>;
  /** Shows an input at level 1. */
  load(input: Sublists.Input): Promise<void>;
  /** Resolves when that level is drawn. Levels count from 1. */
  goto(level: number): Promise<void>;
  /** The tips of level `k` of the list on show, in order. */
  level(k: number): Promise<Sublists.Tip[]>;
  /** Solves an input without drawing it. */
  solve(input: Sublists.Input): Promise<Sublists.Answer>;
  /** The source of a whole figure of the current view, at the current step. */
  figure(options: { panel: string; format: "svg" | "tikz" }): Promise<string>;
  /** The value of a Haskell expression, as GHC's `show` would give it; see docs/haskell.md. */
  evaluate(source: { expression: string; program?: string }): Promise<string>;
  /** Marks an answer. One that does not parse, type or end is not right. */
  check(attempt: { exercise: Sublists.Exercise; answer: string }): Promise<Sublists.Verdict>;
}

declare namespace Sublists {
  /** Strings as a user would type them. What is left out comes from the problem's example. */
  interface Input {
    /** `letters` if left out. */
    problem?: string;
    xs?: string;
    text?: string;
    script?: string;
    /** How to take an input that reads several ways; see docs/problems.md. */
    format?: Format;
    /** Only `assignment` takes one. */
    goal?: "min" | "max";
    /** Use only the first so many cities. */
    first?: number;
  }

  type Format =
    | "matrix" | "points" | "degrees" | "roads" | "directed" | "gaps"
    | "names" | "numbers" | "pairs" | "tasks" | "votes" | "verbatim" | "list";

  interface Tip {
    /** Counted from 0. */
    positions: number[];
    label: string;
    /** A string, so that it is never rounded. */
    value: string;
  }

  interface Answer {
    value: string;
    witness: number[] | null;
    /** A sentence for each doubt about how the input was meant. A plain input has none. */
    notes: string[];
  }

  type Exercise = "hole" | "clause2" | "up" | "subs" | "ch" | "cons";

  interface Verdict {
    right: boolean;
    message: string;
  }

  /** What a host page may post to an embedded page. */
  type Command =
    | { sublists: "next" | "back" | "restart" | "end" | "play" }
    | { sublists: "goto"; level: number };

  /** What an embedded page posts to its host, when it is ready and whenever it moves. */
  interface Report {
    sublists: "at";
    level: number;
    levels: number;
  }
}

interface Window {
  sublists: Sublists;
}
