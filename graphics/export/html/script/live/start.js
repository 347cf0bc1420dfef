// The page of a plate with handles.

import { dataOf } from "../dom.js";
import { startPlayer } from "../player.js";
import { LivePlate } from "./plate.js";

/** @type {LivePlate | undefined} */
let plate;
const live = new LivePlate(
  startPlayer(() => plate?.followStep()),
  dataOf("record"),
);
plate = live;

addEventListener("hashchange", () => live.followAddress());
Object.assign(window, {
  culmann: { state: () => ({ problem: live.construction.problemFile(), readings: live.construction.readings }) },
});
