import { delimiter, join } from "node:path";
import { inFolder } from "../command.ts";

/**
 * Runs `use` with environment variables under which Jupyter finds this Deno as its "deno" kernel.
 * The kernelspec lives in a temporary folder, so the user's own is never touched.
 */
export function withKernelspec<T>(use: (env: Record<string, string>) => Promise<T>): Promise<T> {
  return inFolder(async (folder) => {
    const kernel = join(folder, "kernels", "deno");
    await Deno.mkdir(kernel, { recursive: true });
    const spec = {
      argv: [Deno.execPath(), "jupyter", "--kernel", "--conn", "{connection_file}"],
      display_name: "Deno",
      language: "typescript",
      // By default Stop sends a signal, which kills this kernel.
      interrupt_mode: "message",
    };
    await Deno.writeTextFile(join(kernel, "kernel.json"), JSON.stringify(spec));
    return await use({
      JUPYTER_PATH: [folder, Deno.env.get("JUPYTER_PATH")].filter(Boolean).join(delimiter),
    });
  });
}
