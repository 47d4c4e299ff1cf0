// Answers as `expo start` does, but never finishes a bundle.
const { writeFileSync } = require('node:fs');
const { createServer } = require('node:http');

createServer(({ url }, response) => {
  if (url.endsWith('.bundle')) writeFileSync('building', '');
  else response.end('<script src="/index.bundle"></script>');
}).listen(Number(process.argv.at(-1)));
