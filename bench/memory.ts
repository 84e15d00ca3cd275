// Run as a process of its own, so that the peak is this job's alone.
import process from "node:process";
import { check, randomInstance, solve } from "../mod.ts";

const instance = randomInstance({ family: "uniform", agents: 1000, items: 10_000, seed: 201 });
const { allocation } = await solve(instance, { method: "max-welfare" });
const start = performance.now();
check(instance, allocation);
const milliseconds = (performance.now() - start).toFixed(0);
const megabytes = Math.round(process.resourceUsage().maxRSS / 1000);
console.log(
  `Least subsidies, uniform 1000 × 10,000: ${milliseconds} ms; peak memory ${megabytes} MB, with the instance`,
);
