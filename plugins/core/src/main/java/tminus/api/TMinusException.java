package tminus.api;

/** T-minus refused a request or did not answer it. The message is fit to show to a player. */
public final class TMinusException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TMinusException(String message) {
    super(message);
  }
}
