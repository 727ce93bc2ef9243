package tminus.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import tminus.core.wire.Backend;

class CoverageTest {
  private static final Backend LOBBY = new Backend("lobby", List.of("hubs"));

  private long now;
  private int questions;
  private final Coverage coverage = new Coverage(() -> now);
  private final Rig backend = new Rig();

  @Test
  void followsTheLinkOfABackEnd() {
    assertFalse(inquireFor(0));
    backend.connect();
    coverage.answered("hub-1", backend.engine.answerProxy());
    assertTrue(inquireFor(0));
    assertEquals(LOBBY, coverage.backend("hub-1"));

    backend.pass(Engine.STALE_AFTER.plusMillis(1));
    coverage.answered("hub-1", backend.engine.answerProxy());
    assertNull(coverage.backend("hub-1"));
  }

  @Test
  void aBackEndThatStopsAnsweringIsLeftToTheProxy() {
    inquireFor(0);
    coverage.answered("hub-1", Coverage.answer(LOBBY));
    assertTrue(inquireFor(3));
    assertEquals(LOBBY, coverage.backend("hub-1"));

    assertTrue(inquireFor(2));
    assertNull(coverage.backend("hub-1"));
    assertEquals(6, questions, "one a second");
  }

  @Test
  void anOldAnswerIsNotTrustedWhenPlayersReturn() {
    assertTrue(inquireFor(3));
    now += Duration.ofMinutes(1).toNanos();
    assertFalse(inquireFor(0));
  }

  /** Asks on each tick, as the proxy does. */
  private boolean inquireFor(int seconds) {
    for (int tick = 0; tick < seconds * 20; tick++) {
      coverage.inquire("hub-1", () -> questions++);
      now += Duration.ofMillis(50).toNanos();
    }
    return coverage.inquire("hub-1", () -> questions++);
  }
}
