package dev.namo.playground;

import static dev.namo.playground.JavaValues.arguments;
import static dev.namo.playground.JavaValues.list;

import dev.namo.api.Intrusion;
import dev.namo.api.PlacementCost;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.io.TeamFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Writes a scene as a Java program that builds it, plans it and prints the outcome. */
final class JavaProgram {
    /** A method may have 64 kB of code, and this many characters of source stay well under that. */
    private static final int LONGEST_METHOD = 10_000;

    private final Set<String> imports =
            new TreeSet<>(List.of("dev.namo.api.*", "dev.namo.geometry.action.ActionSpaces"));
    private final List<String> methods = new ArrayList<>();

    private JavaProgram() {}

    static String of(TeamFile.Contents scene, String planner) {
        JavaProgram program = new JavaProgram();
        if (scene.team().isPresent()) {
            program.addTeam(scene.team().get(), planner);
        } else {
            program.addTrip(scene.problem(), planner);
        }
        program.addWorld(scene.problem().world());
        return program.source();
    }

    private void addTrip(Problem problem, String planner) {
        addMain("Outcome", planner(planner), "outcome.orElseThrow().steps()");
        List<String> body = new ArrayList<>();
        body.add("Robot robot = " + JavaValues.of(problem.robot()) + ";");
        body.add("Problem.Builder problem = Problem.in(world()).robot(robot);");
        body.add("problem.actions(" + JavaValues.of(problem.actions()) + ");");
        body.add("problem.from(" + JavaValues.of(problem.start()) + ");");
        body.addAll(settings(problem, "robot"));
        if (problem.goals().size() == 1 && problem.goalRegions().isEmpty()) {
            body.add("return problem.to(" + JavaValues.of(problem.goals().get(0)) + ");");
        } else {
            body.add("return problem.toAnyOf(" + list(problem.goals(), JavaValues::of) + ", "
                    + list(problem.goalRegions(), JavaValues::of) + ");");
        }
        addMethod("public static Problem problem()", body);
    }

    private void addTeam(TeamProblem team, String planner) {
        imports.addAll(List.of("dev.namo.api.team.*", "dev.namo.planners.team.TeamPlanner", "java.util.ArrayList"));
        String teamPlanner = "new TeamPlanner(" + planner(planner) + ")";
        addMain("TeamOutcome", teamPlanner, "outcome.orElseThrow().schedules().entrySet()");
        List<String> body = new ArrayList<>();
        body.add("List<TeamMember> robots = new ArrayList<>();");
        List<String> members =
                team.members().stream().map(JavaProgram::addition).toList();
        body.addAll(inParts("addRobots", "List<TeamMember>", "robots", members));
        body.add("Problem.Builder problem = TeamProblem.of(world(), robots).shared().toBuilder();");
        body.addAll(settings(team.shared(), "robots.get(0).robot()"));
        body.add("return TeamProblem.of(problem.build(), robots);");
        addMethod("public static TeamProblem problem()", body);
    }

    private static String addition(TeamMember member) {
        List<String> arguments = List.of(
                JavaValues.of(member.id()),
                JavaValues.of(member.robot()),
                JavaValues.of(member.actions()),
                JavaValues.of(member.start()),
                list(member.goals(), JavaValues::of),
                list(member.goalRegions(), JavaValues::of));
        return "robots.add(new TeamMember(" + String.join(", ", arguments) + "));";
    }

    private String planner(String name) {
        imports.add("dev.namo.planners.Planners");
        return name.equals("auto") ? "Planners.auto()" : "Planners.named(" + JavaValues.of(name) + ")";
    }

    private void addMain(String outcomeType, String planner, String lines) {
        addMethod(
                "public static void main(String[] args)",
                List.of(
                        outcomeType + " outcome = " + planner + ".plan(problem(), Budget.ofSeconds(" + Planning.SECONDS
                                + "));",
                        "System.out.println(outcome);",
                        "if (outcome.isSolved()) {",
                        "    " + lines + ".forEach(System.out::println);",
                        "}"));
    }

    private List<String> settings(Problem problem, String robot) {
        List<String> lines = new ArrayList<>();
        problem.prices().ifPresent(prices -> lines.add(setting("prices", JavaValues.of(prices))));
        problem.resolution().ifPresent(cell -> lines.add(setting("resolution", JavaValues.of(cell))));
        if (problem.tolerance() != Problem.DEFAULT_TOLERANCE) {
            lines.add(setting("tolerance", JavaValues.of(problem.tolerance())));
        }
        if (problem.overlap() != Problem.DEFAULT_OVERLAP) {
            lines.add(setting("overlap", JavaValues.of(problem.overlap())));
        }
        if (problem.intrusion() != Intrusion.ANY) {
            lines.add(setting("intrusion", "Intrusion." + problem.intrusion().name()));
        }
        if (problem.seed() != 0) {
            lines.add(setting("seed", problem.seed() + "L"));
        }
        if (!problem.placementCost().equals(PlacementCost.NONE)) {
            // This is the only one that a scene can name.
            imports.add("dev.namo.geometry.PlacementCosts");
            lines.add(setting("placementCost", "PlacementCosts.clearOfPassages(" + robot + ")"));
        }
        lines.addAll(inParts("addPlaces", "Problem.Builder", "problem", places(problem)));
        return lines;
    }

    private static List<String> places(Problem problem) {
        List<String> lines = new ArrayList<>();
        problem.via().forEach(place -> lines.add(setting("via", JavaValues.of(place))));
        problem.targets().forEach((id, at) -> lines.add(setting("target", JavaValues.of(id), JavaValues.of(at))));
        problem.targetRegions()
                .forEach((id, area) -> lines.add(setting("targetRegion", JavaValues.of(id), JavaValues.of(area))));
        problem.interchangeable().forEach(ids -> lines.add(setting("interchangeable", list(ids, JavaValues::of))));
        problem.vacate().forEach(zone -> lines.add(setting("vacate", JavaValues.of(zone))));
        problem.keepClear().forEach(zone -> lines.add(setting("keepClear", JavaValues.of(zone))));
        problem.keepOut().forEach(zone -> lines.add(setting("keepOut", JavaValues.of(zone))));
        problem.terrain()
                .forEach(zone ->
                        lines.add(setting("terrain", JavaValues.of(zone.shape()), JavaValues.of(zone.factor()))));
        problem.speedLimits()
                .forEach(zone ->
                        lines.add(setting("speedLimit", JavaValues.of(zone.shape()), JavaValues.of(zone.speed()))));
        problem.doors()
                .forEach(door -> lines.add(setting(
                        "door", JavaValues.of(door.id()), JavaValues.of(door.shape()), JavaValues.of(door.price()))));
        return lines;
    }

    private static String setting(String method, String... arguments) {
        return "problem." + method + "(" + String.join(", ", arguments) + ");";
    }

    private void addWorld(World world) {
        List<String> bodies = new ArrayList<>();
        world.fixed()
                .obstacles()
                .forEach(wall -> bodies.add(
                        "world.fixed(" + JavaValues.of(wall.id()) + ", " + JavaValues.of(wall.shape()) + ");"));
        world.movables().forEach(body -> bodies.add("world.movable(" + arguments(body) + ");"));
        List<String> body = new ArrayList<>();
        body.add("World.Builder world = World.builder().bounds(" + arguments(world.bounds()) + ");");
        body.addAll(inParts("addBodies", "World.Builder", "world", bodies));
        body.add("return world.build();");
        addMethod("private static World world()", body);
    }

    /** The statements on a variable, or if they are too long for one method, calls of methods that hold them. */
    private List<String> inParts(String name, String type, String variable, List<String> statements) {
        List<List<String>> parts = new ArrayList<>();
        int length = LONGEST_METHOD;
        for (String statement : statements) {
            if (length + statement.length() > LONGEST_METHOD) {
                parts.add(new ArrayList<>());
                length = 0;
            }
            parts.get(parts.size() - 1).add(statement);
            length += statement.length();
        }
        if (parts.size() <= 1) {
            return statements;
        }
        List<String> calls = new ArrayList<>();
        for (List<String> part : parts) {
            String method = name + (calls.size() + 1);
            addMethod("private static void " + method + "(" + type + " " + variable + ")", part);
            calls.add(method + "(" + variable + ");");
        }
        return calls;
    }

    private void addMethod(String signature, List<String> body) {
        methods.add("    " + signature + " {\n        " + String.join("\n        ", body) + "\n    }\n");
    }

    private String source() {
        String members = String.join("\n", methods);
        if (members.contains("List.of(")) {
            imports.add("java.util.List");
        }
        return "import " + String.join(";\nimport ", imports) + ";\n\npublic class Scene {\n" + members + "}\n";
    }
}
