// A plain BullMQ worker. Sent a list of instants, it runs a delayed job at each and reports how late.
import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';

const connect = () =>
  new Redis(Number(process.argv[2]), '127.0.0.1', { maxRetriesPerRequest: null });
const queue = new Queue('bare', { connection: connect() });
let [expected, lateness] = [0, []];

const worker = new Worker(
  'bare',
  async ({ data: due }) => {
    if (lateness.push(Date.now() - due) === expected) process.send(lateness);
  },
  { connection: connect(), concurrency: 100 },
);

process.on('message', (instants) => {
  [expected, lateness] = [instants.length, []];
  const timestamp = Date.now();
  const jobs = instants.map((due) => ({
    name: 'end',
    data: due,
    opts: { timestamp, delay: due - timestamp, removeOnComplete: true },
  }));
  void queue.addBulk(jobs);
});
await worker.waitUntilReady();
process.send('ready');
