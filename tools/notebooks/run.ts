import { type Execute, withKernel } from "./kernel.ts";
import { type Example, type Notebook, type Output, solutions } from "./notebook.ts";

/** A cell whose display throws still reports success, so the outputs themselves are searched. */
async function executeCleanly(execute: Execute, code: string): Promise<Output[]> {
  const outputs = await execute(code);
  const failure = outputs.find((output) =>
    output.output_type === "error" || output.name === "stderr"
  );
  if (failure) throw new Error(`This cell failed:\n${code}\n\n${failure.evalue ?? failure.text}`);
  return outputs;
}

/** A solution that ends in its exercise's check must pass it. */
async function runSolution(execute: Execute, code: string): Promise<void> {
  const shown = JSON.stringify(await executeCleanly(execute, code));
  if (/^await grade[A-Z]\w*\(/m.test(code) && !shown.includes("✓ Right")) {
    throw new Error(`This solution does not pass its check:\n${code}\n\n${shown}`);
  }
}

async function storeExample(execute: Execute, example: Example): Promise<void> {
  const writer = JSON.stringify(import.meta.resolve("./example_data.ts"));
  const [{ text }] = await executeCleanly(
    execute,
    `console.log((await import(${writer})).exampleJson(${example.expression}));`,
  );
  example.instance = JSON.parse((text as string[]).join(""));
}

/**
 * The notebook with fresh outputs and examples. Its solutions are run too, and then `epilogue`,
 * which can see its variables. Any error output throws.
 */
export function runNotebook(stored: Notebook, epilogue?: string): Promise<Notebook> {
  return withKernel(async (execute) => {
    const notebook = structuredClone(stored);
    for (
      const [k, cell] of notebook.cells.filter(({ cell_type }) => cell_type === "code").entries()
    ) {
      cell.outputs = await executeCleanly(execute, cell.source.join(""));
      cell.execution_count = k + 1;
    }
    for (const { metadata } of notebook.cells) {
      if (metadata?.example) await storeExample(execute, metadata.example);
    }
    // Copied first, as later code could still update a display.
    const finished = structuredClone(notebook);
    for (const code of solutions(notebook)) await runSolution(execute, code);
    if (epilogue) await executeCleanly(execute, epilogue);
    return finished;
  });
}
