// Holds the start-up scripts to syntax that old browsers can read. Biome lints everything else.

/** @param {string} selector @param {string} what */
const refuse = (selector, what) => ({ selector, message: `Safari 12 cannot read ${what}.` });

export default [
  {
    files: ["www/boot.js", "www/translators.js"],
    // The parser has `import()` only from 2020 on, so the rest of that year's syntax is refused by name.
    languageOptions: { ecmaVersion: 2020, sourceType: "script" },
    rules: {
      "no-restricted-syntax": [
        "error",
        refuse("Literal[regex.pattern=/\\(\\?<[=!]/]", "a lookbehind"),
        refuse("ChainExpression", "?."),
        refuse("LogicalExpression[operator='??']", "??"),
        refuse("Literal[bigint]", "a BigInt"),
      ],
    },
  },
];
