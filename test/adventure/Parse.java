import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import net.kyori.adventure.text.minimessage.MiniMessage;
import net.kyori.adventure.text.serializer.gson.GsonComponentSerializer;
import net.kyori.adventure.text.serializer.json.JSONOptions;

/**
 * Reads a list of {markup, dataVersion} from standard input, and writes the list of their
 * components' JSON, with null where Adventure throws.
 */
public class Parse {
  public static void main(String[] args) throws Exception {
    String input = new String(System.in.readAllBytes(), StandardCharsets.UTF_8);
    JsonArray results = new JsonArray();
    for (JsonElement request : JsonParser.parseString(input).getAsJsonArray()) {
      int dataVersion = request.getAsJsonObject().get("dataVersion").getAsInt();
      results.add(parse(request.getAsJsonObject().get("markup").getAsString(), dataVersion));
    }
    System.out.write(results.toString().getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  private static final Map<Integer, GsonComponentSerializer> SERIALIZERS =
      new HashMap<>();

  private static JsonElement parse(String markup, int dataVersion) {
    GsonComponentSerializer serializer = SERIALIZERS.computeIfAbsent(dataVersion, version ->
        GsonComponentSerializer.builder().options(JSONOptions.byDataVersion().at(version)).build());
    try {
      return serializer.serializeToTree(MiniMessage.miniMessage().deserialize(markup));
    } catch (RuntimeException refused) {
      return JsonNull.INSTANCE;
    }
  }
}
