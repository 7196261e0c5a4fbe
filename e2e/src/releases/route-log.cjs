// As a preload, prints each route that a server registers. So the list is the build's own, wherever its source lies.
process.getBuiltinModule('diagnostics_channel').subscribe('fastify.initialization', ({ fastify }) => {
  fastify.addHook('onRoute', ({ method, url }) => {
    for (const each of [method].flat()) console.log(`Route: ${each} ${url}`);
  });
});
