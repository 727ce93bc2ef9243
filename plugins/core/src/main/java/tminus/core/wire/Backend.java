package tminus.core.wire;

import java.util.List;

/** A server as T-minus knows it, from its token. */
public record Backend(String name, List<String> groups) {}
