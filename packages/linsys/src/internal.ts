// For the manual's playground only, which puts an answer in the same words as the command.

export { describeMethod } from "./words/methods.ts";
export { describeCondition, formatNumber, trustedDigits } from "./words/numbers.ts";
