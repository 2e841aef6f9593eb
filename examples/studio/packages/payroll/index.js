import { euros } from "@studio/prices";

export const wage = (hours) => euros(hours * 2400);
