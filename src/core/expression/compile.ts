import { constants, functions, type MathFunction } from "./functions.ts";
import type { Expression, Operator } from "./syntax.ts";

/** Reads its variables from a frame. A condition yields 1 or 0, and NaN where it cannot be decided. */
export type Closure = (frame: Float64Array) => number;

export interface FrameLayout {
  slotOf(name: string): number;
  /** The number that stands for a choice's option in a frame. */
  codeOf(option: string): number;
}

const truth = (a: number, b: number, holds: boolean): number =>
  Number.isNaN(a) || Number.isNaN(b) ? Number.NaN : +holds;
const comparing =
  (holds: (a: number, b: number) => boolean) =>
  (left: Closure, right: Closure): Closure =>
  (frame) => {
    const a = left(frame);
    const b = right(frame);
    return truth(a, b, holds(a, b));
  };
const deciding =
  (decisive: number) =>
  (left: Closure, right: Closure): Closure =>
  (frame) => {
    const first = left(frame);
    return first === decisive || Number.isNaN(first) ? first : right(frame);
  };

const operators: Record<Operator, (left: Closure, right: Closure) => Closure> = {
  "+": (a, b) => (frame) => a(frame) + b(frame),
  "-": (a, b) => (frame) => a(frame) - b(frame),
  "*": (a, b) => (frame) => a(frame) * b(frame),
  "/": (a, b) => (frame) => a(frame) / b(frame),
  "^": (a, b) => (frame) => a(frame) ** b(frame),
  "<": comparing((a, b) => a < b),
  "<=": comparing((a, b) => a <= b),
  ">": comparing((a, b) => a > b),
  ">=": comparing((a, b) => a >= b),
  "==": comparing((a, b) => a === b),
  "!=": comparing((a, b) => a !== b),
  and: deciding(0),
  or: deciding(1),
};

export function compileExpression(expression: Expression, layout: FrameLayout): Closure {
  const compile = (part: Expression): Closure => compileExpression(part, layout);
  switch (expression.kind) {
    case "number":
    case "text": {
      const value = expression.kind === "text" ? layout.codeOf(expression.text) : expression.value;
      return () => value;
    }
    case "name": {
      const constant = constants.get(expression.name)?.value;
      if (constant !== undefined) return () => constant;
      const slot = layout.slotOf(expression.name);
      return (frame) => frame[slot] as number;
    }
    case "negate":
    case "not": {
      const operand = compile(expression.operand);
      return expression.kind === "not" ? (frame) => 1 - operand(frame) : (frame) => -operand(frame);
    }
    case "binary":
      return operators[expression.operator](compile(expression.left), compile(expression.right));
    case "call": {
      const { apply } = functions.get(expression.name) as MathFunction;
      const args = expression.args.map(compile);
      const [first, second] = args as [Closure, Closure];
      if (args.length === 1) return (frame) => apply(first(frame));
      if (args.length === 2) return (frame) => apply(first(frame), second(frame));
      return (frame) => apply(...args.map((arg) => arg(frame)));
    }
    case "cases": {
      const cases = expression.cases.map(({ when, value }) => ({ when: when && compile(when), value: compile(value) }));
      return (frame) => {
        for (const { when, value } of cases) {
          const holds = when ? when(frame) : 1;
          if (holds !== 0) return holds === 1 ? value(frame) : Number.NaN;
        }
        return Number.NaN;
      };
    }
  }
}
