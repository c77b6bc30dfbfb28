import { checkPins, PINS } from "./pins.ts";
import { sum } from "./sum.ts";

const FRAMES = 10;

export interface Frame {
  rolls: number[];
  /** Its pins and its bonus, or null until they have all been rolled. */
  points: number | null;
}

/** The frames that have been begun. Throws if the rolls are impossible. */
export function framesOf(rolls: readonly number[]): Frame[] {
  const frames: Frame[] = [];
  let ahead = rolls;
  while (ahead.length > 0 && frames.length < FRAMES) {
    const frame = firstFrame(ahead, frames.length === FRAMES - 1);
    checkPins(frame.rolls);
    frames.push(frame);
    ahead = ahead.slice(frame.rolls.length);
  }
  if (ahead.length > 0) throw new Error("The game is already over");
  return frames;
}

export function isFinished(frames: readonly Frame[]): boolean {
  return (
    frames.length === FRAMES && frames.every(({ points }) => points !== null)
  );
}

function firstFrame(ahead: readonly number[], isLast: boolean): Frame {
  const scoring = clearsPins(ahead) ? 3 : 2;
  const usualLength = isStrike(ahead) ? 1 : 2;
  return {
    rolls: ahead.slice(0, isLast ? scoring : usualLength),
    points: ahead.length < scoring ? null : sum(ahead.slice(0, scoring)),
  };
}

/** Whether the frame that these rolls begin is a strike or a spare. */
function clearsPins(rolls: readonly number[]): boolean {
  return isStrike(rolls) || sum(rolls.slice(0, 2)) === PINS;
}

function isStrike(rolls: readonly number[]): boolean {
  return rolls[0] === PINS;
}
