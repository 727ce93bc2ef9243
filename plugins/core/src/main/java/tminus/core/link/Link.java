package tminus.core.link;

/** The way to the connector: one session after another. */
public interface Link extends AutoCloseable {
  /** The latest session, which may be over, or null before the first. */
  Session session();

  @Override
  void close();
}
