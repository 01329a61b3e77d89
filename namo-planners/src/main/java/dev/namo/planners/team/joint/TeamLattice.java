package dev.namo.planners.team.joint;

import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import java.util.ArrayList;
import java.util.List;

/** Finds the tiles of a team. Robots that have no step, but can go sideways, may keep to tiles too. */
final class TeamLattice {
    /** Lengths that differ by less, in metres, are equal. */
    static final double SAME = 1e-7;

    private TeamLattice() {}

    /** The first step of any robot, or else the largest of which the offsets between starts and goals are multiples. */
    static double sideOf(TeamProblem team) {
        Pose origin = team.members().get(0).start();
        double side = 0;
        for (TeamMember member : team.members()) {
            if (member.robot().step().isPresent()) {
                return member.robot().step().getAsDouble();
            }
            side = commonDivisor(side, member.start().x() - origin.x());
            side = commonDivisor(side, member.start().y() - origin.y());
            for (Goal goal : member.goals()) {
                side = commonDivisor(side, goal.position().x() - origin.x());
                side = commonDivisor(side, goal.position().y() - origin.y());
            }
        }
        return side;
    }

    private static double commonDivisor(double one, double other) {
        return Math.abs(other) <= SAME ? Math.abs(one) : commonDivisor(other, PortableMath.remainder(one, other));
    }

    /** Whether two poses lie on one lattice. */
    static boolean areOnOne(Pose a, Pose b, double side) {
        return Math.abs(PortableMath.remainder(a.x() - b.x(), side)) <= SAME
                && Math.abs(PortableMath.remainder(a.y() - b.y(), side)) <= SAME;
    }

    /** Whether a robot can go from tile to tile. */
    static boolean suits(TeamMember member, double side) {
        Robot robot = member.robot();
        return robot.step().orElse(side) == side
                && robot.drive() == Drive.HOLONOMIC
                && member.actions().walkingMoves().isEmpty();
    }

    /** The team in which all robots have a step. What is valid for that is valid for the given one. */
    static TeamProblem withSteps(TeamProblem team, double side) {
        if (team.members().stream().allMatch(member -> member.robot().step().isPresent())) {
            return team;
        }
        List<TeamMember> members = new ArrayList<>();
        for (TeamMember member : team.members()) {
            Robot robot = member.robot().withMargin(0).withStep(side);
            members.add(new TeamMember(
                    member.id(), robot, member.actions(), member.start(), member.goals(), member.goalRegions()));
        }
        return TeamProblem.of(team.shared(), members);
    }
}
