package tminus.core;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.format.NamedTextColor;
import tminus.core.platform.GamePlayer;
import tminus.core.platform.Sender;
import tminus.core.wire.Down;
import tminus.core.wire.Up;

/** {@code /countdown}. The connector does the work; we say who typed what, with which rights. */
public final class CountdownCommand {
  public static final String NAME = "countdown";
  public static final List<String> ALIASES = List.of("ezcd", "ezcountdown");

  private final Requests requests;
  private volatile List<String> nodes = List.of();

  CountdownCommand(Requests requests) {
    this.requests = requests;
  }

  /** Sets the permissions that are checked afresh for each input. */
  void check(List<String> permissions) {
    nodes = permissions;
  }

  /** {@code text} is all that follows the command's name and its space. */
  public void run(Sender sender, String text) {
    if (text.length() > Limits.TEXT_CHARS) {
      complain(sender, "A command can have at most " + Limits.TEXT_CHARS + " characters.");
      return;
    }
    Up.Sender who = describe(sender);
    requests
        .ask(id -> new Up.Input(id, who, text))
        .thenAccept(answer -> sender.execute(() -> reply(sender, answer)));
  }

  /** What the last word of {@code text} could become. Never fails. */
  public CompletableFuture<List<String>> complete(Sender sender, String text) {
    Up.Sender who = describe(sender);
    return requests
        .ask(id -> new Up.Complete(id, who, Limits.cut(text)))
        .thenApply(answer -> Objects.requireNonNullElse(answer.suggestions(), List.of()));
  }

  /** What follows the name in a line such as {@code /ezcd start}, or null if it is not ours. */
  public static String argumentsOf(String line) {
    String[] parts = line.split(" ", 2);
    String name = parts[0].toLowerCase(Locale.ROOT).replaceFirst("^/?(tminus:)?", "");
    return parts.length == 2 && (name.equals(NAME) || ALIASES.contains(name)) ? parts[1] : null;
  }

  private Up.Sender describe(Sender sender) {
    List<String> granted = nodes.stream().filter(sender::hasPermission).toList();
    return sender instanceof GamePlayer player
        ? new Up.Sender(player.name(), player.uuid(), granted, player.place())
        : new Up.Sender(sender.name(), null, granted, null);
  }

  private static void reply(Sender sender, Down.Answer answer) {
    if (answer.replies() != null) answer.replies().forEach(sender.audience()::sendMessage);
    if (answer.error() != null) complain(sender, answer.error());
  }

  private static void complain(Sender sender, String problem) {
    sender.audience().sendMessage(Component.text(problem, NamedTextColor.RED));
  }
}
