// Node can require() an ES module, but jest cannot before Node 24. Such packages get a CommonJS copy.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

const ESM_ONLY = /node_modules[\\/](path-to-regexp|cookie)[\\/]/;
const COPIES = path.join(__dirname, '../node_modules/.cache/commonjs');

function commonJsCopy(file) {
  const copy = path.join(COPIES, `${createHash('sha1').update(fs.readFileSync(file)).digest('hex')}.cjs`);
  if (!fs.existsSync(copy)) {
    const draft = `${copy}.${process.pid}`;
    require('esbuild').buildSync({
      entryPoints: [file],
      outfile: draft,
      bundle: true,
      format: 'cjs',
      platform: 'node',
    });
    fs.renameSync(draft, copy);
  }
  return fs.realpathSync(copy);
}

module.exports = (request, options) => {
  const file = options.defaultResolver(request, options);
  return options.conditions?.includes('require') && ESM_ONLY.test(file) ? commonJsCopy(file) : file;
};
