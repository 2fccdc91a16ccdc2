import { tabulate } from './benefits';
import { choose } from './choice';
import { fillLine } from './lines';
import { Cursor, Line, Scratch, Task } from './records';
import { descend } from './sweep';

const TABULATE = 0;
const DESCEND = 1;
const CHOOSE = 2;

export function perform(task: Task, scratch: Scratch, withPlans: bool): void {
  const level = task.level;
  if (task.operation === TABULATE) {
    tabulate(level, scratch, 0, 0, 0, task.from, task.to);
  } else if (task.operation === DESCEND) {
    for (let o = 0; o < level.outcomes; o++) {
      Cursor.at(scratch.cursors, o).values = load<usize>(level.futures + ((<usize>o) << 2));
    }
    descend(level, scratch, 0, 0, 0, task.from, task.to, task.below, withPlans);
  } else if (task.operation === CHOOSE) {
    choose(level, scratch, level.benefits, task.below, 0, 0, task.from, task.to, task.out, withPlans);
  } else {
    for (let k = task.from; k < task.to; k++) fillLine(load<Line>(task.out + ((<usize>k) << 2)));
  }
}
