import { sum } from "./sum.ts";

const PINS = 10;
const FRAMES = 10;

export interface Frame {
  rolls: number[];
  /** Its pins and its bonus. */
  points: number;
}

export function framesOf(rolls: readonly number[]): Frame[] {
  const frames: Frame[] = [];
  let ahead = rolls;
  while (frames.length < FRAMES) {
    const frame = firstFrame(ahead, frames.length === FRAMES - 1);
    frames.push(frame);
    ahead = ahead.slice(frame.rolls.length);
  }
  return frames;
}

function firstFrame(ahead: readonly number[], isLast: boolean): Frame {
  const scoring = clearsPins(ahead) ? 3 : 2;
  const usualLength = isStrike(ahead) ? 1 : 2;
  return {
    rolls: ahead.slice(0, isLast ? scoring : usualLength),
    points: sum(ahead.slice(0, scoring)),
  };
}

/** Whether the frame that these rolls begin is a strike or a spare. */
function clearsPins(rolls: readonly number[]): boolean {
  return isStrike(rolls) || sum(rolls.slice(0, 2)) === PINS;
}

function isStrike(rolls: readonly number[]): boolean {
  return rolls[0] === PINS;
}
