package dev.namo.planners.team;

import dev.namo.api.ActionSpace;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Teams on tiles of one metre, drawn or random. */
final class TileTeams {
    static final Robot WALKER = Robot.disc(0.3).withStep(1).withReach(0.45);

    private TileTeams() {}

    /** In the rows, {@code #} is a wall and {@code $} a crate. A robot goes from a small letter to its capital. */
    static TeamProblem drawn(Robot robot, ActionSpace actions, String... rows) {
        World.Builder world = World.builder().bounds(0, 0, rows[0].length(), rows.length);
        Map<Character, Pose> letters = new TreeMap<>();
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].length(); column++) {
                Pose centre = Pose.of(column + 0.5, rows.length - row - 0.5);
                char mark = rows[row].charAt(column);
                if (mark == '#') {
                    world.fixed(Shape.rectangle(1, 1).at(centre));
                } else if (mark == '$') {
                    world.movable("crate at " + centre.position(), Shape.rectangle(0.8, 0.8), centre, 10);
                } else {
                    letters.put(mark, centre);
                }
            }
        }
        List<TeamMember> members = new ArrayList<>();
        letters.forEach((letter, start) -> {
            if (Character.isLowerCase(letter)) {
                Pose goal = letters.get(Character.toUpperCase(letter));
                TeamMember member = TeamMember.of(letter.toString(), robot, actions, start);
                members.add(goal == null ? member : member.to(goal.x(), goal.y()));
            }
        });
        return TeamProblem.of(world.build(), members);
    }

    /** A square floor with a pillar on every third tile each way. Goals fall on any other tile, crates' included. */
    static TeamProblem random(long seed, int side, int robots, int crates, List<Robot> kinds, ActionSpace actions) {
        World.Builder world = World.builder().bounds(0, 0, side, side);
        List<Pose> free = new ArrayList<>();
        for (int tile = 0; tile < side * side; tile++) {
            int column = tile % side;
            int row = tile / side;
            Pose centre = Pose.of(column + 0.5, row + 0.5);
            if (column % 3 == 2 && row % 3 == 2) {
                world.fixed(Shape.rectangle(1, 1).at(centre));
            } else {
                free.add(centre);
            }
        }
        Random random = new Random(seed);
        List<Pose> goals = new ArrayList<>(free);
        Collections.shuffle(goals, random);
        Collections.shuffle(free, random);
        for (int i = 0; i < crates; i++) {
            world.movable("crate " + i, Shape.rectangle(0.8, 0.8), free.get(robots + i), 10);
        }
        List<TeamMember> members = new ArrayList<>();
        for (int i = 0; i < robots; i++) {
            members.add(TeamMember.of("r" + i, kinds.get(i % kinds.size()), actions, free.get(i))
                    .to(goals.get(i).x(), goals.get(i).y()));
        }
        return TeamProblem.of(world.build(), members);
    }
}
