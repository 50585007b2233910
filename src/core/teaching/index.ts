export * from "./answer.ts";
export * from "./concealment.ts";
export * from "./named-value.ts";
export * from "./reading-order.ts";
export * from "./trace.ts";
export { graphInside, inputOrigin, outputOrigin, parentOf, stepsWithin } from "./wiring.ts";
