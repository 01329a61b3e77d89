package dev.namo.io;

import dev.namo.api.Problem;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.tree.DataNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A team's scene, to and from JSON. */
final class TeamJson {
    private static final List<String> OWN_KEYS = List.of("robot", "goal", "goals", "goalRegions");
    private static final List<String> SCENE_KEYS =
            Stream.concat(SceneReader.SCENE_KEYS.stream(), Stream.of("robots")).toList();
    private static final List<String> MEMBER_KEYS = Stream.concat(
                    RobotJson.KEYS.stream(), Stream.of("id", "goal", "goals", "goalRegions"))
            .toList();

    private TeamJson() {}

    static TeamProblem read(DataNode scene, LinkedFiles files) {
        if (scene.find("status").isPresent()) {
            throw Place.of(scene.place().file()).refuse("is a plan, not a scene");
        }
        SceneReader.check(scene, SCENE_KEYS);
        for (String key : OWN_KEYS) {
            scene.find(key).ifPresent(node -> {
                throw node.place().refuse("does not go with \"robots\", in which each robot has its own keys");
            });
        }
        scene.find("via").ifPresent(node -> {
            throw node.place().refuse("is for the trip of one robot, and does not go with \"robots\"");
        });
        DataNode robots = scene.get("robots");
        if (robots.items().isEmpty()) {
            throw robots.place().refuse("is empty");
        }
        Limit.OBJECTS.check(robots.items().size(), robots.place());
        robots.items().forEach(robot -> robot.allowOnly(MEMBER_KEYS));
        SceneReader reader = new SceneReader(scene, files);
        List<TeamMember> members = robots.items().stream().map(reader::member).toList();
        Problem.Builder shared =
                reader.settings(scene, robots.items().get(0), members.get(0).robot());
        return robots.place().make(() -> TeamProblem.of(shared.to(members.get(0).start()), members));
    }

    /** The scene's keys. */
    static Map<String, Object> document(TeamProblem team, SceneWriter.MapSaver maps) throws IOException {
        List<Map<String, Object>> robots = new ArrayList<>();
        for (TeamMember member : team.members()) {
            Map<String, Object> keys = new LinkedHashMap<>(Map.of("id", member.id()));
            keys.putAll(RobotJson.of(member.robot(), member.start(), member.actions()));
            if (member.hasGoal()) {
                GoalsJson.put(team.tripOf(member.id()), keys);
            }
            robots.add(keys);
        }
        Map<String, Object> scene = new LinkedHashMap<>();
        // The list of robots takes the place of the one robot, at the same position in the file.
        SceneWriter.document(team.shared(), maps).forEach((key, value) -> {
            if (key.equals("robot")) {
                scene.put("robots", robots);
            } else {
                scene.put(key, value);
            }
        });
        scene.keySet().removeAll(OWN_KEYS);
        return scene;
    }
}
