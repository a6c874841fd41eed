import { serveSite } from './server';

const ANY_FREE_PORT = 0;

const { url } = await serveSite(4173).catch((error: NodeJS.ErrnoException) => {
  if (error.code === 'EADDRINUSE') return serveSite(ANY_FREE_PORT);
  throw error;
});
console.log(`\nThe manual:     ${url}/\nThe playground: ${url}/playground.html\n`);
