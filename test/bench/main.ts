// npm run bench [-- PART...]   docs/performance.md gives the method.
const PARTS = ['convair', 'ibm7090', 'cdc3150', 'univac1', 'console', 'limits'];

const wanted = process.argv.slice(2);
for (const part of PARTS.filter((each) => wanted.length === 0 || wanted.includes(each)))
  await (await import(`./${part}.ts`)).bench();
process.exit();
