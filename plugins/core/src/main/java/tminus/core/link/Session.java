package tminus.core.link;

import java.util.List;
import tminus.core.wire.Down;
import tminus.core.wire.Up;

/** One connection to the connector, as the game sees it. Nothing here waits. */
public interface Session {
  /** Takes the oldest frame that has arrived, or gives null. */
  Frame poll();

  /** Queues a message. Once the session is over, it goes nowhere. */
  void send(Up message);

  /** Lets what is queued leave, together. */
  void flush();

  boolean isOpen();

  /** Hangs up. The cause goes to the log, and the link dials again. */
  void end(String cause);

  /** Messages that arrived together, with {@link System#nanoTime} at their arrival. */
  record Frame(List<Down> messages, long arrivedAt) {}
}
