import { links } from "@studio/menu";
import { wage } from "@studio/payroll";

export const page = `${links.join(" | ")}\nThis week: ${wage(30)}.`;

console.log(page);
