// Plain questions: making them at random, writing them out, and what they mean. A question is a term or [left, operator, right].

export function randomQuestion(random, terms, depth = 3) {
  if (depth === 0 || random.chance(0.25)) return random.pick(terms);
  const operator = random.pick(['and', 'or', 'or', 'not']);
  return [randomQuestion(random, terms, depth - 1), operator, randomQuestion(random, terms, depth - 1)];
}

export const written = (question) =>
  typeof question === 'string' ? `"${question}"` : `(${written(question[0])} ${question[1]} ${written(question[2])})`;

export function meets(question, has) {
  if (typeof question === 'string') return has(question);
  const [left, right] = [meets(question[0], has), meets(question[2], has)];
  return { and: left && right, or: left || right, not: left && !right }[question[1]];
}

/** The ids of the citations that meet a question by their terms, in any case. */
export const idsMeeting = (question, collection) =>
  collection
    .filter(({ terms = [] }) =>
      meets(question, (word) => terms.some((term) => term.toLowerCase() === word.toLowerCase())),
    )
    .map(({ id }) => id)
    .sort();
