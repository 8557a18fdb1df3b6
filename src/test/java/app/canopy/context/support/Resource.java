package app.canopy.context.support;

import java.io.Serializable;

/** A value that counts how often it is closed. */
public class Resource implements AutoCloseable, Serializable {

    public final String name;
    public int closes;

    public Resource(String name) {
        this.name = name;
    }

    @Override
    public void close() {
        closes++;
    }
}
