// Run with: node examples/library.mjs
import { fileURLToPath } from "node:url";
import { check, cost, InputError } from "equiplan";

const plan = fileURLToPath(new URL("cosco-options.yaml", import.meta.url));

const { findings } = await check(plan, { lang: "en" });
for (const { rule, status, location, suggestion } of findings) {
  if (status === "fail")
    console.log(`${rule} fails at line ${location.line}; the nearest lawful value is ${suggestion}`);
}

const { total } = await cost(plan);
console.log(`The expense is ${total} yuan`);

try {
  await check("absent.yaml");
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.log(error.problems[0].message.en);
}
