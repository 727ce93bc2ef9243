package tminus.paper.event;

import org.bukkit.event.HandlerList;
import tminus.api.Countdown;

/** A countdown has reached zero. */
public final class CountdownEndEvent extends AbstractCountdownEvent {
  private static final HandlerList HANDLERS = new HandlerList();

  public CountdownEndEvent(Countdown countdown) {
    super(countdown);
  }

  public static HandlerList getHandlerList() {
    return HANDLERS;
  }

  @Override
  public HandlerList getHandlers() {
    return HANDLERS;
  }
}
