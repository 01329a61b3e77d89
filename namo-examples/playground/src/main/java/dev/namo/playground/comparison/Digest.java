package dev.namo.playground.comparison;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import java.util.List;

/** A hash of every bit of some numbers. */
final class Digest {
    private long hash;
    private int count;

    Digest add(double number) {
        hash = Long.rotateLeft(hash ^ Double.doubleToLongBits(number), 29) * 0x9e3779b97f4a7c15L;
        count++;
        return this;
    }

    Digest add(Point point) {
        return add(point.x()).add(point.y());
    }

    Digest add(Pose pose) {
        return add(pose.position()).add(pose.heading());
    }

    Digest add(List<Step> steps) {
        for (Step step : steps) {
            step.robot().forEach(this::add);
            step.moved().forEach(move -> add(move.id().hashCode()));
            step.moved().forEach(move -> move.path().forEach(this::add));
        }
        return this;
    }

    @Override
    public String toString() {
        return count + " numbers that hash to " + hash;
    }
}
