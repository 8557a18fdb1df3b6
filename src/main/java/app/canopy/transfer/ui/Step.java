package app.canopy.transfer.ui;

enum Step {
    SOURCE,
    SETTLE,
    PREVIEW,
    TARGETS,
    RUN
}
