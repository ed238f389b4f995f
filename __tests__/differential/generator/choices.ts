/**
 * The decisions that build one case, read from a list of random numbers so that they can be replayed.
 *
 * The generator calls `mutates` wherever it could depart from what is sure to work. That is true only the
 * `mutation`th time, so a case has one mutation at most. Many are harmless: only cwltool says whether a case is valid.
 */
export function choicesFrom(numbers, mutation?) {
  let position = 0;
  let names = 0;
  const below = (limit) => numbers[position++ % numbers.length] % limit;
  const choices = {
    /** The labels of the alternatives and of the mutation that were chosen. */
    constructs: new Set(),
    /** The label of each mutation that could have been made, in order. */
    mutationPoints: [],
    chance: (percent) => below(100) < percent,
    pick: (items) => items[below(items.length)],
    /** Calls one of some labelled functions. An alternative that does not apply is given as false. */
    oneOf(alternatives) {
      const [label, make] = choices.pick(Object.entries(alternatives).filter(([, one]) => one));
      choices.constructs.add(label);
      return make();
    },
    repeat: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make),
    mutates(label) {
      if (choices.mutationPoints.push(label) - 1 !== mutation) return false;
      choices.constructs.add(`mutation: ${label}`);
      return true;
    },
    name: (prefix) => `${prefix}${++names}`,
  };
  return choices;
}
