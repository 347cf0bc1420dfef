// The page of a plate without handles.

import { dataOf } from "./dom.js";
import { startPlayer } from "./player.js";
import { problemText } from "./problem.js";

const record = dataOf("record");

startPlayer();
Object.assign(window, {
  culmann: { state: () => ({ problem: problemText(record.problem), readings: Object.fromEntries(record.readings) }) },
});
