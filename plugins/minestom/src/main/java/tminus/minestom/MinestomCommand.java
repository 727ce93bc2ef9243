package tminus.minestom;

import java.util.List;
import java.util.function.Function;
import net.minestom.server.command.CommandSender;
import net.minestom.server.command.builder.Command;
import net.minestom.server.command.builder.arguments.Argument;
import net.minestom.server.command.builder.arguments.ArgumentType;
import net.minestom.server.event.player.PlayerPacketEvent;
import net.minestom.server.network.packet.client.play.ClientTabCompletePacket;
import net.minestom.server.network.packet.server.play.TabCompletePacket;
import tminus.core.CountdownCommand;
import tminus.core.platform.Sender;

/** Hands {@code /countdown} and its tab completion to the core. */
final class MinestomCommand extends Command {
  private final CountdownCommand command;
  private final Function<CommandSender, Sender> senderOf;

  MinestomCommand(CountdownCommand command, Function<CommandSender, Sender> senderOf) {
    super(CountdownCommand.NAME, CountdownCommand.ALIASES.toArray(String[]::new));
    this.command = command;
    this.senderOf = senderOf;

    Argument<String[]> words = ArgumentType.StringArray("arguments");
    // This only makes the client ask. Minestom would have the callback answer on the spot.
    words.setSuggestionCallback((sender, context, suggestion) -> {});
    addSyntax((sender, context) -> run(sender, String.join(" ", context.get(words))), words);
    addSyntax((sender, context) -> run(sender, ""));
  }

  /** Takes the client's question, and answers it when the connector has. */
  void complete(PlayerPacketEvent event) {
    if (!(event.getPacket() instanceof ClientTabCompletePacket(int id, String line))) return;
    String text = CountdownCommand.argumentsOf(line);
    if (text == null) return;
    event.setCancelled(true);
    command
        .complete(senderOf.apply(event.getPlayer()), text)
        .thenAccept(words -> event.getPlayer().sendPacket(answer(id, line, words)));
  }

  private void run(CommandSender sender, String text) {
    command.run(senderOf.apply(sender), text);
  }

  private static TabCompletePacket answer(int id, String line, List<String> words) {
    int start = line.lastIndexOf(' ') + 1;
    List<TabCompletePacket.Match> matches =
        words.stream().map(word -> new TabCompletePacket.Match(word, null)).toList();
    return new TabCompletePacket(id, start, line.length() - start, matches);
  }
}
