package dev.namo.io.map;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.file.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the trips of a Moving AI {@code .scen} file as a team, as the benchmarks of multi-agent pathfinding do. */
public final class MovingAiScenario {
    private static final Robot AGENT = Robot.disc(0.3).withStep(1).withDiagonal(true);
    private static final List<String> FIELDS =
            List.of("bucket", "map", "width", "height", "start x", "start y", "goal x", "goal y", "length");

    private MovingAiScenario() {}

    /** The first agents, up to a number. The map is looked for at its path from the file, and then beside the file. */
    public static TeamProblem read(String text, Path file, int most, Reading reading) {
        List<TeamMember> members = new ArrayList<>();
        List<String> lines = text.lines().map(String::strip).toList();
        OccupancyMap map = null;
        String name = "";
        for (int i = 0; i < lines.size(); i++) {
            if (members.size() >= most) {
                break;
            }
            if (lines.get(i).isEmpty() || lines.get(i).startsWith("version")) {
                continue;
            }
            Place place = Place.of(file, i + 1);
            String[] fields = lines.get(i).split(lines.get(i).contains("\t") ? "\t+" : " +", -1);
            if (fields.length != FIELDS.size()) {
                throw place.refuse("needs the 9 fields " + String.join(", ", FIELDS) + ", but has " + fields.length);
            }
            if (map == null) {
                name = fields[1];
                map = MovingAiMap.read(reading.find(place, name)
                        .orElseGet(() -> reading.follow(place, fields[1].replaceFirst(".*[/\\\\]", ""))));
            }
            if (!fields[1].equals(name)) {
                throw place.refuse("is on the map " + Place.quote(fields[1]) + ", but the lines before are on "
                        + Place.quote(name));
            }
            checkSize(fields, map, place);
            Limit.OBJECTS.checkSoFar(members.size() + 1L, place);
            Pose goal = centre(fields, 6, map, place);
            members.add(TeamMember.of(
                            "agent-" + (members.size() + 1), AGENT, ActionSpaces.push(), centre(fields, 4, map, place))
                    .to(goal.x(), goal.y()));
        }
        if (map == null) {
            throw Place.of(file).refuse("has no agents");
        }
        return TeamProblem.of(World.builder().map(map).build(), members);
    }

    /** Rows count from the top, so on a map of another size the cells would be others than were meant. */
    private static void checkSize(String[] fields, OccupancyMap map, Place place) {
        String given = fields[2].strip() + " by " + fields[3].strip();
        String actual = map.columns() + " by " + map.rows();
        if (!given.equals(actual)) {
            throw place.refuse("is for a map of " + given + " cells, but " + Place.quote(fields[1]) + " has " + actual);
        }
    }

    private static Pose centre(String[] fields, int first, OccupancyMap map, Place place) {
        return Pose.of(
                cell(fields, first, map.columns(), place) + 0.5,
                map.rows() - cell(fields, first + 1, map.rows(), place) - 0.5);
    }

    private static int cell(String[] fields, int index, int count, Place place) {
        if (!fields[index].matches("[0-9]{1,9}") || Integer.parseInt(fields[index]) >= count) {
            throw place.refuse("the " + FIELDS.get(index) + " must be a whole number from 0 to " + (count - 1)
                    + ", but is " + Place.quote(fields[index]));
        }
        return Integer.parseInt(fields[index]);
    }
}
