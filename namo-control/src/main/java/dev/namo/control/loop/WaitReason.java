package dev.namo.control.loop;

/** Why a {@link Controller} is {@linkplain Phase#WAITING waiting}. Later releases may add reasons. */
public enum WaitReason {
    /** It has been told to pause. */
    PAUSE,
    /** No new pose has come, or the latest is too old. */
    POSE,
    /** The laser has sent scans before, but none for two seconds. */
    SCAN,
    /** Someone is walking across its way, or ahead of it. */
    PERSON,
    /** Something stands in its way, and a detour is not worth it yet or there is none. */
    OBSTACLE,
    /** The door ahead is closed. */
    DOOR,
    /** It has no plan, and will search again. */
    PLAN,
    /** The base has not done as it was told, and it will try again. */
    BASE,
    /** It is one of a {@link TeamController}'s robots, and another must pass first. */
    LIMIT
}
