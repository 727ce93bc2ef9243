package tminus.api;

/** Something that a countdown did. What happens while T-minus cannot be reached is not replayed. */
public record CountdownEvent(Kind kind, Countdown countdown) {
  public enum Kind {
    START,
    /** It shows a new second. */
    TICK,
    END
  }
}
