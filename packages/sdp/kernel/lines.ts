// Fills the lines by interpolating the knots that the model's continuity step gave.
import { Line } from './records';
import { at } from './vector';

export function fillLine(line: Line): void {
  let low = line.knots;
  for (let entry = 0; entry <= line.last + 1; entry++) {
    const water = <f64>min(entry, line.last) - line.empty;
    while (low.next !== line.lastKnot && low.next.water < water) low = low.next;
    const high = low.next;
    const share = water <= low.water ? 0 : water >= high.water ? 1 : (water - low.water) / (high.water - low.water);
    const unclamped = low.position + share * (high.position - low.position);
    const position = unclamped < line.topNode ? unclamped : <f64>line.topNode;
    const node = max(0, min(<i32>position, line.topNode - 1));
    store<i32>(line.nodes + ((<usize>entry) << 2), node << 3);
    store<f64>(at(line.weights, entry), position - node);
    store<f64>(at(line.worths, 2 * entry), low.endYield + share * (high.endYield - low.endYield));
    store<f64>(at(line.worths, 2 * entry + 1), low.guideCost + share * (high.guideCost - low.guideCost));
  }
}
