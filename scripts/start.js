// `npm start -- …`: sets up, then runs the command as if from the folder where the user typed it.
import "./setup.js";

process.chdir(process.env.INIT_CWD ?? process.cwd());
await import("../dist/cli.cjs");
