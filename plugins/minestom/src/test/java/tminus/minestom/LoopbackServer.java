package tminus.minestom;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import net.minestom.server.MinecraftServer;
import net.minestom.server.command.builder.Command;
import net.minestom.server.command.builder.arguments.ArgumentType;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.entity.Player;
import net.minestom.server.event.player.AsyncPlayerConfigurationEvent;
import net.minestom.server.instance.Instance;
import net.minestom.server.instance.block.Block;

/**
 * The game server that plugins/e2e runs, on loopback. It takes console commands from standard input
 * and stops when that closes. Arguments: the port, and the plugin's folder.
 */
public final class LoopbackServer {
  private static final Set<String> GRANTS = ConcurrentHashMap.newKeySet();

  private LoopbackServer() {}

  public static void main(String[] args) throws IOException {
    MinecraftServer server = MinecraftServer.init();
    createWorld();
    Host host =
        new Host() {
          @Override
          public boolean hasPermission(Player player, String node) {
            return GRANTS.contains(player.getUsername() + " " + node)
                || Host.super.hasPermission(player, node);
          }
        };
    addCommands(MinestomPlugin.enable(Path.of(args[1]), host));
    server.start("127.0.0.1", Integer.parseInt(args[0]));

    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(LoopbackServer::runOnNextTick);
    System.exit(0);
  }

  private static void createWorld() {
    Instance world = MinecraftServer.getInstanceManager().createInstanceContainer();
    world.setGenerator(unit -> unit.modifier().fillHeight(0, 1, Block.STONE));
    MinecraftServer.getGlobalEventHandler()
        .addListener(
            AsyncPlayerConfigurationEvent.class,
            event -> {
              event.setSpawningInstance(world);
              event.getPlayer().setRespawnPoint(new Pos(0, 1, 0));
            });
  }

  private static void addCommands(MinestomPlugin plugin) {
    addCommand("grant", GRANTS::add);
    addCommand("revoke", GRANTS::remove);
    addCommand("reward", text -> System.out.println("rewarded " + text));
    addCommand("disable", text -> plugin.close());
    addCommand(
        "placeholder",
        key -> System.out.println(key + "=" + plugin.api().placeholder(key).orElse("")));
    addCommand(
        "api-start",
        name ->
            plugin
                .api()
                .start(name)
                .whenComplete((done, error) -> System.out.println("api " + name + ": " + error)));
    plugin
        .api()
        .listen(
            event ->
                System.out.printf(
                    "event %s %s %d%n",
                    event.kind(), event.countdown().name(), event.countdown().secondsLeft()));
  }

  private static void addCommand(String name, Consumer<String> action) {
    Command command = new Command(name);
    var words = ArgumentType.StringArray("words");
    command.addSyntax(
        (sender, context) -> action.accept(String.join(" ", context.get(words))), words);
    MinecraftServer.getCommandManager().register(command);
  }

  private static void runOnNextTick(String line) {
    MinecraftServer.getSchedulerManager()
        .scheduleNextTick(
            () -> {
              MinecraftServer.getCommandManager().executeServerCommand(line);
              System.out.println("ran " + line);
            });
  }
}
