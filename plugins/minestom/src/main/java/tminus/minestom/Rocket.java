package tminus.minestom;

import java.util.List;
import net.kyori.adventure.util.RGBLike;
import net.minestom.server.color.Color;
import net.minestom.server.component.DataComponents;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.entity.Entity;
import net.minestom.server.entity.EntityType;
import net.minestom.server.entity.metadata.projectile.FireworkRocketMeta;
import net.minestom.server.instance.Instance;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import net.minestom.server.item.component.FireworkExplosion;
import net.minestom.server.item.component.FireworkList;
import tminus.core.wire.Down;

/** Minestom has no behaviour for a rocket, so ours climbs and bursts by itself. */
final class Rocket extends Entity {
  private static final byte EXPLODE = 17;
  private static final double BLOCKS_PER_TICK = 0.6;

  private final int lifetime;

  private Rocket(Down.Firework rocket) {
    super(EntityType.FIREWORK_ROCKET);
    lifetime = 10 * (rocket.power() + 1) + 5;
    setNoGravity(true);
    ((FireworkRocketMeta) getEntityMeta()).setFireworkInfo(itemOf(rocket));
  }

  static void launch(Down.Firework rocket, Instance world) {
    new Rocket(rocket)
        .setInstance(world, new Pos(rocket.at().x(), rocket.at().y(), rocket.at().z()));
  }

  @Override
  public void update(long time) {
    if (getAliveTicks() < lifetime) {
      refreshPosition(getPosition().add(0, BLOCKS_PER_TICK, 0));
    } else {
      triggerStatus(EXPLODE);
      remove();
    }
  }

  private static ItemStack itemOf(Down.Firework rocket) {
    FireworkExplosion.Shape shape =
        switch (rocket.shape()) {
          case BALL -> FireworkExplosion.Shape.SMALL_BALL;
          case BALL_LARGE -> FireworkExplosion.Shape.LARGE_BALL;
          case STAR -> FireworkExplosion.Shape.STAR;
          case BURST -> FireworkExplosion.Shape.BURST;
          case CREEPER -> FireworkExplosion.Shape.CREEPER;
        };
    FireworkExplosion explosion =
        new FireworkExplosion(
            shape,
            colors(rocket.colors()),
            colors(rocket.fade()),
            rocket.trail(),
            rocket.flicker());
    return ItemStack.of(Material.FIREWORK_ROCKET)
        .with(DataComponents.FIREWORKS, new FireworkList(rocket.power(), List.of(explosion)));
  }

  private static List<RGBLike> colors(List<Integer> rgb) {
    return rgb.stream().<RGBLike>map(Color::new).toList();
  }
}
