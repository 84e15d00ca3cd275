import { check, paper, solve } from "../mod.ts";

const estate = paper.example1();
console.log(`Example 1 of the paper: an inheritance.\n\n${estate}\n`);
console.log(`${await solve(estate)}\n`);
console.log(`What if the spouse kept both?\n\n${check(estate, { spouse: ["house", "car"] })}`);
