package dev.namo.api;

/**
 * Plays a plan at a speed, a frame at a time, for a character that faces the way it goes. One thread uses it.
 *
 * <pre>{@code
 * PlanFollower follower = new PlanFollower(plan, 2.5);
 * Plan.Moment now = follower.advance(1 / 60.0);
 * draw(now.robot().position(), follower.facing(), now.world());
 * }</pre>
 */
public final class PlanFollower {
    private final Plan plan;
    private final double speed;
    private final Milestones milestones;
    private double covered;
    private double facing;

    /** A follower at the start of a plan, with a speed in metres for each second. */
    public PlanFollower(Plan plan, double speed) {
        this.plan = plan;
        this.speed = Require.positive("speed", speed);
        this.milestones = new Milestones(plan.steps(), 0);
        this.facing = plan.start().heading();
        face();
    }

    /** Goes on for some seconds, but not past the end, and gives the robot and the world as they then are. */
    public Plan.Moment advance(double seconds) {
        covered = Math.min(milestones.total(), covered + speed * Require.notNegative("seconds", seconds));
        face();
        return plan.atDistance(covered);
    }

    private void face() {
        double along = Math.max(0, Math.min(covered, Math.nextDown(milestones.total())));
        Milestones.Between place = milestones.locate(along).orElse(null);
        if (place != null) {
            Step step = plan.steps().get(place.step());
            facing = step.robot().get(place.to() - 1).bearingTo(step.robot().get(place.to()));
        }
    }

    /**
     * The direction of travel, from +x toward +y, and at the end that of the last move. It is for drawing: the plan is
     * valid for the robot's own heading, which a robot with a step never changes.
     */
    public double facing() {
        return facing;
    }

    /** The metres covered so far. */
    public double covered() {
        return covered;
    }

    /** Whether it has got to the end. */
    public boolean hasArrived() {
        return covered >= milestones.total();
    }
}
