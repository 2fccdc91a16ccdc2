// Random systems for property tests.
import fc from 'fast-check';

/** One value of an arbitrary for each index. */
const each = (count, arbitraryAt) => fc.tuple(...Array.from({ length: count }, (_, k) => arbitraryAt(k)));
const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);
// Multiples of the step land exactly on nodes and on the empty and full lake, where rounding could go either way.
const volume = (min, max) =>
  fc.oneof(
    tenths(min, max),
    fc.integer({ min: Math.ceil(min / 10), max: max / 10 }).map((n) => 10 * n),
  );

const reservoir = (id, size, months) =>
  fc
    .record({
      min: volume(0, 20),
      range: volume(4, size),
      least: volume(0, 10).map((hm3) => hm3 / months),
      spread: volume(0, size).map((hm3) => hm3 / months),
      evaporation: fc.constantFrom(0, 0, 40, 170, -10),
      turbineOverflow: fc.boolean(),
      guided: fc.boolean(),
      full: fc.constantFrom(0, 0.4, 1),
      penalties: fc.record({
        spill: tenths(0, 1),
        deficit: tenths(0, 3),
        aboveGuide: tenths(0, 0.2),
        belowGuide: tenths(0, 0.2),
      }),
    })
    .map(({ min, range, least, spread, evaporation, turbineOverflow, guided, full, penalties }) => ({
      id,
      storage: { min, max: min + range, initial: min + full * range },
      curve: [
        { storage: 0, elevation: 80, area: 1 },
        { storage: min + range / 3, elevation: 95, area: 5 },
        { storage: min + range + 1, elevation: 101, area: 7 },
      ],
      evaporation,
      release: { min: `${least} hm3/month`, max: `${least + spread} hm3/month` },
      plant: { tailwater: 40, turbineOverflow },
      guide: guided ? { lower: min + 0.2 * range, upper: min + 0.7 * range } : {},
      penalties,
    }));

/** Chains, confluences and separate rivers of one to `most` reservoirs, under every model and scheme. */
export function anySystem(most = 4) {
  const years = 5;
  return fc
    .record({
      count: fc.integer({ min: 1, max: most }),
      plants: fc.integer({ min: 0, max: 2 }),
      stages: fc.constantFrom(['jan-dec'], ['nov-apr', 'may-oct'], ['may-aug', 'jan-apr', 'sep-dec']),
    })
    .chain(({ count, plants, stages }) => {
      const months = 12 / stages.length;
      const size = [0, 90, 50, 30, 20, 10][count];
      const ids = Array.from({ length: count + plants }, (_, k) => `dam${k}`);
      return fc
        .record({
          order: fc.shuffledSubarray(ids, { minLength: ids.length }),
          links: each(ids.length, (k) => fc.oneof(fc.constant(k + 1), fc.integer({ min: k + 1, max: ids.length }))),
          reservoirs: each(count, (k) => reservoir(ids[k], size, months)),
          series: each(ids.length, () => each(years * stages.length, () => volume(-10, count > 3 ? 10 : size))),
          kind: fc.constantFrom('historic', 'markov', 'forecast', ...(count < 4 ? ['histogram'] : [])),
          scheme: fc.constantFrom('nodes', 'classes'),
          discount: fc.constantFrom(1, 1, 0.8),
          price: fc.oneof(
            fc.constant(1),
            each(12, () => tenths(0, 2)),
          ),
          step: fc.constantFrom('month', 'fortnight'),
        })
        .map(({ order, links, reservoirs, series, kind, scheme, discount, price, step }) => {
          const downstream = (id) => order[links[order.indexOf(id)]];
          const monthly = (totals) => totals.flatMap((total) => Array(months).fill(total / months));
          return {
            reservoirs: reservoirs.map((dam) => ({ ...dam, downstream: downstream(dam.id) })),
            runOfRiver: ids
              .slice(count)
              .map((id) => ({ id, downstream: downstream(id), head: 25, maxFlow: '4 hm3/month' })),
            price,
            inflows: {
              start: '1999-01',
              unit: 'hm3',
              series: Object.fromEntries(ids.map((id, k) => [id, monthly(series[k])])),
            },
            optimization: { stages, grid: { step: 10, scheme }, inflowModel: { kind, classes: 2 }, discount },
            simulation: { step },
          };
        });
    });
}

const anyDemand = (id, dams) =>
  fc.record({
    id: fc.constant(id),
    at: fc.constantFrom(...dams),
    takes: fc.constantFrom('above', 'below'),
    target: volume(0, 10).map((hm3) => `${hm3} hm3/month`),
    penalty: tenths(0, 3),
    exponent: fc.constantFrom(1, 2, 3.5),
    returned: fc.constantFrom(0, 0.3, 1),
  });

const PLANTS = [
  (plant) => plant,
  () => undefined,
  (plant) => ({ ...plant, maxFlow: '2 hm3/month' }),
  (plant) => ({ ...plant, capacity: '300 kW' }),
  (plant) => ({
    ...plant,
    tailwater: [
      { flow: '0 m3/s', elevation: 40 },
      { flow: '3 m3/s', elevation: 55 },
    ],
  }),
];

/** The same rivers with users, firm power, and every kind of plant, by month. */
export function anyBasin(most = 4) {
  return anySystem(most).chain((system) => {
    const dams = [...system.reservoirs, ...system.runOfRiver].map(({ id }) => id);
    return fc
      .record({
        demands: fc.nat(4).chain((count) => each(count, (k) => anyDemand(`user${k}`, dams))),
        plants: each(system.reservoirs.length, () => fc.constantFrom(...PLANTS)),
        firmPower: fc.constantFrom(undefined, { target: '0.5 GWh/month', penalty: 3 }),
        kind: fc.constantFrom('historic', 'markov'),
      })
      .map(({ demands, plants, firmPower, kind }) => ({
        ...system,
        reservoirs: system.reservoirs.map((dam, k) => ({ ...dam, plant: plants[k](dam.plant) })),
        demands,
        firmPower,
        optimization: { method: 'sddp', inflowModel: { kind, classes: 2 }, discount: system.optimization.discount },
      }));
  });
}

/** The same basins with canals, outlets, flood limits, a plant's firm power, and lakes that are being filled. */
export function anyNetwork(most = 4) {
  return anyBasin(most).chain((system) => {
    const dams = [...system.reservoirs, ...system.runOfRiver];
    const distance = (id) => (id ? 1 + distance(dams.find((dam) => dam.id === id).downstream) : 0);
    // A canal towards the sea cannot close a circle.
    const order = dams.map(({ id }) => id).sort((a, b) => distance(b) - distance(a));
    const ends = order.flatMap((from, k) => order.slice(k + 1).map((to) => ({ from, to })));
    const canal = (k) =>
      fc
        .record({
          end: fc.constantFrom(...ends),
          most: volume(0, 20),
          loss: tenths(0, 1),
          head: fc.constantFrom(0, 30, -30),
        })
        .map(({ end, most: hm3, ...rest }) => ({ id: `canal${k}`, ...end, maxFlow: `${hm3} hm3/month`, ...rest }));
    const outlets = [
      { elevation: 80, flow: '0 hm3/month' },
      { elevation: 101, flow: '6 hm3/month' },
    ];
    const limit = fc.constantFrom(
      (dam) => dam,
      (dam) => ({ ...dam, release: { ...dam.release, outlets } }),
      (dam) => ({ ...dam, flood: { above: '3 hm3/month', penalty: 1 } }),
      (dam) => ({ ...dam, plant: dam.plant && { ...dam.plant, firmPower: { target: '0.2 GWh/month', penalty: 2 } } }),
      (dam) => ({ ...dam, storage: { ...dam.storage, initial: 0 } }),
    );
    return fc
      .record({
        canals: fc.nat(Math.min(3, ends.length)).chain((count) => each(count, canal)),
        limits: each(system.reservoirs.length, () => limit),
      })
      .map(({ canals, limits }) => ({
        ...system,
        canals,
        reservoirs: system.reservoirs.map((dam, k) => limits[k](dam)),
      }));
  });
}

/** The same networks for a year by day, with travel times and ramps. */
export function anyNetworkByDay(most = 4) {
  const travel = fc.constantFrom(undefined, '6 hours', '1 day', '2.5 days');
  const ramp = fc.constantFrom(undefined, { up: '0.05 hm3/day' }, { up: '0.1 hm3/day', down: '0.02 hm3/day' });
  return fc
    .tuple(
      anyNetwork(most),
      each(9, () => travel),
      each(most, () => ramp),
    )
    .map(([system, travels, ramps]) => {
      const left = [...travels];
      const slow = (one) => ({ ...one, travel: left.pop() });
      return {
        ...system,
        reservoirs: system.reservoirs.map((dam, k) => slow({ ...dam, release: { ...dam.release, ramp: ramps[k] } })),
        runOfRiver: system.runOfRiver.map(slow),
        canals: system.canals.map(slow),
        inflows: { ...system.inflows, to: '1999-12' },
        simulation: { step: 'day' },
      };
    });
}

/** Lakes and weirs that supply users of unlike penalties, with losses, returns and narrow outlets, for eight months. */
export function anySupplyNetwork() {
  const monthly = (most) => fc.nat(most).map((hm3) => `${hm3} hm3/month`);
  return fc.integer({ min: 2, max: 6 }).chain((count) => {
    const ids = Array.from({ length: count }, (_, k) => `dam${k}`);
    const dam = (k) =>
      fc.record({
        isLake: k === 0 ? fc.constant(true) : fc.boolean(),
        next: fc.integer({ min: k + 1, max: count }),
        max: fc.integer({ min: 5, max: 60 }),
        fill: tenths(0, 1),
        outlet: fc.oneof(monthly(12), fc.constant('500 hm3/month')),
        series: each(8, () => fc.oneof(fc.nat(6), fc.nat(40))),
      });
    const canal = fc.record({
      from: fc.nat(count - 2),
      span: fc.nat(3),
      maxFlow: monthly(25),
      loss: fc.constantFrom(0, 0.05, 0.4),
    });
    const demand = fc.record({
      at: fc.constantFrom(...ids),
      takes: fc.constantFrom('above', 'below'),
      target: monthly(25),
      returned: fc.constantFrom(0, 0, 0.3, 1),
    });
    return fc
      .tuple(each(count, dam), fc.array(canal, { maxLength: 4 }), fc.array(demand, { minLength: 2, maxLength: 5 }))
      .map(([dams, canals, demands]) => {
        const placed = dams.map((one, k) => ({ ...one, id: ids[k], downstream: ids[one.next] }));
        return {
          reservoirs: placed
            .filter(({ isLake }) => isLake)
            .map(({ id, downstream, max, fill, outlet }) => ({
              id,
              downstream,
              storage: { min: 0, max, initial: fill * max },
              release: { max: outlet },
            })),
          runOfRiver: placed.filter(({ isLake }) => !isLake).map(({ id, downstream }) => ({ id, downstream, head: 0 })),
          canals: canals.map(({ from, span, ...rest }, k) => ({
            ...rest,
            id: `canal${k}`,
            from: ids[from],
            to: ids[Math.min(count - 1, from + 1 + span)],
          })),
          demands: demands.map((one, k) => ({ ...one, id: `user${k}`, penalty: 10 - k })),
          inflows: {
            start: '2001-01',
            unit: 'hm3',
            series: Object.fromEntries(placed.map(({ id, series }) => [id, series])),
          },
        };
      });
  });
}
