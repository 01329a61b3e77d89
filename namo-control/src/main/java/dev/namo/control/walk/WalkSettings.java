package dev.namo.control.walk;

import dev.namo.api.Obstacle;
import dev.namo.control.balance.ObjectModel;
import dev.namo.control.body.Humanoid;
import java.util.function.Function;

/** All that a {@link WalkGenerator} is told. */
record WalkSettings(
        Humanoid robot,
        Gait gait,
        Function<Obstacle, ObjectModel> models,
        double handHeight,
        double margin,
        double floorFriction,
        int passes) {}
