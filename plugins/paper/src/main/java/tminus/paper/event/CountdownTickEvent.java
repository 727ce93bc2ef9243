package tminus.paper.event;

import org.bukkit.event.HandlerList;
import tminus.api.Countdown;

/** A countdown shows a new second. */
public final class CountdownTickEvent extends AbstractCountdownEvent {
  private static final HandlerList HANDLERS = new HandlerList();

  public CountdownTickEvent(Countdown countdown) {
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
