module user {
    requires dev.namo.planners;
}
