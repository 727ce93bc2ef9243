package tminus.paper;

import io.papermc.paper.dialog.Dialog;
import io.papermc.paper.registry.data.dialog.DialogBase;
import io.papermc.paper.registry.data.dialog.body.DialogBody;
import io.papermc.paper.registry.data.dialog.type.DialogType;
import java.util.List;
import net.kyori.adventure.text.Component;
import org.bukkit.entity.Player;

/** A class of its own, so that a Paper from before dialogs never has to load it. */
final class Dialogs {
  private Dialogs() {}

  static void show(Player player, Component title, List<Component> body) {
    DialogBase base =
        DialogBase.builder(title)
            .body(body.stream().map(DialogBody::plainMessage).toList())
            .pause(false)
            .build();
    player.showDialog(Dialog.create(dialog -> dialog.empty().base(base).type(DialogType.notice())));
  }
}
