package tminus.paper;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.java_websocket.WebSocket;
import org.java_websocket.drafts.Draft_6455;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.protocols.Protocol;
import org.java_websocket.server.WebSocketServer;

/** The connector's end of a real WebSocket on loopback, with nothing behind it. */
final class FakeConnector extends WebSocketServer {
  private final CompletableFuture<Void> started = new CompletableFuture<>();
  private final List<JsonObject> received = new CopyOnWriteArrayList<>();

  FakeConnector() {
    super(
        new InetSocketAddress("127.0.0.1", 0),
        List.of(new Draft_6455(List.of(), List.of(new Protocol("tminus.v1")))));
    start();
    started.join();
  }

  /** Takes messages as JSON with single quotes. */
  void say(String... messages) {
    broadcast(("[" + String.join(",", messages) + "]").replace('\'', '"'));
  }

  Optional<JsonObject> heard(String type, String part) {
    return received.stream()
        .filter(message -> message.get("type").getAsString().equals(type))
        .filter(message -> message.toString().contains(part))
        .findFirst();
  }

  @Override
  public void onMessage(WebSocket plugin, String frame) {
    JsonParser.parseString(frame)
        .getAsJsonArray()
        .forEach(one -> received.add(one.getAsJsonObject()));
    plugin.send("[]");
  }

  @Override
  public void onStart() {
    started.complete(null);
  }

  @Override
  public void onError(WebSocket plugin, Exception error) {
    started.completeExceptionally(error);
  }

  @Override
  public void onOpen(WebSocket plugin, ClientHandshake handshake) {}

  @Override
  public void onClose(WebSocket plugin, int code, String reason, boolean isRemote) {}
}
