package tminus.paper;

import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.entity.Player;
import org.bukkit.plugin.Plugin;

/** Where work may run: on Paper's main thread, or on the Folia thread that owns the place. */
record Threads(Plugin plugin) {
  static final boolean IS_FOLIA = hasClass("io.papermc.paper.threadedregions.RegionizedServer");

  private static boolean hasClass(String name) {
    try {
      Class.forName(name, false, Threads.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  void everyTick(Runnable task) {
    if (IS_FOLIA) Bukkit.getGlobalRegionScheduler().runAtFixedRate(plugin, own -> task.run(), 1, 1);
    else Bukkit.getScheduler().runTaskTimer(plugin, task, 1, 1);
  }

  void with(Player player, Runnable task) {
    // A disabled plugin may schedule nothing, yet must take its displays down.
    if (!plugin.isEnabled()) task.run();
    else if (IS_FOLIA) player.getScheduler().execute(plugin, task, null, 1);
    else if (Bukkit.isPrimaryThread()) task.run();
    else Bukkit.getScheduler().runTask(plugin, task);
  }

  void at(Location place, Runnable task) {
    if (IS_FOLIA) Bukkit.getRegionScheduler().execute(plugin, place, task);
    else task.run();
  }
}
