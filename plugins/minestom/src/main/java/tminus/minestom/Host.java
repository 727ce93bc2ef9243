package tminus.minestom;

import java.util.Optional;
import net.minestom.server.MinecraftServer;
import net.minestom.server.entity.Player;
import net.minestom.server.instance.Instance;

/** Minestom has neither permissions nor names for worlds, so a server may supply its own. */
public interface Host {
  /** By default everyone has {@code ezcountdown.use}, and permission level 2 has all the rest. */
  default boolean hasPermission(Player player, String node) {
    return node.equals("ezcountdown.use") || player.getPermissionLevel() >= 2;
  }

  /** The name by which locations know an instance. By default, its dimension's key. */
  default String worldName(Instance instance) {
    return instance.getDimensionName();
  }

  /** Bukkit's usual name {@code world} also finds the main world. */
  default Optional<Instance> world(String name) {
    return MinecraftServer.getInstanceManager().getInstances().stream()
        .filter(instance -> worldName(instance).equals(name))
        .findFirst()
        .or(() -> name.equals("world") ? mainWorld() : Optional.empty());
  }

  /** Where the time of day is read. By default, the first instance that was registered. */
  default Optional<Instance> mainWorld() {
    return MinecraftServer.getInstanceManager().getInstances().stream().findFirst();
  }
}
