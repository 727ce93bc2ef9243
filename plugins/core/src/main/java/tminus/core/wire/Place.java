package tminus.core.wire;

/** A spot in a world, which is given by its name or its key. */
public record Place(String world, double x, double y, double z, float yaw, float pitch) {}
