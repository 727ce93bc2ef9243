package tminus.velocity;

import com.velocitypowered.api.command.CommandSource;
import com.velocitypowered.api.command.RawCommand;
import com.velocitypowered.api.permission.Tristate;
import com.velocitypowered.api.proxy.Player;
import com.velocitypowered.api.proxy.ProxyServer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import net.kyori.adventure.audience.Audience;
import tminus.core.CountdownCommand;
import tminus.core.Coverage;
import tminus.core.platform.Sender;

/** Hands {@code /countdown} and its tab completion to the core. */
record VelocityCommand(CountdownCommand command, ProxyServer proxy, Coverage coverage)
    implements RawCommand {
  /** Velocity has no defaults for permissions, and this one is everyone's until it is denied. */
  static boolean isGranted(CommandSource source, String node) {
    Tristate value = source.getPermissionValue(node);
    return value == Tristate.UNDEFINED ? node.equals("ezcountdown.use") : value.asBoolean();
  }

  /** Refusing passes the command on to a back end with the plugin, which knows where they stand. */
  @Override
  public boolean hasPermission(Invocation input) {
    if (!(input.source() instanceof Player)) return true;
    return playerOf(input).filter(player -> player.behind() == null).isPresent();
  }

  @Override
  public void execute(Invocation input) {
    command.run(senderOf(input), input.arguments());
  }

  @Override
  public CompletableFuture<List<String>> suggestAsync(Invocation input) {
    return command.complete(senderOf(input), input.arguments());
  }

  private Optional<VelocityPlayer> playerOf(Invocation input) {
    if (!(input.source() instanceof Player player)) return Optional.empty();
    return player.getCurrentServer().map(stay -> VelocityPlayer.of(stay, proxy, coverage));
  }

  private Sender senderOf(Invocation input) {
    return playerOf(input).<Sender>map(player -> player).orElse(new Console(input.source()));
  }

  private record Console(CommandSource source) implements Sender {
    @Override
    public String name() {
      return source instanceof Player player ? player.getUsername() : "console";
    }

    @Override
    public Audience audience() {
      return source;
    }

    @Override
    public boolean hasPermission(String node) {
      return isGranted(source, node);
    }
  }
}
