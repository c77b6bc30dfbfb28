#!/usr/bin/env node
// The launcher. Old versions of Node must be able to parse it and what it imports, to be told that they are too old.
import { prepare } from "./install.js";

prepare("dependencies");
import("./compile.js")
  .then((compiler) => compiler.loadCli())
  .then(
    (cli) => cli.main(process.argv.slice(2)),
    (error) => {
      const cause = process.env.KATA_DEBUG ? error.stack : `${error.message}`.split("\n")[0];
      console.error(`The runner could not be loaded. ${cause}\nDelete node_modules, and install the packages again.`);
      process.exit(2);
    },
  );
