import { check } from "kata/checks";
import { endsWhereItShould, poses, routes, STRAIGHT } from "./trips.check.ts";

check(5, [poses(STRAIGHT), routes("FRLB><U")], endsWhereItShould);
