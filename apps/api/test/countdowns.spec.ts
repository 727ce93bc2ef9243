import { causesIn, TEN_MINUTES, TestApi } from './harness.js';

let api: TestApi;
beforeAll(async () => (api = await TestApi.start()));
afterAll(TestApi.closeAll);

const at = (name: string, action = '') => `/v1/countdowns/${name}${action && `/${action}`}`;

describe('creating', () => {
  it('takes the name beside the keys, and answers with the running countdown', async () => {
    const { status, headers, body } = await api.post('/v1/countdowns', {
      name: 'Launch',
      ...TEN_MINUTES,
    });
    expect(status).toBe(201);
    expect(body).toMatchObject({ name: 'launch', state: 'running', remaining_ms: 600_000 });
    expect(Date.parse(body.ends_at) - Date.parse(body.started_at)).toBe(600_000);
    expect(headers.get('location')).toBe(at('launch'));
    expect(headers.get('etag')).toBe(`"${body.version}"`);
    expect((await api.get(at('LAUNCH'))).body.definition).toEqual(body.definition);
  });

  it('takes the definition under a key of its own', async () => {
    const { body } = await api.post('/v1/countdowns', { name: 'nested', definition: TEN_MINUTES });
    expect(body.definition).toMatchObject(TEN_MINUTES);
  });

  it('refuses keys beside a nested definition, which would be lost', async () => {
    const sent = { name: 'both', definition: TEN_MINUTES, public: true };
    expect(causesIn(await api.post('/v1/countdowns', sent))).toHaveProperty('public');
  });

  it('refuses a name that is taken', async () => {
    await api.put(at('taken'), TEN_MINUTES);
    const { status, body } = await api.post('/v1/countdowns', { name: 'TAKEN', ...TEN_MINUTES });
    expect([status, body.code]).toEqual([409, 'already_exists']);
  });

  it('names every field at fault, and stores nothing', async () => {
    const head = await api.context.store.log.head();
    const reply = await api.post('/v1/countdowns', {
      name: 'two words',
      type: 'DURATION',
      duration: 'soon',
      zone: 'Mars/Olympus',
    });
    expect(reply.status).toBe(422);
    expect(Object.keys(causesIn(reply)).sort()).toEqual(['duration', 'name', 'zone']);
    expect(await api.context.store.log.head()).toBe(head);
  });

  it('creates a date in the past stopped, with a warning', async () => {
    const { body } = await api.put(at('past'), { target: '2001-01-01 00:00' });
    expect(body).toMatchObject({ state: 'stopped', ends_at: null, remaining_ms: 0 });
    expect(body.warnings).toEqual([expect.objectContaining({ field: 'target' })]);
  });
});

describe('editing', () => {
  it('creates and then replaces with PUT, and leaves the end where it was', async () => {
    const first = await api.put(at('put'), TEN_MINUTES);
    const second = await api.put(at('put'), { ...TEN_MINUTES, messages: { format: 'Soon' } });
    expect([first.status, second.status]).toEqual([201, 200]);
    expect(second.body.ends_at).toBe(first.body.ends_at);
    expect(second.body.definition.messages.format).toBe('Soon');
  });

  it('takes back what GET gave, and changes nothing', async () => {
    await api.put(at('round'), TEN_MINUTES);
    const { body } = await api.get(at('round'));
    expect((await api.put(at('round'), body)).body.version).toBe(body.version);
    expect((await api.put(at('round'), body.definition)).body.version).toBe(body.version);
  });

  it('refuses a body that names another countdown', async () => {
    const reply = await api.put(at('one'), { name: 'other', ...TEN_MINUTES });
    expect(causesIn(reply).name).toMatch(/other/);
  });

  it('merges a patch in any spelling that the reader knows', async () => {
    await api.put(at('patch'), {
      ...TEN_MINUTES,
      display: { types: ['BOSS_BAR'], bossbar: { color: 'BLUE', style: 'SEGMENTED_6' } },
      messages: { format: 'Soon', end: 'Now' },
    });
    const { body } = await api.patch(at('patch'), {
      'Display.bossbar.color': 'red',
      'auto-restart': 'yes',
      timezone: 'Europe/Berlin',
      messages: { end: null },
    });
    expect(body.definition).toMatchObject({
      auto_restart: true,
      zone: 'Europe/Berlin',
      display: { types: ['BOSS_BAR'], bossbar: { color: 'RED', style: 'SEGMENTED_6' } },
    });
    expect(body.definition.messages).toEqual({ format: 'Soon' });
  });

  it('loses none of several patches that race', async () => {
    await api.put(at('race'), TEN_MINUTES);
    const messages = { format: 'a', start: 'b', end: 'c', linger: 'd' };
    await Promise.all(
      Object.entries(messages).map(([key, text]) =>
        api.patch(at('race'), { messages: { [key]: text } }),
      ),
    );
    expect((await api.get(at('race'))).body.definition.messages).toEqual(messages);
  });

  it('lets one of two edits from the same version through', async () => {
    const { headers } = await api.put(at('guarded'), TEN_MINUTES);
    const options = { headers: { 'if-match': headers.get('etag')! } };
    const replies = await Promise.all(
      ['a', 'b'].map((format) => api.patch(at('guarded'), { messages: { format } }, options)),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 412]);
    expect((await api.delete(at('guarded'), options)).status).toBe(412);
    expect((await api.post(at('guarded', 'stop'), undefined, options)).status).toBe(412);
  });

  it.each([
    ['if-match', '2', 200],
    ['if-match', 'W/"2"', 200],
    ['if-match', '"1", "2"', 200],
    ['if-match', '*', 200],
    ['if-match', '"1"', 412],
    ['if-match', '"abc"', 412],
    ['if-none-match', '*', 412],
  ])('answers %s: %s at version 2 with %d', async (header, value, status) => {
    expect((await api.put(at('tags'), TEN_MINUTES)).body.version).toBe(2);
    const reply = await api.put(at('tags'), TEN_MINUTES, { headers: { [header]: value } });
    expect(reply.status).toBe(status);
  });

  it('does not create under If-Match', async () => {
    const reply = await api.put(at('absent'), TEN_MINUTES, { headers: { 'if-match': '*' } });
    expect(reply.status).toBe(412);
  });
});

describe('running', () => {
  it('pauses, extends, resumes, stops, starts and deletes', async () => {
    await api.put(at('run'), TEN_MINUTES);
    const act = async (action: string, body?: object) =>
      (await api.post(at('run', action), body)).body;

    const paused = await act('pause');
    expect(paused).toMatchObject({ state: 'paused', ends_at: null });
    expect((await act('extend', { by: '5m' })).remaining_ms).toBe(paused.remaining_ms + 300_000);
    expect((await act('extend', { by: '-5m' })).remaining_ms).toBe(paused.remaining_ms);
    expect(await act('resume')).toMatchObject({
      state: 'running',
      remaining_ms: paused.remaining_ms,
    });
    expect(await act('stop')).toMatchObject({ state: 'stopped', remaining_ms: 0, run_id: null });
    expect(await act('pause')).toMatchObject({ status: 409, code: 'wrong_state' });
    expect(await act('start')).toMatchObject({ state: 'running', remaining_ms: 600_000 });
    expect((await api.delete(at('run'))).status).toBe(204);
    expect((await api.get(at('run'))).status).toBe(404);
  });

  it.each([{}, { by: 'a while' }, { by: '-1h' }, { by: ['5m'] }])(
    'refuses to extend by %j',
    async (body) => {
      await api.put(at('extend'), TEN_MINUTES);
      expect(causesIn(await api.post(at('extend', 'extend'), body))).toHaveProperty('by');
    },
  );

  it.each(['nobody', '%23settings', 'constructor'])('finds nothing named %s', async (name) => {
    const replies = [
      await api.get(at(name)),
      await api.get(at(name, 'events')),
      await api.patch(at(name), { public: true }),
      await api.delete(at(name)),
      await api.post(at(name, 'start')),
    ];
    expect(replies.map(({ status }) => status)).toEqual([404, 404, 404, 404, 404]);
  });
});

describe('listing', () => {
  let own: TestApi;
  beforeAll(async () => {
    own = await TestApi.start();
    for (const name of ['raid-c', 'raid-a', 'sale', 'raid-b', 'boss']) {
      await own.put(at(name), { ...TEN_MINUTES, running: name !== 'raid-b' });
    }
  });

  async function pagesOf(query: string) {
    const pages = [];
    for (let cursor = ''; cursor !== undefined;) {
      const { body } = await own.get(`/v1/countdowns?limit=2${query}&cursor=${cursor}`);
      pages.push(`${body.items.map(({ name }: any) => name)} of ${body.total}`);
      cursor = body.next_cursor;
    }
    return pages;
  }

  it('pages by name', async () => {
    expect(await pagesOf('')).toEqual(['boss,raid-a of 5', 'raid-b,raid-c of 5', 'sale of 5']);
  });

  it('searches, and sees a write that was just made', async () => {
    expect(await pagesOf('&search=RAID')).toEqual(['raid-a,raid-b of 3', 'raid-c of 3']);
    await own.post(at('sale', 'stop'));
    expect(await pagesOf('&state=stopped')).toEqual(['raid-b,sale of 2']);
  });

  it.each(['limit=0', 'limit=1001', 'limit=few', 'state=late', 'page=2'])(
    'refuses %s',
    async (query) => {
      expect(Object.keys(causesIn(await own.get(`/v1/countdowns?${query}`)))).toEqual([
        query.split('=')[0],
      ]);
    },
  );
});
