package dev.namo.planners.explore;

import dev.namo.api.ActionSpace;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The actions on each object, kept with their {@code minCost} from one decision to the next. */
final class Pushes {
    private final Mission mission;
    private final Belief belief;
    private final Map<String, Known> known = new HashMap<>();
    private long openings;
    private double heading;

    private record Known(int revision, List<Push> pushes) {}

    Pushes(Mission mission, Belief belief) {
        this.mission = mission;
        this.belief = belief;
    }

    /** Drops the costs that may no longer be lower bounds: after an opening, or when a polygon robot has turned. */
    void update(Situation now) {
        if (mission.robot().footprint().isPresent() && Math.abs(now.robot.heading() - heading) > 1e-6) {
            heading = now.robot.heading();
            known.clear();
        }
        if (openings != belief.openings()) {
            openings = belief.openings();
            known.values().forEach(entry -> entry.pushes().forEach(push -> push.minCost = 0));
        }
    }

    /** The straight motions from the holds on the faces seen. They are new if the object has grown or moved. */
    List<Push> of(Obstacle obstacle, Situation now) {
        Known entry = known.get(obstacle.id());
        if (entry == null || entry.revision() != belief.revision(obstacle.id())) {
            entry = new Known(belief.revision(obstacle.id()), pushes(obstacle, now));
            known.put(obstacle.id(), entry);
        }
        return entry.pushes();
    }

    private List<Push> pushes(Obstacle obstacle, Situation now) {
        ActionSpace actions = belief.actions().over(mission.straightActions());
        List<Push> pushes = new ArrayList<>();
        for (Hold hold : actions.holds(mission.robot(), obstacle, mission.cell())) {
            Pose stance = obstacle.pose().toWorld(hold.robot());
            if (now.admits(stance) && belief.piece(obstacle.id()).hasSeen(hold)) {
                for (Motion motion : actions.motions(mission.robot(), obstacle, hold, mission.cell())) {
                    Push push = new Push(stance, motion.robot());
                    if (Math.abs(motion.robot().heading()) < 1e-9 && push.step() > mission.cell() / 100) {
                        pushes.add(push);
                    }
                }
            }
        }
        return pushes;
    }
}
