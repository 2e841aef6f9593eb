import { distance } from "fastest-levenshtein";

/** The choice that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const choice of choices) {
    const apart = distance(word.toLowerCase(), choice.toLowerCase());
    if (apart < bestDistance && apart < word.length) [best, bestDistance] = [choice, apart];
  }
  return best;
}

/** A hint that offers the nearest choice, followed by advice that holds in any case. */
export function didYouMean(word: string, choices: Iterable<string>, advice: string): string {
  const choice = nearest(word, choices);
  return choice === undefined ? lowerFirst(advice) : `did you mean "${choice}"? ${advice}`;
}

/** Hints go on after "hint: ", so they start in lower case. Proper names keep their capital. */
export function lowerFirst(sentence: string): string {
  return /^(Mix|Elixir|Git|Liquid|[A-Z]{2})/.test(sentence)
    ? sentence
    : sentence.charAt(0).toLowerCase() + sentence.slice(1);
}
