package tminus.paper;

import org.bukkit.entity.Player;

/** Other plugins' placeholders. Only {@link PapiPlaceholders} needs PlaceholderAPI's classes. */
interface Placeholders {
  Placeholders NONE = (player, key) -> null;

  /** A string or a component for a key without its percent signs, or null if nobody knows it. */
  Object resolve(Player player, String key);

  default void close() {}
}
