#!/usr/bin/env node
// The launcher. Old versions of Node must be able to parse it and install.js, to be told that they are too old.
import { prepare } from "./install.js";

prepare("dependencies");
import("./compile.js").then((compiler) => compiler.loadCli()).then((cli) => cli.main(process.argv.slice(2)));
