package dev.namo.planners.team;

import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Four rooms with crates in some doors, and robots of every kind. */
final class RandomTeams {
    private static final Robot DISC = Robot.disc(0.25).withReach(0.2);
    private static final Robot BOX = Robot.polygon(Shape.rectangle(0.5, 0.36)).withReach(0.2);
    private static final List<Robot> KINDS = List.of(
            DISC,
            DISC.withSpeed(0.5).withPayload(5),
            DISC.withDrive(Drive.DIFFERENTIAL),
            DISC.withClearance(0.05).withLoadClearance(0.03),
            DISC.withMargin(0.1).withSpeed(2),
            BOX,
            BOX.withDrive(Drive.DIFFERENTIAL),
            BOX.withDrive(Drive.DIFFERENTIAL).withTurningRadius(0.5).withPayload(0),
            DISC.withStep(0.5));

    private RandomTeams() {}

    static TeamProblem of(long seed, int robots) {
        SplittableRandom random = new SplittableRandom(seed);
        World.Builder world = World.builder().bounds(0, 0, 10, 10);
        for (double[] span : new double[][] {{0, 1.8}, {3.2, 6.8}, {8.2, 10}}) {
            world.fixed(Shape.box(4.9, span[0], 5.1, span[1])).fixed(Shape.box(span[0], 4.9, span[1], 5.1));
        }
        for (Pose door : List.of(Pose.of(5, 2.5), Pose.of(5, 7.5), Pose.of(2.5, 5), Pose.of(7.5, 5))) {
            if (random.nextInt(4) > 0) {
                world.movable(
                        "crate at " + door.position(),
                        Shape.rectangle(0.8, 0.8),
                        door.withHeading(random.nextDouble(-0.2, 0.2)),
                        20);
            }
        }
        List<Pose> starts = places(random, robots);
        List<Pose> goals = places(random, robots);
        List<TeamMember> members = new ArrayList<>();
        for (int i = 0; i < robots; i++) {
            Robot robot = KINDS.get(i == 0 ? 0 : random.nextInt(KINDS.size()));
            TeamMember member = TeamMember.of(
                    "r" + i,
                    robot,
                    i > 0 && random.nextBoolean() ? ActionSpaces.push() : ActionSpaces.grasp(),
                    starts.get(i));
            members.add(
                    random.nextInt(8) == 0
                            ? member
                            : member.to(goals.get(i).x(), goals.get(i).y()));
        }
        return TeamProblem.of(world.build(), members);
    }

    private static List<Pose> places(SplittableRandom random, int count) {
        Set<Pose> places = new LinkedHashSet<>();
        while (places.size() < count) {
            places.add(Pose.of(
                    1.5 + 5 * random.nextInt(2) + random.nextInt(3), 1.5 + 5 * random.nextInt(2) + random.nextInt(3)));
        }
        return List.copyOf(places);
    }
}
