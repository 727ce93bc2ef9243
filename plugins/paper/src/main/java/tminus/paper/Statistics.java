package tminus.paper;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.bukkit.Material;
import org.bukkit.NamespacedKey;
import org.bukkit.Registry;
import org.bukkit.Statistic;
import org.bukkit.entity.EntityType;
import org.bukkit.entity.Player;
import org.bukkit.scoreboard.Criteria;

/** Reads a statistic by the game's name for it, which is not Bukkit's. */
final class Statistics {
  private static final Map<String, Statistic> TYPED =
      Map.of(
          "minecraft.mined", Statistic.MINE_BLOCK,
          "minecraft.crafted", Statistic.CRAFT_ITEM,
          "minecraft.used", Statistic.USE_ITEM,
          "minecraft.broken", Statistic.BREAK_ITEM,
          "minecraft.picked_up", Statistic.PICKUP,
          "minecraft.dropped", Statistic.DROP,
          "minecraft.killed", Statistic.KILL_ENTITY,
          "minecraft.killed_by", Statistic.ENTITY_KILLED_BY);

  private static final Map<String, Statistic> UNTYPED =
      Arrays.stream(Statistic.values())
          .filter(statistic -> statistic.getType() == Statistic.Type.UNTYPED)
          .collect(Collectors.toMap(one -> Criteria.statistic(one).getName(), one -> one));

  private Statistics() {}

  /** For a criterion such as {@code minecraft.mined:minecraft.stone}. Null if there is none. */
  static Integer read(Player player, String criterion) {
    if (UNTYPED.containsKey(criterion)) return player.getStatistic(UNTYPED.get(criterion));
    String[] parts = criterion.split(":", 2);
    Statistic statistic = TYPED.get(parts[0]);
    NamespacedKey subject =
        NamespacedKey.fromString(parts[parts.length - 1].replaceFirst("\\.", ":"));
    if (statistic == null || subject == null) return null;

    if (statistic.getType() == Statistic.Type.ENTITY) {
      EntityType entity = Registry.ENTITY_TYPE.get(subject);
      return entity == null ? null : player.getStatistic(statistic, entity);
    }
    Material material = Registry.MATERIAL.get(subject);
    return material == null ? null : player.getStatistic(statistic, material);
  }
}
