package tminus.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * The network's countdowns, for other plugins. Any thread may call it, and nothing here waits.
 *
 * <p>Reads come from a local cache, which is empty while T-minus cannot be reached. A change
 * completes once it is stored, or fails with a {@link TMinusException} that gives the cause.
 */
public interface TMinus {
  /** By name. */
  List<Countdown> countdowns();

  /** Names ignore case. */
  Optional<Countdown> countdown(String name);

  /** What {@code %tminus_new_year_formatted%} gives, asked for as {@code new_year_formatted}. */
  Optional<String> placeholder(String key);

  /** Calls {@code listener} on the game's thread, until the subscription is closed. */
  Subscription listen(Consumer<CountdownEvent> listener);

  CompletableFuture<Void> start(String name);

  CompletableFuture<Void> stop(String name);

  CompletableFuture<Void> pause(String name);

  CompletableFuture<Void> resume(String name);

  /** A negative length brings the end nearer. */
  CompletableFuture<Void> extend(String name, Duration by);

  /** A listener's place on the list. */
  interface Subscription extends AutoCloseable {
    @Override
    void close();
  }
}
