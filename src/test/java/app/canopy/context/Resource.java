package app.canopy.context;

import java.io.Serializable;

/** A value that counts how often it is closed. */
class Resource implements AutoCloseable, Serializable {

    final String name;
    int closes;

    Resource(String name) {
        this.name = name;
    }

    @Override
    public void close() {
        closes++;
    }
}
