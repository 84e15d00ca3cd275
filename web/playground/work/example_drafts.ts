// The figures of the examples that are not from the paper.
import { instance, paper } from "../../../mod.ts";
import type { Draft } from "../draft.ts";
import { type ExampleName, exampleOf } from "../examples.ts";
import { draftOf } from "./draft_of.ts";

const HEIRS = {
  view: "explore" as const,
  agents: [
    ["spouse", "2", "310", "64", "14", "10", "2", "9", "1"],
    ["daughter", "1", "286", "82", "16", "6", "5", "12", "0"],
    ["son", "1", "270", "71", "19", "15", "7", "8", "3"],
  ].map(([name, weight, ...values]) => ({ name, weight, values })),
  items: ["house", "cabin", "car", "boat", "piano", "paintings", "tools"].map((name) => ({ name })),
};

const ESTATE = {
  view: "divide" as const,
  agents: [
    ["Spouse", "50%", "£100,000", "£320,000", "£12,000", "£2,000", "£9,000"],
    ["Elder child", "25%", "£20,000", "£290,000", "£15,000", "£1,000", "£14,000"],
    ["Younger child", "25%", "£20,000", "£275,000", "£18,000", "£7,000", "£8,000"],
  ].map(([name, weight, canPay, ...values]) => ({ name, weight, canPay, values })),
  items: [
    { name: "House", price: "£265,000" },
    { name: "Car", price: "£11,000" },
    { name: "Piano" },
    { name: "Paintings" },
  ],
  cash: "£90,000",
  unit: "1",
};

const RENT = {
  view: "divide" as const,
  agents: [
    ["Tenant A", "900", "600", "300"],
    ["Tenant B", "750", "690", "360"],
    ["Tenant C", "720", "600", "480"],
  ].map(([name, ...values]) => ({ name, weight: "1", values })),
  items: ["Large room", "Middle room", "Small room"].map((name) => ({ name })),
  rent: "1800",
};

export function exampleDraft(name: ExampleName): Draft {
  const { about: _, allocation, ...settings } = exampleOf(name);
  if (name === "heirs" || name === "estate" || name === "rent") {
    return {
      method: "optimal",
      ...{ heirs: HEIRS, estate: ESTATE, rent: RENT }[name],
      ...settings,
    };
  }
  return { ...draftOf(instance({ ...paper[name](), allocation })), ...settings };
}
