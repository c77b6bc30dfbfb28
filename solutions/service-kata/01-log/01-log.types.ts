import type { RequestListener } from "node:http";
import { signature } from "kata/signatures";
import type { createService } from "./service.ts";

signature<
  typeof createService,
  (options: { token: string }) => RequestListener
>("service.ts", "createService(options: Options): RequestListener");
