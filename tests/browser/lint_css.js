// Usage: node lint_css.js FILE...
// Holds style sheets to the CSS grammar as CSSTree has it: syntax, names of properties, and values.
/* eslint-env node */
'use strict';

const csstree = require('css-tree');
const fs = require('fs');

for (const file of process.argv.slice(2)) {
  const complain = ({line, column}, cause) => {
    console.error(`${file}:${line}:${column}: error: ${cause}`);
    process.exitCode = 1;
  };
  const source = fs.readFileSync(file, 'utf8');
  const sheet = csstree.parse(source,
    {positions: true, onParseError: error => complain(error, error.message)});
  const declarations = csstree.findAll(sheet, node => node.type === 'Declaration');
  const variables = new Map(declarations.filter(({property}) => property.startsWith('--'))
    .map(({property, value}) => [property, csstree.generate(value).trim()]));
  for (const {property, value, loc} of declarations) {
    if (variables.has(property)) continue;
    const text = csstree.generate(value)
      .replace(/var\((--[\w-]+)\)/g, (use, name) => ` ${variables.get(name) || 'undeclared'} `);
    const {error} = csstree.lexer.matchProperty(property, text);
    if (error) complain(loc.start, `${property}: ${error.rawMessage || error.message}`);
  }
}
