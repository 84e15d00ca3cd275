// The stops on the weight sliders. Floats only position the thumb. The weight itself is read
// exactly from the stop's text.
import type { Draft } from "../draft.ts";

export interface Scale {
  stops: number;
  /** The weight at the last stop. */
  top: string;
  textAt(stop: number): string;
  stopNear(size: number): number;
}

/** From just above 0 to three times the largest weight, in round steps. */
export function scaleFor(sizes: readonly number[], { agents }: Draft): Scale | undefined {
  const sign = agents.some(({ weight }) => weight.includes("%")) ? "%" : "";
  const unit = sign ? 100 : 1;
  const top = 3 * Math.max(...sizes) * unit;
  if (!(top > 1e-12 && top < 1e15)) return undefined;
  const power = 10 ** Math.floor(Math.log10(top / 25));
  const step = 5 * power <= top / 25 ? 5 * power : power;
  const textAt = (stop: number): string => Number((stop * step).toPrecision(6)) + sign;
  const stops = Math.round(top / step);
  return { stops, top: textAt(stops), textAt, stopNear: (size) => Math.round(size * unit / step) };
}
