import { check } from "kata/checks";
import {
  DIAGONAL,
  endsWhereItShould,
  poses,
  routes,
  STRAIGHT,
} from "./trips.check.ts";

const anyPose = poses([...STRAIGHT, ...DIAGONAL]);

check(3, [anyPose, routes("Frl")], endsWhereItShould, { runs: 20 });
check(5, [anyPose, routes("FrlRLUB><")], endsWhereItShould);
