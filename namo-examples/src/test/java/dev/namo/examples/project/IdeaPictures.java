package dev.namo.examples.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Hold;
import dev.namo.api.Layer;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.io.Drawing;
import dev.namo.planners.Planners;
import dev.namo.planners.keyhole.KeyholeLayers;
import java.util.ArrayList;
import java.util.List;

/** The scenes of docs/ideas.md. Each checks what the page says of it. */
final class IdeaPictures {
    private static final Budget BUDGET = Budget.ofExpansions(2_000_000);
    private static final Robot DISC = Robot.disc(0.3);

    private IdeaPictures() {}

    /** Three rooms in a row, with one piece in each door. */
    static Drawing keyholes() {
        World world = World.builder()
                .bounds(0, 0, 12, 4)
                .fixed(Shape.box(3.9, 0, 4.1, 2.2))
                .fixed(Shape.box(3.9, 3.4, 4.1, 4))
                .fixed(Shape.box(7.9, 0, 8.1, 0.6))
                .fixed(Shape.box(7.9, 1.8, 8.1, 4))
                .movable("chair", Shape.rectangle(0.7, 0.7), Pose.of(4, 2.8), 5)
                .movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(8, 1.2), 20)
                .movable("table", Shape.rectangle(1.2, 0.7), Pose.of(6.9, 3.4), 30)
                .build();
        Problem problem = Problem.in(world)
                .robot(DISC)
                .actions(ActionSpaces.push())
                .from(1, 1)
                .to(11, 3);
        return Drawing.of(problem).withLayers(KeyholeLayers.of(problem, BUDGET));
    }

    /** The sofa cannot leave its passage until the box has gone. */
    static Drawing coupled() {
        World world = World.builder()
                .bounds(0, 0, 12, 4)
                .fixed(Shape.box(5.5, 0, 7.5, 1.45))
                .fixed(Shape.box(5.5, 2.55, 7.5, 4))
                .movable("sofa", Shape.rectangle(1.8, 0.9), Pose.of(6.5, 2), 40)
                .movable("box", Shape.rectangle(0.7, 0.7), Pose.of(5.1, 2), 5)
                .build();
        Problem problem = Problem.in(world)
                .robot(DISC)
                .actions(ActionSpaces.slide())
                .from(1, 1)
                .to(11, 3);
        Plan plan = Planners.auto().plan(problem, BUDGET).orElseThrow();
        assertThat(plan.movedObjects()).containsExactly("box", "sofa");
        return Drawing.of(problem).withPlan(plan);
    }

    /** The same desk three times, with each hold that has a motion under one action space. */
    static Drawing holds() {
        Shape desk = Shape.rectangle(1.4, 0.8);
        World world = World.builder()
                .bounds(0, 0, 12, 3.4)
                .movable("grasp", desk, Pose.of(2.7, 1.7), 20)
                .movable("push", desk, Pose.of(6, 1.7), 20)
                .movable("stablePush", desk, Pose.of(9.3, 1.7), 20)
                .build();
        List<Layer.Mark> stances = new ArrayList<>();
        List<Layer.Mark> motions = new ArrayList<>();
        List<ActionSpace> spaces = List.of(
                ActionSpaces.grasp().withSpacing(0.8),
                ActionSpaces.push().withSpacing(0.8),
                ActionSpaces.stablePush().withSpacing(0.8));
        for (int i = 0; i < spaces.size(); i++) {
            mark(spaces.get(i), world.movables().get(i), stances, motions);
        }
        Problem problem = Problem.in(world)
                .robot(DISC)
                .actions(spaces.get(0))
                .from(0.5, 0.5)
                .to(11.5, 2.9);
        return Drawing.of(problem)
                .withLayers(List.of(
                        new Layer("hold", 0x7fb2f5, stances), new Layer("motion of the robot", 0x7e22ce, motions)));
    }

    private static void mark(ActionSpace actions, Obstacle desk, List<Layer.Mark> stances, List<Layer.Mark> motions) {
        double step = 0.22;
        for (Hold hold : actions.holds(DISC, desk, step)) {
            Pose stance = desk.pose().toWorld(hold.robot());
            List<Motion> possible = actions.motions(DISC, desk, hold, step);
            if (!possible.isEmpty()) {
                stances.add(new Layer.Patch(Shape.circle(DISC.radius()).at(stance)));
            }
            possible.forEach(motion -> motions.add(new Layer.Line(
                    List.of(stance.position(), stance.toWorld(motion.robot()).position()))));
        }
    }
}
