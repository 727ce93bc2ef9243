package tminus.core;

/** The connector ends a link that sends more than the protocol allows, so we keep within it. */
final class Limits {
  static final int TEXT_CHARS = 2048;

  private Limits() {}

  static String cut(String text) {
    if (text.length() <= TEXT_CHARS) return text;
    boolean splitsPair = Character.isLowSurrogate(text.charAt(TEXT_CHARS));
    return text.substring(0, splitsPair ? TEXT_CHARS - 1 : TEXT_CHARS);
  }
}
