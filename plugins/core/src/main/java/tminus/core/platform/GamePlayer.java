package tminus.core.platform;

import java.util.List;
import java.util.UUID;
import net.kyori.adventure.text.Component;
import tminus.core.wire.Backend;
import tminus.core.wire.Place;

/**
 * One stay of a player. When the platform gives an unequal one for the same UUID, the player has
 * left and joined again. What a platform cannot do does nothing.
 */
public interface GamePlayer extends Sender {
  UUID uuid();

  /** A number, string or component, by a key such as {@code player.ping}. Null if unknown. */
  Object fact(String key);

  /** Null on a proxy. */
  default Place place() {
    return null;
  }

  /** On a proxy, the linked server that the player is on. Otherwise null. */
  default Backend behind() {
    return null;
  }

  default void showSidebar(Component title, List<Component> lines) {}

  default void hideSidebar() {}

  default void showDialog(Component title, List<Component> body) {}

  default void closeDialog() {}

  default void teleport(Place place) {}

  default void sendTo(String server) {}
}
