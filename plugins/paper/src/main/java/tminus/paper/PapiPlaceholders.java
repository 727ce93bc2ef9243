package tminus.paper;

import java.util.List;
import me.clip.placeholderapi.PlaceholderAPI;
import me.clip.placeholderapi.expansion.PlaceholderExpansion;
import net.kyori.adventure.text.serializer.legacy.LegacyComponentSerializer;
import org.bukkit.OfflinePlayer;
import org.bukkit.entity.Player;
import tminus.api.TMinus;

/** Gives PlaceholderAPI our placeholders, and reads everyone else's from it. */
final class PapiPlaceholders implements Placeholders {
  private final List<Expansion> expansions;

  PapiPlaceholders(TMinus api, String version) {
    expansions =
        List.of(new Expansion("tminus", api, version), new Expansion("ezcountdown", api, version));
    expansions.forEach(Expansion::register);
  }

  @Override
  public Object resolve(Player player, String key) {
    String placeholder = "%" + key + "%";
    String value = PlaceholderAPI.setPlaceholders((OfflinePlayer) player, placeholder);
    if (value.equals(placeholder)) return null;
    // Section signs are how an expansion gives colour. They can carry no click or hover.
    return value.contains("§")
        ? LegacyComponentSerializer.legacySection().deserialize(value)
        : value;
  }

  @Override
  public void close() {
    expansions.forEach(Expansion::unregister);
  }

  private static final class Expansion extends PlaceholderExpansion {
    private final String identifier;
    private final TMinus api;
    private final String version;

    Expansion(String identifier, TMinus api, String version) {
      this.identifier = identifier;
      this.api = api;
      this.version = version;
    }

    @Override
    public String getIdentifier() {
      return identifier;
    }

    @Override
    public String getAuthor() {
      return "T-minus";
    }

    @Override
    public String getVersion() {
      return version;
    }

    /** Outlives {@code /papi reload}. */
    @Override
    public boolean persist() {
      return true;
    }

    /** What is unknown gives nothing, as with EzCountdown, so no hologram shows a raw key. */
    @Override
    public String onRequest(OfflinePlayer player, String key) {
      return api.placeholder(key).orElse("");
    }
  }
}
