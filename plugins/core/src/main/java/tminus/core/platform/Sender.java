package tminus.core.platform;

import net.kyori.adventure.audience.Audience;

/** Somebody who can type {@code /countdown}. */
public interface Sender {
  String name();

  Audience audience();

  boolean hasPermission(String node);

  /** Runs a task on a thread that may touch this sender, which by default is the calling one. */
  default void execute(Runnable task) {
    task.run();
  }
}
