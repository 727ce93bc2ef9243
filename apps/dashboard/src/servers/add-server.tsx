import './servers.css';
import type { ReactNode } from 'react';
import { Snippet } from '../ui/snippet.js';

/** Whatever is shown here will be pasted as it is, so it must be fit to use. */
const PASSWORD = `mc-${[...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join('')}`;

const PROPERTIES = `enable-rcon=true
rcon.port=25575
rcon.password=${PASSWORD}
broadcast-rcon-to-ops=false`;

const CONFIG = `servers:
  lobby:
    rcon: 127.0.0.1:25575
    password: ${PASSWORD}`;

export function AddServer(): ReactNode {
  return (
    <section className="card stack">
      <h2>Add a server</h2>
      <div className="ways">
        <div className="stack">
          <h3>Over RCON, with nothing to install</h3>
          <p>
            Put this in its <code>server.properties</code>, and restart it. The password is a fresh
            random one.
          </p>
          <Snippet label="the server's properties">{PROPERTIES}</Snippet>
          <p>
            Name it in <code>tminus.yml</code>, and restart T-minus.
          </p>
          <Snippet label="the lines for tminus.yml">{CONFIG}</Snippet>
        </div>
        <div className="stack">
          <h3>With the plugin, for Paper, Folia, Velocity or Minestom</h3>
          <p>
            The plugin adds <code>/countdown</code>, permissions, the player list and
            PlaceholderAPI. Make the server a token:
          </p>
          <Snippet label="the command">tminus server add lobby</Snippet>
          <p>
            Drop the jar into its <code>plugins</code> folder, and paste the lines that the command
            prints into the plugin's config. The server appears here once it connects.
          </p>
        </div>
      </div>
    </section>
  );
}
