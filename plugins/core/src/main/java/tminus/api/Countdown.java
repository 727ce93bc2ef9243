package tminus.api;

import java.util.Map;

/**
 * A countdown at one moment.
 *
 * @param name in lower case
 * @param secondsLeft the second that players see
 * @param fields the text of each of its placeholders, such as {@code formatted}
 */
public record Countdown(String name, State state, long secondsLeft, Map<String, String> fields) {
  public Countdown {
    fields = Map.copyOf(fields);
  }

  public enum State {
    STOPPED,
    RUNNING,
    PAUSED,
    /** A restart or a chained start is yet to come. */
    WAITING
  }
}
