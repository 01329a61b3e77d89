package dev.namo.examples.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.loop.Incident;
import dev.namo.control.simulation.Noise;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PhysicalBaseTest {
    private static final Robot ROUND =
            Robot.disc(0.2).withDrive(Drive.DIFFERENTIAL).withReach(0.2).withSpeed(0.5);

    private static Problem twoDoors(ActionSpace actions, Obstacle cart) {
        World world = World.builder()
                .bounds(0, 0, 7, 6)
                .fixed(Shape.box(3.4, 0, 3.6, 0.9))
                .fixed(Shape.box(3.4, 2.1, 3.6, 3.9))
                .fixed(Shape.box(3.4, 5.1, 3.6, 6))
                .movable(cart)
                .movable("table", Shape.box(3.2, 4.1, 3.8, 4.9), 20)
                .build();
        return Problem.in(world).robot(ROUND).actions(actions).from(1, 1.5).to(6, 1.5);
    }

    private static Obstacle.Builder cart(double bottom) {
        return Obstacle.builder("cart", Shape.box(3.2, bottom, 3.8, bottom + 0.8));
    }

    @Test
    void pushOffCentreSpinsTheObjectAndAWallIsNoticed() {
        Problem problem = twoDoors(ActionSpaces.push(), cart(1.1).build()).toBuilder()
                .from(2.5, 1.6)
                .build();
        PhysicalBase base = new PhysicalBase(problem, Noise.NONE, 1);
        while (base.now() < 4) {
            base.drive(new Twist(0.4, 0, 0), Optional.empty());
        }
        assertThat(base.movables().get(0).pose().heading()).isLessThan(-0.3);
        assertThat(base.touchedWall()).isFalse();
        while (base.now() < 20) {
            base.drive(new Twist(-0.4, 0, 0), Optional.empty());
        }
        assertThat(base.touchedWall()).isTrue();
    }

    @Test
    void controllerLearnsThatAnObjectIsStuckAndTakesTheOtherDoor() {
        Simulation run = Simulation.run(
                twoDoors(ActionSpaces.stablePush(), cart(1.1).stuck(true).build()), Noise.TYPICAL, 1, 200);
        assertThat(run.arrived()).as("%s", run.incidents()).isTrue();
        assertThat(run.incidents())
                .filteredOn(incident -> incident.kind() == Incident.Kind.RESISTED)
                .hasSize(2)
                .allMatch(incident -> incident.object().equals(Optional.of("cart")));
        assertThat(run.driven().movedObjects()).endsWith("table");
    }

    @Test
    void objectBesideAWallIsMovedWithoutGrazingIt() {
        for (ActionSpace actions : List.of(ActionSpaces.grasp(), ActionSpaces.drag())) {
            Simulation run = Simulation.run(
                    twoDoors(actions, cart(0.91).build()).toBuilder()
                            .robot(ROUND.withClearance(0.05))
                            .build(),
                    Noise.TYPICAL,
                    1,
                    200);
            assertThat(run.arrived()).as("%s", run.incidents()).isTrue();
            assertThat(run.driven().movedObjects()).contains("cart");
            assertThat(run.loadTouchedWall()).as("%s", actions).isFalse();
        }
    }
}
