package app.canopy.list;

/** A list's accent. Each has a light and a dark shade in the stylesheet. */
public enum Colour {
    GREEN,
    TEAL,
    BLUE,
    PURPLE,
    PINK,
    RED,
    ORANGE,
    GREY
}
