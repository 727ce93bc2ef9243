package tminus.core;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import tminus.api.Countdown;
import tminus.api.CountdownEvent;
import tminus.api.TMinus;
import tminus.api.TMinusException;
import tminus.core.wire.Down;
import tminus.core.wire.Up;

/** The API for other plugins, over what the connector last said of each countdown. */
final class CachedCountdowns implements TMinus {
  private final Map<String, Countdown> countdowns = new ConcurrentSkipListMap<>();
  private final List<Consumer<CountdownEvent>> listeners = new CopyOnWriteArrayList<>();
  private final Requests requests;
  private final Log log;

  CachedCountdowns(Requests requests, Log log) {
    this.requests = requests;
    this.log = log;
  }

  void update(Down.Countdowns message) {
    message.removed().forEach(countdowns::remove);
    message.changed().forEach(this::remember);
  }

  void announce(CountdownEvent event) {
    listeners.forEach(listener -> log.guard("A countdown listener", () -> listener.accept(event)));
  }

  void forget() {
    countdowns.clear();
  }

  private void remember(Countdown now) {
    Countdown before = countdowns.put(now.name(), now);
    boolean isNewSecond = before == null || before.secondsLeft() != now.secondsLeft();
    if (isNewSecond && now.state() == Countdown.State.RUNNING) {
      announce(new CountdownEvent(CountdownEvent.Kind.TICK, now));
    }
  }

  @Override
  public List<Countdown> countdowns() {
    return List.copyOf(countdowns.values());
  }

  @Override
  public Optional<Countdown> countdown(String name) {
    return Optional.ofNullable(countdowns.get(name.toLowerCase(Locale.ROOT)));
  }

  /** Both a name and a field may hold underscores. The longest field that fits is meant. */
  @Override
  public Optional<String> placeholder(String key) {
    for (int split = key.indexOf('_'); split >= 0; split = key.indexOf('_', split + 1)) {
      String field = key.substring(split + 1).toLowerCase(Locale.ROOT);
      Optional<String> value =
          countdown(key.substring(0, split)).map(found -> found.fields().get(field));
      if (value.isPresent()) return value;
    }
    return Optional.empty();
  }

  @Override
  public Subscription listen(Consumer<CountdownEvent> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  @Override
  public CompletableFuture<Void> start(String name) {
    return control("start", name, null);
  }

  @Override
  public CompletableFuture<Void> stop(String name) {
    return control("stop", name, null);
  }

  @Override
  public CompletableFuture<Void> pause(String name) {
    return control("pause", name, null);
  }

  @Override
  public CompletableFuture<Void> resume(String name) {
    return control("resume", name, null);
  }

  @Override
  public CompletableFuture<Void> extend(String name, Duration by) {
    return control("extend", name, by.toMillis());
  }

  private CompletableFuture<Void> control(String action, String name, Long byMs) {
    String countdown = Limits.cut(name);
    return requests
        .ask(id -> new Up.Control(id, action, countdown, byMs))
        .thenAccept(
            answer -> {
              if (answer.error() != null) throw new TMinusException(answer.error());
            });
  }
}
