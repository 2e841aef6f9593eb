/** What CSS, Sass and Less ask for. */
import type { Request } from "../request.ts";

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
/** Comments and strings are matched too, so that nothing is found inside them. */
const TOKEN = new RegExp(
  [
    String.raw`\/\*[\s\S]*?(?:\*\/|$)|(?<![:(\w])\/\/.*`,
    String.raw`(?<rule>@(?:import|use|forward|reference|config|plugin|source)\b|\bfrom(?=\s))\s*(?:\([\w\s,]*\)\s*)?(?<list>(?:${STRING})(?:\s*,\s*(?:${STRING}))*)(?:\s+source\((?<source>${STRING})\))?`,
    String.raw`(?<imports>@import\s+)?url\(\s*(?<url>${STRING}|[^\s()"']+)`,
    STRING,
  ].join("|"),
  "g",
);

export function requestsInStyles(text: string): Request[] {
  return [...text.matchAll(TOKEN)].flatMap(({ 0: whole, groups = {}, index }) => {
    const { rule, list = "", source, imports, url } = groups;
    const request = (written: string, form: Request["form"], strength: Request["strength"]): Request[] => {
      const name = written.replace(/^["']|["']$/g, "");
      if (/^(?:[/#]|(?!pkg:)\w+:)|[#@]\{/.test(name)) return [];
      const offset = index + whole.indexOf(written);
      return [{ form, text: name.replace(/^(?:~(?!\/)|pkg:)|[?#].*/g, ""), offset, strength }];
    };
    if (url) return request(url, "style", imports ? "needed" : "likely");
    // Tailwind looks for class names there.
    if (rule === "@source") return request(list, "path", "likely");
    const form = rule === "@plugin" ? "module" : "style";
    return [
      ...(list.match(new RegExp(STRING, "g")) ?? []).flatMap((name) => request(name, form, "needed")),
      ...(source ? request(source, "path", "likely") : []),
    ];
  });
}
