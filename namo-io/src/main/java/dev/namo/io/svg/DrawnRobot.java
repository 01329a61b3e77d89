package dev.namo.io.svg;

import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A robot as a picture shows it.
 *
 * @param times for each step, the fraction of the loop at which it reaches each pose
 */
record DrawnRobot(TeamMember member, String colour, List<Step> steps, List<double[]> times) {
    /** The one robot of a problem. */
    static DrawnRobot of(Problem problem, List<Step> steps, Timeline timeline) {
        return new DrawnRobot(
                TeamMember.of("robot", problem),
                Palette.ROBOT,
                steps,
                IntStream.range(0, steps.size())
                        .mapToObj(s -> IntStream.range(0, steps.get(s).robot().size())
                                .mapToDouble(i -> timeline.time(s, i))
                                .toArray())
                        .toList());
    }

    /** The robots of a team. */
    static List<DrawnRobot> of(TeamProblem team, TeamPlan plan, Timeline timeline) {
        List<DrawnRobot> all = new ArrayList<>();
        for (TeamMember member : team.members()) {
            Schedule schedule = plan.scheduleOf(member.id());
            all.add(new DrawnRobot(
                    member,
                    Palette.ROBOTS.get(all.size() % Palette.ROBOTS.size()),
                    schedule.steps(),
                    schedule.entries().stream()
                            .map(entry -> entry.times().stream()
                                    .mapToDouble(timeline::timeAt)
                                    .toArray())
                            .toList()));
        }
        return all;
    }
}
